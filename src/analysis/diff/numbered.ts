import type { Camera } from '../../formats/w3c.ts';
import type { Region } from '../../formats/w3r.ts';
import type { MapData } from '../../map/types.ts';
import { diffFields, diffList, flatten, type NamedChange } from './data.ts';
import { MOVE_REACH, Pairing } from './pairing.ts';

/** Whether a list came from a protected script, where the order of creation is all that names its entries. */
const isNumbered = (map: MapData, list: 'regions' | 'cameras'): boolean =>
  map.sources[list] === 'script' &&
  map[list].every(({ name }, i) => name === `${list === 'regions' ? 'Region' : 'Camera'} ${i + 1}`);

function changesOf<T extends { name: string }>(
  { before, after }: Pairing<T>,
  pairs: [T, T][],
  compared: (entry: T) => object,
): NamedChange[] {
  const changed = pairs.flatMap(([a, b]): NamedChange[] => {
    const differences = diffFields(flatten(compared(a)), flatten(compared(b)));
    return differences.length > 0 ? [{ change: 'changed', name: b.name, differences }] : [];
  });
  return [
    ...changed,
    ...[...before].map(({ name }): NamedChange => ({ change: 'removed', name, differences: [] })),
    ...[...after].map(({ name }): NamedChange => ({ change: 'added', name, differences: [] })),
  ];
}

const boundsOf = ({ left, bottom, right, top }: Region): number[] => [left, bottom, right, top];
const overlap = (a: Region, b: Region): boolean =>
  a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
/** All that a script tells of a region. */
const scripted = ({ left, bottom, right, top, weather }: Region): object => ({ left, bottom, right, top, weather });

/** The changes, and the old regions under the names that they have in the new version. */
export function diffRegions(a: MapData, b: MapData): { changes: NamedChange[]; renamed: Region[] } {
  if (!isNumbered(a, 'regions') && !isNumbered(b, 'regions'))
    return { changes: diffList(a.regions, b.regions), renamed: a.regions };
  const pairing = new Pairing(a.regions, b.regions);
  const same = pairing.takeAlike((region) => JSON.stringify(scripted(region)));
  // Where the order of creation has held, a number tells which of several overlapping regions is the old one.
  const keepsOrder = same.filter(([p, q]) => p.name === q.name).length > 0.9 * same.length;
  const pairs = [
    ...same,
    ...pairing.take(keepsOrder ? pairing.alike(({ name }) => name).filter(([p, q]) => overlap(p, q)) : []),
    // A move shifts two corners.
    ...pairing.takeNear(boundsOf, MOVE_REACH * Math.SQRT2),
    // One that was stretched further has kept a corner.
    ...pairing.takeAlike(({ left, bottom }) => `${left} ${bottom}`),
    ...pairing.takeAlike(({ right, top }) => `${right} ${top}`),
  ];
  const partners = new Map(pairs);
  return {
    changes: changesOf(pairing, pairs, scripted),
    renamed: a.regions.map((region) => ({ ...region, name: partners.get(region)?.name ?? `${region.name} (removed)` })),
  };
}

const unnamed = (camera: Camera): object => ({ ...camera, name: '' });

export function diffCameras(a: MapData, b: MapData): NamedChange[] {
  if (!isNumbered(a, 'cameras') && !isNumbered(b, 'cameras')) return diffList(a.cameras, b.cameras);
  const pairing = new Pairing(a.cameras, b.cameras);
  const pairs = [
    ...pairing.takeAlike((camera) => JSON.stringify(unnamed(camera))),
    ...pairing.takeNear(({ x, y }) => [x, y], MOVE_REACH),
  ];
  return changesOf(pairing, pairs, unnamed);
}
