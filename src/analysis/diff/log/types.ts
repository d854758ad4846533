import type { TypeRef } from '../../../objects/types.ts';
import type { NamedChange } from '../data.ts';

/** A piece of a line. Its text is plain: it has no colour codes and no line breaks. */
export interface Run {
  text: string;
  /** Words that left or entered a longer text. */
  mark?: 'removed' | 'added';
  /** The type that it names. */
  type?: TypeRef;
}

/** `life 420 → 450` is the label `life` and the runs `420 → 450`. */
export interface LogLine {
  label: string;
  runs: Run[];
  /** Art, sound or the editor's own business. */
  isMinor?: boolean;
}

export interface LogEntry {
  change: NamedChange['change'];
  name: string;
  type?: TypeRef;
  lines: LogLine[];
  /** The abilities of a hero, unit or item. */
  entries: LogEntry[];
}

export interface LogSection {
  title: string;
  /** Such as `2 added, 5 changed`. */
  summary: string;
  /** Folded away unless asked for. */
  isMinor: boolean;
  /** How many entries are written out unless all are asked for. */
  limit?: number;
  entries: LogEntry[];
}
