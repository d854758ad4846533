import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join, resolve } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { CARD_VERSION } from '../../gallery/card.ts';
import { counted } from '../../gallery/words.ts';
import { naming } from '../input.ts';
import { complain, print } from '../terminal.ts';
import { isInside, listFolder } from './folder.ts';
import { filesOf, hashOf, isInShard, type MapRecord, type Shard } from './layout.ts';
import { readParts } from './parts.ts';
import type { Publisher, Viewer } from './publish.ts';
import { SiteFolder } from './site-folder.ts';
import type { Job } from './thread.ts';
import { runJobs } from './threads.ts';

export interface GalleryOptions {
  out: string;
  title?: string;
  url?: string;
  shard?: Shard;
  merge?: boolean;
  jobs?: number;
  timeout: number;
}

/** Where the built viewer and the command's own script are. */
export interface Installation {
  site: string;
  script: URL;
}

const CODE = `${manifest.version}/${CARD_VERSION}`;
const PROGRESS_INTERVAL_MS = 2000;
/** A site keeps itself out of the browser's offline store, where its front page would grow stale. */
const LEFT_OUT = /^(?:index\.html|sw\.js|manifest\.webmanifest|element(?:\.js|\/.*))$/;

function viewerAt(folder: string): Viewer {
  if (!existsSync(join(folder, 'index.html'))) throw new Error('The viewer is not built. Run `npm run build` first');
  const paths = (readdirSync(folder, { recursive: true }) as string[]).map((path) => path.replaceAll('\\', '/'));
  return {
    folder,
    files: paths.filter((path) => !LEFT_OUT.test(path) && statSync(join(folder, path)).isFile()).sort(),
  };
}

/** One run of the command on one site. */
class Run {
  readonly site: SiteFolder;
  /** The maps that the site has, by their paths. */
  readonly records = new Map<string, MapRecord>();
  readonly #viewer: Viewer;
  readonly #title: string;
  readonly #options: GalleryOptions;
  #publisher: Publisher | undefined;

  constructor(viewer: Viewer, title: string, options: GalleryOptions) {
    this.#viewer = viewer;
    this.#title = title;
    this.#options = options;
    this.site = new SiteFolder(options.out);
  }

  async publish(isLast = false): Promise<string[]> {
    // A run that finds nothing to do is over before this code would have loaded.
    const { Publisher } = await import('./publish.ts');
    this.#publisher ??= new Publisher(this.site, this.#viewer, { title: this.#title, url: this.#options.url });
    return this.#publisher.publish([...this.records.values()], isLast);
  }

  async finish(): Promise<void> {
    const { site } = this;
    const { url, shard } = this.#options;
    const records = [...this.records.values()].sort((a, b) => (a.card.path < b.card.path ? -1 : 1));
    const front = readFileSync(join(this.#viewer.folder, 'index.html'), 'utf8');
    const maps = records.map(({ card, stamp }) => [card.path, stamp]);
    const signature = hashOf(JSON.stringify([CODE, front, this.#viewer.files, this.#title, url, shard, maps]));
    if (
      site.manifest.finished?.signature === signature &&
      [...site.manifest.files.keys()].every((path) => site.has(path))
    )
      return;
    const wanted = new Set([...(await this.publish(true)), ...records.flatMap(filesOf)]);
    site.finish(records, wanted, { signature, shard, title: this.#title });
  }
}

/** Reads the maps that are new or changed, and gives how many those were. */
async function readMaps(run: Run, items: Job['item'][], options: GalleryOptions, script: URL): Promise<number> {
  const { site, records } = run;
  const jobs: Job[] = [];
  for (const item of items) {
    const stamp = `${CODE} ${item.stamp}`;
    const known = site.manifest.records.get(item.path);
    const kept = known && filesOf(known).every((path) => site.has(path)) ? known : undefined;
    if (kept) records.set(item.path, kept);
    if (kept?.stamp === stamp && !kept.isUnsure) continue;
    jobs.push({ site: site.root, item, stamp, before: kept?.stamp.startsWith(`${CODE} `) ? kept : undefined });
  }
  if (jobs.length === 0) return 0;

  await run.publish();
  let [done, dueAt] = [0, performance.now() + PROGRESS_INTERVAL_MS];
  let publishAt = 0;
  const threads = { script, count: options.jobs ?? availableParallelism(), timeout: options.timeout };
  await runJobs(jobs, threads, async ({ record, files }) => {
    for (const [path, staged] of files) site.place(path, staged);
    site.keep(record);
    records.set(record.card.path, record);
    const now = performance.now();
    if (++done === jobs.length) return;
    if (now >= dueAt) {
      dueAt = now + PROGRESS_INTERVAL_MS;
      complain(`${done} of ${counted(jobs.length, 'map')} read`);
    }
    if (now < publishAt) return;
    await run.publish();
    // However large the site, keeping it up to date takes a thirtieth of the time.
    publishAt = now + 30 * (performance.now() - now);
  });
  return jobs.length;
}

/** Its own files would be taken for maps, or its maps be in the way of its own files. */
export function placeMistake(folders: string[], { out, merge }: GalleryOptions): string | undefined {
  if (folders.length > 1 && !merge) return 'give one folder, or add --merge to join the parts of a site';
  if (!existsSync(out)) return undefined;
  const site = realpathSync(out);
  const clash = folders.filter(existsSync).find((folder) => {
    const path = realpathSync(folder);
    return path === site || ['maps', 'thumbnails', 'assets'].some((own) => isInside(`${path}/`, join(site, own)));
  });
  return clash && `the site would be written into ${clash} itself. Choose another --out`;
}

/** Gives whether every map could be read. */
export async function gallery(
  folders: string[],
  options: GalleryOptions,
  { site, script }: Installation,
): Promise<boolean> {
  const [folder] = folders;
  const parts = options.merge ? readParts(folders) : undefined;
  const all = parts ? [] : naming(folder, () => listFolder(folder));
  // A drive that is not mounted must not empty the site.
  if (!parts && all.length === 0) throw new Error(`${folder}: There is no Warcraft III map in it`);
  const items = all.filter(({ path }) => !options.shard || isInShard(path, options.shard));

  const run = new Run(viewerAt(site), options.title ?? parts?.title ?? basename(resolve(folder)), options);
  try {
    let changed = 0;
    if (parts) {
      for (const record of run.site.manifest.records.values()) run.records.set(record.card.path, record);
      await run.publish();
      run.records.clear();
      changed = parts.copyTo(run.site, run.records);
    } else changed = await readMaps(run, items, options, script);
    await run.finish();
    const failed = [...run.records.values()].filter(({ card }) => card.error !== undefined);
    for (const { card } of failed) complain(`${card.path}: ${card.error}`);
    const counts = `${changed} ${parts ? 'copied' : 'read'}, ${run.records.size - changed} unchanged, ${failed.length} unreadable`;
    await print([`${options.out}: ${counted(run.records.size, 'map')} (${counts})`]);
    return failed.length === 0;
  } finally {
    run.site.close();
  }
}
