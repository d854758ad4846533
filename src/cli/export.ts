import { realpathSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { messageOf } from '../errors.ts';
import { DEFAULT_PICTURE_LAYERS, DEFAULT_PICTURE_SIZE, type PictureLayer } from '../export/picture-options.ts';
import { artStoresOf } from '../map/art-stores.ts';
import { followMarker, walkFolder } from './input.ts';
import { load, type MapOptions } from './load.ts';

const FORMATS = ['png', 'heightmap', 'glb'] as const;
type Format = (typeof FORMATS)[number];

export interface ExportOptions extends MapOptions, Partial<Record<Format, string>> {
  size?: number;
  layers?: PictureLayer[];
  playable?: boolean;
}

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

const targetsOf = (options: ExportOptions): { format: Format; file: string }[] =>
  FORMATS.flatMap((format) => (options[format] === undefined ? [] : [{ format, file: options[format] }]));

/** `action`'s result, or undefined where a path leads nowhere. */
function ifThere<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The same for every name of one file, through links of either kind. */
function identity(path: string): string {
  const stats = ifThere(() => statSync(path, { bigint: true }));
  const folder = ifThere(() => realpathSync(dirname(path))) ?? dirname(path);
  return stats ? `${stats.dev} ${stats.ino}` : resolve(folder, basename(path));
}

const isFolder = (path: string): boolean => ifThere(() => statSync(path).isDirectory()) ?? false;

/** What is wrong with a call, if anything. Nothing has been written by then. */
export function exportMistake(path: string, options: ExportOptions): string | undefined {
  const targets = targetsOf(options);
  if (targets.length === 0) return 'name a file with --png, --heightmap or --glb';
  if (options.png === undefined && (options.size ?? options.layers)) return '--size and --layers apply only to --png';
  if (options.png === undefined && options.playable) return '--playable applies only to --png';
  const map = followMarker(path);
  const ofMap = new Set((isFolder(map) ? (ifThere(() => walkFolder(map)) ?? []) : [map]).map(identity));
  const written = new Set<string>();
  for (const { format, file } of targets) {
    if (file === '' || file.startsWith('--')) return `--${format} needs a file name`;
    if (isFolder(file)) return `--${format} ${file} is a folder; name a file`;
    if (!isFolder(dirname(file))) return `--${format} ${file}: there is no folder ${dirname(file)}`;
    if (ofMap.has(identity(file))) return `--${format} ${file} would overwrite the map`;
    if (written.has(identity(file))) return `${file} is named for two exports`;
    written.add(identity(file));
  }
  return undefined;
}

export async function exportMap(path: string, options: ExportOptions): Promise<void> {
  const { size = DEFAULT_PICTURE_SIZE, layers = DEFAULT_PICTURE_LAYERS, playable } = options;
  const { map, archives } = load(path, options);
  const imports = artStoresOf(archives, map);
  const { exportHeightmap, exportModel, exportPicture } = await import('../export/exports.ts');
  const make = {
    png: () => exportPicture(map, { size, layers, playable }, imports),
    heightmap: () => exportHeightmap(map),
    glb: () => exportModel(map, imports),
  };
  for (const { format, file } of targetsOf(options)) {
    const bytes = await make[format]().catch((cause: unknown) => {
      throw new Error(`${path}: ${messageOf(cause)}`, { cause });
    });
    await writeFile(file, bytes).catch((cause: NodeJS.ErrnoException) => {
      throw new Error(`${file} could not be written: ${CAUSES[cause.code ?? ''] ?? messageOf(cause)}`, { cause });
    });
  }
}
