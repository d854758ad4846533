import { ReadError } from '../errors.ts';
import { Reader } from './reader.ts';

export interface Attributes {
  crc32?: string;
  /** An ISO date. */
  modified?: string;
  md5?: string;
}

const WINDOWS_EPOCH_MS = 11_644_473_600_000;

/** `(attributes)`: a column for each kind of value, with one entry for each block of the archive. */
export function readAttributes(bytes: Uint8Array): Attributes[] {
  const reader = new Reader(bytes);
  if (reader.u32() !== 100) throw new ReadError('its version is unknown');
  const flags = reader.u32();
  const entryBytes = (flags & 1 ? 4 : 0) + (flags & 2 ? 8 : 0) + (flags & 4 ? 16 : 0);
  const entries: Attributes[] = Array.from(
    { length: entryBytes && Math.min(1 << 20, reader.remaining / entryBytes) },
    () => ({}),
  );
  for (const entry of flags & 1 ? entries : []) {
    const crc = reader.u32();
    if (crc !== 0) entry.crc32 = crc.toString(16).padStart(8, '0');
  }
  for (const entry of flags & 2 ? entries : []) {
    const time = (reader.u32() + reader.u32() * 2 ** 32) / 10_000 - WINDOWS_EPOCH_MS;
    if (time > 0 && time < 1e13) entry.modified = new Date(time).toISOString();
  }
  for (const entry of flags & 4 ? entries : []) {
    const digest = reader.view(16);
    if (digest.some(Boolean)) entry.md5 = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  }
  return entries;
}
