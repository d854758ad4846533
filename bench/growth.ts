import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze } from '../src/cli/analyze.ts';
import { check } from '../src/cli/check.ts';
import { diff } from '../src/cli/diff.ts';
import { dump } from '../src/cli/dump.ts';
import { exportMap } from '../src/cli/export.ts';
import { info } from '../src/cli/info.ts';
import { cat, ls } from '../src/cli/members.ts';
import { show } from '../src/cli/show.ts';
import { PICTURE_LAYERS } from '../src/export/picture-options.ts';
import { PARTS, type PartName } from '../src/export/parts.ts';
import { crowdedMap, CROWDS } from './crowded-maps.ts';
import { milliseconds, times, type Report } from './report.ts';

/** Ten times as many cost about 13 times as much at n log n, and 100 times as much at n². */
const MAX_RATIO = 20;

type Command = (map: string, nextVersion: string) => Promise<unknown>;

function commandsOf(scratch: string): Record<string, Command> {
  const out = join(scratch, 'export');
  const dumps = (Object.keys(PARTS) as PartName[]).map((part): [string, Command] => [
    `dump ${part}`,
    (map) => dump(map, part, {}),
  ]);
  return {
    info: (map) => info([map], {}),
    ls: (map) => ls(map, { long: true }),
    cat: (map) => cat(map, 'war3map.w3i', {}),
    ...Object.fromEntries(dumps),
    show: (map) => show(map, 'nogr', { json: true }),
    check: (map) => check(map, { all: true }),
    analyze: (map) => analyze(map, { width: 2, waygates: true }),
    diff: (map, nextVersion) => diff(map, nextVersion, { all: true }),
    'export --png': (map) => exportMap(map, { png: out, size: 256, layers: [...PICTURE_LAYERS] }),
    'export --heightmap': (map) => exportMap(map, { heightmap: out }),
    'export --glb': (map) => exportMap(map, { glb: out }),
  };
}

function discard(_: unknown, done?: unknown): boolean {
  if (typeof done === 'function') done();
  return true;
}

/** The least processor time of up to three short runs, in milliseconds. What the command prints is dropped. */
async function costOf(run: () => Promise<unknown>): Promise<number> {
  const streams = [process.stdout, process.stderr];
  const writers = streams.map((stream) => stream.write);
  for (const stream of streams) stream.write = discard;
  try {
    let least = Infinity;
    for (let turn = 0, spent = 0; turn < 3 && spent < 500; turn++) {
      const start = process.cpuUsage();
      await run();
      const { user, system } = process.cpuUsage(start);
      least = Math.min(least, (user + system) / 1000);
      spent += least;
    }
    return least;
  } finally {
    streams.forEach((stream, i) => (stream.write = writers[i]));
  }
}

/** Runs each command in this process, so that Node's own start does not hide how it grows. */
export async function measureGrowth(scratch: string, report: Report): Promise<void> {
  for (const crowd of CROWDS) {
    const [few, many] = [crowd.usual, crowd.usual * 10].map((count) =>
      [0, 1].map((edition) => {
        const path = join(scratch, `crowd-${count}-${edition}.w3x`);
        writeFileSync(path, crowdedMap(crowd, count, edition));
        return path;
      }),
    );
    for (const [name, command] of Object.entries(commandsOf(scratch))) {
      const usual = await costOf(() => command(few[0], few[1]));
      const tenfold = await costOf(() => command(many[0], many[1]));
      const table = report.table('Ten times the usual crowd', `${crowd.usual * 10} ${crowd.name}`);
      const text = `${times(tenfold / usual)} (${milliseconds(tenfold)})`;
      table.add(`\`${name}\``, text, `at most ${MAX_RATIO}×`, tenfold <= MAX_RATIO * usual);
    }
  }
}
