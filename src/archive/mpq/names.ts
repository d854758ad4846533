const encoder = new TextEncoder();
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

const MAX_NAME_BYTES = 1024;

/** One way that a path may have been hashed. */
export interface Spelling {
  name: string;
  /** One byte a character, as tools that used a code page wrote it; else UTF-8. */
  isLegacy: boolean;
}

export function spellingsOf(path: string): Spelling[] {
  const names = /[\\/]/.test(path)
    ? [...new Set([path.replaceAll('/', '\\'), path, path.replaceAll('\\', '/')])]
    : [path];
  const spellings = names.map((name) => ({ name, isLegacy: false }));
  const mayBeLegacy = /[\u0080-\u00ff]/.test(path) && !/[\u0100-\uffff]/.test(path);
  return mayBeLegacy ? [...spellings, ...names.map((name) => ({ name, isLegacy: true }))] : spellings;
}

/** Opening a map tries some 200 names, and a buffer for each costs more than its hashes. */
export class NameEncoder {
  readonly #buffer = new Uint8Array(MAX_NAME_BYTES);

  /** Valid until the next call. */
  bytesOf({ name, isLegacy }: Spelling): Uint8Array {
    if (isLegacy) return Uint8Array.from(name, (char) => char.charCodeAt(0));
    if (name.length * 3 > this.#buffer.length) return encoder.encode(name);
    return this.#buffer.subarray(0, encoder.encodeInto(name, this.#buffer).written);
  }
}

/** Bytes that are not UTF-8 become one character each, so that the name hashes back to the same bytes. */
function decodeName(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}

/** The names in a `(listfile)`. One with spaces around it comes with and without them, as either may be meant. */
export function readListfile(file: Uint8Array): string[] {
  const wide = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[(file[0] << 8) | file[1]];
  const bytes = wide ? encoder.encode(new TextDecoder(wide).decode(file)) : file;
  const names: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = ++end) {
    while (end < bytes.length && bytes[end] !== 10 && bytes[end] !== 13 && bytes[end] !== 59) end++;
    if (end === start || end - start > MAX_NAME_BYTES) continue;
    const name = decodeName(bytes.subarray(start, end));
    names.push(name);
    if (name.trim() !== name) names.push(name.trim());
  }
  return names;
}
