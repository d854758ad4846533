import { playerLabel, playerOf } from '../../catalog/players.ts';
import { TILE } from '../../formats/w3e.ts';
import { groundHeightAt } from '../../map/heights.ts';
import { nameOfDoodad, nameOfId } from '../../map/names.ts';
import type { MapData } from '../../map/types.ts';
import { degrees } from '../../math/scalar.ts';
import { byNumber } from '../by-number.ts';
import { apart, type Place } from '../place.ts';
import { MOVE_REACH, Pairing } from './pairing.ts';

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

/** The script rounds positions, and so does saving. */
const SAME_PLACE = 0.5;
/** Two moves that differ by no more than this, east and north, are alike. */
const SAME_MOVE = 64;

const rounded = (value: number, digits: number): number => Math.round(value * 10 ** digits) / 10 ** digits;
const facingOf = (angle: number): number => rounded(((degrees(angle) % 360) + 360) % 360, 1) % 360;
const liftOf = ({ terrain }: MapData, x: number, y: number, z: number): number =>
  z - (terrain ? groundHeightAt(terrain, x, y) : 0);

/** `isBrief` keeps to what a script tells as exactly as the units file does. */
export function unitsOf(map: MapData, isBrief: boolean): Placed[] {
  const regions = byNumber(map.regions);
  return map.units.map(({ id, x, y, z, angle, owner, creationNumber, waygate, flags, ...rest }, index) => {
    const target = waygate >= 0 && regions.get(waygate);
    const brief = { owner: playerLabel(playerOf(owner, map.firstNeutral)) };
    const fields = isBrief ? brief : { ...brief, facing: facingOf(angle), ...rest, waygate: target ? target.name : '' };
    const height = isBrief ? { z: 0, lift: 0 } : { z, lift: liftOf(map, x, y, z) };
    return { kind: 'unit', index, id, name: nameOfId(map.types, id), number: creationNumber, x, y, ...height, fields };
  });
}

export function doodadsOf(map: MapData): Placed[] {
  const { doodads, types, terrain } = map;
  const { position, scale } = doodads;
  const names = doodads.ids.map((id) => (types.doodads[id] ? nameOfDoodad(types, id) : id));
  const placed = Array.from(doodads.type, (type, index): Placed => {
    const at = index * 3;
    const [x, y, z] = [position[at], position[at + 1], position[at + 2]];
    const fields = {
      variation: doodads.variation[index],
      facing: facingOf(doodads.angle[index]),
      tilt: [doodads.roll[index], doodads.pitch[index]].map(facingOf),
      scale: [rounded(scale[at], 3), rounded(scale[at + 1], 3), rounded(scale[at + 2], 3)],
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

/** Whether nine in ten went the same way, as they do when a whole map is shifted and not when it is renumbered. */
function movedAlike(pairs: [Placed, Placed][]): boolean {
  return (['x', 'y'] as const).every((axis) => {
    const moves = Float64Array.from(pairs, ([a, b]) => b[axis] - a[axis]).toSorted();
    const usual = moves[moves.length >> 1];
    return moves.filter((move) => Math.abs(move - usual) <= SAME_MOVE).length >= 0.9 * moves.length;
  });
}

/** Takes every pair, and gives those that may differ. */
function pairUp(pairing: Pairing<Placed>): [Placed, Placed][] {
  const same = pairing.takeAlike(({ id, x, y, z, fields }) => JSON.stringify([id, x, y, z, Object.values(fields)]));
  const inPlace = pairing.takeAlike(({ id, x, y }) => `${id} ${x} ${y}`);

  // The editor gives a deleted object's number to the next new one, so the rest must agree too.
  const numbered = pairing.alike(({ id, number, fields }) => JSON.stringify([id, number, Object.values(fields)]));
  const stayed = [...same, ...inPlace];
  const numbers = new Set(stayed.map(([a]) => a.number));
  const keepsNumbers =
    stayed.length > 0
      ? Math.min(numbers.size, stayed.filter(([a, b]) => a.number === b.number).length) >= 0.9 * stayed.length
      : numbered.length < 10 || movedAlike(numbered);
  const far = keepsNumbers ? pairing.take(numbered) : [];

  const near = pairing.takeNear(
    ({ x, y }) => [x, y],
    MOVE_REACH,
    ({ id }) => id,
  );
  return [...inPlace, ...far, ...near.sort(([a, b], [c, d]) => apart(a, b) - apart(c, d) || a.index - c.index)];
}

export function diffPlaced(oldObjects: Placed[], newObjects: Placed[]): PlacedChanges {
  const pairing = new Pairing(oldObjects, newObjects);
  const { before, after } = pairing;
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
  const changed = pairUp(pairing).flatMap(([a, b]) => {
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
