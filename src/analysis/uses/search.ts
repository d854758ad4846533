import { linesOf } from '../../contents/trigger-wording.ts';
import { plainText } from '../../formats/text/colour-codes.ts';
import { KIND_NAMES, titleOf } from '../../objects/card-words.ts';
import type { ResolvedType } from '../../objects/resolved-type.ts';
import { matchRank, TEXT_RANK, wordsOf, type Hit } from './match.ts';
import type { MapParts } from './map-parts.ts';
import { functionReader } from './references.ts';
import { CUSTOM_SCRIPT, type Target } from './use.ts';

/** Something that is found by its name. */
interface Named {
  name: string;
  id: string;
  detail: string;
  place: Target;
  /** Puts it after other equally good matches. */
  penalty: number;
  /** In lower case, the tooltip and abilities of a type of the map. Players know many by what they do. */
  about?: string;
}

/** Lines that are found by their contents. */
interface Passage {
  text: string;
  lower: string;
  describe(line: number, at: number): Pick<Hit, 'detail' | 'place'>;
}

export interface Found {
  hits: Hit[];
  /** Whether there are matches beyond these. */
  hasMore: boolean;
}

const MAX_NAMED = 40;
/** Of each sort of text, so that the script does not crowd out the triggers and strings. */
const MAX_LINES = 20;
const EXCERPT = { before: 24, length: 160 };

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** One capital letter is longer in lower case, which would shift the positions. */
const passage = (text: string, describe: Passage['describe']): Passage => ({
  text,
  lower: text.replaceAll('İ', 'i').toLowerCase(),
  describe,
});

function namedIn({ map, database, triggers, files, script }: MapParts): Named[] {
  const entry = (name: string, detail: string, place: Target, penalty = 0.3): Named => ({
    name: plainText(name),
    id: '',
    detail,
    place,
    penalty,
  });
  const aboutOf = (type: ResolvedType): string => {
    const abilities = [...type.list('abilList'), ...type.list('heroAbilList')].map(
      (id) => database.get(id, 'abilities')?.name,
    );
    return plainText([type.text('Tip'), type.text('Ubertip'), ...abilities].join(' ')).toLowerCase();
  };
  const types = database.all().map((type): Named => {
    const { id, kind, properNames, isHero } = type;
    const isStock = type.status === 'stock' || type.status === 'copied';
    const word = isHero ? 'hero' : KIND_NAMES[kind];
    return {
      name: `${titleOf(type)} ${plainText(type.text('EditorSuffix'))}`.trim(),
      id,
      detail: [
        isStock ? `Stock ${word}` : capital(word),
        ...(properNames.length > 1 ? [properNames.join(', ')] : []),
      ].join(' · '),
      place: { kind: 'type', of: kind, id },
      about: type.status === 'stock' ? undefined : aboutOf(type),
      penalty: (isStock ? 0.5 : 0) + (isHero ? 0.05 : kind === 'items' ? 0.1 : kind === 'units' ? 0.15 : 0.2),
    };
  });
  return [
    ...types,
    ...triggers.triggers.map(({ name }, index) => entry(name, 'Trigger', { kind: 'trigger', index })),
    ...triggers.variables.map(({ name }) => entry(name, 'Variable', { kind: 'variable', name })),
    ...map.sounds.map(({ name }) => entry(name.replace(/^gg_snd_/, ''), 'Sound', { kind: 'sound', name })),
    ...files.map(({ name, label }) => entry(label, 'File', { kind: 'file', name }, 0.6)),
    ...(script ? functionsIn(script.text, script.outline) : []).map(([name, line]) =>
      entry(name, 'Function', { kind: 'script', line }, 1.7),
    ),
  ];
}

/** Gives the number of the line at each position, which must not go backwards. */
function lineCounter(text: string): (at: number) => number {
  let [line, next] = [1, text.indexOf('\n')];
  return (at) => {
    for (; next >= 0 && next < at; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

function functionsIn(text: string, outline: { name: string; at: number }[]): [name: string, line: number][] {
  const lineAt = lineCounter(text);
  return outline.map(({ name, at }) => [name, lineAt(at)]);
}

function passagesIn({ map, triggers, script, speaker }: MapParts): Passage[][] {
  const oneLine = (text: string): string => plainText(text).replace(/\s+/g, ' ');
  const ofTrigger = (text: string, index: number, name: string, hasLines = true): Passage =>
    passage(text.replace(/\r\n?/g, '\n'), (line) => ({
      detail: `In ${plainText(name)}`,
      place: hasLines ? { kind: 'trigger', index, line } : { kind: 'trigger', index },
    }));
  const inTriggers = triggers.triggers.flatMap(({ name, description, functions, text = '' }, index) => {
    const lines = linesOf(functions, speaker).map((line) => (line.kind === 'heading' ? '' : oneLine(line.text)));
    return [
      ofTrigger(lines.length > 0 ? lines.join('\n') : text, index, name),
      ofTrigger(description, index, name, false),
    ];
  });
  const strings = Object.entries(map.strings);
  const inStrings = passage(strings.map(([, text]) => oneLine(text)).join('\n'), (line) => ({
    detail: `String ${strings[line - 1][0]}`,
    place: { kind: 'string', number: Number(strings[line - 1][0]) },
  }));
  const inScript =
    script &&
    passage(script.text, (line, at) => ({
      detail: `Script · ${functionReader(script)(at) ?? `line ${line}`}`,
      place: { kind: 'script', line },
    }));
  return [
    [...inTriggers, ofTrigger(triggers.header, CUSTOM_SCRIPT, 'Custom script')],
    [inStrings],
    inScript ? [inScript] : [],
  ];
}

/** The lines that hold every word. */
function* linesWith({ text, lower, describe }: Passage, words: string[]): Generator<Hit> {
  const [longest] = words.toSorted((a, b) => b.length - a.length);
  const lineAt = lineCounter(lower);
  for (let at = lower.indexOf(longest), end = 0; at >= 0; at = lower.indexOf(longest, end + 1)) {
    const start = lower.lastIndexOf('\n', at) + 1;
    end = lower.indexOf('\n', at);
    if (end < 0) end = lower.length;
    const line = lower.slice(start, end);
    if (!words.every((word) => line.includes(word))) continue;
    const first = start + Math.min(...words.map((word) => line.indexOf(word)));
    const from = Math.max(start, first - EXCERPT.before);
    const excerpt = plainText(text.slice(from, Math.min(end, from + EXCERPT.length))).trim();
    const name = text.slice(start, from).trim() === '' ? excerpt : `…${excerpt}`;
    yield { name, id: '', rank: TEXT_RANK, ...describe(lineAt(at), at) };
  }
}

/** Finds types, triggers, variables, sounds, files and functions by name, and triggers, strings and the script by their text. */
export class MapSearch {
  readonly #named: Named[];
  readonly #passages: Passage[][];

  constructor(parts: MapParts) {
    this.#named = namedIn(parts);
    this.#passages = passagesIn(parts);
  }

  find(query: string): Found {
    const words = wordsOf(query);
    if (words.length === 0) return { hits: [], hasMore: false };
    const rankOf = matchRank(query);
    const named = this.#named
      .flatMap(({ penalty, about, ...entry }) => {
        const rank = rankOf(entry);
        if (rank !== undefined) return { ...entry, rank: rank + penalty };
        const inName = words.filter((word) => entry.name.toLowerCase().includes(word));
        if (!about || !words.every((word) => inName.includes(word) || about.includes(word))) return [];
        const detail = `${entry.detail}, by its tooltip or abilities`;
        return { ...entry, detail, rank: TEXT_RANK - (inName.length > 0 ? 3 : 2) + penalty };
      })
      .sort((a, b) => a.rank - b.rank);
    const lines = this.#passages.map((passages) => {
      const hits: Hit[] = [];
      for (const each of passages) {
        for (const hit of linesWith(each, words)) if (hits.push(hit) > MAX_LINES) return hits;
      }
      return hits;
    });
    return {
      hits: [...named.slice(0, MAX_NAMED), ...lines.flatMap((hits) => hits.slice(0, MAX_LINES))],
      hasMore: named.length > MAX_NAMED || lines.some((hits) => hits.length > MAX_LINES),
    };
  }
}
