import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesAt } from '../../src/cli/input.ts';
import { findMaps } from '../../src/map/find-maps.ts';

export const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));
export const hasShared = existsSync(join(SHARED, 'maps'));

/** The maps, zips and project folders in one folder of the shared ones. */
function mapsIn(folder) {
  if (!existsSync(join(SHARED, folder))) return [];
  const isMap = (name) => /\.(?:w3[mxn]|zip)$/.test(name) || existsSync(join(SHARED, folder, name, '.w3x'));
  return readdirSync(join(SHARED, folder))
    .filter(isMap)
    .map((name) => `${folder}/${name}`);
}

/** A bare name is in `maps`. */
export const realPath = (name) => join(SHARED, name.startsWith('modern/') ? '' : 'maps', name);
export const classicNames = hasShared ? readdirSync(realPath('')).filter((name) => !/\.(json|tsv)$/.test(name)) : [];
export const modernNames = ['modern', 'modern/ydwe', 'modern/faults'].flatMap(mapsIn);
export const realNames = [...classicNames, ...modernNames];
export const findReal = (name) => findMaps(filesAt(realPath(name)));
export const openReal = (name) => findReal(name)[0].open();
