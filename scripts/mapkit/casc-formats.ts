import { createHash } from 'node:crypto';
import { zlibSync } from 'fflate';
import { lookup3, type Location } from '../../src/archive/casc/index-file.ts';
import { Writer } from './writer.ts';

const BRANCH = 2 ** 31;
const CONTAINER_BYTES = 13;

export const md5 = (bytes: Uint8Array): string => createHash('md5').update(bytes).digest('hex');
const keyBytes = (key: string, length = 16): Uint8Array => Buffer.from(key, 'hex').subarray(0, length);
const be = (value: number, width: number): number[] =>
  Array.from({ length: width }, (_, i) => Math.floor(value / 256 ** (width - 1 - i)) % 256);

/** Chunks of `chunkBytes` are packed and plain by turns. Without it there is one packed chunk and no table. */
export function writeBlte(data: Uint8Array, chunkBytes?: number): Uint8Array {
  const chunkOf = (plain: Uint8Array, index: number): Uint8Array =>
    new Writer()
      .chars(index % 2 ? 'N' : 'Z', 1)
      .raw(index % 2 ? plain : zlibSync(plain))
      .done();
  const out = new Writer().id('BLTE');
  if (!chunkBytes) return out.i32(0).raw(chunkOf(data, 0)).done();
  const parts = Array.from({ length: Math.ceil(data.length / chunkBytes) }, (_, i) =>
    data.subarray(i * chunkBytes, (i + 1) * chunkBytes),
  );
  const chunks = parts.map(chunkOf);
  out.u8(...be(12 + 24 * parts.length, 4), 0x0f, ...be(parts.length, 3));
  chunks.forEach((chunk, i) => out.u8(...be(chunk.length, 4), ...be(parts[i].length, 4), ...keyBytes(md5(chunk))));
  for (const chunk of chunks) out.raw(chunk);
  return out.done();
}

/** A prefix tree that branches at every shared beginning, even inside a word. */
function pathTable(entries: [name: string, value: number][]): number[] {
  const node = (text: string, value: number): number[] => [
    ...(text.match(/\/|[^/]+/g) ?? []).flatMap((part) => (part === '/' ? [0] : [part.length, ...Buffer.from(part)])),
    0xff,
    ...be(value, 4),
  ];
  return [...new Set(entries.map(([name]) => name[0]))].flatMap((letter) => {
    const group = entries.filter(([name]) => name[0] === letter);
    if (group.length === 1 || letter === undefined) return node(...group[0]);
    let [[shared]] = group;
    while (!group.every(([name]) => name.startsWith(shared))) shared = shared.slice(0, -1);
    const children = pathTable(group.map(([name, value]) => [name.slice(shared.length), value]));
    return [...node(shared, BRANCH + children.length + 4), ...children];
  });
}

/** `files` gives each path the encoding keys of its spans; none marks it as deleted. */
export function writeTvfs(files: Record<string, string[]>): Uint8Array {
  const containersSize = Object.values(files).flat().length * CONTAINER_BYTES;
  const width = containersSize > 0xffff ? 3 : containersSize > 0xff ? 2 : 1;
  const [spans, containers] = [new Writer(), new Writer()];
  const entries = Object.entries(files).map(([name, keys]): [string, number] => {
    const at = spans.length;
    spans.u8(keys.length || 255);
    for (const key of keys) {
      spans.i32(0, 0).raw(be(containers.length, width));
      containers.raw(keyBytes(key, 9)).i32(0);
    }
    return [name, at];
  });
  const tree = pathTable(entries);
  const tables = [[0xff, ...be(BRANCH + tree.length + 4, 4), ...tree], spans.done(), containers.done()];
  const out = new Writer().id('TVFS').u8(1, 38, 9, 9).i32(0);
  tables.reduce((at, table) => (out.u8(...be(at, 4), ...be(table.length, 4)), at + table.length), 38);
  out.u8(0, 16);
  for (const table of tables) out.raw(table);
  return out.done();
}

/** From content keys to encoding keys, in pages of 1 KiB. */
export function writeEncoding(keys: Map<string, string>): Uint8Array {
  const sorted = [...keys.keys()].toSorted();
  const pages = Array.from({ length: Math.ceil(sorted.length / 8) }, (_, i) => sorted.slice(i * 8, i * 8 + 8));
  const out = new Writer().chars('EN', 2).u8(1, 16, 16, 0, 1, 0, 1, ...be(pages.length, 4), 0, 0, 0, 0, 0);
  out.raw(be(2, 4)).string('z');
  for (const [first] of pages) out.raw(keyBytes(first)).chars('', 16);
  for (const page of pages) {
    const end = out.length + 1024;
    // The first of each file's two stored forms is one that no installation holds.
    for (const key of page)
      out.u8(2, ...be(0, 5), ...keyBytes(key), ...keyBytes('f'.repeat(32)), ...keyBytes(keys.get(key)!));
    out.chars('', end - out.length);
  }
  return out.done();
}

export interface IndexEntry extends Location {
  key: string;
  /** Only the journal has one. 3 is deleted. */
  status?: number;
}

export function bucketOf(key: string): number {
  const mixed = keyBytes(key, 9).reduce((sum, byte) => sum ^ byte);
  return (mixed & 15) ^ (mixed >> 4);
}

export function writeIndexFile(bucket: number, sorted: IndexEntry[], journal: IndexEntry[] = []): Uint8Array {
  const entry = ({ key, file, offset, size }: IndexEntry): Writer =>
    new Writer()
      .raw(keyBytes(key, 9))
      .raw(be(file * 2 ** 30 + offset, 5))
      .i32(size);
  const out = new Writer().i32(16, 0).u16(7).u8(bucket, 0, 4, 5, 9, 30).chars('', 16);
  out.i32(sorted.length * 18, 0);
  for (const item of sorted.toSorted((a, b) => a.key.localeCompare(b.key))) out.raw(entry(item).done());
  journal.forEach((item, i) => {
    if (i % 21 === 0) out.chars('', -out.length & (i === 0 ? 0xfff : 0x1ff));
    const record = entry(item)
      .u8(item.status ?? 0)
      .done();
    out
      .i32(lookup3(record) | BRANCH)
      .raw(record)
      .u8(0);
  });
  return out.done();
}
