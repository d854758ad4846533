import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readDoodads } from '../../src/formats/doo.ts';
import { readUnits } from '../../src/formats/units.ts';
import { readMapPicture } from '../../src/map/minimap.ts';
import { readMap } from '../../src/map/read-map.ts';
import { summarise } from '../../src/map/summary.ts';
import { findReal, hasShared, modernNames, openReal, realNames, realPath, SHARED } from '../support/shared.ts';

describe.skipIf(!hasShared)('real maps', () => {
  const expected = hasShared ? JSON.parse(readFileSync(realPath('expected.json'), 'utf8')) : {};

  test.each(Object.keys(expected))('%s has its expected summary and digests, and its minimap decodes', (name) => {
    const archives = openReal(name);
    expect({ ok: true, ...summarise(readMap(archives)) }).toMatchObject(expected[name].summary);
    const digest = (member) => [member, createHash('sha1').update(archives.map.read(member)).digest('hex')];
    expect(Object.fromEntries(Object.keys(expected[name].sha1 ?? {}).map(digest))).toEqual(expected[name].sha1 ?? {});
    const warnings = [];
    readMapPicture(archives.map, 'war3mapMap', warnings);
    expect(warnings).toEqual([]);
  });

  test.each(modernNames)('every map in %s opens with its info and terrain, and its minimap decodes', (name) => {
    const opened = findReal(name).map((found) => found.open());
    expect(opened.length).toBeGreaterThan(0);
    for (const archives of opened) {
      const { info, terrain } = readMap(archives);
      const warnings = [];
      readMapPicture(archives.map, 'war3mapMap', warnings);
      expect([Boolean(info), terrain?.width > 0, warnings]).toEqual([true, true, []]);
    }
  });

  test.each([
    ['democampaign.w3n', 3],
    ['steal-paper.w3n', 1],
  ])('%s is a campaign of %i', (name, count) => {
    const maps = findReal(name).map((found) => readMap(found.open()));
    expect(maps.map((map) => map.terrain.width > 0 && map.campaign.name.length > 0)).toEqual(Array(count).fill(true));
  });

  test('a map without terrain and one with a misplaced header open with a warning', () => {
    expect(readMap(openReal('sectorshifttest.w3x'))).toMatchObject({
      terrain: null,
      info: { version: 25 },
      warnings: [{ member: 'war3map.w3e' }, { member: 'war3map.doo' }, { member: '(archive)' }],
    });
    expect(readMap(openReal('zwergischererbfolgekrieg.w3m')).warnings[0].message).toContain('offset 517');
  });

  test('the two files of editor 3.0.1', () => {
    const sample = (name) => new Uint8Array(readFileSync(join(SHARED, 'samples', name)));
    const doodads = readDoodads(sample('we301-war3map.doo'));
    expect([doodads.ids, [...doodads.position], [...doodads.creationNumber]]).toEqual([
      ['LTbx', 'LTg4'],
      [-160, -160, 0, 416, 32, 0],
      [0, 1],
    ]);
    expect(readUnits(sample('we301-war3mapUnits.doo'))).toMatchObject([
      { id: 'sloc' },
      { id: 'hgry' },
      { id: 'Hpal', life: 50, mana: 22, heroLevel: 10 },
    ]);
  });

  test('with the units file withheld, the script gives back at least 98% of fixed units and invents none', () => {
    const fixed = (map) => map.units.filter(({ id }) => !/DNR|sloc/.test(id));
    let [total, recovered, invented, maps] = [0, 0, 0, 0];
    for (const name of realNames) {
      const archives = openReal(name);
      const map = readMap(archives);
      if (
        map.sources.units !== 'file' ||
        !['war3map.j', 'war3map.lua', 'scripts\\war3map.j'].some((member) => archives.map.has(member))
      )
        continue;
      const { map: archive } = archives;
      const read = (member, locale) => (member === 'war3mapUnits.doo' ? undefined : archive.read(member, locale));
      const withheld = {
        warnings: [],
        read,
        has: (member) => archive.has(member),
        list: () => archive.list(),
        locales: (member) => archive.locales(member),
      };
      const left = fixed(readMap({ ...archives, map: withheld }));
      for (const unit of fixed(map)) {
        const hasOwner = map.types.units[unit.id].kind === 'unit';
        const at = left.findIndex(
          (other) =>
            other.id === unit.id &&
            (!hasOwner || other.owner === unit.owner) &&
            Math.hypot(other.x - unit.x, other.y - unit.y) < 1,
        );
        recovered += left.splice(at, Number(at >= 0)).length;
        total++;
      }
      // This project's script puts four circles 64 east of where its units file has them.
      const isStale = ({ id }) => name === 'modern/lni-ufs' && id === 'ncp2';
      invented += left.length - Math.min(4, left.filter(isStale).length);
      maps++;
    }
    console.log(`Script: ${recovered} of ${total} units in ${maps} maps, ${invented} invented`);
    expect(recovered / total).toBeGreaterThanOrEqual(0.98);
    expect(invented).toBe(0);
  });
});
