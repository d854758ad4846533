import { finiteAt } from '../reader.ts';

/** Keys of one animated value. They stay as MDX packs them, since most belong to sequences that are never shown. */
export interface Track {
  /** 0 none, 1 linear, 2 Hermite, 3 Bézier. */
  interpolation: number;
  /** An index into `Model.globalSequences`, or −1. */
  globalSequence: number;
  /** Numbers in one value. */
  width: number;
  /** For each key a time and a value, and on a curve the tangents in and out. */
  keys: DataView;
}

/** By the four-letter tag that MDX gives each kind. */
export type Tracks = Record<string, Track | undefined>;

const tagged = (width: number, tags: string): [string, number][] => tags.split(' ').map((tag) => [tag, width]);

/** The width of each track that can occur in what is read. */
export const TRACK_WIDTHS: ReadonlyMap<string, number> = new Map([
  ...tagged(1, 'KGAO KMTA KMTF KMTE KFCA KFTC KP2S KP2R KP2L KP2G KP2E KP2N KP2W KP2V KRHA KRHB KRAL KRTX KRVS'),
  ...tagged(3, 'KGTR KGSC KGAC KFC3 KTAT KTAS KRCO'),
  ...tagged(4, 'KGRT KTAR'),
]);

/** These choose a texture or a cell, so they hold integers and never interpolate. */
export const isIndexTrack = (tag: string): boolean => tag === 'KMTF' || tag === 'KRTX';

type Shape = Pick<Track, 'interpolation' | 'width'>;

export const keyBytes = ({ interpolation, width }: Shape): number => 4 + 4 * width * (interpolation < 2 ? 1 : 3);

/** Each key is its time and then its numbers. Those that are lacking are 0. */
export function packTrack(head: Omit<Track, 'keys'>, rows: number[][]): Track {
  const size = keyBytes(head);
  const keys = new DataView(new ArrayBuffer(rows.length * size));
  rows.forEach((row, key) => {
    keys.setInt32(key * size, row[0], true);
    for (let k = 1; k < size / 4; k++) keys.setFloat32(key * size + 4 * k, row[k] ?? 0, true);
  });
  return { ...head, keys };
}

/** The rows, as `packTrack` takes them, of the keys from `start` to `end`. */
export function unpackTrack(track: Track, start = -Infinity, end = Infinity): number[][] {
  const { keys } = track;
  const size = keyBytes(track);
  const rows: number[][] = [];
  for (let at = 0, length = keys.byteLength; at < length; at += size) {
    const time = keys.getInt32(at, true);
    if (time < start || time > end) continue;
    const row = [time];
    for (let k = 4; k < size; k += 4) row.push(finiteAt(keys, at + k));
    rows.push(row);
  }
  return rows;
}
