import { List } from '../math/list.ts';
import type { CliffMesh } from './cliffs.ts';

/** In map units, measured along the nearer axis, so that straight and diagonal runs meet at a tile's edge. */
export const COPING_WIDTH = 24;
/** The `inward` of a vertex that belongs to no coping. */
export const NO_COPING = 1000;
/** Masonry whose normal rises more than this is a top rather than a wall. */
export const MIN_TOP_RISE = 0.64;

/** What `addCopings` is told of each vertex. */
export const MASONRY_VERTEX = 1;
export const CORNER_VERTEX = 2;
export const PILLAR_VERTEX = 3;

/** No tile's corner lies nearer to a wall. Holding to that keeps a coping from running on past its wall's end. */
const CORNER_INWARD = 51;

/** For each vertex on the upper edge of a wall, the next and the previous one, with the drop on the left; else −1. */
interface Brink {
  next: Int32Array;
  previous: Int32Array;
}

/** Visits each masonry triangle with its first index, whether it is a top, and its normal's x and y. */
function eachFacet(
  p: Float32Array,
  indices: Uint32Array,
  kinds: Uint8Array,
  visit: (first: number, isTop: boolean, x: number, y: number) => void,
): void {
  for (let at = 0; at < indices.length; at += 3) {
    if (!kinds[indices[at]] || !kinds[indices[at + 1]] || !kinds[indices[at + 2]]) continue;
    const a = indices[at] * 3;
    const b = indices[at + 1] * 3;
    const c = indices[at + 2] * 3;
    const x = (p[b + 1] - p[a + 1]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1]);
    const y = (p[b + 2] - p[a + 2]) * (p[c] - p[a]) - (p[b] - p[a]) * (p[c + 2] - p[a + 2]);
    const z = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
    visit(at, z * z > MIN_TOP_RISE ** 2 * (x * x + y * y + z * z), x, y);
  }
}

function traceBrink({ positions: p, indices }: CliffMesh, kinds: Uint8Array): Brink {
  const onTop = new Uint8Array(kinds.length);
  const next = new Int32Array(kinds.length).fill(-1);
  const previous = next.slice();
  eachFacet(p, indices, kinds, (first, isTop) => {
    if (isTop) for (let k = 0; k < 3; k++) onTop[indices[first + k]] = 1;
  });
  eachFacet(p, indices, kinds, (first, isTop, x, y) => {
    // A steep triangle on a tile's corner is a sliver at the end of a ramp's wall.
    if (isTop || Math.max(kinds[indices[first]], kinds[indices[first + 1]], kinds[indices[first + 2]]) > MASONRY_VERTEX)
      return;
    for (let k = 0; k < 3; k++) {
      const from = indices[first + k];
      const to = indices[first + ((k + 1) % 3)];
      if (!onTop[from] || !onTop[to]) continue;
      const east = p[to * 3] - p[from * 3];
      const north = p[to * 3 + 1] - p[from * 3 + 1];
      // The wall must fall away squarely from the edge.
      if (east * y - north * x < 0.8 * Math.sqrt((east * east + north * north) * (x * x + y * y))) continue;
      next[from] = to;
      previous[to] = from;
    }
  });
  return { next, previous };
}

/** For each vertex on the top of a pillar, the vertex in that top's middle; else −1. */
function traceCaps({ indices }: CliffMesh, kinds: Uint8Array): Int32Array {
  const pillars = new Int32Array(kinds.length).fill(-1);
  for (let at = 0; at < indices.length; at++) {
    const pillar = indices[at];
    if (kinds[pillar] === PILLAR_VERTEX) for (let k = 0; k < 3; k++) pillars[indices[at - (at % 3) + k]] = pillar;
  }
  return pillars;
}

/** Of the stretches of brink at a triangle's corners, the one that it lies along, or else farthest behind; or −1. */
function stretchOf(p: Float32Array, { next, previous }: Brink, corners: number[]): number {
  let [best, farthest] = [-1, 0];
  for (const vertex of corners) {
    if (corners.includes(next[vertex])) return vertex;
    for (const from of [previous[vertex], vertex]) {
      if (from < 0 || next[from] < 0) continue;
      const distance =
        inwardOf(p, from, next[from], corners[0]) +
        inwardOf(p, from, next[from], corners[1]) +
        inwardOf(p, from, next[from], corners[2]);
      if (distance > farthest) [best, farthest] = [from, distance];
    }
  }
  return best;
}

function inwardOf(p: Float32Array, from: number, to: number, vertex: number): number {
  const east = p[to * 3] - p[from * 3];
  const north = p[to * 3 + 1] - p[from * 3 + 1];
  const behind = (p[vertex * 3] - p[from * 3]) * north - (p[vertex * 3 + 1] - p[from * 3 + 1]) * east;
  return behind / Math.max(Math.abs(east), Math.abs(north));
}

function alongOf(p: Float32Array, from: number, to: number, vertex: number): number {
  const east = p[to * 3] - p[from * 3];
  const north = p[to * 3 + 1] - p[from * 3 + 1];
  return (p[vertex * 3] * east + p[vertex * 3 + 1] * north) / Math.sqrt(east * east + north * north);
}

/**
 * Lays a coping along the upper edge of masonry. The `trims` of the triangles behind it come to say
 * how far along and how far inward of that edge they lie. A pillar, whose scrap of ground would look like a hole inside
 * the coping, is capped all over.
 */
export function addCopings(mesh: CliffMesh, kinds: Uint8Array): CliffMesh {
  const { positions: p } = mesh;
  const brink = traceBrink(mesh, kinds);
  const pillars = traceCaps(mesh, kinds);
  const corners = [0, 0, 0];
  const places = new CopingPlaces(mesh);
  for (const indices of [mesh.indices, mesh.coarse.indices]) {
    eachFacet(p, indices, kinds, (first, isTop) => {
      if (!isTop) return;
      for (let k = 0; k < 3; k++) corners[k] = indices[first + k];
      const pillar = Math.max(pillars[corners[0]], pillars[corners[1]], pillars[corners[2]]);
      const from = pillar < 0 ? stretchOf(p, brink, corners) : pillar;
      if (from < 0) return;
      const to = brink.next[from];
      for (let k = 0; k < 3; k++) {
        const vertex = corners[k];
        // The tops behind the brink all have a coping, so none needs such a vertex left as it is.
        const isFree = brink.next[vertex] >= 0;
        if (pillar < 0) {
          const inward = Math.max(inwardOf(p, from, to, vertex), kinds[vertex] === CORNER_VERTEX ? CORNER_INWARD : 0);
          indices[first + k] = places.vertexFor(vertex, alongOf(p, from, to, vertex), inward, isFree);
        } else {
          // Slabs of twice the size, square to the pillar's sides, and all short of the coping's inner edge.
          const [x, y] = [p[vertex * 3] - p[pillar * 3], p[vertex * 3 + 1] - p[pillar * 3 + 1]];
          indices[first + k] = places.vertexFor(vertex, (x + y) / 2, (x - y) * 0.47 - 2 * COPING_WIDTH, isFree);
        }
      }
    });
  }
  return places.done();
}

/** Gives vertices their place on a coping, and copies one that needs a second place. */
class CopingPlaces {
  readonly #mesh: CliffMesh;
  readonly #trims = new List<Float32Array>(Float32Array);
  /** For each copy, its original. */
  readonly #originals = new List<Uint32Array>(Uint32Array);
  /** For each original, the vertex that last stood for it, or −1. */
  readonly #latest: Int32Array;

  constructor(mesh: CliffMesh) {
    this.#mesh = mesh;
    this.#latest = new Int32Array(mesh.trims.length / 3).fill(-1);
    this.#trims.values = mesh.trims;
    this.#trims.length = mesh.trims.length;
  }

  /** `isFree` lets the original itself take its first place. */
  vertexFor(original: number, along: number, inward: number, isFree: boolean): number {
    const trims = this.#trims;
    const latest = this.#latest[original];
    if (latest < 0 && isFree) {
      trims.values[original * 3] = along;
      trims.values[original * 3 + 1] = inward;
      return (this.#latest[original] = original);
    }
    const { values } = trims;
    if (latest >= 0 && Math.abs(values[latest * 3] - along) + Math.abs(values[latest * 3 + 1] - inward) < 2)
      return latest;
    this.#latest[original] = trims.length / 3;
    this.#originals.push(original);
    for (const value of [along, inward, values[original * 3 + 2]]) trims.push(value);
    return this.#latest[original];
  }

  done(): CliffMesh {
    const originals = this.#originals.done();
    const extended = (values: Float32Array, size: number): Float32Array => {
      const all = new Float32Array(values.length + originals.length * size);
      all.set(values);
      originals.forEach((original, copy) => {
        for (let k = 0; k < size; k++) all[values.length + copy * size + k] = values[original * size + k];
      });
      return all;
    };
    const { positions, normals, walls } = this.#mesh;
    return {
      ...this.#mesh,
      positions: extended(positions, 3),
      normals: extended(normals, 3),
      walls: extended(walls, 2),
      trims: this.#trims.done(),
    };
  }
}
