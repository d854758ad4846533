import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesAt } from '../../src/cli/input.ts';
import { findMaps } from '../../src/map/find-maps.ts';

export const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));
export const hasShared = existsSync(join(SHARED, 'maps'));

export const realPath = (name) => join(SHARED, 'maps', name);
export const realNames = hasShared ? readdirSync(realPath('')).filter((name) => !/\.(json|tsv)$/.test(name)) : [];
export const findReal = (name) => findMaps(filesAt(realPath(name)));
export const openReal = (name) => findReal(name)[0].open();
