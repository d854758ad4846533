import { CELLS_A_TILE, type CellGrid } from '../../src/formats/cells.ts';
import { MAP_EDGE, NO_CLIFF_TEXTURE, TILE, type Terrain } from '../../src/formats/w3e.ts';
import { Writer } from './writer.ts';

/** Flat, centred Lordaeron dirt. */
export function createTerrain(width: number, height: number, fields: Partial<Terrain> = {}): Terrain {
  const points = (width + 1) * (height + 1);
  const column = (value = 0): Uint8Array => new Uint8Array(points).fill(value);
  return {
    version: 11,
    tileset: 'L',
    customTileset: false,
    groundTiles: ['Ldrt', 'Ldro', 'Ldrg', 'Lrok', 'Lgrs', 'Lgrd'],
    cliffTiles: ['CLdi', 'CLgr'],
    width,
    height,
    offsetX: (-width * TILE) / 2,
    offsetY: (-height * TILE) / 2,
    bump: new Float32Array(points),
    waterLevel: new Float32Array(points),
    layer: column(2),
    flags: column(),
    texture: column(),
    variation: column(),
    cliffTexture: column(NO_CLIFF_TEXTURE),
    cliffVariation: column(),
    ...fields,
  };
}

export function writeTerrain(terrain: Terrain): Uint8Array {
  const out = new Writer().id('W3E!').i32(terrain.version).chars(terrain.tileset, 1).i32(Number(terrain.customTileset));
  out.list(terrain.groundTiles, (id) => out.id(id)).list(terrain.cliffTiles, (id) => out.id(id));
  out.i32(terrain.width + 1, terrain.height + 1).f32(terrain.offsetX, terrain.offsetY);
  const stored = (height: number): number => Math.round(height * 4) + 8192;
  terrain.flags.forEach((flags, i) => {
    out.u16(stored(terrain.bump[i]), stored(terrain.waterLevel[i]) | (flags & MAP_EDGE ? 0x4000 : 0));
    if (terrain.version >= 12) out.u16(terrain.texture[i] | ((flags & 15) << 6));
    else out.u8(terrain.texture[i] | ((flags & 15) << 4));
    out.u8(terrain.variation[i] | (terrain.cliffVariation[i] << 5), terrain.layer[i] | (terrain.cliffTexture[i] << 4));
  });
  return out.done();
}

/** `valueAt` takes a cell's column and row, counted from the south-west. */
export function createCells(terrain: Terrain, valueAt: (column: number, row: number) => number = () => 0): CellGrid {
  const width = terrain.width * CELLS_A_TILE;
  const height = terrain.height * CELLS_A_TILE;
  const cells = new Uint8Array(width * height).map((_, i) => valueAt(i % width, Math.floor(i / width)));
  return { width, height, cells };
}

export function writePathing({ width, height, cells }: CellGrid): Uint8Array {
  return new Writer().id('MP3W').i32(0, width, height).raw(cells).done();
}
