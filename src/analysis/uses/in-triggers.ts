import { outlineOf, sentenceOf, type Speaker } from '../../contents/trigger-wording.ts';
import type { MapTriggers } from '../../contents/triggers.ts';
import type { Language } from '../../formats/script/lexer.ts';
import type { Parameter, TriggerFunction } from '../../formats/triggers/functions.ts';
import { plainText } from '../../formats/text/colour-codes.ts';
import { readCustomText } from '../../formats/triggers/wct.ts';
import type { Members } from '../../map/members.ts';
import { familyOf } from './file-keys.ts';
import { readCode } from './in-code.ts';
import type { Mentions } from './mentions.ts';
import { CUSTOM_SCRIPT, type Use } from './use.ts';

/** A function's arguments, with those of the calls and indices inside them. */
export function argumentsOf({ parameters }: Pick<TriggerFunction, 'parameters'>): Parameter[] {
  return parameters.flatMap((parameter) => [
    parameter,
    ...(parameter.call ? argumentsOf(parameter.call) : []),
    ...(parameter.index ? argumentsOf({ parameters: [parameter.index] }) : []),
  ]);
}

/** The name in the script of a variable of the trigger editor. */
export const scriptName = (name: string): string => (name.startsWith('gg_') ? name : `udg_${name}`);

/** vJASS has them and JASS has not, and an apostrophe in one would swallow the code after it. Lines keep their numbers. */
const withoutBlockComments = (text: string): string =>
  text.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (part) =>
    part.startsWith('/*') ? part.replace(/[^\n]+/g, ' ') : part,
  );

/** The custom text file still holds code when the triggers that it belongs to are lost. */
export function readOrphanedText(members: Members, language: Language, into: Mentions): void {
  const name = 'war3map.wct';
  const use: Use = { kind: 'file', name, detail: 'Custom text', place: { kind: 'file', name } };
  for (const block of members.read(name, readCustomText)?.blocks ?? []) {
    readCode({ text: language === 'jass' ? withoutBlockComments(block) : block, language, siteAt: () => use }, into);
  }
}

/** Notes what triggers refer to. With `isOnlySource`, there is no script that repeats them, so their needs count. */
export function readTriggerUses(
  { triggers, variables, header }: MapTriggers,
  { language, speaker, isOnlySource }: { language: Language; speaker: Speaker; isOnlySource: boolean },
  into: Mentions,
): void {
  const addLiteral = (value: string, use: Use): void => {
    if (value.length === 4) into.nameId(value, use);
    const path = value.replaceAll('\\\\', '\\');
    if (isOnlySource && familyOf(path)) into.needFile(path, use);
    else into.mayNameFile(path, use);
    into.noteMissingStrings(value, use);
  };
  const addText = (text: string, index: number, name: string, isOff: boolean): void => {
    const siteAt = (line: number, detail: string): Use => ({
      kind: 'trigger',
      name,
      detail,
      place: { kind: 'trigger', index, line },
      ...(isOff && { isOff }),
    });
    const lines = text.replace(/\r\n?/g, '\n');
    readCode({ text: language === 'jass' ? withoutBlockComments(lines) : lines, language, siteAt }, into);
  };

  addText(header, CUSTOM_SCRIPT, 'Custom script', false);
  triggers.forEach((trigger, index) => {
    const name = plainText(trigger.name);
    if (trigger.functions.length === 0) addText(trigger.text ?? '', index, name, !trigger.enabled);
    outlineOf(trigger.functions).forEach(({ entry, enabled }, at) => {
      if (!entry || entry.name === 'CommentString') return;
      const use: Use = {
        kind: 'trigger',
        name,
        detail: sentenceOf(entry, speaker),
        place: { kind: 'trigger', index, line: at + 1 },
        ...(!(enabled && trigger.enabled) && { isOff: true }),
      };
      for (const { kind, value } of argumentsOf(entry)) {
        if (kind === 'variable') into.names.add(scriptName(value), use);
        else if (kind !== 'literal') continue;
        else if (entry.name.endsWith('CustomScriptCode')) readCode({ text: value, language, siteAt: () => use }, into);
        else addLiteral(value, use);
      }
    });
  });
  for (const { name, initialValue } of variables) {
    const use: Use = { kind: 'variable', name, detail: 'Initial value', place: { kind: 'variable', name } };
    if (initialValue.startsWith('gg_')) into.names.add(initialValue, use);
    else addLiteral(initialValue, use);
  }
}
