import { TILE } from '../formats/w3e.ts';
import { List } from '../math/list.ts';
import { hash } from '../math/random.ts';
import { lerp } from '../math/scalar.ts';
import { buildCliffModel, EDGE_CORNERS, EDGE_SLOTS, FIRST_INNER_SLOT, GRID, MASONRY, ROCK } from './cliff-model.ts';
import type { CliffModel, ModelShape } from './cliff-model.ts';
import { addCopings, CORNER_VERTEX, MASONRY_VERTEX, NO_COPING, PILLAR_VERTEX } from './copings.ts';
import { isStraight } from './edges.ts';
import { HALF_LAYER, isSlope, type Layout } from './layout.ts';
import { addQuad, chunksOf, indexByChunk, setNormal, type LevelledMesh, type TerrainMesh } from './mesh.ts';

export interface CliffMesh extends LevelledMesh {
  /** For each vertex: how much of it is wall rather than ground (0 to 1), and its height without the bump. */
  walls: Float32Array;
  /** For each vertex: how far along and how far inward it lies on a coping, and 1 on a ramp's walkable part. */
  trims: Float32Array;
}

/** How far a rock wall wanders along a tile edge, as a share of the tile. */
const WANDER = 0.1;
/** A triangle steeper than this, in rise over run, is wall. Ramps climb by a half. */
const WALL_SLOPE = 0.62;

/** Places every cliff and ramp as one welded mesh. Tile corners take the ground's own vertices and normals. */
export class CliffBuilder {
  readonly #layout: Layout;
  readonly #ground: TerrainMesh;
  readonly #models = new Map<number, CliffModel>();
  readonly #positions = new List<Float32Array>(Float32Array);
  /** Each vertex's height without the bump. */
  readonly #heights = new List<Float32Array>(Float32Array);
  readonly #coarse = new List<Uint32Array>(Uint32Array);
  /** The vertex in each slot of the tile at hand. */
  readonly #slots = new Int32Array(GRID * GRID);
  readonly #cornerVertices = new Map<number, number>();
  /** The vertices of masonry. */
  readonly #masonry = new List<Uint32Array>(Uint32Array);
  readonly #rampVertices = new Set<number>();
  /** By edge: its first vertex, and how far its wall has wandered. */
  readonly #edges = new Map<number, { first: number; wander: number }>();

  constructor(layout: Layout, ground: TerrainMesh) {
    this.#layout = layout;
    this.#ground = ground;
  }

  /** `isCovered` names tiles that the game's own models draw. */
  build(isCovered?: (tile: number) => boolean): CliffMesh {
    const { terrain, pieceAt } = this.#layout;
    const coarseAt = new Map<number, number>();
    const { indices, runs } = indexByChunk(terrain, (i, j, list) => {
      const tile = j * terrain.width + i;
      if ((pieceAt[tile] < 0 && !isSlope(this.#layout, i, j)) || isCovered?.(tile)) return;
      coarseAt.set(list.length, this.#coarse.length);
      if (pieceAt[tile] < 0) this.#addSlope(i, j, list);
      else this.#addTile(i, j, list);
    });
    const positions = this.#positions.done();
    const chunks = chunksOf(positions, indices, runs);
    const coarseChunks = chunks.map(({ start, count, bounds }) => {
      const [from, to] = [start, start + count].map((at) => coarseAt.get(at) ?? this.#coarse.length);
      return { start: from, count: to - from, bounds };
    });
    const trims = new Float32Array(positions.length);
    for (let at = 1; at < trims.length; at += 3) trims[at] = NO_COPING;
    for (const vertex of this.#rampVertices) trims[vertex * 3 + 2] = 1;
    const coarse = { indices: this.#coarse.done(), chunks: coarseChunks };
    const mesh = { positions, indices, chunks, coarse, trims, ...this.#shade(positions, indices) };
    return this.#masonry.length > 0 ? addCopings(mesh, this.#vertexKinds()) : mesh;
  }

  /** After `build`: the x, y, z of the vertices inside an edge, in order; none if the edge is straight. */
  edgeProfile(i: number, j: number, northward: boolean): number[] {
    const first = this.#edges.get(this.#edgeKey(i, j, northward))?.first;
    return first === undefined ? [] : [...this.#positions.values.subarray(first * 3, (first + EDGE_SLOTS) * 3)];
  }

  #vertexKinds(): Uint8Array {
    const kinds = new Uint8Array(this.#heights.length);
    for (let at = 0; at < this.#masonry.length; at++) kinds[this.#masonry.values[at]] = MASONRY_VERTEX;
    for (const [point, vertex] of this.#cornerVertices) {
      if (kinds[vertex]) kinds[vertex] = isPillar(this.#layout, point) ? PILLAR_VERTEX : CORNER_VERTEX;
    }
    return kinds;
  }

  #edgeKey(i: number, j: number, northward: boolean): number {
    return 2 * (j * (this.#layout.terrain.width + 1) + i) + Number(northward);
  }

  /** A slope is plain ground, but belongs here so that only this mesh's shader pays for its treads. */
  #addSlope(i: number, j: number, indices: List<Uint32Array>): void {
    const stride = this.#layout.terrain.width + 1;
    const [bl, br, tl, tr] = [0, 1, stride, stride + 1].map((step) => this.#corner(j * stride + i + step));
    for (const vertex of [bl, br, tl, tr]) this.#rampVertices.add(vertex);
    for (const list of [indices, this.#coarse]) addQuad(list, bl, br, tl, tr);
  }

  #addTile(i: number, j: number, indices: List<Uint32Array>): void {
    const { terrain, levels, pieces, pieceAt } = this.#layout;
    const piece = pieces[pieceAt[j * terrain.width + i]];
    const south = j * (terrain.width + 1) + i;
    const points = [south, south + 1, south + terrain.width + 1, south + terrain.width + 2];
    const lowest = Math.min(...points.map((point) => levels[point]));
    const edges = EDGE_CORNERS.map(([from], edge) => [i + (from & 1), j + (from >> 1), edge >= 2] as const);
    const shape: ModelShape = {
      levels: points.map((point) => levels[point] - lowest),
      straight: edges.map((edge) => isStraight(this.#layout, ...edge)),
      city: this.#isCity(i, j),
      variation: piece.variation,
    };
    const key =
      [shape.variation, ...shape.levels].reduce((sum, level) => sum * 64 + level) * 32 +
      [shape.city, ...shape.straight].reduce((bits, isSet) => bits * 2 + Number(isSet), 0);
    const model = this.#models.get(key) ?? buildCliffModel(shape);
    this.#models.set(key, model);

    const vertices = this.#slots;
    for (let corner = 0; corner < 4; corner++) vertices[corner] = this.#corner(points[corner]);
    const wander = edges.map((edge, index) => {
      const placed = shape.straight[index] ? undefined : this.#edge(...edge);
      for (let k = 0; k < EDGE_SLOTS; k++) vertices[4 + index * EDGE_SLOTS + k] = placed ? placed.first + k : -1;
      return placed?.wander ?? 0;
    });
    const firstInner = this.#heights.length;
    for (let k = 0; k < model.inner.length; k++) vertices[FIRST_INNER_SLOT + k] = firstInner + k;

    // Roughness is taken back until no triangle folds over its neighbour.
    for (const roughness of [1, 0.5, 0]) {
      this.#heights.length = firstInner;
      this.#positions.length = firstInner * 3;
      for (const { u, v, level, stray } of model.inner) {
        const east = u + along(wander[0], wander[1], v, shape.straight[0], shape.straight[1]) + stray[0] * roughness;
        const north = v + along(wander[2], wander[3], u, shape.straight[2], shape.straight[3]) + stray[1] * roughness;
        this.#addVertex(i, j, east, north, lowest + level + stray[2]);
      }
      if (this.#facesUp(model.triangles, vertices)) break;
    }
    if (shape.city) for (const vertex of vertices) if (vertex >= 0) this.#masonry.push(vertex);
    for (const slot of model.triangles) indices.push(vertices[slot]);
    for (const slot of model.coarse) this.#coarse.push(vertices[slot]);
  }

  #facesUp(triangles: number[], vertices: Int32Array): boolean {
    const p = this.#positions.values;
    for (let at = 0; at < triangles.length; at += 3) {
      const a = vertices[triangles[at]] * 3;
      const b = vertices[triangles[at + 1]] * 3;
      const c = vertices[triangles[at + 2]] * 3;
      if ((p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]) < 4) return false;
    }
    return true;
  }

  /** Bends the model by the ground's bump, interpolated at the vertex. */
  #addVertex(i: number, j: number, u: number, v: number, level: number): void {
    const { bump, width, offsetX, offsetY } = this.#layout.terrain;
    const south = j * (width + 1) + i;
    // On the map's last row or column there is no point beyond.
    const east = u === 0 ? 0 : 1;
    const north = v === 0 ? 0 : width + 1;
    const bend = lerp(
      lerp(bump[south], bump[south + east], u),
      lerp(bump[south + north], bump[south + north + east], u),
      v,
    );
    this.#positions.push(offsetX + (i + u) * TILE);
    this.#positions.push(offsetY + (j + v) * TILE);
    this.#positions.push(level * HALF_LAYER + bend);
    this.#heights.push(level * HALF_LAYER);
  }

  #corner(point: number): number {
    let vertex = this.#cornerVertices.get(point);
    if (vertex === undefined) {
      vertex = this.#heights.length;
      this.#heights.push(this.#layout.levels[point] * HALF_LAYER);
      for (let axis = 0; axis < 3; axis++) this.#positions.push(this.#ground.positions[point * 3 + axis]);
      this.#cornerVertices.set(point, vertex);
    }
    return vertex;
  }

  #isCity(i: number, j: number): boolean {
    const { terrain, pieces, pieceAt, cliffTypes } = this.#layout;
    const piece = i >= 0 && i < terrain.width ? pieces[pieceAt[j * terrain.width + i]] : undefined;
    return piece !== undefined && cliffTypes[piece.type].city;
  }

  /** Both tiles of an edge share its vertices. Where rock meets masonry, the rock gives way. */
  #edge(i: number, j: number, northward: boolean): { first: number; wander: number } {
    const key = this.#edgeKey(i, j, northward);
    const known = this.#edges.get(key);
    if (known) return known;
    const { terrain, levels } = this.#layout;
    const city = this.#isCity(i, j) || (northward ? this.#isCity(i - 1, j) : this.#isCity(i, j - 1));
    const profile = city ? MASONRY : ROCK;
    const from = levels[key >> 1];
    const to = levels[(key >> 1) + (northward ? terrain.width + 1 : 1)];
    const chance = (salt: number): number => 2 * hash(i, j, salt * 2 + Number(northward)) - 1;
    const edge = { first: this.#heights.length, wander: city ? 0 : chance(0) * WANDER };
    for (let k = 1; k <= EDGE_SLOTS; k++) {
      const t = profile.across[k] + edge.wander + chance(k) * profile.roughness * 0.7;
      const up = profile.up[k] + (k > 1 && k < EDGE_SLOTS ? chance(k + 8) * profile.roughness * 1.6 : 0);
      this.#addVertex(i, j, northward ? 0 : t, northward ? t : 0, lerp(from, to, up));
    }
    this.#edges.set(key, edge);
    return edge;
  }

  #shade(positions: Float32Array, indices: Uint32Array): Pick<CliffMesh, 'normals' | 'walls'> {
    const heights = this.#heights.done();
    const normals = new Float32Array(positions.length);
    const walls = new Float32Array(heights.length * 2);
    const touches = new Uint8Array(heights.length);
    const [GROUND, WALL] = [1, 2];
    for (let at = 0; at < indices.length; at += 3) {
      const a = indices[at];
      const b = indices[at + 1];
      const c = indices[at + 2];
      const ux = positions[b * 3] - positions[a * 3];
      const uy = positions[b * 3 + 1] - positions[a * 3 + 1];
      const uz = positions[b * 3 + 2] - positions[a * 3 + 2];
      const vx = positions[c * 3] - positions[a * 3];
      const vy = positions[c * 3 + 1] - positions[a * 3 + 1];
      const vz = positions[c * 3 + 2] - positions[a * 3 + 2];
      const up = ux * vy - uy * vx;
      const uh = heights[b] - heights[a];
      const vh = heights[c] - heights[a];
      const isWall = (uy * vh - uh * vy) ** 2 + (uh * vx - ux * vh) ** 2 > (WALL_SLOPE * up) ** 2;
      // Level faces weigh more, so that the ground stays evenly lit right up to the rim.
      const weight = isWall ? 1 : 4;
      for (let corner = 0; corner < 3; corner++) {
        const vertex = indices[at + corner];
        normals[vertex * 3] += (uy * vz - uz * vy) * weight;
        normals[vertex * 3 + 1] += (uz * vx - ux * vz) * weight;
        normals[vertex * 3 + 2] += up * weight;
        touches[vertex] |= isWall ? WALL : GROUND;
      }
    }
    heights.forEach((height, vertex) => {
      setNormal(normals, vertex, normals[vertex * 3], normals[vertex * 3 + 1], normals[vertex * 3 + 2]);
      walls[vertex * 2] = touches[vertex] === WALL ? 1 : touches[vertex] === GROUND ? 0 : 0.6;
      walls[vertex * 2 + 1] = height;
    });
    for (const [point, vertex] of this.#cornerVertices) {
      normals.set(this.#ground.normals.subarray(point * 3, point * 3 + 3), vertex * 3);
      walls[vertex * 2] = 0;
    }
    return { normals, walls };
  }
}

/** Whether a tilepoint stands a cliff above its four neighbours. */
function isPillar({ terrain: { width }, levels }: Layout, point: number): boolean {
  const i = point % (width + 1);
  const neighbours = [i > 0 ? point - 1 : -1, i < width ? point + 1 : -1, point - width - 1, point + width + 1];
  return neighbours.every((next) => next < 0 || next >= levels.length || levels[next] <= levels[point] - 2);
}

/** Carries the wander of two opposite edges across the tile; it dies away quickly toward a straight one. */
function along(from: number, to: number, t: number, fromIsStraight: boolean, toIsStraight: boolean): number {
  return from * (1 - t) * (toIsStraight ? 1 - t : 1) + to * t * (fromIsStraight ? t : 1);
}
