import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { writeCasc } from '../../scripts/mapkit/casc.ts';
import { md5, writeBlte, writeIndexFile, writeTvfs } from '../../scripts/mapkit/casc-formats.ts';
import { decodeBlte } from '../../src/archive/casc/blte.ts';
import { lookup3, readIndexFile } from '../../src/archive/casc/index-file.ts';
import { readTvfs } from '../../src/archive/casc/tvfs.ts';
import { openInstallation } from '../../src/archive/game/installation.ts';
import { findInstallation, isUsefulGameFile } from '../../src/archive/game/recognise.ts';
import { Stack } from '../../src/archive/stack.ts';
import { INSTALLS, mpqOf, picked, prefixed } from '../support/installs.ts';
import { text, utf8 } from '../support/maps.ts';

/** Bytes that do not compress. */
const noise = (seed, length) =>
  new Uint8Array(createHash('shake128', { outputLength: length }).update(`${seed}`).digest());
const keyOf = (seed) => md5(utf8(`${seed}`)).slice(0, 18);

/** Through the same filter as a folder chosen in the page. */
const open = (files) => openInstallation(files.filter(({ path }) => isUsefulGameFile(path)));

function stackOf(files, tileset = 'L') {
  const { layers, aliases } = open(Array.isArray(files) ? files : picked(files));
  return new Stack(layers(tileset), aliases);
}
const textsOf = (stack, ...paths) => paths.map((path) => stack.read(path) && text(stack.read(path)));

describe.each([
  ['archives', 'mpq'],
  ['a classic export', 'folder'],
  ['a Reforged export', 'modules'],
  ['Reforged storage', 'casc'],
  ['the storage of patch 1.30', 'casc'],
])('%s', (form, kind) => {
  const models = Object.fromEntries(
    Array.from({ length: 60 }, (_, i) => [`Units/Orc/M${i}/M${i}.mdx`, noise(i, 5000)]),
  );
  const files = INSTALLS[form]({ ...models, 'Art/Cliff0.blp': 'common' }, { 'Art/Cliff0.blp': 'Lordaeron' });

  test('is recognised, and gives every file by a path in any case', () => {
    expect(open(picked(files)).kind).toBe(kind);
    const stack = stackOf(files);
    for (const [path, bytes] of Object.entries(models))
      expect(md5(stack.read(path.toUpperCase().replaceAll('/', '\\')))).toBe(md5(bytes));
    expect(stack.read('Units\\Orc\\M60\\M60.mdx')).toBeUndefined();
  });

  test('puts the files of the map’s tileset first', () => {
    expect(textsOf(stackOf(files, 'L'), 'Art\\Cliff0.blp')).toEqual(['Lordaeron']);
    expect(textsOf(stackOf(files, 'N'), 'Art\\Cliff0.blp')).toEqual(['common']);
  });

  test('is read by slices', () => {
    let total = 0;
    const count = (bytes) => ((total += bytes.length), bytes);
    const bulk = Object.fromEntries(Array.from({ length: 2 }, (_, i) => [`Units/B${i}.mdx`, noise(i, 300_000)]));
    const counted = picked(INSTALLS[form]({ ...bulk, 'Units/Small.mdx': 'small' })).map(({ path, source }) => ({
      path,
      source: { size: source.size, read: (offset, length) => count(source.read(offset, length)) },
    }));
    expect(textsOf(stackOf(counted), 'Units\\Small.mdx')).toEqual(['small']);
    expect(total).toBeLessThan(290_000);
  });
});

describe('the order of layers', () => {
  /** Layer n holds the files 0 to n, so file n comes from layer n only if the order is right. */
  const ladder = (name, rung) => Object.fromEntries(Array.from({ length: rung + 1 }, (_, i) => [`${i}.txt`, name]));
  const winners = (files, names) => textsOf(stackOf(files), ...names.map((_, i) => `${i}.txt`));

  test('among archives runs from the patch to the retired art', () => {
    const names = ['War3Patch', 'War3xLocal', 'War3x', 'War3Local', 'war3', 'Deprecated'];
    const files = Object.fromEntries(names.map((name, i) => [`${name}.mpq`, mpqOf(ladder(name, i))]).toReversed());
    expect(winners(files, names)).toEqual(names);
  });

  test('in patch 1.30 begins with the language', () => {
    const names = ['deDE-War3Local.mpq:', 'War3.mpq:', 'Deprecated.mpq:'];
    const files = Object.assign({}, ...names.map((name, i) => prefixed(name, ladder(name, i))));
    files['War3.mpq:Units/UnitData.slk'] = utf8('E');
    expect(winners(writeCasc(files, { isListing: true }), names)).toEqual(names);
  });

  test('in Reforged takes the language that is downloaded, and never HD art', () => {
    const names = ['_tilesets/l.w3mod:', '_locales/dede.w3mod:', '', '_deprecated.w3mod:'];
    const english = prefixed('war3.w3mod:_locales/enus.w3mod:', { 'ui/worldeditstrings.txt': 'Tree', '1.txt': 'en' });
    const files = Object.assign(
      { ...english, 'war3.w3mod:_locales/dede.w3mod:ui/worldeditstrings.txt': utf8('Baum') },
      ...[...names, '_hd.w3mod:'].map((name, i) => prefixed(`war3.w3mod:${name}`, ladder(name, i))),
    );
    expect(winners(writeCasc(files, { absent: Object.keys(english) }), names)).toEqual(names);
  });

  test('outranks the extension, and an alias is the last resort', () => {
    const aliases = [
      { src: 'Art/Old.blp', dest: 'Art/New.blp' },
      { src: 'Art/Both.blp', dest: 'Art/New.blp' },
      { src: 'Art/Loop.blp', dest: 'Art/Loop.blp' },
    ];
    const common = { 'art/both.dds': '', 'art/new.dds': '', 'filealiases.json': `\ufeff${JSON.stringify(aliases)}` };
    const stack = stackOf(INSTALLS['a Reforged export'](common, { 'art/both.tga': '' }));
    const found = ['Art\\Both.blp', 'Art/Old.blp', 'Art\\Loop'].map((path) => stack.find(path, ['dds', 'blp', 'tga']));
    expect(found.map((entry) => entry?.path.toLowerCase())).toEqual(['art\\both.tga', 'art\\new.dds', undefined]);
  });

  test.each([
    ['absent', undefined, undefined],
    ['not JSON', '[{', undefined],
    [
      'commented',
      '// Renamed\r\n[\r\n  // art\r\n  { "src": "Art/Old.blp", "dest": "Art/New.blp" }\r\n]',
      'art\\new.dds',
    ],
    [
      'commented at a line’s end',
      '[{ "src": "Art/Old.blp", "note": "a//b", "dest": "Art/New.blp" } // "c"\n]',
      'art\\new.dds',
    ],
  ])('holds when the list of aliases is %s', (_, aliases, old) => {
    for (const kind of ['a Reforged export', 'Reforged storage']) {
      const stack = stackOf(INSTALLS[kind]({ 'art/new.dds': '', ...(aliases && { 'filealiases.json': aliases }) }));
      const found = ['Art\\New', 'Art\\Old'].map((path) => stack.find(path, ['dds'])?.path.toLowerCase());
      expect(found).toEqual(['art\\new.dds', old]);
    }
  });
});

describe('a folder that cannot be used', () => {
  test.each([
    ['holds other things', { 'notes.txt': '', 'Data/a.blp': '' }, /no Warcraft III installation/],
    ['is a map with imports', { 'war3map.w3e': '', 'Units/Hero.mdx': '' }, /no Warcraft III installation/],
    ['has a damaged archive', { 'War3.mpq': 'not an archive' }, /war3\.mpq is damaged/],
    ['has a cut archive', { 'War3x.mpq': mpqOf({ a: 'b' }).subarray(0, 33) }, /war3x\.mpq is damaged/],
    ['has no build', { 'Data/data/0000000001.idx': writeIndexFile(0, []) }, /no usable build/],
  ])('says that it %s', (_, files, message) => expect(() => open(picked(files))).toThrow(message));

  test('is not one that merely has maps in it', () => {
    expect(findInstallation(['W3/War3.mpq', 'W3/Maps/a/war3map.w3e'])).toEqual({ kind: 'mpq', root: 'w3\\' });
  });
});

describe('damage costs only what it touches', () => {
  test('in a tileset’s archive', () => {
    const cut = mpqOf({ 'a.txt': 'tileset' }).subarray(0, 33);
    expect(textsOf(stackOf({ 'War3.mpq': mpqOf({ 'L.mpq': cut, 'a.txt': 'common' }) }), 'a.txt')).toEqual(['common']);
  });

  test('in a nested directory', () => {
    const files = INSTALLS['Reforged storage']({ 'a.txt': 'common' }, { 'a.txt': 'tileset' });
    const directory = Buffer.from(writeBlte(writeTvfs({ 'a.txt': [md5(writeBlte(utf8('tileset')))] })));
    const data = Object.values(files).find((bytes) => Buffer.from(bytes).includes(directory));
    data[Buffer.from(data).indexOf(directory)] = 0;
    expect(textsOf(stackOf(files), 'a.txt')).toEqual(['common']);
  });
});

describe('CASC storage', () => {
  const files = prefixed('war3.w3mod:', { 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c' });

  test('lacks what was never downloaded and what its journal deletes', () => {
    const install = writeCasc(files, { absent: ['war3.w3mod:a.txt'], deleted: ['war3.w3mod:b.txt'] });
    expect(textsOf(stackOf(install), 'a.txt', 'b.txt', 'c.txt')).toEqual([undefined, undefined, 'c']);
  });

  test('opens when the listing leaves out .build.info', () => {
    const { '.build.info': _, ...install } = writeCasc(files);
    expect(textsOf(stackOf(install), 'a.txt')).toEqual(['a']);
  });

  test('takes the build that .build.info names over an older one that is still stored', () => {
    const install = writeCasc({ ...files, ...prefixed('old:war3.w3mod:', { 'a.txt': 'old' }) });
    const config = Object.values(install)
      .map(text)
      .findLast((content) => content.includes('vfs-root'));
    const older = config.replace(/vfs-root.*/, `vfs-root = ${/vfs-3 = (.*)/.exec(config)[1]}`);
    const { '.build.info': info, ...rest } = { 'Data/config/00/00/0000': older, ...install };
    expect(textsOf(stackOf(rest), 'a.txt')).toEqual(['old']);
    expect(textsOf(stackOf({ ...rest, '.build.info': info }), 'a.txt')).toEqual(['a']);
  });

  test('hashes as the published lookup3 does', () => {
    expect([lookup3(utf8('')), lookup3(utf8('Four score and seven years ago'))]).toEqual([0xdeadbeef, 0x17770551]);
  });

  test('applies a journal of several pages over the sorted entries, up to a record with a false guard', () => {
    const entry = (seed, offset) => ({ key: keyOf(seed), file: 1023, offset, size: 40 });
    const journal = Array.from({ length: 30 }, (_, i) => entry(i, 2 ** 30 - 1 - i));
    const bytes = writeIndexFile(0, [entry(0, 5), entry(29, 6)], journal);
    bytes[bytes.length - 24]++;
    const locations = new Map();
    readIndexFile(bytes, locations);
    expect([0, 28, 29].map((seed) => locations.get(keyOf(seed)))).toEqual(
      [2 ** 30 - 1, 2 ** 30 - 29, 6].map((offset) => ({ file: 1023, offset, size: 40 })),
    );
  });

  test.each([3, 100, 6000])('lists a directory of %i files, whose offsets differ in width', (count) => {
    const names = ['units/orc', 'units/orc/grunt.mdx', ...Array.from({ length: count }, (_, i) => `u/${i % 7}/${i}`)];
    const entries = names.map((name, i) => [name, i === 1 ? [keyOf('x'), keyOf('y')] : [keyOf(i)]]);
    const directory = writeTvfs({ ...Object.fromEntries(entries), deleted: [] });
    expect(Object.fromEntries(readTvfs(directory))).toEqual(Object.fromEntries(entries));
  });

  test('refuses a branch that outruns its parent, whose bytes would be walked again and again', () => {
    const directory = writeTvfs({ aa: [keyOf(1)], ab: [keyOf(2)] });
    directory[38 + 4] -= 7;
    expect(() => readTvfs(directory)).toThrow(/damaged/);
  });

  test('joins chunks, and refuses one that is encrypted, cut or of another size than stated', () => {
    const plain = noise(1, 250);
    const stored = writeBlte(plain, 100);
    expect(decodeBlte(stored)).toEqual(plain);
    expect(() => decodeBlte(stored.with(12 + 3 * 24, 'E'.charCodeAt(0)))).toThrow(/encrypted/);
    expect(() => decodeBlte(stored.subarray(0, -1))).toThrow(/cut short/);
    expect(() => decodeBlte(stored.with(19, 101))).toThrow(/damaged/);
  });
});

test('a w3x2lni project that imports files under the game’s paths is no installation', () => {
  const model = 'Project/resource/units/demon/Hero.mdx';
  expect(findInstallation([model, 'Project/map/war3map.w3e'])).toBeUndefined();
  expect(findInstallation([model, 'Other/map/war3map.w3e'])?.kind).toBe('folder');
});
