import { unlessDamaged } from '../errors.ts';
import type { ArtFiles, CheckedTexture } from '../assets/art-files.ts';
import {
  cliffModelPaths,
  cliffTexturePaths,
  groundPaths,
  modelPaths,
  waterFramePaths,
  type TerrainTables,
} from '../assets/paths.ts';
import { prepareModel, standPose } from '../assets/prepare-model.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import { readSlk, type Table } from '../formats/slk.ts';
import type { Terrain } from '../formats/w3e.ts';
import { footprintOf } from '../map/footprints.ts';
import type { MapData } from '../map/types.ts';
import { paintGround } from '../terrain/ground-layers.ts';
import { layOut, type Layout, type Piece } from '../terrain/layout.ts';
import { placePieceModels, type PieceMesh, type PieceModel } from '../terrain/model-pieces.ts';
import { LayerList, planGround, type GroundPlan, type RealSource } from './ground-art.ts';
import { tintedWater } from './water.ts';

const WATER_FRAME_SIDE = 128;
const TERRAIN_TABLES = ['Terrain', 'CliffTypes', 'Water'].map((name) => `TerrainArt\\${name}.slk`);

export interface RealWater {
  /** One for each frame. */
  sources: RealSource[];
  framesASecond: number;
  /** As `WaterLook.colours`, to be multiplied by the frames. */
  colours: number[][];
}

const OPEN_SHARE = 0.005;

/** What real art changes about the terrain. Each part is null where the built-in one stays. */
export interface RealTerrain {
  ground: GroundPlan | null;
  /** The cliff models, and 1 for each tile that is clear or that a model covers. `isOpen` if the holes show from afar. */
  cover: { tiles: Uint8Array; pieces: PieceMesh; isOpen: boolean } | null;
  water: RealWater | null;
}

function readTerrainTables({ stack }: ArtFiles): TerrainTables {
  // The catalog stands in for a broken table.
  const [tiles, cliffs, water] = TERRAIN_TABLES.map((path): Table | undefined =>
    unlessDamaged(() => {
      const bytes = stack.read(path);
      return bytes && readSlk(bytes);
    }),
  );
  return { tiles, cliffs, water };
}

/** The layers that a ground texture fills: one, or two if it is extended. */
function atlasOf({ key, width, height }: CheckedTexture): RealSource[] {
  const kinds = width >= height * 2 ? (['left', 'right'] as const) : (['atlas'] as const);
  return kinds.map((kind) => ({ kind, texture: key, side: height }));
}

export async function buildRealTerrain(map: MapData, terrain: Terrain, files: ArtFiles): Promise<RealTerrain> {
  const { tileset } = terrain;
  await files.preload(TERRAIN_TABLES.map((path) => files.stack.find(path)));
  const tables = readTerrainTables(files);
  const layout = layOut(terrain);
  const paint = paintGround(layout);
  const atlasPaths = paint.ids.map((id) => groundPaths(id, tileset, tables));
  await files.preload(atlasPaths.map((paths) => files.find('texture', paths)));
  const found = atlasPaths.map((paths) => files.checkedTexture(paths));
  // The colours of a clear texture mean nothing, so the rims of its holes keep the built-in one.
  const grounds = found.map((texture) => (texture?.isClear ? undefined : texture));
  const isClear = (point: number): boolean => found[paint.points[point]]?.isClear ?? false;
  const cleared = found.some((texture) => texture?.isClear) ? clearTiles(layout, isClear) : [];
  const holes = new Set([...terrainDoodadTiles(map, terrain, files), ...cleared]);
  const usedTypes = new Set(layout.pieces.map((piece) => piece.type));
  const walls = layout.cliffTypes.map((cliff, type) =>
    usedTypes.has(type) ? files.checkedTexture(cliffTexturePaths(cliff, tileset, tables)) : undefined,
  );

  const list = new LayerList();
  const sourceOf = (kind: RealSource['kind'], wall: CheckedTexture | undefined): RealSource | undefined =>
    wall && { kind, texture: wall.key, side: wall.width };
  const cover = coverOf(layout, holes, files, tables, (type) => {
    const source = sourceOf('whole', walls[type]);
    return source && list.indexOf(`cliff model ${type}`, source);
  });
  const real = {
    atlases: grounds.map((texture) => texture && atlasOf(texture)),
    walls: walls.map((wall) => sourceOf('cliffFace', wall)),
  };
  const ground = [...grounds, ...walls].some(Boolean) ? planGround(layout, paint, list, real) : null;
  return { ground, cover, water: readWater(map, terrain, files, tables) };
}

function coverOf(
  layout: Layout,
  holes: Set<number>,
  files: ArtFiles,
  tables: TerrainTables,
  textureLayerOf: (type: number) => number | undefined,
): RealTerrain['cover'] {
  const { terrain, pieces, pieceAt, cliffTypes } = layout;
  const models = new Map<string, PieceModel | undefined>();
  const modelOf = (piece: Piece): { model: PieceModel; textureLayer: number } | undefined => {
    const key = `${piece.type} ${piece.name} ${piece.variation} ${piece.isRamp}`;
    if (!models.has(key)) {
      const paths = cliffModelPaths(cliffTypes[piece.type], piece, tables);
      models.set(
        key,
        files.model(paths, (model) => prepareModel(model, { ...standPose(model), isStill: true }, () => 'cliff')),
      );
    }
    const model = models.get(key);
    const textureLayer = model?.indices.length ? textureLayerOf(piece.type) : undefined;
    return model && textureLayer !== undefined && !holes.has(piece.j * terrain.width + piece.i)
      ? { model, textureLayer }
      : undefined;
  };
  const placed = placePieceModels(layout, modelOf);
  if (placed.indices.length === 0 && holes.size === 0) return null;

  const hasModel = pieces.map((piece) => modelOf(piece) !== undefined);
  const tiles = new Uint8Array(pieceAt.length);
  for (let tile = 0; tile < tiles.length; tile++) if (pieceAt[tile] >= 0 && hasModel[pieceAt[tile]]) tiles[tile] = 1;
  for (const tile of holes) tiles[tile] = 1;
  return { tiles, pieces: placed, isOpen: holes.size > terrain.width * terrain.height * OPEN_SHARE };
}

/** Makers import a clear ground texture, an "alpha tile", to show what they have built below the ground. */
function clearTiles({ terrain: { width, height }, pieceAt }: Layout, isClear: (point: number) => boolean): number[] {
  return Array.from({ length: width * height }, (_, tile) => tile).filter((tile) => {
    const corner = tile + Math.floor(tile / width);
    return pieceAt[tile] < 0 && [0, 1, width + 1, width + 2].every((step) => isClear(corner + step));
  });
}

/** The tiles that terrain doodads replace. Where a doodad's model is not at hand, the terrain stays. */
function terrainDoodadTiles({ doodads, types }: MapData, terrain: Terrain, files: ArtFiles): Set<number> {
  const tiles = new Set<number>();
  for (const { id, variation, x, y } of doodads.terrainDoodads) {
    const type = types.doodads[id];
    const footprint = files.model(modelPaths(type, variation), () => footprintOf(type.pathing, [files.stack]));
    for (let j = Math.max(0, y); footprint && j < Math.min(terrain.height, y + footprint.height / CELLS_A_TILE); j++) {
      for (let i = Math.max(0, x); i < Math.min(terrain.width, x + footprint.width / CELLS_A_TILE); i++)
        tiles.add(j * terrain.width + i);
    }
  }
  return tiles;
}

function readWater({ info }: MapData, { tileset }: Terrain, files: ArtFiles, tables: TerrainTables): RealWater | null {
  const [first, ...rest] = waterFramePaths(tileset, tables);
  // Outland's is a flat colour, which the built-in look has too.
  const opening = tileset === 'O' ? undefined : files.checkedTexture([first]);
  if (!opening) return null;
  const sources = [opening.key, ...rest.flatMap((path) => files.texture([path]) ?? [])].map((texture): RealSource => ({
    kind: 'whole',
    texture,
    side: WATER_FRAME_SIDE,
  }));

  const row = tables.water?.get(`${tileset}Sha`);
  const stated = ['smin', 'smax', 'dmin', 'dmax'].map((range) =>
    [...'rgba'].map((channel) => Number(row?.get(`${range}_${channel}`))),
  );
  const colours = tintedWater(
    tileset,
    info,
    [255, 255, 255],
    stated.flat().every(Number.isFinite) ? stated : undefined,
  );
  return { sources, framesASecond: Number(row?.get('texrate')) || 15, colours };
}
