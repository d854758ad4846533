import { zipSync } from 'fflate';
import { createReadStream, existsSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, resolve, sep } from 'node:path';
import { pipeline } from 'node:stream';
import sirv from 'sirv';
import { MAX_ARCHIVE_BYTES } from '../archive/archive.ts';
import { listFolder } from './gallery/folder.ts';
import { FolderServer } from './gallery/serve-folder.ts';
import { filesAt, followMarker, naming } from './input.ts';
import { loadArchive } from './load.ts';

export const DEFAULT_PORT = 4800;
const LOOPBACK = '127.0.0.1';

export interface ServeOptions {
  /** The folder of the built viewer. */
  site: string;
  map?: string;
  /** In the place of a map: a folder or a zip of several. */
  folder?: FolderServer;
  /** Without one, the default port or, if that is taken, any free one. */
  port?: number;
}

/** Several maps are browsed, and one is opened. Throws, naming the cause, if there is none. */
export function subjectAt(path: string): Pick<ServeOptions, 'map' | 'folder'> {
  const items = naming(path, () => listFolder(path));
  if (items.length > 1) return { folder: new FolderServer(path, items) };
  loadArchive(path, {});
  return { map: path };
}

/** Another site can point a name of its own at this machine, so only our own names are answered. */
function isOwnHost({ headers, socket }: IncomingMessage): boolean {
  const match = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::(\d+))?$/i.exec(headers.host ?? '');
  return match !== null && Number(match[1] ?? 80) === socket.localPort;
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
}

/** A link may lead out of the folder, to files that the user never named. */
function zipFolder(path: string): Uint8Array {
  const root = realpathSync(path) + sep;
  const files = filesAt(path).filter((file) => realpathSync(resolve(path, '..', file.path)).startsWith(root));
  if (files.reduce((sum, { source }) => sum + source.size, 0) > MAX_ARCHIVE_BYTES) throw new Error('It is too large');
  const entries = files.map((file) => [file.path.replaceAll('\\', '/'), file.source.read(0, file.source.size)]);
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

/** Read afresh each time, so that a reload shows the latest save. A folder goes as a zip. */
function sendMap(response: ServerResponse, path: string): void {
  try {
    const stats = statSync(path);
    const zip = stats.isDirectory() ? zipFolder(path) : undefined;
    response.writeHead(200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': zip?.length ?? stats.size,
      'Cache-Control': 'no-store',
      'Cross-Origin-Resource-Policy': 'same-origin',
    });
    if (zip) response.end(zip);
    else pipeline(createReadStream(path), response, () => undefined);
  } catch {
    refuse(response, 404, 'The map can no longer be read');
  }
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((done, fail) => server.once('error', fail).listen(port, LOOPBACK, done));
}

/** Serves the viewer, and the one named map or folder, on loopback. */
export async function serve({
  site,
  map: given,
  folder,
  port,
}: ServeOptions): Promise<{ server: Server; url: string }> {
  if (!existsSync(resolve(site, 'index.html'))) throw new Error('The viewer is not built. Run `npm run build` first');
  const map = given && followMarker(given);
  const mapPath = map && `map/${encodeURIComponent(basename(resolve(map)))}`;
  const sendSite = sirv(site, { etag: true, maxAge: 0 });
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (!isOwnHost(request)) refuse(response, 403, 'Farsight answers only to localhost');
    else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(response, 405, 'Farsight only serves files');
    else if (map && request.url === `/${mapPath}`) sendMap(response, map);
    else if (!folder?.answer(request, response)) sendSite(request, response, () => refuse(response, 404, 'Not found'));
  });

  await listen(server, port ?? DEFAULT_PORT).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'EACCES')
      throw new Error(`Port ${port ?? DEFAULT_PORT} is not allowed. Choose another with --port`, { cause });
    if (cause.code !== 'EADDRINUSE') throw cause;
    if (port !== undefined) throw new Error(`Port ${port} is in use. Choose another with --port`, { cause });
    return listen(server, 0);
  });
  const query = mapPath ? `?map=${encodeURIComponent(mapPath).replace('%2F', '/')}` : folder ? '?gallery' : '';
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${query}` };
}
