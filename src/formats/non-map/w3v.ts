import { unlessDamaged } from '../../errors.ts';
import { hasMagic, Reader } from '../reader.ts';
import { numberToId } from '../script/lexer.ts';

export interface CachedUnit {
  id: string;
  level: number;
  experience: number;
  items: string[];
  skills: { id: string; level: number }[];
}

export interface CacheEntry {
  cache: string;
  category: string;
  label: string;
  type: 'integer' | 'real' | 'boolean' | 'unit' | 'string';
  value: number | boolean | string | CachedUnit;
}

const TOKEN = 'Campaigns.w3v';

function readUnit(reader: Reader): CachedUnit {
  const id = (): string => numberToId(reader.u32()).replaceAll('\0', '');
  const type = id();
  const items = reader
    .list('items', 12, () => ({ id: id(), charges: reader.i32(), flags: reader.i32() }))
    .flatMap((item) => item.id || []);
  const [experience, level] = [reader.i32(), reader.i32()];
  reader.skip(40);
  const skills = reader.list('skills', 8, () => ({ id: id(), level: reader.i32() })).filter((skill) => skill.id);
  reader.skip(30);
  return { id: type, level, experience, items, skills };
}

/** The unpacked data of Campaigns.w3v. */
export function readGameCaches(data: Uint8Array): CacheEntry[] {
  const reader = new Reader(data);
  const values: [CacheEntry['type'], () => CacheEntry['value']][] = [
    ['integer', () => reader.i32()],
    ['real', () => reader.f32()],
    ['boolean', () => reader.i32() !== 0],
    ['unit', () => readUnit(reader)],
    ['string', () => reader.string()],
  ];
  reader.skip(4);
  const caches = reader.list('caches', 9, () => {
    const cache = reader.string();
    reader.skip(4);
    return reader.list('categories', 41, () => {
      const category = reader.string();
      reader.skip(20);
      return values.map(([type, read]) =>
        reader.list('values', 2, () => ({ cache, category, label: reader.string(), type, value: read() })),
      );
    });
  });
  return caches.flat(3);
}

/** The caches inside a saved game's unpacked data; undefined if it has none that can be read. */
export function findGameCaches(data: Uint8Array): CacheEntry[] | undefined {
  const first = TOKEN.charCodeAt(0);
  for (let at = data.indexOf(first); at >= 0; at = data.indexOf(first, at + 1)) {
    if (data[at + 9] !== 0x2e || !hasMagic(data, TOKEN, at)) continue;
    // The description leaves open whether the name ends in a zero.
    for (const gap of data[at + TOKEN.length] === 0 ? [1, 0] : [0]) {
      const caches = unlessDamaged(() => readGameCaches(data.subarray(at + TOKEN.length + gap)));
      if (caches) return caches;
    }
  }
  return undefined;
}
