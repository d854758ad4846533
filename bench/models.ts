import type { Page } from 'playwright-core';
import { framesTo, type Views } from './farsight.ts';
import type { Harness, Site } from './harness.ts';
import type { BenchMap } from './maps.ts';
import type { Report } from './report.ts';
import { runFarsight, timesOf, type Run } from './runs.ts';

const MAX_DRAW_CALLS = 300;

/** A map with hundreds of imported models, and no game files. */
export async function measureModels(harness: Harness, map: BenchMap, report: Report): Promise<void> {
  const calls = new Map<Site, number>();
  const runIn = (site: Site): Promise<Run> => {
    const inspect = async (page: Page, views: Views): Promise<void> => {
      calls.set(site, Math.max(...(await framesTo(page, views.whole)).map((frame) => frame.calls)));
      const { pictures } = harness.options;
      if (pictures) await page.screenshot({ path: `${pictures}/${map.name}-${site.name}.png` });
    };
    return runFarsight(harness, site, map, { look: 'imports', loads: true, frames: false, inspect });
  };
  const { ours, earlier } = harness;
  const [own, before] = [await runIn(ours), earlier && (await runIn(earlier))];

  const table = report.table('Hundreds of imported models', map.name);
  table.race('Drop to complete picture', timesOf(own, 'complete')!, [[earlier, timesOf(before, 'complete'), 2.5]]);
  const most = calls.get(ours)!;
  table.add('Draw calls, whole map', String(most), `at most ${MAX_DRAW_CALLS}`, most <= MAX_DRAW_CALLS);
  if (earlier) table.add(`The same in ${earlier.name}`, String(calls.get(earlier)));
}
