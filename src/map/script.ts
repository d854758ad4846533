import type { Language } from '../formats/script/lexer.ts';
import { decodeBytewise, normaliseTextFile } from '../formats/text/decode.ts';
import type { Members } from './members.ts';

export interface Script {
  member: string;
  language: Language;
  /** One character a byte: for tracing, not for showing. */
  text: string;
}

export const SCRIPT_MEMBERS = ['war3map.j', 'scripts\\war3map.j', 'war3map.lua', 'scripts\\war3map.lua'];

/** The map's real script. Protectors leave junk under the other names, so one that defines `main` wins. */
export function findScript(members: Members, preferred: Language): Script | undefined {
  const languageOf = (member: string): Language => (member.endsWith('.lua') ? 'lua' : 'jass');
  const rank = (member: string): number => Number(languageOf(member) !== preferred);
  let fallback: Script | undefined;
  const present = SCRIPT_MEMBERS.filter((member) => members.archive.has(member));
  for (const member of present.toSorted((a, b) => rank(a) - rank(b))) {
    const text = members.read(member, (bytes) => decodeBytewise(normaliseTextFile(bytes)));
    if (text === undefined) continue;
    const script = { member, language: languageOf(member), text };
    if (present.length === 1 || /\bfunction\s+main\b|\bmain\s*=\s*function\b/.test(text)) return script;
    if (text.length > (fallback?.text.length ?? -1)) fallback = script;
  }
  return fallback;
}
