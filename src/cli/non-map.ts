import { existsSync, statSync } from 'node:fs';
import { ReadError } from '../errors.ts';
import { MAX_NON_MAP_BYTES, readNonMapFile, type NonMapFile } from '../contents/non-map-files.ts';
import { filesAt } from './input.ts';
import { loadQuietly, type Loaded, type MapOptions } from './load.ts';

function nonMapFileAt(path: string): NonMapFile | undefined {
  if (!existsSync(path) || !statSync(path).isFile()) return undefined;
  const [{ source }] = filesAt(path);
  return source.size > MAX_NON_MAP_BYTES ? undefined : readNonMapFile(path, source.read(0, source.size));
}

/** As on the page, a file that opens as no map may still be a replay or the like, whatever its name. */
export function loadAny(path: string, options: MapOptions): Loaded | NonMapFile {
  try {
    return loadQuietly(path, options);
  } catch (error) {
    const file = error instanceof ReadError && nonMapFileAt(path);
    if (!file) throw error;
    return file;
  }
}
