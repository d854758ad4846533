import { PLAIN_CONTEXT, type ReadContext } from '../reader.ts';
import { decodeUtf8, normaliseTextFile } from './decode.ts';

/** Where the line that `at` is in ends: at a carriage return, a line feed or the end of the bytes. */
export function lineEnd(bytes: Uint8Array, at: number): number {
  for (const { length } = bytes; at < length; at++) {
    const byte = bytes[at];
    if (byte <= 13 && (byte === 13 || byte === 10)) break;
  }
  return at;
}

/** A text file with line feeds for its line ends. One that is not UTF-8 throughout is decoded line by line. */
export function readText(file: Uint8Array, context: ReadContext): string {
  const text = decodeLines(file, context);
  return typeof text === 'string' ? text.replace(/\r+\n|\r/g, '\n') : text.join('\n');
}

/** The lines of a text file, whatever its line ends. */
export function readLines(file: Uint8Array, context: ReadContext = PLAIN_CONTEXT): string[] {
  const text = decodeLines(file, context);
  return typeof text === 'string' ? text.split(/\r*\n|\r/) : text;
}

function decodeLines(file: Uint8Array, context: ReadContext): string | string[] {
  const bytes = normaliseTextFile(file);
  const valid = decodeUtf8(bytes);
  if (valid !== undefined) return context.text(bytes, valid);
  const lines: string[] = [];
  for (let start = 0, end = 0; start <= bytes.length; start = ++end) {
    end = lineEnd(bytes, start);
    lines.push(context.text(bytes.subarray(start, end)));
    let feed = end;
    while (bytes[feed] === 13 && feed < end + 8) feed++;
    if (bytes[feed] === 10) end = feed;
  }
  return lines;
}

const SHORT_TEXT = 12;

/** The text of a span. Most cells and ids are a few ASCII characters, for which a decoder's call costs the most. */
export function textAt(bytes: Uint8Array, start: number, end: number, context: ReadContext): string {
  let text = '';
  if (end - start <= SHORT_TEXT)
    for (let at = start; at < end && bytes[at] < 128; at++) text += String.fromCharCode(bytes[at]);
  return text.length === end - start ? text : context.text(bytes.subarray(start, end));
}
