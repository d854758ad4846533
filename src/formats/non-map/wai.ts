import { ReadError } from '../../errors.ts';
import { Reader } from '../reader.ts';
import { readFunctionBody, type FunctionLayout, type TriggerFunction } from '../triggers/functions.ts';

/** An index into the named conditions, −1 for none, or a condition of its own. */
export type AiCondition = number | TriggerFunction;

export interface AiScript {
  name: string;
  /** 0 custom, 1 human, 2 orc, 3 undead, 4 night elf. */
  race: number;
  options: number;
  /** The gold worker, the wood worker, the base building and the mine building. */
  basics: string[];
  conditions: { index: number; name: string; test: TriggerFunction | undefined }[];
  /** `skills` is the order of learning when it is trained first. */
  heroes: { id: string; skills: string[] }[];
  builds: { id: string; town: number; condition: AiCondition }[];
  harvests: { isLumber: boolean; town: number; workers: number; condition: AiCondition }[];
  targets: { target: number; creepLevels: number[]; condition: AiCondition }[];
  groups: {
    index: number;
    name: string;
    units: { id: string; quantity: number; max: number; condition: AiCondition }[];
  }[];
  waves: { group: number; delay: number }[];
  repeatedWaves: number;
  initialDelay: number;
  testMap: string;
}

const CREEP_CAMP = 5;

/**
 * The AI editor's functions are not in the trigger tables, but its files are regular enough to tell an argument from
 * a function's closing zero: a preset is the only argument of kind 0, and has a name longer than any id.
 */
const LAYOUT: FunctionLayout = {
  hasChildren: true,
  hasMore(_kind, name, read, { bytes, offset }) {
    if (name.startsWith('OperatorCompare')) return read < 3;
    if (name.startsWith('GetBoolean')) return read < 2;
    return bytes[offset] !== 0 || bytes[offset + 4] >= 0x41;
  },
};

/** A file of the editor's AI module. */
export function readAi(bytes: Uint8Array): AiScript {
  const reader = new Reader(bytes);
  if (reader.u32() !== 2) throw new ReadError('its version is unknown');
  const int = (): number => reader.i32();
  const ids = (count: number): string[] => Array.from({ length: count }, () => reader.id());
  const test = (): { name: string; test: TriggerFunction | undefined } => {
    const [name, found] = [reader.string(), [] as TriggerFunction[]];
    if (int() !== 0) readFunctionBody(reader, LAYOUT, found, 1);
    return { name, test: found[0] };
  };
  const condition = (): AiCondition => {
    const index = int();
    return test().test ?? Math.max(index, -1);
  };

  const head = { name: reader.string(), race: int(), options: reader.u32(), basics: ids(reader.count('units', 4)) };
  const [conditionCount] = [reader.count('conditions', 9), int()];
  const conditions = Array.from({ length: conditionCount }, () => ({ index: int(), ...test() }));
  const heroIds = ids(3);
  reader.skip(24);
  const heroes = heroIds.map((id) => ({ id, skills: ids(30).slice(0, 10).filter(Boolean) })).filter(({ id }) => id);
  const builds = reader.list('build priorities', 25, () => {
    reader.skip(8);
    return { id: reader.id(), town: int(), condition: condition() };
  });
  const harvests = reader.list('harvest priorities', 25, () => {
    reader.skip(4);
    return { isLumber: int() === 1, town: int(), workers: int(), condition: condition() };
  });
  const targets = reader.list('target priorities', 17, () => {
    const [, target] = [int(), int()];
    return {
      target,
      creepLevels: target === CREEP_CAMP ? [int(), int(), int()].slice(0, 2) : [],
      condition: condition(),
    };
  });
  const [repeatedWaves, , initialDelay] = [int(), int(), int()];
  const groups = reader.list('attack groups', 9, () => ({
    index: int(),
    name: reader.string(),
    units: reader.list('units', 21, () => ({ id: reader.id(), quantity: int(), max: int(), condition: condition() })),
  }));
  const waves = reader.list('waves', 8, () => ({ group: int(), delay: int() }));
  reader.skip(12);
  return {
    ...head,
    conditions,
    heroes,
    builds,
    harvests,
    targets,
    groups,
    waves,
    repeatedWaves,
    initialDelay,
    testMap: reader.string(),
  };
}
