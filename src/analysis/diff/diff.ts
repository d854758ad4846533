import type { Members } from '../../map/members.ts';
import type { MapData } from '../../map/types.ts';
import type { ObjectDatabase } from '../../objects/database.ts';
import { openDatabase } from '../../objects/open-database.ts';
import { diffFiles, diffInfo, diffList, listValues, type NamedChange } from './data.ts';
import { changeLogOf, type ValueChanges } from './log/change-log.ts';
import type { LogSection } from './log/types.ts';
import { diffCameras, diffRegions } from './numbered.ts';
import { diffPlaced, doodadsOf, unitsOf, type PlacedChanges } from './placed.ts';
import { diffScript, listFunctions, type ScriptDiff } from './script/script-diff.ts';
import { diffConstants, diffInterface } from './settings.ts';
import { hasSameTypeSources, isComparedByValue } from './stores.ts';
import { diffStrings } from './strings.ts';
import { diffTerrain, type TerrainChanges } from './terrain.ts';
import { diffTriggers } from './triggers.ts';
import { diffTypes, listTypes } from './type-changes.ts';

export interface Version {
  map: MapData;
  members: Members;
  /** If absent, that of the map's own archive. */
  database?: ObjectDatabase;
}

export type ListName =
  'info' | 'regions' | 'cameras' | 'sounds' | 'objectData' | 'settings' | 'strings' | 'triggers' | 'script' | 'files';

export interface MapDiff extends Record<ListName, NamedChange[]> {
  identical: boolean;
  terrain: TerrainChanges;
  doodads: PlacedChanges;
  units: PlacedChanges;
  log: LogSection[];
}

/** A caller that shows the scripts' lines passes their comparison, so that it is made once. */
export function diffMaps(
  older: Version,
  newer: Version,
  script: ScriptDiff = diffScript(older.members, newer.members),
): MapDiff {
  const [before, after] = [older, newer].map(({ map, members, database }) => ({
    map,
    members,
    database: database ?? openDatabase({ map: members.archive }, map, members.options),
  }));
  const [a, b] = [before.map, after.map];
  const isBrief = a.sources.units !== b.sources.units;
  const terrain = diffTerrain(a.terrain, b.terrain);
  const doodads = diffPlaced(doodadsOf(a), doodadsOf(b));
  const regions = diffRegions(a, b);
  const units = diffPlaced(unitsOf({ ...a, regions: regions.renamed }, isBrief), unitsOf(b, isBrief));
  const files = diffFiles(before.members, after.members);
  const isSameData = before.database.patch === after.database.patch && hasSameTypeSources(a, b, files);
  const values: ValueChanges = {
    info: diffInfo(a, b),
    types: isSameData ? [] : diffTypes(before.database, after.database),
    constants: diffConstants(before, after),
    interface: diffInterface(before, after),
    strings: diffStrings(before, after),
  };
  const otherFiles = files.filter(({ name }) => !isComparedByValue(name, before.members, after.members));
  const lists = {
    info: listValues(values.info),
    regions: regions.changes,
    cameras: diffCameras(a, b),
    sounds: diffList(a.sounds, b.sounds),
    objectData: listTypes(values.types),
    settings: listValues([...values.constants, ...values.interface]),
    strings: listValues(values.strings),
    triggers: files.some(({ name }) => /^war3map\.w(?:tg|ct)$/i.test(name))
      ? diffTriggers(before.members, after.members)
      : [],
    script: listFunctions(script),
    // Values that only moved between files are no change.
    files: Object.values(values).some((list: unknown[]) => list.length > 0) ? files : otherFiles,
  };
  const isSameGround = terrain.changedPoints + terrain.addedPoints + terrain.removedPoints === 0;
  const identical =
    isSameGround && [doodads.list, units.list, ...Object.values(lists)].every((list) => list.length === 0);
  const diff = { identical, terrain, doodads, units, ...lists };
  const databases = { older: before.database, newer: after.database };
  return { ...diff, log: changeLogOf({ ...diff, files: otherFiles }, values, databases) };
}
