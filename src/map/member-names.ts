import type { Archive, Member } from '../archive/archive.ts';
import { readImports } from '../formats/imp.ts';
import { OBJECT_EXTENSIONS } from '../formats/object-data.ts';
import { localeFolder, LOCALES } from './locales.ts';
import { Members } from './members.ts';
import { SCRIPT_MEMBERS } from './script.ts';
import { PROFILES, TYPE_TABLES } from './type-fields.ts';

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
  'conversation.json',
];

/** Every member, sorted by name. Names that the archive does not list come from the standard and the import list. */
export function listMembers(archive: Archive): Member[] {
  const members = new Members(archive, 'war3map', {});
  const imports = ['war3map', 'war3campaign'].flatMap((prefix) =>
    (members.read(`${prefix}.imp`, readImports) ?? []).flatMap((path) => [path, `${prefix}Imported\\${path}`]),
  );
  const order = new Intl.Collator('en', { numeric: true });
  return archive
    .list([...STANDARD_NAMES, ...imports])
    .toSorted((a, b) => Number(b.named) - Number(a.named) || order.compare(a.name, b.name));
}
