import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bytesSource, type Archive } from '../src/archive/archive.ts';
import { openMpq } from '../src/archive/mpq/mpq.ts';
import type * as Library from '../src/index.ts';
import { readMap } from '../src/map/read-map.ts';
import { checkoutOf, ensureBuilt, ROOT } from './build.ts';
import type { BenchMap } from './maps.ts';
import type { Options } from './options.ts';
import { parseWithPeer } from './peer-parsers.ts';
import type { Report } from './report.ts';

/** The engine takes about this long to finish optimising either side. */
const WARM_UP_MS = 1000;
const SAMPLES_A_TURN = 3;
const COLD_SAMPLES = 5;

/** The members that `openMap` unpacks from this map, in its order. */
function membersRead(bytes: Uint8Array): string[] {
  const archive = openMpq(bytesSource(bytes))!;
  const names = new Set<string>();
  const read = archive.read.bind(archive);
  archive.read = ((name, locale) => {
    if (archive.has(name)) names.add(name);
    return read(name, locale);
  }) satisfies Archive['read'];
  readMap({ map: archive });
  return [...names];
}

/** The sides take turns, so that a busy machine slows them alike. */
async function timeWarm(
  sides: ((copy: Uint8Array) => unknown)[],
  bytes: Uint8Array,
  count: number,
): Promise<number[][]> {
  const times = sides.map((): number[] => []);
  for (const side of sides)
    for (const until = performance.now() + WARM_UP_MS; performance.now() < until;) await side(bytes.slice());
  for (let taken = 0; taken < count; taken += SAMPLES_A_TURN) {
    for (const [index, side] of sides.entries()) {
      // A turn's first call is not timed, because it would pay for collecting the other side's garbage.
      for (let call = -1; call < Math.min(SAMPLES_A_TURN, count - taken); call++) {
        const copy = bytes.slice();
        const start = performance.now();
        await side(copy);
        if (call >= 0) times[index].push(performance.now() - start);
      }
    }
  }
  return times;
}

function timeCold(sides: string[], path: string, members: string[]): number[][] {
  const script = join(ROOT, 'bench/first-parse.ts');
  const times = sides.map((): number[] => []);
  for (let taken = 0; taken < COLD_SAMPLES; taken++) {
    for (const [index, side] of sides.entries())
      times[index].push(Number(execFileSync(process.execPath, ['--import', 'tsx', script, side, path, ...members])));
  }
  return times;
}

export async function measureParsing(
  maps: BenchMap[],
  options: Options,
  scratch: string,
  report: Report,
): Promise<void> {
  ensureBuilt('library');
  const { against } = options;
  const libraries = [ROOT, ...(against ? [checkoutOf(against, scratch)] : [])].map(
    (folder) => pathToFileURL(join(folder, 'lib/index.js')).href,
  );
  const openers = await Promise.all(libraries.map(async (url) => ((await import(url)) as typeof Library).openMap));
  const earlier = against ? { name: basename(against) } : undefined;
  const peer = options.peer ? { name: 'the peer' } : undefined;
  for (const { name, path } of maps) {
    const bytes = new Uint8Array(readFileSync(path));
    const members = membersRead(bytes);
    const failed = peer ? parseWithPeer(bytes.slice(), members) : [];
    if (failed.length > 0) report.note(`${name}: the peer's parsers stop early in ${failed.join(', ')}.`);
    const sides = peer ? [...openers, (copy: Uint8Array) => parseWithPeer(copy, members)] : openers;
    const warm = await timeWarm(sides, bytes, options.parses);
    const cold = timeCold(peer ? [...libraries, 'peer'] : libraries, path, members);
    const table = report.table('`openMap`', name);
    table.race('Warm', warm[0], [
      [earlier, warm[1]],
      [peer, warm.at(-1), 4],
    ]);
    table.race('First call of a process', cold[0], [
      [earlier, cold[1]],
      [peer, cold.at(-1), 1],
    ]);
  }
}
