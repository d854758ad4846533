import { hasMagic } from './reader.ts';
import { decodeUtf8Loosely, normaliseTextFile } from './text/decode.ts';

/** The `.w3x` file of a w3x2lni project is a stub of a map with this for a name. */
const MARKER = 'W2L\x01';
export const MARKER_BYTES = 12;

export const isProjectMarker = (head: Uint8Array): boolean => hasMagic(head, 'HM3W') && hasMagic(head, MARKER, 8);

const KINDS: readonly [magic: string, kind: string][] = [
  ['Warcraft III recorded game', 'a Warcraft III replay, saved game or game cache, which holds no map'],
  ['HM3W', 'the start of a map whose archive is missing: it is cut short or damaged. Download it again'],
  ['Rar!', 'a RAR archive. Unpack it first'],
  ['7z\xbc\xaf', 'a 7-Zip archive. Unpack it first'],
  ['\x1f\x8b', 'a gzip archive. Unpack it first'],
  ['MPQ\x1a', 'an MPQ archive whose header is cut short or damaged'],
  ['MPQ\x1b', 'an archive of another game, such as StarCraft II'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF8', 'a GIF picture'],
  ['BLP', 'a BLP texture'],
  ['DDS ', 'a DDS texture'],
  ['MDLX', 'a Warcraft III model'],
  ['%PDF', 'a PDF document'],
  ['MZ', 'a Windows program'],
  ['W3E!', 'a map’s terrain file on its own. Open the whole map or its folder'],
  ['W3do', 'a map’s doodad or unit file on its own. Open the whole map or its folder'],
];

/** Completes "This is …" for a file that is no map, from its first bytes. Undefined if they say nothing. */
export function identify(head: Uint8Array): string | undefined {
  if (head.length === 0) return 'an empty file (0 bytes). The download may have failed';
  if (isProjectMarker(head)) return 'only the marker file of a w3x2lni project. Open the folder that it lies in';
  const known = KINDS.find(([magic]) => hasMagic(head, magic));
  if (known) return known[1];
  if (head.every((byte) => byte === 0))
    return 'a file that begins with nothing but zeros. The download may have failed';
  const bytes = normaliseTextFile(head);
  if (/^\s*<(!doctype html|html|head|body|script|meta|!--)|<html[\s>]/i.test(decodeUtf8Loosely(bytes))) {
    return 'a saved web page (HTML). The download link probably led to a page instead of the file';
  }
  return bytes.every((byte) => byte >= 0x20 || byte === 9 || byte === 10 || byte === 13) ? 'a text file' : undefined;
}
