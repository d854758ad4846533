import type { ObjectKind } from '../../formats/object-data.ts';

/** Something that stands on the map, by its index in the map's list of its kind. */
export interface Placed {
  kind: 'region' | 'camera' | 'unit' | 'doodad' | 'terrainDoodad';
  index: number;
}

/** The trigger index of the map's own custom script. */
export const CUSTOM_SCRIPT = -1;

/** Anything in a map that can be pointed at. Lines count from 1. */
export type Target =
  | Placed
  | { kind: 'type'; of: ObjectKind; id: string }
  | { kind: 'trigger'; index: number; line?: number }
  | { kind: 'script'; line: number }
  | { kind: 'variable' | 'sound' | 'file' | 'import' | 'settings'; name: string }
  | { kind: 'string'; number: number }
  | { kind: 'info' };

export const isPlaced = (target: Target): target is Placed =>
  ['region', 'camera', 'unit', 'doodad', 'terrainDoodad'].includes(target.kind);

/** One place that refers to something. */
export interface Use {
  /** For a type, its own kind in the singular, such as `unit` or `ability`. */
  kind: string;
  name: string;
  /** The field, the line's text or the like. */
  detail: string;
  place: Target;
  /** In a disabled trigger or action, which the game never runs. */
  isOff?: boolean;
}

/** A use in a few words, as a part of a sentence. */
export function wordsForUse({ kind, name, detail, place }: Use): string {
  if (place.kind === 'script') return `line ${place.line} of the script`;
  if (place.kind === 'info') return `the map info (${detail})`;
  if (place.kind === 'type') return `the ${kind} ${name} (${place.id}, ${detail})`;
  if (place.kind === 'settings') return `${name} (${detail})`;
  if (kind.startsWith('placed')) return `the ${kind} ${name} ${detail.replace(/^.*, at/, 'at')}`;
  return kind === 'file' ? name : `the ${kind} ${name}`;
}
