import { copyFileSync, linkSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathKey } from '../src/archive/archive.ts';
import { groundPaths, modelPaths } from '../src/assets/paths.ts';
import { BLIGHT_ID } from '../src/catalog/tiles.ts';
import { PLAIN_CONTEXT } from '../src/formats/reader.ts';
import { readSlk } from '../src/formats/slk.ts';
import { openMap } from '../src/map/open-map.ts';
import type { BenchMap } from './maps.ts';

const GROUND = 'terrainart\\lordaeronsummer\\lords_grass.blp';
const TREE = 'doodads\\terrain\\lordaerontree\\lordaerontree0.mdx';
const TREE_TEXTURE = 'ReplaceableTextures\\LordaeronTree\\LordaeronSummerTree';

export interface GameFolder {
  path: string;
  /** For the peer, which asks for DDS files in newer maps and cannot do without a texture. */
  read(path: string): Buffer | undefined;
}

/**
 * A copy of a partial installation, in which a ground texture stands in for every missing texture and one tree for
 * every missing doodad model. The stand-ins are files, so that both programs get them.
 */
export async function fillGameFolder(source: string, path: string, maps: BenchMap[]): Promise<GameFolder> {
  const files = new Map<string, string>();
  const add = (name: string, from: string, copy: typeof linkSync): void => {
    const key = pathKey(name);
    if (files.has(key) || key.includes('..')) return;
    const target = join(path, ...key.split('\\'));
    mkdirSync(dirname(target), { recursive: true });
    copy(from, target);
    files.set(key, target);
  };
  const standIn = (original: string, name: string): void =>
    add(name.replace(/\.\w{3}$/, '') + original.slice(-4), files.get(original)!, linkSync);

  for (const name of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    if (statSync(join(source, name)).isFile()) add(name, join(source, name), copyFileSync);
  }
  for (const model of [...files.values()].filter((file) => file.endsWith('.mdx'))) {
    for (const texture of readFileSync(model, 'latin1').match(/(?<=\0)\w[\w\\ -]{1,255}\.blp/gi) ?? [])
      standIn(GROUND, texture);
  }
  const destructables = readSlk(readFileSync(files.get('units\\destructabledata.slk')!), PLAIN_CONTEXT);
  for (const texture of [TREE_TEXTURE, ...[...destructables.values()].map((row) => row.get('texfile'))]) {
    if (texture?.includes('\\')) standIn(GROUND, texture);
  }
  for (const map of maps) {
    const { terrain, types } = await openMap(readFileSync(map.path));
    for (const id of terrain ? [...terrain.groundTiles, BLIGHT_ID] : []) {
      for (const texture of groundPaths(id, terrain!.tileset, {}).slice(-1)) standIn(GROUND, texture);
    }
    for (const type of Object.values(types.doodads)) {
      for (let variation = 0; variation < Math.max(1, type.variations); variation++) {
        for (const model of modelPaths(type, variation).slice(0, 1)) standIn(TREE, model);
      }
    }
  }

  const read = (name: string): Buffer | undefined => {
    const key = pathKey(name).replace(/\.(dds|tga)$/, '.blp');
    const file = files.get(key) ?? (key.endsWith('.blp') ? files.get(GROUND) : undefined);
    return file ? readFileSync(file) : undefined;
  };
  return { path, read };
}
