// Vite's own `build.license` sees one bundle at a time, and misses workers, injected helpers and notices inside files.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync, type Plugin } from 'vite';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** Each bundled package's folder, with the bundled files' paths in it. */
export type Bundled = Map<string, Set<string>>;

/** Packages that declare the MIT licence and are published without its text. Any other without one fails the build. */
const MIT_WITHOUT_FILE = new Set(['@polka/url', '@react-three/fiber', 'sirv']);

/** Code that the bundler writes itself, by the start of its module's id. */
const INJECTED = { '\0vite': 'vite', '\0rolldown': 'rolldown', '\0@oxc-project': 'rolldown' };

const IN_PACKAGE = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\/(.+)$/;
const LICENCE_FILE = /^(?:licen[cs]e|copying)\b/i;
const FURTHER_FILE = /^(?:notice|third-party-licen[cs]e)/i;
const NOTICE = /@license|@preserve|SPDX-License|licensed under|copyright\s+(?:\(c\)|©|\d{4})|(?:\(c\)|©) \d{4}/i;
/** The mark that Rolldown leaves where a package's own build took in another package. */
const BUILT_IN = /^\/\/#region .*node_modules\/((?:@[^/]+\/)?[^/]+)\//gm;
const RULE = '='.repeat(80);

const installed = (name: string): string => join(import.meta.dirname, '../node_modules', name).replaceAll('\\', '/');
const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');

function add(bundled: Bundled, folder: string, file?: string): void {
  const files = bundled.get(folder) ?? new Set();
  bundled.set(folder, file ? files.add(file) : files);
}

function addModule(bundled: Bundled, id: string): void {
  const [, folder, file] = IN_PACKAGE.exec(id.replace(/^\0|\?.*/g, '').replaceAll('\\', '/')) ?? [];
  if (folder) {
    add(bundled, folder, file);
    for (const [, name] of read(folder, file).matchAll(BUILT_IN)) add(bundled, installed(name));
  } else if (id.startsWith('\0')) {
    const tool = Object.entries(INJECTED).find(([start]) => id.startsWith(start));
    if (!tool) throw new Error(`The licence of the generated module ${id.slice(1)} is unknown`);
    add(bundled, installed(tool[1]));
  }
}

/** Adds to `bundled` whatever is left of other people's code after tree shaking. */
export function collectPackages(bundled: Bundled): Plugin {
  return {
    name: 'collect-packages',
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        for (const [id, { renderedLength }] of Object.entries(chunk.modules)) {
          // A style sheet's text has moved to an asset by now.
          if (renderedLength > 0 || id.endsWith('.css')) addModule(bundled, id);
        }
      }
    },
  };
}

/** Workbox bundles the service worker by itself, but each of its packages signs the result. */
export function collectWorkbox(bundled: Bundled, serviceWorker: string): void {
  const signatures = [...serviceWorker.matchAll(/workbox:([a-z-]+):\d/g)];
  if (signatures.length === 0) throw new Error('The service worker names no Workbox package');
  for (const [, name] of signatures) add(bundled, installed(`workbox-${name}`));
}

/** A file's comments. Line comments stay with the comment above them, as a note of changes does with its licence. */
function commentsIn(file: string, source: string): string[] {
  if (!/\.[cm]?[jt]sx?$/.test(file)) return source.match(/\/\*[^]*?\*\//g) ?? [];
  const comments: string[] = [];
  let previousEnd = 0;
  for (const { type, value, start, end } of parseSync(file, source).comments) {
    const continues = type === 'Line' && /^\n[ \t]*$/.test(source.slice(previousEnd, start));
    comments.push(continues ? `${comments.pop() ?? ''}\n${value}` : value);
    previousEnd = end;
  }
  return comments;
}

/** The notices inside a package's bundled files, each once. */
function fileNotices(folder: string, files: Set<string>): string[] {
  const places = new Map<string, string[]>();
  for (const file of [...files].sort()) {
    const source = read(folder, file);
    if (!NOTICE.test(source)) continue;
    for (const comment of commentsIn(file, source).filter((text) => NOTICE.test(text))) {
      const notice = comment.replace(/^[ \t]*[*!]* ?|[ \t]+$/gm, '').trim();
      places.set(notice, [...(places.get(notice) ?? []), file]);
    }
  }
  return [...places].map(
    ([notice, [first, ...others]]) => `--- In ${first}${others.length > 0 ? ' and others' : ''} ---\n\n${notice}`,
  );
}

function mitTerms(): string {
  const own = read(import.meta.dirname, '../LICENSE');
  return own.slice(own.indexOf('Permission is hereby granted')).trim();
}

function licenceTexts(folder: string, { name, license, author }: Manifest): string[] {
  const textsOf = (pattern: RegExp): string[] =>
    readdirSync(folder)
      .filter((file) => pattern.test(file))
      .sort()
      // Vite's file goes on to the packages inside the tool itself, none of which reach a bundle.
      .map((file) => read(folder, file).replace(name === 'vite' ? /^# Licenses of bundled[^]*/m : '', ''))
      .map((text) => text.trim())
      .filter(Boolean);
  const texts = textsOf(LICENCE_FILE);
  if (texts.length > 0) return [...texts, ...textsOf(FURTHER_FILE)];
  if (!MIT_WITHOUT_FILE.has(name) || license !== 'MIT' || !author) {
    throw new Error(`${name} is bundled, but no licence text was found for it: see scripts/notices.ts`);
  }
  const holder = typeof author === 'string' ? author : author.name;
  return [`The package has no licence file. It names its author, ${holder}, and the MIT licence:`, mitTerms()];
}

const section = (title: string, parts: string[]): string => [`${RULE}\n${title}\n${RULE}`, ...parts].join('\n\n');

/** The text of the notices file. Throws if a package has no licence text. */
export function noticesOf(bundled: Bundled): string {
  const packages = [...bundled].map(([folder, files]) => {
    const manifest = JSON.parse(read(folder, 'package.json')) as Manifest;
    const title = `${manifest.name} ${manifest.version} (${manifest.license ?? 'see below'})`;
    return section(title, [...licenceTexts(folder, manifest), ...fileNotices(folder, files)]);
  });
  const sections = [...new Set(packages)].sort();
  // Code under this licence only points to it, yet its terms ask for a full copy.
  if (sections.some((text) => /Apache(?:-| License, Version )2\.0/.test(text))) {
    const terms = read(installed('typescript'), 'LICENSE').trim();
    sections.push(section('The Apache License 2.0, for the code above that names it', [terms]));
  }
  const opening = "Farsight's site, element, library and command contain parts of these packages, under these terms.";
  return `${[opening, ...sections].join('\n\n\n')}\n`;
}
