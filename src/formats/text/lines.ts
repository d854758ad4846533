import { PLAIN_CONTEXT, type ReadContext } from '../reader.ts';
import { normaliseTextFile } from './decode.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** The lines of a text file, whatever its line ends. A file that is not UTF-8 throughout is decoded line by line. */
export function readLines(file: Uint8Array, context: ReadContext = PLAIN_CONTEXT): string[] {
  const bytes = normaliseTextFile(file);
  try {
    utf8.decode(bytes);
    return context.text(bytes).split(/\r*\n|\r/);
  } catch {
    const lines: string[] = [];
    for (let start = 0, end = 0; start <= bytes.length; start = ++end) {
      while (end < bytes.length && bytes[end] !== 10 && bytes[end] !== 13) end++;
      lines.push(context.text(bytes.subarray(start, end)));
      if (bytes[end] === 13 && bytes[end + 1] === 10) end++;
    }
    return lines;
  }
}
