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
import type { Options } from './options.ts';
import type { Report } from './report.ts';

export interface BenchMap {
  name: string;
  path: string;
}

const REAL_MAPS = {
  echoisles: '2-echoisles.w3x',
  losttemple: '4-losttemple.w3m',
  dota: 'dota-allstars-v6-60.w3x',
  ekrezemsmaze: '4v4-ekrezemsmaze-v1-1-5024.w3x',
  kingdom: 'kingdom.w3x',
};
const DOODAD_IDS = ['LTlt', 'LTlt', 'LTlt', 'LTlt', 'LRrk', 'ZPsh'];

function save(folder: string, name: string, bytes: Uint8Array): BenchMap {
  const path = join(folder, `${name}.w3x`);
  writeFileSync(path, bytes);
  return { name, path };
}

/** Hills, plateaus, lakes and evenly spread doodads, with the same density of each at any size. */
export function generateMap(folder: string, size: number, doodadCount: number): BenchMap {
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
    return { id: DOODAD_IDS[i % DOODAD_IDS.length], x, y, z: groundHeightAt(terrain, x, y), angle: i % 7 };
  });
  const members = {
    'war3map.w3i': writeInfo(createInfo()),
    'war3map.w3e': writeTerrain(terrain),
    'war3map.doo': writeDoodads(doodads),
    'war3map.wpm': writePathing(createCells(terrain)),
  };
  return save(folder, `generated-${size}`, writeMpq(Object.entries(members).map(([name, data]) => ({ name, data }))));
}

export async function chooseMaps(options: Options, scratch: string, report: Report): Promise<BenchMap[]> {
  let maps = Object.entries(REAL_MAPS).map(([name, file]) => ({ name, path: resolve(options.shared, 'maps', file) }));
  if (!maps.every(({ path }) => existsSync(path))) {
    report.note(`Skipped: the five real maps, which are not in ${options.shared}/maps. Generated maps stand in.`);
    maps = [save(scratch, 'sample', await buildSampleMap()), generateMap(scratch, 160, 6000)];
  }
  const unknown = options.maps?.find((word) => !maps.some(({ name }) => name.includes(word)));
  if (unknown)
    throw new Error(`No map is named like "${unknown}": there are ${maps.map(({ name }) => name).join(', ')}`);
  return maps.filter(({ name }) => options.maps?.some((word) => name.includes(word)) ?? true);
}
