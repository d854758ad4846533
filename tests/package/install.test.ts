import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT, scratch } from '../support/cli.ts';
import { buildMap } from '../support/maps.ts';
import { commitAll, env, run } from '../support/npm.ts';

const file = scratch();
const source = file('source');
const bytes = buildMap({ info: { name: 'Packed map' } });
const map = file('map.w3x', bytes);

// Everything is built in a copy, because other tests are using the checkout's dist/ and lib/.
beforeAll(async () => {
  const names = (await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const name of names) if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(source, name));
  await commitAll(source);
  await run(source, 'npm', 'ci');
});

test('npm ci builds nothing, and the scripts after it do not install again', async () => {
  expect(existsSync(join(source, 'dist'))).toBe(false);
  const witness = file('source/node_modules/witness', '');
  await run(source, 'npm', 'run', 'setup');
  expect(existsSync(witness)).toBe(true);
});

const CONSUMER = `
import { listMaps, openMap, summarise, type MapData, type Unit } from 'farsight-w3x';

export async function describe(bytes: Uint8Array): Promise<[string[], Unit[], Float32Array | undefined, number]> {
  const map: MapData = await openMap(bytes, { index: 0 });
  // @ts-expect-error The types are real: a width is no string.
  const wrong: string | undefined = map.terrain?.width;
  void wrong;
  return [await listMaps(bytes), map.units, map.terrain?.bump, summarise(map).counts.doodads];
}`;

describe.each([
  ['npm pack', async () => join(source, (await run(source, 'npm', 'pack', '--silent')).trim())],
  ['a git URL', async () => `git+${pathToFileURL(source)}`],
])('installed from %s', (way, specifier) => {
  const inProject = (name, data) => file(`${way}/${name}`, data);
  const project = dirname(inProject('package.json', '{ "private": true, "type": "module" }'));
  const command = join(project, 'node_modules/.bin/farsight');
  beforeAll(async () => void (await run(project, 'npm', 'install', await specifier())));

  test('brings the built files, and neither sources nor three nor React', () => {
    const inside = readdirSync(join(project, 'node_modules/farsight-w3x'));
    expect(inside.filter((name) => !/^(?:README\.md|docs)$/.test(name))).toEqual([
      'LICENSE',
      'dist',
      'lib',
      'package.json',
    ]);
    expect(readdirSync(join(project, 'node_modules')).filter((name) => /three|react|vite/.test(name))).toEqual([]);
  });

  test('the command reads and exports a map', async () => {
    expect(JSON.parse(await run(project, command, 'info', map, '--json')).name).toBe('Packed map');
    await run(project, command, 'export', map, '--png', 'map.png', '--size', '32');
    expect(PNG.sync.read(readFileSync(inProject('map.png'))).width).toBe(32);
  });

  test('the command serves the viewer and the map', async () => {
    const child = spawn(command, [map, '--port', '0', '--no-open'], { cwd: project, env });
    onTestFinished(() => void child.kill());
    const url = new URL(String((await once(child.stdout, 'data'))[0]).trim());
    const page = await (await fetch(url)).text();
    const linked = [...page.matchAll(/(?:src|href)="(\.\/[^"]+)"/g)].map((match) => match[1]);
    expect(linked).toContainEqual(expect.stringMatching(/\.js$/));
    for (const path of [...linked, 'sample.w3x']) expect((await fetch(new URL(path, url))).status, path).toBe(200);
    const served = await fetch(new URL(url.searchParams.get('map'), url));
    expect(new Uint8Array(await served.arrayBuffer())).toEqual(bytes);
  });

  test('the library opens a map, and imports nothing', async () => {
    const script = `
      import { readFileSync } from 'node:fs';
      import { openMap } from 'farsight-w3x';
      const { info, terrain } = await openMap(readFileSync(process.argv[2]));
      console.log(info.name, terrain.width);`;
    expect(await run(project, process.execPath, inProject('use.js', script), map)).toBe('Packed map 4\n');
    const library = readFileSync(join(project, 'node_modules/farsight-w3x/lib/index.js'), 'utf8');
    expect(library.match(/^import .*|\bimport\(.*/gm)).toBeNull();
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ])('its types compile with module %s, without those of Node or the DOM', async (module, moduleResolution) => {
    const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, lib: ['es2022'], types: [] };
    inProject('tsconfig.json', JSON.stringify({ compilerOptions, files: [inProject('use.ts', CONSUMER)] }));
    expect(await run(project, join(ROOT, 'node_modules/.bin/tsc'))).toBe('');
  });
});
