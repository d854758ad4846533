import { ReadError } from '../errors.ts';
import { hasMagic, PLAIN_CONTEXT, type ReadContext } from './reader.ts';
import { normaliseTextFile } from './text/decode.ts';
import { lineEnd, textAt } from './text/lines.ts';

/** Rows by id, each with its values by lower-case column name. */
export type Table = Map<string, Map<string, string>>;

/** The part of a table to read. The rest is not even decoded. */
export interface TablePart {
  ids: ReadonlySet<string>;
  hasColumn(name: string): boolean;
}

const MAX_COLUMNS = 4096;
const C = 0x43;
const F = 0x46;
const K = 0x4b;
const X = 0x58;
const Y = 0x59;
const SEMICOLON = 0x3b;
const QUOTE = 0x22;
const ZERO = 0x30;

/** A row's cells as pairs: the column, counted from 1, and where the value starts. */
type Cells = number[];

/** Finds every cell without decoding any. A record that names no column or row keeps the last one named. */
function findCells(bytes: Uint8Array): Map<number, Cells> {
  const rows = new Map<number, Cells>();
  let isTable = false;
  let cells: Cells | undefined;
  let x = 1;
  let y = 1;
  for (let at = 0; at + 1 < bytes.length; at = lineEnd(bytes, at) + 1) {
    if (bytes[at] === 10) at++;
    const kind = bytes[at];
    isTable ||= hasMagic(bytes, 'ID;', at) || hasMagic(bytes, 'C;', at);
    if (kind !== C && kind !== F) continue;
    for (at++; at + 1 < bytes.length && bytes[at] === SEMICOLON && bytes[at + 1] > 13;) {
      const field = bytes[at + 1];
      at += 2;
      if (field === K) {
        if (kind !== C || x < 1 || x > MAX_COLUMNS) break;
        if (!cells) rows.set(y, (cells = rows.get(y) ?? []));
        cells.push(x, at);
        break;
      }
      let number = 0;
      for (; at < bytes.length && bytes[at] !== SEMICOLON && bytes[at] > 13; at++) {
        const digit = bytes[at] - ZERO;
        if (digit >= 0 && digit <= 9) number = number * 10 + digit;
      }
      if (field === X) x = number;
      else if (field === Y && number !== y) {
        y = number;
        cells = undefined;
      }
    }
  }
  if (!isTable) throw new ReadError('it is not an SLK table');
  return rows;
}

/** The value is last in its record and may be quoted, so that a semicolon inside it is kept. */
function valueAt(bytes: Uint8Array, start: number, context: ReadContext): string {
  const end = lineEnd(bytes, start);
  if (bytes[start] === QUOTE) {
    for (let close = end - 1; close > start; close--) {
      if (bytes[close] === QUOTE) return textAt(bytes, start + 1, close, context);
    }
  }
  let stop = start;
  while (stop < end && bytes[stop] !== SEMICOLON) stop++;
  return textAt(bytes, start, stop, context).trim();
}

/** A SYLK table whose first row names the columns and whose first column holds the ids. */
export function readSlk(file: Uint8Array, context: ReadContext = PLAIN_CONTEXT, only?: TablePart): Table {
  const bytes = normaliseTextFile(file);
  const rows = findCells(bytes);
  const valuesOf = (cells: Cells, columns?: string[]): string[] => {
    const values: string[] = [];
    for (let i = 0; i < cells.length; i += 2) {
      if (!columns || columns[cells[i] - 1]) values[cells[i] - 1] = valueAt(bytes, cells[i + 1], context);
    }
    return values;
  };
  const idOf = (cells: Cells): string => {
    for (let i = cells.length - 2; i >= 0; i -= 2) if (cells[i] === 1) return valueAt(bytes, cells[i + 1], context);
    return '';
  };

  const columns = valuesOf(rows.get(1) ?? [])
    .map((name) => name.toLowerCase())
    .map((name) => (only?.hasColumn(name) === false ? '' : name));
  const table: Table = new Map();
  for (const [number, cells] of rows) {
    const id = idOf(cells);
    if (number === 1 || !id || only?.ids.has(id) === false) continue;
    const row = new Map<string, string>();
    valuesOf(cells, columns).forEach((value, i) => row.set(columns[i], value));
    table.set(id, row);
  }
  return table;
}
