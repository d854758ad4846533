import { WATER, type Terrain } from '../formats/w3e.ts';

const SIDE = 40;

/** Terraces and ponds to build and throw away, so that the engine has compiled the builders before a real map comes. */
export function warmUpTerrain(): Terrain {
  const column = (valueAt: (i: number, j: number) => number = () => 0): Uint8Array =>
    Uint8Array.from({ length: (SIDE + 1) ** 2 }, (_, point) =>
      valueAt(point % (SIDE + 1), Math.floor(point / (SIDE + 1))),
    );
  const layer = column((i, j) => 2.5 + Math.sin(i * 0.7) * Math.cos(j * 0.6));
  return {
    version: 11,
    tileset: 'L',
    customTileset: false,
    groundTiles: ['Ldrt', 'Lgrs'],
    cliffTiles: ['CLdi'],
    width: SIDE,
    height: SIDE,
    offsetX: 0,
    offsetY: 0,
    bump: Float32Array.from(layer, (_, point) => Math.sin(point)),
    waterLevel: new Float32Array(layer.length),
    layer,
    flags: layer.map((level) => (level < 2 ? WATER : 0)),
    texture: column((i) => (i >> 2) & 1),
    variation: column(),
    cliffTexture: column(),
    cliffVariation: column(),
  };
}
