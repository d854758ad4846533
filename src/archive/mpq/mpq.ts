import { problemOf } from '../../errors.ts';
import { CODE_PAGES, type Decode } from '../../formats/text/code-pages.ts';
import { TextPool } from '../../formats/text/decode.ts';
import { pathKey, type Archive, type ByteSource, type Member } from '../archive.ts';
import { describeStorage, EXISTS, readBlock, type Block } from './block.ts';
import {
  BLOCK_TABLE_KEY,
  checkOfAscii,
  HASH_CHECK_A,
  HASH_CHECK_B,
  HASH_KEY,
  HASH_SLOT,
  HASH_TABLE_KEY,
  hashName,
  wordsOf,
} from './cipher.ts';
import { findHeader, isAligned, type MpqHeader } from './header.ts';
import { Inflater } from './inflate.ts';
import { baseNameOf, latin1, NameEncoder, readListfile, type Spelling } from './names.ts';

const NEVER_USED = 0xffffffff;
const DELETED = 0xfffffffe;
const MAX_TABLE_ENTRIES = 1 << 20;
const SIGNATURE_BYTES = 260;
const UNNAMED = /^\(unnamed\)[\\/](\d+)$/;

interface Entry {
  /** The one that matched, which the encryption key derives from. */
  spelling: Spelling;
  blockIndex: number;
  locale: number;
  platform: number;
}

/** Undefined if the bytes hold no MPQ header. */
export function openMpq(source: ByteSource): Archive | undefined {
  const header = findHeader(source);
  return header && new Mpq(source, header);
}

class Mpq implements Archive {
  readonly warnings: string[] = [];
  readonly #source: ByteSource;
  readonly #header: MpqHeader;
  readonly #hashes: Uint32Array;
  readonly #blocks: Uint32Array;
  /** A bit for the low half of each first check hash. Most names that are tried are absent, and this tells at once. */
  readonly #checks = new Uint8Array(1 << 13);
  readonly #names = new NameEncoder();
  readonly #inflater = new Inflater();

  constructor(source: ByteSource, header: MpqHeader) {
    this.#source = source;
    this.#header = header;
    const table = (at: number, count: number, key: number): Uint32Array =>
      wordsOf(source.read(at, Math.min(count, MAX_TABLE_ENTRIES) * 16), key);
    this.#hashes = table(header.hashTableAt, header.hashCount, HASH_TABLE_KEY);
    this.#blocks = table(header.blockTableAt, header.blockCount, BLOCK_TABLE_KEY);
    for (let at = 0; at < this.#hashes.length; at += 4) {
      this.#checks[(this.#hashes[at] & 0xffff) >> 3] |= 1 << (this.#hashes[at] & 7);
    }

    if (!isAligned(header)) {
      this.warnings.push(
        `The archive header is at offset ${header.base}, not at a multiple of 512, so the game may not open this file`,
      );
    }
    // Protectors overstate the counts too, but then the declared size does not end where the table does.
    const end = Math.max(header.hashTableAt + header.hashCount * 16, header.blockTableAt + header.blockCount * 16);
    if (end > source.size && end === header.base + header.declaredSize) {
      this.warnings.push(`The file is cut short by ${end - source.size} bytes, so members may be missing`);
    }
  }

  get hasSignatureFooter(): boolean {
    const tail = this.#source.read(Math.max(0, this.#source.size - SIGNATURE_BYTES), 4);
    return String.fromCharCode(...tail) === 'NGIS';
  }

  has(path: string): boolean {
    return this.#matches(path).length > 0;
  }

  locales(path: string): number[] {
    return [...new Set(this.#matches(path).map((entry) => entry.locale))];
  }

  read(path: string, locale = 0): Uint8Array | undefined {
    const entry = pick(this.#matches(path), locale);
    const block = this.#block(entry?.blockIndex ?? Number(UNNAMED.exec(path)?.[1] ?? -1));
    const nameKey = entry && hashName(baseNameOf(this.#names.bytesOf(entry.spelling)), HASH_KEY);
    return block && readBlock({ source: this.#source, header: this.#header, inflater: this.#inflater }, block, nameKey);
  }

  list(guesses: Iterable<string> = [], decode?: Decode): Member[] {
    const members: Member[] = [];
    const tried = new Set<string>();
    const seenBlocks = new Set<number>();
    const add = (name: string, index: number, named: boolean): void => {
      const block = this.#block(index);
      if (block)
        members.push({
          name,
          size: block.size,
          storedSize: block.storedSize,
          named,
          block: index,
          storage: describeStorage(block),
        });
    };
    for (const name of [...this.#listedNames(decode), '(listfile)', '(attributes)', '(signature)', ...guesses]) {
      // The hash ignores the case of ASCII letters only.
      const key = name.replace(/[ -~]+/g, pathKey);
      if (tried.has(key)) continue;
      tried.add(key);
      const matches = this.#matches(name);
      const entry = pick(matches, 0);
      // The same bytes, read in another code page, are the same name.
      if (entry?.spelling.legacy && seenBlocks.has(entry.blockIndex)) continue;
      for (const match of matches) seenBlocks.add(match.blockIndex);
      if (entry) add(entry.spelling.name, entry.blockIndex, true);
    }
    for (let slot = 0; slot < this.#hashes.length >>> 2; slot++) {
      const index = this.#blockIndexAt(slot);
      if (index < 0 || seenBlocks.has(index)) continue;
      seenBlocks.add(index);
      add(`(unnamed)\\${index}`, index, false);
    }
    return members;
  }

  /** A name that does not survive decoding becomes one character a byte, which still opens its member. */
  #listedNames(decode?: Decode): string[] {
    const names = this.#listfile();
    decode ??= new TextPool(() => names, CODE_PAGES).decode;
    return names.flatMap((bytes) => {
      const name = decode(bytes);
      const isLost = bytes.some((byte) => byte > 127) && !this.has(name) && !this.has(name.trim());
      const usable = isLost ? latin1(bytes) : name;
      // Spaces around a name may or may not be meant.
      return usable.trim() === usable ? usable : [usable, usable.trim()];
    });
  }

  #listfile(): Uint8Array[] {
    try {
      return readListfile(this.read('(listfile)') ?? new Uint8Array(0));
    } catch (error) {
      // Protectors corrupt the listfile; the guesses stand in for it.
      problemOf(error);
      return [];
    }
  }

  #block(index: number): Block | undefined {
    if (index < 0 || index >= this.#blocks.length >>> 2) return undefined;
    const [position, storedSize, size, flags] = this.#blocks.subarray(index * 4, index * 4 + 4);
    return flags & EXISTS ? { position, storedSize, size, flags } : undefined;
  }

  #blockIndexAt(slot: number): number {
    const stored = this.#hashes[slot * 4 + 3];
    return stored === NEVER_USED || stored === DELETED ? -1 : stored & 0x0fffffff;
  }

  #mayHold(path: string, separator: number): boolean {
    const check = checkOfAscii(path, separator);
    return check < 0 || (this.#checks[check >> 3] & (1 << (check & 7))) !== 0;
  }

  #matches(path: string): Entry[] {
    const isMixed = path.includes('/') && path.includes('\\');
    if (!isMixed && !this.#mayHold(path, 0x5c) && !this.#mayHold(path, 0x2f)) return [];
    for (const spelling of this.#names.spellingsOf(path)) {
      const entries = this.#probe(spelling);
      if (entries.length > 0) return entries;
    }
    return [];
  }

  #probe(spelling: Spelling): Entry[] {
    const bytes = this.#names.bytesOf(spelling);
    const checkA = hashName(bytes, HASH_CHECK_A);
    const checkB = hashName(bytes, HASH_CHECK_B);
    const hashes = this.#hashes;
    const present = hashes.length >>> 2;
    const entries: Entry[] = [];
    let slot = hashName(bytes, HASH_SLOT) & (this.#header.hashCount - 1);
    for (let step = 0; step < present; step++, slot++) {
      if (slot < 0 || slot >= present) slot = 0;
      if (hashes[slot * 4 + 3] === NEVER_USED) break;
      if (hashes[slot * 4] !== checkA || hashes[slot * 4 + 1] !== checkB) continue;
      const blockIndex = this.#blockIndexAt(slot);
      const word = hashes[slot * 4 + 2];
      if (this.#block(blockIndex))
        entries.push({ spelling, blockIndex, locale: word & 0xffff, platform: (word >>> 16) & 255 });
    }
    // A decoy that points outside the file yields to a real entry, but stays if alone, so reading says why it fails.
    const inside = entries.filter(({ blockIndex }) => {
      return (this.#header.base + this.#blocks[blockIndex * 4]) >>> 0 <= this.#source.size;
    });
    return inside.length > 0 ? inside : entries;
  }
}

function pick(entries: Entry[], locale: number): Entry | undefined {
  return (
    (locale !== 0 ? entries.find((entry) => entry.locale === locale) : undefined) ??
    entries.findLast((entry) => entry.locale === 0 && entry.platform === 0) ??
    entries.at(0)
  );
}
