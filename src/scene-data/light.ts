import { SUN } from '../art/atmosphere.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import { BOUNDARY, MAP_EDGE, type Terrain } from '../formats/w3e.ts';
import { blur, type HeightGrid } from '../math/grid.ts';
import { noise } from '../math/random.ts';

/** How high the shadow of everything to sunward stands above each sample; 0 in the sun. */
function shadowDepths({ columns, rows, step, z }: HeightGrid): Float32Array {
  const drift = SUN[1] / SUN[0];
  const fall = (step * SUN[2]) / -SUN[0];
  const depths = new Float32Array(z.length);
  for (let j = 0; j < rows; j++) {
    for (let at = j * columns + 1, end = at + columns - 1; at < end; at++) {
      const west = at - 1;
      const southWest = j > 0 ? west - columns : west;
      const top = (z[west] + depths[west]) * (1 - drift) + (z[southWest] + depths[southWest]) * drift;
      depths[at] = Math.max(0, top - fall - z[at]);
    }
  }
  return depths;
}

/**
 * The terrain's own light, baked once because neither it nor the sun ever moves. One RGBA texel a surface sample:
 * sunlight, openness to the sky, a slow drift of tone that hides the repeat of textures, and playability.
 */
export function bakeLight(terrain: Terrain, surface: HeightGrid): Uint8Array {
  const { columns, rows, z } = surface;
  const depths = shadowDepths(surface);
  const near = blur(z, columns, 2);
  const far = blur(near, columns, 8);
  const stride = terrain.width + 1;
  const tones = new Float32Array(terrain.flags.length).map((_, point) => {
    const [i, j] = [point % stride, Math.floor(point / stride)];
    return (
      0.45 * noise(i / 13 + j / 40, j / 13 - i / 40, 1) +
      0.33 * noise(i / 4.7, j / 4.7, 2) +
      0.22 * noise(i / 1.9, j / 1.9, 3)
    );
  });

  const out = new Uint8ClampedArray(z.length * 4);
  for (let y = 0, at = 0; y < rows; y++) {
    const j = Math.min(Math.floor(y / CELLS_A_TILE), terrain.height - 1);
    const v = y / CELLS_A_TILE - j;
    for (let x = 0; x < columns; x++, at++) {
      const i = Math.min(Math.floor(x / CELLS_A_TILE), terrain.width - 1);
      const u = x / CELLS_A_TILE - i;
      const point = j * stride + i;
      const south = tones[point] + (tones[point + 1] - tones[point]) * u;
      const north = tones[point + stride] + (tones[point + stride + 1] - tones[point + stride]) * u;
      const hollow = Math.max(0, near[at] - z[at]) / 130 + Math.max(0, far[at] - z[at]) / 260;
      out[at * 4] = 255 - depths[at] * 8;
      out[at * 4 + 1] = 255 * Math.max(0.35, 1 - hollow);
      out[at * 4 + 2] = 255 * (south + (north - south) * v);
      out[at * 4 + 3] = terrain.flags[point] & (BOUNDARY | MAP_EDGE) ? 0 : 255;
    }
  }
  return new Uint8Array(out.buffer);
}
