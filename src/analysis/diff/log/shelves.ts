import type { ResolvedType } from '../../../objects/resolved-type.ts';
import type { TypeChange } from '../type-changes.ts';
import { titleOf, type Databases } from './field-lines.ts';

/** The sections for types in their order, and whether each is minor. */
export const SECTIONS = {
  Heroes: false,
  Items: false,
  Units: false,
  Buildings: false,
  Upgrades: false,
  'Other abilities': false,
  'Other new abilities': true,
  'Further copies of existing types': true,
  'Buffs and effects': true,
  'Hidden helper units': true,
  'Destructable and doodad types': true,
};

type Title = keyof typeof SECTIONS;

/** A unit with this ability cannot be selected or attacked. */
const LOCUST = 'Aloc';
const OF_KIND: Readonly<Record<string, Title>> = {
  items: 'Items',
  upgrades: 'Upgrades',
  abilities: 'Other abilities',
  buffs: 'Buffs and effects',
};

export function kindTitleOf(type: ResolvedType): Title {
  if (type.kind !== 'units') return OF_KIND[type.kind] ?? 'Destructable and doodad types';
  if (type.isHero) return 'Heroes';
  if (type.list('uabi').includes(LOCUST)) return 'Hidden helper units';
  return type.number('ubdg') ? 'Buildings' : 'Units';
}

/** Knows in which section a player would look for a type. */
export class Shelves {
  readonly #sold: Set<string>;
  readonly #itemNames: Set<string>;
  readonly #oldTitles: Set<string>;

  constructor({ older, newer }: Databases) {
    this.#sold = new Set(newer.all('units').flatMap((shop) => shop.list('useu')));
    this.#itemNames = new Set(newer.all('items').map(({ name }) => name));
    const ofOldMap = [...older.all('units'), ...older.all('items')].filter(({ status }) => status !== 'stock');
    this.#oldTitles = new Set(ofOldMap.map((type) => `${kindTitleOf(type)} ${titleOf(type)}`));
  }

  /** Some shops sell a unit of an item's name, which the script swaps for the item. */
  isWare(type: ResolvedType): boolean {
    return type.kind === 'units' && !type.isHero && this.#sold.has(type.id) && this.#itemNames.has(type.name);
  }

  titleOf({ before, after }: TypeChange): Title {
    const type = (after ?? before)!;
    if (!before && type.kind === 'abilities') return 'Other new abilities';
    const title = after && this.isWare(after) ? 'Items' : kindTitleOf(type);
    return !before && this.#oldTitles.has(`${title} ${titleOf(type)}`) ? 'Further copies of existing types' : title;
  }
}
