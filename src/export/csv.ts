import { escapeUnsafe } from './json.ts';

export type CsvCell = string | number | null;

/** Where a spreadsheet would begin a formula: at the start, or after a semicolon in locales that split at those. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function quoted(text: string): string {
  const harmless = escapeUnsafe(text.replace(/\s+/g, ' ')).replace(FORMULA, "$1'");
  return /[",;]/.test(harmless) ? `"${harmless.replaceAll('"', '""')}"` : harmless;
}

/** RFC 4180. Numbers stay numbers, and text stays text: an apostrophe goes before what could be read as a formula. */
export const toCsv = (rows: CsvCell[][]): string =>
  rows
    .map((row) => `${row.map((cell) => (typeof cell === 'string' ? quoted(cell) : (cell ?? ''))).join(',')}\r\n`)
    .join('');
