import { parentPort, threadId } from 'node:worker_threads';
import { ReadError } from '../../errors.ts';
import { writeJpeg } from '../../export/jpeg.ts';
import { digestOf } from '../../gallery/digest.ts';
import { causeOf, openItem } from '../../gallery/items.ts';
import { factsOf, firstMapOf } from '../../gallery/read-card.ts';
import { drawThumbnail } from '../../gallery/thumbnail/thumbnail.ts';
import { readMap } from '../../map/read-map.ts';
import { summarise } from '../../map/summary.ts';
import { openOnDisk, packed, type DiskItem } from './folder.ts';
import { placesOf, THUMBNAIL_SIDE, type MapRecord } from './layout.ts';
import { stage, type Staged } from './site-folder.ts';

export interface Job {
  site: string;
  item: DiskItem;
  stamp: string;
  /** What the site has of it, which stays if only the file's dates have changed. */
  before?: MapRecord;
}

export interface Done {
  record: MapRecord;
  files: [path: string, staged: Staged][];
}

function read({ item, stamp, before }: Job): { record: MapRecord; files: [string, Uint8Array][] } {
  const { path, bytes } = item;
  try {
    const files = openItem(item, openOnDisk);
    const digest = digestOf(files);
    if (before?.card.digest === digest) return { record: { ...before, stamp }, files: [] };
    const archives = firstMapOf(files);
    const map = readMap(archives);
    const thumbnail = drawThumbnail(map, THUMBNAIL_SIDE);
    const { width, height } = thumbnail;
    const places = placesOf(path, item.isFolder);
    const card = { path, bytes, digest, facts: factsOf(map, archives), ...places };
    return {
      record: { stamp, card, summary: summarise(map), picture: { width, height } },
      files: [
        [places.thumbnail, writeJpeg(thumbnail)],
        [places.download, packed(item, files)],
      ],
    };
  } catch (error) {
    return {
      record: { stamp, card: { path, bytes, error: causeOf(error) }, isUnsure: !(error instanceof ReadError) },
      files: [],
    };
  }
}

/** Reads one map at a time. A failure to write is no fault of the map, and is answered as an error. */
export function serveJobs(): void {
  parentPort!.on('message', (job: Job) => {
    const { record, files } = read(job);
    try {
      const staged = files.map(([path, data], i): Done['files'][number] => [
        path,
        stage(job.site, `${threadId}-${i}`, data),
      ]);
      parentPort!.postMessage({ record, files: staged } satisfies Done);
    } catch (error) {
      parentPort!.postMessage(error);
    }
  });
}
