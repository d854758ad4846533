import { baseName } from '../../archive/archive.ts';
import { download } from '../../client/download.ts';
import type { Lifetime } from '../../client/lifetime.ts';
import type { PublishedGallery, ServedFolder } from '../../gallery/card.ts';
import type { ItemFile } from '../../gallery/items.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import type { InputFile } from '../../worker/messages.ts';
import { Folder } from './folder.ts';
import { inSlices } from './slices.ts';
import { borrowWorker } from './workers.ts';

/** Undefined unless there are several maps among the files. */
export async function folderOfFiles(
  viewer: Viewer,
  lifetime: Lifetime,
  name: string,
  given: InputFile[],
): Promise<Folder | undefined> {
  const files: ItemFile<number>[] = [];
  const zips = new Map<number, Blob>();
  await inSlices(lifetime, given, ({ path, blob }) => {
    const modified = blob instanceof File ? blob.lastModified : 0;
    if (/\.zip$/i.test(path)) zips.set(files.length, blob);
    files.push({ path, size: blob.size, modified, stamp: String(modified), handle: files.length });
  });
  const items = await borrowWorker(lifetime, (worker) => worker.ask('listItems', files, zips));
  if (items.length < 2) return undefined;
  const start = items.every(({ path }) => path.startsWith(`${name}/`)) ? name.length + 1 : 0;
  const cards = items.map(({ path, bytes, modified, stamp, files: own }) => {
    const source = { stamp, files: own.map((file) => ({ ...file, handle: given[file.handle].blob })) };
    return { path: path.slice(start), bytes, modified, source };
  });
  return new Folder(viewer, name, cards);
}

/** The list of a static site, or that of `farsight FOLDER`. */
export async function folderAt(viewer: Viewer, url: string): Promise<Folder> {
  const blob = await download(url, viewer.lifetime.signal, () => undefined);
  const list = JSON.parse(await blob.text()) as PublishedGallery | ServedFolder;
  if (list.version !== 1) throw new Error('It was written by another version of Farsight. Reload the page');
  if ('cards' in list) return new Folder(viewer, list.title, list.cards);
  const cards = list.maps.map(({ path, bytes, modified, stamp, url: address }) => {
    const file = { path: baseName(path), size: bytes, modified, stamp, handle: new URL(address, location.href).href };
    return { path, bytes, modified, download: address, source: { stamp, files: [file] } };
  });
  return new Folder(viewer, list.title, cards);
}
