import { problemOf, ReadError, unlessDamaged } from '../errors.ts';
import { playerColourName } from '../catalog/players.ts';
import { stockName } from '../catalog/objects.ts';
import { readObjectExport } from '../formats/object-data.ts';
import { isPacked, readPacked, type Packed } from '../formats/non-map/packed.ts';
import { readReplay } from '../formats/non-map/w3g.ts';
import { findGameCaches, readGameCaches, type CacheEntry } from '../formats/non-map/w3v.ts';
import { readAi } from '../formats/non-map/wai.ts';
import type { ObjectData } from '../map/types.ts';
import { aiSheets } from './ai-sheets.ts';
import type { Sheet } from './sheet.ts';

/** A file that belongs with maps but is not one. */
export interface NonMapFile {
  /** Completes "This is …". */
  kind: string;
  sheets: Sheet[];
  objectData?: ObjectData;
}

export const MAX_NON_MAP_BYTES = 128 << 20;
const REPLAY_HEAD_BYTES = 1 << 16;
const RACES: Record<number, string> = { 1: 'Human', 2: 'Orc', 4: 'Night elf', 8: 'Undead', 32: 'Random' };

/** Undefined if the bytes are none of these. Throws if they are damaged but named or headed as one. */
export function readNonMapFile(name: string, bytes: Uint8Array): NonMapFile | undefined {
  const readers: [extension: string, what: string, read: () => NonMapFile][] = [
    ['w3o', 'object export', () => ({ kind: 'an object export', sheets: [], objectData: readObjectExport(bytes) })],
    ['wai', 'AI file', () => ({ kind: 'an AI file', sheets: aiSheets(readAi(bytes)) })],
  ];
  const certain = isPacked(bytes)
    ? (['', 'replay, saved game or game cache', () => readPackedFile(name, bytes)] as const)
    : readers.find(([extension]) => name.toLowerCase().endsWith(`.${extension}`));
  if (!certain) return bytes.length < 32 ? undefined : readers.map(([, , read]) => unlessDamaged(read)).find(Boolean);
  try {
    return certain[2]();
  } catch (cause) {
    throw new ReadError(`This is a damaged ${certain[1]}: ${problemOf(cause)}`, { cause });
  }
}

const about = ({ version, build, isExpansion }: Packed, ...more: string[][]): Sheet => ({
  title: 'About',
  columns: ['What', 'Value'],
  rows: [...more, ['Version', `${version}, build ${build}, ${isExpansion ? 'The Frozen Throne' : 'Reign of Chaos'}`]],
});

function readPackedFile(name: string, bytes: Uint8Array): NonMapFile {
  const head = readPacked(bytes, REPLAY_HEAD_BYTES);
  const replay = /\.(?:w3g|nwg)$/i.test(name) ? readReplay(head.data) : unlessDamaged(() => readReplay(head.data));
  if (replay) {
    const seconds = Math.round(head.lengthMs / 1000);
    const length = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
    const rows = replay.players.map(({ name: player, team, colour, race }) => {
      const isObserver = team === 24 || (team === 12 && head.version < '1.29');
      return isObserver
        ? [player, 'Observer', '', '']
        : [player, String(team + 1), playerColourName(colour), RACES[race] ?? ''];
    });
    const facts = [
      ['Needs the map', replay.mapPath],
      ['Game', replay.gameName.trim()],
      ['Host', replay.host],
      ['Length', length],
    ];
    return {
      kind: 'a replay',
      sheets: [about(head, ...facts), { title: 'Players', columns: ['Name', 'Team', 'Colour', 'Race'], rows }],
    };
  }
  const { data } = readPacked(bytes);
  const caches = /\.w3v$/i.test(name)
    ? readGameCaches(data)
    : /\.w3z$/i.test(name)
      ? undefined
      : unlessDamaged(() => readGameCaches(data));
  return {
    kind: caches ? 'a game cache' : 'a saved game',
    sheets: [about(head), cacheSheet(caches ?? findGameCaches(data) ?? [])],
  };
}

function cacheSheet(entries: CacheEntry[]): Sheet {
  const name = (id: string): string => stockName(id) ?? id;
  const words = (value: CacheEntry['value']): string =>
    typeof value === 'object'
      ? [
          `${name(value.id)}, level ${value.level}`,
          ...value.items.map(name),
          ...value.skills.map((skill) => `${name(skill.id)} ${skill.level}`),
        ].join('; ')
      : String(value);
  const rows = entries.map(({ cache, category, label, type, value }) => [cache, category, label, type, words(value)]);
  return { title: 'Game caches', columns: ['Cache', 'Category', 'Label', 'Type', 'Value'], rows };
}
