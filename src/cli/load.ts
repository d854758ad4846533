import type { Archive } from '../archive/archive.ts';
import { findMaps, type FoundMap, type MapArchives } from '../map/find-maps.ts';
import { chooseMap } from '../map/open-map.ts';
import { readMap } from '../map/read-map.ts';
import type { MapData, ReadOptions, Warning } from '../map/types.ts';
import { filesAt, naming } from './input.ts';
import { complain } from './terminal.ts';

export interface MapOptions extends ReadOptions {
  /** Which map of a campaign or zip, counted from 1. */
  map?: number;
}

export interface Loaded {
  map: MapData;
  archives: MapArchives;
  found: FoundMap[];
}

export function loadQuietly(path: string, options: MapOptions): Loaded {
  const found = findMaps(filesAt(path), options);
  const archives = chooseMap(found, (options.map ?? 1) - 1).open();
  return { map: readMap(archives, options), archives, found };
}

export function reportWarnings(path: string, warnings: Warning[]): void {
  for (const { member, message } of warnings) complain(`warning: ${path}: ${member}: ${message}`);
}

/** Errors name the file, and warnings go to standard error. */
export function load(path: string, options: MapOptions): Loaded {
  const loaded = naming(path, () => loadQuietly(path, options));
  reportWarnings(path, loaded.map.warnings);
  return loaded;
}

/** A map's archive; for a campaign, the campaign's own unless one of its maps is chosen. */
export function loadArchive(path: string, options: MapOptions): Archive {
  return naming(path, () => {
    const { map, campaign } = chooseMap(findMaps(filesAt(path), options), (options.map ?? 1) - 1).open();
    return options.map === undefined ? (campaign ?? map) : map;
  });
}
