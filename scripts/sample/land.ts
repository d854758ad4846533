import { MAP_EDGE, RAMP, WATER, type Terrain } from '../../src/formats/w3e.ts';
import { hash, noise } from '../../src/math/random.ts';
import { lerp, smoothstep } from '../../src/math/scalar.ts';
import { createTerrain } from '../mapkit/terrain.ts';

/** Places are in tiles from the centre, for the south-western player; the other half is the same turned about. */
export type Place = [x: number, y: number];

export const HALF = 36;
export const MARGIN = 3;
export const START: Place = [-21, -21];
export const MINE: Place = [-26, -17.5];
export const EXPANSION: Place = [-26, 5];
export const SHOP: Place = [3, -21];

const ROADS: Place[][] = [
  [START, [-13, -20], [-6, -19], [-2, -14], [0, -9], [0, 0]],
  [START, [-20, -13], [-20, -5], [-23, 2], [-19, 8], [-12, 13], [-3, 17], [6, 19]],
  [[-6, -19], [2, -18], SHOP],
  [START, MINE],
];

const [DIRT, ROUGH, GRASSY_DIRT, ROCK, GRASS, DARK_GRASS, TILES, ROSETTES] = [0, 1, 2, 3, 4, 5, 6, 7];

const both = (measure: (x: number, y: number) => number, x: number, y: number): number =>
  Math.min(measure(x, y), measure(-x, -y));

/** Noise from −0.5 to 0.5 that is the same for both players. */
export const wobble = (x: number, y: number, size: number, seed: number): number =>
  (noise(x / size, y / size, seed) + noise(-x / size, -y / size, seed) - 1) * 0.7;

export const distanceTo = ([px, py]: Place, x: number, y: number): number =>
  both((u, v) => Math.hypot(u - px, v - py), x, y);

export function distanceToRoad(x: number, y: number): number {
  const toSegment = ([ax, ay]: Place, [bx, by]: Place): number =>
    both(
      (u, v) => {
        const t = Math.min(
          1,
          Math.max(0, ((u - ax) * (bx - ax) + (v - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2)),
        );
        return Math.hypot(u - lerp(ax, bx, t), v - lerp(ay, by, t));
      },
      x,
      y,
    );
  return Math.min(...ROADS.flatMap((road) => road.slice(1).map((end, i) => toSegment(road[i], end))));
}

/** Negative in the river, which runs from north-west to south-east and widens into a lake around the temple. */
export function distanceToRiver(x: number, y: number): number {
  const [along, across] = [(x - y) / Math.SQRT2, (x + y) / Math.SQRT2];
  const channel = Math.abs(across - 2.5 * Math.sin(along / 6)) - 2.6 - Math.max(0, Math.abs(along) - 26) * 0.35;
  return Math.min(channel, Math.hypot(x, y) - 10) + wobble(x, y, 4, 1) * 2.4;
}

const isTemple = (x: number, y: number): boolean =>
  Math.max(Math.abs(x), Math.abs(y)) <= 4 && Math.abs(x) + Math.abs(y) <= 7;

function layerAt(x: number, y: number): number {
  if (isTemple(x, y)) return 3;
  const [u, v] = x + y < 0 ? [x, y] : [-x, -y];
  // The plateau's edge is straight beside its two ramps.
  const roughness = smoothstep(4, 7, Math.abs(Math.min(u, v) + 20)) * 7;
  const edge = Math.max(u + 13, v + 13, (u + v + 29) / 1.4) + wobble(x, y, 4, 2) * roughness;
  const peak = Math.min(Math.hypot(u + 37, v + 37) - 12, Math.hypot(u + 7, v + 39) - 7) + wobble(x, y, 3, 3) * 7;
  return 2 + Number(edge <= 0 || peak < 3) + Number(peak < 0) + Number(peak < -4);
}

function isRamp(x: number, y: number): boolean {
  const [u, v] = x + y < 0 ? [x, y] : [-x, -y];
  const offPlateau = (along: number, across: number): boolean =>
    along >= -13 && along <= -11 && Math.abs(across + 20) <= 2;
  return offPlateau(u, v) || offPlateau(v, u) || (Math.abs(x) <= 1 && Math.abs(y) >= 4 && Math.abs(y) <= 6);
}

function textureAt(x: number, y: number): number {
  if (isTemple(x, y) || (isRamp(x, y) && Math.abs(x) <= 1)) return Math.hypot(x, y) < 2.5 ? ROSETTES : TILES;
  const worn = Math.min(
    distanceToRoad(x, y),
    distanceTo(START, x, y) - 2.5,
    distanceTo(EXPANSION, x, y) - 2,
    distanceTo(SHOP, x, y) - 1,
  );
  const bare = Math.min(worn, distanceToRiver(x, y) + 0.6) + wobble(x, y, 2, 4) * 2;
  if (Math.min(distanceTo(MINE, x, y), distanceTo(EXPANSION, x, y)) + wobble(x, y, 2, 5) * 3 < 2) return ROCK;
  if (bare < 1.2) return wobble(x, y, 3, 6) > 0.08 ? ROUGH : DIRT;
  if (bare < 2.1) return GRASSY_DIRT;
  return wobble(x, y, 5, 7) > 0.05 ? DARK_GRASS : GRASS;
}

export function shapeLand(): Terrain {
  const terrain = createTerrain(HALF * 2, HALF * 2, {
    customTileset: true,
    groundTiles: ['Ldrt', 'Ldro', 'Ldrg', 'Lrok', 'Lgrs', 'Lgrd', 'Ysqd', 'Yrtl'],
    cliffTiles: ['CLgr', 'CYsq'],
  });
  terrain.layer.forEach((_, point) => {
    const x = (point % (HALF * 2 + 1)) - HALF;
    const y = Math.floor(point / (HALF * 2 + 1)) - HALF;
    const river = distanceToRiver(x, y);
    const calm = smoothstep(5, 7.5, Math.max(Math.abs(x), Math.abs(y) - 1));
    const bed = lerp(-66, -190, smoothstep(1.6, 4.5, distanceToRoad(x, y)) * smoothstep(0, -2.5, river));
    const hills = (wobble(x, y, 8, 8) * 130 + 20) * smoothstep(3, 9, distanceTo(START, x, y)) * smoothstep(0, 5, river);
    terrain.bump[point] = lerp(-24, lerp(hills, bed, smoothstep(1.8, -0.6, river)), calm);
    terrain.waterLevel[point] = 56;
    terrain.layer[point] = layerAt(x, y);
    terrain.texture[point] = textureAt(x, y);
    terrain.variation[point] = [0, 4, 8, 12, 16, 17, 16, 17, 1, 5, 9, 13, 2, 7][Math.floor(hash(x, y) * 14)];
    terrain.cliffTexture[point] = Number(Math.hypot(x, y) < 9);
    terrain.cliffVariation[point] = Math.floor(hash(y, x) * 3);
    const isOutside = Math.min(x, y) < MARGIN - HALF || Math.max(x, y) >= HALF - MARGIN;
    terrain.flags[point] = (isRamp(x, y) ? RAMP : 0) | (river < 2 ? WATER : 0) | (isOutside ? MAP_EDGE : 0);
  });
  return terrain;
}
