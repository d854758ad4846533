import { BLIGHT_ID, TILES, type CliffType } from '../catalog/tiles.ts';
import type { Table } from '../formats/slk.ts';

export { MODEL_ENDINGS, modelPaths } from '../map/model-paths.ts';

export const TEXTURE_ENDINGS = ['dds', 'blp', 'tga'];

const BLIGHTS: Record<string, string> = Object.fromEntries(
  'AAshen BBarrens CFelwood DCave FLordf GDungeon IIce JDRuins KCitadel LLords NNorth OOutland QVillageFall VVillage XVillage YVillage WLordw ZRuins'
    .split(' ')
    .map((entry) => [entry[0], entry.slice(1)]),
);

/** The game's own terrain tables, where a map or an installation has them. */
export interface TerrainTables {
  tiles?: Table;
  cliffs?: Table;
  water?: Table;
}

// Each of these gives the paths to try, best first.

/** Cliffs and splats have a form for each tileset, with its letter before the name. */
export const tilesetPaths = (path: string, tileset: string): string[] => [
  path.replace(/[^\\/]*$/, (name) => `${tileset}_${name}`),
  path,
];

export function groundPaths(id: string, tileset: string, { tiles }: TerrainTables): string[] {
  if (id === BLIGHT_ID) return [`TerrainArt\\Blight\\${BLIGHTS[tileset] ?? BLIGHTS.L}_Blight`];
  const row = tiles?.get(id);
  return [row && `${row.get('dir')}\\${row.get('file')}`, TILES.get(id)?.texture].filter((path): path is string =>
    Boolean(path),
  );
}

export function cliffTexturePaths(cliff: CliffType, tileset: string, { cliffs }: TerrainTables): string[] {
  const row = cliffs?.get(cliff.id);
  const path = row ? `${row.get('texdir')}\\${row.get('texfile')}` : cliff.texture;
  return path ? tilesetPaths(path, tileset) : [];
}

export function cliffModelPaths(
  cliff: CliffType,
  piece: { name: string; variation: number; isRamp: boolean },
  { cliffs }: TerrainTables,
): string[] {
  const stock = (cliff.city ? 'City' : '') + (piece.isRamp ? 'CliffTrans' : 'Cliffs');
  const folder = cliffs?.get(cliff.id)?.get(piece.isRamp ? 'rampmodeldir' : 'cliffmodeldir') ?? stock;
  return [...new Set([piece.variation, 0])].map(
    (variation) => `Doodads\\Terrain\\${folder}\\${folder}${piece.name}${variation}`,
  );
}

export function waterFramePaths(tileset: string, { water }: TerrainTables): string[] {
  const row = water?.get(`${tileset}Sha`);
  const count = Math.min(Number(row?.get('numtex') ?? 45) || 1, 100);
  const stem = row?.get('texfile') ?? 'ReplaceableTextures\\Water\\Water';
  return Array.from({ length: count }, (_, frame) => stem + String(frame).padStart(2, '0'));
}
