import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bytesSource, type Archive } from '../src/archive/archive.ts';
import { openMpq } from '../src/archive/mpq/mpq.ts';
import type * as Library from '../src/index.ts';
import { readMap } from '../src/map/read-map.ts';
import { ensureBuilt, ROOT } from './build.ts';
import type { BenchMap } from './maps.ts';
import type { Options } from './options.ts';
import { parseWithPeer } from './peer-parsers.ts';
import type { Report } from './report.ts';

const WARM_UPS = 3;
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
  for (let taken = 0; taken < count; taken += SAMPLES_A_TURN) {
    for (const [index, side] of sides.entries()) {
      // A turn's first call is not timed, because it would pay for collecting the other side's garbage.
      for (let call = taken === 0 ? -WARM_UPS : -1; call < Math.min(SAMPLES_A_TURN, count - taken); call++) {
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

export async function measureParsing(maps: BenchMap[], options: Options, report: Report): Promise<void> {
  ensureBuilt('library');
  const library = pathToFileURL(join(ROOT, 'lib/index.js')).href;
  const { openMap } = (await import(library)) as typeof Library;
  const peer = options.peer ? { name: 'the peer' } : undefined;
  for (const { name, path } of maps) {
    const bytes = new Uint8Array(readFileSync(path));
    const members = membersRead(bytes);
    const failed = peer ? parseWithPeer(bytes.slice(), members) : [];
    if (failed.length > 0) report.note(`${name}: the peer's parsers stop early in ${failed.join(', ')}.`);
    const sides = [openMap, (copy: Uint8Array) => parseWithPeer(copy, members)];
    const warm = await timeWarm(sides.slice(0, peer ? 2 : 1), bytes, options.parses);
    const cold = timeCold(peer ? [library, 'peer'] : [library], path, members);
    const table = report.table('`openMap`', name);
    table.race('Warm', warm[0], [[peer, warm[1], 4]]);
    table.race('First call of a process', cold[0], [[peer, cold[1], 1]]);
  }
}
