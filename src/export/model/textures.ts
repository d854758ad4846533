import { TEXTURE_SIZE } from '../../art/ground/fields.ts';
import { TILE } from '../../formats/w3e.ts';
import { clamp } from '../../math/scalar.ts';
import { frameOf, type Frame } from '../picture/frame.ts';
import { splitLayers } from '../picture/ground-table.ts';
import { renderBands } from '../picture/picture.ts';
import { WaterShader } from '../picture/water-shader.ts';
import { withoutAlpha, writePng } from '../png.ts';
import type { ExportScene } from '../export-scene.ts';

type Png = Promise<Uint8Array<ArrayBuffer>>;

/** The largest texture that phones can be relied on to take. */
const MAX_SIDE = 4096;
const TEXELS_A_TILE = 12;
/** A small map gets more texels a tile, until its texture reaches the side. */
const SMALL_MAP = { texelsATile: 48, side: 2048 };

function groundSide({ terrain }: ExportScene): number {
  const tiles = Math.max(terrain.width, terrain.height);
  return clamp(tiles * TEXELS_A_TILE, Math.min(tiles * SMALL_MAP.texelsATile, SMALL_MAP.side), MAX_SIDE);
}

/** The terrain from above, with its shadows. */
export function groundTexture(source: ExportScene): Png {
  const frame = frameOf(source.terrain, groundSide(source));
  return writePng(frame, 3, renderBands(source, frame, true));
}

function* waterRows(
  source: ExportScene,
  { width, height, pixelWidth, pixelHeight }: Frame,
): Generator<Uint8ClampedArray> {
  const water = new WaterShader(source, pixelWidth / TILE);
  const { colour } = water;
  for (let row = height - 1; row >= 0; row--) {
    const pixels = new Uint8ClampedArray(width * 4);
    for (let column = 0; column < width; column++) {
      const x = ((column + 0.5) * pixelWidth) / TILE;
      const y = ((row + 0.5) * pixelHeight) / TILE;
      if (water.levelAt(x, y) === -Infinity) continue;
      water.shade(x, y);
      pixels[column * 4] = colour.r * 255;
      pixels[column * 4 + 1] = colour.g * 255;
      pixels[column * 4 + 2] = colour.b * 255;
      pixels[column * 4 + 3] = colour.a * 255;
    }
    yield pixels;
  }
}

export function waterTexture(source: ExportScene): Png {
  const frame = frameOf(source.terrain, groundSide(source) / 2);
  return writePng(frame, 4, waterRows(source, frame));
}

/** A wall's texture without its alpha. Its rows keep their order, so v runs up the wall. */
export function wallTexture({ scene }: ExportScene, textureLayer: number): Png {
  const pixels = withoutAlpha(splitLayers(scene.art)[textureLayer]);
  return writePng({ width: TEXTURE_SIZE, height: TEXTURE_SIZE }, 3, [pixels]);
}
