import { ReadError } from '../../errors.ts';
import { bigEndian, hex, startsWith } from './bytes.ts';

/** The encoding keys that the encoding file gives for a content key. */
export function encodingKeysOf(table: Uint8Array, contentKey: string): string[] {
  if (!startsWith(table, 'EN')) throw new ReadError('the encoding table of the game storage is damaged');
  const pageSize = bigEndian(table, 5, 2) * 1024;
  const pages = bigEndian(table, 9, 4);
  const index = 22 + bigEndian(table, 18, 4);
  if (index + pages * (32 + pageSize) > table.length) throw new ReadError('the encoding table is cut short');
  let page = pages - 1;
  while (page > 0 && hex(table, index + page * 32, 16) > contentKey) page--;

  const start = index + pages * 32 + page * pageSize;
  for (let at = start; at + 22 <= start + pageSize && table[at] > 0; at += 22 + 16 * table[at]) {
    if (hex(table, at + 6, 16) === contentKey)
      return Array.from({ length: table[at] }, (_, i) => hex(table, at + 22 + 16 * i, 16));
  }
  return [];
}
