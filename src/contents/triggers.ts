import argumentCounts from '../catalog/data/argument-counts.json' with { type: 'json' };
import { argumentCountsOf, TRIGGER_DATA } from '../formats/triggers/trigger-data.ts';
import { readCustomText } from '../formats/triggers/wct.ts';
import { readTriggers, type ArgumentCounter, type TriggerFile } from '../formats/triggers/wtg.ts';
import type { GameTables } from '../map/game-tables.ts';
import type { Members } from '../map/members.ts';

export interface MapTriggers extends TriggerFile {
  /** The map's own custom script, and its comment. */
  header: string;
  headerComment: string;
}

const BUILT_IN = argumentCounts.map((ofKind) => new Map(Object.entries(ofKind) as [string, number][]));

/** The map's own table wins, then the built-in one, and the game's adds what is newer than that. */
function counterFor(members: Members, game?: GameTables): ArgumentCounter {
  const fromGame = game?.files.read(TRIGGER_DATA);
  const tables = [members.read(TRIGGER_DATA, argumentCountsOf), BUILT_IN, fromGame && argumentCountsOf(fromGame)];
  // Editors with extended tables move functions between kinds, and file calls under the wrong one.
  return (kind, name) => {
    for (const ofKind of [kind, 3, 2, 1, 0]) {
      for (const table of tables) if (table?.[ofKind].has(name)) return table[ofKind].get(name);
    }
    return undefined;
  };
}

/** The editor's triggers with their custom text. Never throws: `complete` and `problem` tell what went wrong. */
export function readMapTriggers(members: Members, game?: GameTables): MapTriggers {
  const countOf = counterFor(members, game);
  const file = members.readResolved('war3map.wtg', (bytes, context) => readTriggers(bytes, countOf, context));
  const text = members.read('war3map.wct', readCustomText);
  const script = { header: text?.header ?? '', headerComment: text?.comment ?? '' };
  if (!file) {
    const broken = members.warnings.find(({ member }) => member === 'war3map.wtg');
    const problem =
      members.archive.isProject && !broken
        ? 'A w3x2lni project keeps its triggers, if it has any, as text in its trigger folder, which is listed under Files. The script still holds what the triggers do'
        : `The triggers file ${broken ? 'is broken' : 'is missing'}, as is usual in a protected map. The script still holds what the triggers do`;
    return { complete: false, problem, isNested: false, folders: [], variables: [], triggers: [], ...script };
  }
  const withText = file.triggers.filter((trigger) => !file.isNested || trigger.kind !== 'comment');
  withText.forEach((trigger, index) => {
    if (text?.blocks[index]) trigger.text = text.blocks[index];
  });
  return { ...file, ...script };
}
