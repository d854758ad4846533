import { MAP_EDGE, TILE, type Terrain } from '../../formats/w3e.ts';
import type { Place } from '../place.ts';

/** Bits that tell how a tilepoint changed. */
export const [HEIGHT, GROUND, OTHER, ONLY_HERE] = [1, 2, 4, 8];

export interface TerrainChanges {
  /** Of the tilepoints that both versions have. */
  changedPoints: number;
  addedPoints: number;
  removedPoints: number;
  /** Patches of changed tilepoints, the largest first. */
  areas: (Place & { points: number; radius: number; what: string })[];
}

const WORDS: [bit: number, words: string][] = [
  [HEIGHT, 'height'],
  [GROUND, 'ground texture'],
  [OTHER, 'water, ramps, blight or variation'],
];
/** Changed points this many tiles apart belong to one patch. */
const GAP = 2;

/** For each tilepoint of `own`, how the one at the same map position in `other` differs. */
export function changeMask(own: Terrain, other: Terrain | null): Uint8Array {
  const mask = new Uint8Array((own.width + 1) * (own.height + 1)).fill(ONLY_HERE);
  if (!other) return mask;
  const [right, up] = [
    Math.round((own.offsetX - other.offsetX) / TILE),
    Math.round((own.offsetY - other.offsetY) / TILE),
  ];
  for (let j = Math.max(0, -up); j <= Math.min(own.height, other.height - up); j++) {
    for (let i = Math.max(0, -right); i <= Math.min(own.width, other.width - right); i++) {
      const [a, b] = [j * (own.width + 1) + i, (j + up) * (other.width + 1) + i + right];
      // By id, because the lists of tiles can be put in another order.
      const isRepainted =
        own.groundTiles[own.texture[a]] !== other.groundTiles[other.texture[b]] ||
        own.cliffTiles[own.cliffTexture[a]] !== other.cliffTiles[other.cliffTexture[b]];
      const isOther =
        ((own.flags[a] ^ other.flags[b]) & ~MAP_EDGE) !== 0 ||
        own.waterLevel[a] !== other.waterLevel[b] ||
        own.variation[a] !== other.variation[b] ||
        own.cliffVariation[a] !== other.cliffVariation[b];
      const isRaised = own.bump[a] !== other.bump[b] || own.layer[a] !== other.layer[b];
      mask[a] = (isRaised ? HEIGHT : 0) | (isRepainted ? GROUND : 0) | (isOther ? OTHER : 0);
    }
  }
  return mask;
}

function areasOf({ width, height, offsetX, offsetY }: Terrain, mask: Uint8Array): TerrainChanges['areas'] {
  const left = mask.map((bits) => bits & ~ONLY_HERE);
  const areas: TerrainChanges['areas'] = [];
  for (let first = 0; first < left.length; first++) {
    if (!left[first]) continue;
    const points = [first];
    let [bits, west, east, south, north] = [0, width, 0, height, 0];
    left[first] = 0;
    for (const point of points) {
      const [i, j] = [point % (width + 1), Math.floor(point / (width + 1))];
      [bits, west, east, south, north] = [
        bits | mask[point],
        Math.min(west, i),
        Math.max(east, i),
        Math.min(south, j),
        Math.max(north, j),
      ];
      for (let y = Math.max(0, j - GAP); y <= Math.min(height, j + GAP); y++) {
        for (
          let next = y * (width + 1) + Math.max(0, i - GAP);
          next <= y * (width + 1) + Math.min(width, i + GAP);
          next++
        ) {
          if (left[next]) points.push(next);
          left[next] = 0;
        }
      }
    }
    areas.push({
      x: offsetX + ((west + east) / 2) * TILE,
      y: offsetY + ((south + north) / 2) * TILE,
      radius: (Math.max(east - west, north - south) * TILE) / 2,
      points: points.length,
      what: WORDS.flatMap(([bit, words]) => (bits & bit ? words : [])).join(', '),
    });
  }
  return areas.sort((a, b) => b.points - a.points);
}

export function diffTerrain(before: Terrain | null, after: Terrain | null): TerrainChanges {
  const onlyIn = (own: Terrain | null, other: Terrain | null): number =>
    own ? changeMask(own, other).filter((bits) => bits === ONLY_HERE).length : 0;
  const areas = after ? areasOf(after, changeMask(after, before)) : [];
  return {
    changedPoints: areas.reduce((sum, { points }) => sum + points, 0),
    addedPoints: onlyIn(after, before),
    removedPoints: onlyIn(before, after),
    areas,
  };
}
