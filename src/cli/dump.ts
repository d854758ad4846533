import { MAX_NON_MAP_BYTES, readNonMapFile, type NonMapFile } from '../contents/non-map-files.ts';
import { namedObjects, PARTS, type PartName } from '../export/parts.ts';
import { Members } from '../map/members.ts';
import { filesAt } from './input.ts';
import { load, naming, type MapOptions } from './load.ts';
import { toJson, write } from './terminal.ts';

const NON_MAP_ENDINGS = /\.(?:w3o|wai|w3g|w3v|w3z)$/i;

function nonMapFileAt(path: string): NonMapFile | undefined {
  const [file, other] = NON_MAP_ENDINGS.test(path) ? filesAt(path) : [];
  return !file || other || file.source.size > MAX_NON_MAP_BYTES
    ? undefined
    : readNonMapFile(path, file.source.read(0, file.source.size));
}

function partOf(path: string, part: PartName, options: MapOptions): unknown {
  const file = naming(path, () => nonMapFileAt(path));
  if (!file) {
    const { map, archives } = load(path, options);
    return PARTS[part](map, () => new Members(archives.map, 'war3map', options));
  }
  const { kind, sheets, objectData } = file;
  if (part !== (objectData ? 'objects' : 'info'))
    throw new Error(`${path} is ${kind}, whose only part is ${objectData ? 'objects' : 'info'}`);
  return objectData ? namedObjects(objectData) : { kind, sheets };
}

export const dump = (path: string, part: PartName, options: MapOptions): Promise<void> =>
  write(`${toJson(partOf(path, part, options), 2)}\n`);
