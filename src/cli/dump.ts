import type { NonMapFile } from '../contents/non-map-files.ts';
import { namedObjects, PARTS, type PartName } from '../export/parts.ts';
import { Members } from '../map/members.ts';
import { naming, reportWarnings, type MapOptions } from './load.ts';
import { loadAny } from './non-map.ts';
import { toJson, write } from './terminal.ts';

function partOfOther(path: string, part: PartName, { kind, sheets, objectData }: NonMapFile): unknown {
  if (part !== (objectData ? 'objects' : 'info'))
    throw new Error(`${path} is ${kind}, whose only part is ${objectData ? 'objects' : 'info'}`);
  return objectData ? namedObjects(objectData) : { kind, sheets };
}

function partOf(path: string, part: PartName, options: MapOptions): unknown {
  const opened = naming(path, () => loadAny(path, options));
  if ('sheets' in opened) return partOfOther(path, part, opened);
  const warnings = [...opened.map.warnings];
  const value = PARTS[part](opened.map, () => new Members(opened.archives.map, 'war3map', options, warnings));
  reportWarnings(path, warnings);
  return value;
}

export const dump = (path: string, part: PartName, options: MapOptions): Promise<void> =>
  write(`${toJson(partOf(path, part, options), 2)}\n`);
