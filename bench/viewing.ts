import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { messageOf } from '../src/errors.ts';
import { ROOT } from './build.ts';
import { drawFrame, inFarsight, load, viewsOf, type Load, type Look, type Views } from './farsight.ts';
import type { BenchMap } from './maps.ts';
import type { Part } from './options.ts';
import { measurePeer, type PeerTimes } from './peer.ts';
import { median, milliseconds, sample, type Report } from './report.ts';
import { timeFrames, type Harness } from './harness.ts';

const MAX_TASK_MS = 50;
const MAX_DRAW_CALLS = 150;
const MAX_SCRIPT_BYTES = 450_000;
const STILL_MS = 1500;
const OVERLAYS = ['Pathing', 'Shadows', 'Regions', 'Cameras', 'Grid'];

interface Run {
  loads: Load[];
  views: Views;
  /** Those fetched before the first picture, and before the complete one. */
  scripts: { first: string[]; complete: string[] };
  frames?: Record<'whole' | 'game', number[]>;
}

/** Times loads, each in a new page, and after the first of them the frames. `inspect` gets that page too. */
async function runFarsight(
  harness: Harness,
  map: BenchMap,
  look: Look,
  wants: { loads: boolean; frames: boolean },
  inspect?: (page: Page, views: Views) => Promise<void>,
): Promise<Run> {
  const run = await inFarsight(harness, look, async (page): Promise<Run> => {
    const loads = [await load(page, map)];
    const shownAt = await page.evaluate(
      () => performance.timeOrigin + performance.getEntriesByName('farsight:terrain')[0].startTime,
    );
    const complete = [...harness.scripts.keys()];
    const scripts = { first: complete.filter((path) => harness.scripts.get(path)! < shownAt), complete };
    const views = await viewsOf(page, map);
    const time = (name: keyof Views): Promise<number[]> =>
      timeFrames(harness, page, `${map.name}-${name}-${look}`, () => drawFrame(page, views[name]));
    const frames = wants.frames ? { whole: await time('whole'), game: await time('game') } : undefined;
    await inspect?.(page, views);
    return { loads, views, scripts, frames };
  });
  const { options } = harness;
  if (wants.loads && options.loads > 1 && run.loads[0].time < options.budget * 1000) {
    run.loads.push(
      ...(await sample(options.loads - 1, options, () => inFarsight(harness, look, (page) => load(page, map)))),
    );
  }
  return run;
}

async function reportStillness(page: Page, map: string, report: Report): Promise<void> {
  const calls = await page.evaluate(async (wait) => {
    await window.farsight.idle();
    const before = window.probe.drawCalls;
    await new Promise((resolve) => setTimeout(resolve, wait));
    return window.probe.drawCalls - before;
  }, STILL_MS);
  const ours = `${calls} draw calls in ${STILL_MS / 1000} s`;
  report.add({ measure: 'Still view, animation off', map, ours, goal: 'no frames', isMet: calls === 0 });
}

async function reportCalls(page: Page, views: Views, map: string, report: Report): Promise<void> {
  for (const name of OVERLAYS) {
    await page.getByRole('checkbox', { name, exact: true }).evaluate((box: HTMLElement) => box.click());
  }
  let calls = 0;
  // Between near and far, both forms of many models are in view.
  const between = [3000, 7000, 14_000].flatMap((distance) =>
    [views.low, { ...views.whole, pitch: 20 }].map((view) => ({ ...view, distance })),
  );
  for (const view of [...Object.values(views), ...between])
    calls = Math.max(calls, (await drawFrame(page, view)).calls);

  const ours = String(calls);
  const isMet = calls <= MAX_DRAW_CALLS;
  report.add({ measure: 'Draw calls, most of ten views', map, ours, goal: `at most ${MAX_DRAW_CALLS}`, isMet });
}

function reportLoading({ loads, scripts }: Run, map: string, report: Report): void {
  const middle = (pick: (load: Load) => number): number => median(loads.map(pick));
  const [script, whole] = [middle(({ task }) => task.script), middle(({ task }) => task.whole)];
  const shown = (time: number): string => (time > MAX_TASK_MS ? milliseconds(time) : `under ${MAX_TASK_MS} ms`);
  report.add({
    measure: 'Longest task while loading',
    map,
    ours: `${shown(script)} (n=${loads.length})`,
    other: `with the browser's work: ${shown(whole)}`,
    goal: `at most ${MAX_TASK_MS} ms`,
    isMet: script <= MAX_TASK_MS,
  });
  const [bytes, allBytes] = [scripts.first, scripts.complete].map((paths) =>
    paths.reduce((sum, path) => sum + gzipSync(readFileSync(join(ROOT, 'dist', path))).length, 0),
  );
  report.add({
    measure: 'JavaScript before the map shows',
    map,
    ours: `${Math.ceil(bytes / 1000)} kB in ${scripts.first.length} files`,
    other: `with its objects: ${Math.ceil(allBytes / 1000)} kB`,
    goal: `at most ${MAX_SCRIPT_BYTES / 1000} kB gzipped`,
    isMet: bytes <= MAX_SCRIPT_BYTES,
  });
  const marks = Object.keys(loads[0].marks).map((name) => `${name} ${milliseconds(middle((one) => one.marks[name]))}`);
  report.note(`${map}, built-in look, from the drop: ${marks.join(', ')}.`);
}

/** Every row that is measured on one map in the browser. */
export async function measureViewing(harness: Harness, map: BenchMap, report: Report): Promise<void> {
  const has = (...parts: Part[]): boolean => parts.some((part) => harness.options.parts.includes(part));
  const { name } = map;
  const builtIn = !has('load', 'frames', 'calls', 'still')
    ? undefined
    : await runFarsight(
        harness,
        map,
        'built-in',
        { loads: has('load'), frames: has('frames') },
        async (page, views) => {
          if (has('still')) await reportStillness(page, name, report);
          if (has('calls')) await reportCalls(page, views, name, report);
        },
      );
  const real =
    has('game') && harness.game ? await runFarsight(harness, map, 'game', { loads: true, frames: true }) : undefined;

  let peer: PeerTimes | undefined;
  const views = (builtIn ?? real)?.views;
  if (views && harness.options.peer && harness.game && has('load', 'frames', 'game')) {
    try {
      peer = await measurePeer(harness, map, views, has('frames', 'game'));
      report.note(`${name}: the peer placed ${peer.objects} doodads and units.`);
    } catch (error) {
      report.note(`${name}: the peer failed, so there are no ratios (${messageOf(error).split('\n')[0]}).`);
    }
  }

  const times = (run: Run): number[] => run.loads.map(({ time }) => time);
  if (builtIn && has('load')) {
    report.race('Drop to complete frame, built-in look', name, 10, times(builtIn), peer?.load);
    reportLoading(builtIn, name, report);
  }
  if (builtIn?.frames) {
    report.race('Whole-map frame, built-in look', name, 20, builtIn.frames.whole, peer?.whole);
    report.race('Game-camera frame, built-in look', name, 5, builtIn.frames.game, peer?.game);
  }
  if (real?.frames) {
    report.race('Drop to complete frame, same files', name, 3, times(real), peer?.load);
    report.race('Whole-map frame, same files', name, 3, real.frames.whole, peer?.whole);
    report.race('Game-camera frame, same files', name, 3, real.frames.game, peer?.game);
  }
}
