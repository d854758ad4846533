import { diffMaps, type Version } from '../analysis/diff/diff.ts';
import { outlineOf, type OutlineEntry } from '../analysis/diff/outline.ts';
import { Members } from '../map/members.ts';
import { load, type MapOptions } from './load.ts';
import { print, toJson, write } from './terminal.ts';

const MAX_LISTED = 25;
const SIGNS = { added: '+', removed: '-', changed: '~' };

function lineOf(entry: OutlineEntry): string {
  const place = entry.new ?? entry.old ?? entry.area;
  const where = place ? ` at ${Math.round(place.x)}, ${Math.round(place.y)}` : '';
  return `  ${SIGNS[entry.change]} ${entry.name}${where}${entry.differences.length > 0 ? `: ${entry.differences.join('; ')}` : ''}`;
}

/** True if the two are the same. */
export async function diff(
  oldPath: string,
  newPath: string,
  options: MapOptions & { json?: boolean; all?: boolean },
): Promise<boolean> {
  const [before, after] = [oldPath, newPath].map((path): Version => {
    const { map, archives } = load(path, options);
    return { map, members: new Members(archives.map, 'war3map', options) };
  });
  const changes = diffMaps(before, after);
  const lines = outlineOf(changes).flatMap(({ title, summary, entries }) => {
    const listed = options.all ? entries : entries.slice(0, MAX_LISTED);
    const more =
      listed.length < entries.length ? [`  … and ${entries.length - listed.length} more (--all lists them)`] : [];
    return [`${title}: ${summary}`, ...listed.map(lineOf), ...more];
  });
  await (options.json ? write(`${toJson(changes)}\n`) : print(changes.identical ? ['No differences.'] : lines));
  return changes.identical;
}
