import { SUN } from '../art/atmosphere.ts';
import { groundTile, paintedColour } from '../art/ground/tiles.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import { createPicture, type Picture } from '../formats/image/picture.ts';
import { TILE, type Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import { mixed, scaled, type Colour } from '../math/colour.ts';
import { clamp, smoothstep } from '../math/scalar.ts';
import type { TerrainShape } from './terrain-scene.ts';
import { DEPTH_BIAS, DEPTH_SPAN } from './water.ts';

const SIDE = 256;

/** A small plan of the whole terrain. The map's own minimap will not do: makers often replace it with artwork. */
export function drawMinimap(
  { doodads, types }: Pick<MapData, 'doodads' | 'types'>,
  terrain: Terrain,
  scene: TerrainShape,
): Picture {
  const { surface, paint, light, water } = scene;
  const zoom = SIDE / Math.max(terrain.width, terrain.height);
  const picture = createPicture(Math.ceil(terrain.width * zoom), Math.ceil(terrain.height * zoom), false);
  const { width, height } = picture;
  const colours = paint.ids.map((id) => paintedColour(groundTile(id, terrain.tileset).colour));
  const [r, g, b] = water.colours[1];
  const waterColour = scaled([r, g, b], 255);

  const wooded = new Uint8Array(width * height);
  const reach = Math.round(zoom / 4);
  for (let i = 0; i < doodads.count; i++) {
    if (!types.doodads[doodads.ids[doodads.type[i]]].isTree) continue;
    const x = Math.floor(((doodads.position[i * 3] - terrain.offsetX) / TILE) * zoom);
    const y = Math.floor(((doodads.position[i * 3 + 1] - terrain.offsetY) / TILE) * zoom);
    if (x < reach || x >= width) continue;
    for (let row = Math.max(0, y - reach); row <= y; row++)
      wooded.fill(1, row * width + x - reach, row * width + x + 1);
  }

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = clamp(Math.round(((x + 0.5) / zoom) * CELLS_A_TILE), 1, surface.columns - 2);
      const row = clamp(Math.round(((y + 0.5) / zoom) * CELLS_A_TILE), 1, surface.rows - 2);
      const at = row * surface.columns + column;
      const point = Math.round(row / CELLS_A_TILE) * (terrain.width + 1) + Math.round(column / CELLS_A_TILE);
      const east = (surface.z[at + 1] - surface.z[at - 1]) / (2 * surface.step);
      const north = (surface.z[at + surface.columns] - surface.z[at - surface.columns]) / (2 * surface.step);
      const lit = Math.max(0, SUN[2] - east * SUN[0] - north * SUN[1]) / Math.hypot(east, north, 1) ** 2;
      let colour: Colour = wooded[y * width + x] ? scaled(scene.atmosphere.foliage, 0.5) : colours[paint.points[point]];
      const depth = (water.depths[at * 2] * DEPTH_SPAN) / 255 - DEPTH_BIAS;
      colour = mixed(
        scaled(colour, 0.55 + 0.65 * lit),
        waterColour,
        0.92 * smoothstep(-10, 60, depth) * Number(depth > 0),
      );
      const shown = scaled(colour, light[at * 4 + 3] ? 1 : 0.5).map((value) => Math.min(255, value));
      picture.pixels.set([...shown, 255], ((height - 1 - y) * width + x) * 4);
    }
  }
  return picture;
}
