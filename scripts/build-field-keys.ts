/**
 * Rewrites the catalog's table from the keys of the game's tables to the ids of object data fields, from extracted
 * game files, oldest first: `npm run catalog:keys -- FOLDER…`, where each folder holds `Units` and `Doodads`.
 * `src/catalog/field-keys.ts` describes the layout.
 */
import { writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { openFolder } from '../src/archive/folder.ts';
import { Stack, under } from '../src/archive/stack.ts';
import { filesAt } from '../src/cli/input.ts';
import type { Table } from '../src/formats/slk.ts';
import { GameTables } from '../src/map/game-tables.ts';

type Row = Map<string, string>;

const games = process.argv
  .slice(2)
  .map((folder) => under(openFolder(filesAt(folder)), `${basename(resolve(folder))}\\`))
  .map((store) => new GameTables(new Stack([{ store, origin: 'game' }])));
const merged = (path: string): Table => new Map(games.flatMap((game) => [...(game.table(path) ?? [])]));
const metadata = (name: string): [string, Row][] => [...merged(`Units\\${name}MetaData.slk`)];

/** Fields that share a column, such as a button's x and y, are told apart by `_1` and `_2`. */
function keysOf(rows: [string, Row][]): string {
  const shared = new Set(rows.filter(([, row]) => row.get('index') === '1').map(([, row]) => row.get('field')));
  const entries = rows.map(([id, row]) => {
    const part = shared.has(row.get('field')) ? `_${Number(row.get('index')) + 1}` : '';
    return `${id}${row.get('field')!.toLowerCase()}${part}${Number(row.get('repeat')) > 0 ? '*' : ''}`;
  });
  return entries.toSorted().join(' ');
}

function dataFields(rows: [string, Row][]): string {
  const abilities = merged('Units\\AbilityData.slk');
  const codeOf = (id: string): string => abilities.get(id)?.get('code') ?? id;
  const users = rows.map(([field, row]) => ({ field, row, ids: row.get('usespecific')!.split(/[,.]/) }));
  const groups = new Map<string, string[]>();
  for (const id of new Set([...abilities.keys(), ...users.flatMap(({ ids }) => ids)])) {
    const slots: string[] = [];
    // The editor goes by the ability's id, w3x2lni by the code that it runs; the former wins.
    const byCode = users.filter(({ ids }) => ids.some((user) => codeOf(user) === codeOf(id)));
    for (const { field, row } of [...byCode, ...users.filter(({ ids }) => ids.includes(id))]) {
      if (row.get('field') === 'UnitID') slots[0] = field;
      else if (row.get('field') === 'Data') slots[Number(row.get('data'))] = field;
    }
    const short = Array.from(slots, (field = '', slot) =>
      slot > 1 && field === `${slots[slot - 1]?.slice(0, 3)}${slot}` ? '+' : field,
    ).join(',');
    if (short && id.length === 4) groups.set(short, [...(groups.get(short) ?? []), id]);
  }
  return Array.from(groups, ([fields, ids]) => `${ids.toSorted().join('')}:${fields}`)
    .toSorted()
    .join(' ');
}

const isSpecific = ([, row]: [string, Row]): boolean => Boolean(row.get('usespecific'));
const usedBy = (...columns: string[]): [string, Row][] =>
  metadata('Unit').filter(([, row]) => columns.some((column) => row.get(column) === '1'));

const keys = {
  units: keysOf(usedBy('useunit', 'usehero', 'usebuilding')),
  items: keysOf(usedBy('useitem')),
  destructables: keysOf(metadata('Destructable')),
  doodads: keysOf([...merged('Doodads\\DoodadMetaData.slk')]),
  abilities: keysOf(metadata('Ability').filter((entry) => !isSpecific(entry))),
  buffs: keysOf(metadata('AbilityBuff')),
  upgrades: keysOf(metadata('Upgrade')),
  data: dataFields(metadata('Ability').filter(isSpecific)),
};
writeFileSync(new URL('../src/catalog/data/field-keys.json', import.meta.url), `${JSON.stringify(keys, null, 2)}\n`);
