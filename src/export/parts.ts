import { playerLabel, playerOf } from '../catalog/players.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { nameOfDoodad, nameOfId } from '../map/names.ts';
import type { MapData } from '../map/types.ts';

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
  objects: (map) => map.objectData,
} satisfies Record<string, (map: MapData) => unknown>;

export type PartName = keyof typeof PARTS;
