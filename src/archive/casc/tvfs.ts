import { ReadError } from '../../errors.ts';
import { bigEndian, hex, KEY_BYTES, startsWith } from './bytes.ts';

const VALUE_FOLLOWS = 0xff;
const MAX_SPANS = 224;
const MAX_DEPTH = 256;
const DAMAGED = 'a directory of the game storage is damaged';

/** A TVFS directory: each path, in lower case, with the keys of its spans. */
export function readTvfs(bytes: Uint8Array): Map<string, string[]> {
  if (!startsWith(bytes, 'TVFS')) throw new ReadError(DAMAGED);
  const [paths, pathsSize, spans, , containers, containersSize] = [12, 16, 20, 24, 28, 32].map((at) =>
    bigEndian(bytes, at, 4),
  );
  const offsetWidth = containersSize > 0xffffff ? 4 : containersSize > 0xffff ? 3 : containersSize > 0xff ? 2 : 1;
  const decoder = new TextDecoder();
  const files = new Map<string, string[]>();

  function addFile(name: string, record: number): void {
    const count = bigEndian(bytes, record, 1);
    if (count < 1 || count > MAX_SPANS) return;
    const keyOf = (_: unknown, span: number): string =>
      hex(bytes, containers + bigEndian(bytes, record + 9 + span * (8 + offsetWidth), offsetWidth), KEY_BYTES);
    files.set(name.toLowerCase(), Array.from({ length: count }, keyOf));
  }

  function walk(at: number, end: number, prefix: string, depth: number): void {
    if (depth > MAX_DEPTH || end > bytes.length) throw new ReadError(DAMAGED);
    let name = prefix;
    const takeSlash = (): boolean => {
      if (bytes[at] !== 0) return false;
      at++;
      name += '/';
      return true;
    };
    while (at < end) {
      takeSlash();
      if (bytes[at] !== VALUE_FOLLOWS) name += decoder.decode(bytes.subarray(at + 1, (at += 1 + bytes[at])));
      const hasSlash = takeSlash();
      if (bytes[at] !== VALUE_FOLLOWS) {
        if (!hasSlash) name += '/';
        continue;
      }
      const value = bigEndian(bytes, at + 1, 4);
      at += 5;
      if (value < 2 ** 31) addFile(name, spans + value);
      else {
        const childrenEnd = at + Math.max(0, value - 2 ** 31 - 4);
        // Branches that overlap would have the same bytes walked exponentially often.
        if (childrenEnd > end) throw new ReadError(DAMAGED);
        walk(at, childrenEnd, name, depth + 1);
        at = childrenEnd;
      }
      name = prefix;
    }
  }

  walk(paths, paths + pathsSize, '', 0);
  return files;
}
