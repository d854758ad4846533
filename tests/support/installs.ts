import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeCasc } from '../../scripts/mapkit/casc.ts';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { utf8 } from './maps.ts';

const bytesOf = (data) => (typeof data === 'string' ? utf8(data) : data);
const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([path, data]) => [rename(path), bytesOf(data)]));

export const prefixed = (prefix, files) => renamed(files, (path) => prefix + path);

/** As the game's patch archive, it has no listfile. */
export const mpqOf = (files) =>
  writeMpq(
    Object.entries(files).map(([name, data]) => ({ name: name.replaceAll('/', '\\'), data })),
    { listfile: false },
  );

/** An archive cannot be empty. */
const nestedMpq = (files) => mpqOf({ 'note.txt': 'tileset', ...files });
const TABLE = { 'Units/UnitData.slk': 'ID;P\nE' };
const modules = (files, ofTileset, joint) => ({
  ...prefixed(`war3.w3mod${joint}`, { ...TABLE, ...files }),
  ...prefixed(`war3.w3mod${joint}_tilesets/l.w3mod${joint}`, ofTileset),
});

/** Each form of installation, from its common files and those of the tileset L. */
export const INSTALLS = {
  archives: (files, ofTileset = {}) => ({ 'War3.mpq': mpqOf({ ...TABLE, ...files, 'L.mpq': nestedMpq(ofTileset) }) }),
  'a classic export': (files, ofTileset = {}) => prefixed('', { ...TABLE, ...files, ...prefixed('L.mpq/', ofTileset) }),
  'a Reforged export': (files, ofTileset = {}) => modules(files, ofTileset, '/'),
  'Reforged storage': (files, ofTileset = {}) => writeCasc(modules(files, ofTileset, ':')),
  'the storage of patch 1.30': (files, ofTileset = {}) =>
    writeCasc(prefixed('War3.mpq:', { ...TABLE, ...files, 'L.mpq': nestedMpq(ofTileset) }), { isListing: true }),
};

/** Files as a picked folder lists them. */
export const picked = (files) =>
  Object.entries(prefixed('Warcraft III/', files)).map(([path, bytes]) => ({ path, source: bytesSource(bytes) }));

export function writeFolder(folder, files) {
  for (const [path, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  }
  return folder;
}
