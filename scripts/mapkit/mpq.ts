import { zlibSync } from 'fflate';
import { ADJUSTED_KEY, COMPRESSED, ENCRYPTED, EXISTS } from '../../src/archive/mpq/block.ts';
import { IMPLODED, SECTOR_CHECKSUMS, SINGLE_UNIT } from '../../src/archive/mpq/block.ts';
import { BLOCK_TABLE_KEY, CIPHER_SEED, CIPHER_TABLE, HASH_TABLE_KEY, hashName } from '../../src/archive/mpq/cipher.ts';
import { baseNameOf } from '../../src/archive/mpq/names.ts';
import { implode } from './implode.ts';
import { Writer } from './writer.ts';

export interface MpqMember {
  name: string;
  /** The name as it is hashed, if not in UTF-8. */
  nameBytes?: Uint8Array;
  data: Uint8Array | string;
  /** Block flags; compressed by default. */
  flags?: number;
  locale?: number;
  /** Makes a stored sector, method byte included. */
  pack?: (sector: Uint8Array) => Uint8Array;
  tableAfterData?: boolean;
}

export interface MpqOptions {
  /** The name in an HM3W header; no such header without it. */
  title?: string;
  sectorShift?: number;
  hashCount?: number;
  listfile?: boolean;
  /** Puts the header last, so that every position is negative. */
  headerLast?: boolean;
  /** Changes the plain tables and the header's eight words before they are written. */
  tamper?: (parts: { header: Uint32Array; hashes: Uint32Array; blocks: Uint32Array }) => void;
}

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const bytesOf = (words: Uint32Array): Uint8Array => new Uint8Array(words.buffer);

export const withMethod = (method: number, data: ArrayLike<number>): Uint8Array =>
  new Writer().u8(method).raw(data).done();

function encrypt(plain: Uint8Array, key: number | undefined): Uint8Array {
  if (key === undefined) return plain;
  const bytes = new Uint8Array(plain);
  const words = new Int32Array(bytes.buffer, 0, bytes.length >>> 2);
  let seed = CIPHER_SEED | 0;
  words.forEach((word, i) => {
    seed = (seed + CIPHER_TABLE[1024 + (key! & 255)]) | 0;
    words[i] = word ^ (key! + seed);
    key = ((~key! << 21) + 0x11111111) | (key! >>> 11);
    seed = (word + Math.imul(seed, 33) + 3) | 0;
  });
  return bytes;
}

/** Appends a member and gives its block entry. `origin` is where position 0 lies in `out`. */
function writeMember(out: Writer, origin: number, member: MpqMember, sectorSize: number): number[] {
  const data = typeof member.data === 'string' ? utf8(member.data) : member.data;
  const flags = (member.flags ?? COMPRESSED) | EXISTS;
  const size = flags & SINGLE_UNIT ? data.length : sectorSize;
  const sectors = Array.from({ length: Math.ceil(data.length / size) || 0 }, (_, i) => {
    const plain = data.subarray(i * size, (i + 1) * size);
    if (member.pack) return member.pack(plain);
    const packed = flags & IMPLODED ? implode(plain) : flags & COMPRESSED ? withMethod(2, zlibSync(plain)) : plain;
    return packed.length < plain.length ? packed : plain;
  });

  const hasTable = flags & (IMPLODED | COMPRESSED) && !(flags & SINGLE_UNIT);
  if (hasTable && flags & SECTOR_CHECKSUMS) sectors.push(new Uint8Array(4 * sectors.length));
  const dataSize = sectors.reduce((sum, sector) => sum + sector.length, 0);
  const tableSize = hasTable ? 4 * (sectors.length + 1) : 0;
  const position = out.length - origin + (member.tableAfterData ? dataSize : 0);
  let key = flags & ENCRYPTED ? hashName(baseNameOf(member.nameBytes ?? utf8(member.name)), 3) : undefined;
  if (key !== undefined && flags & ADJUSTED_KEY) key = (key + position) ^ data.length;

  const offsets = [member.tableAfterData ? -dataSize : tableSize];
  for (const sector of sectors) offsets.push(offsets.at(-1)! + sector.length);
  const table = hasTable ? encrypt(bytesOf(Uint32Array.from(offsets)), key && key - 1) : [];
  if (!member.tableAfterData) out.raw(table);
  sectors.forEach((sector, i) => out.raw(encrypt(sector, key && key + i)));
  if (member.tableAfterData) out.raw(table);
  return [position, dataSize + tableSize, data.length, flags];
}

export function writeMpq(given: MpqMember[], options: MpqOptions = {}): Uint8Array<ArrayBuffer> {
  const { sectorShift = 3, listfile = true } = options;
  const names = [...new Set(given.map((member) => member.name))].join('\r\n');
  const members = listfile ? [...given, { name: '(listfile)', data: names }] : given;
  const hashCount = options.hashCount ?? 2 ** Math.ceil(Math.log2(members.length * 2 + 1));

  const layOut = (origin: number): { body: Writer; header: Uint8Array } => {
    const body = new Writer();
    const blocks = Uint32Array.from(members.flatMap((member) => writeMember(body, origin, member, 512 << sectorShift)));
    const hashes = new Uint32Array(hashCount * 4).fill(0xffffffff);
    members.forEach(({ name, nameBytes = utf8(name), locale = 0 }: MpqMember, block) => {
      let slot = hashName(nameBytes, 0) % hashCount;
      while (hashes[slot * 4 + 3] !== 0xffffffff) slot = (slot + 1) % hashCount;
      hashes.set([hashName(nameBytes, 1), hashName(nameBytes, 2), locale, block], slot * 4);
    });
    const hashesAt = body.length - origin;
    const blocksAt = hashesAt + hashes.byteLength;
    const sizes = [32, blocksAt + blocks.byteLength, sectorShift << 16];
    const header = Uint32Array.of(0x1a51504d, ...sizes, hashesAt, blocksAt, hashCount, members.length);
    options.tamper?.({ header, hashes, blocks });
    body.raw(encrypt(bytesOf(hashes), HASH_TABLE_KEY)).raw(encrypt(bytesOf(blocks), BLOCK_TABLE_KEY));
    return { body, header: bytesOf(header) };
  };

  const out = new Writer();
  if (options.title !== undefined)
    out
      .id('HM3W')
      .i32(0)
      .string(options.title)
      .chars('', 512 - out.length);
  let { body, header } = layOut(-32);
  if (!options.headerLast) return out.raw(header).raw(body.done()).done();
  const padded = Math.ceil(body.length / 512) * 512;
  ({ body, header } = layOut(padded));
  return out
    .raw(body.chars('', padded - body.length).done())
    .raw(header)
    .done();
}
