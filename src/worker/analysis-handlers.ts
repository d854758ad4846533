import memoizeOne from 'memoize-one';
import { campsOf } from '../analysis/camps.ts';
import { Loot, type Drop } from '../analysis/loot.ts';
import { rulesOf } from '../analysis/map-rules.ts';
import { analyse } from '../analysis/melee.ts';
import { Field } from '../analysis/routes.ts';
import { WalkGrid } from '../analysis/walk-grid.ts';
import type { MapData } from '../map/types.ts';
import type { ObjectDatabase } from '../objects/database.ts';
import type { AnalysisMessages } from './analysis-messages.ts';
import type { LoadedMap } from './loaded-map.ts';

const namesOf = (loot: Loot, sets: Drop[][]): Record<string, string> =>
  Object.fromEntries(sets.flat().map(({ id }) => [id, loot.nameOf(id)]));

export function analysisHandlers(loaded: LoadedMap): AnalysisMessages {
  const rules = memoizeOne(() => rulesOf(loaded.archives, loaded.map));
  const lootOf = memoizeOne((map: MapData, database: ObjectDatabase) => new Loot(map, database, rules()));
  return {
    analyse: (travel) => analyse(loaded.map, loaded.terrain, loaded.footprintFiles, travel, rules()),
    async camps() {
      const loot = lootOf(loaded.map, await loaded.database());
      const camps = campsOf(loaded.map, rules().campReach).map((camp) => loot.ofCamp(camp));
      return {
        camps,
        names: namesOf(
          loot,
          camps.flatMap(({ drops }) => drops),
        ),
        basis: loot.basis,
      };
    },
    async drops(kind, index) {
      const loot = lootOf(loaded.map, await loaded.database());
      const sets = loot.dropsOf(kind, index);
      return { sets, names: namesOf(loot, sets), basis: loot.basis };
    },
    route: (from, to, travel) =>
      new Field(new WalkGrid(loaded.map, loaded.terrain, loaded.footprintFiles, travel), from).route(to),
  };
}
