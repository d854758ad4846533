export interface TypedAddress {
  url: string;
  /** The view, if it was a link to a map in a viewer. */
  hash: string;
}

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+(?:\/|$))/i;
const BEGINS_WITH_HOST = /^[\w-]+(?:\.[\w-]+)+(?::\d+)?\/\S/;
const LOCAL_PATH = /^(?:file:|[a-z]:[\\/]|[\\/~])/i;

/** The map that a typed or pasted text names. Throws an error that says why, if it names none. */
export function readTypedAddress(typed: string): TypedAddress {
  const text = typed.trim().replace(/^["<](.*)[">]$/, '$1');
  if (!text) throw new Error('Paste the web address of a map first.');
  if (LOCAL_PATH.test(text)) throw new Error('That is a path on this device. Choose the file instead.');
  const full = !HAS_SCHEME.test(text) && BEGINS_WITH_HOST.test(text) ? `https://${text}` : text;
  if (!/^https?:\/\/[^\n]+$/i.test(full) || !URL.canParse(full))
    throw new Error('That is not a web address. One looks like https://example.com/map.w3x.');
  const url = new URL(full);
  const linked = url.searchParams.get('map');
  // A download script may have a parameter of that name too, but is not a folder's index page.
  const isLink = linked && /\/(?:index\.html)?$/.test(url.pathname) && /[./]/.test(linked) && URL.canParse(linked, url);
  return isLink ? { url: new URL(linked, url).href, hash: url.hash } : { url: url.href, hash: '' };
}
