/** Where in a block, row by row, each coefficient of the zigzag order lies. */
export const ZIGZAG = Uint8Array.of(
  0,
  1,
  8,
  16,
  9,
  2,
  3,
  10,
  17,
  24,
  32,
  25,
  18,
  11,
  4,
  5,
  12,
  19,
  26,
  33,
  40,
  48,
  41,
  34,
  27,
  20,
  13,
  6,
  7,
  14,
  21,
  28,
  35,
  42,
  49,
  56,
  57,
  50,
  43,
  36,
  29,
  22,
  15,
  23,
  30,
  37,
  44,
  51,
  58,
  59,
  52,
  45,
  38,
  31,
  39,
  46,
  53,
  60,
  61,
  54,
  47,
  55,
  62,
  63,
);

const scaleOf = (frequency: number): number => (frequency ? Math.SQRT2 * Math.cos((frequency * Math.PI) / 16) : 1);
const SCALES = Array.from(ZIGZAG, (at) => scaleOf(at >> 3) * scaleOf(at & 7));

/** A coefficient times its multiplier, shifted right by this, is in the transform's unit: 1/256 of a pixel's level. */
export const MULTIPLIER_BITS = 8;
/** Level 128, and a half for rounding. */
const MIDDLE = 128.5 * 256;

/** A quantiser's steps, with the scale factors that the transform leaves out. */
export function multipliersOf(steps: number[]): number[] {
  return steps.map((step, k) => (step * SCALES[k] * (32 << MULTIPLIER_BITS) + 0.5) | 0);
}

/** The mean level of a block, not yet clamped. */
export const meanOf = (dc: number): number => (dc + MIDDLE) >> 8;

/** Sets one channel of 8×8 RGBA pixels. */
export function fillBlock(level: number, out: Uint8ClampedArray, to: number, stride: number): void {
  for (let row = 0; row < 8; row++, to += stride) {
    out[to] = out[to + 4] = out[to + 8] = out[to + 12] = level;
    out[to + 16] = out[to + 20] = out[to + 24] = out[to + 28] = level;
  }
}

/**
 * Arai, Agui and Nakajima's inverse DCT, into one channel of 8×8 RGBA pixels. It leaves `block` all zero.
 * The constants are √2, 2cos(π/8) and 2(cos(π/8) ± sin(π/8)), times 2048.
 */
export function inverseDct(block: Int32Array, out: Uint8ClampedArray, to: number, stride: number): void {
  block[0] += MIDDLE;
  for (let at = 0; at < 8; at++) {
    const c0 = block[at];
    const c1 = block[at + 8];
    const c2 = block[at + 16];
    const c3 = block[at + 24];
    const c4 = block[at + 32];
    const c5 = block[at + 40];
    const c6 = block[at + 48];
    const c7 = block[at + 56];
    if ((c1 | c2 | c3 | c4 | c5 | c6 | c7) === 0) {
      block[at + 8] = block[at + 16] = block[at + 24] = block[at + 32] = c0;
      block[at + 40] = block[at + 48] = block[at + 56] = c0;
      continue;
    }
    const sum04 = c0 + c4;
    const difference04 = c0 - c4;
    const sum26 = c2 + c6;
    const turned26 = (((c2 - c6) * 2896) >> 11) - sum26;
    const even0 = sum04 + sum26;
    const even1 = difference04 + turned26;
    const even2 = difference04 - turned26;
    const even3 = sum04 - sum26;
    const sum17 = c1 + c7;
    const difference17 = c1 - c7;
    const sum53 = c5 + c3;
    const difference53 = c5 - c3;
    const shared = (difference53 + difference17) * 3784;
    const odd0 = sum17 + sum53;
    const odd1 = ((shared - difference53 * 5352) >> 11) - odd0;
    const odd2 = (((sum17 - sum53) * 2896) >> 11) - odd1;
    const odd3 = ((shared - difference17 * 2217) >> 11) - odd2;
    block[at] = even0 + odd0;
    block[at + 8] = even1 + odd1;
    block[at + 16] = even2 + odd2;
    block[at + 24] = even3 + odd3;
    block[at + 32] = even3 - odd3;
    block[at + 40] = even2 - odd2;
    block[at + 48] = even1 - odd1;
    block[at + 56] = even0 - odd0;
  }
  for (let at = 0; at < 64; at += 8, to += stride) {
    const c0 = block[at];
    const c1 = block[at + 1];
    const c2 = block[at + 2];
    const c3 = block[at + 3];
    const c4 = block[at + 4];
    const c5 = block[at + 5];
    const c6 = block[at + 6];
    const c7 = block[at + 7];
    block[at] = block[at + 1] = block[at + 2] = block[at + 3] = 0;
    block[at + 4] = block[at + 5] = block[at + 6] = block[at + 7] = 0;
    const sum04 = c0 + c4;
    const difference04 = c0 - c4;
    const sum26 = c2 + c6;
    const turned26 = (((c2 - c6) * 2896) >> 11) - sum26;
    const even0 = sum04 + sum26;
    const even1 = difference04 + turned26;
    const even2 = difference04 - turned26;
    const even3 = sum04 - sum26;
    const sum17 = c1 + c7;
    const difference17 = c1 - c7;
    const sum53 = c5 + c3;
    const difference53 = c5 - c3;
    const shared = (difference53 + difference17) * 3784;
    const odd0 = sum17 + sum53;
    const odd1 = ((shared - difference53 * 5352) >> 11) - odd0;
    const odd2 = (((sum17 - sum53) * 2896) >> 11) - odd1;
    const odd3 = ((shared - difference17 * 2217) >> 11) - odd2;
    out[to] = (even0 + odd0) >> 8;
    out[to + 4] = (even1 + odd1) >> 8;
    out[to + 8] = (even2 + odd2) >> 8;
    out[to + 12] = (even3 + odd3) >> 8;
    out[to + 16] = (even3 - odd3) >> 8;
    out[to + 20] = (even2 - odd2) >> 8;
    out[to + 24] = (even1 - odd1) >> 8;
    out[to + 28] = (even0 - odd0) >> 8;
  }
}
