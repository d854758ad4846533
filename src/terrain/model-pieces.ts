import { TILE } from '../formats/w3e.ts';
import { BASE_LAYER, interpolate } from '../map/heights.ts';
import type { List } from '../math/list.ts';
import type { Layout, Piece } from './layout.ts';
import { chunksOf, indexByChunk, type TerrainMesh } from './mesh.ts';

/** One of the game's cliff or ramp models. It lies between x = −128 and 0, from y = 0 northward. */
export interface PieceModel {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  indices: Uint32Array;
}

export interface PieceMesh extends TerrainMesh {
  /** For each vertex: u, v and its layer of the array texture. */
  uvs: Float32Array;
}

/** Places the game's models as it does: a quarter turn clockwise at the block's BL corner, bent by the bump. */
export function placePieceModels(
  layout: Layout,
  modelOf: (piece: Piece) => { model: PieceModel; textureLayer: number } | undefined,
): PieceMesh {
  const { terrain, pieces, pieceAt } = layout;
  const bumpAt = (x: number, y: number): number => interpolate(terrain, x, y, (point) => terrain.bump[point]);
  const [placed, normals, uvs]: number[][] = [[], [], []];

  const addTile = (i: number, j: number, list: List<Uint32Array>): void => {
    const piece = pieces[pieceAt[j * terrain.width + i]];
    const found = piece?.i === i && piece.j === j ? modelOf(piece) : undefined;
    if (!found) return;
    const { model, textureLayer } = found;
    for (const index of model.indices) list.push(placed.length / 3 + index);
    for (let at = 0; at < model.positions.length; at += 3) {
      const x = terrain.offsetX + i * TILE + model.positions[at + 1];
      const y = terrain.offsetY + j * TILE - model.positions[at];
      placed.push(x, y, model.positions[at + 2] + TILE * (piece.lowestLayer - BASE_LAYER) + bumpAt(x, y));
      const up = model.normals[at + 2];
      const [east, north] = [bumpAt(x + 32, y) - bumpAt(x - 32, y), bumpAt(x, y + 32) - bumpAt(x, y - 32)];
      normals.push(model.normals[at + 1] - (up * east) / 64, -model.normals[at] - (up * north) / 64, up);
      uvs.push(model.uvs[(at / 3) * 2], model.uvs[(at / 3) * 2 + 1], textureLayer);
    }
  };
  const { indices, runs } = indexByChunk(terrain, (left, right, j, list) => {
    for (let i = left; i < right; i++) addTile(i, j, list);
  });
  const positions = new Float32Array(placed);
  return {
    positions,
    normals: new Float32Array(normals),
    uvs: new Float32Array(uvs),
    indices,
    chunks: chunksOf(positions, indices, runs),
  };
}
