import { ReadError } from '../../errors.ts';
import type { Reader } from '../reader.ts';

export const FUNCTION_KINDS = ['event', 'condition', 'action', 'call'] as const;
const PARAMETER_KINDS = ['preset', 'variable', 'function', 'literal'] as const;

export interface Parameter {
  kind: (typeof PARAMETER_KINDS)[number] | 'unset';
  value: string;
  call?: TriggerFunction;
  /** An array variable's index. */
  index?: Parameter;
}

export interface TriggerFunction {
  kind: (typeof FUNCTION_KINDS)[number];
  name: string;
  enabled: boolean;
  /** In a block: 0 its conditions, 1 "then", 2 "else". */
  branch?: number;
  parameters: Parameter[];
  children: TriggerFunction[];
}

export interface FunctionLayout {
  hasChildren: boolean;
  /** Whether a function has another argument after `read` of them, which began at `start`. Throws if that cannot be known. */
  hasMore(kind: number, name: string, read: number, reader: Reader, start: number): boolean;
}

const MAX_DEPTH = 200;

/** Adds the function to `into` before reading its parts, so that what was read survives an error. */
export function readFunction(
  reader: Reader,
  layout: FunctionLayout,
  into: TriggerFunction[],
  isChild = false,
  depth = 0,
): void {
  const kind = reader.u32();
  if (kind > 3) throw new ReadError(`a function is of the unknown kind ${kind}`);
  readFunctionBody(reader, layout, into, kind, depth, isChild ? reader.i32() : undefined);
}

export function readFunctionBody(
  reader: Reader,
  layout: FunctionLayout,
  into: TriggerFunction[],
  kind: number,
  depth = 0,
  branch?: number,
): void {
  const name = reader.string();
  const entry: TriggerFunction = {
    kind: FUNCTION_KINDS[kind],
    name,
    enabled: reader.i32() !== 0,
    parameters: [],
    children: [],
  };
  into.push(branch === undefined ? entry : Object.assign(entry, { branch }));
  const start = reader.offset;
  while (layout.hasMore(kind, name, entry.parameters.length, reader, start))
    entry.parameters.push(readParameter(reader, layout, depth + 1));
  if (depth > MAX_DEPTH) throw new ReadError(`its functions nest more than ${MAX_DEPTH} deep`);
  for (let left = layout.hasChildren ? reader.count('functions', 13) : 0; left > 0; left--) {
    readFunction(reader, layout, entry.children, true, depth + 1);
  }
}

function readParameter(reader: Reader, layout: FunctionLayout, depth: number): Parameter {
  if (depth > MAX_DEPTH) throw new ReadError(`its functions nest more than ${MAX_DEPTH} deep`);
  const kind = reader.i32();
  if (kind < -1 || kind > 3) throw new ReadError(`an argument is of the unknown kind ${kind}`);
  const parameter: Parameter = { kind: PARAMETER_KINDS[kind] ?? 'unset', value: reader.string() };
  if (reader.i32() !== 0) {
    const calls: TriggerFunction[] = [];
    readFunction(reader, layout, calls, false, depth + 1);
    parameter.call = calls[0];
  }
  if (reader.i32() !== 0) parameter.index = readParameter(reader, layout, depth + 1);
  return parameter;
}
