import { ReadError } from '../errors.ts';
import type { ByteSource } from '../archive/archive.ts';
import { digestOf } from '../gallery/digest.ts';
import { causeOf, listItems, openItem } from '../gallery/items.ts';
import { factsOf, firstMapOf, readOutline } from '../gallery/read-card.ts';
import { drawThumbnail } from '../gallery/thumbnail/thumbnail.ts';
import { blobSource } from './blob-source.ts';
import type { GalleryMessages, PageHandle } from './gallery-messages.ts';
import type { Answer, Envelope } from './messages.ts';

const THUMBNAIL_SIDE = 400;
const JPEG_QUALITY = 0.82;
/** Each read is a round trip, and a small one is mostly followed by another just after it. */
const MIN_READ_BYTES = 16 << 10;

function readingAhead({ size, read }: ByteSource): ByteSource {
  let [start, held]: [number, Uint8Array] = [0, new Uint8Array(0)];
  return {
    size,
    read(offset, length) {
      const end = Math.min(offset + length, size);
      if (end <= offset) return new Uint8Array(0);
      if (offset < start || end > start + held.length)
        [start, held] = [offset, read(offset, Math.max(end - offset, MIN_READ_BYTES))];
      return held.subarray(offset - start, end - start);
    },
  };
}

function urlSource(url: string): ByteSource {
  function ask(offset: number, length: number): XMLHttpRequest {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.responseType = 'arraybuffer';
    request.setRequestHeader('Range', `bytes=${offset}-${offset + length - 1}`);
    try {
      request.send();
    } catch (cause) {
      throw new ReadError('The farsight command that served this folder has stopped', { cause });
    }
    if (request.status === 404) throw new ReadError(new TextDecoder().decode(request.response as ArrayBuffer));
    return request;
  }
  const size = Number(ask(0, 1).getResponseHeader('Content-Range')?.split('/')[1] ?? 0);
  return { size, read: (offset, length) => new Uint8Array(ask(offset, length).response as ArrayBuffer) };
}

const open = (handle: PageHandle): ByteSource =>
  readingAhead(typeof handle === 'string' ? urlSource(handle) : blobSource(handle, 0));

const handlers: GalleryMessages = {
  listItems: (files, zips) => listItems(files, (index) => open(zips.get(index)!)),

  async readCard(given, withDigest) {
    const files = openItem({ files: given }, open);
    const archives = firstMapOf(files);
    const outline = readOutline(archives);
    const { width, height, pixels } = drawThumbnail(outline, THUMBNAIL_SIDE);
    const canvas = new OffscreenCanvas(width, height);
    const image = new ImageData(new Uint8ClampedArray(pixels.buffer as ArrayBuffer), width, height);
    canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
    const picture = await (await canvas.convertToBlob({ type: 'image/jpeg', quality: JPEG_QUALITY })).arrayBuffer();
    return {
      reading: { facts: factsOf(outline, archives), digest: withDigest ? digestOf(files) : undefined },
      picture,
    };
  },

  unpackItem: (files) =>
    openItem({ files }, open).map(({ path, source }) => ({
      path,
      blob: new Blob([source.read(0, source.size) as Uint8Array<ArrayBuffer>]),
    })),
};

self.addEventListener('message', async ({ data: { id, name, request } }: MessageEvent<Envelope>) => {
  try {
    const handler = handlers[name as keyof GalleryMessages] as (...request: unknown[]) => unknown;
    self.postMessage({ id, reply: await handler(...request) } satisfies Answer);
  } catch (error) {
    self.postMessage({ id, error: causeOf(error) } satisfies Answer);
  }
});
