import { groundTile, paintedColour, wallColour } from '../../art/ground/tiles.ts';
import { LOOK } from '../../art/look.ts';
import { hash, noise } from '../../math/random.ts';
import { clamp, smoothstep } from '../../math/scalar.ts';
import type { GroundPaint } from '../../terrain/ground-layers.ts';
import { CLIFF, HALF_LAYER, type Layout } from '../../terrain/layout.ts';
import { settleWater, type WaterSheet } from '../../terrain/water-sheet.ts';
import type { Plan } from './plan.ts';

const NOISE_SIDE = 128;
const WRAP = NOISE_SIDE - 1;
/** How far noise moves a border between textures, and the face of a rock cliff, in tiles. */
const [RAGGED, CRAGGY] = [0.55, 0.3];
const GRAIN = 0.11;

interface Ground {
  layout: Layout;
  paint: GroundPaint;
  sheet: WaterSheet;
  palette: Float32Array;
  walls: Float32Array;
  /** Around 0: for each pixel, and for each tilepoint. */
  grain: Float32Array;
  tones: Float32Array;
}

/** Fills in the heights, the depths and the unlit colours. */
export function drawGround(plan: Plan, layout: Layout, paint: GroundPaint): void {
  const { tileset, width, flags } = plan.terrain;
  const grain = new Float32Array(NOISE_SIDE ** 2);
  for (let at = 0; at < grain.length; at++)
    grain[at] = 0.4 * hash(at) + 0.6 * noise((at & WRAP) / 2.3, Math.floor(at / NOISE_SIDE) / 2.3) - 0.5;
  const tones = new Float32Array(flags.length);
  for (let point = 0; point < tones.length; point++) {
    const i = point % (width + 1);
    const j = (point - i) / (width + 1);
    tones[point] = 0.4 * noise(i / 9, j / 9, 1) + 0.2 * noise(i / 2.5, j / 2.5, 2) - 0.3;
  }
  const ground: Ground = {
    layout,
    paint,
    sheet: settleWater(layout),
    palette: Float32Array.from(paint.ids.flatMap((id) => paintedColour(groundTile(id, tileset).colour))),
    walls: Float32Array.from(layout.cliffTypes.flatMap((type) => wallColour(type, tileset))),
    grain,
    tones,
  };
  for (let row = 0; row < plan.height; row++) drawRow(plan, ground, row);
  plan.tops.set(plan.z);
}

const cubed = (value: number): number => value * value * value;

function blend(values: ArrayLike<number>, south: number, north: number, u: number, v: number): number {
  const low = values[south] + (values[south + 1] - values[south]) * u;
  return low + (values[north] + (values[north + 1] - values[north]) * u - low) * v;
}

function drawRow(plan: Plan, { layout, paint, sheet, palette, walls, grain, tones }: Ground, row: number): void {
  const { terrain, area, zoom, colours, z, depths } = plan;
  const { kinds, levels, pieces, pieceAt, cliffTypes } = layout;
  const { points } = paint;
  const y = Math.min(area.bottom + (row + 0.5) / zoom, terrain.height - 1e-3);
  const j = y | 0;
  const v = y - j;
  for (let column = 0, pixel = row * plan.width; column < plan.width; column++, pixel++) {
    const x = Math.min(area.left + (column + 0.5) / zoom, terrain.width - 1e-3);
    const i = x | 0;
    const u = x - i;
    const tile = j * terrain.width + i;
    const south = tile + j;
    const north = south + terrain.width + 1;
    const first = grain[(row & WRAP) * NOISE_SIDE + (column & WRAP)];
    const second = grain[((column + 37) & WRAP) * NOISE_SIDE + ((row + 71) & WRAP)];

    // The corners' textures compete by their shares, which rounds the borders that a tile's square would give.
    const east = clamp(u + first * RAGGED * 4 * u * (1 - u), 0, 1);
    const up = clamp(v + second * RAGGED * 4 * v * (1 - v), 0, 1);
    const a = points[south];
    const b = points[south + 1];
    const c = points[north];
    const d = points[north + 1];
    const sa = (1 - east) * (1 - up);
    const sb = east * (1 - up);
    const sc = (1 - east) * up;
    const sd = east * up;
    const wa = sa * cubed(sa + (a === b ? sb : 0) + (a === c ? sc : 0) + (a === d ? sd : 0));
    const wb = sb * cubed(sb + (b === a ? sa : 0) + (b === c ? sc : 0) + (b === d ? sd : 0));
    const wc = sc * cubed(sc + (c === a ? sa : 0) + (c === b ? sb : 0) + (c === d ? sd : 0));
    const wd = sd * cubed(sd + (d === a ? sa : 0) + (d === b ? sb : 0) + (d === c ? sc : 0));
    const whole = wa + wb + wc + wd;
    const tone = blend(tones, south, north, u, v);
    for (let channel = 0; channel < 3; channel++) {
      const sum =
        palette[a * 3 + channel] * wa +
        palette[b * 3 + channel] * wb +
        palette[c * 3 + channel] * wc +
        palette[d * 3 + channel] * wd;
      const gain = 1 + tone * LOOK.GROUND_TONE[channel] + (first + second) * GRAIN;
      colours[pixel * 3 + channel] = (sum / whole) * gain;
    }

    let level = blend(levels, south, north, u, v);
    if (kinds[tile] >= CLIFF) {
      const { type } = pieces[pieceAt[tile]];
      const layers = level / 2;
      const below = Math.floor(layers);
      const bulge = 4 * (layers - below) * (1 - layers + below);
      const rise = smoothstep(0.2, 0.8, layers - below + (cliffTypes[type].city ? 0 : first * CRAGGY * 2 * bulge));
      if (kinds[tile] === CLIFF) level = 2 * (below + rise);
      const gain = 1 + second * 0.5;
      const bare = Math.min(0.9, 4.4 * rise * (1 - rise)) * (kinds[tile] === CLIFF ? 1 : 0.5);
      plan.mix(pixel, walls[type * 3] * gain, walls[type * 3 + 1] * gain, walls[type * 3 + 2] * gain, bare);
    }
    z[pixel] = blend(terrain.bump, south, north, u, v) + level * HALF_LAYER;
    if (sheet.tiles[tile]) depths[pixel] = Math.max(0, blend(sheet.z, south, north, u, v) - z[pixel]);
  }
}
