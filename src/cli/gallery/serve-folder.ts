import { createReadStream, realpathSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, resolve } from 'node:path';
import { pipeline } from 'node:stream';
import { messageOf } from '../../errors.ts';
import { baseName } from '../../archive/archive.ts';
import type { ServedFolder } from '../../gallery/card.ts';
import { openItem } from '../../gallery/items.ts';
import { isInside, listFolder, openOnDisk, packed, type DiskItem } from './folder.ts';
import { hashOf } from './layout.ts';

const HEADERS = { 'Cache-Control': 'no-store', 'Cross-Origin-Resource-Policy': 'same-origin' };
/** The page reads a map by many ranges, and several maps at once. */
const MAX_PACKED_BYTES = 256 << 20;

const idOf = ({ path }: DiskItem): string => hashOf(path).slice(0, 16);

/** Gives the page a folder's list and its maps. A request names a map by its id, so no address becomes a path. */
export class FolderServer {
  readonly #folder: string;
  readonly #root: string;
  #items = new Map<string, DiskItem>();
  /** Map folders and maps from zips, as single files. The last was used last. */
  readonly #packed = new Map<DiskItem, Uint8Array>();

  constructor(folder: string, items: DiskItem[]) {
    this.#folder = folder;
    this.#root = realpathSync(folder);
    this.#take(items);
  }

  /** False if the address is none of its own. */
  answer(request: IncomingMessage, response: ServerResponse): boolean {
    const item = this.#items.get(/^\/folder\/(\w+)\//.exec(request.url!)?.[1] ?? '');
    if (!item && request.url !== '/folder.json') return false;
    try {
      if (item) this.#sendMap(item, request, response);
      else this.#sendList(response);
    } catch (error) {
      response.writeHead(404, { ...HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(messageOf(error));
    }
    return true;
  }

  #take(items: DiskItem[]): void {
    this.#items = new Map(items.map((item) => [idOf(item), item]));
    this.#packed.clear();
  }

  /** Listed afresh, so that a reload shows what has been added. */
  #sendList(response: ServerResponse): void {
    this.#take(listFolder(this.#folder));
    const maps = Array.from(this.#items, ([id, { path, bytes, modified, stamp }]) => {
      return { path, bytes, modified, stamp, url: `folder/${id}/${encodeURIComponent(baseName(path))}` };
    });
    const list: ServedFolder = { version: 1, title: basename(resolve(this.#folder)), maps };
    response.writeHead(200, { ...HEADERS, 'Content-Type': 'application/json' }).end(JSON.stringify(list));
  }

  #pack(item: DiskItem): Uint8Array {
    const bytes = this.#packed.get(item) ?? packed(item, openItem(item, openOnDisk));
    this.#packed.delete(item);
    let held = [...this.#packed.values()].reduce((sum, { length }) => sum + length, 0);
    for (const [other, { length }] of this.#packed) {
      if (held <= MAX_PACKED_BYTES) break;
      this.#packed.delete(other);
      held -= length;
    }
    this.#packed.set(item, bytes);
    return bytes;
  }

  #sendMap(item: DiskItem, request: IncomingMessage, response: ServerResponse): void {
    // A file may have become a link since it was listed.
    const isWithin = (path: string): boolean => path === this.#root || isInside(path, this.#root);
    if (!this.#packed.has(item) && !item.files.every(({ handle }) => isWithin(realpathSync(handle))))
      throw new Error('It is no longer in the folder');
    const [{ handle, entry }] = item.files;
    const bytes = item.isFolder || entry ? this.#pack(item) : undefined;
    const size = bytes?.length ?? statSync(handle).size;
    const range = size > 0 ? /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') : null;
    const [start, end] = range ? [Number(range[1]), Math.min(range[2] ? Number(range[2]) + 1 : size, size)] : [0, size];
    if (range && start >= end) return void response.writeHead(416, { 'Content-Range': `bytes */${size}` }).end();
    response.writeHead(range ? 206 : 200, {
      ...HEADERS,
      'Content-Type': 'application/octet-stream',
      'Content-Length': end - start,
      ...(range && { 'Content-Range': `bytes ${start}-${end - 1}/${size}` }),
    });
    if (bytes || size === 0) response.end(bytes?.subarray(start, end));
    else pipeline(createReadStream(handle, { start, end: end - 1 }), response, () => undefined);
  }
}
