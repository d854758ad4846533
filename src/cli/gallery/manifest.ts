import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OWN_FOLDER, type MapRecord, type Shard } from './layout.ts';

const VERSION = 1;

/** What Farsight has written to a site. */
export interface Manifest {
  /** For each file, the hashes that it may have: several if a run stopped while replacing it. */
  files: Map<string, string[]>;
  /** By the map's path. */
  records: Map<string, MapRecord>;
  /** Set if the last run reached its end. */
  finished?: Finish;
}

export interface Finish {
  /** Of all that the site was made from. */
  signature: string;
  title: string;
  shard?: Shard;
}

/** One line of the file. Lines are appended as the work goes on, so a run that is killed loses nothing. */
export type Line =
  { version: number } | { file: string; hash: string } | { record: MapRecord } | { finished: Finish | null };

export const manifestPath = (site: string): string => join(site, OWN_FOLDER, 'manifest.jsonl');

/** A manifest may come from another machine, and must not name a file outside its site. */
export const isSitePath = (path: unknown): path is string =>
  typeof path === 'string' && path.split('/').every((part) => /^[\w-][\w.-]*$/.test(part));

export function apply(manifest: Manifest, line: Line): void {
  if ('file' in line && isSitePath(line.file))
    manifest.files.set(line.file, [...(manifest.files.get(line.file) ?? []), line.hash]);
  else if ('record' in line) manifest.records.set(line.record.card.path, line.record);
  else if ('finished' in line) manifest.finished = line.finished ?? undefined;
}

export function readManifest(site: string): Manifest | undefined {
  if (!existsSync(manifestPath(site))) return undefined;
  const [head, ...lines] = readFileSync(manifestPath(site), 'utf8').split('\n');
  const version = Number(/^\{"version":(\d+)\}$/.exec(head)?.[1]);
  if (version !== VERSION) {
    const cause = version > VERSION ? 'was written by a newer Farsight' : 'has a damaged manifest';
    throw new Error(`${site} ${cause}, so its files cannot be told from yours. Choose another folder`);
  }
  const manifest: Manifest = { files: new Map(), records: new Map() };
  for (const line of lines) {
    try {
      if (line) apply(manifest, JSON.parse(line) as Line);
    } catch {
      // The line that was being written when a run was killed.
    }
  }
  return manifest;
}

export function* linesOf({ files, records, finished }: Manifest): Generator<Line> {
  yield { version: VERSION };
  for (const [file, hashes] of files) yield { file, hash: hashes.at(-1)! };
  for (const record of records.values()) yield { record };
  if (finished) yield { finished };
}
