import { pathKey } from '../archive/archive.ts';
import type { FolderFile } from '../archive/folder.ts';
import { isProjectMarker, MARKER_BYTES } from '../formats/identify.ts';

/** What shows that the folder above is a project's, provided that it also has `ESSENTIAL`. */
const SIGN = /^(.*[\\/]|)(?:\.w3x|table[\\/]\w+\.ini|w3x2lni[\\/](?:locale|version)[\\/][^\\/]+)$/i;
const ESSENTIAL = ['table\\w3i.ini', 'map\\war3map.w3e', 'map\\war3map.w3i'];
const OWN_FOLDER = /^(?:map|resource|sound|scripts|table|trigger|w3x2lni)[\\/]/i;
const MAX_MARKER_BYTES = 1 << 16;

const isMarker = (name: string, { source }: FolderFile): boolean =>
  /^[^\\/]*\.w3x$/i.test(name) &&
  (name.length === 4 || (source.size < MAX_MARKER_BYTES && isProjectMarker(source.read(0, MARKER_BYTES))));

/**
 * Sorts files into w3x2lni projects, by the path of each one's folder, and the rest. What else lies in a project's
 * folder, such as a map built from it, is among the rest.
 */
export function findProjects(files: FolderFile[]): { projects: Map<string, FolderFile[]>; rest: FolderFile[] } {
  const roots = new Set(files.flatMap(({ path }) => SIGN.exec(path)?.[1] ?? []));
  const projects = new Map<string, FolderFile[]>();
  const paths = new Set(roots.size > 0 ? files.map(({ path }) => pathKey(path)) : []);
  for (const root of roots) {
    const has = (name: string): boolean => paths.has(pathKey(root) + name);
    // A map that was unpacked whole may have brought its tables along.
    if (ESSENTIAL.some(has) && !has('war3map.w3e')) projects.set(root, []);
  }
  if (projects.size === 0) return { projects, rest: files };

  const rest: FolderFile[] = [];
  for (const file of files) {
    const starts = [0, ...Array.from(file.path.matchAll(/[\\/]/g), ({ index }) => index + 1)];
    const start = starts.findLast((at) => {
      const name = file.path.slice(at);
      return projects.has(file.path.slice(0, at)) && (OWN_FOLDER.test(name) || isMarker(name, file));
    });
    if (start === undefined) rest.push(file);
    else projects.get(file.path.slice(0, start))!.push({ path: file.path.slice(start), source: file.source });
  }
  return { projects, rest };
}
