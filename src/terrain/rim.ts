import { List } from '../math/list.ts';
import { lerp } from '../math/scalar.ts';
import type { CliffBuilder } from './cliffs.ts';
import type { Layout } from './layout.ts';
import { addQuad, chunksOf, type TerrainMesh } from './mesh.ts';
import type { WaterSheet } from './water-sheet.ts';

export interface RimMesh extends TerrainMesh {
  /** For each vertex: how far it lies below the surface, and 1 for water or 0 for earth. */
  depths: Float32Array;
}

/** The cut face around the map, from its surface down to `floor`, with the water's side where it reaches the edge. */
export function buildRim(
  layout: Layout,
  ground: TerrainMesh,
  cliffs: CliffBuilder,
  water: WaterSheet,
  floor: number,
): RimMesh {
  const { terrain } = layout;
  const { width, height } = terrain;
  const positions: number[] = [];
  const normals: number[] = [];
  const depths: number[] = [];
  const list = new List<Uint32Array>(Uint32Array);

  /** The wall along the tile edge that runs east or north from point (i, j). */
  function addEdge(i: number, j: number, northward: boolean): void {
    const outward = (northward ? i : j) === 0 ? -1 : 1;
    const from = j * (width + 1) + i;
    const to = from + (northward ? width + 1 : 1);
    const p = ground.positions;
    const line = cliffs.edgeProfile(i, j, northward);
    line.unshift(p[from * 3], p[from * 3 + 1], p[from * 3 + 2]);
    line.push(p[to * 3], p[to * 3 + 1], p[to * 3 + 2]);
    const axis = Number(northward);
    const isWet = water.tiles[Math.min(j, height - 1) * width + Math.min(i, width - 1)];

    for (let isWater = 0; isWater <= isWet; isWater++) {
      for (let at = 0; at < line.length; at += 3) {
        const z = line[at + 2];
        const t = (line[at + axis] - line[axis]) / (line[line.length - 3 + axis] - line[axis]);
        const low = isWater ? z : floor;
        const high = isWater ? Math.max(z, lerp(water.z[from], water.z[to], t)) : z;
        const vertex = positions.length / 3;
        positions.push(line[at], line[at + 1], low, line[at], line[at + 1], high);
        for (let k = 0; k < 2; k++) normals.push(northward ? outward : 0, northward ? 0 : outward, 0);
        depths.push(high - low, isWater, 0, isWater);
        if (at === 0 || (high === low && depths[vertex * 2 - 4] === 0)) continue;
        if (outward > 0 === northward) addQuad(list, vertex - 2, vertex, vertex - 1, vertex + 1);
        else addQuad(list, vertex, vertex - 2, vertex + 1, vertex - 1);
      }
    }
  }

  for (let i = 0; i < width; i++) for (const j of [0, height]) addEdge(i, j, false);
  for (let j = 0; j < height; j++) for (const i of [0, width]) addEdge(i, j, true);
  const mesh = { positions: new Float32Array(positions), indices: list.done() };
  const chunks = chunksOf(mesh.positions, mesh.indices, [[0, list.length]]);
  return { ...mesh, normals: new Float32Array(normals), depths: new Float32Array(depths), chunks };
}
