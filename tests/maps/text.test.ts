import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Stack } from '../../src/archive/stack.ts';
import { ArtFiles } from '../../src/assets/art-files.ts';
import { filesAt } from '../../src/cli/input.ts';
import { listFiles, listImports } from '../../src/contents/files.ts';
import { readSettings } from '../../src/contents/settings.ts';
import { namedObjects } from '../../src/export/parts.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { Members } from '../../src/map/members.ts';
import { readMap } from '../../src/map/read-map.ts';
import { openDatabase } from '../../src/objects/open-database.ts';
import { SHARED } from '../support/shared.ts';

const hasModern = existsSync(join(SHARED, 'modern'));
const find = (path) => findMaps(filesAt(join(SHARED, path)));
function opened(found) {
  const archives = found.open();
  return { archives, map: readMap(archives), members: new Members(archives.map, 'war3map', {}) };
}
const open = (path) => opened(find(path)[0]);
const fault = (name) => open(`modern/faults/${name}.w3x`);
const objectsOf = ({ archives, map }) =>
  Object.values(namedObjects(map.objectData, openDatabase(archives, map))).flat();

describe.skipIf(!hasModern)('reported faults in text', () => {
  test('damaged strings files', () => {
    expect(fault('mark-encoded-twice').map.info.name).toBe('Andorhal');
    expect(fault('strings-on-one-line').map.info).toMatchObject({ name: 'Sheep Arena', author: 'Someone' });
  });

  test('GBK in object data', () => {
    const gbk = fault('gbk-in-object-data');
    expect([
      gbk.map.encoding,
      ...objectsOf(gbk)
        .map(({ name }) => name)
        .slice(0, 3),
    ]).toEqual(['gbk', '惠惠', '英雄', '战士']);
  });

  test('GBK in a zip’s names', () => {
    expect(
      find('modern/faults/gbk-names.zip')
        .map(({ label }) => label)
        .toSorted(),
    ).toEqual(['守卫城堡.w3x', '英雄之战.w3x']);
  });

  test('GBK in an import’s name', () => {
    const { map, members } = fault('gbk-import-name');
    const name = '英雄剑士.mdx';
    expect(listImports(members)).toEqual([{ path: name, member: name }]);
    expect(listFiles(members).map((file) => file.name)).toContain(name);
    const files = new ArtFiles(new Stack([{ store: members.archive, origin: 'map' }]));
    expect(files.model([map.types.units.h000.model], ({ geosets }) => geosets.length)).toBeGreaterThan(0);
  });

  test.each(['modern/faults/same-key-in-three-sections.w3x', 'modern/enfo.w3x'])('the constants of %s', (path) => {
    const labels = readSettings(open(path).members).sheets[0].rows.map(([label]) => label);
    expect(new Set(labels).size).toBe(labels.length);
    expect(labels).toContain('Techtree - Dependency Equivalents - Altar');
  });

  test('objects that exist only in HD', () => {
    expect(fault('hd-only-objects').map.types.units.h000.name).toBe('HD guard');
  });

  test.each(['zombie-apocalypse', 'wow-dungeons'])('the models that %s lacks', (name) => {
    const lacks = open(`modern/${name}.w3x`).map.warnings.filter(({ member }) => member === '(archive)');
    expect(lacks).toMatchObject([{ message: expect.stringMatching(/^It lacks \d{3} imported models .* more$/) }]);
  });

  test('items among the units of Reign of Chaos', () => {
    const { phea } = open('maps/4-warchasers.w3m').map.types.units;
    expect(phea).toMatchObject({ kind: 'item', name: 'Potion of Healing' });
  });

  test('names that an optimiser moved into tables', () => {
    const objects = objectsOf(open('maps/dota-allstars-v6-60.w3x'));
    expect(objects.filter(({ id, name }) => id === name).length).toBeLessThan(objects.length / 20);
  });
});

/** Maps that refer to strings which they do not hold. */
const LACK_STRINGS = ['element-td-3-0.w3x', 'folder-test-map', 'folder-wc3maptranslator'];
/** Maps that place custom types without the object data that defines them. */
const LACK_TYPES = ['folder-moehero', 'sectorshifttest.w3x', 'gbk-import-name.w3x'];

const paths = (hasModern ? ['maps', 'modern', 'modern/faults', 'modern/ydwe'] : []).flatMap((folder) =>
  readdirSync(join(SHARED, folder))
    .filter((name) => /\.w3[mxn]$|^folder-/.test(name))
    .map((name) => [name, `${folder}/${name}`]),
);

test.skipIf(!hasModern).each(paths)('%s shows no raw key, lost character or silent gap', (name, path) => {
  for (const { map, members } of find(path).map(opened)) {
    const { info, regions, cameras, sounds, strings, objectData, types, campaign, warnings } = map;
    // A setting's key may itself be a WESTRING_ name, so only the values count.
    const settings = readSettings(members).sheets.flatMap(({ rows }) => rows.map(([, value]) => value));
    const text = JSON.stringify([info, regions, cameras, sounds, strings, objectData, types, campaign, settings]);
    const warns = (words) => warnings.some(({ message }) => message.includes(words));
    expect(text.match(/TRIGSTR_\w*|WESTRING_\w*|\ufffd/g)).toBeNull();
    expect([text.includes('(missing'), warns('.wts lacks')]).toEqual(Array(2).fill(LACK_STRINGS.includes(name)));
    expect(warns('It places the type')).toBe(LACK_TYPES.includes(name));
  }
});
