import { bytesSource } from '../archive/archive.ts';
import { openFolder, type FolderFile } from '../archive/folder.ts';
import { createUnit } from '../formats/units.ts';
import { Members } from '../map/members.ts';
import { typeResolver } from '../map/object-types.ts';
import { PROFILES, TYPE_TABLES } from '../map/type-fields.ts';
import type { MapData } from '../map/types.ts';

const ROWS = 1500;
const COLUMNS = ['unitID', 'file', 'modelScale', 'comment', 'isbldg', 'vertR'];

const cellsOf = (values: string[], row: number): string[] =>
  values.map((value, column) => `C;X${column + 1};${column ? '' : `Y${row};`}K${value}`);

/** Reads types from text tables, as an optimised map has them and the sample has not. */
export function warmUpTables(map: MapData): void {
  const ids = Array.from({ length: ROWS }, (_, row) => `u${row.toString(36).padStart(3, '0')}`);
  const rows = [
    COLUMNS.map((name) => `"${name}"`),
    ...ids.map((id) => [`"${id}"`, `"units\\${id}\\${id}"`, '1.5', '"-"', '0', '9']),
  ];
  const table = ['ID;P', 'F;P0', ...rows.flatMap((values, row) => cellsOf(values, row + 1)), 'E'];
  const profile = ids.flatMap((id) => [`[${id}]`, `Name=${id}`, `Tip="Café [${id}]"`, '// Unused', '']);
  const fileOf = (path: string, lines: string[]): FolderFile => ({
    path,
    source: bytesSource(new TextEncoder().encode(lines.join('\r\n'))),
  });
  const files = [
    ...TYPE_TABLES.unit.map((path) => fileOf(path, table)),
    ...PROFILES.slice(0, 3).map((path) => fileOf(path, profile)),
  ];
  const units = ids.filter((_, row) => row % 5 === 0).map((id) => createUnit(id, 0, 0, 0));
  typeResolver(new Members(openFolder(files), 'war3map', {}), map.objectData, { ...map, units })();
}
