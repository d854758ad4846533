import { summaryOf } from '../outline.ts';
import type { LogEntry, LogSection } from './types.ts';

export const sectionOf = (title: string, entries: LogEntry[], isMinor = false): LogSection => ({
  title,
  summary: summaryOf(entries),
  isMinor,
  entries,
});
