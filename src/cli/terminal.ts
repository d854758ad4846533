import { escapeUnsafe } from '../export/json.ts';

export { toJson } from '../export/json.ts';

/** Text from a map or a file name, made harmless and kept to one line. */
export const safe = (text: string): string => escapeUnsafe(text.replace(/[\r\n\t]+/g, ' '));

/** Waits for a slow reader, so that output does not pile up in memory. */
export function write(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve) => process.stdout.write(data, () => resolve()));
}

export const print = (lines: string[]): Promise<void> => write(lines.map((line) => `${safe(line)}\n`).join(''));

export function complain(message: string): void {
  process.stderr.write(`farsight: ${safe(message)}\n`);
}

/** Pads each column to its widest cell. */
export function table(rows: (string | number)[][]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((max, row) => Math.max(max, String(row[column]).length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) =>
        typeof cell === 'number'
          ? String(cell).padStart(widths[column])
          : cell.padEnd(column < row.length - 1 ? widths[column] : 0),
      )
      .join('  ')
      .trimEnd(),
  );
}
