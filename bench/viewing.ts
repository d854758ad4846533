import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { messageOf } from '../src/errors.ts';
import type { View } from '../src/viewer/api-types.ts';
import { ROOT } from './build.ts';
import {
  animatedFrames,
  drawView,
  farsightSide,
  framesTo,
  viewOfWater,
  viewsOf,
  visitLink,
  type Views,
  type Visit,
} from './farsight.ts';
import type { Harness, Site } from './harness.ts';
import type { BenchMap } from './maps.ts';
import type { Part } from './options.ts';
import { peerSide, visitPeerLink } from './peer.ts';
import type { Frame } from './probe.ts';
import { mean, median, milliseconds, sample, type Report, type Table } from './report.ts';
import { loadAgain, openAll, ORBITS, timeOrbits, timesOf, type Side } from './runs.ts';

const MAX_TASK_MS = 50;
const MAX_DRAW_CALLS = 150;
const MAX_SCRIPT_BYTES = 450_000;
const MAX_ANIMATED_SHARE = 0.25;
const STILL_MS = 1500;
const STILL_FRAMES = 24;
const OVERLAYS = ['Pathing', 'Shadows', 'Regions', 'Cameras', 'Grid'];
const VIEW_NAMES = { whole: 'Whole-map frame', game: 'Game-camera frame' };

async function reportStillness(page: Page, water: View | undefined, table: Table): Promise<void> {
  const calls = await page.evaluate(async (wait) => {
    await window.farsight.idle();
    const before = window.probe.work.calls;
    await new Promise((resolve) => setTimeout(resolve, wait));
    return window.probe.work.calls - before;
  }, STILL_MS);
  table.add('Draw calls of a still view, animation off', String(calls), 'none', calls === 0);

  const measure = 'Still view of moving water, share of a full frame';
  if (!water) return table.add(measure, 'no water', 'at most 25%');
  const full: number[] = [];
  for (let frame = 0; frame < 4; frame++) full.push((await drawView(page, water)).time);
  const cost = median(full.slice(1));
  // The mean, since a median would hide the frames that renew what the others reuse.
  const share = mean((await animatedFrames(page, water, STILL_FRAMES, 2000 + cost * 8)).map(({ time }) => time)) / cost;
  table.add(measure, `${Math.ceil(share * 100)}%`, 'at most 25%', share <= MAX_ANIMATED_SHARE);
}

async function reportCalls(page: Page, views: Views, table: Table): Promise<void> {
  for (const name of OVERLAYS) {
    await page.getByRole('checkbox', { name, exact: true }).evaluate((box: HTMLElement) => box.click());
  }
  let calls = 0;
  // Between near and far, both forms of many models are in view.
  const between = [3000, 7000, 14_000].flatMap((distance) =>
    [views.low, { ...views.whole, pitch: 20 }].map((view) => ({ ...view, distance })),
  );
  for (const view of [...Object.values(views), ...between])
    calls = Math.max(calls, ...(await framesTo(page, view)).map((frame) => frame.calls));
  table.add('Draw calls, most of ten views', String(calls), `at most ${MAX_DRAW_CALLS}`, calls <= MAX_DRAW_CALLS);
}

function reportTask({ loads }: Side, table: Table): void {
  const script = median(loads.map(({ task }) => task));
  const shown = script > MAX_TASK_MS ? milliseconds(script) : `under ${MAX_TASK_MS} ms`;
  table.add('Longest task while loading', shown, `at most ${MAX_TASK_MS} ms`, script <= MAX_TASK_MS);
}

/** What carries over to a real GPU. */
function reportWork(report: Report, map: string, who: string, frames: Side['frames']): void {
  for (const view of frames ? ORBITS : []) {
    const of = (key: keyof Frame): number => mean(frames![view].map((frame) => frame[key]));
    const parts = [of('triangles') / 1000, of('calls'), of('bytes') / 1000, of('script')].map(Math.round);
    const table = report.table('A frame’s thousands of triangles / draw calls / kB uploaded / ms of main thread', map);
    table.add(`${VIEW_NAMES[view]}, ${who}`, parts.join(' / '));
  }
}

/** Whatever the peer fails on costs only its ratios. */
async function withPeer<T>(
  { peer }: Harness,
  map: BenchMap,
  report: Report,
  measure: (site: Site) => Promise<T>,
): Promise<T | undefined> {
  try {
    return peer && (await measure(peer));
  } catch (error) {
    console.error(error);
    return void report.note(`${map.name}: the peer failed (${messageOf(error).split('\n')[0]}).`);
  }
}

async function measureLinks(harness: Harness, map: BenchMap, views: Views, report: Report): Promise<void> {
  const { options, ours, earlier } = harness;
  const visits = (site: Site): Promise<Visit[]> => sample(options.loads, options, () => visitLink(site, map));
  const [own, before] = [await visits(ours), earlier && (await visits(earlier))];
  const peer = await withPeer(harness, map, report, (site) =>
    sample(options.loads, options, () => visitPeerLink(site, map, views)),
  );
  const table = report.table('A first visit to a link, with no head start', map.name);
  const times = (loads: Visit[] | undefined, until: 'terrain' | 'complete'): number[] | undefined =>
    loads?.map((load) => load[until]);
  table.race('To first terrain', times(own, 'terrain')!, [[earlier, times(before, 'terrain')]]);
  table.race('To complete picture', times(own, 'complete')!, [
    [earlier, times(before, 'complete')],
    [harness.peer, peer],
  ]);
  const bytes = own[0].scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(ROOT, 'dist', path))).length, 0);
  const goal = `at most ${MAX_SCRIPT_BYTES / 1000} kB`;
  table.add(
    'JavaScript before first terrain, gzipped',
    `${Math.ceil(bytes / 1000)} kB`,
    goal,
    bytes <= MAX_SCRIPT_BYTES,
  );
}

/** Every row that is measured on one map in the browser. */
export async function measureViewing(harness: Harness, map: BenchMap, report: Report): Promise<void> {
  const { options, ours, earlier } = harness;
  const has = (...parts: Part[]): boolean => parts.some((part) => options.parts.includes(part));
  if (!has('game', 'load', 'frames', 'calls', 'still', 'cold')) return;
  const titles = ['The same game files in both programs', 'The built-in look', 'Limits'];
  const [same, table, limits] = titles.map((title) => report.table(title, map.name));

  const builtIn = farsightSide(harness, ours, map, 'built-in');
  const views = await builtIn.open(async ({ page, load }) => {
    builtIn.loads.push(load);
    const own = await viewsOf(page, map);
    if (has('still')) await reportStillness(page, await viewOfWater(map, own), limits);
    if (has('calls')) await reportCalls(page, own, limits);
    return own;
  });
  const real = has('game') && harness.game ? farsightSide(harness, ours, map, 'game') : undefined;
  const before = earlier && has('load', 'frames') ? farsightSide(harness, earlier, map, 'built-in') : undefined;
  let placed = 0;
  const [peer, peerTerrain] = (['complete', 'terrain'] as const).map((until) =>
    harness.peer && (has('load') || (until === 'complete' && has('frames', 'game')))
      ? peerSide(harness.peer, map, views.whole, until, (objects) => (placed = Math.max(placed, objects)))
      : undefined,
  );
  const sides = [has('load', 'frames') ? builtIn : undefined, before, real, peer].filter((side) => !!side);
  if (has('frames', 'game')) await openAll(sides, (sessions) => timeOrbits(sides, sessions, views, map.name, options));
  if (has('load', 'game')) await loadAgain(sides, options);
  if (peerTerrain) await loadAgain([peerTerrain], { ...options, loads: 1 });

  const costOf = (side: Side | undefined, view: (typeof ORBITS)[number]): number[] | undefined =>
    // The mean, since a median would hide the steps that renew what the others reuse.
    side?.frames && [mean(side.frames[view].map(({ time }) => time))];
  if (real) {
    same.race('Drop to complete picture', timesOf(real, 'complete')!, [[peer, timesOf(peer, 'complete'), 3]]);
    for (const view of ORBITS) same.race(VIEW_NAMES[view], costOf(real, view)!, [[peer, costOf(peer, view), 4]]);
    if (peer) same.add('Doodads and units that the peer placed', String(placed));
  }
  if (has('load')) {
    table.race('Drop to first terrain', timesOf(builtIn, 'terrain')!, [
      [earlier, timesOf(before, 'terrain'), 3],
      [peer, timesOf(peerTerrain, 'terrain'), 10],
    ]);
    table.race('Drop to complete picture', timesOf(builtIn, 'complete')!, [
      [earlier, timesOf(before, 'complete'), 1.7],
      [peer, timesOf(peer, 'complete'), 5],
    ]);
    reportTask(builtIn, limits);
  }
  for (const view of has('frames') ? ORBITS : []) {
    table.race(VIEW_NAMES[view], costOf(builtIn, view)!, [
      [earlier, costOf(before, view), view === 'whole' ? 3 : 1.2],
      [peer, costOf(peer, view), view === 'whole' ? 15 : 5],
    ]);
  }
  reportWork(report, map.name, 'built-in', builtIn.frames);
  reportWork(report, map.name, 'game files', real?.frames);
  reportWork(report, map.name, 'the peer', peer?.frames);
  if (has('cold')) await measureLinks(harness, map, views, report);
}
