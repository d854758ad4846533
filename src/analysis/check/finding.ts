import { byteSize } from '../../math/byte-size.ts';
import { shortened } from '../uses/used-by.ts';
import { wordsForUse, type Target, type Use } from '../uses/use.ts';

export const SEVERITIES = ['error', 'warning', 'note'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Each rule with its heading, in the order in which they are listed. */
export const RULES = {
  'damaged-file': 'Damaged files',
  'missing-file': 'Missing files',
  'broken-model': 'Broken models',
  'unknown-type': 'Unknown types',
  'missing-string': 'Missing strings',
  'blocked-start': 'Blocked starts',
  'unreachable-mine': 'Mines out of reach',
  'outside-map': 'Outside the map',
  'unused-import': 'Unused imports',
  'not-checked': 'Not checked',
} as const;
export type Rule = keyof typeof RULES;

export interface Finding {
  rule: Rule;
  severity: Severity;
  message: string;
  place: Target;
  /** The first of the places that refer to what is missing or broken. */
  usedBy?: Use[];
  /** Of an unused import, in bytes: as it is, and as the archive stores it. */
  size?: number;
  storedSize?: number;
}

const MAX_USES = 20;

/** The first use in words, and how many others there are. */
export function usersInWords([first, ...others]: Use[]): string {
  const rest = others.length > 0 ? ` and ${others.length} other place${others.length > 1 ? 's' : ''}` : '';
  return wordsForUse(first) + rest;
}

/** The part of a finding that leads to its uses. */
export const usedAt = (uses: Use[]): Pick<Finding, 'place' | 'usedBy'> => ({
  place: uses[0].place,
  usedBy: uses.slice(0, MAX_USES).map(shortened),
});

/** How much smaller the map would be without the unused imports among some findings; empty if there are none. */
export function unusedTotal(findings: Finding[]): string {
  const stored = findings.reduce((sum, { storedSize = 0 }) => sum + storedSize, 0);
  return stored > 0 ? `${byteSize(stored)} of the map` : '';
}

/** Such as "1 error, 2 warnings". */
export function tally(findings: Finding[]): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    if (length === 0) return severity === 'error' ? 'No errors' : [];
    return `${length} ${severity}${length > 1 ? 's' : ''}`;
  });
  return findings.length === 0 ? 'Nothing wrong was found' : counts.join(', ');
}
