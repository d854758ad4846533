import { checkMap } from '../analysis/check/check.ts';
import { RULES, tally, unusedTotal, type Finding } from '../analysis/check/finding.ts';
import { artStoresOf } from '../map/art-stores.ts';
import { groupBy } from '../math/group-by.ts';
import { openDatabase } from '../objects/open-database.ts';
import { naming } from './input.ts';
import { loadQuietly, type MapOptions } from './load.ts';
import { referencesOf } from './references.ts';
import { print, toJson, write } from './terminal.ts';

export interface CheckOptions extends MapOptions {
  json?: boolean;
  all?: boolean;
}

const MAX_LISTED = 20;

function readable(findings: Finding[], limit: number): string[] {
  const sections = groupBy(findings, ({ rule }) => rule).flatMap((group) => [
    `${RULES[group[0].rule]} (${group[0].rule})${unusedTotal(group) && `: ${unusedTotal(group)}`}`,
    ...group.slice(0, limit).map(({ severity, message }) => `  ${severity.padEnd(7)}  ${message}`),
    ...(group.length > limit ? [`  and ${group.length - limit} more, which --all lists`] : []),
    '',
  ]);
  return [...sections, tally(findings)];
}

/** Gives whether the map has no error. The warnings of reading are among the findings. */
export async function check(path: string, options: CheckOptions): Promise<boolean> {
  const findings = naming(path, () => {
    const loaded = loadQuietly(path, options);
    const { map, archives } = loaded;
    const references = referencesOf(loaded, openDatabase(archives, map, options), options);
    return checkMap(references, artStoresOf(archives, map, options.locale));
  });
  const limit = options.all ? Infinity : MAX_LISTED;
  await (options.json ? write(`${toJson({ findings })}\n`) : print(readable(findings, limit)));
  return findings.every(({ severity }) => severity !== 'error');
}
