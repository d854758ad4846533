import { expect, test } from 'vitest';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { HASH_CHECK_A, HASH_CHECK_B, hashName } from '../../src/archive/mpq/cipher.ts';
import { openMpq } from '../../src/archive/mpq/mpq.ts';
import { text, utf8 } from '../support/maps.ts';

const NAMES = ['b c.blp', 'a\\Größe.mdx'];
const LIST = NAMES.join('\r\n');

function archiveWith(list, options = {}) {
  const members = [...NAMES.map((name) => ({ name, data: `in ${name}` })), { name: '(listfile)', data: list }];
  return openMpq(bytesSource(writeMpq(members, { listfile: false, ...options })));
}
const namesIn = (archive) => archive.list().map(({ name }) => name);

test.each([
  ['a byte order mark', utf8(`\ufeff${LIST}`)],
  ['UTF-16', Buffer.from(`\ufeff${LIST}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${LIST}`, 'utf16le').swap16()],
  ['spaces around the names', utf8(NAMES.map((name) => ` ${name}\t \n`).join(''))],
  ['semicolons', utf8(NAMES.join(';'))],
  ['Windows-1252', Buffer.from(LIST, 'latin1')],
])('a listfile with %s names the members', (_, list) => {
  expect(namesIn(archiveWith(new Uint8Array(list)))).toEqual([...NAMES, '(listfile)']);
});

test('a name that was hashed in a code page is listed and read', () => {
  const tamper = ({ hashes }) => {
    const at = hashes.indexOf(hashName(utf8(NAMES[1]), HASH_CHECK_A));
    hashes.set(
      [HASH_CHECK_A, HASH_CHECK_B].map((kind) => hashName(Buffer.from(NAMES[1], 'latin1'), kind)),
      at,
    );
    // With no free slot to end a search, the entry is found wherever its search starts.
    hashes.forEach((word, i) => i % 4 === 3 && word === 0xffffffff && (hashes[i] = 0xfffffffe));
  };
  const archive = archiveWith(new Uint8Array(Buffer.from(LIST, 'latin1')), { tamper });
  expect(namesIn(archive)).toEqual([...NAMES, '(listfile)']);
  expect(text(archive.read(NAMES[1]))).toBe(`in ${NAMES[1]}`);
});
