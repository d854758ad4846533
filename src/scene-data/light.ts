import { SUN } from '../art/atmosphere.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import { BOUNDARY, MAP_EDGE, type Terrain } from '../formats/w3e.ts';
import { Blur, type HeightGrid } from '../math/grid.ts';
import { noise } from '../math/random.ts';
import { lerp } from '../math/scalar.ts';

/** How far a shadow drifts north, and how far it falls, for each unit that it runs east. */
const DRIFT = SUN[1] / SUN[0];
const FALL = SUN[2] / -SUN[0];
/** The most of the sky's light, out of 255, that a hollow loses. */
const MAX_HOLLOW = 0.65 * 255;
const FAR_RADIUS = 8;

/** What the light of one row of samples is made from. */
interface Sources {
  /** A ring of the rows around, blurred a little, and the row at hand blurred more. */
  near: Float32Array;
  far: Float32Array;
  /** For the row before, the height of the ground or of the shadow that lies on it. */
  tops: Float32Array;
  /** For each tilepoint. */
  tones: Float32Array;
}

/**
 * The terrain's own light, baked once because neither it nor the sun ever moves. One RGBA texel a surface sample:
 * sunlight, openness to the sky, a slow drift of tone that hides the repeat of textures, and playability.
 */
export function bakeLight(terrain: Terrain, surface: HeightGrid): Uint8Array {
  const { columns, rows, z } = surface;
  const near = new Float32Array(columns * (2 * FAR_RADIUS + 2));
  const narrow = new Blur(z, columns, 2);
  for (let y = 0; y <= FAR_RADIUS; y++) narrow.nextRow(near, y * columns);
  const wide = new Blur(near, columns, FAR_RADIUS, rows);
  const tones = new Float32Array(terrain.flags.length);
  for (let j = 0; j <= terrain.height; j++) toneRow(tones, terrain.width + 1, j);
  const sources = { near, far: new Float32Array(columns), tops: new Float32Array(columns), tones };
  const texels = new Int32Array(z.length);
  for (let y = 0; y < rows; y++) {
    narrow.nextRow(near, ((y + FAR_RADIUS + 1) * columns) % near.length);
    wide.nextRow(sources.far, 0);
    lightRow(terrain, surface, sources, y, texels);
  }
  return new Uint8Array(texels.buffer);
}

function toneRow(tones: Float32Array, stride: number, j: number): void {
  for (let i = 0; i < stride; i++) {
    tones[j * stride + i] =
      0.45 * noise(i / 13 + j / 40, j / 13 - i / 40, 1) +
      0.33 * noise(i / 4.7, j / 4.7, 2) +
      0.22 * noise(i / 1.9, j / 1.9, 3);
  }
}

function lightRow(
  { width, height, flags }: Terrain,
  { columns, step, z }: HeightGrid,
  { near, far, tops, tones }: Sources,
  y: number,
  texels: Int32Array,
): void {
  const j = Math.min(Math.floor(y / CELLS_A_TILE), height - 1);
  const v = y / CELLS_A_TILE - j;
  const drift = y > 0 ? DRIFT : 0;
  const stay = 1 - drift;
  const fall = step * FALL;
  const nearRow = (y * columns) % near.length;
  let shadow = -Infinity;
  for (let i = 0, x = 0, at = y * columns, point = j * (width + 1); i < width; i++, point++) {
    let tone = 255 * lerp(tones[point], tones[point + width + 1], v);
    const toneStep = (255 * lerp(tones[point + 1], tones[point + width + 2], v) - tone) / CELLS_A_TILE;
    const playable = flags[point] & (BOUNDARY | MAP_EDGE) ? 0 : 255;
    for (const end = i < width - 1 ? x + CELLS_A_TILE : columns; x < end; x++, at++, tone += toneStep) {
      const ground = z[at];
      const top = shadow > ground ? shadow : ground;
      shadow = top * stay + (tops[x] * drift - fall);
      tops[x] = top;
      const hollow = (positive(near[nearRow + x] - ground) * 2 + positive(far[x] - ground)) * (255 / 260);
      const sun = positive(255.5 - (top - ground) * 8);
      const sky = 255.5 - (hollow < MAX_HOLLOW ? hollow : MAX_HOLLOW);
      texels[at] = sun | (sky << 8) | ((tone + 0.5) << 16) | (playable << 24);
    }
  }
}

function positive(value: number): number {
  return (value + Math.abs(value)) * 0.5;
}
