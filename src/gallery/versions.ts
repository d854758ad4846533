import { baseName } from '../archive/archive.ts';
import type { Card } from './card.ts';

/** What a card's name says about the map that it is a version of. */
export interface Lineage {
  /** Shared by the versions of one map. Empty where nothing can be told. */
  family: string;
  /** Such as `6.59d`; empty if neither the map's name nor the file's has one. */
  version: string;
}

const STAGE = 'alpha|beta|rc|final|fix(?:ed)?|hotfix|test|build|rev|patch';
/** `v2`, `Ver1.2c` or `6.59d`. A bare number is none, because it tells chapters and sequels apart. */
const NUMBER = new RegExp(
  String.raw`(?:(?<![a-z])v(?:er(?:sion)?)?[. ]?|(?<=[a-z]{3})v(?=\d+\.\d)|(?=\d+\.\d))` +
    String.raw`(\d+(?:\.\d+)*(?:(?:${STAGE}|[a-z])\d*)?)(?![a-z\d]|\.\d)`,
);
const NUMBERS = new RegExp(NUMBER, 'g');
const NUMBERED_STAGE = new RegExp(
  `(?<![a-z])(?:${STAGE})\\d+[a-z]?\\b|\\b(?:beta|alpha|rc|build|rev|fix) \\d+\\b`,
  'g',
);
/** After a version these words belong to it. Elsewhere they may be the name, as in "Final Fantasy" or "Test 2". */
const AFTER_VERSION = new RegExp(`\\0(?:[^\\p{L}\\p{N}]*(?:${STAGE}|wip|prot(?:ected)?|opt)\\b ?\\d*)+`, 'gu');
const LAST_STAGE = /[ ([]+(?:alpha|beta|wip|fixed|protected)[)\]]?$/;
/** Numbers that tell maps apart, though they look like versions: "Chapter 1.2" and "3 v 3". */
const NOT_VERSIONS =
  /\b(?:chapter|mission|level|part|act|episode|stage|lesson) ?\d+\.\d+|(?<![\d.])\d+ ?v ?\d+(?![\d.])/g;
const PLAYER_COUNT = /^[([]\d{1,2}[)\]]/;

/** What the editor calls a new map and its author, in its commonest languages. */
const DEFAULT_NAME =
  /warcraft ?(?:iii|3)\b.*\b(?:map|karte)$|(?:carte|mapa|mappa|карта).*warcraft ?(?:iii|3)$|另外?一[张張].*魔[兽獸]|워크래프트 ?(?:iii|3) ?[맵지]|^trigstr_/;
const NO_AUTHOR =
  /^(?:|unknown|unbekannt|inconnu|desconocido|sconosciuto|nieznany|неизвест\p{L}*|未知|不明|알수없음)$/u;

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();
const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '');

const versionIn = (text: string): string => NUMBER.exec(text)?.[1] ?? '';

/** Versions share a name, but for its version, and their first author. A wrong group is worse than a missed one. */
export function lineageOf({ facts, path }: Card): Lineage {
  if (!facts) return { family: '', version: '' };
  const name = folded(facts.name)
    .replaceAll('_', ' ')
    .replace(NOT_VERSIONS, (text) => text.replace(/[.v]/g, 'x'));
  const file = folded(baseName(path))
    .replace(/\.\w+$/, '')
    .replace(/(?<=v\d+(?:[-_]\d+)*)[-_](?=\d)/g, '.');
  const version = versionIn(name) || versionIn(file.replaceAll('_', ' '));
  const bare = name.replace(PLAYER_COUNT, '').replace(NUMBERS, '\0').replace(AFTER_VERSION, '');
  const stem = lettersOf(bare.replace(NUMBERED_STAGE, '').replace(LAST_STAGE, ''));
  if (stem === '' || DEFAULT_NAME.test(name)) return { family: '', version };

  const author = lettersOf(folded(facts.author).split(/[,&/+;#(@]| and /)[0]);
  // With no author to go by, the name must be numbered and the terrain of one size.
  if (NO_AUTHOR.test(author)) return { family: version && `${stem} ${facts.width}×${facts.height}`, version };
  return { family: `${stem} ${author} ${facts.kind === 'campaign'}`, version };
}
