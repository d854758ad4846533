import argumentCounts from '../catalog/data/argument-counts.json' with { type: 'json' };
import { entriesOf } from '../formats/ini.ts';
import { TRIGGER_DATA } from '../formats/triggers/trigger-data.ts';
import type { Parameter, TriggerFunction } from '../formats/triggers/functions.ts';
import type { GameTables } from '../map/game-tables.ts';

/** The editor's own sentences, where the game's files are at hand. In a template, null stands for an argument. */
export interface EditorWording {
  templates: Map<string, (string | null)[]>;
  presets: Map<string, string>;
}

export function readEditorWording(game: GameTables): EditorWording {
  const wording: EditorWording = { templates: new Map(), presets: new Map() };
  const entries = [TRIGGER_DATA, 'UI\\TriggerStrings.txt'].flatMap((path) =>
    entriesOf(game.files.read(path) ?? new Uint8Array(0)),
  );
  for (const [section, key, value] of entries) {
    // Classic files give a function's title and then its sentence under one key, so the later wins.
    const name =
      /^Trigger\w+Strings$/.test(section) && !key.endsWith('Hint') ? key : /^_(\w+)_Parameters$/.exec(key)?.[1];
    const parts = Array.from(value.matchAll(/"([^"]*)"|~[^,]*/g), ([, text]) => text ?? null);
    if (name && parts.length > 0) wording.templates.set(name, parts);
    if (section === 'TriggerParams') wording.presets.set(key, game.words(value.split(',').at(-1)!).replaceAll('"', ''));
  }
  return wording;
}

const OPERATORS: Record<string, string> = {
  Equal: '=',
  NotEqual: '≠',
  Greater: '>',
  GreaterEq: '≥',
  Less: '<',
  LessEq: '≤',
  Add: '+',
  Subtract: '−',
  Multiply: '×',
  Divide: '/',
};

/** Our own sentences for the functions that give a trigger its shape. `%` stands for an argument. */
const OWN_SENTENCES: [pattern: RegExp, sentence: string][] = [
  [/^Operator(Compare\w+|Int|Real)$/, '% % %'],
  [/^OperatorString$/, '% + %'],
  [/^GetBooleanAnd$/, '% and %'],
  [/^GetBooleanOr$/, '% or %'],
  [/^SetVariable$/, 'Set % = %'],
  [/^CommentString$/, '— % —'],
  [/^CustomScriptCode$/, 'Script: %'],
  [/^IfThenElse$/, 'If % then % else %'],
  [/^IfThenElseMultiple$/, 'If … then … else'],
  [/^AndMultiple$/, 'All of these'],
  [/^OrMultiple$/, 'Any of these'],
  [/^ForLoopAMultiple$/, 'For A from % to %'],
  [/^ForLoopBMultiple$/, 'For B from % to %'],
  [/^ForLoopVarMultiple$/, 'For % from % to %'],
  [/^ForGroupMultiple$/, 'For each unit in %'],
  [/^ForForceMultiple$/, 'For each player in %'],
  [/^TriggerSleepAction$/, 'Wait % seconds'],
  // YDWE has a function for each type that passes script through, and tells them apart by their number of spaces.
  [/^ +$|^YDWECustomScriptCode$/, '%'],
  [/^YDWESetAnyTypeLocalVariable$/, 'Set local % % = %'],
  [/^YDWESetAnyTypeLocalArray$/, 'Set local % %[%] = %'],
  [/^YDWESetLocalVariable\w+Array$/, 'Set local %[%] = %'],
  [/^YDWESetLocalVariable\w+$/, 'Set local % = %'],
  [/^YDWEGet(AnyTypeLocalArray|LocalVariable\w+Array)$/, 'Local %[%]'],
  [/^YDWEGet(AnyTypeLocalVariable|LocalVariable\w+)$/, 'Local %'],
  [/^YDWEForLoopLocVarMultiple$/, 'For local % from % to %'],
  [/^YDWERegionMultiple$/, 'Block %'],
];

/** Functions whose text argument is code or a remark, and so takes no quotes. */
const UNQUOTED = /^(?:CommentString|(?:YDWE)?CustomScriptCode| +)$/;

/** The headings of the blocks that have several parts, by branch. */
const BRANCHES = new Map([
  ['IfThenElseMultiple', ['If', 'Then', 'Else']],
  ['YDWETimerStartMultiple', ['Values passed', 'When it expires']],
  ['YDWERegisterTriggerMultiple', ['Events', 'Values passed', 'Actions']],
  ['YDWEExecuteTriggerMultiple', ['Values passed']],
]);

/** `SetUnitLifeBJ` gives "Set unit life". */
function spelledOut(name: string): string {
  const words = name
    .trim()
    .replace(/^TriggerRegister|(?:BJ|Simple|Swapped|Swap|Multiple)+$/g, '')
    .replace(/([a-z])([A-Z])|([A-Z\d])([A-Z][a-z])/g, '$1$3 $2$4');
  return words.replace(/ [A-Z][a-z]+/g, (word) => word.toLowerCase()) || name.trim() || 'Unnamed function';
}

export interface Speaker {
  editor?: EditorWording;
  /** The name of a unit, item, ability or upgrade; undefined for any other text. */
  nameOf(id: string): string | undefined;
}

export const variableText = (name: string): string => name.replace(/^gg_[a-z]+_/, '');

function parameterText({ kind, value, call, index }: Parameter, speaker: Speaker, isBare: boolean): string {
  if (call) return `(${sentenceOf(call, speaker)})`;
  if (kind === 'variable') return variableText(value) + (index ? `[${parameterText(index, speaker, false)}]` : '');
  if (kind === 'preset') {
    const operator = OPERATORS[value.replace(/^Operator|ENE$/g, '')];
    return (
      speaker.editor?.presets.get(value) ??
      operator ??
      value.replace(/^typename\d+_/, '').replace(/^Player(\d\d)$/, (_, slot) => `Player ${Number(slot) + 1}`)
    );
  }
  if (kind === 'unset') return '?';
  return speaker.nameOf(value) ?? (isBare || /^(?:-?[\d.]+|true|false)$/.test(value) ? value : `“${value}”`);
}

/** One function as a line of text, without its children. */
export function sentenceOf({ name, parameters }: TriggerFunction, speaker: Speaker): string {
  const values = parameters.map((parameter) => parameterText(parameter, speaker, UNQUOTED.test(name)));
  const own = OWN_SENTENCES.find(([pattern]) => pattern.test(name))?.[1]
    .split(/(%)/)
    .map((part) => (part === '%' ? null : part));
  const template = [speaker.editor?.templates.get(name), own].find(
    (parts) => parts?.filter((part) => part === null).length === values.length,
  );
  if (template) return template.map((part) => part ?? values.shift()).join('');
  return values.length > 0 ? `${spelledOut(name)}: ${values.join(', ')}` : spelledOut(name);
}

export interface TriggerLine {
  depth: number;
  text: string;
  kind: TriggerFunction['kind'] | 'heading' | 'comment';
  enabled: boolean;
}

type Group = [heading: string, members: TriggerFunction[]];

/** The editor keeps a block's contents when it is changed into a plain function, but writes no script for them. */
const hasLeftovers = ({ name }: TriggerFunction): boolean =>
  !name.endsWith('Multiple') && argumentCounts.some((ofKind) => Object.hasOwn(ofKind, name));

function groupsOf({ name, children }: TriggerFunction): Group[] {
  const branches = new Map<number, TriggerFunction[]>();
  for (const child of children) {
    const number = child.branch ?? 0;
    if (!branches.get(number)?.push(child)) branches.set(number, [child]);
  }
  const headings = BRANCHES.get(name);
  if (!headings && branches.size < 2) return [['', children]];
  return [...branches]
    .toSorted(([a], [b]) => a - b)
    .map(([number, members]) => [headings?.[number] ?? `Part ${number + 1}`, members]);
}

/** A line before it is put into words. A heading has its text, and any other its function. */
type OutlineLine = TriggerLine & { entry?: TriggerFunction };

/** A trigger's events, conditions and actions as the lines of an indented tree. */
export const linesOf = (functions: TriggerFunction[], speaker: Speaker): TriggerLine[] =>
  outlineOf(functions).map(({ entry, ...line }) => (entry ? { ...line, text: sentenceOf(entry, speaker) } : line));

export function outlineOf(functions: TriggerFunction[]): OutlineLine[] {
  const lines: OutlineLine[] = [];
  const addGroups = (groups: Group[], depth: number, enabled: boolean): void => {
    for (const [text, members] of groups) {
      if (text && members.length > 0) lines.push({ depth, text, kind: 'heading', enabled });
      for (const entry of members) {
        const own = { depth: depth + Number(text !== ''), enabled: enabled && entry.enabled };
        lines.push({
          ...own,
          entry,
          text: '',
          kind: entry.name === 'CommentString' ? 'comment' : entry.kind,
        });
        if (entry.children.length === 0) continue;
        if (hasLeftovers(entry)) addGroups([['Left over, never run', entry.children]], own.depth + 1, false);
        else addGroups(groupsOf(entry), own.depth + 1, own.enabled);
      }
    }
  };
  const headings = { event: 'Events', condition: 'Conditions', action: 'Actions', call: 'Calls' };
  addGroups(
    Object.entries(headings).map(([kind, label]) => [label, functions.filter((entry) => entry.kind === kind)]),
    0,
    true,
  );
  return lines;
}
