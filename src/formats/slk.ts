import { PLAIN_CONTEXT, type ReadContext } from './reader.ts';
import { readLines } from './text/lines.ts';

/** Rows by id, each with its values by lower-case column name. */
export type Table = Map<string, Map<string, string>>;

const MAX_COLUMNS = 4096;
/** The value is last and may be quoted, so that a semicolon inside it is kept. */
const CELL = /^([CF])((?:;[^K;][^;]*)*)(?:;K(?:"(.*)"|([^;]*)))?/;

/** A SYLK table whose first row names the columns and whose first column holds the ids. */
export function readSlk(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Table {
  const lines = readLines(bytes, context);
  if (!lines.some((line) => /^(ID|C);/.test(line))) throw new Error('it is not an SLK table');
  const rows = new Map<number, string[]>();
  let x = 1;
  let y = 1;
  for (const line of lines) {
    const match = CELL.exec(line);
    if (!match) continue;
    for (const field of match[2].split(';')) {
      if (field[0] === 'X') x = Number(field.slice(1));
      else if (field[0] === 'Y') y = Number(field.slice(1));
    }
    const value: string | undefined = match[3] ?? match[4]?.trim();
    if (match[1] !== 'C' || value === undefined || !(x >= 1 && x <= MAX_COLUMNS)) continue;
    const row = rows.get(y) ?? [];
    rows.set(y, row);
    row[x - 1] = value;
  }

  const columns = (rows.get(1) ?? []).map((name) => name.toLowerCase());
  const table: Table = new Map();
  for (const [number, values] of rows) {
    if (number === 1 || !values[0]) continue;
    const row = new Map<string, string>();
    values.forEach((value, i) => columns[i] && row.set(columns[i], value));
    table.set(values[0], row);
  }
  return table;
}
