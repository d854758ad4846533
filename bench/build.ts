import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const SOURCES = ['src', 'shaders', 'index.html', 'vite.config.ts', 'package-lock.json'];
const BUILDS = {
  site: { output: 'dist/index.html', command: 'npx vite build' },
  library: { output: 'lib/index.js', command: 'npx vite build --mode library --emptyOutDir false' },
};

function lastChange(path: string): number {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

/** A built checkout of another commit. It is made once, in `scratch`, unless `commit` is itself the folder of one. */
export function checkoutOf(commit: string, scratch: string): string {
  const folder = join(scratch, 'earlier');
  const built = [commit, folder].find((path) => existsSync(join(path, 'dist/index.html')));
  if (built) return resolve(built);
  console.error(`Building ${commit}`);
  mkdirSync(folder);
  const input = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  execSync('npm run build', { cwd: folder, stdio: ['ignore', 'ignore', 2] });
  return folder;
}

/** Builds again what is older than its sources, so that no run measures old code. */
export function ensureBuilt(what: keyof typeof BUILDS): void {
  const output = join(ROOT, BUILDS[what].output);
  if (existsSync(output) && SOURCES.every((source) => lastChange(join(ROOT, source)) < lastChange(output))) return;
  console.error(`Building the ${what}, which is missing or older than its sources`);
  execSync(`${BUILDS[what].command} --logLevel error`, { cwd: ROOT, stdio: ['ignore', 2, 2] });
}
