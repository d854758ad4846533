import { encode } from 'fast-png';
import type { Terrain } from '../formats/w3e.ts';
import { layOut, pointZ } from '../terrain/layout.ts';

/**
 * The ground that the viewer draws, so with ramps raised. The lowest point is black and the highest white, and the
 * text chunks `MinHeight` and `MaxHeight` give their map heights.
 */
export function writeHeightmap(terrain: Terrain): Uint8Array {
  const layout = layOut(terrain);
  const [width, height] = [terrain.width + 1, terrain.height + 1];
  const heights = terrain.bump.map((_, point) => pointZ(layout, point));
  const low = heights.reduce((a, b) => Math.min(a, b));
  const high = heights.reduce((a, b) => Math.max(a, b));
  const data = new Uint16Array(width * height);
  heights.forEach((z, point) => {
    const row = height - 1 - Math.floor(point / width);
    data[row * width + (point % width)] = Math.round(((z - low) / (high - low || 1)) * 0xffff);
  });
  const text = { MinHeight: String(low), MaxHeight: String(high) };
  return encode({ width, height, data, depth: 16, channels: 1, text });
}
