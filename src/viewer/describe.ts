import type { Camp } from '../analysis/camps.ts';
import { playerLabel, playerOf } from '../catalog/players.ts';
import { doodadGroup, unitGroup, type ObjectRef } from '../scene-data/instances.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { nameOfDoodad, nameOfId } from '../map/names.ts';
import type { Selection } from './selection.ts';
import type { PageMap } from '../worker/messages.ts';

export function idOf(map: PageMap, { kind, index }: ObjectRef): string {
  if (kind === 'unit') return map.units[index].id;
  return kind === 'doodad' ? map.doodads.ids[map.doodads.type[index]] : map.doodads.terrainDoodads[index].id;
}

/** A name, and a few words on what it is or who owns it. */
export interface Description {
  name: string;
  detail: string;
}

export function describe(doc: { map: PageMap; camps: Camp[] }, { kind, index }: Selection): Description {
  const { map } = doc;
  if (kind === 'region') return { name: plainText(map.regions[index].name), detail: 'Region' };
  if (kind === 'camera') return { name: plainText(map.cameras[index].name), detail: 'Camera' };
  if (kind === 'camp') {
    const { level, colour } = doc.camps[index];
    return { name: `Creep camp of level ${level}`, detail: colour[0].toUpperCase() + colour.slice(1) };
  }
  return describeObject(map, { kind, index });
}

/** Only starts cluster. */
export const describeCluster = (members: readonly Selection[]): string => `${members.length} start locations`;

function describeObject(map: PageMap, { kind, index }: ObjectRef): Description {
  const id = idOf(map, { kind, index });
  if (kind !== 'unit') {
    const isDestructable = map.types.doodads[id].kind === 'destructable';
    const detail = kind === 'terrainDoodad' ? 'Terrain doodad' : isDestructable ? 'Destructable' : 'Doodad';
    return { name: nameOfDoodad(map.types, id), detail };
  }
  const owner = playerLabel(playerOf(map.units[index].owner, map.firstNeutral));
  return { name: nameOfId(map.types, id), detail: map.types.units[id].kind === 'item' ? 'Item' : owner };
}

/** The placed objects of one type and owner. */
export interface ObjectGroup {
  key: string;
  id: string;
  name: string;
  /** The owner, or the kind of object. */
  heading: string;
  player: number | null;
  members: ObjectRef[];
}

export function groupKeyOf(map: PageMap, ref: ObjectRef): string {
  const id = idOf(map, ref);
  return ref.kind === 'unit' ? unitGroup(id, playerOf(map.units[ref.index].owner, map.firstNeutral)) : doodadGroup(id);
}

export function groupsOf(map: PageMap): Map<string, ObjectGroup> {
  const groups = new Map<string, ObjectGroup>();
  const counts = {
    unit: map.units.length,
    doodad: map.doodads.count,
    terrainDoodad: map.doodads.terrainDoodads.length,
  };
  for (const [kind, count] of Object.entries(counts) as [ObjectRef['kind'], number][]) {
    for (let index = 0; index < count; index++) {
      const ref = { kind, index };
      const key = groupKeyOf(map, ref);
      if (!groups.has(key)) {
        const { name, detail } = describeObject(map, ref);
        const player = kind === 'unit' && detail !== 'Item' ? playerOf(map.units[index].owner, map.firstNeutral) : null;
        groups.set(key, {
          key,
          id: idOf(map, ref),
          name,
          heading: player === null ? `${detail}s` : detail,
          player,
          members: [],
        });
      }
      groups.get(key)!.members.push(ref);
    }
  }
  return groups;
}

export function positionOf(map: PageMap, { kind, index }: ObjectRef): number[] {
  if (kind === 'unit') return [map.units[index].x, map.units[index].y, map.units[index].z];
  if (kind === 'doodad') return Array.from(map.doodads.position.subarray(index * 3, index * 3 + 3));
  const { x, y } = map.doodads.terrainDoodads[index];
  return [(map.terrain?.offsetX ?? 0) + x * 128, (map.terrain?.offsetY ?? 0) + y * 128];
}
