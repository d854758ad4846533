import { farsightSide, framesTo, viewsOf } from './farsight.ts';
import type { Harness } from './harness.ts';
import type { BenchMap } from './maps.ts';
import type { Report } from './report.ts';
import { loadAgain, timesOf } from './runs.ts';

const MAX_DRAW_CALLS = 300;

/** A map with hundreds of imported models, and no game files. */
export async function measureModels(harness: Harness, map: BenchMap, report: Report): Promise<void> {
  const { ours, earlier, options } = harness;
  const sides = (earlier ? [ours, earlier] : [ours]).map((site) => farsightSide(harness, site, map, 'imports'));
  const calls: number[] = [];
  for (const side of sides) {
    await side.open(async ({ page, load }) => {
      side.loads.push(load);
      const frames = await framesTo(page, (await viewsOf(page, map)).whole);
      calls.push(Math.max(...frames.map((frame) => frame.calls)));
      if (options.pictures) await page.screenshot({ path: `${options.pictures}/${map.name}-${side.name}.png` });
    });
  }
  await loadAgain(sides, options);

  const [[own, before], [most]] = [sides, calls];
  const table = report.table('Hundreds of imported models', map.name);
  table.race('Drop to complete picture', timesOf(own, 'complete')!, [[earlier, timesOf(before, 'complete'), 2.5]]);
  table.add('Draw calls, whole map', String(most), `at most ${MAX_DRAW_CALLS}`, most <= MAX_DRAW_CALLS);
  if (earlier) table.add(`The same in ${earlier.name}`, String(calls[1]));
}
