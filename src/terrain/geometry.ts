import { ReadError } from '../errors.ts';
import { TILE, type Terrain } from '../formats/w3e.ts';
import { CliffBuilder, type CliffMesh } from './cliffs.ts';
import { buildGround } from './ground.ts';
import { layOut, type Layout } from './layout.ts';
import type { LevelledMesh } from './mesh.ts';
import { buildRelief, type Relief } from './relief.ts';
import { buildRim, type RimMesh } from './rim.ts';
import { buildWater } from './water.ts';
import { settleWater, type WaterSheet } from './water-sheet.ts';

export interface TerrainGeometry {
  ground: LevelledMesh;
  cliffs: CliffMesh;
  relief: Relief;
  water: LevelledMesh;
  waterSheet: WaterSheet;
  rim: RimMesh;
  /** The least and greatest height of the surface, and the height of the rim's foot. */
  minZ: number;
  maxZ: number;
  floor: number;
}

/** Each costs about 64 triangles. This is more than every tile of a 480×480 map. */
export const MAX_CLIFF_TILES = 250_000;

/** The slab under a larger map is thicker. */
export const floorOf = ({ width, height }: Terrain, minZ: number): number =>
  minZ - TILE * (0.5 + 0.022 * Math.max(width, height));

export type Uncovered = Pick<TerrainGeometry, 'ground' | 'cliffs'>;

/** The ground and the cliffs without the tiles that are 1 in `covered`. */
export function buildUncovered(terrain: Terrain, covered: Uint8Array): Uncovered {
  const [layout, isCovered] = [layOut(terrain), (tile: number): boolean => covered[tile] === 1];
  const ground = buildGround(layout, isCovered);
  return { ground, cliffs: new CliffBuilder(layout, ground).build(isCovered) };
}

export function buildGeometry(layout: Layout): TerrainGeometry {
  const { terrain, pieces } = layout;
  if (pieces.length > MAX_CLIFF_TILES) {
    throw new ReadError(`it has ${pieces.length} cliff tiles, over the limit of ${MAX_CLIFF_TILES}`);
  }
  const ground = buildGround(layout);
  const builder = new CliffBuilder(layout, ground);
  const cliffs = builder.build();
  const chunks = [...ground.chunks, ...cliffs.chunks];
  const minZ = Math.min(...chunks.map(({ bounds }) => bounds[2]));
  const maxZ = Math.max(...chunks.map(({ bounds }) => bounds[5]));
  const floor = floorOf(terrain, minZ);
  const waterSheet = settleWater(layout);
  const rim = buildRim(layout, ground, builder, waterSheet, floor);
  const relief = buildRelief(layout, waterSheet);
  return { ground, cliffs, relief, water: buildWater(layout, waterSheet), waterSheet, rim, minZ, maxZ, floor };
}
