import { decoderFor, detectCodePage, type CodePage, type Decode } from './code-pages.ts';

export type Encoding = 'utf-8' | CodePage;

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const looseUtf8 = new TextDecoder();

export const decodeUtf8Loosely = (bytes: Uint8Array): string => looseUtf8.decode(bytes);

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/** The text before an unfinished last character, which the editor leaves when it cuts a string to a byte limit. */
function decodeCutUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/** Text files saved as UTF-16 become UTF-8, and a byte order mark goes; anything else is left as it is. */
export function normaliseTextFile(bytes: Uint8Array): Uint8Array {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return bytes.subarray(3);
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0);
  const big = (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0);
  if (!little && !big) return bytes;
  return new TextEncoder().encode(new TextDecoder(little ? 'utf-16le' : 'utf-16be').decode(bytes));
}

const MAX_EVIDENCE_BYTES = 1 << 16;

/** Decodes one map's strings: as UTF-8 where they are valid, else in the one code page that fits the map best. */
export class MapText {
  readonly #forced: Encoding | undefined;
  readonly #samples: () => Uint8Array[];
  #evidence: { legacy: Uint8Array[]; hasUtf8: boolean } | undefined;
  #codePage: CodePage | undefined;
  #decodeLegacy: Decode | undefined;

  /** `samples` gives text files of the map, and is called only when a string is not UTF-8. */
  constructor(samples: () => Uint8Array[], forced?: Encoding) {
    this.#samples = samples;
    this.#forced = forced;
  }

  /** The encoding that was forced, or else found in the strings decoded so far. */
  get encoding(): Encoding {
    return this.#forced ?? this.#codePage ?? 'utf-8';
  }

  readonly decode = (bytes: Uint8Array): string => {
    if (this.#forced && this.#forced !== 'utf-8') return (this.#decodeLegacy ??= decoderFor(this.#forced))(bytes);
    const valid = decodeUtf8(bytes);
    if (valid !== undefined) return valid;
    const cut = decodeCutUtf8(bytes);
    if (this.#forced) return cut ?? decodeUtf8Loosely(bytes);

    const { legacy, hasUtf8 } = (this.#evidence ??= gatherEvidence(this.#samples()));
    // "Café" in Windows-1252 also looks like cut UTF-8, so the rest of the string or the map must speak for UTF-8.
    const cutLate = cut !== undefined && bytes.length - cut.length > 1;
    if (cut !== undefined && (!isAscii(cut) || (legacy.length === 0 && (hasUtf8 || cutLate)))) return cut;
    if (isDamagedUtf8(bytes)) return decodeUtf8Loosely(bytes);
    this.#codePage ??= detectCodePage([...legacy, bytes]);
    return (this.#decodeLegacy ??= decoderFor(this.#codePage))(bytes);
  };
}

/** Text in a code page forms valid UTF-8 characters only by chance, so mostly valid text is UTF-8 with a bad byte. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = decodeUtf8Loosely(bytes);
  const bad = text.split('\ufffd').length - 1;
  return (text.match(/[\u0080-\ufffc]/g)?.length ?? 0) >= bad * 2;
}

function gatherEvidence(files: Uint8Array[]): { legacy: Uint8Array[]; hasUtf8: boolean } {
  const legacy: Uint8Array[] = [];
  let hasUtf8 = false;
  let budget = MAX_EVIDENCE_BYTES;
  for (const bytes of files) {
    for (let start = 0, end = 0; start < bytes.length && budget > 0; start = ++end) {
      let high = false;
      for (; bytes[end] >= 0x20; end++) high ||= bytes[end] > 0x7f;
      if (!high) continue;
      const line = bytes.subarray(start, Math.min(end, start + budget));
      const text = decodeCutUtf8(line);
      if (text !== undefined) hasUtf8 ||= !isAscii(text);
      else if (!isDamagedUtf8(line)) {
        legacy.push(line);
        budget -= line.length;
      }
    }
  }
  return { legacy, hasUtf8 };
}
