import { hash } from '../math/random.ts';

export const RIPPLE_SIDE = 128;

/** Cells of the web of light, along a side. */
const CELLS = 7;

/** Bright, thin lines between scattered cells, as ripples focus the sun on a bed. The position is in cells. */
function caustic(sites: number[][], x: number, y: number): number {
  let [nearest, second] = [9, 9];
  for (let j = Math.floor(y) - 1; j < Math.floor(y) + 2; j++) {
    for (let i = Math.floor(x) - 1; i < Math.floor(x) + 2; i++) {
      const site = sites[((j + CELLS) % CELLS) * CELLS + ((i + CELLS) % CELLS)];
      const distance = Math.sqrt((i + site[0] - x) ** 2 + (j + site[1] - y) ** 2);
      second = Math.min(second, Math.max(nearest, distance));
      nearest = Math.min(nearest, distance);
    }
  }
  return Math.exp((nearest - second) * 9) * (0.35 + nearest);
}

/** A seamless sum of waves in RGBA: its slope in red and green, its height in blue, and its web of light in alpha. */
export function paintRipples(): Uint8Array {
  const side = RIPPLE_SIDE;
  const sums = new Float32Array(side * side * 4).fill(0.5);
  const sines = Float32Array.from({ length: side }, (_, i) => Math.sin((2 * Math.PI * i) / side));
  for (let wave = 0; wave < 28; wave++) {
    const [angle, rate] = [hash(wave) * 2 * Math.PI, 2 + wave * 0.55];
    const [kx, ky] = [Math.round(Math.cos(angle) * rate), Math.round(Math.sin(angle) * rate)];
    const [height, phase] = [0.085 / Math.sqrt(rate), Math.floor(hash(wave, 1) * side)];
    for (let i = 0; i < side * side; i++) {
      const turn = kx * (i % side) + ky * Math.floor(i / side) + phase;
      const slope = sines[(turn + side / 4) & (side - 1)] * height * 0.09;
      sums[i * 4] += slope * kx;
      sums[i * 4 + 1] += slope * ky;
      sums[i * 4 + 2] += sines[turn & (side - 1)] * height;
    }
  }
  const sites = Array.from({ length: CELLS * CELLS }, (_, cell) => [2, 3].map((salt) => 0.1 + 0.8 * hash(cell, salt)));
  for (let i = 0; i < side * side; i++) {
    const x = ((i % side) * CELLS) / side + (sums[i * 4] - 0.5) * 0.7;
    const y = (Math.floor(i / side) * CELLS) / side + (sums[i * 4 + 1] - 0.5) * 0.7;
    sums[i * 4 + 3] = caustic(sites, x, y);
  }
  return new Uint8Array(new Uint8ClampedArray(sums.map((sum) => sum * 255)).buffer);
}
