import { unlessDamaged } from '../errors.ts';
import { readDroppers } from '../formats/script/placements.ts';
import type { Unit } from '../formats/units.ts';
import type { Chance } from '../formats/w3i-types.ts';
import type { Script } from '../map/script.ts';
import type { MapData } from '../map/types.ts';
import { dropsOf, tablesOf, type Tables } from './camps.ts';
import { Nearby } from './nearby.ts';

type Dropper = Pick<Unit, 'id' | 'x' | 'y' | 'itemTable' | 'drops'>;

/** A script rounds positions to a tenth, and an optimiser to a whole number. */
const SAME_PLACE = 2;

/** What placed objects drop: by the editor's files or, where a protector has emptied those, by the script. */
export class PlacedDrops {
  readonly #map: MapData;
  readonly #tables: Tables;
  readonly #script: Script | undefined;
  #scripted: { droppers: Unit[]; nearby: Nearby } | undefined;

  constructor(map: MapData, script: Script | undefined) {
    this.#map = map;
    this.#tables = tablesOf(map);
    this.#script = script;
  }

  ofUnit(index: number): Chance[][] {
    return this.#of(this.#map.units[index], false);
  }

  ofDoodad(index: number): Chance[][] {
    const { doodads, sources } = this.#map;
    const [x, y] = doodads.position.subarray(index * 3);
    const [id, itemTable, drops] = [doodads.ids[doodads.type[index]], doodads.itemTable[index], doodads.drops[index]];
    return this.#of({ id, x, y, itemTable, drops: drops ?? [] }, sources.units === 'script');
  }

  #of(dropper: Dropper, mayBeEmptied: boolean): Chance[][] {
    const stored = dropsOf(dropper, this.#tables);
    const lacksTable = dropper.itemTable >= 0 && !this.#tables.items.has(dropper.itemTable);
    if (!lacksTable && !(mayBeEmptied && stored.length === 0)) return stored;
    const { droppers, nearby } = (this.#scripted ??= this.#trace());
    const twin = nearby.within([dropper.x, dropper.y], SAME_PLACE).find((index) => droppers[index].id === dropper.id);
    return twin === undefined ? stored : dropsOf(droppers[twin], this.#tables);
  }

  #trace(): { droppers: Unit[]; nearby: Nearby } {
    const script = this.#script;
    const found = (script && unlessDamaged(() => readDroppers(script.text, script.language))) ?? [];
    // One of a stack stands for all, so that a search finds few.
    const droppers = [
      ...new Map(found.map((one) => [`${one.id} ${Math.round(one.x)} ${Math.round(one.y)}`, one])).values(),
    ];
    return { droppers, nearby: new Nearby(droppers.map(({ x, y }) => [x, y])) };
  }
}
