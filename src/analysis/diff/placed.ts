import { playerLabel, playerOf } from '../../catalog/players.ts';
import { TILE } from '../../formats/w3e.ts';
import { groundHeightAt } from '../../map/heights.ts';
import { nameOfDoodad, nameOfId } from '../../map/names.ts';
import type { MapData } from '../../map/types.ts';
import { degrees } from '../../math/scalar.ts';
import { apart, Buckets, type Place } from '../buckets.ts';

/** Where an object stands in one version, and its index among that version's objects of its kind. */
export interface Standing extends Place {
  kind: 'unit' | 'doodad' | 'terrainDoodad';
  index: number;
}

export interface PlacedChange {
  change: 'added' | 'removed' | 'changed';
  id: string;
  name: string;
  old: Standing | null;
  new: Standing | null;
  /** In words. */
  differences: string[];
}

export interface PlacedChanges {
  added: number;
  removed: number;
  changed: number;
  list: PlacedChange[];
}

interface Placed extends Standing {
  id: string;
  name: string;
  number: number;
  z: number;
  /** Its height above the ground. */
  lift: number;
  fields: Record<string, unknown>;
}

/** An object that is gone here and new this near by has moved. */
const MOVE_REACH = 384;
/** The script rounds positions, and so does saving. */
const SAME_PLACE = 0.5;

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));
const facingOf = (angle: number): number => rounded(((degrees(angle) % 360) + 360) % 360, 1) % 360;
const liftOf = ({ terrain }: MapData, x: number, y: number, z: number): number =>
  z - (terrain ? groundHeightAt(terrain, x, y) : 0);

/** `isBrief` keeps to what a script tells as exactly as the units file does. */
export function unitsOf(map: MapData, isBrief: boolean): Placed[] {
  return map.units.map(({ id, x, y, z, angle, owner, creationNumber, waygate, flags, ...rest }, index) => {
    const target = map.regions.find(({ number }) => waygate >= 0 && number === waygate);
    const brief = { owner: playerLabel(playerOf(owner, map.firstNeutral)) };
    const fields = isBrief ? brief : { ...brief, facing: facingOf(angle), ...rest, waygate: target ? target.name : '' };
    const height = isBrief ? { z: 0, lift: 0 } : { z, lift: liftOf(map, x, y, z) };
    return { kind: 'unit', index, id, name: nameOfId(map.types, id), number: creationNumber, x, y, ...height, fields };
  });
}

export function doodadsOf(map: MapData): Placed[] {
  const { doodads, types, terrain } = map;
  const names = doodads.ids.map((id) => (types.doodads[id] ? nameOfDoodad(types, id) : id));
  const placed = Array.from(doodads.type, (type, index): Placed => {
    const [x, y, z] = doodads.position.subarray(index * 3, index * 3 + 3);
    const fields = {
      variation: doodads.variation[index],
      facing: facingOf(doodads.angle[index]),
      tilt: [doodads.roll[index], doodads.pitch[index]].map(facingOf),
      scale: Array.from(doodads.scale.subarray(index * 3, index * 3 + 3), (value) => rounded(value, 3)),
      life: doodads.life[index],
      skin: doodads.ids[doodads.skin[index]],
      itemTable: doodads.itemTable[index],
      drops: doodads.drops[index] ?? [],
    };
    return {
      kind: 'doodad',
      index,
      id: doodads.ids[type],
      name: names[type],
      number: doodads.creationNumber[index],
      x,
      y,
      z,
      lift: liftOf(map, x, y, z),
      fields,
    };
  });
  return placed.concat(
    doodads.terrainDoodads.map(({ id, variation, x, y }, index) => {
      const place = { x: (terrain?.offsetX ?? 0) + x * TILE, y: (terrain?.offsetY ?? 0) + y * TILE, z: 0, lift: 0 };
      return {
        kind: 'terrainDoodad',
        index,
        id,
        name: nameOfDoodad(types, id),
        number: -1,
        ...place,
        fields: { variation },
      };
    }),
  );
}

function differencesOf(a: Placed, b: Placed): string[] {
  const found = apart(a, b) > SAME_PLACE ? [`moved by ${Math.ceil(apart(a, b))}`] : [];
  // An object that only follows the ground has not changed.
  if (found.length === 0 && Math.min(Math.abs(a.z - b.z), Math.abs(a.lift - b.lift)) > 1)
    found.push(`height ${Math.round(a.z)} → ${Math.round(b.z)}`);
  for (const [field, before] of Object.entries(a.fields)) {
    const after = b.fields[field];
    if (JSON.stringify(before) === JSON.stringify(after)) continue;
    const words = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    found.push(typeof before === 'object' ? words : `${words} ${String(before)} → ${String(after)}`);
  }
  return found;
}

/** Pairs the objects of two versions, from the surest sign of being one object to the least. */
function pairUp(before: Set<Placed>, after: Set<Placed>): [Placed, Placed][] {
  const pairs: [Placed, Placed][] = [];
  const pair = (a: Placed, b: Placed | undefined): void => {
    if (b && before.delete(a) && after.delete(b)) pairs.push([a, b]);
  };
  const pairBy = (keyOf: (placed: Placed) => string): void => {
    const waiting = new Map<string, Placed[]>();
    for (const b of [...after].reverse()) {
      const key = keyOf(b);
      if (!waiting.get(key)?.push(b)) waiting.set(key, [b]);
    }
    for (const a of before) pair(a, waiting.get(keyOf(a))?.pop());
  };
  pairBy(({ id, x, y, z, fields }) => JSON.stringify([id, x, y, z, fields]));
  pairBy(({ id, x, y }) => `${id} ${x} ${y}`);

  const numbers = new Set(pairs.map(([a]) => a.number));
  const keepsNumbers =
    Math.min(numbers.size, pairs.filter(([a, b]) => a.number === b.number).length) >= 0.9 * pairs.length;
  // The editor gives a deleted object's number to the next new one, so the rest must agree too.
  if (keepsNumbers) pairBy(({ id, number, fields }) => JSON.stringify([id, number, fields]));

  const nearby = new Buckets(after, (b) => b, MOVE_REACH);
  const moves = [...before].flatMap((a) =>
    nearby
      .near(a)
      .filter((b) => b.id === a.id)
      .map((b) => ({ a, b, by: apart(a, b) }))
      .sort((p, q) => p.by - q.by)
      .slice(0, 3),
  );
  for (const { a, b } of moves.sort((p, q) => p.by - q.by)) if (after.has(b)) pair(a, b);
  return pairs;
}

export function diffPlaced(oldObjects: Placed[], newObjects: Placed[]): PlacedChanges {
  const [before, after] = [new Set(oldObjects), new Set(newObjects)];
  const standing = (placed?: Placed): Standing | null =>
    placed ? { kind: placed.kind, index: placed.index, x: placed.x, y: placed.y } : null;
  const entry = (
    change: PlacedChange['change'],
    a: Placed | undefined,
    b: Placed | undefined,
    differences: string[] = [],
  ): PlacedChange => {
    const { id, name } = (b ?? a)!;
    return { change, id, name, old: standing(a), new: standing(b), differences };
  };
  const changed = pairUp(before, after).flatMap(([a, b]) => {
    const differences = differencesOf(a, b);
    return differences.length > 0 ? [entry('changed', a, b, differences)] : [];
  });
  const list = [
    ...[...after].map((b) => entry('added', undefined, b)),
    ...[...before].map((a) => entry('removed', a, undefined)),
    ...changed,
  ];
  return { added: after.size, removed: before.size, changed: changed.length, list };
}
