// Runs every build in one process, so that one file can give the licences of all that they bundle.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { collectPackages, collectWorkbox, noticesOf, type Bundled } from './notices.ts';

/** The modes of vite.config.ts. The site and the library empty their folders, so each precedes what joins it there. */
const MODES = ['production', 'element', 'library', 'cli'];

const bundled: Bundled = new Map();
for (const mode of MODES) {
  await build({ mode, plugins: [collectPackages(bundled)], worker: { plugins: () => [collectPackages(bundled)] } });
}
collectWorkbox(bundled, readFileSync('dist/sw.js', 'utf8'));

const notices = noticesOf(bundled);
for (const folder of ['dist', 'lib']) writeFileSync(`${folder}/third-party-notices.txt`, notices);
