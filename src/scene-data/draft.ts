import { atmosphereOf, SUN } from '../art/atmosphere.ts';
import { groundTile, paintedColour } from '../art/ground/tiles.ts';
import { LOOK } from '../art/look.ts';
import { BOUNDARY, MAP_EDGE, TILE, type Terrain } from '../formats/w3e.ts';
import type { MapInfo } from '../formats/w3i-types.ts';
import type { Colour } from '../math/colour.ts';
import type { HeightGrid } from '../math/grid.ts';
import { floorOf } from '../terrain/geometry.ts';
import { paintGround } from '../terrain/ground-layers.ts';
import { layOut, pointZ } from '../terrain/layout.ts';
import { buildRelief, type Relief } from '../terrain/relief.ts';
import { settleWater } from '../terrain/water-sheet.ts';
import { exposed } from './terrain-scene.ts';
import { tintedWater } from './water.ts';

/** A terrain in flat tile colours, which takes a small part of the time of the real one. */
export interface Draft {
  relief: Relief;
  /** One sample a tilepoint. */
  surface: HeightGrid;
  /** RGBA for each tilepoint, lit. */
  colours: Uint8Array;
  backdrop: Colour;
  floor: number;
  maxZ: number;
}

/** The depth at which water hides the ground. */
const OPAQUE_DEPTH = 90;

export function draftTerrain(terrain: Terrain, info: MapInfo | null): Draft {
  const { width, height, tileset, flags } = terrain;
  const layout = layOut(terrain);
  const [sheet, paint] = [settleWater(layout), paintGround(layout)];
  const { sun, sky, backdrop, water } = exposed(atmosphereOf(tileset), paint, tileset);
  const palette = paint.ids.map((id) => paintedColour(groundTile(id, tileset).colour));
  const [, waterColour] = tintedWater(tileset, info, water);
  const z = new Float32Array(flags.length);
  let [minZ, maxZ] = [Infinity, -Infinity];
  for (let point = 0; point < z.length; point++) {
    z[point] = pointZ(layout, point);
    minZ = Math.min(minZ, z[point]);
    maxZ = Math.max(maxZ, z[point]);
  }

  const colours = new Uint8ClampedArray(z.length * 4);
  const columns = width + 1;
  const shade = (point: number, i: number, j: number): void => {
    const east = (z[point + Number(i < width)] - z[point - Number(i > 0)]) / (2 * TILE);
    const north = (z[point + (j < height ? columns : 0)] - z[point - (j > 0 ? columns : 0)]) / (2 * TILE);
    const depth = sheet.wetTiles[point] ? sheet.z[point] - z[point] : 0;
    const wet = depth > 0 ? Math.min(0.9, 0.4 + depth / OPAQUE_DEPTH / 2) : 0;
    const facing = Math.max(0, SUN[2] - east * SUN[0] - north * SUN[1]) / Math.sqrt(1 + east * east + north * north);
    const sunlight = LOOK.SUN_STRENGTH * (facing + (SUN[2] - facing) * wet);
    const ground = palette[paint.points[point]];
    for (let channel = 0; channel < 3; channel++) {
      const light = (sun[channel] * sunlight + sky[channel] * LOOK.SKY_STRENGTH[0]) / 255;
      const colour = ground[channel] + (waterColour[channel] * 255 - ground[channel]) * wet;
      colours[point * 4 + channel] =
        colour * light * (flags[point] & (BOUNDARY | MAP_EDGE) ? LOOK.UNPLAYABLE[channel] : 1);
    }
  };
  for (let j = 0, point = 0; j <= height; j++) for (let i = 0; i <= width; i++) shade(point++, i, j);

  const { positions, levels } = buildRelief(layout, sheet);
  return {
    relief: { positions, levels: levels.slice(-1) },
    surface: { columns, rows: height + 1, left: terrain.offsetX, bottom: terrain.offsetY, step: TILE, z },
    colours: new Uint8Array(colours.buffer),
    backdrop,
    floor: floorOf(terrain, minZ),
    maxZ,
  };
}
