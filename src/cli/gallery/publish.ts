import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toJson } from '../../export/json.ts';
import { arrange, listed, NO_FILTERS } from '../../gallery/arrange.ts';
import type { PublishedGallery } from '../../gallery/card.ts';
import type { MapRecord } from './layout.ts';
import { CARDS_A_LIST, frontPage, listPage, listPath, mapPage, sitemaps, type SiteInfo } from './pages.ts';
import STYLES from './pages.css?raw';
import type { SiteFolder } from './site-folder.ts';

export interface Viewer {
  folder: string;
  /** Below the folder. */
  files: string[];
}

function summaryOf({ card, summary }: MapRecord): object {
  const { path: file, error, facts, thumbnail, download, page } = card;
  return summary
    ? { file, ok: true, ...summary, kind: facts?.kind, thumbnail, download, page }
    : { file, ok: false, error };
}

/** Writes all of a site that is not made from one map alone. */
export class Publisher {
  readonly #site: SiteFolder;
  readonly #viewer: Viewer;
  readonly #info: SiteInfo;
  /** The maps that have a page from this run. */
  readonly #paged = new WeakSet<MapRecord>();

  constructor(site: SiteFolder, viewer: Viewer, info: SiteInfo) {
    this.#site = site;
    this.#viewer = viewer;
    this.#info = info;
    const fixed = [
      'index.html',
      'maps.json',
      'gallery.json',
      'pages.css',
      listPath(0),
      ...(info.url ? ['sitemap.xml'] : []),
    ];
    site.checkFree([...fixed, ...viewer.files]);
    for (const path of viewer.files) site.write(path, readFileSync(join(viewer.folder, path)));
    site.write('pages.css', STYLES);
  }

  /** A page is written before those that link to it. Gives the paths of all that it is in charge of. */
  publish(unsorted: MapRecord[], isLast: boolean): string[] {
    const [site, info] = [this.#site, this.#info];
    const records = new Map(unsorted.map((record) => [record.card, record]));
    const tiles = arrange([...records.keys()].map(listed), { ...NO_FILTERS, sort: 'name', groupsVersions: false });
    const paths = [...this.#viewer.files, 'pages.css'];
    const write = (path: string, text: string): void => {
      site.write(path, text);
      paths.push(path);
    };

    const readable = tiles.filter(({ card }) => card.page);
    for (const { card, versions } of readable) {
      const record = records.get(card)!;
      if (isLast || !this.#paged.has(record)) write(card.page!, mapPage(record, versions, info));
      this.#paged.add(record);
    }
    const cards = readable.map(({ card }) => card);
    const lists = Array.from({ length: Math.ceil(cards.length / CARDS_A_LIST) }, (_, index) => listPath(index));
    lists.forEach((path, index) => write(path, listPage(cards, index, info)));
    if (info.url)
      for (const [path, text] of sitemaps(['', ...lists, ...cards.map(({ page }) => page!)], info.url))
        write(path, text);

    const byPath = unsorted.toSorted((a, b) => (a.card.path < b.card.path ? -1 : 1));
    write('maps.json', `[\n${byPath.map((record) => toJson(summaryOf(record))).join(',\n')}\n]\n`);
    // Descriptions would be most of the download, and the gallery does not show them.
    const brief = byPath.map(({ card }) => ({ ...card, facts: card.facts && { ...card.facts, description: '' } }));
    write('gallery.json', JSON.stringify({ version: 1, title: info.title, cards: brief } satisfies PublishedGallery));
    write('index.html', frontPage(readFileSync(join(this.#viewer.folder, 'index.html'), 'utf8'), cards, info));
    return paths;
  }
}
