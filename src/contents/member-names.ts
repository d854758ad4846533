import type { Archive, Member } from '../archive/archive.ts';
import { withoutExtension } from '../archive/stack.ts';
import { TILES } from '../catalog/tiles.ts';
import { readImports } from '../formats/imp.ts';
import { OBJECT_EXTENSIONS } from '../formats/object-data.ts';
import { localeFolder, LOCALES } from '../map/locales.ts';
import { Members } from '../map/members.ts';
import { SCRIPT_MEMBERS } from '../map/script.ts';
import { PROFILES, TYPE_TABLES } from '../map/type-fields.ts';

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

/** The paths mentioned in members. A model's texture names and a script's strings are found alike. */
function mentionsIn(members: Members, names: string[]): string[] {
  const mentions = new Set<string>();
  for (const name of names) {
    members.read(name, (bytes) => {
      if (/^(?:BLP|DDS |RIFF|ID3)/.test(String.fromCharCode(...bytes.subarray(0, 4)))) return;
      for (const [text] of new TextDecoder().decode(bytes).replaceAll('\ufffd', '\0').matchAll(PATH)) {
        if (/\\\w|\.[a-z]\w\w$/i.test(text) && mentions.size < MAX_GUESSES) mentions.add(text);
      }
    });
  }
  return [...mentions];
}

/**
 * Every member, sorted by name. Names that the archive does not list come from the standard and the import list and,
 * if some are still unknown, from whatever its object data, script and models mention.
 */
export function listMembers(archive: Archive): Member[] {
  const members = new Members(archive, 'war3map', {});
  const imports = ['war3map', 'war3campaign'].flatMap((prefix) =>
    (members.read(`${prefix}.imp`, readImports) ?? []).flatMap((path) => [path, `${prefix}Imported\\${path}`]),
  );
  let guesses = [...STANDARD_NAMES, ...imports];
  let listed = archive.list(guesses);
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
    listed = archive.list(guesses);
  }
  const order = new Intl.Collator('en', { numeric: true });
  return listed.toSorted((a, b) => Number(b.named) - Number(a.named) || order.compare(a.name, b.name));
}
