import { CODE_PAGES, encoderFor, type CodePage, type Encode } from '../../formats/text/code-pages.ts';
import { normaliseTextFile } from '../../formats/text/decode.ts';

const encoder = new TextEncoder();

const MAX_NAME_BYTES = 1024;

/** One way that a path may have been hashed. */
export interface Spelling {
  name: string;
  /** Its bytes in a code page; without them it is UTF-8. */
  legacy?: Uint8Array;
}

export const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** As the game finds it: after the last separator's byte, even if that is half of a double-byte character. */
export const baseNameOf = (name: Uint8Array): Uint8Array =>
  name.subarray(Math.max(name.lastIndexOf(0x5c), name.lastIndexOf(0x2f)) + 1);

/** Turns paths into the bytes that were hashed. */
export class NameEncoder {
  /** Opening a map tries some 500 names, and a buffer for each costs more than its hashes. */
  readonly #buffer = new Uint8Array(MAX_NAME_BYTES);
  readonly #encoders = new Map<CodePage, Encode>();

  /** UTF-8 first, then every code page that can write the path, so a member is found whichever page is detected. */
  *spellingsOf(path: string): Generator<Spelling> {
    const names = /[\\/]/.test(path) ? new Set([path.replaceAll('/', '\\'), path, path.replaceAll('\\', '/')]) : [path];
    for (const name of names) yield { name };
    if (!/[\u0080-\uffff]/.test(path)) return;
    if (!/[\u0100-\uffff]/.test(path)) {
      for (const name of names) yield { name, legacy: Uint8Array.from(name, (char) => char.charCodeAt(0)) };
    }
    for (const page of CODE_PAGES) {
      if (!this.#encoders.has(page)) this.#encoders.set(page, encoderFor(page));
      for (const name of names) {
        const legacy = this.#encoders.get(page)!(name);
        if (legacy) yield { name, legacy };
      }
    }
  }

  /** Valid until the next call. */
  bytesOf({ name, legacy }: Spelling): Uint8Array {
    if (legacy) return legacy;
    if (name.length * 3 > this.#buffer.length) return encoder.encode(name);
    return this.#buffer.subarray(0, encoder.encodeInto(name, this.#buffer).written);
  }
}

/** The names in a `(listfile)`, undecoded. */
export function readListfile(file: Uint8Array): Uint8Array[] {
  const bytes = normaliseTextFile(file);
  const names: Uint8Array[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = ++end) {
    while (end < bytes.length && bytes[end] !== 10 && bytes[end] !== 13 && bytes[end] !== 59 && bytes[end] !== 0) end++;
    if (end > start && end - start <= MAX_NAME_BYTES) names.push(bytes.subarray(start, end));
  }
  return names;
}
