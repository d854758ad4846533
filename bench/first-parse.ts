// Prints the milliseconds of a new process's first parse: by "peer", or by the library at a URL. Imports are not timed.
import { readFileSync } from 'node:fs';
import type * as Library from '../src/index.ts';

const [side, path, ...members] = process.argv.slice(2);
const bytes = new Uint8Array(readFileSync(path));
const parse: (bytes: Uint8Array) => unknown =
  side === 'peer'
    ? await import('./peer-parsers.ts').then(
        ({ parseWithPeer }) =>
          (copy: Uint8Array) =>
            parseWithPeer(copy, members),
      )
    : ((await import(side)) as typeof Library).openMap;

const start = performance.now();
await parse(bytes);
console.log(performance.now() - start);
