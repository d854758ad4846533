import type { Page } from 'playwright-core';
import { drawView, inFarsight, load, viewsOf, withAnimation, type Load, type Look, type Views } from './farsight.ts';
import type { Harness, Site } from './harness.ts';
import type { BenchMap } from './maps.ts';
import { timeOrbit } from './orbit.ts';
import type { Frame } from './probe.ts';
import { sampleLoads } from './report.ts';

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
  inspect?(page: Page, views: Views): Promise<void>;
}

/** Times loads in a build of Farsight, each in a new page, and after the first of them the frames. */
export async function runFarsight(harness: Harness, site: Site, map: BenchMap, plan: RunPlan): Promise<Run> {
  const { options } = harness;
  let run: Omit<Run, 'loads'> | undefined;
  const loads = await sampleLoads(
    { ...options, loads: plan.loads ? options.loads : 1 },
    ({ complete }) => complete,
    () =>
      inFarsight(harness, site, plan.look, async (page) => {
        const loaded = await load(page, map);
        if (run) return loaded;
        const views = plan.views ?? (await viewsOf(page, map));
        const orbit = (name: keyof Views): Promise<Frame[]> =>
          timeOrbit(options, page, views[name], `${map.name}-${name}-${plan.look}-${site.name}`, (view) =>
            drawView(page, view),
          );
        const both = async (): Promise<Run['frames']> => ({ whole: await orbit('whole'), game: await orbit('game') });
        run = { views, frames: plan.frames ? await withAnimation(page, both) : undefined };
        await plan.inspect?.(page, views);
        return loaded;
      }),
  );
  return { ...run!, loads };
}

export const timesOf = (run: Run | undefined, until: 'terrain' | 'complete'): number[] | undefined =>
  run?.loads.map((one) => one[until]);
