import { analyse } from '../analysis/melee.ts';
import { Field } from '../analysis/routes.ts';
import { WalkGrid } from '../analysis/walk-grid.ts';
import type { AnalysisMessages } from './analysis-messages.ts';
import type { LoadedMap } from './loaded-map.ts';

export function analysisHandlers(loaded: LoadedMap): AnalysisMessages {
  return {
    analyse: (travel) => analyse(loaded.map, loaded.terrain, loaded.footprintFiles, travel),
    route: (from, to, travel) =>
      new Field(new WalkGrid(loaded.map, loaded.terrain, loaded.footprintFiles, travel), from).route(to),
  };
}
