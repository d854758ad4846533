import type { Members } from '../../map/members.ts';
import type { MapData } from '../../map/types.ts';
import { diffFiles, diffInfo, diffList, diffObjectData, diffScript, type NamedChange } from './data.ts';
import { diffCameras, diffRegions } from './numbered.ts';
import { diffPlaced, doodadsOf, unitsOf, type PlacedChanges } from './placed.ts';
import { diffTerrain, type TerrainChanges } from './terrain.ts';

export interface Version {
  map: MapData;
  members: Members;
}

export type ListName = 'info' | 'regions' | 'cameras' | 'sounds' | 'objectData' | 'script' | 'files';

export interface MapDiff extends Record<ListName, NamedChange[]> {
  identical: boolean;
  terrain: TerrainChanges;
  doodads: PlacedChanges;
  units: PlacedChanges;
}

export function diffMaps(before: Version, after: Version): MapDiff {
  const [a, b] = [before.map, after.map];
  const isBrief = a.sources.units !== b.sources.units;
  const terrain = diffTerrain(a.terrain, b.terrain);
  const doodads = diffPlaced(doodadsOf(a), doodadsOf(b));
  const regions = diffRegions(a, b);
  const units = diffPlaced(unitsOf({ ...a, regions: regions.renamed }, isBrief), unitsOf(b, isBrief));
  const lists = {
    info: diffInfo(a, b),
    regions: regions.changes,
    cameras: diffCameras(a, b),
    sounds: diffList(a.sounds, b.sounds),
    objectData: diffObjectData(a.objectData, b.objectData),
    script: diffScript(before.members, after.members),
    files: diffFiles(before.members, after.members),
  };
  const isSameGround = terrain.changedPoints + terrain.addedPoints + terrain.removedPoints === 0;
  const identical =
    isSameGround && [doodads.list, units.list, ...Object.values(lists)].every((list) => list.length === 0);
  return { identical, terrain, doodads, units, ...lists };
}
