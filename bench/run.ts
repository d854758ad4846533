import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf } from '../src/errors.ts';
import { ensureBuilt, ROOT } from './build.ts';
import { fillGameFolder } from './game-folder.ts';
import { measureGallery } from './gallery.ts';
import { measureGrowth } from './growth.ts';
import { benchmarkMaps, chooseModelMaps, chosenOf, type BenchMap } from './maps.ts';
import { measureModels } from './models.ts';
import { measureLeaks, measureScale } from './memory.ts';
import { PARTS, readOptions, type Part } from './options.ts';
import { measureParsing } from './parse.ts';
import { Report } from './report.ts';
import { openHarness, SIZE } from './harness.ts';
import { measureViewing } from './viewing.ts';

const options = readOptions();
const has = (...parts: Part[]): boolean => parts.some((part) => options.parts.includes(part));
const report = new Report();
const scratch = mkdtempSync(join(tmpdir(), 'farsight-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A failure costs only its own rows. */
async function attempt(what: string, measure: () => Promise<void>): Promise<void> {
  try {
    await measure();
  } catch (error) {
    report.note(`**Failed**: ${what}: ${messageOf(error).split('\n')[0]}`);
    process.exitCode = 1;
  }
}

async function measureInBrowser(all: BenchMap[]): Promise<void> {
  const maps = chosenOf(all, options);
  const classic = resolve(options.shared, 'game-files/classic');
  const needsGame = has('game') || (options.peer && has('load', 'cold', 'frames'));
  ensureBuilt('site');
  // Of every map, so that the game files, and with them a map's figures, do not depend on `--maps`.
  const drawn = [...all, { name: 'sample', path: join(ROOT, 'dist/sample.w3x') }];
  const game =
    needsGame && existsSync(classic) ? await fillGameFolder(classic, join(scratch, 'game'), drawn) : undefined;
  if (needsGame && !game) report.note(`Skipped: the peer's viewer and the same-files rows, which need ${classic}.`);

  const harness = await openHarness(options, maps, scratch, game);
  const size = `${SIZE.width}×${SIZE.height}`;
  report.note(`Chromium ${harness.browser.version()}, SwiftShader (software), ${size}, quality "${options.quality}".`);
  try {
    for (const map of maps) await attempt(map.name, () => measureViewing(harness, map, report));
    for (const map of has('models') ? chooseModelMaps(options, scratch, report) : [])
      await attempt(map.name, () => measureModels(harness, map, report));
    if (has('scale')) await attempt('scale', () => measureScale(harness, scratch, report));
    if (has('leak')) await attempt('leak', () => measureLeaks(harness, maps, report));
  } finally {
    await harness.browser.close();
  }
}

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
report.note(
  `${machine}, ${process.platform}, Node ${process.version}; load average ${loadavg()[0].toFixed(1)} at the start.`,
);
const left = PARTS.filter((part) => !has(part));
if (left.length > 0) report.note(`Skipped on request: ${left.join(', ')}.`);
if (!options.peer) report.note('Skipped on request: the peer.');

await attempt('the run', async () => {
  const maps = await benchmarkMaps(options, scratch, report);
  if (has('parse')) await attempt('parse', () => measureParsing(chosenOf(maps, options), options, scratch, report));
  if (has('growth')) await attempt('growth', () => measureGrowth(scratch, report));
  if (has('gallery')) await attempt('gallery', () => measureGallery(options, scratch, report));
  if (options.parts.some((part) => !['parse', 'growth', 'gallery'].includes(part))) await measureInBrowser(maps);
});
report.note(`The run took ${Math.round(process.uptime())} s.`);
console.log(report.toMarkdown());
