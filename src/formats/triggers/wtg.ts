import { problemOf, ReadError } from '../../errors.ts';
import { PLAIN_CONTEXT, Reader, type ReadContext } from '../reader.ts';
import { readFunction, type FunctionLayout, type TriggerFunction } from './functions.ts';
import { inferCounts, type ArgumentCounter, type ItemList } from './infer-counts.ts';

export interface TriggerFolder {
  id: number;
  name: string;
  /** −1 at the top. */
  parent: number;
}

export interface TriggerVariable {
  name: string;
  type: string;
  /** Null unless it is an array. */
  size: number | null;
  initialValue: string;
}

export interface Trigger {
  name: string;
  kind: 'trigger' | 'comment' | 'script';
  description: string;
  folder: number;
  enabled: boolean;
  isCustomText: boolean;
  initiallyOn: boolean;
  runsAtStart: boolean;
  functions: TriggerFunction[];
  /** From the custom text file. */
  text?: string;
}

export interface TriggerFile {
  /** False where reading had to stop early; `problem` says why. */
  complete: boolean;
  problem?: string;
  /** The functions that no table has, or has with another number of arguments than the file shows. */
  inferred: string[];
  /** Patch 1.31 brought nested folders, and changed what the custom text file lists. */
  isNested: boolean;
  folders: TriggerFolder[];
  variables: TriggerVariable[];
  triggers: Trigger[];
}

const ITEM_KINDS: Record<number, Trigger['kind']> = { 8: 'trigger', 16: 'comment', 32: 'script' };

/** The released game writes 0x80000004; test builds of patch 1.31 wrote lower numbers. */
export const isNestedMark = (word: number): boolean => word > 0x80000000 && word <= 0x80000004;

interface Reading {
  file: TriggerFile;
  /** How far it came. */
  end: number;
  /** Undefined if it did not come to the triggers. */
  items?: ItemList;
}

/** war3map.wtg. Where `countOf` does not lead to the last byte, counts are inferred. Throws only if it is no triggers file. */
export function readTriggers(
  bytes: Uint8Array,
  countOf: ArgumentCounter,
  context: ReadContext = PLAIN_CONTEXT,
): TriggerFile {
  const tabled = readWith(new Reader(bytes, context), countOf, new Map());
  if (tabled.file.complete || !tabled.items) return tabled.file;
  const counts = new Map(inferCounts(tabled.items, countOf).map(({ at, count }) => [at, count]));
  const { file, end } = readWith(new Reader(bytes, context), countOf, counts);
  return file.complete || end > tabled.end ? file : tabled.file;
}

/** `counts` are those of single uses, by where their arguments begin. */
function readWith(reader: Reader, countOf: ArgumentCounter, counts: Map<number, number>): Reading {
  reader.magic('WTG!');
  const first = reader.u32();
  const isNested = isNestedMark(first);
  const version = isNested ? reader.u32() : first;
  const emptyFile = (): TriggerFile => ({
    complete: true,
    inferred: [],
    isNested,
    folders: [],
    variables: [],
    triggers: [],
  });
  const file = emptyFile();
  const inferred = new Set<string>();
  const layout: FunctionLayout = {
    hasChildren: version >= 6,
    hasMore(kind, name, read, _, start) {
      const tabled = countOf(kind, name);
      const count = counts.get(start) ?? tabled;
      if (count === undefined)
        throw new ReadError(`the arguments of the unknown function ${name.slice(0, 60)} cannot be worked out`);
      if (count !== tabled) inferred.add(name);
      return read < count;
    },
  };
  let items: ItemList | undefined;
  try {
    if (version > 7) throw new ReadError(`its version ${version} is newer than Farsight knows (7)`);
    const count = (isNested ? readNestedHead : readClassicHead)(reader, version, file);
    const readItem = isNested ? readNestedItem : readTrigger;
    const skipItem = (other: Reader): number => readItem(other, version, emptyFile());
    items = { bytes: reader.bytes, start: reader.offset, count, hasChildren: layout.hasChildren, skipItem };
    for (let item = 0; item < count; item++) {
      for (let left = readItem(reader, version, file); left > 0; left--)
        readFunction(reader, layout, file.triggers[file.triggers.length - 1].functions);
    }
    if (reader.remaining > 0) throw new ReadError(`${reader.remaining} bytes are left over`);
  } catch (error) {
    const last = file.triggers.at(-1);
    file.complete = false;
    file.problem = `Reading stopped${last ? ` in “${last.name}”` : ''}: ${problemOf(error)}`;
  }
  return { file: { ...file, inferred: [...inferred] }, end: reader.offset, items };
}

function readVariable(reader: Reader, version: number, isBeta = false): TriggerVariable {
  const [name, type, , isArray] = [reader.string(), reader.string(), reader.i32(), reader.i32()];
  const size = version >= 7 ? reader.i32() : 1;
  if (!isBeta) reader.skip(4);
  return { name, type, size: isArray ? size : null, initialValue: reader.string() };
}

/** Gives the number of functions that follow. */
function readTrigger(reader: Reader, version: number, file: TriggerFile, kind?: Trigger['kind']): number {
  const flag = (): boolean => reader.i32() !== 0;
  const [name, description] = [reader.string(), reader.string()];
  const isComment = version >= 6 && flag();
  if (file.isNested) reader.skip(4);
  const states = { enabled: flag(), isCustomText: flag(), initiallyOn: !flag(), runsAtStart: version > 3 && flag() };
  const trigger: Trigger = {
    name,
    kind: kind ?? (isComment ? 'comment' : 'trigger'),
    description,
    ...states,
    folder: reader.i32(),
    functions: [],
  };
  file.triggers.push(trigger);
  return reader.count('functions', 9);
}

/** Gives the number of triggers that follow. */
function readClassicHead(reader: Reader, version: number, file: TriggerFile): number {
  file.folders = reader.list('categories', 5, () => {
    const folder = { id: reader.i32(), name: reader.string(), parent: -1 };
    if (version >= 7) reader.skip(4);
    return folder;
  });
  // Variables have a version of their own. In the 2002 beta's, no flag precedes the initial value.
  const isBeta = reader.i32() === 0 && version <= 4;
  file.variables = reader.list('variables', 11, () => readVariable(reader, version, isBeta));
  return reader.count('triggers', 22);
}

/** Gives the number of items that follow. */
function readNestedHead(reader: Reader, version: number, file: TriggerFile): number {
  for (let group = 0; group < 8; group++) {
    reader.skip(4);
    reader.skip(4 * reader.count('deleted ids', 4));
  }
  reader.skip(4);
  file.variables = reader.list('variables', 23, () => {
    const variable = readVariable(reader, version);
    reader.skip(8);
    return variable;
  });
  return reader.count('items', 13);
}

/** Gives the number of functions that follow. */
function readNestedItem(reader: Reader, version: number, file: TriggerFile): number {
  const type = reader.i32();
  if (ITEM_KINDS[type]) return readTrigger(reader, version, file, ITEM_KINDS[type]);
  if (![1, 2, 4, 64].includes(type)) throw new ReadError(`an item is of the unknown type ${type}`);
  const [id, name] = [reader.i32(), reader.string()];
  if (type !== 64) reader.skip(version >= 7 ? 8 : 4);
  const parent = reader.i32();
  if (type === 2 || type === 4) file.folders.push({ id, name, parent });
  return 0;
}
