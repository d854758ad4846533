import { existsSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { inFarsight, load } from './farsight.ts';
import { generateMap, type BenchMap } from './maps.ts';
import { median, megabytes, milliseconds, sample, times, type Report } from './report.ts';
import type { Harness } from './harness.ts';

const MAX_BYTES = 500e6;
const MAX_GROWTH = 12;
const MAPS_IN_TURN = 20;
/** Compiled code and the engine's own caches keep growing a little. */
const HEAP_TOLERANCE = 1.1;

interface Memory {
  /** Of the page and its workers, with typed arrays and the DOM, after a collection. */
  heap: number;
  gpu: { counts: Record<string, number>; bytes: number };
}

function memoryOf(page: Page): Promise<Memory> {
  return page.evaluate(async () => {
    const meter = performance as Performance & { measureUserAgentSpecificMemory(): Promise<{ bytes: number }> };
    let { bytes: heap } = await meter.measureUserAgentSpecificMemory();
    // The last map's worker may still be closing, and the next one's warming up.
    for (let tries = 0, earlier = 0; tries < 10 && Math.abs(heap - earlier) > heap / 200; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      [earlier, heap] = [heap, (await meter.measureUserAgentSpecificMemory()).bytes];
    }
    return { heap, gpu: window.probe.resources() };
  });
}

/** The most that the page's process has ever had resident. Only Linux tells. */
async function peakResident({ browser }: Harness): Promise<number | undefined> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const peaks = processInfo
    .filter(({ type, id }) => type === 'renderer' && existsSync(`/proc/${id}/status`))
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1] ?? 0) * 1024);
  return peaks.length > 0 ? Math.max(...peaks) : undefined;
}

export async function measureScale(harness: Harness, scratch: string, report: Report): Promise<void> {
  const measure = async (map: BenchMap): Promise<{ time: number; bytes: number; peak?: number }> => {
    const runs = await sample(harness.options.loads, harness.options, () =>
      inFarsight(harness, harness.ours, 'built-in', async (page) => {
        const { complete: time } = await load(page, map);
        const { heap, gpu } = await memoryOf(page);
        return { time, bytes: heap + gpu.bytes, peak: await peakResident(harness) };
      }),
    );
    const peaks = runs.flatMap(({ peak }) => peak ?? []);
    const peak = peaks.length > 0 ? median(peaks) : undefined;
    return { time: median(runs.map(({ time }) => time)), bytes: median(runs.map(({ bytes }) => bytes)), peak };
  };
  const small = await measure(generateMap(scratch, 152, 10_000));
  const large = await measure(generateMap(scratch, 480, 100_000));

  const table = report.table('Memory', 'Result');
  const limit = (what: string, bytes: number): void =>
    table.add(`480×480 tiles, 100,000 doodads: ${what}`, megabytes(bytes), 'under 500 MB', bytes < MAX_BYTES);
  limit('heap and GPU memory', large.bytes);
  if (large.peak === undefined) report.note('Skipped: peak resident memory, which needs Linux.');
  else limit('peak resident size of the page’s process', large.peak);
  const growth = (what: string, own: string, ratio: number): void =>
    table.add(`Its ${what} against a tenth`, `${times(ratio)} (${own})`, `at most ${MAX_GROWTH}×`, ratio <= MAX_GROWTH);
  growth('load', milliseconds(large.time), large.time / small.time);
  growth('memory', megabytes(large.bytes), large.bytes / small.bytes);
}

export async function measureLeaks(harness: Harness, maps: BenchMap[], report: Report): Promise<void> {
  const [before, after] = await inFarsight(harness, harness.ours, 'imports', async (page) => {
    const afterOpening = async (count: number): Promise<Memory> => {
      // Backwards, so that each series ends on the first map.
      for (let left = count - 1; left >= 0; left--) await load(page, maps[left % maps.length]);
      return memoryOf(page);
    };
    // The first round loads the code and the shaders that are meant to stay.
    return [await afterOpening(maps.length), await afterOpening(MAPS_IN_TURN)];
  });
  const table = report.table('Memory', 'Result');
  const heaps = `${megabytes(before.heap)}, ${megabytes(after.heap)}`;
  table.add(
    `Heap before and after ${MAPS_IN_TURN} maps`,
    heaps,
    'within 10%',
    after.heap <= before.heap * HEAP_TOLERANCE,
  );
  const describe = ({ gpu }: Memory): string =>
    `${Object.values(gpu.counts).reduce((sum, count) => sum + count, 0)} of ${megabytes(gpu.bytes)}`;
  const hasGrown = Object.entries(after.gpu.counts).some(([kind, count]) => count > (before.gpu.counts[kind] ?? 0));
  const isMet = !hasGrown && Math.round(after.gpu.bytes) <= Math.round(before.gpu.bytes);
  table.add('WebGL objects before and after', `${describe(before)}, ${describe(after)}`, 'no more', isMet);
}
