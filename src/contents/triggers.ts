import argumentCounts from '../catalog/data/argument-counts.json' with { type: 'json' };
import addedFunctions from '../catalog/data/trigger-functions.json' with { type: 'json' };
import { FUNCTION_KINDS, type Parameter, type TriggerFunction } from '../formats/triggers/functions.ts';
import type { ArgumentCounter } from '../formats/triggers/infer-counts.ts';
import { argumentCountsOf, TRIGGER_DATA } from '../formats/triggers/trigger-data.ts';
import { readCustomText } from '../formats/triggers/wct.ts';
import { readTriggers, type TriggerFile } from '../formats/triggers/wtg.ts';
import type { GameTables } from '../map/game-tables.ts';
import type { Members } from '../map/members.ts';
import { findScript } from '../map/script.ts';
import { withoutKeys } from './editor-keys.ts';

export interface MapTriggers extends TriggerFile {
  /** The map's own custom script, and its comment. */
  header: string;
  headerComment: string;
}

const BUILT_IN = argumentCounts.map((ofKind) => new Map(Object.entries(ofKind) as [string, number][]));

const addedOfKind = (wanted: string): Map<string, number> =>
  new Map(
    (addedFunctions as [string, string, number][]).flatMap(([kind, name, count]) =>
      kind === wanted ? [[name, count]] : [],
    ),
  );
const YDWE = FUNCTION_KINDS.map(addedOfKind);
/** The game's script functions, which some editors offer directly. */
const SIGNATURES = addedOfKind('signature');

/** The map's own table wins, then the built-in one. The game's adds what is newer, and YDWE's what that editor has. */
function counterFor(members: Members, game?: GameTables): ArgumentCounter {
  const fromGame = game?.files.read(TRIGGER_DATA);
  const tables = [members.read(TRIGGER_DATA, argumentCountsOf), BUILT_IN, fromGame && argumentCountsOf(fromGame), YDWE];
  // Editors with extended tables move functions between kinds, and file calls under the wrong one.
  return (kind, name) => {
    for (const ofKind of [kind, 3, 2, 1, 0]) {
      for (const table of tables) if (table?.[ofKind].has(name)) return table[ofKind].get(name);
    }
    return SIGNATURES.get(name);
  };
}

function replaceKeys({ folders, variables, triggers }: TriggerFile, game?: GameTables): void {
  const inParameter = (parameter: Parameter): void => {
    if (parameter.kind === 'variable') parameter.value = withoutKeys(parameter.value, game);
    if (parameter.call) inFunction(parameter.call);
    if (parameter.index) inParameter(parameter.index);
  };
  const inFunction = ({ parameters, children }: TriggerFunction): void => {
    parameters.forEach(inParameter);
    children.forEach(inFunction);
  };
  for (const named of [...folders, ...variables, ...triggers]) named.name = withoutKeys(named.name, game);
  for (const trigger of triggers) {
    trigger.description = withoutKeys(trigger.description, game);
    trigger.functions.forEach(inFunction);
  }
}

function whyNoTriggers(members: Members): string {
  const isBroken = members.warnings.some(({ member }) => member === 'war3map.wtg');
  if (members.archive.isProject && !isBroken)
    return 'A w3x2lni project keeps its triggers, if it has any, as text in its trigger folder, which is listed under Files. The script still holds what the triggers do';
  if (findScript(members, 'jass'))
    return `The triggers file is ${isBroken ? 'broken' : 'missing'}, as is usual in a protected map. The script still holds what the triggers do`;
  return isBroken
    ? 'The triggers file is broken, and this map has no script'
    : 'This map has no triggers and no script';
}

/** The editor's triggers with their custom text. Never throws: `complete` and `problem` tell what went wrong. */
export function readMapTriggers(members: Members, game?: GameTables): MapTriggers {
  const countOf = counterFor(members, game);
  const file = members.readResolved('war3map.wtg', (bytes, context) => readTriggers(bytes, countOf, context));
  const text = members.read('war3map.wct', readCustomText);
  const script = { header: text?.header ?? '', headerComment: withoutKeys(text?.comment ?? '', game) };
  if (!file) {
    const problem = whyNoTriggers(members);
    return {
      complete: false,
      problem,
      inferred: [],
      isNested: false,
      folders: [],
      variables: [],
      triggers: [],
      ...script,
    };
  }
  replaceKeys(file, game);
  const withText = file.triggers.filter((trigger) => !file.isNested || trigger.kind !== 'comment');
  withText.forEach((trigger, index) => {
    if (text?.blocks[index]) trigger.text = text.blocks[index];
  });
  return { ...file, ...script };
}
