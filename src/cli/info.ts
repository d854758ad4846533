import { messageOf } from '../errors.ts';
import { TILESET_NAMES } from '../catalog/tiles.ts';
import type { NonMapFile } from '../contents/non-map-files.ts';
import type { Sheet } from '../contents/sheet.ts';
import { OBJECT_KINDS } from '../formats/object-data.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { summarise, type Summary } from '../map/summary.ts';
import type { MapOptions } from './load.ts';
import { loadAny } from './non-map.ts';
import { complain, print, table, toJson, write } from './terminal.ts';

interface Success extends Summary {
  file: string;
  ok: true;
  /** For a campaign or a zip of several: the titles of all its maps. */
  maps?: string[];
  campaign?: { name: string; author: string };
}

/** A replay or another file that is no map. */
interface Other {
  file: string;
  ok: true;
  kind: string;
  sheets: Sheet[];
}

type Result = Success | Other | { file: string; ok: false; error: string };

const PROGRESS_INTERVAL_MS = 2000;

function sheetsOf({ sheets, objectData }: NonMapFile): Sheet[] {
  if (!objectData)
    return sheets.map((sheet) => ({ ...sheet, rows: sheet.rows.map((row) => row.map((cell) => plainText(cell))) }));
  const rows = OBJECT_KINDS.map((kind) => [kind, String(objectData[kind].length)]);
  return [{ title: 'Objects', columns: ['Kind', 'Count'], rows }];
}

function inspect(file: string, options: MapOptions): Result {
  try {
    const opened = loadAny(file, options);
    if ('sheets' in opened) return { file, ok: true, kind: opened.kind, sheets: sheetsOf(opened) };
    const { map, found } = opened;
    const { campaign } = map;
    return {
      file,
      ok: true,
      ...summarise(map),
      ...(campaign && { campaign: { name: plainText(campaign.name), author: plainText(campaign.author) } }),
      ...((campaign || found.length > 1) && { maps: found.map((entry) => entry.label) }),
    };
  } catch (error) {
    return { file, ok: false, error: messageOf(error) };
  }
}

function readable({ file, name, author, tileset, terrain, counts, sources, formats, ...rest }: Success): string[] {
  const from = (key: keyof typeof sources): string =>
    `${counts[key]}${sources[key] === 'script' ? ' (read from the script)' : ''}`;
  const rows = [
    ['Name', name],
    ['Author', author],
    ['Campaign', rest.campaign?.name],
    ...(rest.maps ?? []).map((label, i) => [`--map ${i + 1}`, label]),
    ['Size', terrain && `${rest.width} × ${rest.height} tiles`],
    ['Tileset', tileset && `${TILESET_NAMES[tileset] ?? 'Unknown'} (${tileset})`],
    ['Heights', terrain && `${terrain.minHeight} to ${terrain.maxHeight}`],
    ['Terrain', terrain && `${terrain.cliffTiles} cliff tiles, ${terrain.waterTiles} water tiles`],
    ['Players', `${counts.players} in ${counts.forces} force${counts.forces === 1 ? '' : 's'}`],
    ['Doodads', String(counts.doodads)],
    ['Units', from('units')],
    ['Regions', from('regions')],
    ['Cameras', from('cameras')],
    ['Formats', `w3i ${formats.w3i ?? 'missing'}, w3e ${formats.w3e ?? 'missing'}`],
    ['Text', [rest.encoding, ...rest.locales].join(', ')],
    ...rest.warnings.map(({ member, message }) => ['Warning', `${member}: ${message}`]),
  ];
  return [file, ...table(rows.filter((row): row is string[] => Boolean(row[1]))).map((line) => `  ${line}`)];
}

function readableOther({ file, kind, sheets }: Other): string[] {
  const tables = sheets.flatMap(({ title, columns, rows }) =>
    rows.length === 0 ? [] : ['', `  ${title}`, ...table([columns, ...rows]).map((line) => `    ${line}`)],
  );
  return [file, `  This is ${kind}.`, ...tables];
}

/** Holds one map at a time, and goes on after a bad one. Gives whether all could be read. */
export async function info(files: string[], options: MapOptions & { json?: boolean }): Promise<boolean> {
  let failures = 0;
  let reportedAt = Date.now();
  let hasReported = false;
  for (const [index, file] of files.entries()) {
    const result = inspect(file, options);
    if (options.json) await write(`${toJson(result)}\n`);
    else if (result.ok)
      await print([...(index > 0 ? [''] : []), ...('sheets' in result ? readableOther(result) : readable(result))]);
    if (!result.ok) {
      failures++;
      complain(`${file}: ${result.error}`);
    }
    const isLast = index === files.length - 1;
    if (isLast ? hasReported : Date.now() - reportedAt > PROGRESS_INTERVAL_MS) {
      complain(`${index + 1} of ${files.length} maps done, ${failures} failed`);
      [reportedAt, hasReported] = [Date.now(), true];
    }
  }
  return failures === 0;
}
