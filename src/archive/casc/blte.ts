import { unzlibSync } from 'fflate';
import { decoding, ReadError } from '../../errors.ts';
import { checkSize, MAX_MEMBER_BYTES } from '../archive.ts';
import { MAX_DEFLATE_RATIO } from '../mpq/decompress.ts';
import { bigEndian, startsWith } from './bytes.ts';

const MODES: Record<string, string> = { E: 'encrypted', '4': 'packed with LZ4', F: 'nested' };

function decodeChunk(chunk: Uint8Array, size?: number): Uint8Array {
  const mode = String.fromCharCode(chunk[0]);
  if (mode === 'N') return chunk.subarray(1);
  if (mode !== 'Z')
    throw new ReadError(`a chunk of it is ${MODES[mode] ?? 'of an unknown kind'}, which is not supported`);
  if (size !== undefined && size > chunk.length * MAX_DEFLATE_RATIO)
    throw new ReadError('a chunk claims more than it holds');
  const options = size === undefined ? {} : { out: new Uint8Array(size) };
  return decoding('its stored data is damaged', () => unzlibSync(chunk.subarray(1), options));
}

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  checkSize('it', size, MAX_MEMBER_BYTES);
  const out = new Uint8Array(size);
  parts.reduce((at, part) => (out.set(part, at), at + part.length), 0);
  return out;
}

/** Unpacks the container that CASC keeps every file in. */
export function decodeBlte(bytes: Uint8Array): Uint8Array {
  if (!startsWith(bytes, 'BLTE')) throw new ReadError('its stored data is damaged');
  let at = bigEndian(bytes, 4, 4);
  if (at === 0) return decodeChunk(bytes.subarray(8));
  const parts: Uint8Array[] = [];
  let total = 0;
  for (let entry = 12, end = 12 + 24 * bigEndian(bytes, 9, 3); entry < end; entry += 24) {
    const stored = bigEndian(bytes, entry, 4);
    if (at + stored > bytes.length) throw new ReadError('its stored data is cut short');
    const size = bigEndian(bytes, entry + 4, 4);
    checkSize('it', (total += size), MAX_MEMBER_BYTES);
    const part = decodeChunk(bytes.subarray(at, (at += stored)), size);
    if (part.length !== size) throw new ReadError('its stored data is damaged');
    parts.push(part);
  }
  return joinBytes(parts);
}
