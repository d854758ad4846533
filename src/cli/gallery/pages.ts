import { baseName } from '../../archive/archive.ts';
import type { Listed } from '../../gallery/arrange.ts';
import type { PublishedCard } from '../../gallery/card.ts';
import { counted, factsLine, titleOf } from '../../gallery/words.ts';
import { byteSize } from '../../math/byte-size.ts';
import type { MapRecord } from './layout.ts';

export interface SiteInfo {
  title: string;
  /** Where the site will be, with its last slash. */
  url?: string;
}

export const CARDS_A_LIST = 120;
export const listPath = (index: number): string => `list-${index + 1}.html`;

/** Markup, as opposed to text, which `markup` escapes. */
class Html {
  readonly source: string;
  constructor(source: string) {
    this.source = source;
  }
}
type Part = Html | string | number | false | undefined | Part[];

// oxlint-disable-next-line no-control-regex
const CONTROLS = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;

function sourceOf(part: Part): string {
  if (part instanceof Html) return part.source;
  if (Array.isArray(part)) return part.map(sourceOf).join('');
  if (part === false || part === undefined) return '';
  return String(part)
    .replace(CONTROLS, '')
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

const markup = (strings: TemplateStringsArray, ...parts: Part[]): Html =>
  new Html(strings.reduce((source, text, i) => source + sourceOf(parts[i - 1]) + text));

const property = (name: string, content: string | number | undefined): Part =>
  content !== undefined && markup`<meta property="og:${name}" content="${content}">\n`;

/** `up` leads from the page to the top of the site. */
function page(up: string, title: string, description: string, head: Part, body: Part): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; style-src 'self'; base-uri 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<meta name="description" content="${description}">
${head}<link rel="icon" href="${up}icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="${up}pages.css">
</head>
<body>
${body}
</body>
</html>
`.source;
}

/** A page that works without JavaScript, for search engines and for the previews of chat apps. */
export function mapPage({ card, picture }: MapRecord, versions: Listed<PublishedCard>[], site: SiteInfo): string {
  const [facts, title] = [card.facts!, titleOf(card)];
  const line = [facts.author && `By ${facts.author}`, factsLine(facts)].filter(Boolean).join(' · ');
  const description = `${line}. ${facts.description.replace(/\s+/g, ' ')}`.trim();
  const address = site.url && site.url + card.page;
  const viewer = `../?map=${card.download}`;
  const fileName = baseName(card.path) + (card.download!.endsWith('.zip') && !/\.zip$/i.test(card.path) ? '.zip' : '');
  const head = [
    property('type', 'website'),
    property('site_name', site.title),
    property('title', title),
    property('description', description),
    property('url', address),
    property('image', (site.url ?? '../') + card.thumbnail),
    property('image:width', picture?.width),
    property('image:height', picture?.height),
    markup`<meta name="twitter:card" content="summary_large_image">\n`,
    address !== undefined && markup`<link rel="canonical" href="${address}">\n`,
  ];
  const others = versions
    .slice(-CARDS_A_LIST)
    .reverse()
    .filter((other) => other.card.path !== card.path);
  const links = others.map(
    (other) =>
      markup`<li><a href="../${other.card.page}">${titleOf(other.card)}</a> <small>${baseName(other.card.path)}</small></li>\n`,
  );
  const body = markup`<header><a href="../">${site.title}</a></header>
<main class="map">
<a href="${viewer}"><img src="../${card.thumbnail}" width="${picture?.width}" height="${picture?.height}" alt="${title} from above"></a>
<div>
<h1 dir="auto">${title}</h1>
<p class="facts">${line}</p>
<p class="description" dir="auto">${facts.description}</p>
<p class="actions"><a class="primary" href="${viewer}">View in 3D</a> <a href="../${card.download}" download="${fileName}">Download, ${byteSize(card.bytes)}</a></p>
<p><small>${card.path}</small></p>
${links.length > 0 && markup`<h2>Other versions</h2>\n<ul>\n${links}</ul>`}
</div>
</main>`;
  return page('../', `${title} · ${site.title}`, description, head, body);
}

/** One stretch of all the maps, with links to the other stretches. */
function list(cards: PublishedCard[], index: number, site: SiteInfo): Html {
  const items = cards
    .slice(index * CARDS_A_LIST, (index + 1) * CARDS_A_LIST)
    .map(
      (card) =>
        markup`<li><a href="${card.page}"><img src="${card.thumbnail}" alt="" loading="lazy"><b>${titleOf(card)}</b><small>${factsLine(card.facts!)}</small></a></li>\n`,
    );
  const count = Math.ceil(cards.length / CARDS_A_LIST);
  const pages = Array.from({ length: count }, (_, other) => markup`<a href="${listPath(other)}">${other + 1}</a>\n`);
  return markup`<main class="list">
<h1>${site.title}</h1>
<ul>\n${items}</ul>
${count > 1 && markup`<nav aria-label="Pages">\n${pages}</nav>`}
</main>`;
}

const describe = (cards: PublishedCard[]): string =>
  `${counted(cards.length, 'Warcraft III map')} to browse and to view in 3D.`;

export const listPage = (cards: PublishedCard[], index: number, site: SiteInfo): string =>
  page('', `${site.title}, page ${index + 1}`, describe(cards), false, list(cards, index, site));

/** The viewer's page, told to show the gallery, and with plain links for whoever runs no JavaScript. */
export function frontPage(viewer: string, cards: PublishedCard[], site: SiteInfo): string {
  const head = markup`<title>${site.title}</title>
<meta name="description" content="${describe(cards)}">
<meta name="farsight-gallery" content="gallery.json">
${property('title', site.title)}${property('description', describe(cards))}${property('image', cards[0] && (site.url ?? '') + cards[0].thumbnail)}`;
  const plain = markup`<noscript><link rel="stylesheet" href="pages.css">${list(cards, 0, site)}</noscript>`;
  return viewer
    .replace(/<meta\s+name="description"[^>]*>|<link rel="manifest"[^>]*>/g, '')
    .replace(/<noscript>.*?<\/noscript>/s, () => plain.source)
    .replace(/<title>.*?<\/title>/s, () => head.source);
}

/** Search engines take at most this many addresses from one file. */
const MAX_SITEMAP_URLS = 50_000;

/** `sitemap.xml`, and those that it is an index of if there are too many pages for one. */
export function sitemaps(paths: string[], url: string): [path: string, text: string][] {
  const xml = (set: string, tag: string, places: string[]): string =>
    markup`<?xml version="1.0" encoding="UTF-8"?>
<${set} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${places.map((place) => markup`<${tag}><loc>${url + place}</loc></${tag}>\n`)}</${set}>
`.source;
  if (paths.length <= MAX_SITEMAP_URLS) return [['sitemap.xml', xml('urlset', 'url', paths)]];
  const parts = Array.from({ length: Math.ceil(paths.length / MAX_SITEMAP_URLS) }, (_, i): [string, string] => [
    `sitemap-${i + 1}.xml`,
    xml('urlset', 'url', paths.slice(i * MAX_SITEMAP_URLS, (i + 1) * MAX_SITEMAP_URLS)),
  ]);
  return [
    ...parts,
    [
      'sitemap.xml',
      xml(
        'sitemapindex',
        'sitemap',
        parts.map(([path]) => path),
      ),
    ],
  ];
}
