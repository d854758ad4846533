import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { afterAll, beforeAll } from 'vitest';
import { ROOT } from './cli.ts';

export const SUB_PATH = '/some/folder/';

/** Listens on a free port of the loopback address, and gives the port. */
export async function listen(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server.address().port;
}

/** The built site under a sub-path, for the length of a test file. `routes` serves more addresses, by their path. */
export function siteServer(routes = {}, sharesFiles = false) {
  const site = { url: '', origin: '', isDown: false };
  const files = sirv(join(ROOT, 'dist'));
  const server = createServer((request, response) => {
    if (site.isDown) return request.destroy();
    const route = routes[request.url.replace(/\?.*/, '')];
    if (route) return route(request, response);
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    if (sharesFiles) response.setHeader('Access-Control-Allow-Origin', '*');
    return files(request, response);
  });

  beforeAll(async () => {
    site.origin = `http://127.0.0.1:${await listen(server)}`;
    site.url = site.origin + SUB_PATH;
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return site;
}
