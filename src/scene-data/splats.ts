import { unlessDamaged } from '../errors.ts';
import { pathKey } from '../archive/archive.ts';
import { withoutExtension, type Stack } from '../archive/stack.ts';
import { TEXTURE_ENDINGS, tilesetPaths } from '../assets/paths.ts';
import { UBER_SPLATS, type UberSplat } from '../catalog/splats.ts';
import { readSlk, type Table } from '../formats/slk.ts';
import type { HeightGrid } from '../math/grid.ts';
import { clamp } from '../math/scalar.ts';
import type { Placement } from './placements.ts';

const BLENDS = ['blend', 'additive', 'modulate', 'modulate2x'] as const;
const MAX_SCALE = 2048;
/** Enough for about 2,000 town halls. */
const MAX_VERTICES = 500_000;
/** A cell that rises more than this for each unit across is a cliff's wall, down which a splat would be smeared. */
const MAX_SLOPE = 1.5;

export type SplatBlend = (typeof BLENDS)[number];

/** The splats that one draw does. */
export interface SplatPart {
  /** The texture's file, and its key. */
  path: string;
  texture: string;
  blend: SplatBlend;
  /** For each splat, the instance that it lies under and its range of indices. They follow one another. */
  splats: { instance: number; start: number; count: number }[];
}

/** The ground textures under all buildings, as one mesh that lies on the terrain. */
export interface Splats {
  positions: Float32Array;
  normals: Float32Array;
  /** From the picture's top left. Cells at a splat's edge reach beyond 0 and 1. */
  uvs: Float32Array;
  indices: Uint32Array;
  parts: SplatPart[];
}

type Mesh = Record<'positions' | 'normals' | 'uvs' | 'indices', number[]>;

function splatOf(id: string, table: Table | undefined): UberSplat | undefined {
  const row = table?.get(id);
  if (!row) return UBER_SPLATS.get(id);
  const texture = [row.get('dir'), row.get('file')].filter((part) => part && !/^[_-]$/.test(part)).join('\\');
  return { texture, scale: Number(row.get('scale')), blendMode: Number(row.get('blendmode')) };
}

/** Leaves out a splat whose texture is not at hand. Like the game, it neither turns nor scales one with its building. */
export function planSplats(placements: Placement[], surface: HeightGrid, stack: Stack, tileset: string): Splats {
  const byId = new Map<string, number[]>();
  placements.forEach(({ type: { isBuilding, uberSplat } }, instance) => {
    if (!isBuilding || !uberSplat) return;
    if (!byId.has(uberSplat)) byId.set(uberSplat, []);
    byId.get(uberSplat)!.push(instance);
  });
  // The catalog stands in for a broken table.
  const table = unlessDamaged(() => {
    const bytes = byId.size > 0 ? stack.read('Splats\\UberSplatData.slk') : undefined;
    return bytes && readSlk(bytes);
  });

  const draws = new Map<string, { part: SplatPart; users: [instances: number[], scale: number][] }>();
  for (const [id, instances] of byId) {
    const splat = splatOf(id, table);
    const found = splat && splat.scale > 0 && stack.findAny(tilesetPaths(splat.texture, tileset), TEXTURE_ENDINGS);
    if (!found) continue;
    const [texture, blend] = [pathKey(withoutExtension(found.path)), BLENDS[splat.blendMode] ?? 'blend'];
    const key = `${blend} ${texture}`;
    if (!draws.has(key)) draws.set(key, { part: { path: found.path, texture, blend, splats: [] }, users: [] });
    draws.get(key)!.users.push([instances, Math.min(splat.scale, MAX_SCALE)]);
  }

  const mesh: Mesh = { positions: [], normals: [], uvs: [], indices: [] };
  for (const { part, users } of draws.values()) {
    for (const [instances, scale] of users) {
      for (const instance of instances) {
        const start = mesh.indices.length;
        if (mesh.uvs.length < MAX_VERTICES * 2) drape(mesh, surface, placements[instance], scale);
        if (mesh.indices.length > start) part.splats.push({ instance, start, count: mesh.indices.length - start });
      }
    }
  }
  return {
    positions: new Float32Array(mesh.positions),
    normals: new Float32Array(mesh.normals),
    uvs: new Float32Array(mesh.uvs),
    indices: new Uint32Array(mesh.indices),
    parts: [...draws.values()].map(({ part }) => part).filter(({ splats }) => splats.length > 0),
  };
}

/** Adds the surface's own triangles under a square, so that the two lie in the same planes. */
function drape(mesh: Mesh, surface: HeightGrid, { x, y }: Placement, reach: number): void {
  const { columns, rows, left, bottom, step, z } = surface;
  const span = (middle: number, count: number): number[] =>
    [Math.floor((middle - reach) / step), Math.ceil((middle + reach) / step)].map((at) => clamp(at, 0, count - 1));
  const [[west, east], [south, north]] = [span(x - left, columns), span(y - bottom, rows)];
  const zAt = (i: number, j: number): number => z[clamp(j, 0, rows - 1) * columns + clamp(i, 0, columns - 1)];
  const riseOf = (before: number, here: number, after: number): number => {
    const rises = [here - before, after - here].filter((rise) => Math.abs(rise) <= MAX_SLOPE * step);
    return rises.reduce((sum, rise) => sum + rise / rises.length, 0);
  };
  const across = east - west + 1;
  for (let j = south; j <= north; j++) {
    for (let i = west; i <= east; i++) {
      const vertex = mesh.uvs.length / 2;
      const [atX, atY, atZ] = [left + i * step, bottom + j * step, zAt(i, j)];
      mesh.positions.push(atX, atY, atZ);
      mesh.uvs.push(0.5 + (atX - x) / (2 * reach), 0.5 - (atY - y) / (2 * reach));
      const normal = [-riseOf(zAt(i - 1, j), atZ, zAt(i + 1, j)), -riseOf(zAt(i, j - 1), atZ, zAt(i, j + 1)), step];
      const length = Math.hypot(...normal);
      mesh.normals.push(...normal.map((value) => value / length));
      if (i === east || j === north) continue;
      const corners = [atZ, zAt(i + 1, j), zAt(i, j + 1), zAt(i + 1, j + 1)];
      if (Math.max(...corners) - Math.min(...corners) > MAX_SLOPE * step) continue;
      mesh.indices.push(vertex, vertex + 1, vertex + across + 1, vertex, vertex + across + 1, vertex + across);
    }
  }
}
