import { createHash } from 'node:crypto';
import type { PublishedCard } from '../../gallery/card.ts';
import type { Summary } from '../../map/summary.ts';

/** In a site, for the manifest, the lock and files that are not yet whole. */
export const OWN_FOLDER = '.farsight-site';
export const THUMBNAIL_SIDE = 512;

/** All that a site keeps of one map. Nothing in it depends on another map. */
export interface MapRecord {
  /** Of the file on disk and of the code that read it. */
  stamp: string;
  card: PublishedCard;
  summary?: Summary;
  picture?: { width: number; height: number };
  /** Whether the failure may have been the machine's, so that the next run tries again. */
  isUnsure?: boolean;
}

/** Which of how many parts, from 1. */
export type Shard = [part: number, parts: number];

export const hashOf = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex').slice(0, 32);

/** Machines agree on it, even if one stores accents in parts. */
export const isInShard = (path: string, [part, parts]: Shard): boolean =>
  parseInt(hashOf(path.normalize()).slice(0, 8), 16) % parts === part - 1;

/** A map's files are named by a hash, so that no name from a map or its file becomes a path. */
export function placesOf(
  path: string,
  isFolder: boolean,
): Required<Pick<PublishedCard, 'thumbnail' | 'download' | 'page'>> {
  const id = hashOf(path).slice(0, 16);
  const extension = isFolder ? 'zip' : (/\.(w3[xmn]|zip)$/i.exec(path)?.[1].toLowerCase() ?? 'w3x');
  return { thumbnail: `thumbnails/${id}.jpg`, download: `maps/${id}.${extension}`, page: `maps/${id}.html` };
}

/** The files that are made from the map itself. */
export const filesOf = ({ card }: MapRecord): string[] => [card.thumbnail ?? [], card.download ?? []].flat();
