/**
 * Rewrites the object database's stock values from two extracted installations:
 * `npm run catalog:stock -- FOLDER_1.32 FOLDER_1.27.1`. It takes numbers, ids, names and paths, and no tooltip.
 * `src/objects/stock.ts` describes the layout.
 */
import { writeFileSync } from 'node:fs';
import type { Edition } from '../src/archive/edition.ts';
import { openInstallation } from '../src/archive/game/installation.ts';
import { Stack } from '../src/archive/stack.ts';
import { filesAt } from '../src/cli/input.ts';
import { OBJECT_KINDS, type ObjectKind } from '../src/formats/object-data.ts';
import { plainText } from '../src/formats/text/colour-codes.ts';
import { GameTables } from '../src/map/game-tables.ts';
import { CONSTANT_FILES, readConstants } from '../src/objects/constants.ts';
import { filesOfGame } from '../src/objects/read-database.ts';
import { Schema } from '../src/objects/schema.ts';
import type { StockSet } from '../src/objects/stock.ts';
import { HOME, Tables } from '../src/objects/tables.ts';

type Cells = Map<string, string>;

/** A buff's tip is its name. */
const PROSE = /^(?!Bufftip$).*(?:tip|Description)$/i;

const [recent, classic] = process.argv.slice(2);
const SOURCES = [
  { patch: '1.32', folder: recent, dataSet: 'Melee_V1' },
  { patch: '1.27.1', folder: classic, dataSet: 'Melee_V1' },
  { patch: '1.27.1 (custom data set)', folder: classic, dataSet: 'Custom_V1' },
];

function cellsOf(tables: Tables, schema: Schema, id: string): Cells {
  const cells: Cells = new Map();
  for (const [slot, levels] of tables.row(schema, id)) {
    if (PROSE.test(schema.find(slot)?.key ?? '')) continue;
    const values = levels.map((value) => (value.startsWith('WESTRING_') ? '' : plainText(value).replace(/[|;]/g, ',')));
    while (values.length > 1 && values.at(-1) === values.at(-2)) values.pop();
    cells.set(slot, values.join(';'));
  }
  return cells.set(HOME, tables.homeOf(id) ?? '');
}

function commonest(rows: Cells[]): Cells {
  const slots = new Set(rows.flatMap((cells) => [...cells.keys()]));
  return new Map(
    Array.from(slots, (slot) => {
      const counts = new Map<string, number>();
      for (const cells of rows) counts.set(cells.get(slot) ?? '', (counts.get(cells.get(slot) ?? '') ?? 0) + 1);
      return [slot, [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0]];
    }),
  );
}

const differences = (cells: Cells, from: Cells): string =>
  [...new Set([...cells.keys(), ...from.keys()])]
    .filter((slot) => (cells.get(slot) ?? '') !== (from.get(slot) ?? ''))
    .map((slot) => `|${slot}=${cells.get(slot) ?? ''}`)
    .join('');

const known = new Map(OBJECT_KINDS.map((kind) => [kind, new Map<string, Cells>()]));
const knownConstants = new Map<string, string>();

const sets = SOURCES.map(({ patch, folder, dataSet }): StockSet => {
  const edition: Edition = { mode: 'sd', dataSet };
  const files = filesOfGame(new GameTables(new Stack(openInstallation(filesAt(folder)).layers('L', edition))));
  const tables = new Tables(files, edition);
  const lacks: string[] = [];
  const rowsOf = (kind: ObjectKind): string[] => {
    const [schema, before] = [new Schema(kind), known.get(kind)!];
    const now = new Map(tables.ids(schema).map((id) => [id, cellsOf(tables, schema, id)]));
    const rows: string[] = [];
    if (before.size === 0) {
      before.set('*', commonest([...now.values()]));
      rows.push(`*${differences(before.get('*')!, new Map())}`);
    }
    lacks.push(...[...before.keys()].filter((id) => id !== '*' && !now.has(id)));
    for (const [id, cells] of now) {
      const changes = differences(cells, before.get(id) ?? before.get('*')!);
      if (changes || !before.has(id)) rows.push(id + changes);
      before.set(id, cells);
    }
    return rows;
  };
  const rows = Object.fromEntries(OBJECT_KINDS.map((kind) => [kind, rowsOf(kind)])) as StockSet['rows'];
  const constants = [...new Map(readConstants(files, CONSTANT_FILES))].filter(
    ([key, value]) => /^[-\d., ]+$/.test(value) && knownConstants.get(key) !== value,
  );
  for (const [key, value] of constants) knownConstants.set(key, value);
  return { patch, constants: Object.fromEntries(constants), rows, lacks };
});

writeFileSync(
  new URL('../src/objects/data/stock.json', import.meta.url),
  `${JSON.stringify(sets, null, 1).replace(/^ +/gm, '')}\n`,
);
