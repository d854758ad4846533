import { ReadError } from '../errors.ts';
import { PLAIN_CONTEXT, Reader, readVersioned, type ReadContext } from './reader.ts';

export const TILE = 128;
export const MAX_TILES_A_SIDE = 1024;
const MAX_TEXTURES = 256;

/** Bits of `Terrain.flags`. */
export const RAMP = 1;
export const BLIGHT = 2;
export const WATER = 4;
export const BOUNDARY = 8;
export const MAP_EDGE = 16;

/** The value of `Terrain.cliffTexture` that means "not set". */
export const NO_CLIFF_TEXTURE = 15;

/** Each column has one entry a tilepoint: (width + 1) × (height + 1), in rows from south to north. */
export interface Terrain {
  version: number;
  tileset: string;
  customTileset: boolean;
  groundTiles: string[];
  cliffTiles: string[];
  /** In tiles. */
  width: number;
  height: number;
  /** Map position of the south-west corner. */
  offsetX: number;
  offsetY: number;
  /** Ground height without the cliff layer. */
  bump: Float32Array;
  /** Water height without the tileset's offset. */
  waterLevel: Float32Array;
  layer: Uint8Array;
  flags: Uint8Array;
  /** Index into `groundTiles`, as stored: it may lie beyond the list. */
  texture: Uint8Array;
  variation: Uint8Array;
  /** Index into `cliffTiles`, as stored. */
  cliffTexture: Uint8Array;
  cliffVariation: Uint8Array;
}

/** war3map.w3e. */
export function readTerrain(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Terrain {
  const reader = new Reader(bytes, context);
  reader.magic('W3E!');
  const version = reader.u32();
  const terrain = readVersioned(reader, context, { version, newest: 12 }, () => readBody(reader, version));
  // A spare row means that the size is misstated, and every row then starts in the wrong place.
  if (reader.remaining >= (terrain.width + 1) * 7) {
    const size = `${terrain.width}×${terrain.height}`;
    context.warn(`It has ${reader.remaining} bytes more than its ${size} tiles need, so the terrain may be skewed`);
  }
  return terrain;
}

function readIds(reader: Reader, what: string): string[] {
  const count = reader.count(what, 4);
  if (count > MAX_TEXTURES) throw new ReadError(`it lists ${count} ${what}, over the limit of ${MAX_TEXTURES}`);
  return Array.from({ length: count }, () => reader.id());
}

function readBody(reader: Reader, version: number): Terrain {
  const tileset = reader.letter();
  const customTileset = reader.u32() !== 0;
  const groundTiles = readIds(reader, 'ground textures');
  const cliffTiles = readIds(reader, 'cliff types');
  const width = reader.i32() - 1;
  const height = reader.i32() - 1;
  if (width < 1 || height < 1 || width > MAX_TILES_A_SIDE || height > MAX_TILES_A_SIDE) {
    throw new ReadError(`it claims ${width}×${height} tiles; the limit is 1 to ${MAX_TILES_A_SIDE} a side`);
  }
  const offsetX = reader.f32();
  const offsetY = reader.f32();
  if (Math.max(Math.abs(offsetX), Math.abs(offsetY)) > 1e6) throw new ReadError('its position is absurdly far out');

  const points = (width + 1) * (height + 1);
  // Where the size fits only the other version's points, the bytes win.
  const wide = reader.remaining === points * 8 || (version >= 12 && reader.remaining !== points * 7);
  const data = reader.view(points * (wide ? 8 : 7));
  const terrain = blankTerrain({
    version,
    tileset,
    customTileset,
    groundTiles,
    cliffTiles,
    width,
    height,
    offsetX,
    offsetY,
  });
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  for (let first = 0; first < points; first += width + 1) readRow(view, terrain, first, wide ? 8 : 7, wide ? 6 : 4);
  return terrain;
}

function readRow(view: DataView, terrain: Terrain, first: number, pointBytes: number, textureBits: number): void {
  const { width, bump, waterLevel, layer, flags, texture, variation, cliffTexture, cliffVariation } = terrain;
  const textureMask = (1 << textureBits) - 1;
  for (let i = first, at = first * pointBytes; i <= first + width; i++, at += pointBytes) {
    const heights = view.getInt32(at, true);
    const packed = view.getUint16(at + 4, true);
    const cliff = view.getUint16(at + pointBytes - 2, true);
    bump[i] = ((heights & 0xffff) - 8192) * 0.25;
    waterLevel[i] = (((heights >> 16) & 0x3fff) - 8192) * 0.25;
    texture[i] = packed & textureMask;
    flags[i] = ((packed >> textureBits) & 15) | (((heights >> 30) & 1) * MAP_EDGE);
    variation[i] = cliff & 31;
    cliffVariation[i] = (cliff >> 5) & 7;
    layer[i] = (cliff >> 8) & 15;
    cliffTexture[i] = cliff >> 12;
  }
}

type Header = Pick<
  Terrain,
  'version' | 'tileset' | 'customTileset' | 'groundTiles' | 'cliffTiles' | 'width' | 'height' | 'offsetX' | 'offsetY'
>;

/** One literal with no spread gives all terrains one hidden class, so code that is compiled for one serves the next. */
export function blankTerrain(header: Header): Terrain {
  const { version, tileset, customTileset, groundTiles, cliffTiles, width, height, offsetX, offsetY } = header;
  const points = (width + 1) * (height + 1);
  const [bump, waterLevel] = Array.from({ length: 2 }, () => new Float32Array(points));
  const [layer, flags, texture, variation, cliffTexture, cliffVariation] = Array.from(
    { length: 6 },
    () => new Uint8Array(points),
  );
  return {
    version,
    tileset,
    customTileset,
    groundTiles,
    cliffTiles,
    width,
    height,
    offsetX,
    offsetY,
    bump,
    waterLevel,
    layer,
    flags,
    texture,
    variation,
    cliffTexture,
    cliffVariation,
  };
}
