import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { START_LOCATION } from '../src/formats/units.ts';
import { TILE, WATER } from '../src/formats/w3e.ts';
import { groundZ, waterZ } from '../src/map/heights.ts';
import { openMap } from '../src/map/open-map.ts';
import type { View } from '../src/viewer/api-types.ts';
import type { BenchMap } from './maps.ts';
import type { Frame } from './probe.ts';
import type { Side } from './runs.ts';
import { CHOOSING_MS, drop, SIZE, TIMEOUT_MS, urlOf, type Harness, type Site } from './harness.ts';

/** `imports` is what a visitor gets: the built-in look, with the art that the map brings. */
export type Look = 'built-in' | 'imports' | 'game';
export type Views = Record<'whole' | 'game' | 'top' | 'low', View>;

export interface Load {
  /** Milliseconds from the drop to the first frame with terrain, and to the first with everything. */
  terrain: number;
  complete: number;
  /** The most script time in one task of ours, or 0 if none was long. */
  task: number;
}

/** Of water that is plain to see. */
const MIN_DEPTH = 40;

export function inFarsight<T>(harness: Harness, site: Site, look: Look, use: (page: Page) => Promise<T>): Promise<T> {
  return site.visit('/', async (page) => {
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

export type Visit = Pick<Load, 'terrain' | 'complete'> & { scripts: string[] };

/** When each of the two frames was finished, by the page's clock. */
async function whenReady(page: Page): Promise<Pick<Load, 'terrain' | 'complete'>> {
  const outcome = await page.waitForFunction(
    () => performance.getEntriesByName('farsight:ready').length || document.querySelector('[role=alert]')?.textContent,
    null,
    { polling: 100, timeout: TIMEOUT_MS },
  );
  const alert = await outcome.jsonValue();
  if (typeof alert === 'string') throw new Error(alert);
  return page.evaluate(async () => {
    await window.farsight.idle();
    const [terrain, complete] = ['terrain', 'ready'].map(
      (name) => performance.getEntriesByName(`farsight:${name}`)[0].startTime,
    );
    return { terrain, complete };
  });
}

export async function load(page: Page, map: BenchMap): Promise<Load> {
  await page.evaluate(() => performance.clearMarks());
  await drop(page, map.path);
  return page.evaluate(
    ({ terrain, complete }) => {
      const { droppedAt, longestTask } = window.probe;
      return { terrain: terrain - droppedAt, complete: complete - droppedAt, task: longestTask(droppedAt, complete) };
    },
    await whenReady(page),
  );
}

/** A first visit to a link, as it comes, timed from the navigation. */
export function visitLink(site: Site, map: BenchMap): Promise<Visit> {
  return site.visit(`/?map=${urlOf(map)}`, async (page) => {
    const times = await whenReady(page);
    const shownAt = times.terrain + (await page.evaluate(() => performance.timeOrigin));
    return { ...times, scripts: [...site.scripts].flatMap(([path, at]) => (at < shownAt ? path : [])) };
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

/** The game camera over the water that is nearest to the map's middle; undefined if it has none. */
export async function viewOfWater(map: BenchMap, { game }: Views): Promise<View | undefined> {
  const terrain = (await openMap(readFileSync(map.path))).terrain!;
  const { width, height, offsetX, offsetY, flags } = terrain;
  const placeOf = (point: number): [i: number, j: number] => [point % (width + 1), Math.floor(point / (width + 1))];
  const offCentre = (point: number): number =>
    Math.hypot(placeOf(point)[0] - width / 2, placeOf(point)[1] - height / 2);
  const [point] = [...flags.keys()]
    .filter((at) => flags[at] & WATER && waterZ(terrain, at) > groundZ(terrain, at) + MIN_DEPTH)
    .sort((a, b) => offCentre(a) - offCentre(b));
  if (point === undefined) return undefined;
  const [i, j] = placeOf(point);
  return { ...game, x: offsetX + i * TILE, y: offsetY + j * TILE, z: waterZ(terrain, point) };
}

/** All the frames that it takes to reach a view's final picture. */
export function framesTo(page: Page, view: View): Promise<Frame[]> {
  return page.evaluate(async (wanted) => {
    const { idle, setView } = window.farsight;
    await idle();
    return window.probe.framesOf(() => (setView(wanted), idle()));
  }, view);
}

/** The costliest of them. Where detail has to be fetched a second follows, which in a real orbit is the next step's. */
export async function drawView(page: Page, view: View): Promise<Frame> {
  return (await framesTo(page, view)).reduce((worst, frame) => (frame.time > worst.time ? frame : worst));
}

/** Animation is on only for a timed frame: the peer animates in every frame, and a waiting page must rest. */
export function farsightSide(harness: Harness, site: Site, map: BenchMap, look: Look): Side {
  async function draw(page: Page, view: View): Promise<Frame> {
    await page.evaluate(() => window.farsight.configure({ animate: true }));
    const frame = await drawView(page, view);
    await page.evaluate(() => (window.farsight.configure({ animate: false }), window.farsight.idle()));
    return frame;
  }
  return {
    name: `${site.name}, ${look}`,
    loads: [],
    open: (during) =>
      inFarsight(harness, site, look, async (page) =>
        during({ page, load: await load(page, map), draw: (view) => draw(page, view) }),
      ),
  };
}

/** The frames that a resting view draws by itself with animation on. */
export function animatedFrames(page: Page, view: View, count: number, patience: number): Promise<Frame[]> {
  return page.evaluate(
    async ([wanted, most, wait]) => {
      const { configure, idle, setView } = window.farsight;
      setView(wanted);
      await idle();
      const frames = await window.probe.framesOf(async (soFar) => {
        configure({ animate: true });
        for (let [seen, since] = [0, performance.now()]; seen < most + 2 && performance.now() < since + wait;) {
          await new Promise((resolve) => setTimeout(resolve, 50));
          if (soFar.length > seen) [seen, since] = [soFar.length, performance.now()];
        }
      });
      configure({ animate: false });
      await idle();
      // The first answers the change of setting, and the second draws what is then kept.
      return frames.slice(2, 2 + most);
    },
    [view, count, patience] as const,
  );
}
