import type { Unit } from '../formats/units.ts';
import type { Chance } from '../formats/w3i-types.ts';
import { nameOfId } from '../map/names.ts';
import type { MapData } from '../map/types.ts';
import type { ObjectDatabase } from '../objects/database.ts';
import type { ResolvedType } from '../objects/resolved-type.ts';
import { rollOf } from '../objects/unit-stats.ts';
import { choicesOf, levelOf, levelOfChoice, tablesOf, type Camp, type Tables } from './camps.ts';
import { PlacedDrops } from './drops.ts';
import type { MapRules } from './map-rules.ts';

export interface Drop extends Chance {
  /** Of a random class: the items that it picks from, each as likely as the next. */
  items?: { id: string; name: string }[];
}

export interface Bounty {
  least: number;
  most: number;
  mean: number;
}

export interface Creep {
  /** Its index among the map's units. */
  unit: number;
  id: string;
  name: string;
  level: number;
  /** Before the hero's factor. Of a random creep, the mean. */
  experience: number;
  gold: Bounty;
  drops: Drop[][];
}

export interface CampLoot extends Camp {
  experience: number;
  gold: Bounty;
  drops: Drop[][];
  creeps: Creep[];
}

/** What the numbers rest on. */
export interface LootBasis {
  /** The patch of the stock values, or null where the user's game files replace them. */
  patch: string | null;
  /** The percentage of a creep's experience that a hero gets, by the hero's level from 1. The last holds beyond. */
  heroFactors: number[];
}

/** In the order of the letters of a random item's id. */
const ITEM_CLASSES = ['', 'permanent', 'charged', 'powerup', 'artifact', 'purchasable', 'campaign', 'miscellaneous'];
const RANDOM_ITEM_ID = /^Y[Yi-o]I.$/;
const MAX_LEVEL = 10_000;
const NO_BOUNTY: Bounty = { least: 0, most: 0, mean: 0 };

const sumOf = <T>(entries: T[], valueOf: (entry: T) => number): number =>
  entries.reduce((sum, entry) => sum + valueOf(entry), 0);

function bountyOf(type: ResolvedType | undefined): Bounty {
  if (!type) return NO_BOUNTY;
  const [base, dice, sides] = ['bountyplus', 'bountydice', 'bountysides'].map((field) => type.number(field));
  const [least, most] = rollOf(base, dice, sides);
  return { least, most, mean: (least + most) / 2 };
}

/** The bounty of one of several creeps, each with its probability. What they leave of 1 is no creep. */
function mixOf(parts: { bounty: Bounty; share: number }[]): Bounty {
  const possible = parts.filter(({ share }) => share > 0).map(({ bounty }) => bounty);
  if (sumOf(parts, ({ share }) => share) < 0.999) possible.push(NO_BOUNTY);
  return {
    least: possible.reduce((least, bounty) => Math.min(least, bounty.least), Infinity),
    most: possible.reduce((most, bounty) => Math.max(most, bounty.most), -Infinity),
    mean: Math.round(sumOf(parts, ({ bounty, share }) => bounty.mean * share) * 10) / 10,
  };
}

/** What killing things gives in one map: experience, gold and items. */
export class Loot {
  readonly basis: LootBasis;
  readonly #map: MapData;
  readonly #database: ObjectDatabase;
  readonly #tables: Tables;
  readonly #placed: PlacedDrops;
  readonly #pools = new Map<string, Drop['items']>();
  readonly #bounties = new Map<string, Bounty>();
  readonly #experience = new Map<string, number[]>();

  constructor(map: MapData, database: ObjectDatabase, { script }: MapRules) {
    this.#map = map;
    this.#database = database;
    this.#tables = tablesOf(map);
    this.#placed = new PlacedDrops(map, script);
    const isOfGame = database.all('items').some((item) => item.value('Level')?.source === 'game files');
    this.basis = { patch: isOfGame ? null : database.patch, heroFactors: database.constant('HeroFactorXP') };
  }

  ofCamp(camp: Camp): CampLoot {
    const creeps = camp.members.map((member) => this.#creep(member));
    const gold = (end: keyof Bounty): number => Math.round(sumOf(creeps, (creep) => creep.gold[end]) * 10) / 10;
    return {
      ...camp,
      drops: creeps.flatMap(({ drops }) => drops),
      experience: sumOf(creeps, ({ experience }) => experience),
      gold: { least: gold('least'), most: gold('most'), mean: gold('mean') },
      creeps,
    };
  }

  dropsOf(kind: 'unit' | 'doodad', index: number): Drop[][] {
    const sets = kind === 'unit' ? this.#placed.ofUnit(index) : this.#placed.ofDoodad(index);
    return sets.map((set) =>
      set.map((entry) => (RANDOM_ITEM_ID.test(entry.id) ? { ...entry, items: this.#pool(entry.id) } : entry)),
    );
  }

  /** A drop's name, also where only the script mentions the item. */
  nameOf(id: string): string {
    return this.#database.get(id, 'items')?.name ?? nameOfId(this.#map.types, id);
  }

  #creep(index: number): Creep {
    const map = this.#map;
    const unit = map.units[index];
    const choices = choicesOf(unit, this.#tables);
    return {
      unit: index,
      id: unit.id,
      name: nameOfId(map.types, unit.id),
      level: levelOf(map, unit, this.#tables),
      experience: Math.round(sumOf(choices, ({ id, chance }) => (this.#experienceOf(id, unit) * chance) / 100)),
      gold: mixOf(choices.map(({ id, chance }) => ({ bounty: this.#bounty(id, unit), share: chance / 100 }))),
      drops: this.dropsOf('unit', index),
    };
  }

  /** The constant lists the first levels, and its formula goes on from there. */
  #experienceOf(id: string, unit: Unit): number {
    const database = this.#database;
    const type = this.#map.types.units[id];
    const level = Math.min(MAX_LEVEL, Math.floor(levelOfChoice(this.#map, id, unit)));
    if (!(level > 0) || (type?.isBuilding && !database.constant('BuildingKillsGiveExp')[0])) return 0;
    const key = type?.isHero ? 'GrantHeroXP' : 'GrantNormalXP';
    const table = this.#experience.get(key) ?? database.constant(key);
    this.#experience.set(key, table);
    const [a, b, c] = ['A', 'B', 'C'].map((part) => database.constant(`${key}Formula${part}`)[0] ?? 0);
    while (table.length < level)
      table.push(Math.min(2 ** 31, Math.trunc(a * (table.at(-1) ?? 0) + b * (table.length + 1) + c)));
    return table[level - 1];
  }

  #bounty(id: string, unit: Unit): Bounty {
    if (!id.startsWith('YYU')) return bountyOf(this.#database.get(id, 'units'));
    if (!this.#bounties.has(id)) {
      const level = levelOfChoice(this.#map, id, unit);
      const pool = this.#database
        .all('units')
        .filter((type) => type.number('hostilePal') && type.number('level') === level);
      this.#bounties.set(id, mixOf(pool.map((type) => ({ bounty: bountyOf(type), share: 1 / pool.length }))));
    }
    return this.#bounties.get(id)!;
  }

  #pool(id: string): Drop['items'] {
    if (this.#pools.has(id)) return this.#pools.get(id);
    const [itemClass, level] = [ITEM_CLASSES['Yijklmno'.indexOf(id[1])], id.charCodeAt(3) - 48];
    const isPicked = (item: ResolvedType): boolean =>
      item.number('pickRandom') !== 0 &&
      (level < 0 || item.number('Level') === level) &&
      (itemClass === '' || item.text('class').toLowerCase() === itemClass);
    const items = this.#database
      .all('items')
      .filter(isPicked)
      .map((item) => ({ id: item.id, name: item.name }))
      .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
    return this.#pools.set(id, items).get(id);
  }
}
