import { rgb, type Colour } from '../math/colour.ts';

/** The built-in light and colours of a tileset. */
export interface Atmosphere {
  sun: Colour;
  sky: Colour;
  backdrop: Colour;
  /** Cliffs and loose rocks. */
  stone: Colour;
  /** Bushes and other plants. */
  foliage: Colour;
  /** Stands in for the game's water texture, which the tileset's water colours multiply. */
  water: Colour;
}

/** Toward the sun, which stands in the west-south-west, so that shadows fall where the default view can see them. */
export const SUN: readonly [number, number, number] = [-0.66, -0.39, 0.642];

// sun, sky, backdrop, stone, foliage, water
const TABLE: Record<string, number[]> = {
  L: [0xfff0d0, 0xb4c8ee, 0x2c3a48, 0x8f8068, 0x4c8434, 0x40e4b8],
  F: [0xffe6c0, 0xbcc2e2, 0x3a3538, 0x8c7a64, 0x9a7428, 0x44d0a8],
  W: [0xfff4e6, 0xb0c6f0, 0x2f3c4e, 0x77808a, 0x466858, 0x54d0b8],
  B: [0xfff0cc, 0xc8c0d6, 0x43362f, 0x84624c, 0x8a8436, 0x3c9c9c],
  A: [0xfff4d8, 0xa8cce4, 0x213a3c, 0x6c7660, 0x3c8446, 0x30a8b4],
  C: [0xf2f6d4, 0xb0c0dc, 0x24322f, 0x566560, 0x447456, 0x306484],
  N: [0xf6f4f0, 0xa8c8f0, 0x263646, 0x5f767c, 0x3c7468, 0x3890b4],
  Y: [0xfff0d4, 0xb8c8ea, 0x2f3945, 0x8a8270, 0x447c34, 0x40d8b4],
  X: [0xfff0e0, 0xc0c0f0, 0x33334a, 0x888088, 0x447c3c, 0x48d4c0],
  V: [0xfff0cc, 0xb4c8ea, 0x2d3a42, 0x847c62, 0x4c8030, 0x40dcb0],
  Q: [0xffe4bc, 0xbcc2e0, 0x3a3636, 0x867860, 0xa06c28, 0x44cca4],
  D: [0xffe2c0, 0xc0b4cc, 0x2c2022, 0x74524a, 0x6c7040, 0x28586c],
  G: [0xe8f4ec, 0xacc8e0, 0x1c282c, 0x506660, 0x3c7868, 0x288ca0],
  Z: [0xfff6d8, 0xb0d0ec, 0x24404a, 0x8e8c64, 0x3c9034, 0x38ffc4],
  I: [0xf0f6ff, 0xa4c8f4, 0x243448, 0x5c8498, 0x5c8c98, 0x3898c4],
  O: [0xffe8c8, 0xc8b8d4, 0x30212c, 0x684440, 0x947038, 0x0c0810],
  K: [0xffe2c4, 0xc8b4d0, 0x2c1e24, 0x784030, 0x84603c, 0x305450],
  J: [0xf8ecd8, 0xbcbce0, 0x2e2c3a, 0x726c68, 0x687040, 0x2c647c],
};
/** The tilesets of patch 3.0 borrow from their nearest kin. */
const KIN: Record<string, string> = { P: 'J', R: 'J', e: 'Y', u: 'G' };

export function atmosphereOf(tileset: string): Atmosphere {
  const [sun, sky, backdrop, stone, foliage, water] = (TABLE[KIN[tileset] ?? tileset] ?? TABLE.L).map(rgb);
  return { sun, sky, backdrop, stone, foliage, water };
}
