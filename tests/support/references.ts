import { checkMap } from '../../src/analysis/check/check.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { referencesOf } from '../../src/cli/references.ts';
import { artStoresOf } from '../../src/map/art-stores.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { readMap } from '../../src/map/read-map.ts';
import { openDatabase } from '../../src/objects/open-database.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { change } from './fixtures.ts';
import { buildMap } from './maps.ts';
import { fileTexture, modelOf } from './models.ts';

export function examine(archives) {
  const map = readMap(archives);
  const references = referencesOf({ map, archives }, openDatabase(archives, map), {});
  return { references, findings: () => checkMap(references, artStoresOf(archives, map)) };
}

export const examineBuilt = (parts, options) =>
  examine(findMaps([{ path: 'map.w3x', source: bytesSource(buildMap(parts, options)) }])[0].open());

export const modelWith = (...textures) => writeMdx(modelOf({ textures: textures.map(fileTexture) }));

export const importList = (...paths) => {
  const out = new Writer().i32(1);
  return out.list(paths, (path) => out.u8(13).string(path)).done();
};

export const typeOf = (id, baseId, fields = {}) => ({
  id,
  baseId,
  changes: Object.entries(fields).map(([field, value]) => change(field, value)),
});

/** A JASS function. */
export const jass = (name, ...lines) =>
  [`function ${name} takes nothing returns nothing`, ...lines, 'endfunction', ''].join('\n');
