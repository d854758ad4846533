import { unlessDamaged } from '../errors.ts';
import { baseName, pathKey } from '../archive/archive.ts';
import { Stack, under, withoutExtension, type Layer } from '../archive/stack.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { stockModel } from '../catalog/objects.ts';
import { readImports } from '../formats/imp.ts';
import { artLayersOf } from './art-stores.ts';
import type { MapArchives } from './find-maps.ts';
import type { Members } from './members.ts';
import { MODEL_ENDINGS, modelPaths } from './model-paths.ts';
import type { MapData } from './types.ts';

const MAX_NAMED = 3;
const IMPORT_FOLDER = /^war3(?:map|campaign)imported\\/;
/** Makers hide an object by naming a model that does not exist. */
export const NO_MODEL = /^(?:[^\p{L}]*|.|no|(?:none|null|nil|nothing|no[ _]?model|dummy|empty|blank|invisible)\d*)$/iu;

const keyOf = (path: string): string => pathKey(withoutExtension(path)).replace(/\\+/g, '\\');

/** The types whose looks the placed objects have, each with the variations in use. */
function placedLooks({ units, doodads, types }: MapData): Map<ObjectType, Set<number>> {
  const looks = new Map<ObjectType, Set<number>>();
  const add = (own: ObjectType, skin: ObjectType, variation: number): void => {
    const type = skin.model === '' ? own : skin;
    looks.set(type, (looks.get(type) ?? new Set<number>()).add(variation));
  };
  for (const { id, skin } of units) add(types.units[id], types.units[skin], 0);
  const doodadTypes = doodads.ids.map((id) => types.doodads[id]);
  const { count, type, skin, variation } = doodads;
  // For each type, a bit for each of the first variations that it has had in its own skin.
  const seen = new Int32Array(doodadTypes.length);
  for (let i = 0; i < count; i++) {
    const bit = type[i] === skin[i] && variation[i] >>> 5 === 0 ? 1 << variation[i] : 0;
    if (seen[type[i]] & bit) continue;
    seen[type[i]] |= bit;
    add(doodadTypes[type[i]], doodadTypes[skin[i]], variation[i]);
  }
  for (const { id, variation } of doodads.terrainDoodads) add(types.doodads[id], types.doodads[id], variation);
  return looks;
}

/** Warns of placed objects whose model is not in the map, and by its path cannot be one of the game's. */
export function warnOfLackingModels(members: Members, archives: MapArchives, map: MapData): void {
  // Where a replacement for a stock model is missing, the game shows its own.
  const looks = [...placedLooks(map)].filter(([{ kind, baseId, model }]) => {
    const stock = stockModel(kind, baseId);
    return model !== stock && keyOf(model) !== keyOf(stock) && !NO_MODEL.test(baseName(keyOf(model)));
  });
  if (looks.length === 0) return;
  const teen: Layer = { store: under(archives.map, '_Teen.w3mod\\'), origin: 'map' };
  const stack = new Stack([...artLayersOf(archives, map, members.options.locale), teen]);
  // A damaged list is reported where the imports are shown.
  const imports = unlessDamaged(() => {
    const bytes = archives.map.read('war3map.imp');
    return bytes && readImports(bytes, { text: members.text.decode, warn: () => undefined });
  });
  const listed = new Set(imports?.map(keyOf));
  const isImport = (key: string): boolean => listed.has(key) || IMPORT_FOLDER.test(key) || !key.includes('\\');

  const lacking = new Map<string, string>();
  for (const [type, variations] of looks) {
    const key = keyOf(type.model);
    const isLacking = (variation: number): boolean => {
      const paths = modelPaths(type, variation);
      return paths.map(keyOf).some(isImport) && !stack.findAny(paths, MODEL_ENDINGS);
    };
    if (!lacking.has(key) && [...variations].some(isLacking)) lacking.set(key, type.model);
  }
  if (lacking.size === 0) return;
  const named = [...lacking.values()].slice(0, MAX_NAMED).join(', ');
  const rest = lacking.size > MAX_NAMED ? ` and ${lacking.size - MAX_NAMED} more` : '';
  const models = `${lacking.size} imported model${lacking.size > 1 ? 's' : ''}`;
  members.warn('(archive)', `It lacks ${models} that placed objects use: ${named}${rest}`);
}
