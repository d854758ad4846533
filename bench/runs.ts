import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { View } from '../src/viewer/api-types.ts';
import type { Load, Views } from './farsight.ts';
import { SIZE } from './harness.ts';
import type { Options } from './options.ts';
import type { Frame } from './probe.ts';

/** A sixth of a turn in a second, at sixty frames a second. */
const STEP_DEGREES = 1;
/** For what a page does after a map is ready, which must not take from the next page's time. */
const SETTLING_MS = 1500;

export const ORBITS = ['whole', 'game'] as const;

/** A page that has loaded the map. */
export interface Session {
  page: Page;
  load: Load;
  draw(view: View): Promise<Frame>;
}

/** A program with one setting, and what has been measured of it. */
export interface Side {
  name: string;
  open<T>(use: (session: Session) => Promise<T>): Promise<T>;
  loads: Load[];
  frames?: Record<(typeof ORBITS)[number], Frame[]>;
}

export const timesOf = (side: Side | undefined, until: 'terrain' | 'complete'): number[] | undefined =>
  side?.loads.length ? side.loads.map((load) => load[until]) : undefined;

/** Opens the sides one after another, and keeps them all open for `during`. */
export function openAll(
  sides: Side[],
  during: (sessions: Session[]) => Promise<void>,
  open: Session[] = [],
): Promise<void> {
  const side = sides[open.length];
  if (!side) return during(open);
  return side.open(async (session) => {
    side.loads.push(session.load);
    await session.page.waitForTimeout(SETTLING_MS);
    await openAll(sides, during, [...open, session]);
  });
}

/** Further loads, in turns. One that takes longer than the budget is not repeated. */
export async function loadAgain(sides: Side[], { loads, budget }: Options): Promise<void> {
  for (let turn = 0; turn < loads; turn++) {
    for (const side of sides) {
      const isDue = side.loads.length <= turn && !(side.loads[0]?.complete > budget * 1000);
      if (isDue) side.loads.push(await side.open(async ({ load }) => load));
    }
  }
}

/**
 * Times the steps of both orbits, after an untimed arrival. The sides take turns at each step, so that a machine whose
 * speed drifts slows them alike. No two steps have the same camera, so what a program keeps between frames is paid for.
 */
export async function timeOrbits(
  sides: Side[],
  sessions: Session[],
  views: Views,
  map: string,
  options: Options,
): Promise<void> {
  for (const name of ORBITS) {
    for (let step = 0; step <= options.frames; step++) {
      for (const [index, side] of sides.entries()) {
        const frames = (side.frames ??= { whole: [], game: [] })[name];
        if (frames.reduce((sum, { time }) => sum + time, 0) > options.budget * 1000) continue;
        const frame = await sessions[index].draw({ ...views[name], yaw: views[name].yaw + step * STEP_DEGREES });
        if ((frame.width !== SIZE.width || frame.height !== SIZE.height) && options.quality !== 'low')
          throw new Error(`${side.name} drew at ${frame.width}×${frame.height}`);
        if (step > 0) frames.push(frame);
        else if (options.pictures)
          await sessions[index].page.screenshot({ path: join(options.pictures, `${map}-${name}-${side.name}.png`) });
      }
    }
  }
}
