import { execSync, spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { checkoutOf, ROOT } from './build.ts';
import { generateMap } from './maps.ts';
import type { Options } from './options.ts';
import { median, megabytes, milliseconds, times, type Report } from './report.ts';

const MAP_COUNT = 40;
const SCALE = 10;
const SPEED_GOAL = 6;
const UNCHANGED_RUNS = 5;
const CLI = join(ROOT, 'lib/cli.js');
/** Has a command tell what it used, threads included, on a pipe of its own. */
const METER = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`)}`;

/** In milliseconds and bytes. */
type Cost = Record<'time' | 'processor' | 'memory', number>;

async function run(...args: string[]): Promise<Cost> {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', METER, ...args], { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  const exit = new Promise((done) => child.on('close', done));
  const [errors, usage] = await Promise.all([2, 3].map((pipe) => text(child.stdio[pipe] as NodeJS.ReadableStream)));
  if ((await exit) !== 0) throw new Error(`${args.join(' ')}: ${errors.trim().split('\n').at(-1)}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage) as NodeJS.ResourceUsage;
  return { time: performance.now() - start, processor: (userCPUTime + systemCPUTime) / 1000, memory: maxRSS * 1024 };
}

/** Evenly spaced among the real maps, by name. */
function chooseMaps({ shared }: Options, scratch: string, report: Report): string[] {
  const folder = resolve(shared, 'maps');
  if (!existsSync(folder)) {
    report.note(`The gallery's maps are generated, because there are none in ${folder}.`);
    return Array.from({ length: MAP_COUNT }, (_, i) => generateMap(scratch, 96 + 4 * i, 4000).path);
  }
  // This one has no terrain to draw.
  const names = readdirSync(folder)
    .filter((name) => /\.w3[xm]$/.test(name) && name !== 'sectorshifttest.w3x')
    .sort();
  const count = Math.min(MAP_COUNT, names.length);
  return Array.from({ length: count }, (_, i) => join(folder, names[Math.floor((i * names.length) / count)]));
}

function fillFolder(folder: string, maps: string[], rounds: number): string {
  mkdirSync(folder);
  for (let round = 0; round < rounds; round++)
    for (const map of maps) copyFileSync(map, join(folder, `${round}-${basename(map)}`));
  return folder;
}

/** One call a map, with as many at once as there are cores. */
async function exportAll(cli: string, maps: string[], scratch: string): Promise<Omit<Cost, 'memory'>> {
  const [waiting, start] = [[...maps], performance.now()];
  let processor = 0;
  async function work(_: unknown, core: number): Promise<void> {
    for (let map; (map = waiting.pop());) {
      const cost = await run(cli, 'export', map, '--png', join(scratch, `picture-${core}.png`), '--size', '512');
      processor += cost.processor;
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return { time: performance.now() - start, processor };
}

async function writeSite(folder: string, count: number): Promise<Cost> {
  const cost = await run(CLI, 'gallery', folder, '--out', `${folder}-site`);
  const listed = JSON.parse(readFileSync(`${folder}-site/maps.json`, 'utf8')) as { thumbnail: string }[];
  const drawn = listed.filter(({ thumbnail }) => existsSync(join(`${folder}-site`, thumbnail))).length;
  if (drawn !== count) throw new Error(`The site has ${drawn} thumbnails for ${count} maps`);
  return cost;
}

/** `farsight gallery` against `export --png --size 512`, on the same maps and with every core for both. */
export async function measureGallery(options: Options, scratch: string, report: Report): Promise<void> {
  if (!existsSync(CLI)) execSync('npm run build', { cwd: ROOT, stdio: ['ignore', 2, 2] });
  const maps = chooseMaps(options, scratch, report);
  const table = report.table('Gallery', `${maps.length} maps, ${availableParallelism()} cores`);
  const rate = ({ time }: { time: number }): string => `${((maps.length * 1000) / time).toFixed(2)} maps a second`;

  const folder = fillFolder(join(scratch, 'gallery'), maps, 1);
  const first = await writeSite(folder, maps.length);
  table.add('**First run**', `${rate(first)} (${milliseconds(first.time)})`);
  const { against } = options;
  const cli = against ? join(checkoutOf(against, scratch), 'lib/cli.js') : CLI;
  const exported = await exportAll(cli, maps, scratch);
  const ratio = exported.time / first.time;
  const rival = `against \`export --png --size 512\` of ${against ? basename(against) : 'this build'}`;
  table.add(rival, `${times(ratio)} (${rate(exported)})`, `${SPEED_GOAL}×`, ratio >= SPEED_GOAL);
  table.add(
    'the same, by processor time',
    `${times(exported.processor / first.processor)} (${milliseconds(first.processor / maps.length)} a map)`,
  );

  const unchanged: number[] = [];
  while (unchanged.length < UNCHANGED_RUNS) unchanged.push((await writeSite(folder, maps.length)).time);
  const share = median(unchanged) / first.time;
  table.add(
    '**Unchanged folder**',
    `${(share * 100).toFixed(1)}% (${milliseconds(median(unchanged))})`,
    'under 10%',
    share < 0.1,
  );

  const large = fillFolder(join(scratch, 'gallery-large'), maps, SCALE);
  const scaled = await writeSite(large, maps.length * SCALE);
  const growth = (what: keyof Cost, format: (value: number) => string): void => {
    const factor = scaled[what] / first[what];
    table.add(
      `**${SCALE} times the maps**, ${what}`,
      `${factor.toFixed(1)}× (${format(first[what])}, then ${format(scaled[what])})`,
      `at most ${SCALE}×`,
      factor <= SCALE,
    );
  };
  growth('time', milliseconds);
  growth('memory', megabytes);
  for (const path of [folder, large]) for (const end of ['', '-site']) rmSync(path + end, { recursive: true });
}
