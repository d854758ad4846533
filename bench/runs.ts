import type { Page } from 'playwright-core';
import { drawView, inFarsight, load, viewsOf, withAnimation, type Load, type Look, type Views } from './farsight.ts';
import type { Harness, Site } from './harness.ts';
import type { BenchMap } from './maps.ts';
import { timeOrbit } from './orbit.ts';
import type { Frame } from './probe.ts';
import { sample } from './report.ts';

export interface Run {
  loads: Load[];
  views: Views;
  frames?: Record<'whole' | 'game', Frame[]>;
}

export interface RunPlan {
  look: Look;
  /** Whether more than one load is timed. */
  loads: boolean;
  frames: boolean;
  /** The cameras, where another run has settled them. */
  views?: Views;
  /** Gets the page of the first load. */
  inspect?(page: Page, run: Run): Promise<void>;
}

/** Times loads in a build of Farsight, each in a new page, and after the first of them the frames. */
export async function runFarsight(harness: Harness, site: Site, map: BenchMap, plan: RunPlan): Promise<Run> {
  const { options } = harness;
  const run = await inFarsight(harness, site, plan.look, async (page): Promise<Run> => {
    const own: Run = { loads: [await load(page, map)], views: plan.views ?? (await viewsOf(page, map)) };
    const orbit = (name: keyof Views): Promise<Frame[]> =>
      timeOrbit(options, page, own.views[name], `${map.name}-${name}-${plan.look}-${site.name}`, (view) =>
        drawView(page, view),
      );
    if (plan.frames)
      own.frames = await withAnimation(page, async () => ({ whole: await orbit('whole'), game: await orbit('game') }));
    await plan.inspect?.(page, own);
    return own;
  });
  if (plan.loads && options.loads > 1 && run.loads[0].complete < options.budget * 1000) {
    const again = (): Promise<Load> => inFarsight(harness, site, plan.look, (page) => load(page, map));
    run.loads.push(...(await sample(options.loads - 1, options, again)));
  }
  return run;
}

export const timesOf = (run: Run | undefined, until: 'terrain' | 'complete'): number[] | undefined =>
  run?.loads.map((one) => one[until]);
