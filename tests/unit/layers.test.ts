import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PICTURE_LAYERS } from '../../src/export/picture-options.ts';
import { LAYERS } from '../../src/layers/index.ts';
import { defaultToggles, togglesOf } from '../../src/viewer/toggles.ts';
import { ROOT } from '../support/cli.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const names = togglesOf(LAYERS).map(({ name }) => name);

test('each layer is one file of its name, and no name or key is taken twice', () => {
  const files = readdirSync(join(ROOT, 'src/layers')).map((file) => file.replace(/\.tsx?$/, ''));
  expect(files.sort()).toEqual([...LAYERS.map(({ name }) => name), 'index', 'layer'].sort());
  const taken = [...names, ...LAYERS.flatMap(({ key }) => key ?? [])];
  expect([...new Set(taken)]).toEqual(taken);
});

test('the names, defaults and keys of the first release hold', () => {
  const on = 'noWalk noFly noBuild water doodads units markers changes'.split(' ');
  const off = 'pathing shadows regions cameras grid helpers bounds heights fog footprints camps territory'.split(' ');
  expect(names).toEqual(expect.arrayContaining([...on, ...off, ...PICTURE_LAYERS]));
  expect(defaultToggles(togglesOf(LAYERS))).toEqual(on);
  expect(LAYERS.flatMap(({ key, label }) => (key ? key + label : [])).join()).toBe(
    '1Pathing,2Shadows,3Water,4Doodads,5Units,6Regions,7Cameras,8Grid',
  );
});

test('the example in the docs is the real layer', () => {
  expect(read('docs/architecture.md')).toContain(read('src/layers/bounds.tsx'));
});
