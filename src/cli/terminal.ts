/** Control characters and the marks that reorder text: in a terminal, a map could use them to fake output. */
// oxlint-disable-next-line no-control-regex
const UNSAFE = /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text from a map or a file name, made harmless and kept to one line. */
export const safe = (text: string): string => text.replace(/[\r\n\t]+/g, ' ').replace(UNSAFE, escaped);

/** Typed arrays become plain ones. */
export function toJson(value: unknown, indent = 0): string {
  const plain = (_: string, part: unknown): unknown =>
    ArrayBuffer.isView(part) ? Array.from(part as Uint8Array) : part;
  return JSON.stringify(value, plain, indent).replace(UNSAFE, (char) => (char === '\n' ? char : escaped(char)));
}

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
        typeof cell === 'number' ? String(cell).padStart(widths[column]) : cell.padEnd(widths[column]),
      )
      .join('  ')
      .trimEnd(),
  );
}
