import { TILE } from '../formats/w3e.ts';
import { List } from '../math/list.ts';
import { hash } from '../math/random.ts';
import { lerp } from '../math/scalar.ts';
import {
  buildCliffModel,
  EDGE_CORNERS,
  EDGE_SLOTS,
  FIRST_INNER_SLOT,
  GRID,
  INNER_FLOATS,
  MASONRY,
  ROCK,
} from './cliff-model.ts';
import type { CliffModel } from './cliff-model.ts';
import { cliffVertices, resized, type CliffVertices } from './cliff-vertices.ts';
import { addCopings, CORNER_VERTEX, MASONRY_VERTEX, NO_COPING, PILLAR_VERTEX } from './copings.ts';
import { isStraight } from './edges.ts';
import { HALF_LAYER, isSlope, type Layout } from './layout.ts';
import { addQuad, chunksOf, indexByChunk, setNormal, type LevelledMesh, type TerrainMesh } from './mesh.ts';

export interface CliffMesh extends LevelledMesh, CliffVertices {}

/** How far a rock wall wanders along a tile edge, as a share of the tile. */
const WANDER = 0.1;
/** A triangle steeper than this, in rise over run, is wall. Ramps climb by a half. */
const WALL_SLOPE = 0.62;

/** Bits for the kinds of triangle that touch a vertex. */
const GROUND = 1;
const WALL = 2;

/** Places every cliff and ramp as one welded mesh. Tile corners take the ground's own vertices and normals. */
export class CliffBuilder {
  readonly #layout: Layout;
  readonly #ground: TerrainMesh;
  readonly #models = new Map<number, CliffModel>();
  readonly #coarse: List<Uint32Array>;
  /** The first `#count` vertices are placed. The rest is room, which costs nothing until it is written. */
  readonly #vertices: CliffVertices;
  #count = 0;
  readonly #touches: Uint8Array;
  /** For each vertex, what `addCopings` must know. */
  readonly #kinds: Uint8Array;
  #hasMasonry = false;
  /** For each tilepoint its vertex, and for each edge its first vertex; 0 is none, so they count from 1. */
  readonly #cornerVertices: Int32Array;
  readonly #edgeVertices: Int32Array;
  /** The tilepoints that have a vertex. */
  readonly #corners = new List<Uint32Array>(Uint32Array);
  /** For the tile at hand: the vertex in each slot, and how far the wall has wandered on each edge. */
  readonly #slots = new Int32Array(GRID * GRID);
  readonly #wander = new Float64Array(4);
  /** No tile has more than two triangles for each cell of its grid: 36 in the fine mesh, 9 in the coarse. */
  readonly #tileCount: number;

  constructor(layout: Layout, ground: TerrainMesh) {
    this.#layout = layout;
    this.#ground = ground;
    const { modelled, slopes } = countTiles(layout);
    const room = modelled * GRID * GRID + slopes * 4;
    this.#tileCount = modelled + slopes;
    this.#coarse = new List<Uint32Array>(Uint32Array, this.#tileCount * 6 * 9);
    this.#vertices = cliffVertices(room);
    this.#touches = new Uint8Array(room);
    this.#kinds = new Uint8Array(room);
    this.#cornerVertices = new Int32Array(layout.levels.length);
    this.#edgeVertices = new Int32Array(layout.levels.length * 2);
  }

  /** `isCovered` names tiles that the game's own models draw. */
  build(isCovered?: (tile: number) => boolean): CliffMesh {
    const coarseAt = new Map<number, number>();
    const { indices, runs } = indexByChunk(
      this.#layout.terrain,
      (left, right, j, list) => {
        coarseAt.set(list.length, this.#coarse.length);
        this.#addRow(left, right, j, list, isCovered);
      },
      this.#tileCount * 6 * 36,
    );
    this.#finishVertices();
    this.#corners.done().forEach((point) => this.#finishCorner(point));
    const chunks = chunksOf(this.#vertices.positions, indices, runs);
    const coarseChunks = chunks.map(({ start, count, bounds }) => {
      const [from, to] = [start, start + count].map((at) => coarseAt.get(at) ?? this.#coarse.length);
      return { start: from, count: to - from, bounds };
    });
    const coarse = { indices: this.#coarse.done(), chunks: coarseChunks };
    const kinds = this.#kinds.subarray(0, this.#count);
    const vertices = this.#hasMasonry
      ? addCopings(this.#vertices, kinds, indices, coarse.indices)
      : resized(this.#vertices, this.#count);
    return { ...vertices, indices, chunks, coarse };
  }

  /** After `build`: the x, y, z of the vertices inside an edge, in order; none if the edge is straight. */
  edgeProfile(i: number, j: number, northward: boolean): number[] {
    const first = this.#edgeVertices[this.#edgeKey(i, j, northward)] - 1;
    return first < 0 ? [] : [...this.#vertices.positions.subarray(first * 3, (first + EDGE_SLOTS) * 3)];
  }

  #edgeKey(i: number, j: number, northward: boolean): number {
    return 2 * (j * (this.#layout.terrain.width + 1) + i) + (northward ? 1 : 0);
  }

  #addRow(
    left: number,
    right: number,
    j: number,
    indices: List<Uint32Array>,
    isCovered?: (tile: number) => boolean,
  ): void {
    const { terrain, pieceAt } = this.#layout;
    for (let i = left, tile = j * terrain.width + i; i < right; i++, tile++) {
      if ((pieceAt[tile] < 0 && !isSlope(this.#layout, i, j)) || isCovered?.(tile)) continue;
      for (let corner = 0; corner < 4; corner++)
        this.#slots[corner] = this.#corner((j + (corner >> 1)) * (terrain.width + 1) + i + (corner & 1));
      if (pieceAt[tile] < 0) this.#addSlope(indices);
      else this.#addTile(i, j, indices);
    }
  }

  /** A slope is plain ground, but belongs here so that only this mesh's shader pays for its treads. */
  #addSlope(indices: List<Uint32Array>): void {
    const slots = this.#slots;
    for (let corner = 0; corner < 4; corner++) this.#vertices.trims[slots[corner] * 3 + 2] = 1;
    addQuad(indices, slots[0], slots[1], slots[2], slots[3]);
    addQuad(this.#coarse, slots[0], slots[1], slots[2], slots[3]);
  }

  #addTile(i: number, j: number, indices: List<Uint32Array>): void {
    const { terrain, levels, pieces, pieceAt } = this.#layout;
    const slots = this.#slots;
    const south = j * (terrain.width + 1) + i;
    const north = south + terrain.width + 1;
    const lowest = Math.min(levels[south], levels[south + 1], levels[north], levels[north + 1]);
    const city = this.#isCity(i, j);
    const straight = this.#addEdges(i, j);
    // Masonry has no roughness, so its variations are all alike.
    let key = city ? 0 : 1 + pieces[pieceAt[j * terrain.width + i]].variation;
    for (let corner = 0; corner < 4; corner++)
      key = key * 32 + levels[(corner & 2 ? north : south) + (corner & 1)] - lowest;
    key = key * 16 + straight;
    const model = this.#models.get(key) ?? this.#addModel(key);

    for (let slot = FIRST_INNER_SLOT; slot < slots.length; slot++) slots[slot] = this.#count++;
    // Roughness is taken back until no triangle folds over its neighbour.
    for (let halves = city ? 0 : 2; halves >= 0; halves--) {
      this.#placeInner(i, j, model.inner, lowest, straight, halves);
      if (halves > 0 && facesUp(this.#vertices.positions, model.triangles, slots)) break;
    }
    if (city) {
      this.#hasMasonry = true;
      for (let slot = 0; slot < slots.length; slot++) if (slots[slot] >= 0) this.#kinds[slots[slot]] = MASONRY_VERTEX;
    }
    shade(this.#vertices, this.#touches, model.triangles, slots);
    addTriangles(indices, model.triangles, slots);
    addTriangles(this.#coarse, model.coarse, slots);
  }

  /** From its lowest bits up, a key has the straight edges, the levels, and 0 for masonry or 1 + the rock's variation. */
  #addModel(key: number): CliffModel {
    const model = buildCliffModel({
      levels: [(key >> 19) & 31, (key >> 14) & 31, (key >> 9) & 31, (key >> 4) & 31],
      straight: [(key & 1) > 0, (key & 2) > 0, (key & 4) > 0, (key & 8) > 0],
      city: key >> 24 === 0,
      variation: (key >> 24) - 1,
    });
    this.#models.set(key, model);
    return model;
  }

  /** Fills the slots and the wander of a tile's edges, and gives a bit for each straight one. */
  #addEdges(left: number, bottom: number): number {
    let straight = 0;
    for (let edge = 0; edge < 4; edge++) {
      const i = left + (EDGE_CORNERS[edge][0] & 1);
      const j = bottom + (EDGE_CORNERS[edge][0] >> 1);
      const northward = edge >= 2;
      let first = -EDGE_SLOTS;
      this.#wander[edge] = 0;
      if (isStraight(this.#layout, i, j, northward)) straight |= 1 << edge;
      else {
        // Both tiles of an edge share its vertices. Where rock meets masonry, the rock gives way.
        const city = this.#isCity(i, j) || this.#isCity(northward ? i - 1 : i, northward ? j : j - 1);
        if (!city) this.#wander[edge] = chance(i, j, northward, 0) * WANDER;
        first = (this.#edgeVertices[this.#edgeKey(i, j, northward)] ||= this.#addEdge(i, j, edge, city) + 1) - 1;
      }
      for (let k = 0; k < EDGE_SLOTS; k++) this.#slots[4 + edge * EDGE_SLOTS + k] = first + k;
    }
    return straight;
  }

  #addEdge(i: number, j: number, edge: number, city: boolean): number {
    const { terrain, levels } = this.#layout;
    const { bump, offsetX, offsetY } = terrain;
    const { positions, walls } = this.#vertices;
    const { across, up, roughness } = city ? MASONRY : ROCK;
    const northward = edge >= 2;
    const from = j * (terrain.width + 1) + i;
    const to = from + (northward ? terrain.width + 1 : 1);
    for (let k = 1; k <= EDGE_SLOTS; k++) {
      const t = across[k] + this.#wander[edge] + chance(i, j, northward, k) * roughness * 0.7;
      const share = up[k] + (k > 1 && k < EDGE_SLOTS ? chance(i, j, northward, k + 8) * roughness * 1.6 : 0);
      const height = lerp(levels[from], levels[to], share) * HALF_LAYER;
      const vertex = this.#count++;
      positions[vertex * 3] = offsetX + (i + (northward ? 0 : t)) * TILE;
      positions[vertex * 3 + 1] = offsetY + (j + (northward ? t : 0)) * TILE;
      positions[vertex * 3 + 2] = height + lerp(bump[from], bump[to], t);
      walls[vertex * 2 + 1] = height;
    }
    return this.#count - EDGE_SLOTS;
  }

  /** Bends the model by the ground's bump, interpolated at each vertex. */
  #placeInner(i: number, j: number, inner: Float64Array, lowest: number, straight: number, halves: number): void {
    const { bump, width, offsetX, offsetY } = this.#layout.terrain;
    const { positions, walls } = this.#vertices;
    const wander = this.#wander;
    const south = j * (width + 1) + i;
    const north = south + width + 1;
    for (let at = 0, vertex = this.#slots[FIRST_INNER_SLOT]; at < inner.length; at += INNER_FLOATS, vertex++) {
      const u = inner[at] + along(wander[0], wander[1], inner[at + 1], straight) + inner[at + 3] * halves * 0.5;
      const v = inner[at + 1] + along(wander[2], wander[3], inner[at], straight >> 2) + inner[at + 4] * halves * 0.5;
      const height = (lowest + inner[at + 2]) * HALF_LAYER;
      positions[vertex * 3] = offsetX + (i + u) * TILE;
      positions[vertex * 3 + 1] = offsetY + (j + v) * TILE;
      positions[vertex * 3 + 2] =
        height + lerp(lerp(bump[south], bump[south + 1], u), lerp(bump[north], bump[north + 1], u), v);
      walls[vertex * 2 + 1] = height;
    }
  }

  #corner(point: number): number {
    if (this.#cornerVertices[point] === 0) {
      const { positions, walls } = this.#vertices;
      for (let axis = 0; axis < 3; axis++) positions[this.#count * 3 + axis] = this.#ground.positions[point * 3 + axis];
      walls[this.#count * 2 + 1] = this.#layout.levels[point] * HALF_LAYER;
      this.#cornerVertices[point] = ++this.#count;
      this.#corners.push(point);
    }
    return this.#cornerVertices[point] - 1;
  }

  #isCity(i: number, j: number): boolean {
    const { terrain, pieces, pieceAt, cliffTypes } = this.#layout;
    if (i < 0 || j < 0 || i >= terrain.width || j >= terrain.height) return false;
    const piece = pieceAt[j * terrain.width + i];
    return piece >= 0 && cliffTypes[pieces[piece].type].city;
  }

  #finishVertices(): void {
    const { normals, walls, trims } = this.#vertices;
    const touches = this.#touches;
    for (let vertex = 0; vertex < this.#count; vertex++) {
      setNormal(normals, vertex, normals[vertex * 3], normals[vertex * 3 + 1], normals[vertex * 3 + 2]);
      walls[vertex * 2] = touches[vertex] === WALL ? 1 : touches[vertex] === GROUND ? 0 : 0.6;
      trims[vertex * 3 + 1] = NO_COPING;
    }
  }

  #finishCorner(point: number): void {
    const { normals, walls } = this.#vertices;
    const vertex = this.#cornerVertices[point] - 1;
    for (let axis = 0; axis < 3; axis++) normals[vertex * 3 + axis] = this.#ground.normals[point * 3 + axis];
    walls[vertex * 2] = 0;
    if (this.#kinds[vertex]) this.#kinds[vertex] = isPillar(this.#layout, point) ? PILLAR_VERTEX : CORNER_VERTEX;
  }
}

/** How many tiles have a model, and how many are slopes. */
function countTiles(layout: Layout): { modelled: number; slopes: number } {
  const counts = { modelled: 0, slopes: 0 };
  const { width, height } = layout.terrain;
  for (let j = 0; j < height; j++) {
    for (let i = 0; i < width; i++) {
      if (layout.pieceAt[j * width + i] >= 0) counts.modelled++;
      else if (isSlope(layout, i, j)) counts.slopes++;
    }
  }
  return counts;
}

function addTriangles(indices: List<Uint32Array>, triangles: Uint8Array, slots: Int32Array): void {
  const start = indices.extend(triangles.length);
  const { values } = indices;
  for (let at = 0; at < triangles.length; at++) values[start + at] = slots[triangles[at]];
}

function facesUp(p: Float32Array, triangles: Uint8Array, slots: Int32Array): boolean {
  for (let at = 0; at < triangles.length; at += 3) {
    const a = slots[triangles[at]] * 3;
    const b = slots[triangles[at + 1]] * 3;
    const c = slots[triangles[at + 2]] * 3;
    if ((p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]) < 4) return false;
  }
  return true;
}

/** Adds each triangle's normal to those of its vertices. */
function shade(
  { positions, normals, walls }: CliffVertices,
  touches: Uint8Array,
  triangles: Uint8Array,
  slots: Int32Array,
): void {
  for (let at = 0; at < triangles.length; at += 3) {
    const a = slots[triangles[at]];
    const b = slots[triangles[at + 1]];
    const c = slots[triangles[at + 2]];
    const ux = positions[b * 3] - positions[a * 3];
    const uy = positions[b * 3 + 1] - positions[a * 3 + 1];
    const uz = positions[b * 3 + 2] - positions[a * 3 + 2];
    const vx = positions[c * 3] - positions[a * 3];
    const vy = positions[c * 3 + 1] - positions[a * 3 + 1];
    const vz = positions[c * 3 + 2] - positions[a * 3 + 2];
    const up = ux * vy - uy * vx;
    const uh = walls[b * 2 + 1] - walls[a * 2 + 1];
    const vh = walls[c * 2 + 1] - walls[a * 2 + 1];
    const east = uy * vh - uh * vy;
    const north = uh * vx - ux * vh;
    const isWall = east * east + north * north > WALL_SLOPE * up * (WALL_SLOPE * up);
    // Level faces weigh more, so that the ground stays evenly lit right up to the rim.
    const weight = isWall ? 1 : 4;
    const x = (uy * vz - uz * vy) * weight;
    const y = (uz * vx - ux * vz) * weight;
    const z = up * weight;
    const touch = isWall ? WALL : GROUND;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = corner === 0 ? a : corner === 1 ? b : c;
      normals[vertex * 3] += x;
      normals[vertex * 3 + 1] += y;
      normals[vertex * 3 + 2] += z;
      touches[vertex] |= touch;
    }
  }
}

/** A repeatable number from −1 to 1 for an edge. */
function chance(i: number, j: number, northward: boolean, salt: number): number {
  return 2 * hash(i, j, salt * 2 + (northward ? 1 : 0)) - 1;
}

/** Whether a tilepoint stands a cliff above its four neighbours. */
function isPillar({ terrain: { width }, levels }: Layout, point: number): boolean {
  const i = point % (width + 1);
  const below = levels[point] - 2;
  return (
    (i === 0 || levels[point - 1] <= below) &&
    (i === width || levels[point + 1] <= below) &&
    (point <= width || levels[point - width - 1] <= below) &&
    (point + width + 1 >= levels.length || levels[point + width + 1] <= below)
  );
}

/** Carries the wander of two opposite edges across the tile; it dies away quickly toward one whose bit is `straight`. */
function along(from: number, to: number, t: number, straight: number): number {
  return from * (1 - t) * (straight & 2 ? 1 - t : 1) + to * t * (straight & 1 ? t : 1);
}
