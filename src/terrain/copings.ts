import { resized, type CliffVertices } from './cliff-vertices.ts';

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

/** Kinds of masonry triangle. Any other is 0. */
const TOP = 1;
const SIDE = 2;

/**
 * Lays a coping along the upper edge of masonry. The `trims` of the triangles behind it come to say
 * how far along and how far inward of that edge they lie. A pillar, whose scrap of ground would look like a hole inside
 * the coping, is capped all over. There is one of `kinds` for each vertex in use.
 */
export function addCopings(
  vertices: CliffVertices,
  kinds: Uint8Array,
  fine: Uint32Array,
  coarse: Uint32Array,
): CliffVertices {
  const copings = new Copings(vertices, kinds);
  const facets = copings.facetsOf(fine);
  copings.traceTops(fine, facets);
  copings.traceBrink(fine, facets);
  copings.lay(fine, facets);
  copings.lay(coarse, copings.facetsOf(coarse));
  return copings.done();
}

class Copings {
  #vertices: CliffVertices;
  #count: number;
  readonly #kinds: Uint8Array;
  readonly #onTop: Uint8Array;
  /** For each vertex on the upper edge of a wall, the next and the previous one, with the drop on the left; else −1. */
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  /** For each vertex on the top of a pillar, the vertex in that top's middle; else −1. */
  readonly #pillars: Int32Array;
  /** For each original, the vertex that last stood for it, or −1. */
  readonly #latest: Int32Array;

  constructor(vertices: CliffVertices, kinds: Uint8Array) {
    this.#vertices = vertices;
    this.#count = kinds.length;
    this.#kinds = kinds;
    this.#onTop = new Uint8Array(kinds.length);
    this.#next = new Int32Array(kinds.length).fill(-1);
    this.#previous = this.#next.slice();
    this.#pillars = this.#next.slice();
    this.#latest = this.#next.slice();
  }

  /** The kind of each triangle. */
  facetsOf(indices: Uint32Array): Uint8Array {
    const p = this.#vertices.positions;
    const kinds = this.#kinds;
    const facets = new Uint8Array(indices.length / 3);
    for (let facet = 0, at = 0; facet < facets.length; facet++, at += 3) {
      if (!kinds[indices[at]] || !kinds[indices[at + 1]] || !kinds[indices[at + 2]]) continue;
      const a = indices[at] * 3;
      const b = indices[at + 1] * 3;
      const c = indices[at + 2] * 3;
      const x = cross(p, a, b, c, 1, 2);
      const y = cross(p, a, b, c, 2, 0);
      const z = cross(p, a, b, c, 0, 1);
      facets[facet] = z * z > MIN_TOP_RISE * MIN_TOP_RISE * (x * x + y * y + z * z) ? TOP : SIDE;
    }
    return facets;
  }

  traceTops(indices: Uint32Array, facets: Uint8Array): void {
    const kinds = this.#kinds;
    const onTop = this.#onTop;
    const pillars = this.#pillars;
    for (let facet = 0, at = 0; facet < facets.length; facet++, at += 3) {
      const a = indices[at];
      const b = indices[at + 1];
      const c = indices[at + 2];
      if (facets[facet] === TOP) onTop[a] = onTop[b] = onTop[c] = 1;
      const pillar = kinds[c] === PILLAR_VERTEX ? c : kinds[b] === PILLAR_VERTEX ? b : a;
      if (kinds[pillar] === PILLAR_VERTEX) pillars[a] = pillars[b] = pillars[c] = pillar;
    }
  }

  traceBrink(indices: Uint32Array, facets: Uint8Array): void {
    const p = this.#vertices.positions;
    const kinds = this.#kinds;
    const onTop = this.#onTop;
    for (let facet = 0, at = 0; facet < facets.length; facet++, at += 3) {
      if (facets[facet] !== SIDE) continue;
      const a = indices[at];
      const b = indices[at + 1];
      const c = indices[at + 2];
      // A steep triangle on a tile's corner is a sliver at the end of a ramp's wall.
      if (onTop[a] + onTop[b] + onTop[c] < 2 || Math.max(kinds[a], kinds[b], kinds[c]) > MASONRY_VERTEX) continue;
      const x = cross(p, a * 3, b * 3, c * 3, 1, 2);
      const y = cross(p, a * 3, b * 3, c * 3, 2, 0);
      for (let k = 0; k < 3; k++) {
        const from = indices[at + k];
        const to = indices[at + ((k + 1) % 3)];
        if (!onTop[from] || !onTop[to]) continue;
        const east = p[to * 3] - p[from * 3];
        const north = p[to * 3 + 1] - p[from * 3 + 1];
        // The wall must fall away squarely from the edge.
        if (east * y - north * x < 0.8 * Math.sqrt((east * east + north * north) * (x * x + y * y))) continue;
        this.#next[from] = to;
        this.#previous[to] = from;
      }
    }
  }

  lay(indices: Uint32Array, facets: Uint8Array): void {
    for (let facet = 0; facet < facets.length; facet++) if (facets[facet] === TOP) this.#layOn(indices, facet * 3);
  }

  done(): CliffVertices {
    return resized(this.#vertices, this.#count);
  }

  #layOn(indices: Uint32Array, first: number): void {
    const p = this.#vertices.positions;
    const pillars = this.#pillars;
    const pillar = Math.max(pillars[indices[first]], pillars[indices[first + 1]], pillars[indices[first + 2]]);
    const from = pillar < 0 ? this.#stretchOf(indices[first], indices[first + 1], indices[first + 2]) : pillar;
    if (from < 0) return;
    const to = this.#next[from];
    for (let at = first; at < first + 3; at++) {
      const vertex = indices[at];
      const x = p[vertex * 3] - p[from * 3];
      const y = p[vertex * 3 + 1] - p[from * 3 + 1];
      const least = this.#kinds[vertex] === CORNER_VERTEX ? CORNER_INWARD : 0;
      // A pillar has slabs of twice the size, square to its sides, and all short of the coping's inner edge.
      const along = pillar < 0 ? alongOf(p, from, to, vertex) : (x + y) / 2;
      const inward = pillar < 0 ? Math.max(inwardOf(p, from, to, vertex), least) : (x - y) * 0.47 - 2 * COPING_WIDTH;
      indices[at] = this.#vertexFor(vertex, along, inward);
    }
  }

  /** Of the stretches of brink at a triangle's corners, the one that it lies along, or else farthest behind; or −1. */
  #stretchOf(a: number, b: number, c: number): number {
    const p = this.#vertices.positions;
    let best = -1;
    let farthest = 0;
    for (let k = 0; k < 6; k++) {
      const vertex = k < 2 ? a : k < 4 ? b : c;
      const next = this.#next[vertex];
      if (next === a || next === b || next === c) return vertex;
      const from = k & 1 ? vertex : this.#previous[vertex];
      const to = from < 0 ? -1 : this.#next[from];
      if (to < 0) continue;
      const distance = inwardOf(p, from, to, a) + inwardOf(p, from, to, b) + inwardOf(p, from, to, c);
      if (distance <= farthest) continue;
      best = from;
      farthest = distance;
    }
    return best;
  }

  /** Gives a vertex its place on a coping, and copies one that needs a second place. */
  #vertexFor(original: number, along: number, inward: number): number {
    const latest = this.#latest[original];
    const { trims } = this.#vertices;
    if (latest >= 0 && Math.abs(trims[latest * 3] - along) + Math.abs(trims[latest * 3 + 1] - inward) < 2)
      return latest;
    // The tops behind the brink all have a coping, so none needs a vertex on the brink left as it is.
    const vertex = latest < 0 && this.#next[original] >= 0 ? original : this.#copy(original);
    this.#vertices.trims[vertex * 3] = along;
    this.#vertices.trims[vertex * 3 + 1] = inward;
    return (this.#latest[original] = vertex);
  }

  #copy(original: number): number {
    const copy = this.#count++;
    if (copy * 3 === this.#vertices.positions.length) this.#vertices = resized(this.#vertices, copy * 2);
    const { positions, normals, walls, trims } = this.#vertices;
    for (let k = 0; k < 3; k++) {
      positions[copy * 3 + k] = positions[original * 3 + k];
      normals[copy * 3 + k] = normals[original * 3 + k];
    }
    for (let k = 0; k < 2; k++) walls[copy * 2 + k] = walls[original * 2 + k];
    trims[copy * 3 + 2] = trims[original * 3 + 2];
    return copy;
  }
}

/** The part of a triangle's normal that is square to the axes u and v. */
function cross(p: Float32Array, a: number, b: number, c: number, u: number, v: number): number {
  return (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);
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
