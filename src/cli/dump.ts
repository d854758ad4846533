import { MAX_RELATIVE_BYTES, readRelative, type Relative } from '../contents/relatives.ts';
import { namedObjects, PARTS, type PartName } from '../export/parts.ts';
import { Members } from '../map/members.ts';
import { filesAt } from './input.ts';
import { load, naming, type MapOptions } from './load.ts';
import { toJson, write } from './terminal.ts';

const RELATIVE = /\.(?:w3o|wai|w3g|w3v|w3z)$/i;

function relativeAt(path: string): Relative | undefined {
  const [file, other] = RELATIVE.test(path) ? filesAt(path) : [];
  return !file || other || file.source.size > MAX_RELATIVE_BYTES
    ? undefined
    : readRelative(path, file.source.read(0, file.source.size));
}

function partOf(path: string, part: PartName, options: MapOptions): unknown {
  const relative = naming(path, () => relativeAt(path));
  if (!relative) {
    const { map, archives } = load(path, options);
    return PARTS[part](map, () => new Members(archives.map, 'war3map', options));
  }
  const { kind, sheets, objectData } = relative;
  if (part !== (objectData ? 'objects' : 'info'))
    throw new Error(`${path} is ${kind}, whose only part is ${objectData ? 'objects' : 'info'}`);
  return objectData ? namedObjects(objectData) : { kind, sheets };
}

export const dump = (path: string, part: PartName, options: MapOptions): Promise<void> =>
  write(`${toJson(partOf(path, part, options), 2)}\n`);
