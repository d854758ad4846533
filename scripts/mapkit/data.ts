import type { Picture } from '../../src/formats/image/picture.ts';
import type { ObjectChanges } from '../../src/formats/object-data.ts';
import { Writer } from './writer.ts';

export function writeStrings(strings: Record<number, string>): string {
  const entries = Object.entries(strings).map(([number, text]) => `STRING ${number}\n{\n${text}\n}\n\n`);
  return `\ufeff${entries.join('').replaceAll('\n', '\r\n')}`;
}

export function writeObjectData(objects: ObjectChanges[], version = 2, hasLevels = false): Uint8Array {
  const out = new Writer().i32(version);
  for (const custom of [false, true]) {
    const table = objects.filter((object) => (object.id !== object.baseId) === custom);
    out.list(table, ({ id, baseId, changes }) => {
      out.id(baseId, custom ? id : '');
      if (version >= 3) out.i32(1, 0);
      out.list(changes, ({ field, level, column, value }) => {
        out.id(field).i32(typeof value === 'string' ? 3 : Number.isInteger(value) ? 0 : 1);
        if (hasLevels) out.i32(level, column);
        if (typeof value === 'string') out.string(value);
        else if (Number.isInteger(value)) out.i32(value);
        else out.f32(value);
        out.id(id);
      });
    });
  }
  return out.done();
}

/** 32 bits a pixel, top row first. */
export function writeTga({ width, height, pixels }: Picture): Uint8Array {
  const out = new Writer().u8(0, 0, 2).chars('', 9).u16(width, height).u8(32, 0x28);
  return out.raw(pixels.map((_, i) => pixels[i % 2 === 0 ? i ^ 2 : i])).done();
}

export function writeCampaignInfo(name: string, chapters: { title: string; path: string }[], version = 1): Uint8Array {
  const out = new Writer().i32(version, 7, 6059).string(name, 'Hard', 'Campaign author', 'Campaign description');
  out.i32(3, -1).string('', '').i32(0).string('').i32(0).f32(0, 0, 0).i32(0, 1);
  if (version >= 2) out.i32(0);
  out.list(chapters, ({ title, path }, i) => out.i32(1).string(`Chapter ${i + 1}`, title, path));
  return out.list(chapters, ({ path }) => out.string('', path)).done();
}
