import { problemOf, ReadError } from '../errors.ts';
import { decodePicture } from '../formats/image/decode.ts';
import type { Picture } from '../formats/image/picture.ts';
import { readModel } from '../formats/model/read-model.ts';
import type { Model } from '../formats/model/types.ts';
import { type ReadContext } from '../formats/reader.ts';
import type { Language } from '../formats/script/lexer.ts';
import { readSlk } from '../formats/slk.ts';
import { readLines } from '../formats/text/lines.ts';
import type { Members } from '../map/members.ts';
import { detectType, kindByName } from './file-kinds.ts';

export type Preview<ShownModel = Model> =
  | { view: 'picture'; picture: Picture }
  | { view: 'model'; model: ShownModel }
  | { view: 'media'; mime: string; bytes: Uint8Array }
  | { view: 'table'; columns: string[]; rows: string[][] }
  | { view: 'text'; text: string; language?: Language }
  | { view: 'hex'; bytes: Uint8Array; problem?: string };

export const MAX_HEX_BYTES = 8 << 20;
const MAX_TEXT_BYTES = 64 << 20;
const MAX_TABLE_CELLS = 5_000_000;

export const hexPreview = (bytes: Uint8Array, problem?: string): Preview<never> => ({
  view: 'hex',
  bytes: bytes.slice(0, MAX_HEX_BYTES),
  problem,
});

/** The best view of a member. What cannot be decoded falls back to its bytes, with the reason. */
export function previewOf(members: Members, name: string, asBytes = false): Preview {
  let bytes: Uint8Array = new Uint8Array(0);
  try {
    bytes = members.archive.read(name) ?? bytes;
    return (!asBytes && decode(members, name, bytes)) || hexPreview(bytes);
  } catch (error) {
    return hexPreview(bytes, `This file cannot be shown: ${problemOf(error)}`);
  }
}

function decode({ archive, text }: Members, name: string, bytes: Uint8Array): Preview | undefined {
  const context: ReadContext = { text: text.decode, warn: () => undefined };
  const { kind, mime } = detectType(bytes);
  if (mime) return { view: 'media', mime, bytes: bytes.slice() };
  if (kind === 'model') return { view: 'model', model: readModel(bytes) };
  if (kind === 'picture' || (kind === 'data' && /\.tga$/i.test(name))) {
    return {
      view: 'picture',
      picture: decodePicture(bytes, {
        firstMipmapFile: /\.blp$/i.test(name) ? archive.read(name.replace(/blp$/i, 'b00')) : undefined,
      }),
    };
  }
  if (bytes.length > MAX_TEXT_BYTES) return undefined;
  if (kind === 'table') {
    const table = [...readSlk(bytes, context).values()];
    const columns = [...new Set(table.flatMap((row) => [...row.keys()]))];
    if (columns.length * table.length > MAX_TABLE_CELLS)
      throw new ReadError(`it has more than ${MAX_TABLE_CELLS} cells`);
    return { view: 'table', columns, rows: table.map((row) => columns.map((column) => row.get(column) ?? '')) };
  }
  const isScript = kind === 'script' || kindByName(name) === 'script';
  if (kind !== 'text' && !isScript) return undefined;
  return {
    view: 'text',
    text: readLines(bytes, context).join('\n'),
    ...(isScript && { language: /\.lua$/i.test(name) ? 'lua' : 'jass' }),
  };
}
