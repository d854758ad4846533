import { hasMagic } from '../formats/reader.ts';
import { normaliseTextFile } from '../formats/text/decode.ts';

export type FileKind = 'picture' | 'model' | 'sound' | 'script' | 'table' | 'text' | 'archive' | 'data';

export interface FileType {
  kind: FileKind;
  extension: string;
  /** For what the browser shows or plays by itself. */
  mime?: string;
}

const BY_MAGIC: [magic: string, kind: FileKind, extension: string, mime?: string][] = [
  ['BLP', 'picture', 'blp'],
  ['DDS ', 'picture', 'dds'],
  ['\x89PNG', 'picture', 'png', 'image/png'],
  ['\xff\xd8\xff\xe0', 'picture', 'jpg', 'image/jpeg'],
  ['MDLX', 'model', 'mdx'],
  ['RIFF', 'sound', 'wav', 'audio/wav'],
  ['ID3', 'sound', 'mp3', 'audio/mpeg'],
  ['OggS', 'sound', 'ogg', 'audio/ogg'],
  ['fLaC', 'sound', 'flac', 'audio/flac'],
  ['ID;P', 'table', 'slk'],
  ['HM3W', 'archive', 'w3x'],
  ['MPQ\x1a', 'archive', 'mpq'],
];

const KINDS_BY_ENDING: [pattern: RegExp, kind: FileKind][] = [
  [/\.(blp|tga|dds|png|jpg|b\d\d)$/i, 'picture'],
  [/\.md[lx]$/i, 'model'],
  [/\.(wav|mp3|ogg|flac)$/i, 'sound'],
  [/\.(j|lua|ai)$/i, 'script'],
  [/\.slk$/i, 'table'],
  [/\.(txt|wts|fdf|toc|json|ini|md)$|^\(listfile\)$/i, 'text'],
  [/\.(w3x|w3m|mpq)$/i, 'archive'],
];

/** A first guess that costs no reading. */
export const kindByName = (name: string): FileKind =>
  KINDS_BY_ENDING.find(([pattern]) => pattern.test(name))?.[1] ?? 'data';

export function detectType(bytes: Uint8Array): FileType {
  const [, kind, extension, mime] = BY_MAGIC.find(([magic]) => hasMagic(bytes, magic)) ?? [];
  if (kind && extension) return { kind, extension, mime };
  const head = normaliseTextFile(bytes.subarray(0, 4096));
  if (bytes.length > 0 && head.every((byte) => byte >= 0x20 || [9, 10, 13].includes(byte))) {
    const text = String.fromCharCode(...head);
    if (text.includes('FormatVersion')) return { kind: 'model', extension: 'mdl' };
    if (/\b(?:endfunction|endglobals)\b|^globals\b/.test(text)) return { kind: 'script', extension: 'j' };
    return { kind: 'text', extension: 'txt' };
  }
  // An MP3 without a tag starts with the sync bits of a layer III frame.
  if (bytes[0] === 0xff && (bytes[1] & 0xe6) === 0xe2) return { kind: 'sound', extension: 'mp3', mime: 'audio/mpeg' };
  const isTga =
    bytes[1] === 0 && [2, 10].includes(bytes[2]) && [24, 32].includes(bytes[16]) && bytes[12] + bytes[13] > 0;
  return isTga ? { kind: 'picture', extension: 'tga' } : { kind: 'data', extension: 'bin' };
}
