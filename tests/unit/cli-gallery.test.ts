import { unzipSync, zipSync } from 'fflate';
import jpeg from 'jpeg-js';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { runJobs } from '../../src/cli/gallery/threads.ts';
import { serve, subjectAt } from '../../src/cli/serve.ts';
import { CLI, farsight, scratch } from '../support/cli.ts';
import { buildMap, folderOf } from '../support/maps.ts';

const file = scratch();
/** A narrow map makes a thumbnail of few pixels. */
const partsOf = (name) => ({ info: { name, author: 'Ann' }, terrain: createTerrain(32, 2) });
const named = (name) => buildMap(partsOf(name));
const read = (...path) => readFileSync(join(...path), 'utf8');
const mapsOf = (site) => JSON.parse(read(site, 'maps.json'));
const filesIn = (site) =>
  readdirSync(site, { recursive: true })
    .filter((path) => !path.startsWith('.') && statSync(join(site, path)).isFile())
    .sort();
const HOSTILE = '</title><script>alert("$&")</script>';

function fill(name) {
  file(`${name}/a.w3x`, named('Arena v1.0'));
  file(`${name}/new/b.w3x`, named('Arena v1.1'));
  file(`${name}/broken.w3x`, 'not a map');
  file(`${name}/pack.zip`, zipSync({ '../../out.w3x': named(HOSTILE) }));
  for (const [path, data] of Object.entries(folderOf(partsOf('Unpacked'), `${name}/folder`))) file(path, data);
  return file(name);
}

test('writes a site whose list agrees with info, and whose pages a crawler can reach and read', () => {
  const [folder, site] = [fill('first'), file('first-site')];
  const { status, out, err } = farsight('gallery', folder, '--out', site, '--url', 'https://example.org/maps');
  expect([status, out]).toEqual([1, `${site}: 5 maps (5 read, 0 unchanged, 1 unreadable)\n`]);
  expect(err).toMatch(/broken\.w3x: This is a text file/);
  const maps = mapsOf(site);
  expect(maps.map((map) => map.file)).toEqual(['a.w3x', 'broken.w3x', 'folder', 'new/b.w3x', 'pack.zip/../../out.w3x']);
  expect(maps[0]).toMatchObject({ ...farsight('info', join(folder, 'a.w3x'), '--json').json(), file: 'a.w3x' });
  expect(maps[1]).toEqual({ file: 'broken.w3x', ok: false, error: expect.stringMatching(/a text file/) });
  expect(jpeg.decode(readFileSync(join(site, maps[0].thumbnail)))).toMatchObject({ width: 512, height: 32 });
  expect(readFileSync(join(site, maps[0].download))).toEqual(readFileSync(join(folder, 'a.w3x')));
  expect(Object.keys(unzipSync(readFileSync(join(site, maps[2].download))))).toContain('folder/war3map.w3i');

  const page = read(site, maps[0].page);
  expect(page).toContain('<meta property="og:title" content="Arena v1.0">');
  expect(page).toContain(`<meta property="og:image" content="https://example.org/maps/${maps[0].thumbnail}">`);
  expect(page).toContain(`href="../${maps[3].page}"`);
  for (const { page: path, thumbnail, download } of maps.filter(({ ok }) => ok)) {
    expect(`${path} ${thumbnail} ${download}`).toMatch(/^maps\/([\da-f]{16})\.html thumbnails\/\1\.jpg maps\/\1\.\w+$/);
    expect(read(site, 'index.html')).toContain(`href="${path}"`);
    expect(read(site, 'sitemap.xml')).toContain(`<loc>https://example.org/maps/${path}</loc>`);
  }
  for (const path of ['index.html', 'list-1.html', maps[4].page]) {
    expect(read(site, path)).toContain('alert(&#34;$&#38;&#34;)');
    expect(read(site, path)).not.toContain('<script>alert');
  }
});

test('redoes only what changed, removes only its own files, and may lie inside the folder', () => {
  const folder = fill('again');
  const site = join(folder, 'site');
  const run = () => farsight('gallery', folder, '--out', site).out;
  const inodes = () => new Map(filesIn(site).map((path) => [path, statSync(join(site, path)).ino]));
  run();
  const [before, [a, , unpacked, b, zipped]] = [inodes(), mapsOf(site)];
  expect(run()).toContain('5 maps (0 read, 5 unchanged');
  expect(inodes()).toEqual(before);

  const { atime, mtime } = statSync(file('again/a.w3x'));
  utimesSync(file('again/a.w3x', named('Arena v1.2')), atime, mtime);
  rmSync(file('again/new/b.w3x'));
  rmSync(join(site, zipped.thumbnail));
  file('again/site/maps/mine.txt', 'mine');
  file(`again/site/${b.page}`, 'edited');
  expect(run()).toContain('4 maps (2 read, 2 unchanged');
  expect(read(site, a.page)).toContain('Arena v1.2');
  expect([b.thumbnail, b.download, zipped.thumbnail].map((path) => existsSync(join(site, path)))).toEqual([
    false,
    false,
    true,
  ]);
  expect([read(site, 'maps/mine.txt'), read(site, b.page)]).toEqual(['mine', 'edited']);
  expect(inodes().get(unpacked.thumbnail)).toBe(before.get(unpacked.thumbnail));

  file('again/site/index.html', 'my own');
  const { status, err } = farsight('gallery', folder, '--out', site, '--title', 'Other');
  expect([status, read(site, 'index.html')]).toEqual([1, 'my own']);
  expect(err).toMatch(/index\.html has been changed since Farsight wrote it/);
});

test('refuses clearly, and leaves the folder as it was', () => {
  const folder = fill('refused');
  file('taken/index.html', 'mine');
  file('newer/.farsight-site/manifest.jsonl', '{"version":2}\n');
  file('empty/notes.txt', '');
  const outcome = (...args) => {
    const { status, err } = farsight('gallery', ...args);
    return `${status} ${err}`;
  };
  expect(outcome(folder, '--out', file('taken'))).toMatch(/^1 .*index\.html was not written by Farsight/);
  expect([readdirSync(file('taken')), read(file('taken/index.html'))]).toEqual([['index.html'], 'mine']);
  expect(outcome(folder, '--out', file('newer'))).toMatch(/^1 .*newer Farsight/);
  expect(outcome(file('empty'), '--out', file('none'))).toMatch(/^1 .*no Warcraft III map/);
  expect(outcome(file('absent'), '--out', file('none'))).toMatch(/^1 .*no such file or folder/);
  expect(outcome(folder, '--out', folder)).toMatch(/^2 .*itself/);
  expect(outcome(folder, '--out', file('none'), '--shard', '3/2')).toMatch(/^2 .*such as 2\/5/);
  expect(existsSync(file('none'))).toBe(false);
});

test('a run that is killed leaves a usable site, and the next goes on from there', async () => {
  for (let i = 0; i < 8; i++) file(`killed/${i}.w3x`, named(`Map ${i}`));
  const [folder, site] = [file('killed'), file('killed-site')];
  // It kills itself as the fourth thumbnail is about to get its place.
  const hook = file(
    'kill.cjs',
    `const fs = require('node:fs'), { renameSync } = fs; let count = 0;
    fs.renameSync = (from, to) => { if (to.endsWith('.jpg') && ++count === 4) process.kill(process.pid, 'SIGKILL'); renameSync(from, to); };`,
  );
  const [, signal] = await once(
    spawn(process.execPath, ['-r', hook, CLI, 'gallery', folder, '--out', site], { stdio: 'ignore' }),
    'exit',
  );
  expect(signal).toBe('SIGKILL');
  const script = /<script[^>]* src="([^"]+)"/.exec(read(site, 'index.html'))[1];
  const linked = mapsOf(site).flatMap(({ page, thumbnail, download }) => [page, thumbnail, download]);
  expect(linked.length).toBeGreaterThan(0);
  expect([script, 'gallery.json', ...linked].filter((path) => !existsSync(join(site, path)))).toEqual([]);
  expect(farsight('gallery', folder, '--out', site).out).toContain('8 maps (5 read, 3 unchanged');
  expect(readdirSync(join(site, '.farsight-site'))).toEqual(['manifest.jsonl']);
});

test('parts that are merged give the site of one run', () => {
  const folder = fill('split');
  const [whole, merged, ...parts] = ['whole', 'merged', 'part1', 'part2'].map((name) => file(name));
  farsight('gallery', folder, '--out', whole, '--url', 'https://example.org/');
  parts.forEach((part, i) => farsight('gallery', folder, '--out', part, '--shard', `${i + 1}/2`));
  expect(parts.map((part) => mapsOf(part).length > 0)).toEqual([true, true]);
  expect(farsight('gallery', '--merge', parts[0], '--out', merged).err).toContain('Part 2/2 is missing');
  expect(farsight('gallery', '--merge', ...parts, '--out', merged, '--url', 'https://example.org/').out).toContain(
    '5 maps (5 copied',
  );
  expect(filesIn(merged)).toEqual(filesIn(whole));
  expect(
    filesIn(whole).filter((path) => !readFileSync(join(whole, path)).equals(readFileSync(join(merged, path)))),
  ).toEqual([]);
});

test('a map that hangs or kills its thread fails alone', async () => {
  const script = pathToFileURL(
    file(
      'thread.cjs',
      `const { parentPort } = require('node:worker_threads');
    parentPort.on('message', ({ item: { path } }) => {
      while (path === 'hangs');
      if (path === 'kills') process.exit();
      parentPort.postMessage({ record: { card: { path } }, files: [] });
    });`,
    ),
  );
  const errorsOf = async (paths, timeout) => {
    const errors = [];
    await runJobs(
      paths.map((path) => ({ item: { path } })),
      { script, count: 1, timeout },
      ({ record }) => errors.push(record.card.error),
    );
    return errors;
  };
  expect(await errorsOf(['kills', 'fine'], 120)).toEqual([expect.stringMatching(/thread ended/), undefined]);
  expect(await errorsOf(['hangs'], 0.2)).toEqual([expect.stringMatching(/more than 0.2 s/)]);
});

test('serves a folder’s maps by ranges, and nothing else of it or outside it', async () => {
  const folder = fill('served');
  file('served/notes.txt', 'private');
  symlinkSync(file('outside.w3x', named('Outside')), file('served/link.w3x'));
  symlinkSync(folder, file('served/new/loop'));
  symlinkSync(file('served/self.w3x'), file('served/self.w3x'));
  file('viewer/index.html', 'viewer');
  const { server, url } = await serve({ site: file('viewer'), port: 0, ...subjectAt(folder) });
  onTestFinished(() => void server.close().closeAllConnections());
  const get = (path, range) => fetch(new URL(path, url), { headers: range && { range } });
  expect(url).toMatch(/\/\?gallery$/);
  const { maps } = await (await get('folder.json')).json();
  expect(maps.map(({ path }) => path)).toEqual([
    'a.w3x',
    'broken.w3x',
    'folder',
    'new/b.w3x',
    'pack.zip/../../out.w3x',
  ]);
  const part = await get(maps[1].url, 'bytes=4-99');
  expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([206, 'bytes 4-8/9', 'a map']);
  expect(new Uint8Array(await (await get(maps[4].url)).arrayBuffer())).toEqual(named(HOSTILE));

  rmSync(file('served/a.w3x'));
  symlinkSync(file('outside.w3x'), file('served/a.w3x'));
  for (const path of [maps[0].url, 'folder/notes.txt', 'notes.txt', 'folder/..%2Foutside.w3x/a'])
    expect((await get(path)).status).toBe(404);
  expect(subjectAt(join(folder, 'folder'))).toEqual({ map: join(folder, 'folder') });
});
