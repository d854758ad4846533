import type { Archive, Member } from '../archive/archive.ts';
import { withoutExtension } from '../archive/stack.ts';
import { TILES } from '../catalog/tiles.ts';
import { readImports } from '../formats/imp.ts';
import { OBJECT_EXTENSIONS } from '../formats/object-data.ts';
import { decodeUtf8 } from '../formats/text/decode.ts';
import { localeFolder, LOCALES, MODE_FOLDERS } from '../map/locales.ts';
import { Members } from '../map/members.ts';
import { SCRIPT_MEMBERS } from '../map/script.ts';
import { PROFILES, TYPE_TABLES } from '../map/type-fields.ts';
import type { ReadOptions } from '../map/types.ts';

const named = (stem: string, endings: string): string[] => endings.split(' ').map((ending) => stem + ending);

const STANDARD_NAMES = [
  ...named('war3map.', 'w3i w3e doo wpm shd mmp wts wtg wct w3r w3c w3s imp wai w3l w3grp soundasset'),
  ...named('war3map', 'Units.doo Path.tga Misc.txt Skin.txt Extra.txt PostProcessing.txt'),
  ...['war3mapMap.', 'war3mapPreview.'].flatMap((stem) => named(stem, 'blp tga dds b00')),
  ...['war3map.', 'war3mapSkin.', 'war3campaign.', 'war3campaignSkin.'].flatMap((stem) =>
    Object.values(OBJECT_EXTENSIONS).map((extension) => stem + extension),
  ),
  ...named('war3campaign', '.w3f .wts .imp Misc.txt Skin.txt'),
  ...named('Scripts\\', 'common.j Blizzard.j common.ai'),
  ...named('Units\\', 'AbilityData.slk AbilityBuffData.slk UnitAbilities.slk UnitWeapons.slk UpgradeData.slk'),
  ...LOCALES.map((locale) => `${localeFolder(locale)}war3map.wts`),
  ...MODE_FOLDERS.flatMap((folder) =>
    ['war3map.', 'war3mapSkin.'].flatMap((stem) =>
      named(folder + stem, `wts txt ${Object.values(OBJECT_EXTENSIONS).join(' ')}`),
    ),
  ),
  ...SCRIPT_MEMBERS,
  ...Object.values(TYPE_TABLES).flat(),
  ...PROFILES,
  ...named('TerrainArt\\', 'Terrain.slk CliffTypes.slk Water.slk Weather.slk'),
  'conversation.json',
];

const ENDINGS = [
  ['mdx', 'mdl'],
  ['blp', 'tga', 'dds'],
  ['wav', 'mp3', 'flac', 'ogg'],
];
/** Anything in text or binary data that could be a path: it has a backslash or ends like a file. */
const PATH = /[\w ()!&'+\-.[\]\\/~\u0080-\uffff]{3,260}/g;
const MAX_SEARCHED_BYTES = 32 << 20;
const MAX_GUESSES = 200_000;

/** The names that a mention may stand for: other extensions, numbered variations, portraits and greyed icons. */
function spellingsOf(mention: string): string[] {
  const path = mention.trim().replace(/\\+/g, '\\');
  const extension = /\.(\w{1,4})$/.exec(path)?.[1].toLowerCase();
  if (!extension && !path.includes('\\')) return [];
  const stem = withoutExtension(path).replace(/\.(?:wav|mp3|flac|ogg)$/i, '');
  const families = ENDINGS.filter((endings, family) => (extension ? endings.includes(extension) : family < 2));
  const greyed = `ReplaceableTextures\\CommandButtonsDisabled\\DIS${stem.replace(/.*\\/, '')}.blp`;
  const models = families.includes(ENDINGS[0])
    ? ['_Portrait', 0, 1, 2, 3, 4].map((suffix) => `${stem}${suffix}.mdx`)
    : [];
  return [
    path,
    ...families.flat().map((ending) => `${stem}.${ending}`),
    ...models,
    ...(/BTN|PAS/i.test(stem) ? [greyed] : []),
  ];
}

const ENDING = new RegExp(`\\.(?:${ENDINGS.flat().join('|')})`, 'gi');
const BEFORE_PATH = new Set(Array.from('"=,', (char) => char.charCodeAt(0)));

/** The paths that are written in a code page, found backwards from their extensions. */
function legacyPathsIn(bytes: Uint8Array): Uint8Array[] {
  // One character a byte, so that a match's index is an offset.
  return [...new TextDecoder('latin1').decode(bytes).matchAll(ENDING)].flatMap(({ index, 0: ending }) => {
    let start = index;
    while (index - start < 260 && bytes[start - 1] >= 0x20 && !BEFORE_PATH.has(bytes[start - 1])) start--;
    const path = bytes.subarray(start, index + ending.length);
    return decodeUtf8(path) === undefined ? [path] : [];
  });
}

/** The paths mentioned in members. A model's texture names and a script's strings are found alike. */
function mentionsIn(members: Members, names: string[]): string[] {
  const mentions = new Set<string>();
  for (const name of names) {
    members.read(name, (bytes) => {
      if (/^(?:BLP|DDS |RIFF|ID3)/.test(String.fromCharCode(...bytes.subarray(0, 4)))) return;
      for (const [text] of new TextDecoder().decode(bytes).replaceAll('\ufffd', '\0').matchAll(PATH)) {
        if (/\\\w|\.[a-z]\w\w$/i.test(text) && mentions.size < MAX_GUESSES) mentions.add(text);
      }
      for (const path of legacyPathsIn(bytes)) if (mentions.size < MAX_GUESSES) mentions.add(members.text.decode(path));
    });
  }
  return [...mentions];
}

/**
 * Every member, sorted by name. Names that the archive does not list come from the standard and the import list and,
 * if some are still unknown, from whatever its object data, script and models mention.
 */
export function listMembers(archive: Archive, options: ReadOptions = {}): Member[] {
  const members = new Members(archive, 'war3map', options);
  const imports = ['war3map', 'war3campaign'].flatMap((prefix) =>
    (members.read(`${prefix}.imp`, readImports) ?? []).flatMap((path) => [path, `${prefix}Imported\\${path}`]),
  );
  let guesses = [...STANDARD_NAMES, ...imports];
  let listed = archive.list(guesses, members.text.decode);
  if (listed.some((member) => !member.named)) {
    const searched = listed.filter(
      ({ name, size }) =>
        size < MAX_SEARCHED_BYTES && !/\.(?:w3e|wpm|shd|doo|blp|tga|dds|mp3|wav|w3x|w3m)$/i.test(name),
    );
    const stock = [...TILES.values()].map((tile) => tile.texture);
    guesses = guesses.concat(
      [
        ...stock,
        ...mentionsIn(
          members,
          searched.map(({ name }) => name),
        ),
      ].flatMap(spellingsOf),
    );
    listed = archive.list(guesses, members.text.decode);
  }
  const order = new Intl.Collator('en', { numeric: true });
  return listed.toSorted((a, b) => Number(b.named) - Number(a.named) || order.compare(a.name, b.name));
}
