import { unlessDamaged } from '../errors.ts';
import type { Archive } from '../archive/archive.ts';
import { readImports } from '../formats/imp.ts';
import { OBJECT_EXTENSIONS, OBJECT_KINDS, readObjectData } from '../formats/object-data.ts';
import type { ReadContext } from '../formats/reader.ts';
import { normaliseTextFile, piecesOf } from '../formats/text/decode.ts';
import { readCameras } from '../formats/w3c.ts';
import { readCampaignInfo } from '../formats/w3f.ts';
import { readInfo } from '../formats/w3i.ts';
import { readRegions } from '../formats/w3r.ts';
import { readSounds } from '../formats/w3s.ts';
import { localeFolder, LOCALES, MODE_FOLDERS } from './locales.ts';
import { PROFILES, TYPE_TABLES } from './type-fields.ts';

type Parse = (bytes: Uint8Array, context: ReadContext) => unknown;

const PREFIXES = ['war3map', 'war3campaign'];
const FOLDERS = ['', ...MODE_FOLDERS];

const TEXT_FILES = [
  ...PREFIXES.flatMap((prefix) => [
    ...[...FOLDERS, ...LOCALES.map(localeFolder)].map((folder) => `${folder}${prefix}.wts`),
    ...['Misc', 'Skin', 'Extra'].map((name) => `${prefix}${name}.txt`),
  ]),
  ...['', 'scripts\\'].flatMap((folder) => [`${folder}war3map.j`, `${folder}war3map.lua`]),
  ...PROFILES,
  ...Object.values(TYPE_TABLES).flat(),
  '(listfile)',
];

const BINARY_FILES: [string, Parse][] = [
  ['war3map.w3i', readInfo],
  ['war3map.w3r', readRegions],
  ['war3map.w3c', readCameras],
  ['war3map.w3s', readSounds],
  ['war3campaign.w3f', readCampaignInfo],
  ...PREFIXES.map((prefix): [string, Parse] => [`${prefix}.imp`, readImports]),
  ...FOLDERS.flatMap((folder) => PREFIXES.flatMap((prefix) => [folder + prefix, `${folder}${prefix}Skin`])).flatMap(
    (stem) =>
      OBJECT_KINDS.map((kind): [string, Parse] => [
        `${stem}.${OBJECT_EXTENSIONS[kind]}`,
        (bytes, context) => readObjectData(bytes, kind, context),
      ]),
  ),
];

/** These hold no floats, so a run of a few bytes is text. */
const TRIGGER_FILES = ['war3map.wtg', 'war3map.wct'];
const MIN_RUN_BYTES = 4;

/** The strings of a binary member. Those that a wrong layout met on the way do not reach the result, and are left out. */
function stringsIn(bytes: Uint8Array, parse: Parse): Uint8Array[] {
  const met = new Map<unknown, Uint8Array>();
  const text = (string: Uint8Array): string => {
    if (string.every((byte) => byte < 128)) return '';
    const label = `string ${met.size}`;
    met.set(label, string);
    return label;
  };
  const kept: Uint8Array[] = [];
  const visit = (value: unknown): void => {
    if (value instanceof Object) Object.values(value).forEach(visit);
    else if (met.has(value)) kept.push(met.get(value)!);
  };
  visit(unlessDamaged(() => parse(bytes, { text, warn: () => undefined })));
  return kept;
}

/** Every piece of text in a map or campaign that is not plain ASCII, from which its code page is chosen. */
export function* textSamples(archive: Archive): Generator<Uint8Array> {
  const read = (name: string, locale?: number): Uint8Array =>
    unlessDamaged(() => archive.read(name, locale)) ?? new Uint8Array(0);
  for (const name of TEXT_FILES) {
    for (const locale of archive.locales(name)) yield* piecesOf(normaliseTextFile(read(name, locale)));
  }
  for (const [name, parse] of BINARY_FILES) {
    if (archive.has(name)) for (const string of stringsIn(read(name), parse)) yield* piecesOf(string);
  }
  for (const name of TRIGGER_FILES) {
    // A byte of 255 is nearly always a part of the number -1.
    for (const run of piecesOf(read(name))) if (run.length >= MIN_RUN_BYTES && run[0] !== 0xff) yield run;
  }
}
