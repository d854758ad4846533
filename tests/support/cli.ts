import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'lib/cli.js');
export const SAMPLE = join(ROOT, 'dist/sample.w3x');

/** A folder that goes after the test file. Gives a function that writes a file there and tells its path. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'farsight-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, data) => {
    const path = join(folder, name.replaceAll('\\', '/'));
    mkdirSync(dirname(path), { recursive: true });
    if (data !== undefined) writeFileSync(path, data);
    return path;
  };
}

/** Runs the built command. */
export function farsight(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { maxBuffer: 1 << 28 });
  return {
    status,
    bytes: new Uint8Array(stdout),
    out: String(stdout),
    err: String(stderr),
    json: () => JSON.parse(stdout),
  };
}
