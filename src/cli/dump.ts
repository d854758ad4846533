import type { NonMapFile } from '../contents/non-map-files.ts';
import { namedObjects, PARTS, type PartName } from '../export/parts.ts';
import { Members } from '../map/members.ts';
import { naming } from './input.ts';
import { reportWarnings, type MapOptions } from './load.ts';
import { loadAny } from './non-map.ts';
import { toJson, write } from './terminal.ts';

async function partOfOther(path: string, part: PartName, { kind, sheets, objectData }: NonMapFile): Promise<unknown> {
  if (part !== (objectData ? 'objects' : 'info'))
    throw new Error(`${path} is ${kind}, whose only part is ${objectData ? 'objects' : 'info'}`);
  if (!objectData) return { kind, sheets };
  const { openExport } = await import('../objects/open-database.ts');
  return namedObjects(objectData, openExport(objectData));
}

async function partOf(path: string, part: PartName, options: MapOptions): Promise<unknown> {
  const opened = naming(path, () => loadAny(path, options));
  if ('sheets' in opened) return partOfOther(path, part, opened);
  const { map, archives } = opened;
  const warnings = [...map.warnings];
  const value = await PARTS[part](
    map,
    () => new Members(archives.map, 'war3map', options, warnings),
    async () => (await import('../objects/open-database.ts')).openDatabase(archives, map, options),
  );
  reportWarnings(path, warnings);
  return value;
}

export const dump = async (path: string, part: PartName, options: MapOptions): Promise<void> =>
  write(`${toJson(await partOf(path, part, options), 2)}\n`);
