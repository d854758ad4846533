import { CODE_PAGES, CONSOLE_PAGES } from '../formats/text/code-pages.ts';
import { decodeUtf8, TextPool } from '../formats/text/decode.ts';

/** The fields of a zip's directory entry that bear on its name. */
export interface ZipName {
  name: Uint8Array;
  flags: number;
  extra: Uint8Array;
}

const IS_UTF8 = 0x800;
const UNICODE_PATH = 0x7075;

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

/** The name, if the entry says what it is in Unicode. */
function declaredName({ name, flags, extra }: ZipName): string | undefined {
  const view = new DataView(extra.buffer, extra.byteOffset, extra.length);
  for (let at = 0, end; at + 9 < extra.length; at = end) {
    end = at + 4 + view.getUint16(at + 2, true);
    // The checksum shows whether a tool that does not know the field has renamed the entry.
    if (view.getUint16(at, true) === UNICODE_PATH && end > at + 9 && view.getInt32(at + 5, true) === crc32(name)) {
      return decodeUtf8(extra.subarray(at + 9, end));
    }
  }
  return flags & IS_UTF8 ? decodeUtf8(name) : undefined;
}

/** Names that declare no encoding are UTF-8 where they are valid, and otherwise share one code page. */
export function decodeZipNames(entries: readonly ZipName[]): string[] {
  const declared = entries.map(declaredName);
  const undeclared = (): Uint8Array[] => entries.filter((_, i) => declared[i] === undefined).map(({ name }) => name);
  const { decode } = new TextPool(undeclared, [...CONSOLE_PAGES, ...CODE_PAGES]);
  return entries.map(({ name }, i) => declared[i] ?? decode(name));
}
