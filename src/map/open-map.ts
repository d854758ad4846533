import { ReadError } from '../errors.ts';
import { bytesSource } from '../archive/archive.ts';
import { findMaps, type FoundMap } from './find-maps.ts';
import { readMap } from './read-map.ts';
import type { MapData, ReadOptions } from './types.ts';

export interface OpenOptions extends ReadOptions {
  /** Which map of a campaign or zip to open, counted from 0. */
  index?: number;
}

export function chooseMap(maps: FoundMap[], index = 0): FoundMap {
  if (!maps[index]) throw new ReadError(`There is no map number ${index + 1}: it holds ${maps.length}`);
  return maps[index];
}

function mapsIn(bytes: Uint8Array, options: ReadOptions): FoundMap[] {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('Pass the file’s bytes as a Uint8Array');
  // A plain view, because a Node Buffer's methods differ from a Uint8Array's.
  const source = bytesSource(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  return findMaps([{ path: 'Map', source }], options);
}

/** Reads a map, or one map of a campaign or zip. Rejects with an Error that names the cause if it holds none. */
export async function openMap(bytes: Uint8Array, options: OpenOptions = {}): Promise<MapData> {
  return readMap(chooseMap(mapsIn(bytes, options), options.index).open(), options);
}

/** The titles of the maps in a campaign or zip, in the order that `OpenOptions.index` counts them. */
export async function listMaps(bytes: Uint8Array, options: ReadOptions = {}): Promise<string[]> {
  return mapsIn(bytes, options).map((map) => map.label);
}
