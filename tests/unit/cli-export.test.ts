import { existsSync, linkSync, readFileSync, symlinkSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { exportPicture } from '../../src/export/exports.ts';
import { openMap } from '../../src/index.ts';
import { farsight, scratch } from '../support/cli.ts';
import { glbFaults } from '../support/glb.ts';
import { buildMap, membersOf, terrainOf } from '../support/maps.ts';

const file = scratch();
const bytes = buildMap({ terrain: terrainOf('2 2 2 ~ ~\n2 2 2 ~ ~\n2 2 2 2 2') });
const map = file('map.w3x', bytes);
const out = file('out.png');
for (const { name, data } of membersOf()) file(`folder/${name}`, data);
symlinkSync(map, file('soft.png'));
linkSync(map, file('hard.png'));

test('one call writes all three, with the chosen size and layers', async () => {
  const [png, heightmap, glb] = ['a.png', 'b.png', 'c.glb'].map((name) => file(name));
  const flags = ['--png', png, '--heightmap', heightmap, '--glb', glb, '--size', '64', '--layers', 'Grid, water'];
  expect(farsight('export', map, ...flags)).toMatchObject({ status: 0, out: '', err: '' });
  const expected = await exportPicture(await openMap(bytes), { size: 64, layers: ['water', 'grid'] });
  expect(readFileSync(png).equals(expected)).toBe(true);
  expect(PNG.sync.read(readFileSync(heightmap))).toMatchObject({ width: 5, height: 3, depth: 16 });
  expect(await glbFaults(new Uint8Array(readFileSync(glb)))).toEqual([]);
});

test.each([
  ['from 1 to 8192', [map, '--png', out, '--size', '8193']],
  ['no layer named trees', [map, '--png', out, '--layers', 'water,trees']],
  ['only to --png', [map, '--glb', out, '--size', '64']],
  ['--playable applies only to --png', [map, '--glb', out, '--playable']],
  ['needs a file name', [map, '--png', '--glb']],
  ['two exports', [map, '--png', out, '--heightmap', out]],
  ['is a folder', [map, '--png', file('folder')]],
  ['no folder', [map, '--png', out, '--glb', `${file('absent')}/a.glb`]],
  ['overwrite the map', [map, '--png', map]],
  ['overwrite the map', [map, '--png', file('soft.png')]],
  ['overwrite the map', [map, '--png', out, '--glb', file('hard.png')]],
  ['overwrite the map', [file('folder'), '--heightmap', file('folder/war3map.w3e')]],
])('wrong usage writes nothing and exits with 2: %s (%#)', (message, args) => {
  expect(farsight('export', ...args)).toMatchObject({ status: 2, err: expect.stringContaining(message) });
  expect([existsSync(out), readFileSync(map).equals(bytes)]).toEqual([false, true]);
});

test.each([
  ['no such file', file('absent.w3x')],
  ['no terrain', file('bare.w3x', buildMap({ members: { 'war3map.w3e': undefined } }))],
])('a map that cannot be exported exits with 1: %s', (message, path) => {
  const { status, err } = farsight('export', path, '--png', out);
  expect([status, existsSync(out)]).toEqual([1, false]);
  expect(err.trim().split('\n').at(-1)).toMatch(new RegExp(`^farsight: .*w3x: .*${message}`));
});
