/**
 * Rewrites the object database's list of fields from an extracted installation: `npm run catalog:schema -- FOLDER`.
 * An entry is a field's id, key, category, type, index and flags: L if it has levels, H if only heroes have it.
 */
import { writeFileSync } from 'node:fs';
import { openInstallation } from '../src/archive/game/installation.ts';
import { Stack } from '../src/archive/stack.ts';
import { filesAt } from '../src/cli/input.ts';
import { GameTables } from '../src/map/game-tables.ts';

type Entry = [id: string, row: Map<string, string>];

const game = new GameTables(new Stack(openInstallation(filesAt(process.argv[2])).layers('L')));
const sortKey = ([, row]: Entry): string => `${row.get('category')} ${row.get('sort') ?? ''}`;
const metadata = (path: string): Entry[] =>
  [...game.table(`${path}MetaData.slk`)!].toSorted((a, b) => sortKey(a).localeCompare(sortKey(b), 'en'));

function entryOf([id, row]: Entry): string {
  const letter = row.get('field') === 'Data' ? String.fromCharCode(64 + Number(row.get('data'))) : '';
  const isHeroOnly = row.get('usehero') === '1' && row.get('useunit') === '0' && row.get('usebuilding') === '0';
  const flags = `${Number(row.get('repeat')) > 0 ? 'L' : ''}${isHeroOnly && id[0] === 'u' && row.get('useitem') !== '1' ? 'H' : ''}`;
  const parts = [id, row.get('field') + letter, row.get('category'), row.get('type'), row.get('index') ?? -1, flags];
  return parts.join(' ').trim();
}

const usedBy = (...columns: string[]): Entry[] =>
  metadata('Units\\Unit').filter(([, row]) => columns.some((column) => row.get(column) === '1'));
const isData = ([, row]: Entry): boolean => Boolean(row.get('usespecific')) || row.get('field') === 'Data';
const schema = {
  units: usedBy('useunit', 'usehero', 'usebuilding'),
  items: usedBy('useitem'),
  destructables: metadata('Units\\Destructable'),
  doodads: metadata('Doodads\\Doodad'),
  abilities: metadata('Units\\Ability').filter((entry) => !isData(entry)),
  buffs: metadata('Units\\AbilityBuff'),
  upgrades: metadata('Units\\Upgrade'),
  data: metadata('Units\\Ability').filter(isData),
};
const lists = Object.fromEntries(Object.entries(schema).map(([kind, entries]) => [kind, entries.map(entryOf)]));

/** The editor's word for each value of its types with a fixed choice, such as `defenseType`. */
const choices = [...game.table('UI\\UnitEditorData.txt')!].map(([type, entries]) => {
  const pairs = [...entries].filter(([key]) => /^\d+$/.test(key)).map(([, entry]) => entry.split(','));
  const named = pairs.map(([value, key]) => [value.toLowerCase(), game.words(key ?? value).replace(/^.*, &|&/g, '')]);
  return [type, Object.fromEntries(named.filter(([, name]) => !name.startsWith('WESTRING')))];
});
const isWorded = ([type]: unknown[]): boolean => !/^(?:versionFlags|combatSound|lightningEffect)$/.test(String(type));
lists.choices = Object.fromEntries(choices.filter(isWorded));

writeFileSync(
  new URL('../src/objects/data/schema.json', import.meta.url),
  `${JSON.stringify(lists, null, 1).replace(/^ +/gm, '')}\n`,
);
