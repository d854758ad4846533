import { unlessDamaged } from '../errors.ts';
import { GroundPainter } from '../art/ground/painter.ts';
import type { ArtFiles } from '../assets/art-files.ts';
import {
  cliffModelPaths,
  cliffTexturePaths,
  groundPaths,
  modelPaths,
  waterFramePaths,
  type TerrainTables,
} from '../assets/paths.ts';
import { prepareModel, standPose } from '../assets/prepare-model.ts';
import { atlasLayers, cliffFaceLayer, wholeLayer } from '../assets/resample.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Picture } from '../formats/image/picture.ts';
import { readSlk, type Table } from '../formats/slk.ts';
import type { Terrain } from '../formats/w3e.ts';
import { footprintOf } from '../map/footprints.ts';
import type { MapData } from '../map/types.ts';
import { CliffBuilder, type CliffMesh } from '../terrain/cliffs.ts';
import { paintGround } from '../terrain/ground-layers.ts';
import { buildGround } from '../terrain/ground.ts';
import { layOut, type Layout, type Piece } from '../terrain/layout.ts';
import type { LevelledMesh } from '../terrain/mesh.ts';
import { placePieceModels, type PieceMesh, type PieceModel } from '../terrain/model-pieces.ts';
import { buildGroundArt, TextureLayers, type GroundArt } from './ground-art.ts';
import { tintedWater } from './water.ts';

const WATER_FRAME_SIDE = 128;

export interface RealWater {
  /** Square RGBA frames, one after another. */
  frames: Uint8Array;
  side: number;
  count: number;
  framesASecond: number;
  /** As `WaterLook.colours`, to be multiplied by the frames. */
  colours: number[][];
}

/** What real art changes about the terrain. Each part is null where the built-in one stays. */
export interface RealTerrain {
  art: GroundArt | null;
  /** The generated meshes without the tiles that models cover, and the cliff models. */
  meshes: { ground: LevelledMesh; cliffs: CliffMesh; pieces: PieceMesh } | null;
  water: RealWater | null;
}

export function readTerrainTables({ stack }: ArtFiles): TerrainTables {
  // The catalog stands in for a broken table.
  const table = (name: string): Table | undefined =>
    unlessDamaged(() => {
      const bytes = stack.read(`TerrainArt\\${name}.slk`);
      return bytes && readSlk(bytes);
    });
  return { tiles: table('Terrain'), cliffs: table('CliffTypes'), water: table('Water') };
}

export function buildRealTerrain(
  map: MapData,
  terrain: Terrain,
  files: ArtFiles,
  painter = new GroundPainter(),
): RealTerrain {
  const { tileset } = terrain;
  const tables = readTerrainTables(files);
  const layout = layOut(terrain);
  const paint = paintGround(layout);
  const grounds = paint.ids.map((id) => files.picture(groundPaths(id, tileset, tables)));
  const usedTypes = new Set(layout.pieces.map((piece) => piece.type));
  const walls = layout.cliffTypes.map((cliff, type) =>
    usedTypes.has(type) ? files.picture(cliffTexturePaths(cliff, tileset, tables)) : undefined,
  );

  const textureLayers = new TextureLayers();
  const meshes = buildMeshes(map, layout, files, tables, (type) => {
    const wall = walls[type];
    return wall && textureLayers.indexOf(`cliff model ${type}`, () => wholeLayer(wall));
  });
  const real = {
    atlases: grounds.map((picture) => picture && atlasLayers(picture)),
    walls: walls.map((picture) => picture && cliffFaceLayer(picture)),
  };
  const art = [...grounds, ...walls].some(Boolean) ? buildGroundArt(layout, paint, painter, textureLayers, real) : null;
  return { art, meshes, water: readWater(map, terrain, files, tables) };
}

function buildMeshes(
  map: MapData,
  layout: Layout,
  files: ArtFiles,
  tables: TerrainTables,
  textureLayerOf: (type: number) => number | undefined,
): RealTerrain['meshes'] {
  const { terrain, pieces, pieceAt, cliffTypes } = layout;
  const holes = terrainDoodadTiles(map, terrain, files);
  const models = new Map<string, PieceModel | undefined>();
  const modelOf = (piece: Piece): { model: PieceModel; textureLayer: number } | undefined => {
    const paths = cliffModelPaths(cliffTypes[piece.type], piece, tables);
    if (!models.has(paths[0]))
      models.set(
        paths[0],
        files.model(paths, (model) => prepareModel(model, standPose(model), () => 'cliff')),
      );
    const model = models.get(paths[0]);
    const textureLayer = model?.indices.length ? textureLayerOf(piece.type) : undefined;
    return model && textureLayer !== undefined && !holes.has(piece.j * terrain.width + piece.i)
      ? { model, textureLayer }
      : undefined;
  };
  const placed = placePieceModels(layout, modelOf);
  if (placed.indices.length === 0 && holes.size === 0) return null;

  const isCovered = (tile: number): boolean =>
    holes.has(tile) || (pieceAt[tile] >= 0 && modelOf(pieces[pieceAt[tile]]) !== undefined);
  const ground = buildGround(layout, isCovered);
  return { ground, cliffs: new CliffBuilder(layout, ground).build(isCovered), pieces: placed };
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
  const opening = tileset === 'O' ? undefined : files.picture([first]);
  if (!opening) return null;
  const pictures = [
    opening,
    ...rest.map((path) => files.picture([path])).filter((picture): picture is Picture => picture !== undefined),
  ];
  const frames = new Uint8Array(pictures.length * WATER_FRAME_SIDE ** 2 * 4);
  pictures.forEach((picture, frame) =>
    frames.set(wholeLayer(picture, WATER_FRAME_SIDE), frame * WATER_FRAME_SIDE ** 2 * 4),
  );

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
  return {
    frames,
    side: WATER_FRAME_SIDE,
    count: pictures.length,
    framesASecond: Number(row?.get('texrate')) || 15,
    colours,
  };
}
