import { ReadError } from '../../../errors.ts';
import { checkPictureSize, type Size } from '../picture.ts';
import { damaged, endOfScan, huffmanTable, type HuffmanTable } from './huffman.ts';

/** Each scan visits every block, however few its bytes. libjpeg writes 18 for four channels. */
const MAX_SCANS = 64;

export interface Channel {
  id: number;
  /** How many of its blocks lie across and down a minimum coded unit. */
  across: number;
  down: number;
  quantiser: number;
}

export interface Frame extends Size {
  isProgressive: boolean;
  channels: Channel[];
}

export interface Scan {
  /** `channel` is an index of the frame's. A progressive scan needs only one of the tables, or neither. */
  parts: { channel: number; dc: HuffmanTable; ac: HuffmanTable }[];
  /** The band of coefficients, in zigzag order. */
  first: number;
  last: number;
  isRefinement: boolean;
  lowBit: number;
  restartInterval: number;
  data: Uint8Array;
}

export interface Jpeg extends Frame {
  /** In zigzag order. */
  quantisers: (number[] | undefined)[];
  scans: Scan[];
}

const u16 = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];

function readFrame(body: Uint8Array, isProgressive: boolean, fileLength: number): Frame {
  const [height, width, count] = [u16(body, 1), u16(body, 3), body[5]];
  if (body[0] !== 8 || body.length < 6 + count * 3) throw damaged();
  if (count !== 3 && count !== 4) throw new ReadError(`its JPEG data has ${count ?? 0} channels`);
  // A block of 64 pixels takes at least one bit.
  checkPictureSize(width, height, fileLength * 256);
  const channels: Channel[] = [];
  for (let at = 6; channels.length < count; at += 3) {
    const [across, down] = [body[at + 1] >> 4, body[at + 1] & 15];
    if (across < 1 || across > 4 || down < 1 || down > 4) throw damaged();
    channels.push({ id: body[at], across, down, quantiser: body[at + 2] });
  }
  return { width, height, isProgressive, channels };
}

function readQuantisers(body: Uint8Array, quantisers: Jpeg['quantisers']): void {
  for (let at = 0; at < body.length;) {
    const kind = body[at++];
    const steps: number[] = [];
    for (; steps.length < 64; at += kind > 15 ? 2 : 1) steps.push(kind > 15 ? u16(body, at) : body[at]);
    if (at > body.length) throw damaged();
    quantisers[kind & 15] = steps;
  }
}

/** DC tables have the slots from 0, and AC tables those from 16. */
function readHuffmanTables(body: Uint8Array, tables: (HuffmanTable | undefined)[]): void {
  for (let at = 0; at < body.length;) {
    const counts = body.subarray(at + 1, at + 17);
    const end = counts.reduce((sum, count) => sum + count, at + 17);
    if (end > body.length) throw damaged();
    tables[body[at] & 31] = huffmanTable(counts, body.subarray(at + 17, end));
    at = end;
  }
}

type ScanHeader = Omit<Scan, 'restartInterval' | 'data'>;

function readScanHeader(body: Uint8Array, frame: Frame, tables: (HuffmanTable | undefined)[]): ScanHeader {
  const count = body[0];
  const end = 1 + count * 2;
  if (!count || count > frame.channels.length || body.length < end + 3) throw damaged();
  const parts: Scan['parts'] = [];
  // A table that was never defined has no codes, and so fails only if it is used.
  const tableIn = (slot: number): HuffmanTable => (tables[slot] ??= huffmanTable(new Uint8Array(16), body));
  for (let at = 1; at < end; at += 2) {
    // Some writers give all channels one id.
    const isFree = (index: number): boolean => parts.every((part) => part.channel !== index);
    const channel = frame.channels.findIndex(({ id }, index) => id === body[at] && isFree(index));
    if (channel < 0) throw damaged();
    parts.push({ channel, dc: tableIn(body[at + 1] >> 4), ac: tableIn(16 + (body[at + 1] & 15)) });
  }
  if (!frame.isProgressive) return { parts, first: 0, last: 63, isRefinement: false, lowBit: 0 };
  const [first, last, bits] = [body[end], body[end + 1], body[end + 2]];
  if (last > 63 || first > last || (first > 0 && count > 1)) throw damaged();
  return { parts, first, last, isRefinement: bits > 15, lowBit: bits & 15 };
}

/** Finds the tables and scans of a baseline or progressive JPEG, and decodes nothing. */
export function readJpeg(bytes: Uint8Array): Jpeg {
  const quantisers: Jpeg['quantisers'] = [];
  const tables: (HuffmanTable | undefined)[] = [];
  const scans: Scan[] = [];
  let frame: Frame | undefined;
  let restartInterval = 0;
  for (let at = 0; at + 3 < bytes.length;) {
    const marker = bytes[at] === 0xff ? bytes[at + 1] : 0;
    if (marker === 0xd9 && scans.length > 0) break;
    // Padding, and the markers that have no body.
    if (marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd9)) {
      at++;
      continue;
    }
    const body = bytes.subarray(at + 4, (at += 2 + u16(bytes, at + 2)));
    if (marker === 0xdb) readQuantisers(body, quantisers);
    else if (marker === 0xc4) readHuffmanTables(body, tables);
    else if (marker === 0xdd) restartInterval = u16(body, 0);
    else if (marker <= 0xc2) {
      if (frame) throw damaged();
      frame = readFrame(body, marker === 0xc2, bytes.length);
    } else if (marker <= 0xcf) throw new ReadError('its JPEG data is neither baseline nor progressive');
    else if (marker === 0xda) {
      if (!frame) break;
      if (scans.length === MAX_SCANS) throw new ReadError(`its JPEG data has over ${MAX_SCANS} scans`);
      const data = bytes.subarray(at, (at = endOfScan(bytes, at)));
      scans.push({ ...readScanHeader(body, frame, tables), restartInterval, data });
    }
  }
  if (!frame) throw new ReadError('its JPEG data has no frame header');
  if (scans.length === 0) throw damaged();
  return { ...frame, quantisers, scans };
}
