import { unlessDamaged } from '../errors.ts';
import type { Archive, FileStore } from '../archive/archive.ts';
import { MODE_LAYERS, modeFolder } from '../archive/edition.ts';
import { under, type Layer, type Origin } from '../archive/stack.ts';
import { artModeOf } from './edition.ts';
import type { MapArchives } from './find-maps.ts';
import { localeFolder, localisedMember } from './locales.ts';
import type { MapData } from './types.ts';

/** The map info of patch 1.31, which brought the `.w3mod` folders. */
const FIRST_MODULAR_VERSION = 28;

/** Searching all the folders makes a miss four times as dear, and few maps have any. */
function mayHaveModules(archive: Archive, info: MapData['info']): boolean {
  const listfile = unlessDamaged(() => archive.read('(listfile)'));
  const names = listfile
    ? new TextDecoder().decode(listfile)
    : archive
        .list()
        .map(({ name }) => name)
        .join();
  if (/\.w3mod/i.test(names)) return true;
  // A protected archive hides its names.
  return !/war3map\.w3e|war3campaign\.w3f/i.test(names) && (info?.version ?? 0) >= FIRST_MODULAR_VERSION;
}

/**
 * Where a map's own art may lie: its archive, then its campaign's. In each, the folders of its graphics mode come
 * before the root, and in all of those the folders for the tileset and the language come first.
 */
export function artLayersOf({ map, campaign }: MapArchives, { terrain, info }: MapData, locale?: string): Layer[] {
  const language = localisedMember(map, 'war3map.wts', locale)?.locale ?? locale ?? 'enUS';
  const folders = [`_tilesets\\${terrain?.tileset ?? 'L'}.w3mod\\`, localeFolder(language), ''];
  const { own, others } = MODE_LAYERS[artModeOf(info)];
  const layersOf = (archive: Archive, origin: Origin): Layer[] => {
    if (!mayHaveModules(archive, info))
      return [under(archive, folders[0]), archive].map((store) => ({ store, origin }));
    const inMode = (mode?: Layer['mode'], isFallback?: boolean): Layer[] =>
      folders.map((folder) => ({
        store: under(archive, (mode ? modeFolder(mode) : '') + folder),
        origin,
        mode,
        isFallback,
      }));
    return [...own.map((mode) => inMode(mode)), inMode(), ...others.map((mode) => inMode(mode, true))].flat();
  };
  return [...layersOf(map, 'map'), ...(campaign ? layersOf(campaign, 'campaign') : [])];
}

/** The same, strongest first, for work that has no game files to put before the fallbacks. */
export const storesOf = (layers: Layer[]): FileStore[] =>
  layers.toSorted((a, b) => Number(a.isFallback ?? false) - Number(b.isFallback ?? false)).map(({ store }) => store);

export const artStoresOf = (archives: MapArchives, map: MapData, locale?: string): FileStore[] =>
  storesOf(artLayersOf(archives, map, locale));
