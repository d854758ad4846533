import { problemOf, ReadError } from '../errors.ts';
import { baseName, bytesSource, checkSize, MAX_ARCHIVE_BYTES, type Archive } from '../archive/archive.ts';
import { openFolder, type FolderFile } from '../archive/folder.ts';
import { openMpq } from '../archive/mpq/mpq.ts';
import { isZip, listZip } from '../archive/zip.ts';
import { identify, isProjectMarker } from '../formats/identify.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { readCampaignInfo } from '../formats/w3f.ts';
import { findProjects } from './find-projects.ts';
import { Members } from './members.ts';
import { openProject } from './project-archive.ts';
import type { ReadOptions } from './types.ts';

export interface MapArchives {
  map: Archive;
  campaign?: Archive;
}

/** A map among what the user brought, not unpacked until it is opened. */
export interface FoundMap {
  /** Its path among the given files and, after a slash, inside a zip or campaign. */
  path: string;
  /** A campaign's title for it, or its file name. */
  label: string;
  open(): MapArchives;
}

export const CAMPAIGN_INFO = 'war3campaign.w3f';
const MAX_ZIP_NESTING = 3;
const MAX_MAPS = 10_000;
const MAP_MEMBER = /^(.*[\\/]|)war3map\.(?:w3e|w3i)$/i;
const CAMPAIGN_MEMBER = /^(.*[\\/]|)war3campaign\.w3f$/i;
const MAP_FILE = /\.(?:w3x|w3m)$/i;
const CONTAINER_FILE = /\.(?:w3n|zip)$/i;
/** Resource forks that macOS adds to zips under the names of the real files. */
const MAC_CLUTTER = /(?:^|[\\/])(?:__MACOSX[\\/]|\._)/;
/** Files with other extensions are looked into only when there are few, as looking may mean inflating. */
const MAX_UNLABELLED_FILES = 64;

/** Finds the maps in archives, campaigns, zips, folders and projects. Throws, naming the cause, if there is none. */
export function findMaps(files: readonly FolderFile[], options: ReadOptions = {}, nesting = 0): FoundMap[] {
  if (files.length === 0) throw new ReadError(`This ${nesting > 0 ? 'zip' : 'folder'} is empty`);
  const { projects, rest } = findProjects(files.filter(({ path }) => files.length === 1 || !MAC_CLUTTER.test(path)));
  const found = [...projects].slice(0, MAX_MAPS).map(([root, inside]): FoundMap => {
    const path = root.slice(0, -1) || 'Map folder';
    return { path, label: baseName(path), open: () => ({ map: openProject(inside) }) };
  });
  let loose = rest;

  for (const marker of [CAMPAIGN_MEMBER, MAP_MEMBER]) {
    const roots = new Set(loose.flatMap(({ path }) => marker.exec(path)?.[1] ?? []));
    // Deepest first, so that a map folder inside another keeps its own files.
    for (const root of [...roots].toSorted((a, b) => b.length - a.length).slice(0, MAX_MAPS)) {
      const inside = loose.filter(({ path }) => path.startsWith(root));
      loose = loose.filter(({ path }) => !path.startsWith(root));
      const folder = openFolder(inside.map(({ path, source }) => ({ path: path.slice(root.length), source })));
      found.push(...mapsOfArchive(folder, root.slice(0, -1) || 'Map folder', options));
    }
  }

  const errors: Error[] = [];
  const isLabelled = ({ path }: FolderFile): boolean => MAP_FILE.test(path) || CONTAINER_FILE.test(path);
  const candidates = loose.length > MAX_UNLABELLED_FILES ? loose.filter(isLabelled) : loose;
  for (const file of candidates.slice(0, MAX_MAPS)) {
    const open = (): FoundMap[] => mapsOfFile(file, options, nesting);
    if (files.length === 1) return open();
    const unopened = { path: file.path, label: baseName(file.path), open: () => open()[0].open() };
    try {
      found.push(...(MAP_FILE.test(file.path) ? [unopened] : open()));
    } catch (error) {
      if (isLabelled(file)) errors.push(new ReadError(`${baseName(file.path)}: ${problemOf(error)}`));
    }
  }
  if (found.length === 0) {
    throw errors[0] ?? new ReadError(`There is no Warcraft III map among ${nesting > 0 ? 'the zip’s' : 'these'} files`);
  }
  return groupedByOrigin(found, files);
}

/** Sorts by name, but keeps the maps of one campaign or zip in their own order. */
function groupedByOrigin(found: FoundMap[], files: readonly FolderFile[]): FoundMap[] {
  const paths = new Set(files.map(({ path }) => path));
  const origin = ({ path }: FoundMap): string => (paths.has(path) ? path : path.replace(/(\.w3n|\.zip)\/.*/i, '$1'));
  return found.toSorted((a, b) => origin(a).localeCompare(origin(b), 'en', { numeric: true }));
}

function mapsOfFile({ path, source }: FolderFile, options: ReadOptions, nesting: number): FoundMap[] {
  checkSize('The file', source.size, MAX_ARCHIVE_BYTES);
  if (isZip(source)) {
    if (nesting >= MAX_ZIP_NESTING) throw new ReadError(`It has zips nested more than ${MAX_ZIP_NESTING} deep`);
    const inside = listZip(source).map((file) => ({ ...file, path: `${path}/${file.path}` }));
    return findMaps(inside, options, nesting + 1);
  }
  const start = source.read(0, 512);
  const head = identify(start);
  const archive = isProjectMarker(start) ? undefined : openMpq(source);
  if (archive) return mapsOfArchive(archive, path, options);
  const subject = nesting > 0 ? baseName(path) : 'This';
  throw new ReadError(
    head ? `${subject} is ${head}` : `${subject} is not a Warcraft III map: it has no MPQ archive header`,
  );
}

function mapsOfArchive(archive: Archive, path: string, options: ReadOptions): FoundMap[] {
  if (archive.has('war3map.w3i') || archive.has('war3map.w3e')) {
    return [{ path, label: baseName(path), open: () => ({ map: archive }) }];
  }
  if (archive.has(CAMPAIGN_INFO)) return mapsOfCampaign(archive, path, options);
  if (archive.warnings.length > 0) throw new ReadError(`It holds neither map info nor terrain. ${archive.warnings[0]}`);
  throw new ReadError(`This is ${describeOtherArchive(archive)}: it has neither war3map.w3i nor war3map.w3e`);
}

function describeOtherArchive(archive: Archive): string {
  if (archive.has('staredit\\scenario.chk')) return 'a StarCraft map, not a Warcraft III map';
  if (archive.has('MapInfo') || archive.has('replay.details')) return 'a StarCraft II file, not a Warcraft III map';
  if (archive.has('Units\\UnitData.slk')) return 'one of the game’s own archives, not a map';
  return 'an MPQ archive of another game or a damaged one, not a Warcraft III map';
}

function mapsOfCampaign(campaign: Archive, path: string, options: ReadOptions): FoundMap[] {
  const info = new Members(campaign, 'war3campaign', options).readResolved(CAMPAIGN_INFO, readCampaignInfo);
  const members = campaign.list().map((member) => member.name);
  const listed = [...(info?.chapters.map((chapter) => chapter.path) ?? []), ...(info?.maps ?? [])];
  const names = listed.length > 0 ? listed : members.filter((name) => MAP_FILE.test(name));
  if (names.length === 0) throw new ReadError('This campaign holds no map');

  return [...new Set(names)].slice(0, MAX_MAPS).map((name) => {
    const chapter = info?.chapters.find((entry) => entry.path === name);
    const title = [chapter?.chapter, chapter?.title].map((text) => plainText(text ?? '')).filter(Boolean);
    const open = (): MapArchives => ({ map: openCampaignMap(campaign, name, members), campaign });
    return { path: `${path}/${name}`, label: title.join(': ') || baseName(name), open };
  });
}

function openCampaignMap(campaign: Archive, name: string, members: string[]): Archive {
  const bytes = campaign.read(name);
  const map = bytes && openMpq(bytesSource(bytes));
  if (map) return map;
  // A campaign saved as a folder may hold its maps as folders too.
  const inside = members.filter((member) => member.toLowerCase().startsWith(`${name.toLowerCase()}\\`));
  if (inside.length === 0) throw new ReadError(`The campaign’s map ${name} is ${bytes ? 'damaged' : 'missing'}`);
  const load = (member: string): FolderFile => ({
    path: member.slice(name.length + 1),
    source: bytesSource(campaign.read(member)!),
  });
  return openFolder(inside.map(load));
}
