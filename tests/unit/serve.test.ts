import { unzipSync } from 'fflate';
import { rmSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { dirname } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../src/cli/serve.ts';
import { scratch } from '../support/cli.ts';

const file = scratch();
const site = dirname(file('site/index.html', 'viewer'));
file('site/.hidden', 'private');
file('site-old/index.html', 'private');
const secret = file('secret.txt', 'private');
const map = file('map.w3x', 'map');

async function start(options) {
  const { server, url } = await serve({ site, port: 0, ...options });
  onTestFinished(() => void server.close().closeAllConnections());
  const { address, port } = server.address();
  const ask = (path, { host = `127.0.0.1:${port}`, method = 'GET' } = {}) =>
    new Promise((resolve, reject) => {
      const answered = async (response) => {
        const body = Buffer.concat(await response.toArray());
        resolve({ status: response.statusCode, headers: response.headers, body, text: String(body) });
      };
      request({ host: '127.0.0.1', port, path, method, headers: { host } }, answered).on('error', reject).end();
    });
  return { address, port, url, ask };
}

test('listens on loopback only', async () => {
  const { address, port, url } = await start({ map });
  expect([address, url]).toEqual(['127.0.0.1', `http://127.0.0.1:${port}/?map=map/map.w3x`]);
});

test('answers only to its own names, with its own port', async () => {
  const { port, ask } = await start({ map });
  const statusFor = (hosts) => Promise.all(hosts.map(async (host) => (await ask('/map/map.w3x', { host })).status));
  expect(await statusFor([`127.0.0.1:${port}`, `LocalHost:${port}`])).toEqual([200, 200]);
  const others = ['other.test', 'localhost.other.test', 'other.localhost', '127.0.0.1.other.test', 'a@localhost'];
  const hosts = [...others.map((name) => `${name}:${port}`), 'localhost', `localhost:${port + 1}`];
  expect(await statusFor(hosts)).toEqual(hosts.map(() => 403));
});

test('serves nothing beside the viewer and the map', async () => {
  const { ask } = await start({ map });
  const outside = ['/../secret.txt', '/..%2fsecret.txt', '/..\\secret.txt', '/../site-old/index.html', secret];
  for (const path of [...outside, '/.hidden', '/map/', '/map/secret.txt', '/map/../secret.txt', '/%00', '/%']) {
    expect(await ask(path), path).toMatchObject({ status: 404, text: 'Not found' });
  }
  expect([(await ask('/')).text, (await ask('/', { method: 'PUT' })).status]).toEqual(['viewer', 405]);
  expect((await (await start()).ask('/map/map.w3x')).status).toBe(404);
});

test('the map is read afresh, and is not for other sites', async () => {
  const path = file('changing.w3x', 'old');
  const { ask } = await start({ map: path });
  file('changing.w3x', 'newer');
  const { text, headers } = await ask('/map/changing.w3x');
  expect([text, headers['cross-origin-resource-policy']]).toEqual(['newer', 'same-origin']);
  expect(headers).not.toHaveProperty('access-control-allow-origin');
  rmSync(path);
  expect((await ask('/map/changing.w3x')).status).toBe(404);
});

test('a map folder goes without its hidden files and its links to the outside', async () => {
  const terrain = file('folder/war3map.w3e', 'terrain');
  file('folder/.git/config', 'private');
  symlinkSync(secret, file('folder/outside.txt'));
  symlinkSync(terrain, file('folder/inside.txt'));
  const { body } = await (await start({ map: dirname(terrain) })).ask('/map/folder');
  expect(Object.keys(unzipSync(body)).toSorted()).toEqual(['folder/inside.txt', 'folder/war3map.w3e']);
});

test('a port in use and a missing build are explained', async () => {
  await expect(start({ port: (await start()).port })).rejects.toThrow('is in use');
  await expect(start({ site: file('absent') })).rejects.toThrow('not built');
});
