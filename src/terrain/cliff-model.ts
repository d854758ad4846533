import { createRandom, seedOf } from '../math/random.ts';
import { clamp, lerp } from '../math/scalar.ts';

/** A model is a grid of this many vertices a side, crowded around the tile's middle, where the wall stands. */
export const GRID = 7;
const LAST = GRID - 1;

/** A wall's cross-section: where each grid line lies in the tile, and how far up the step it is. */
export interface Profile {
  across: readonly number[];
  up: readonly number[];
  /** The norm whose circles shape a corner: 1 cuts it straight, 2 rounds it. */
  cornerNorm: number;
  /** How far vertices stray, as a share of the tile. */
  roughness: number;
}

export const ROCK: Profile = {
  across: [0, 0.24, 0.36, 0.5, 0.64, 0.76, 1],
  up: [0, 0, 0.32, 0.5, 0.68, 1, 1],
  cornerNorm: 1.45,
  roughness: 0.05,
};
export const MASONRY: Profile = {
  across: [0, 0.4, 0.42, 0.5, 0.58, 0.6, 1],
  up: [0, 0, 0.14, 0.5, 0.86, 1, 1],
  cornerNorm: 1,
  roughness: 0,
};

/** Corners are numbered BL, BR, TL, TR; edges south, north, west, east, each running east or north. */
export const EDGE_CORNERS = [
  [0, 1],
  [2, 3],
  [0, 2],
  [1, 3],
] as const;

export interface ModelShape {
  /** Each corner's height in half layers above the lowest. */
  levels: readonly number[];
  /** Which edges are straight lines. */
  straight: readonly boolean[];
  city: boolean;
  variation: number;
}

/** Numbers for each inner vertex: u and v in the tile and the height in half layers, then how far the first two stray. */
export const INNER_FLOATS = 5;

/**
 * One tile of cliff. Triangles index slots: the 4 corners, then GRID − 2 for each edge, then `inner`. A straight edge
 * uses none of its slots, so that the model meets a ground tile corner to corner.
 */
export interface CliffModel {
  inner: Float64Array;
  triangles: Uint8Array;
  /** The same without the grid lines inside the wall, for a far view. */
  coarse: Uint8Array;
}

export const EDGE_SLOTS = GRID - 2;
export const FIRST_INNER_SLOT = 4 + 4 * EDGE_SLOTS;

type Place = [u: number, v: number, level: number];

/** Builds the model for any corner heights, so the game's 64 names, the ramp sides and taller steps are one case. */
export function buildCliffModel(shape: ModelShape): CliffModel {
  const { levels, straight } = shape;
  const profile = shape.city ? MASONRY : ROCK;
  const random = createRandom(seedOf(`${levels.join()} ${shape.variation}`));
  const odd = oddCorner(shape);
  const places: Place[] = [0, 1, 2, 3].map((corner) => [corner & 1, corner >> 1, levels[corner]]);
  for (let edge = 0; edge < 4; edge++) {
    for (let k = 1; k < LAST; k++) {
      const level = edgeLevel(shape, edge, (straight[edge] ? profile.across : profile.up)[k]);
      places.push(edge < 2 ? [profile.across[k], edge, level] : [edge - 2, profile.across[k], level]);
    }
  }

  const inner = new Float64Array(EDGE_SLOTS ** 2 * INNER_FLOATS);
  for (let j = 1, at = 0; j < LAST; j++) {
    for (let i = 1; i < LAST; i++) {
      const place = odd < 0 ? blendedPlace(shape, profile, i, j) : cornerPlace(shape, profile, odd, i, j);
      let room = 1;
      for (let corner = 0; corner < 4; corner++) room = Math.min(room, Math.abs(levels[corner] - place[2]));
      inner[at + 3] = random(-1, 1) * profile.roughness;
      inner[at + 4] = random(-1, 1) * profile.roughness;
      inner[at] = place[0];
      inner[at + 1] = place[1];
      inner[at + 2] = place[2] + random(-4.5 * room, 4.5 * room) * profile.roughness;
      at += INNER_FLOATS;
      places.push(place);
    }
  }

  const slots = new Uint8Array(GRID * GRID);
  for (let j = 0; j < GRID; j++) for (let i = 0; i < GRID; i++) slots[j * GRID + i] = slotAt(straight, odd, i, j);
  return {
    inner,
    triangles: trianglesOn([0, 1, 2, 3, 4, 5, LAST], slots, places),
    coarse: trianglesOn([0, 1, LAST - 1, LAST], slots, places),
  };
}

function slotAt(straight: readonly boolean[], odd: number, i: number, j: number): number {
  if (i % LAST !== 0 && j % LAST !== 0) return FIRST_INNER_SLOT + (j - 1) * EDGE_SLOTS + i - 1;
  const edge = j % LAST === 0 ? j / LAST : 2 + i / LAST;
  const k = edge < 2 ? i : j;
  if (k % LAST !== 0 && !straight[edge]) return 4 + edge * EDGE_SLOTS + k - 1;
  // Around a rounded corner, only the tile's opposite corner has the whole arc in sight.
  const ends = EDGE_CORNERS[edge];
  const split = ends[0] === 3 - odd ? LAST - 1 : ends[1] === 3 - odd ? 2 : LAST / 2;
  return ends[k < split ? 0 : 1];
}

function trianglesOn(lines: number[], slots: Uint8Array, places: Place[]): Uint8Array {
  const triangles: number[] = [];
  for (let j = 1; j < lines.length; j++) {
    const south = lines[j - 1] * GRID;
    const north = lines[j] * GRID;
    for (let i = 1; i < lines.length; i++) {
      const west = lines[i - 1];
      splitCell(
        slots[south + west],
        slots[south + lines[i]],
        slots[north + lines[i]],
        slots[north + west],
        places,
        triangles,
      );
    }
  }
  return new Uint8Array(triangles);
}

/** The corner that alone differs from the other three, or −1. */
function oddCorner({ levels, straight }: ModelShape): number {
  return [0, 1, 2, 3].findIndex((corner) =>
    EDGE_CORNERS.every(([from, to], edge) =>
      from === corner || to === corner ? !straight[edge] : levels[from] === levels[to],
    ),
  );
}

function edgeLevel({ levels }: ModelShape, edge: number, t: number): number {
  return lerp(levels[EDGE_CORNERS[edge][0]], levels[EDGE_CORNERS[edge][1]], t);
}

/** Grid lines that carry a ramp's masonry right up to the tile's edges. */
const ALONG_RAMP = [0, 0.03, 0.25, 0.5, 0.75, 0.97, 1];

/** Whether a masonry tile has a ramp's edge along an axis. */
const climbs = ({ levels, straight, city }: ModelShape, axis: number): boolean =>
  city &&
  ((straight[2 * axis] && levels[0] !== levels[1 + axis]) ||
    (straight[2 * axis + 1] && levels[2 - axis] !== levels[3]));

/** The same, with no cliff across from that edge. */
const runsUpRamp = (shape: ModelShape, axis: number): boolean =>
  shape.straight[2 * axis] && shape.straight[2 * axis + 1] && climbs(shape, axis);

/**
 * Where a grid line lies on an axis (0 east, 1 north), and how far a straight edge has climbed there. A straight edge
 * has no vertices, so a masonry wall that dies away toward one would end in slivers that point at its corners: the
 * wall either reaches the edge, or has died by the last line.
 */
function lineOf(shape: ModelShape, profile: Profile, axis: number, k: number): [number, number] {
  const { straight } = shape;
  const at = profile.across[k];
  if (!climbs(shape, axis)) return [at, at];
  if (runsUpRamp(shape, axis)) return [ALONG_RAMP[k], ALONG_RAMP[k]];
  const from = straight[2 - 2 * axis] ? profile.across[1] : 0;
  const to = straight[3 - 2 * axis] ? profile.across[LAST - 1] : 1;
  return [at, to - from < 0.5 ? at : (at - from) / (to - from)];
}

/** A Coons patch of the four edges, blended by the wall's profile. */
function blendedPlace(shape: ModelShape, profile: Profile, i: number, j: number): Place {
  const { levels, straight } = shape;
  const [u, eastward] = lineOf(shape, profile, 0, i);
  const [v, northward] = lineOf(shape, profile, 1, j);
  const s = straight[0] && straight[1] ? u : profile.up[i];
  const t = straight[2] && straight[3] ? v : profile.up[j];
  const south = edgeLevel(shape, 0, straight[0] ? eastward : profile.up[i]);
  const north = edgeLevel(shape, 1, straight[1] ? eastward : profile.up[i]);
  const west = edgeLevel(shape, 2, straight[2] ? northward : profile.up[j]);
  const east = edgeLevel(shape, 3, straight[3] ? northward : profile.up[j]);
  const corners = lerp(lerp(levels[0], levels[1], s), lerp(levels[2], levels[3], s), t);
  const level = lerp(south, north, t) + lerp(west, east, s) - corners;
  if (runsUpRamp(shape, 0) === runsUpRamp(shape, 1)) return [u, v, level];
  return runsUpRamp(shape, 0) ? [u, thinned(v, north - south), level] : [thinned(u, east - west), v, level];
}

/** A ramp's wall thins toward its upper edge as it sinks, and so stays steep to its end. */
function thinned(at: number, rise: number): number {
  return lerp(MASONRY.across[rise > 0 ? LAST - 1 : 1], at, clamp(Math.abs(rise), ALONG_RAMP[1], 1));
}

/** Bends the grid's square rings around the odd corner into arcs, so that a diagonal cliff is no staircase. */
function cornerPlace({ levels }: ModelShape, profile: Profile, corner: number, i: number, j: number): Place {
  const a = corner & 1 ? LAST - i : i;
  const b = corner & 2 ? LAST - j : j;
  const ring = Math.max(a, b);
  const angle = (Math.PI / 4) * (a >= b ? b / ring : 2 - a / ring);
  const x = Math.cos(angle);
  const y = Math.sin(angle);
  const reach = profile.across[ring] / (x ** profile.cornerNorm + y ** profile.cornerNorm) ** (1 / profile.cornerNorm);
  const level = lerp(levels[corner], levels[3 - corner], profile.up[ring]);
  return [corner & 1 ? 1 - x * reach : x * reach, corner & 2 ? 1 - y * reach : y * reach, level];
}

/** Cuts a grid cell along the diagonal that leaves no sliver and, given the choice, the one that climbs less. */
function splitCell(a: number, b: number, c: number, d: number, places: Place[], triangles: number[]): void {
  // On a straight edge, two corners of a cell can be one slot.
  if (a === b || b === c) return addTriangle(a, c, d, triangles);
  if (c === d || d === a) return addTriangle(a, b, c, triangles);
  const onFirst = Math.min(area(places[a], places[b], places[c]), area(places[a], places[c], places[d]));
  const onSecond = Math.min(area(places[b], places[c], places[d]), area(places[b], places[d], places[a]));
  const bothSound = Math.min(onFirst, onSecond) > 0.8 * Math.max(onFirst, onSecond);
  const climbsLess = Math.abs(places[a][2] - places[c][2]) <= Math.abs(places[b][2] - places[d][2]);
  if (bothSound ? climbsLess : onFirst > onSecond) triangles.push(a, b, c, a, c, d);
  else triangles.push(b, c, d, b, d, a);
}

function addTriangle(a: number, b: number, c: number, triangles: number[]): void {
  if (a !== b && b !== c && c !== a) triangles.push(a, b, c);
}

const area = (p: Place, q: Place, r: Place): number => (q[0] - p[0]) * (r[1] - p[1]) - (r[0] - p[0]) * (q[1] - p[1]);
