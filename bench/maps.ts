import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInfo, writeInfo } from '../scripts/mapkit/info.ts';
import { writeMpq } from '../scripts/mapkit/mpq.ts';
import { writeDoodads } from '../scripts/mapkit/placed.ts';
import { createCells, createTerrain, writePathing, writeTerrain } from '../scripts/mapkit/terrain.ts';
import { wobble } from '../scripts/sample/land.ts';
import { buildSampleMap } from '../scripts/sample/sample-map.ts';
import { TILE, WATER } from '../src/formats/w3e.ts';
import { groundHeightAt } from '../src/map/heights.ts';
import { importedModels } from './model-map.ts';
import type { Options } from './options.ts';
import type { Report } from './report.ts';

export interface BenchMap {
  name: string;
  path: string;
}

const REAL_MAPS = {
  'Echo Isles': 'maps/2-echoisles.w3x',
  'Lost Temple': 'maps/4-losttemple.w3m',
  'Glacial Thaw': 'maps/2-glacialthaw.w3x',
  DotA: 'maps/dota-allstars-v6-60.w3x',
  Ekrezem: 'maps/4v4-ekrezemsmaze-v1-1-5024.w3x',
  Kingdom: 'maps/kingdom.w3x',
  Zombie: 'modern/zombie-apocalypse.w3x',
};
const DOODAD_IDS = ['LTlt', 'LTlt', 'LTlt', 'LTlt', 'LRrk', 'ZPsh'];

function save(folder: string, name: string, bytes: Uint8Array): BenchMap {
  const path = join(folder, `${name}.w3x`);
  writeFileSync(path, bytes);
  return { name, path };
}

/** Hills, plateaus, lakes and evenly spread doodads, with the same density of each at any size. */
export function generateMap(folder: string, size: number, doodadCount: number, modelCount = 0): BenchMap {
  const imports = modelCount > 0 ? importedModels(modelCount) : undefined;
  const ids = imports?.ids ?? DOODAD_IDS;
  const terrain = createTerrain(size, size);
  for (let point = 0; point < terrain.flags.length; point++) {
    const [x, y] = [point % (size + 1), Math.floor(point / (size + 1))];
    const level = Math.sin(x / 7 + Math.sin(y / 11)) * Math.sin(y / 8);
    terrain.layer[point] = level > 0.5 ? 3 : level < -0.6 ? 1 : 2;
    terrain.flags[point] = level < -0.6 ? WATER : 0;
    terrain.bump[point] = wobble(x, y, 6, 1) * 40;
    terrain.texture[point] = Math.floor(Math.abs(wobble(x, y, 9, 2)) * 12) % terrain.groundTiles.length;
    terrain.variation[point] = point % 17;
    terrain.cliffTexture[point] = 0;
  }
  const doodads = Array.from({ length: doodadCount }, (_, i) => {
    // A low-discrepancy sequence: even, and without rows.
    const [x, y] = [0.754877666, 0.569840291].map((step) => (((i * step) % 1) - 0.5) * size * TILE);
    return { id: ids[i % ids.length], x, y, z: groundHeightAt(terrain, x, y), angle: i % 7 };
  });
  const members = {
    'war3map.w3i': writeInfo(createInfo()),
    'war3map.w3e': writeTerrain(terrain),
    'war3map.doo': writeDoodads(doodads),
    'war3map.wpm': writePathing(createCells(terrain)),
    ...imports?.members,
  };
  const name = imports ? `${modelCount} models` : `generated-${size}`;
  return save(folder, name, writeMpq(Object.entries(members).map(([path, data]) => ({ name: path, data }))));
}

const isChosen = (name: string, { maps }: Options): boolean =>
  maps?.some((word) => name.toLowerCase().includes(word)) ?? true;

export const chosenOf = (maps: BenchMap[], options: Options): BenchMap[] =>
  maps.filter(({ name }) => isChosen(name, options));

export async function benchmarkMaps(options: Options, scratch: string, report: Report): Promise<BenchMap[]> {
  const maps = Object.entries(REAL_MAPS).map(([name, file]) => ({ name, path: resolve(options.shared, file) }));
  if (maps.every(({ path }) => existsSync(path))) return maps;
  report.note(`Skipped: the real maps, which are not in ${options.shared}. Generated maps stand in.`);
  return [save(scratch, 'sample', await buildSampleMap()), generateMap(scratch, 160, 6000)];
}

/** Maps with hundreds of imported models. */
export function chooseModelMaps(options: Options, scratch: string, report: Report): BenchMap[] {
  const real = { name: 'Edemium', path: resolve(options.shared, 'modern/edemium.w3x') };
  if (!existsSync(real.path)) report.note(`Skipped: ${real.path}, which is not there.`);
  return [
    ...(existsSync(real.path) && isChosen(real.name, options) ? [real] : []),
    ...(isChosen('500 models', options) ? [generateMap(scratch, 128, 5000, 500)] : []),
  ];
}
