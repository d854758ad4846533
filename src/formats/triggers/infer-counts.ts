import { unlessDamaged } from '../../errors.ts';
import { Reader } from '../reader.ts';

export type ArgumentCounter = (kind: number, name: string) => number | undefined;

/** The part of a triggers file that holds functions. It runs to the last byte. */
export interface ItemList {
  bytes: Uint8Array;
  start: number;
  count: number;
  hasChildren: boolean;
  /** Passes over an item's own fields, and gives the number of functions that follow them. */
  skipItem(reader: Reader): number;
}

/** One use of a function. `at` is where its arguments begin. */
export interface Use {
  at: number;
  kind: number;
  name: string;
  count: number;
}

/** What is still to be read. These are linked and shared, so that a choice is remembered at no cost. */
type Task = { next?: Task; triedAt?: number } & (
  | { step: 'items' | 'functions' | 'children'; left: number }
  | { step: 'arguments'; use: Use; expected: number | undefined }
  | { step: 'end of arguments'; use: Use }
  | { step: 'argument' | 'index' }
);

interface Trail {
  use: Use;
  earlier?: Trail;
}

interface Position {
  at: number;
  task?: Task;
  trail?: Trail;
}

/** Work is counted in bytes passed over, so the time is linear whatever the file holds. */
const WORK_PER_BYTE = 8;
const LEAST_WORK = 200_000;
const STEP_WORK = 4;
const THROW_WORK = 400;
const MAX_NAME_BYTES = 256;
const [PRESET, CALL] = [0, 2];

/**
 * A depth-first search for the reading that ends at the last byte. Its only choice is whether a function has another
 * argument. Kinds and flags have so few valid values that a wrong choice nearly always fails within a few words.
 */
class Search {
  readonly #list: ItemList;
  readonly #countOf: ArgumentCounter;
  readonly #view: DataView;
  readonly #reader: Reader;
  readonly #untried: Position[] = [];
  #work = 0;

  constructor(list: ItemList, countOf: ArgumentCounter) {
    this.#list = list;
    this.#countOf = countOf;
    this.#view = new DataView(list.bytes.buffer, list.bytes.byteOffset, list.bytes.length);
    this.#reader = new Reader(list.bytes, { text: () => '', warn: () => undefined });
  }

  /** The uses on the reading that ends at the last byte, or else on the one that came furthest. */
  run(): { uses: Use[]; isWhole: boolean } {
    const { bytes, start, count } = this.#list;
    const budget = LEAST_WORK + bytes.length * WORK_PER_BYTE;
    let best: Position = { at: start, task: { step: 'items', left: count } };
    let isWhole = false;
    for (let position: Position | undefined = best; position && !isWhole && this.#work < budget;) {
      isWhole = !position.task && position.at === bytes.length;
      if (position.at > best.at || isWhole) best = position;
      position = this.#advance(position) ?? this.#untried.pop();
    }
    const uses: Use[] = [];
    for (let trail = best.trail; trail; trail = trail.earlier) uses.push(trail.use);
    return { uses, isWhole };
  }

  /** Undefined at a dead end. */
  #advance(position: Position): Position | undefined {
    const { at, task, trail } = position;
    this.#work += STEP_WORK;
    // Two readings have met, and the first has already failed from here.
    if (!task || task.triedAt === at) return undefined;
    task.triedAt = at;
    const { next } = task;
    switch (task.step) {
      case 'arguments':
        return this.#choose(position, task.use, task.expected, next);
      case 'argument':
        return this.#argument(position, next);
      case 'index': {
        const flag = this.#word(at, 0, 1);
        return flag === undefined ? flag : { at: at + 4, trail, task: flag ? { step: 'argument', next } : next };
      }
      case 'end of arguments': {
        const longer = { use: task.use, earlier: trail };
        if (!this.#list.hasChildren) return { at, trail: longer, task: next };
        const left = this.#word(at, 0, this.#list.bytes.length - at);
        return left === undefined ? left : { at: at + 4, trail: longer, task: { step: 'children', left, next } };
      }
      default: {
        if (task.left === 0) return { at, trail, task: next };
        const rest = task.left === 1 ? next : { step: task.step, left: task.left - 1, next };
        return task.step === 'items'
          ? this.#item(position, rest)
          : this.#function(position, task.step === 'children', rest);
      }
    }
  }

  #item({ at, trail }: Position, next?: Task): Position | undefined {
    const reader = this.#reader;
    reader.offset = at;
    const left = unlessDamaged(() => this.#list.skipItem(reader));
    this.#work += reader.offset - at;
    if (left !== undefined) return { at: reader.offset, trail, task: { step: 'functions', left, next } };
    // It may have failed in a string that has no end.
    this.#endOfString(reader.offset);
    this.#work += THROW_WORK;
    return undefined;
  }

  #function({ at, trail }: Position, isChild: boolean, next?: Task): Position | undefined {
    const kind = this.#word(at, 0, 3);
    if (kind === undefined) return undefined;
    const start = at + (isChild ? 8 : 4);
    const end = this.#endOfString(start);
    if (end - start < 2 || end - start > MAX_NAME_BYTES || this.#word(end, 0, 1) === undefined) return undefined;
    let name = '';
    for (let i = start; i < end - 1; i++) {
      if (this.#list.bytes[i] < 0x20) return undefined;
      name += String.fromCharCode(this.#list.bytes[i]);
    }
    const use = { at: end + 4, kind, name, count: 0 };
    return { at: use.at, trail, task: { step: 'arguments', use, expected: this.#countOf(kind, name), next } };
  }

  #argument({ at, trail }: Position, next?: Task): Position | undefined {
    if (this.#word(at, -1, 3) === undefined) return undefined;
    const end = this.#endOfString(at + 4);
    const hasCall = this.#word(end, 0, 1);
    if (hasCall === undefined || (hasCall && !this.#list.hasChildren && !this.#isOldCall(at, end))) return undefined;
    const index: Task = { step: 'index', next };
    return { at: end + 4, trail, task: hasCall ? { step: 'functions', left: 1, next: index } : index };
  }

  /** Where no count of children ends a function, the next one reads much like a call; but a call repeats its name. */
  #isOldCall(at: number, end: number): boolean {
    const { bytes } = this.#list;
    if (this.#word(at, CALL, CALL) === undefined) return false;
    if (this.#word(end + 4, 3, 3) === undefined) return true;
    return bytes.subarray(at + 4, end).every((byte, i) => byte === bytes[end + 8 + i]);
  }

  #choose({ at, trail }: Position, use: Use, expected: number | undefined, next?: Task): Position {
    const stop: Position = { at, trail, task: { step: 'end of arguments', use, next } };
    const more = this.#argument(stop, { step: 'arguments', use: { ...use, count: use.count + 1 }, expected, next });
    if (!more) return stop;
    const goesOn = expected === undefined ? this.#looksLikeArgument(at, more) : use.count < expected;
    this.#untried.push(goesOn ? stop : more);
    return goesOn ? more : stop;
  }

  #looksLikeArgument(at: number, after: Position): boolean {
    // Any run of zeros could be a preset with no name.
    if (this.#word(at, PRESET, PRESET) !== undefined) return this.#list.bytes[at + 4] >= 0x20;
    // In the oldest layouts, an action that follows another reads like an argument that is a call.
    return this.#list.hasChildren || after.task?.step === 'index' || this.#word(after.at, 3, 3) !== undefined;
  }

  /** Undefined if it is out of range or beyond the end. */
  #word(at: number, low: number, high: number): number | undefined {
    const word = at + 4 <= this.#view.byteLength ? this.#view.getInt32(at, true) : NaN;
    return word >= low && word <= high ? word : undefined;
  }

  #endOfString(at: number): number {
    const end = this.#list.bytes.indexOf(0, at) + 1 || this.#list.bytes.length;
    this.#work += Math.max(0, end - at);
    return end;
  }
}

const keyOf = (kind: number, name: string): string => `${kind}${name}`;

/** The count that most uses of each function have, if any function was read with more than one. */
function commonestCounts(uses: Use[]): ArgumentCounter | undefined {
  const votes = new Map<string, Map<number, number>>();
  for (const { kind, name, count } of uses) {
    const tally = votes.get(keyOf(kind, name)) ?? new Map<number, number>();
    votes.set(keyOf(kind, name), tally.set(count, (tally.get(count) ?? 0) + 1));
  }
  if ([...votes.values()].every((tally) => tally.size === 1)) return undefined;
  const winners = new Map([...votes].map(([key, tally]) => [key, [...tally].toSorted((a, b) => b[1] - a[1])[0][0]]));
  return (kind, name) => winners.get(keyOf(kind, name));
}

/** How many arguments each use of a function has. `countOf` says only what to try first, and may be wrong. */
export function inferCounts(list: ItemList, countOf: ArgumentCounter): Use[] {
  const first = new Search(list, countOf).run();
  // An empty argument after a call fits either function, so the other uses of the two decide.
  const commonest = first.isWhole ? commonestCounts(first.uses) : undefined;
  const second = commonest && new Search(list, commonest).run();
  return second?.isWhole ? second.uses : first.uses;
}
