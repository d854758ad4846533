// Rewrites the list of the game's own files: tsx scripts/build-game-paths.ts LISTFILE TABLE_FOLDER…
import { readFileSync, writeFileSync } from 'node:fs';
import { walkFolder } from '../src/cli/input.ts';
import { fileKey } from '../src/analysis/uses/file-keys.ts';

const FOLDERS =
  /^(?:abilities|buildings|doodads|environment|fonts|objects|pathtextures|replaceabletextures|scripts|sharedmodels|sound|splats|terrainart|textures|ui|units)\\/;

const [listfile, ...folders] = process.argv.slice(2);
const keys = readFileSync(listfile, 'latin1')
  .split(/\r?\n/)
  .map((path) => fileKey(path));
// A newer game's tables name its models and icons, often without an extension.
for (const table of folders.flatMap((folder) => walkFolder(folder)).filter((path) => /\.(?:txt|slk)$/i.test(path))) {
  for (const [path] of readFileSync(table, 'latin1').matchAll(/(?<=[=,"])\w+[\\/][\w\\/ .-]+(?=[,"\r\n])/g)) {
    keys.push(fileKey(path, /^(?:replaceabletextures|textures|terrainart|ui)/i.test(path) ? 'picture' : 'model'));
  }
}

const byFolder: Record<string, string[]> = {};
for (const key of [...new Set(keys)].filter((path) => FOLDERS.test(path)).sort()) {
  const cut = key.lastIndexOf('\\');
  (byFolder[key.slice(0, cut)] ??= []).push(key.slice(cut + 1));
}
const lines = Object.entries(byFolder).map(([folder, names]) => `${JSON.stringify(folder)}:"${names.join('|')}"`);
writeFileSync(new URL('../src/catalog/data/game-paths.json', import.meta.url), `{\n${lines.join(',\n')}\n}\n`);
