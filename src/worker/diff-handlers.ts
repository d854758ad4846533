import { diffMaps } from '../analysis/diff/diff.ts';
import { mergeScripts } from '../analysis/diff/script/merged.ts';
import { diffScript, type ScriptDiff } from '../analysis/diff/script/script-diff.ts';
import { openDatabase } from '../objects/open-database.ts';
import type { DiffMessages } from './analysis-messages.ts';
import { LoadedMap } from './loaded-map.ts';

export function diffHandlers(loaded: LoadedMap): DiffMessages {
  let script: ScriptDiff | undefined;
  return {
    async changesSince(request) {
      const older = new LoadedMap(request);
      const game = loaded.art?.game;
      const database = openDatabase(older.archives, older.map, older.options, game);
      const before = { map: older.withTables(game), members: older.members(), database };
      const after = { map: loaded.map, members: loaded.members(), database: await loaded.database() };
      script = diffScript(before.members, after.members);
      return diffMaps(before, after, script);
    },

    async scriptChanges() {
      if (!script) throw new Error('No other version has been compared');
      const database = await loaded.database();
      return mergeScripts(script, (id) => database.get(id)?.name);
    },
  };
}
