import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { START_LOCATION } from '../src/formats/units.ts';
import { openMap } from '../src/map/open-map.ts';
import type { View } from '../src/viewer/api-types.ts';
import type { BenchMap } from './maps.ts';
import type { Frame } from './probe.ts';
import { drop, SIZE, TIMEOUT_MS, type Harness } from './harness.ts';

/** `imports` is what a visitor gets: the built-in look, with the art that the map brings. */
export type Look = 'built-in' | 'imports' | 'game';
export type Views = Record<'whole' | 'game' | 'top' | 'low', View>;

export interface Load {
  time: number;
  /** Milliseconds from the drop to each of the page's marks. */
  marks: Record<string, number>;
  task: { whole: number; script: number };
}

/** What either page gets between loading and the drop: about what finding a file takes. */
export const CHOOSING_MS = 3000;

export function inFarsight<T>(harness: Harness, look: Look, use: (page: Page) => Promise<T>): Promise<T> {
  return harness.visit('/', async (page) => {
    await page.waitForFunction(() => 'farsight' in window);
    const settings = { quality: harness.options.quality, animate: false, realArt: look !== 'built-in' };
    await page.evaluate(
      ([changes, { width, height }]) => {
        window.farsight.configure(changes);
        // The panels would otherwise take their share, and leave fewer pixels to draw than the peer has.
        const { style } = document.querySelector('canvas')!.parentElement!;
        Object.assign(style, { position: 'fixed', inset: '0', width: `${width}px`, height: `${height}px` });
      },
      [settings, SIZE] as const,
    );
    if (look === 'game') {
      await page.getByLabel('Game files', { exact: true }).setInputFiles(harness.game!.path);
      await page.waitForFunction(() => window.farsight.hasGameFiles());
    }
    await page.waitForTimeout(CHOOSING_MS);
    return use(page);
  });
}

export async function load(page: Page, map: BenchMap): Promise<Load> {
  await page.evaluate(() => performance.clearMarks());
  await drop(page, map.path);
  const outcome = await page.waitForFunction(
    () => performance.getEntriesByName('farsight:ready').length || document.querySelector('[role=alert]')?.textContent,
    null,
    { polling: 100, timeout: TIMEOUT_MS },
  );
  const alert = await outcome.jsonValue();
  if (typeof alert === 'string') throw new Error(alert);
  return page.evaluate(async () => {
    await window.farsight.idle();
    const { droppedAt, longestTask } = window.probe;
    const entries = performance.getEntriesByType('mark');
    const marks = Object.fromEntries(
      entries.map((mark) => [mark.name.replace('farsight:', ''), mark.startTime - droppedAt]),
    );
    return { time: marks.ready, marks, task: longestTask(droppedAt, droppedAt + marks.ready) };
  });
}

/** The view that a map opens with, and closer ones of its first start location or else its middle. */
export async function viewsOf(page: Page, map: BenchMap): Promise<Views> {
  const { units } = await openMap(readFileSync(map.path));
  const start = units.find(({ id }) => id === START_LOCATION);
  return page.evaluate(
    (place) => {
      const { getView, setView, show } = window.farsight;
      const whole = getView();
      show('top');
      const top = getView();
      setView({ ...whole, ...place, z: undefined });
      show('game');
      const game = getView();
      setView(game);
      return { whole, top, game, low: { ...game, pitch: 12, yaw: 45, distance: 4000 } };
    },
    start ? { x: start.x, y: start.y } : {},
  );
}

export function drawFrame(page: Page, view: View): Promise<Frame> {
  return page.evaluate(async (wanted) => {
    await window.farsight.idle();
    return window.probe.timeFrame(() => window.farsight.setView(wanted));
  }, view);
}
