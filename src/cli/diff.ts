import { basename } from 'node:path';
import { diffMaps, type Version } from '../analysis/diff/diff.ts';
import { logAsMarkdown, logAsText } from '../analysis/diff/log/write.ts';
import { scriptAsText } from '../analysis/diff/script/merged.ts';
import { diffScript } from '../analysis/diff/script/script-diff.ts';
import { Members } from '../map/members.ts';
import { openDatabase } from '../objects/open-database.ts';
import { load, type MapOptions } from './load.ts';
import { print, toJson, write } from './terminal.ts';

export interface DiffOptions extends MapOptions {
  json?: boolean;
  markdown?: boolean;
  script?: boolean;
  all?: boolean;
}

/** True if the two are the same. */
export async function diff(oldPath: string, newPath: string, options: DiffOptions): Promise<boolean> {
  const [before, after] = [oldPath, newPath].map((path): Version => {
    const { map, archives } = load(path, options);
    const members = new Members(archives.map, 'war3map', options);
    return { map, members, database: options.script ? undefined : openDatabase(archives, map, options) };
  });
  if (options.script) {
    const lines = scriptAsText(diffScript(before.members, after.members));
    await print(lines.length > 0 ? lines : ['No differences in the script.']);
    return lines.length === 0;
  }
  const changes = diffMaps(before, after);
  if (options.json) await write(`${toJson(changes)}\n`);
  else if (options.markdown) await print(logAsMarkdown(changes.log, [basename(oldPath), basename(newPath)], options));
  else await print(logAsText(changes.log, options));
  return changes.identical;
}
