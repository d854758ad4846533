import { ReadError } from '../../errors.ts';
import type { ReadContext } from '../reader.ts';
import { listOf, readLni, ROOT, textOf } from './syntax.ts';

/** table/misc.ini and txt.ini, as the entries of the game's text files that they stand for. */
export function readLniEntries(
  bytes: Uint8Array,
  context?: ReadContext,
): [section: string, key: string, value: string][] {
  return [...readLni(bytes, context)].flatMap(([section, values]) =>
    [...values]
      .filter(([key]) => key !== '_parent')
      .map(([key, value]): [string, string, string] => [section, String(key), textOf(value)]),
  );
}

/** table/imp.ini: the imported paths. */
export function readLniImports(bytes: Uint8Array, context?: ReadContext): string[] {
  const sections = readLni(bytes, context);
  const root = sections.get(ROOT)!;
  const list = root.get('import') ?? root.get('导入');
  if (list === undefined && (root.size > 0 || sections.size > 1)) throw new ReadError('it has no list named import');
  return listOf(list).map(textOf);
}
