import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { naming, withCause } from '../input.ts';
import { filesOf, hashOf, type MapRecord } from './layout.ts';
import { readManifest } from './manifest.ts';
import type { SiteFolder } from './site-folder.ts';

export interface Parts {
  title: string;
  /** Enters every map in `records`, and gives how many of them the site did not have. */
  copyTo(site: SiteFolder, records: Map<string, MapRecord>): number;
}

/** The sites that `--shard` wrote. Throws unless they are all the parts of one whole, and finished. */
export function readParts(folders: string[]): Parts {
  const parts = folders.map((folder) => {
    const manifest = readManifest(folder);
    if (!manifest) throw new Error(`${folder} is no site that Farsight wrote, or its hidden files were not copied`);
    if (!manifest.finished) throw new Error(`${folder} is not finished. Run its command again`);
    return { folder, ...manifest, ...manifest.finished, shard: manifest.finished.shard ?? [1, 1] };
  });
  const [, count] = parts[0].shard;
  const stranger = parts.find(({ shard }) => shard[1] !== count);
  if (stranger)
    throw new Error(`${stranger.folder} is one of ${stranger.shard[1]} parts, but ${parts[0].folder} one of ${count}`);
  for (let part = 1; part <= count; part++) {
    const { length } = parts.filter(({ shard }) => shard[0] === part);
    if (length !== 1) throw new Error(`Part ${part}/${count} is ${length === 0 ? 'missing' : 'given twice'}`);
  }

  function copyTo(site: SiteFolder, all: Map<string, MapRecord>): number {
    let copied = 0;
    for (const { folder, files, records } of parts) {
      for (const [path, record] of records) {
        all.set(path, record);
        const isKnown = JSON.stringify(site.manifest.records.get(path)) === JSON.stringify(record);
        if (isKnown && filesOf(record).every((file) => site.has(file))) continue;
        for (const file of filesOf(record)) {
          const source = join(folder, file);
          const bytes = files.has(file) && naming(source, () => withCause(() => readFileSync(source)));
          if (!bytes || !files.get(file)!.includes(hashOf(bytes)))
            throw new Error(`${source} is not what Farsight wrote. Copy the part again`);
          site.write(file, bytes);
        }
        site.keep(record);
        copied++;
      }
    }
    return copied;
  }
  return { title: parts[0].title, copyTo };
}
