import libraryExplode from 'mdx-m3-viewer/dist/cjs/parsers/mpq/explode.js';
import { zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { implode } from '../../scripts/mapkit/implode.ts';
import { withMethod, writeMpq } from '../../scripts/mapkit/mpq.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import * as flag from '../../src/archive/mpq/block.ts';
import { CIPHER_TABLE, hashName } from '../../src/archive/mpq/cipher.ts';
import { explode } from '../../src/archive/mpq/explode.ts';
import { openMpq } from '../../src/archive/mpq/mpq.ts';
import { hash } from '../../src/math/random.ts';
import { text, utf8 } from '../support/maps.ts';

/** "far sight " forty times, packed by bzip2. */
const BZIP2 = Buffer.from('QlpoOTFBWSZTWbx2riAAAE+RgEAAIeAcACAAUIMmIClUNHlNEwTgngmCfCaJgnBNE/F3JFOFCQvHauIA', 'base64');
const NAME = 'dir\\file.bin';
// Two sectors that pack, one that does not, and an odd tail.
const DATA = Uint8Array.from({ length: 12_803 }, (_, i) => (i < 8192 ? (i * i) % 7 : hash(i) * 256));
const { COMPRESSED, ENCRYPTED, ADJUSTED_KEY, IMPLODED, SINGLE_UNIT, SECTOR_CHECKSUMS } = flag;

const open = (bytes) => openMpq(bytesSource(bytes));
const archiveOf = (member, options) => writeMpq([{ name: NAME, data: DATA, ...member }], options);
const joined = (...parts) => parts.reduce((out, part) => out.raw(part), new Writer()).done();

test('the cipher has the published values', () => {
  expect([CIPHER_TABLE[0], CIPHER_TABLE[1279]]).toEqual([0x55c636e2, 0x7303286c]);
  expect([0, 1, 2, 3].map((kind) => hashName(utf8('war3map.w3i'), kind))).toEqual([
    0x987145ce, 0x33e887b7, 0xd135014a, 0x8e00f5ca,
  ]);
});

describe('a member reads back', () => {
  test.each([
    ['plain', { flags: 0 }],
    ['compressed', {}],
    ['imploded', { flags: IMPLODED }],
    ['PKWARE by method byte', { data: DATA.subarray(0, 8192), pack: (sector) => withMethod(8, implode(sector)) }],
    ['zlib inside PKWARE', { pack: (sector) => withMethod(10, implode(zlibSync(sector))) }],
    ['encrypted without a sector table', { flags: ENCRYPTED }],
    ['with an adjusted key', { flags: COMPRESSED | ENCRYPTED | ADJUSTED_KEY }],
    ['as a single unit', { flags: COMPRESSED | ENCRYPTED | SINGLE_UNIT }],
    ['with sector checksums', { flags: COMPRESSED | SECTOR_CHECKSUMS }],
    ['with its table after its data', { flags: COMPRESSED | ENCRYPTED, tableAfterData: true }],
    ['without an Adler-32', { pack: (sector) => withMethod(2, zlibSync(sector).subarray(0, -4)) }],
    ['packed longer than it is', { data: utf8('ab'), pack: (sector) => withMethod(2, zlibSync(sector)) }],
    ['by bzip2', { data: utf8('far sight '.repeat(40)), pack: () => withMethod(0x10, BZIP2) }],
    ['empty', { data: new Uint8Array(0) }],
  ])('%s', (_, member) => {
    expect(open(archiveOf(member)).read('DIR/File.BIN')).toEqual(member.data ?? DATA);
  });
});

describe('protector tricks', () => {
  const header = (word, value) => ({ tamper: (parts) => (parts.header[word] = value) });
  const decoy = (magic, ...words) =>
    new Writer()
      .chars(magic, 4)
      .i32(...words)
      .chars('', 508 - 4 * words.length)
      .done();
  const usedSlots = (hashes) =>
    Array.from({ length: hashes.length / 4 }, (_, i) => i * 4).filter((at) => hashes[at + 3] < 99);

  test.each([
    ['an HM3W header and a signature', joined(archiveOf({}, { title: 'Map' }), new Writer().chars('NGIS', 260).done())],
    ['a nonsense header size', archiveOf({}, header(1, 0x504f7856))],
    ['a wrong archive size', archiveOf({}, header(2, 7))],
    ['a wrong format version and a high byte in the sector shift', archiveOf({}, header(3, 0xab030002))],
    ['a user-data block', joined(decoy('MPQ\x1b', 99, 4096), archiveOf())],
    ['a decoy header that is too small', joined(decoy('MPQ\x1a', 16), archiveOf())],
    ['a decoy header that points outside', joined(decoy('MPQ\x1a', 32, 0, 0, 1e8, 1e8, 4, 4), archiveOf())],
    [
      'a second header later',
      joined(archiveOf({}, { headerLast: true }), new Uint8Array(480), archiveOf({ data: 'decoy' })),
    ],
    ['negative positions', archiveOf({ flags: COMPRESSED | ENCRYPTED | ADJUSTED_KEY }, { headerLast: true })],
    ['a block table that runs past the end', archiveOf({}, header(7, 0x0fffffff))],
    [
      'top bits in the counts',
      archiveOf({}, { tamper: (parts) => [6, 7].forEach((word) => (parts.header[word] |= 0xf0000000)) }),
    ],
    [
      'top bits in block indices',
      archiveOf({}, { tamper: ({ hashes }) => usedSlots(hashes).forEach((at) => (hashes[at + 3] |= 0x80000000)) }),
    ],
    ['a hash table with no free slot', archiveOf({}, { hashCount: 2 })],
    ['16 MiB sectors', archiveOf({}, { sectorShift: 15 })],
    ['a wrong stored size', archiveOf({}, { tamper: ({ blocks }) => (blocks[1] = 3) })],
    ['unknown flags', archiveOf({}, { tamper: ({ blocks }) => (blocks[3] |= 0x2800040) })],
    ['a false single-unit flag', archiveOf({}, { tamper: ({ blocks }) => (blocks[3] |= SINGLE_UNIT) })],
    ['forward slashes', archiveOf({ name: 'dir/file.bin', flags: ENCRYPTED })],
    ['only the Korean locale', archiveOf({ locale: 0x412 })],
  ])('%s', (_, bytes) => {
    const archive = open(bytes);
    expect(archive.read(NAME)).toEqual(DATA);
    expect(archive.read('absent')).toBeUndefined();
    expect(archive.warnings).toEqual([]);
  });

  test('of several entries, the wanted locale wins, else the last neutral one with a possible block', () => {
    const members = ['first', 'german', 'last', 'impossible'].map((data) => ({
      name: NAME,
      data,
      locale: data === 'german' ? 0x407 : 0,
    }));
    const archive = open(writeMpq(members, { tamper: ({ blocks }) => (blocks[12] = 0x70000000) }));
    expect([0, 0x407, 0x412].map((locale) => text(archive.read(NAME, locale)))).toEqual(['last', 'german', 'last']);
  });

  test('a name with both kinds of slash is found as it is written', () => {
    const name = 'one/two\\file.bin';
    expect(open(archiveOf({ name })).read(name)).toEqual(DATA);
  });

  test('short and empty sectors are padded with zeros', () => {
    let count = 0;
    const pack = (sector) => (count++ === 0 ? withMethod(2, zlibSync(sector.subarray(0, 5))) : new Uint8Array(0));
    const bytes = open(archiveOf({ data: new Uint8Array(5000).fill(9), pack })).read(NAME);
    expect([bytes.length, bytes[4], bytes[5], bytes[4999]]).toEqual([5000, 9, 0, 0]);
  });

  test.each([
    [0xf0000000, /over the limit of 512 MB/],
    [400 << 20, /claims 419430400 bytes/],
  ])('a member that claims %i bytes is refused', (size, message) => {
    const bytes = archiveOf({}, { sectorShift: 22, tamper: ({ blocks }) => (blocks[2] = size) });
    expect(() => open(bytes).read(NAME)).toThrow(message);
  });
});

test.each([
  ['a sector table', COMPRESSED | ENCRYPTED | ADJUSTED_KEY, DATA],
  ['a known first word', ENCRYPTED, new Writer().id('BLP1').i32(1).raw(DATA).done()],
])('a member with no known name is decrypted through %s', (_, flags, data) => {
  const archive = open(archiveOf({ flags, data }, { listfile: false }));
  const [member] = archive.list();
  expect(member.named).toBe(false);
  expect(archive.read(member.name)).toEqual(data);
  expect(archive.list([NAME]).map(({ name }) => name)).toEqual([NAME]);
});

test.each([false, true])('explode agrees with mdx-m3-viewer (coded literals: %s)', (coded) => {
  const packed = implode(DATA, coded);
  const out = new Uint8Array(DATA.length);
  explode(packed, out);
  expect(out).toEqual(DATA);
  expect((libraryExplode.default ?? libraryExplode)(packed)).toEqual(DATA);
});
