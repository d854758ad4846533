import { hash } from '../math/random.ts';

export const RIPPLE_SIDE = 128;

/** A seamless sum of waves in RGBA: its slope in red and green, and its height in blue. */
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
  return new Uint8Array(new Uint8ClampedArray(sums.map((sum) => sum * 255)).buffer);
}
