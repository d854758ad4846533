import { viewScript } from '../../contents/script-view.ts';
import { Lexer } from '../../formats/script/lexer.ts';
import type { Members } from '../../map/members.ts';
import type { MapData } from '../../map/types.ts';
import { flatten, type ValueChange } from './data.ts';
import { Pairing } from './pairing.ts';
import { unescaped } from './script/statements.ts';
import { interfaceOf } from './settings.ts';
import { referencedInTables } from './stores.ts';

interface Side {
  map: MapData;
  members: Members;
}

const bare = (text: string): string => text.replace(/\r\n|\|n/gi, '\n').trim();

/** The texts that are compared where they are used. */
function textsInUse({ map, members }: Side): Set<string> {
  const texts = [
    ...flatten([map.info, map.sounds]).values(),
    ...interfaceOf(members).map(({ value }) => value),
    ...Object.values(map.objectData).flatMap((objects) =>
      objects.flatMap(({ changes }) => changes.map(({ value }) => String(value))),
    ),
    ...referencedInTables(members).map((number) => map.strings[number] ?? ''),
  ];
  return new Set(texts.map(bare));
}

/** The texts that stand in a script itself, where an optimiser puts its trigger strings. */
function literalsOf(members: Members): Set<string> {
  const { text = '', language = 'jass' } = viewScript(members, 'jass') ?? {};
  const literals = new Set<string>();
  for (const lexer = new Lexer(text, language, 0); !lexer.done; lexer.next())
    if (lexer.token.kind === 'string') literals.add(bare(unescaped(lexer.token.text)));
  return literals;
}

/** The trigger strings whose text came, went or changed: messages, quests and the like. Their numbers do not matter. */
export function diffStrings(before: Side, after: Side): ValueChange[] {
  const [a, b] = [before, after].map(({ map }) =>
    Object.entries(map.strings).map(([number, text]) => ({ number, text: bare(text) })),
  );
  const only = (here: typeof a, there: typeof a, side: Side, other: Side): typeof a => {
    const kept = new Set(there.map(({ text }) => text));
    const left = here.filter(({ text }) => text && !kept.has(text));
    if (left.length === 0) return left;
    const [inUse, literals] = [textsInUse(side), literalsOf(other.members)];
    return left.filter(({ text }) => !inUse.has(text) && !literals.has(text));
  };
  const pairing = new Pairing(only(a, b, before, after), only(b, a, after, before));
  // Where the table was renumbered, a text is known by one of its ends.
  const keepsNumbers =
    a.filter(({ number, text }) => bare(after.map.strings[Number(number)] ?? '') === text).length >= a.length / 2;
  const byNumber = (): [(typeof a)[number], (typeof a)[number]][] => pairing.takeAlike(({ number }) => number);
  const pairs = [
    ...(keepsNumbers ? byNumber() : []),
    ...pairing.takeAlike(({ text }) => text.slice(0, 24)),
    ...pairing.takeAlike(({ text }) => text.slice(-24)),
    ...byNumber(),
  ];
  return [
    ...pairs.map(([p, q]) => ({ name: `String ${q.number}`, before: p.text, after: q.text })),
    ...[...pairing.after].map(({ number, text }) => ({ name: `String ${number}`, before: undefined, after: text })),
    ...[...pairing.before].map(({ number, text }) => ({ name: `String ${number}`, before: text, after: undefined })),
  ];
}
