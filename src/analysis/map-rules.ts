import type { MapArchives } from '../map/find-maps.ts';
import { Members } from '../map/members.ts';
import { findScript, type Script } from '../map/script.ts';
import type { MapData } from '../map/types.ts';
import { campReachOf } from './camp-reach.ts';

/** What a map's script and gameplay constants add to its data. */
export interface MapRules {
  script?: Script;
  campReach?: number;
}

export const rulesOf = (archives: MapArchives, { info }: Pick<MapData, 'info'>): MapRules => ({
  script: findScript(new Members(archives.map, 'war3map', {}), info?.scriptLanguage ?? 'jass'),
  campReach: campReachOf(archives),
});
