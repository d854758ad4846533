import { listFiles, type FileEntry } from '../../contents/files.ts';
import { viewScript, type ScriptView } from '../../contents/script-view.ts';
import { outlineOf, type Speaker } from '../../contents/trigger-wording.ts';
import { readMapTriggers, type MapTriggers } from '../../contents/triggers.ts';
import type { GameTables } from '../../map/game-tables.ts';
import type { Members } from '../../map/members.ts';
import type { MapData } from '../../map/types.ts';
import type { ObjectDatabase } from '../../objects/database.ts';
import { argumentsOf } from './in-triggers.ts';
import { placedVariables } from './placed-variables.ts';
import type { Placed } from './use.ts';

/** The parts of a map that refer to others, each read once. */
export class MapParts {
  readonly map: MapData;
  readonly members: Members;
  readonly database: ObjectDatabase;
  readonly script: ScriptView | null;
  readonly triggers: MapTriggers;
  readonly speaker: Speaker;
  #files: FileEntry[] | undefined;
  #variables: Map<string, Placed> | undefined;

  constructor(map: MapData, members: Members, database: ObjectDatabase, game?: GameTables) {
    this.map = map;
    this.members = members;
    this.database = database;
    this.script = viewScript(members, map.info?.scriptLanguage ?? 'jass');
    this.triggers = readMapTriggers(members, game);
    this.speaker = { nameOf: (id) => (id.length === 4 ? database.get(id)?.name : undefined) };
  }

  get files(): FileEntry[] {
    return (this.#files ??= listFiles(this.members));
  }

  /** The script variables that stand for regions, cameras and placed objects. */
  get variables(): ReadonlyMap<string, Placed> {
    if (this.#variables) return this.#variables;
    const named = new Set(this.script?.text.match(/\bgg_\w+/g));
    for (const { functions, text } of this.triggers.triggers) {
      for (const name of text?.match(/\bgg_\w+/g) ?? []) named.add(name);
      for (const { entry } of outlineOf(functions))
        for (const { value } of entry ? argumentsOf(entry) : []) named.add(value);
    }
    return (this.#variables = placedVariables(this.map, this.script, (name) => named.has(name)));
  }
}
