import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { serve } from '../../src/cli/serve.ts';
import { plateMap } from '../support/art-maps.ts';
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

const ELEMENT_CONSUMER = `
import 'farsight-w3x/element';
import type { Selected } from 'farsight-w3x/element';

const map = document.createElement('farsight-map');
map.addEventListener('select', ({ detail }): Selected | null => detail);
map.addEventListener('click', ({ clientX }) => map.setView({ x: clientX }));
// @ts-expect-error There is no such view.
map.show('sideways');`;

const REACT_CONSUMER = `
import 'farsight-w3x/element';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Page() {
  const [name, setName] = useState('');
  const map = createElement('farsight-map', { src: 'map.w3x', onready: ({ detail }) => setName(detail.name) });
  return createElement('div', null, 'Ready: ' + name, map);
}
createRoot(document.getElementById('root')).render(createElement(Page));`;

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

  test('the element has types, and can be imported on a server', async () => {
    const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, lib: ['es2022', 'dom'], types: [] };
    inProject('tsconfig.json', JSON.stringify({ compilerOptions, files: [inProject('element.ts', ELEMENT_CONSUMER)] }));
    expect(await run(project, join(ROOT, 'node_modules/.bin/tsc'))).toBe('');
    expect(await run(project, process.execPath, inProject('server.js', "import 'farsight-w3x/element';"))).toBe('');
  });

  test.runIf(way === 'npm pack')('the element works under a bundler, and in React', async () => {
    inProject('site/index.html', '<!doctype html><div id="root"></div><script type="module" src="main.js"></script>');
    inProject('site/main.js', REACT_CONSUMER);
    inProject('site/public/map.w3x', plateMap({ name: 'Bundled' }));
    const alias = Object.fromEntries(['react', 'react-dom'].map((name) => [name, join(ROOT, 'node_modules', name)]));
    const root = join(project, 'site');
    await build({ root, configFile: false, logLevel: 'error', resolve: { alias } });
    const { server, url } = await serve({ site: join(root, 'dist'), port: 0 });
    const browser = await launchChromium();
    onTestFinished(() => browser.close().then(() => server.close()));
    const page = await browser.newPage({ viewport: { width: 400, height: 300 }, reducedMotion: 'reduce' });
    await page.goto(url);
    await page.getByText('Ready: Bundled').waitFor({ timeout: 90_000 });
    expect(await page.evaluate(() => performance.getEntriesByName('farsight:art').length)).toBe(1);
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('carries the licences of what it bundles', () => {
    expect(readFileSync(join(project, 'node_modules/farsight-w3x/dist/third-party-notices.txt'), 'utf8')).toContain(
      'Apache License',
    );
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
