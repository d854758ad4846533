import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { openMap } from '../../src/index.ts';
import { CLI, farsight, SAMPLE, scratch } from '../support/cli.ts';
import { buildMap, membersOf } from '../support/maps.ts';

const file = scratch();
for (const { name, data } of membersOf({ info: { name: 'Folder map' } })) file(`folder/${name}`, data);

test('info gives one line a map in order, goes on after a bad one, and exits with 1', () => {
  const { status, out, err } = farsight(
    'info',
    SAMPLE,
    file('bad.w3x', ''),
    file('absent.w3x'),
    file('folder'),
    '--json',
  );
  expect(
    out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: SAMPLE, ok: true, name: 'Farsight Vale', counts: { players: 2, regions: 5, cameras: 3 }, warnings: [] },
    { ok: false, error: expect.stringContaining('empty file') },
    { ok: false, error: expect.stringContaining('no such file') },
    { ok: true, name: 'Folder map' },
  ]);
  expect([
    status,
    err
      .trim()
      .split('\n')
      .filter((line) => line.includes('.w3x')).length,
  ]).toEqual([1, 2]);
  expect(err).not.toMatch(/\n\s+at /);
});

test('text from a map cannot steer the terminal', () => {
  const name = 'A\x1b[2J\x9b\u202e\nB';
  const path = file('evil.w3x', writeMpq([...membersOf({ info: { name } }), { name: 'x\x1b[1m', data: 'x' }]));
  for (const args of [
    ['info', path],
    ['info', path, '--json'],
    ['ls', path],
    ['dump', path, 'info'],
  ]) {
    expect([...farsight(...args).out].filter((char) => '\x1b\x9b\u202e'.includes(char))).toEqual([]);
  }
  expect(farsight('info', path, '--json').json().name).toBe(name);
});

test('ls finds the standard members without a listfile, and cat gives their bytes', () => {
  const path = file('bare.w3x', buildMap({}, { listfile: false }));
  expect(farsight('ls', path).out).toBe('war3map.doo\nwar3map.w3e\nwar3map.w3i\nwar3map.wpm\n');
  expect(farsight('cat', path, 'WAR3MAP.W3E').bytes).toEqual(membersOf()[1].data);
  expect(farsight('cat', path, 'nothing')).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringContaining('no member named nothing'),
  });
});

test('dump gives named objects', () => {
  expect(farsight('dump', SAMPLE, 'units').json().slice(0, 2)).toMatchObject([
    { id: 'sloc', owner: 0, x: -2688, y: -2688 },
    { id: 'htow', name: 'Town Hall', z: 128 },
  ]);
  expect(farsight('dump', SAMPLE, 'doodads').json()).toContainEqual(
    expect.objectContaining({ id: 'LTlt', name: 'Summer Tree Wall' }),
  );
  expect(farsight('dump', SAMPLE, 'regions').json()[0]).toMatchObject({ name: 'Temple', left: -512, top: 512 });
  expect(farsight('dump', SAMPLE, 'strings').json()[1]).toBe('Farsight Vale');
});

test.each([
  [['info']],
  [['dump', SAMPLE, 'nothing']],
  [['--port', 'x']],
  [['inof']],
  [['export', SAMPLE]],
  [['info', SAMPLE, '--what']],
])('wrong usage exits with 2: %j', (args) => {
  expect(farsight(...args)).toMatchObject({ status: 2, out: '', err: expect.stringContaining('error') });
});

describe('the server', () => {
  async function start(...args) {
    const child = spawn(process.execPath, [CLI, ...args, '--port', '0', '--no-open']);
    onTestFinished(() => void child.kill());
    return new URL(String((await once(child.stdout, 'data'))[0]).trim());
  }
  const statusOf = (url, path, host = url.host) =>
    new Promise((resolve) =>
      get({ host: url.hostname, port: url.port, path, headers: { host } }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );
  const mapAt = async (url) =>
    new Uint8Array(await (await fetch(new URL(url.searchParams.get('map'), url))).arrayBuffer());

  test('serves the viewer and the named map, and nothing else, to our own host names only', async () => {
    const url = await start(file('my map #1.w3x', readFileSync(SAMPLE)));
    expect(url.hostname).toBe('127.0.0.1');
    expect(await mapAt(url)).toEqual(new Uint8Array(readFileSync(SAMPLE)));
    const paths = ['/', '/../package.json', '/%2e%2e/package.json', '/map/bad.w3x', '/%'];
    expect(await Promise.all(paths.map((path) => statusOf(url, path)))).toEqual([200, 404, 404, 404, 404]);
    expect([
      await statusOf(url, '/', `localhost:${url.port}`),
      await statusOf(url, '/', `other.test:${url.port}`),
    ]).toEqual([200, 403]);
  });

  test('serves a map folder', async () => {
    expect((await openMap(await mapAt(await start(file('folder'))))).info.name).toBe('Folder map');
  });
});
