import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { messageOf } from '../src/errors.ts';
import type { View } from '../src/viewer/api-types.ts';
import { ROOT } from './build.ts';
import { animatedFrames, drawView, framesTo, viewOfWater, visitLink, type Views, type Visit } from './farsight.ts';
import type { Harness, Site } from './harness.ts';
import type { BenchMap } from './maps.ts';
import type { Part } from './options.ts';
import { measurePeer, visitPeerLink, type PeerRun } from './peer.ts';
import type { Frame } from './probe.ts';
import { mean, median, milliseconds, sample, type Report, type Table } from './report.ts';
import { runFarsight, timesOf, type Run } from './runs.ts';

const MAX_TASK_MS = 50;
const MAX_DRAW_CALLS = 150;
const MAX_SCRIPT_BYTES = 450_000;
const MAX_ANIMATED_SHARE = 0.25;
const STILL_MS = 1500;
const OVERLAYS = ['Pathing', 'Shadows', 'Regions', 'Cameras', 'Grid'];
const VIEW_NAMES = { whole: 'Whole-map frame', game: 'Game-camera frame' };
const VIEWS = ['whole', 'game'] as const;

/** The mean, since a median would hide the steps that renew what the others reuse. */
const costOf = (frames: Frame[] | undefined): number[] | undefined => frames && [mean(frames.map(({ time }) => time))];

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
  const share = median((await animatedFrames(page, water, 7, 2000 + cost * 8)).map(({ time }) => time)) / cost;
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

function reportTask({ loads }: Run, table: Table): void {
  const script = median(loads.map(({ task }) => task.script));
  const shown = script > MAX_TASK_MS ? milliseconds(script) : `under ${MAX_TASK_MS} ms`;
  table.add('Longest task while loading', shown, `at most ${MAX_TASK_MS} ms`, script <= MAX_TASK_MS);
}

/** What carries over to a real GPU. */
function reportWork(report: Report, map: string, who: string, frames: Run['frames']): void {
  for (const view of frames ? VIEWS : []) {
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
  const [same, table] = ['The same game files in both programs', 'The built-in look'].map((title) =>
    report.table(title, map.name),
  );

  const real =
    has('game') && harness.game
      ? await runFarsight(harness, ours, map, { look: 'game', loads: true, frames: true })
      : undefined;
  const plan = { look: 'built-in', loads: has('load'), frames: has('frames') } as const;
  const inspect = async (page: Page, run: Run): Promise<void> => {
    if (has('still')) await reportStillness(page, await viewOfWater(map, run.views), report.table('Limits', map.name));
    if (has('calls')) await reportCalls(page, run.views, report.table('Limits', map.name));
  };
  const builtIn = has('load', 'frames', 'calls', 'still', 'cold')
    ? await runFarsight(harness, ours, map, { ...plan, inspect })
    : undefined;
  const views = (builtIn ?? real)?.views;
  if (!views) return;
  const before =
    earlier && has('load', 'frames') ? await runFarsight(harness, earlier, map, { ...plan, views }) : undefined;
  const runPeer = (until: 'terrain' | 'complete', wantsFrames: boolean): Promise<PeerRun | undefined> =>
    withPeer(harness, map, report, (site) => measurePeer(site, options, map, views, until, wantsFrames));
  const peer = has('load', 'frames', 'game') ? await runPeer('complete', has('frames', 'game')) : undefined;
  const peerTerrain = peer && has('load') ? await runPeer('terrain', false) : undefined;
  if (peer) same.add('Doodads and units that the peer placed', String(peer.objects));

  if (real?.frames) {
    same.race('Drop to complete picture', timesOf(real, 'complete')!, [[harness.peer, peer?.loads, 3]]);
    for (const view of VIEWS)
      same.race(VIEW_NAMES[view], costOf(real.frames[view])!, [[harness.peer, costOf(peer?.frames?.[view]), 4]]);
  }
  if (builtIn && has('load')) {
    table.race('Drop to first terrain', timesOf(builtIn, 'terrain')!, [
      [earlier, timesOf(before, 'terrain'), 3],
      [harness.peer, peerTerrain?.loads, 10],
    ]);
    table.race('Drop to complete picture', timesOf(builtIn, 'complete')!, [
      [earlier, timesOf(before, 'complete'), 1.7],
      [harness.peer, peer?.loads, 5],
    ]);
    reportTask(builtIn, report.table('Limits', map.name));
  }
  for (const view of builtIn?.frames ? VIEWS : []) {
    table.race(VIEW_NAMES[view], costOf(builtIn!.frames![view])!, [
      [earlier, costOf(before?.frames?.[view]), view === 'whole' ? 3 : 1.2],
      [harness.peer, costOf(peer?.frames?.[view]), view === 'whole' ? 15 : 5],
    ]);
  }
  reportWork(report, map.name, 'built-in', builtIn?.frames);
  reportWork(report, map.name, 'game files', real?.frames);
  reportWork(report, map.name, 'the peer', peer?.frames);
  if (has('cold')) await measureLinks(harness, map, views, report);
}
