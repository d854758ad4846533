import { readChances, readDropSets, readPlacementFile, skipLights, type PlacementLayout } from './placement.ts';
import { PLAIN_CONTEXT, type ReadContext, type Reader } from './reader.ts';
import type { Chance } from './w3i-types.ts';

export const START_LOCATION = 'sloc';
export const RANDOM_UNIT = 'uDNR';
export const RANDOM_BUILDING = 'bDNR';
export const RANDOM_ITEM = 'iDNR';

/** What a random placeholder turns into. A level of −1 is any level; an item class of 0 is any class. */
export type RandomChoice =
  | { kind: 'level'; level: number; itemClass: number }
  | { kind: 'table'; table: number; column: number }
  | { kind: 'list'; choices: Chance[] };

/** A unit, item or start location. */
export interface Unit {
  id: string;
  skin: string;
  variation: number;
  x: number;
  y: number;
  z: number;
  /** In radians. */
  angle: number;
  scale: [x: number, y: number, z: number];
  flags: number;
  /** The stored slot. */
  owner: number;
  /** In percent; −1 is the default. */
  life: number;
  /** −1 is the default. */
  mana: number;
  /** The number of a random item table, or −1. */
  itemTable: number;
  drops: Chance[][];
  gold: number;
  /** −1 normal, −2 camp, else a range. */
  acquisition: number;
  heroLevel: number;
  /** 0 is the default. */
  strength: number;
  agility: number;
  intelligence: number;
  inventory: { slot: number; id: string }[];
  abilities: { id: string; autocast: boolean; level: number }[];
  /** Null unless the id is a random placeholder. */
  random: RandomChoice | null;
  /** A player colour that replaces the owner's, or −1. */
  colour: number;
  /** The number of the target region, or −1. */
  waygate: number;
  creationNumber: number;
}

export function createUnit(id: string, x: number, y: number, owner: number): Unit {
  return {
    id,
    skin: id,
    variation: 0,
    x,
    y,
    z: 0,
    angle: 1.5 * Math.PI,
    scale: [1, 1, 1],
    flags: 2,
    owner,
    life: -1,
    mana: -1,
    itemTable: -1,
    drops: [],
    gold: 12500,
    acquisition: -1,
    heroLevel: 1,
    strength: 0,
    agility: 0,
    intelligence: 0,
    inventory: [],
    abilities: [],
    random: null,
    colour: -1,
    waygate: -1,
    creationNumber: -1,
  };
}

export const isRandomPlaceholder = (id: string): boolean => /^[ubi]DNR$/.test(id);

/** war3mapUnits.doo, versions 6 to 13. */
export function readUnits(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Unit[] {
  return readPlacementFile(bytes, context, (reader, layout) => {
    const units = reader.list('units', 75, () => readUnit(reader, layout));
    if (reader.remaining === 1) reader.skip(1);
    return units;
  });
}

function readUnit(reader: Reader, { version, subversion, hasSkin }: PlacementLayout): Unit {
  const unit = createUnit(reader.id(), 0, 0, 0);
  unit.variation = reader.i32();
  unit.x = reader.f32();
  unit.y = reader.f32();
  unit.z = reader.f32();
  unit.angle = reader.f32();
  unit.scale = [reader.f32(), reader.f32(), reader.f32()];
  if (hasSkin) unit.skin = reader.id();
  if (version >= 12) reader.skip(4);
  unit.flags = reader.u8();
  unit.owner = reader.u16();
  reader.skip(4);
  unit.life = reader.i32();
  unit.mana = reader.i32();
  if (subversion >= 11) unit.itemTable = reader.i32();
  unit.drops = readDropSets(reader);
  unit.gold = reader.i32();
  unit.acquisition = reader.f32();
  unit.heroLevel = reader.i32();
  if (subversion >= 10) [unit.strength, unit.agility, unit.intelligence] = [reader.i32(), reader.i32(), reader.i32()];
  unit.inventory = reader.list('inventory items', 8, () => ({ slot: reader.i32(), id: reader.id() }));
  unit.abilities = reader.list('abilities', 12, () => ({
    id: reader.id(),
    autocast: reader.i32() !== 0,
    level: reader.i32(),
  }));
  const random = readRandom(reader);
  if (isRandomPlaceholder(unit.id)) unit.random = random;
  if (subversion >= 9) [unit.colour, unit.waygate, unit.creationNumber] = [reader.i32(), reader.i32(), reader.i32()];
  if (version >= 12) {
    reader.skip(8);
    skipLights(reader);
  }
  return unit;
}

function readRandom(reader: Reader): RandomChoice | null {
  switch (reader.i32()) {
    case 0: {
      const packed = reader.i32();
      return { kind: 'level', level: (packed << 8) >> 8, itemClass: packed >>> 24 };
    }
    case 1:
      return { kind: 'table', table: reader.i32(), column: reader.i32() };
    case 2:
      return { kind: 'list', choices: readChances(reader) };
    default:
      return null;
  }
}
