import type { ObjectKind } from '../formats/object-data.ts';

/** Where a value was set, weakest first. */
export type ValueSource = 'stock' | 'game files' | 'map tables' | 'campaign' | 'object data' | 'skin';

/**
 * `added` if only the map has a type, `changed` if the map gives a stock type another value, and `copied` if its tables
 * only add texts, as an optimiser's copy of the game's tables does.
 */
export type TypeStatus = 'stock' | 'copied' | 'changed' | 'added';

/** An id whose kind may be unknown. */
export interface WantedType {
  id: string;
  kind?: ObjectKind;
}

export interface TypeRef {
  kind: ObjectKind;
  id: string;
}

export interface NamedType extends TypeRef {
  name: string;
}

export interface FieldInfo {
  /** The object editor's id, such as `uhpm` or `Hbz1`. */
  id: string;
  /** The game's column, such as `HP` or `DataA`. */
  key: string;
  label: string;
  category: string;
  /** The editor's type, such as `int`, `bool`, `icon` or `abilityList`. */
  type: string;
  /** Whether it has a value for each level, or for each variation of a doodad. */
  hasLevels: boolean;
  /** The kinds of type whose ids it holds; empty for other fields. */
  refersTo: readonly ObjectKind[];
  /** Whether it holds the paths of files. */
  isPath: boolean;
}

export interface FieldValue {
  /** Counted from 1; 0 in a field without levels. */
  level: number;
  /** With trigger strings resolved and colour codes kept. Empty for none. */
  value: string;
  source: ValueSource;
}

export interface Field extends FieldInfo {
  values: FieldValue[];
}

export const isFromMap = (source: ValueSource): boolean => source !== 'stock' && source !== 'game files';
