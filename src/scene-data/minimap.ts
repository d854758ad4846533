import { SUN } from '../art/atmosphere.ts';
import { groundTile, paintedColour } from '../art/ground/tiles.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import { createPicture, type Picture } from '../formats/image/picture.ts';
import { TILE, type Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import { scaled } from '../math/colour.ts';
import { clamp, smoothstep } from '../math/scalar.ts';
import type { TerrainShape } from './terrain-scene.ts';
import { DEPTH_BIAS, DEPTH_SPAN } from './water.ts';

const SIDE = 256;
/** Where colours start in the palette, after the water's. */
const FOLIAGE = 3;
const GROUND = 6;

interface Plan {
  terrain: Terrain;
  scene: TerrainShape;
  /** Pixels a tile. */
  zoom: number;
  palette: Float64Array;
  wooded: Uint8Array;
  picture: Picture;
}

/** A small plan of the whole terrain. The map's own minimap will not do: makers often replace it with artwork. */
export function drawMinimap(map: Pick<MapData, 'doodads' | 'types'>, terrain: Terrain, scene: TerrainShape): Picture {
  const { paint, water } = scene;
  const zoom = SIDE / Math.max(terrain.width, terrain.height);
  const picture = createPicture(Math.ceil(terrain.width * zoom), Math.ceil(terrain.height * zoom), false);
  const [r, g, b] = water.colours[1];
  const palette = Float64Array.from([
    ...scaled([r, g, b], 255),
    ...scaled(scene.atmosphere.foliage, 0.5),
    ...paint.ids.flatMap((id) => paintedColour(groundTile(id, terrain.tileset).colour)),
  ]);

  const wooded = woodsOf(map, terrain, zoom, picture);
  const plan = { terrain, scene, zoom, palette, wooded, picture };
  for (let y = 0; y < picture.height; y++) drawRow(plan, y);
  return picture;
}

/** For each pixel, 1 under a tree. */
function woodsOf(
  { doodads, types }: Pick<MapData, 'doodads' | 'types'>,
  terrain: Terrain,
  zoom: number,
  { width, height }: Picture,
): Uint8Array {
  const wooded = new Uint8Array(width * height);
  const reach = Math.round(zoom / 4);
  const isTree = doodads.ids.map((id) => types.doodads[id].isTree);
  for (let i = 0; i < doodads.count; i++) {
    if (!isTree[doodads.type[i]]) continue;
    const x = Math.floor(((doodads.position[i * 3] - terrain.offsetX) / TILE) * zoom);
    const y = Math.floor(((doodads.position[i * 3 + 1] - terrain.offsetY) / TILE) * zoom);
    if (x < reach || x >= width) continue;
    for (let row = Math.max(0, y - reach); row <= y; row++)
      wooded.fill(1, row * width + x - reach, row * width + x + 1);
  }
  return wooded;
}

function drawRow({ terrain, scene, zoom, palette, wooded, picture }: Plan, y: number): void {
  const { columns, rows, step, z } = scene.surface;
  const { width, height, pixels } = picture;
  const {
    light,
    paint: { points },
    water: { depths },
  } = scene;
  const row = clamp(Math.round(((y + 0.5) / zoom) * CELLS_A_TILE), 1, rows - 2);
  const firstPoint = Math.round(row / CELLS_A_TILE) * (terrain.width + 1);
  for (let x = 0, out = (height - 1 - y) * width * 4; x < width; x++) {
    const nearest = (((x + 0.5) / zoom) * CELLS_A_TILE + 0.5) | 0;
    const column = nearest < 1 ? 1 : nearest < columns - 2 ? nearest : columns - 2;
    const at = row * columns + column;
    const east = (z[at + 1] - z[at - 1]) / (2 * step);
    const north = (z[at + columns] - z[at - columns]) / (2 * step);
    const facing = SUN[2] - east * SUN[0] - north * SUN[1];
    const lit = 0.55 + (facing > 0 ? (0.65 * facing) / (east * east + north * north + 1) : 0);
    const colour = wooded[y * width + x]
      ? FOLIAGE
      : GROUND + 3 * points[firstPoint + ((column / CELLS_A_TILE + 0.5) | 0)];
    const depth = (depths[at * 2] * DEPTH_SPAN) / 255 - DEPTH_BIAS;
    const wet = depth > 0 ? 0.92 * smoothstep(-10, 60, depth) : 0;
    const dim = light[at * 4 + 3] ? 1 : 0.5;
    for (let channel = 0; channel < 3; channel++) {
      const ground = palette[colour + channel] * lit;
      const shown = (ground + (palette[channel] - ground) * wet) * dim;
      pixels[out++] = shown < 255 ? shown : 255;
    }
    pixels[out++] = 255;
  }
}
