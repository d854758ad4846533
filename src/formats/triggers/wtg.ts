import { problemOf, ReadError } from '../../errors.ts';
import { PLAIN_CONTEXT, Reader, type ReadContext } from '../reader.ts';
import { readFunction, type FunctionLayout, type TriggerFunction } from './functions.ts';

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
  /** Patch 1.31 brought nested folders, and changed what the custom text file lists. */
  isNested: boolean;
  folders: TriggerFolder[];
  variables: TriggerVariable[];
  triggers: Trigger[];
}

export type ArgumentCounter = (kind: number, name: string) => number | undefined;

const NESTED = 0x80000004;
const ITEM_KINDS: Record<number, Trigger['kind']> = { 8: 'trigger', 16: 'comment', 32: 'script' };

/** war3map.wtg. Throws only if it is no triggers file at all. */
export function readTriggers(
  bytes: Uint8Array,
  countOf: ArgumentCounter,
  context: ReadContext = PLAIN_CONTEXT,
): TriggerFile {
  const reader = new Reader(bytes, context);
  reader.magic('WTG!');
  const first = reader.u32();
  const version = first === NESTED ? reader.u32() : first;
  const file: TriggerFile = { complete: true, isNested: first === NESTED, folders: [], variables: [], triggers: [] };
  const layout: FunctionLayout = {
    hasChildren: version >= 6,
    hasMore(kind, name, read) {
      const count = countOf(kind, name);
      if (count === undefined)
        throw new ReadError(`it uses the function ${name.slice(0, 60)}, whose arguments are not known`);
      return read < count;
    },
  };
  try {
    if (version > 7) throw new ReadError(`its version ${version} is newer than Farsight knows (7)`);
    (file.isNested ? readNested : readClassic)(reader, version, layout, file);
    if (reader.remaining > 0) throw new ReadError(`${reader.remaining} bytes are left over`);
  } catch (error) {
    const last = file.triggers.at(-1);
    return {
      ...file,
      complete: false,
      problem: `Reading stopped${last ? ` in “${last.name}”` : ''}: ${problemOf(error)}`,
    };
  }
  return file;
}

function readVariable(reader: Reader, version: number): TriggerVariable {
  const [name, type, , isArray] = [reader.string(), reader.string(), reader.i32(), reader.i32()];
  const size = version >= 7 ? reader.i32() : 1;
  reader.skip(4);
  return { name, type, size: isArray ? size : null, initialValue: reader.string() };
}

function readTrigger(
  reader: Reader,
  version: number,
  layout: FunctionLayout,
  file: TriggerFile,
  kind?: Trigger['kind'],
): void {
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
  for (let left = reader.count('functions', 9); left > 0; left--) readFunction(reader, layout, trigger.functions);
}

function readClassic(reader: Reader, version: number, layout: FunctionLayout, file: TriggerFile): void {
  file.folders = reader.list('categories', 5, () => {
    const folder = { id: reader.i32(), name: reader.string(), parent: -1 };
    if (version >= 7) reader.skip(4);
    return folder;
  });
  reader.skip(4);
  file.variables = reader.list('variables', 15, () => readVariable(reader, version));
  for (let left = reader.count('triggers', 22); left > 0; left--) readTrigger(reader, version, layout, file);
}

function readNested(reader: Reader, version: number, layout: FunctionLayout, file: TriggerFile): void {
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
  for (let left = reader.count('items', 13); left > 0; left--) {
    const type = reader.i32();
    if (ITEM_KINDS[type]) {
      readTrigger(reader, version, layout, file, ITEM_KINDS[type]);
      continue;
    }
    if (![1, 2, 4, 64].includes(type)) throw new ReadError(`an item is of the unknown type ${type}`);
    const [id, name] = [reader.i32(), reader.string()];
    if (type !== 64) reader.skip(version >= 7 ? 8 : 4);
    const parent = reader.i32();
    if (type === 2 || type === 4) file.folders.push({ id, name, parent });
  }
}
