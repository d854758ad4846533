import { Inflate } from 'fflate';
import { ReadError } from '../../errors.ts';
import { hasMagic, Reader } from '../reader.ts';

export interface Packed {
  isExpansion: boolean;
  /** Such as 1.26. */
  version: string;
  build: number;
  isMultiplayer: boolean;
  lengthMs: number;
  data: Uint8Array;
}

const MAGIC = 'Warcraft III recorded game\x1a\0';
const FIRST_WITH_WIDE_BLOCKS = 10_032;
export const MAX_PACKED_BYTES = 256 << 20;
const MAX_BLOCK_BYTES = 1 << 20;
const SLICE_BYTES = 1024;

export const isPacked = (bytes: Uint8Array): boolean => hasMagic(bytes, MAGIC);

/** The blocks are zlib streams without an end marker, so they are inflated as a stream. */
function inflateBlock(stored: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    out.set(chunk.subarray(0, size - filled), filled);
    filled = Math.min(size, filled + chunk.length);
  });
  try {
    for (let at = 2; at < stored.length && filled !== size; at += SLICE_BYTES)
      stream.push(stored.subarray(at, at + SLICE_BYTES));
  } catch (cause) {
    throw new ReadError('a block of it is damaged', { cause });
  }
  return out.subarray(0, filled);
}

/** The container of replays, saved games and game caches. Unpacking stops once `wanted` bytes are out. */
export function readPacked(bytes: Uint8Array, wanted = MAX_PACKED_BYTES): Packed {
  const reader = new Reader(bytes);
  reader.magic(MAGIC);
  const [headerSize, , headerVersion, size, blocks] = Array.from({ length: 5 }, () => reader.u32());
  const product = headerVersion === 0 ? String(reader.u16()) : reader.id();
  const number = headerVersion === 0 ? reader.u16() : reader.u32();
  const [build, flags, lengthMs] = [reader.u16(), reader.u16(), reader.u32()];
  reader.skip(headerSize - reader.offset);

  const parts: Uint8Array[] = [];
  let total = 0;
  const blockSize = (): number => (number >= FIRST_WITH_WIDE_BLOCKS ? reader.u32() : reader.u16());
  for (let left = blocks; left > 0 && total < wanted; left--) {
    const [stored, plain] = [blockSize(), blockSize(), reader.skip(4)];
    if (plain > MAX_BLOCK_BYTES) throw new ReadError(`a block of it claims ${plain} bytes`);
    parts.push(inflateBlock(reader.view(stored), plain));
    total += plain;
  }
  const data = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (data.set(part, at), at + part.length), 0);
  const minor = number % 10_000;
  const version = minor >= 100 ? `2.${minor - 100}` : `1.${String(minor).padStart(2, '0')}`;
  return {
    isExpansion: product === 'PX3W',
    version,
    build,
    isMultiplayer: flags >= 0x8000,
    lengthMs,
    data: data.subarray(0, size),
  };
}
