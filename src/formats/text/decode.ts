import { CODE_PAGES, decoderFor, isDoubleByte, type AnyPage, type CodePage, type Decode } from './code-pages.ts';
import { detectCodePage } from './detect.ts';

export type Encoding = 'utf-8' | CodePage;

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const looseUtf8 = new TextDecoder();

export const decodeUtf8Loosely = (bytes: Uint8Array): string => looseUtf8.decode(bytes);

const PIECE_BYTES = 4096;

/** One character a byte, as the game reads a script. Such a string is half the size, and quick to make and search. */
export function decodeBytewise(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const piece = bytes.subarray(at, at + PIECE_BYTES);
    const plain = looseUtf8.decode(piece);
    const isAsIs = plain.length === piece.length && !plain.includes('\ufffd');
    text += isAsIs ? plain : Reflect.apply(String.fromCharCode, undefined, piece);
  }
  return text;
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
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

/** The byte order mark, and what it becomes when a tool takes it for Windows-1252 and saves that as UTF-8. */
const MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xc3, 0xaf, 0xc2, 0xbb, 0xc2, 0xbf],
  [0xc3, 0x83, 0xc2, 0xaf, 0xc3, 0x82, 0xc2, 0xbb, 0xc3, 0x82, 0xc2, 0xbf],
];
const markAt = (bytes: Uint8Array, at: number): number =>
  bytes[at] > 127 ? (MARKS.find((mark) => mark.every((byte, i) => bytes[at + i] === byte))?.length ?? 0) : 0;

/** Text files saved as UTF-16 become UTF-8, and a byte order mark goes; anything else is left as it is. */
export function normaliseTextFile(bytes: Uint8Array): Uint8Array {
  const { 0: a, 1: b, 2: c, 3: d } = bytes;
  let start = 0;
  for (let length; (length = markAt(bytes, start)) > 0;) start += length;
  if (start > 0) return bytes.subarray(start);
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0);
  const big = (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0);
  if (!little && !big) return bytes;
  return new TextEncoder().encode(new TextDecoder(little ? 'utf-16le' : 'utf-16be').decode(bytes));
}

/** Text in a code page forms valid UTF-8 characters only by chance, so mostly valid text is UTF-8 with a bad byte. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = decodeUtf8Loosely(bytes);
  const bad = text.split('\ufffd').length - 1;
  return (text.match(/[\u0080-\ufffc]/g)?.length ?? 0) >= bad * 2;
}

/** Short Asian words can be valid UTF-8 by chance, and then read as rare letters: GBK's 石头 as ʯͷ. */
function mayBeChance(text: string): boolean {
  if (!/[\u00a1-\u07ff]/.test(text) || /[\u0800-\ufffc]|[a-z][\u00c0-\u024f]|[\u00c0-\u024f][a-z]/.test(text))
    return false;
  return /[\u0100-\u0400\u0460-\u07ff]/.test(text);
}

const MAX_SAMPLES = 1000;
const MAX_SAMPLE_BYTES = 120;

interface Evidence<Page> {
  /** Undefined if all the text is UTF-8. */
  page: Page | undefined;
  hasUtf8: boolean;
  isMostlyLegacy: boolean;
}

function weigh<Page extends AnyPage>(samples: Iterable<Uint8Array>, pages: readonly Page[]): Evidence<Page> {
  const legacy = new Map<string, Uint8Array>();
  let [utf8Count, legacyCount] = [0, 0];
  for (const bytes of samples) {
    const text = decodeUtf8(bytes) ?? decodeCutUtf8(bytes);
    if (text !== undefined && !isAscii(text)) utf8Count += Number(!mayBeChance(text));
    else if (text?.length !== bytes.length && !isDamagedUtf8(bytes)) {
      legacyCount += Number(text === undefined);
      const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 12);
      const sample = bytes.subarray(start, start + MAX_SAMPLE_BYTES);
      // What may be cut UTF-8 is no proof of a code page, but helps to choose one.
      legacy.set(sample.join(), sample);
    }
  }
  // Spread over all the text, so that no member speaks for the others.
  const step = Math.ceil(legacy.size / MAX_SAMPLES);
  const chosen = [...legacy.values()].filter((_, i) => i % step === 0);
  const page = legacyCount > 0 ? detectCodePage(chosen, pages) : undefined;
  return { page, hasUtf8: utf8Count > 0, isMostlyLegacy: legacyCount > utf8Count };
}

/**
 * Decodes strings that belong together, such as a map's: as UTF-8 where they are valid, else in the one code page that
 * fits them all best. No result depends on what was decoded before it.
 */
export class TextPool<Page extends AnyPage = CodePage> {
  readonly #samples: () => Iterable<Uint8Array>;
  readonly #pages: readonly Page[];
  readonly #forced: Page | 'utf-8' | undefined;
  readonly #decoders = new Map<Page, Decode>();
  #evidence: Evidence<Page> | undefined;
  #used: Page | undefined;

  /** `samples` gives all the strings, and is called only when one is not plainly UTF-8. */
  constructor(samples: () => Iterable<Uint8Array>, pages: readonly Page[], forced?: Page | 'utf-8') {
    this.#samples = samples;
    this.#pages = pages;
    this.#forced = forced;
  }

  /** The encoding that was forced, or else the code page, once a string has needed it. */
  get encoding(): Page | 'utf-8' {
    return this.#forced ?? this.#used ?? 'utf-8';
  }

  readonly decode = (bytes: Uint8Array, asUtf8?: string): string => {
    if (this.#forced && this.#forced !== 'utf-8') return this.#decodeIn(this.#forced, bytes);
    const valid = asUtf8 ?? decodeUtf8(bytes);
    if (valid !== undefined && (this.#forced || valid.length === bytes.length || !mayBeChance(valid))) return valid;
    const cut = valid ?? decodeCutUtf8(bytes);
    if (this.#forced) return cut ?? decodeUtf8Loosely(bytes);

    const { page, hasUtf8, isMostlyLegacy } = (this.#evidence ??= weigh(this.#samples(), this.#pages));
    if (page && isMostlyLegacy && isDoubleByte(page) && mayBeChance(cut ?? decodeUtf8Loosely(bytes))) {
      const text = this.#decodeIn(page, bytes);
      if (!text.includes('\ufffd')) return text;
    }
    // "Café" in Windows-1252 also looks like cut UTF-8, so the rest of the string or the map must speak for UTF-8.
    const cutLate = cut !== undefined && bytes.length - cut.length > 1;
    if (cut !== undefined && (!isAscii(cut) || (!page && (hasUtf8 || cutLate)))) return cut;
    if (isDamagedUtf8(bytes)) return decodeUtf8Loosely(bytes);
    return this.#decodeIn(page ?? detectCodePage([bytes.subarray(0, 4096)], this.#pages), bytes);
  };

  #decodeIn(page: Page, bytes: Uint8Array): string {
    if (!this.#decoders.has(page)) this.#decoders.set(page, decoderFor(page));
    this.#used ??= page;
    return this.#decoders.get(page)!(bytes);
  }
}

/** Decodes a text that stands alone, such as a path in a model. */
export const decodeAlone = (bytes: Uint8Array): string =>
  decodeUtf8(bytes) ?? new TextPool(() => piecesOf(bytes), CODE_PAGES).decode(bytes);

/** The runs between control characters and quotes that are not plain ASCII. Neither is part of a double-byte code. */
export function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0, end = 0; start < bytes.length; start = ++end) {
    let bits = 0;
    for (; end < bytes.length && bytes[end] >= 0x20 && bytes[end] !== 0x22; end++) bits |= bytes[end];
    if (bits > 127) yield bytes.subarray(start, end);
  }
}
