import { playerLabel, playerOf } from '../catalog/players.ts';
import { listFiles, listImports } from '../contents/files.ts';
import { fieldName } from '../contents/field-names.ts';
import { viewScript } from '../contents/script-view.ts';
import { readSettings } from '../contents/settings.ts';
import { readMapTriggers } from '../contents/triggers.ts';
import { OBJECT_KINDS } from '../formats/object-data.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { nameOfDoodad, nameOfId } from '../map/names.ts';
import type { Members } from '../map/members.ts';
import { summarise } from '../map/summary.ts';
import type { MapData, ObjectData } from '../map/types.ts';
import type { ObjectDatabase } from '../objects/database.ts';
import { toJson } from './json.ts';
import type { PartName } from './part-names.ts';

function doodadRows({ doodads, types }: MapData): object[] {
  const names = doodads.ids.map((id) => nameOfDoodad(types, id));
  return Array.from({ length: doodads.count }, (_, i) => {
    const id = doodads.ids[doodads.type[i]];
    const [x, y, z] = doodads.position.subarray(i * 3, i * 3 + 3);
    return {
      id,
      name: names[doodads.type[i]],
      x,
      y,
      z,
      kind: types.doodads[id].kind,
      skin: doodads.ids[doodads.skin[i]],
      variation: doodads.variation[i],
      angle: doodads.angle[i],
      roll: doodads.roll[i],
      pitch: doodads.pitch[i],
      scale: Array.from(doodads.scale.subarray(i * 3, i * 3 + 3)),
      flags: doodads.flags[i],
      life: doodads.life[i],
      itemTable: doodads.itemTable[i],
      drops: doodads.drops[i] ?? [],
      creationNumber: doodads.creationNumber[i],
    };
  });
}

function unitRows({ units, types, firstNeutral, sources }: MapData): object[] {
  return units.map(({ id, ...unit }) => ({
    id,
    name: nameOfId(types, id),
    kind: types.units[id].kind,
    ...unit,
    ownerName: playerLabel(playerOf(unit.owner, firstNeutral)),
    source: sources.units,
  }));
}

const plainlyNamed = <T extends { name: string }>(entries: T[]): T[] =>
  entries.map((entry) => ({ ...entry, name: plainText(entry.name) }));

/** By kind, with names for the objects and their fields. */
export function namedObjects(data: ObjectData, database: ObjectDatabase): Record<string, object[]> {
  const named = OBJECT_KINDS.map((kind) => {
    const objects = data[kind].map(({ id, baseId, changes }) => ({
      id,
      baseId,
      // Reign of Chaos keeps items among the units.
      name: database.get(id, kind === 'units' ? ['units', 'items'] : kind)?.name ?? id,
      changes: changes.map((change) => ({ ...change, name: fieldName(change.field) })),
    }));
    return [kind, objects];
  });
  return Object.fromEntries(named) as Record<string, object[]>;
}

/** The parts of a map as JSON values. */
export const PARTS = {
  info: (map) => map.info,
  doodads: doodadRows,
  'terrain-doodads': ({ doodads, types }) =>
    doodads.terrainDoodads.map((doodad) => ({ ...doodad, name: nameOfDoodad(types, doodad.id) })),
  units: unitRows,
  regions: (map) => plainlyNamed(map.regions),
  cameras: (map) => plainlyNamed(map.cameras),
  sounds: (map) => map.sounds,
  strings: (map) => map.strings,
  objects: async (map, _, database) => namedObjects(map.objectData, await database()),
  triggers: (_, members) => readMapTriggers(members()),
  script: ({ info }, members) => viewScript(members(), info?.scriptLanguage ?? 'jass'),
  files: (_, members) => listFiles(members()),
  imports: (_, members) => listImports(members()),
  settings(_, members) {
    const { preview, ...settings } = readSettings(members());
    return { ...settings, preview: preview && { width: preview.width, height: preview.height } };
  },
} satisfies Record<
  PartName,
  (map: MapData, members: () => Members, database: () => Promise<ObjectDatabase>) => unknown
>;

export type { PartName };

/** Everything that `openMap` reads, as one JSON document. Its parts have the shapes that `farsight dump` gives. */
export function exportData(map: MapData, database: ObjectDatabase): string {
  return toJson({
    summary: summarise(map),
    info: PARTS.info(map),
    units: PARTS.units(map),
    doodads: PARTS.doodads(map),
    terrainDoodads: PARTS['terrain-doodads'](map),
    regions: PARTS.regions(map),
    cameras: PARTS.cameras(map),
    sounds: PARTS.sounds(map),
    strings: PARTS.strings(map),
    objects: namedObjects(map.objectData, database),
    terrain: map.terrain,
    pathing: map.pathing,
    shadows: map.shadows,
  });
}
