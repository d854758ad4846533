import { describe, expect, test } from 'vitest';
import { campsOf } from '../../src/analysis/camps.ts';
import { PlacedDrops } from '../../src/analysis/drops.ts';
import { Loot } from '../../src/analysis/loot.ts';
import { rulesOf } from '../../src/analysis/map-rules.ts';
import { analyse } from '../../src/analysis/melee.ts';
import { ON_FOOT } from '../../src/analysis/travel.ts';
import { Members } from '../../src/map/members.ts';
import { readMap } from '../../src/map/read-map.ts';
import { openDatabase } from '../../src/objects/open-database.ts';
import { hasShared, openReal, realNames } from '../support/shared.ts';

function versionOf(name) {
  const archives = openReal(name);
  return { map: readMap(archives, {}), members: new Members(archives.map, 'war3map', {}) };
}

describe.skipIf(!hasShared)('questions about real maps', () => {
  test.each(realNames)('no walk in %s beats the straight line', (name) => {
    const { map, members } = versionOf(name);
    const routes = map.terrain ? analyse(map, map.terrain, [members.archive], ON_FOOT).analysis.routes : [];
    expect(routes.filter(({ walk, straight }) => walk !== null && walk < straight - 1)).toEqual([]);
  });

  test.each([
    ['2-echoisles.w3x', /^Even.* roughly mirrored/],
    ['1v1-bouldervale-v1-6-5492.w3x', /^Even.* a half turn/],
    ['4v4-chimneyisles-v1-3-5111.w3x', /^Even.* team 1 is starts 1, 2, 3 and 4/],
    ['2-glacialthaw.w3x', /^Start 1 gains.* 7 s sooner.* no symmetry/],
    ['dota-allstars-v6-60.w3x', /^This is not a melee map/],
  ])('the verdict on %s', (name, expected) => {
    const archives = openReal(name);
    const map = readMap(archives, {});
    const { verdict } = analyse(map, map.terrain, [], ON_FOOT, rulesOf(archives, map)).analysis;
    expect(`${verdict.summary} ${verdict.layout}`).toMatch(expected);
  });

  test.each(['2-echoisles.w3x', '8-goldrush.w3x', '1v1-scrimmage-5607.w3x', '4-warchasers.w3m', 'kingdom.w3x'])(
    'the script of %s gives the drops that its files store',
    (name) => {
      const archives = openReal(name);
      const map = readMap(archives, {});
      // As a protector leaves it: every object refers to a table that is gone.
      const gone = 9999;
      const emptied = {
        ...map,
        units: map.units.map((unit) => ({ ...unit, drops: [], itemTable: gone })),
        doodads: { ...map.doodads, drops: {}, itemTable: map.doodads.itemTable.map(() => gone) },
      };
      const allOf = (drops) => [
        ...map.units.map((_, index) => drops.ofUnit(index)),
        ...Array.from(map.doodads.type, (_, index) => drops.ofDoodad(index)),
      ];
      const stored = allOf(new PlacedDrops(map, undefined));
      expect(stored.flat().length).toBeGreaterThan(1);
      expect(allOf(new PlacedDrops(emptied, rulesOf(archives, map).script))).toEqual(stored);
    },
  );

  test('the random drops of Echo Isles have their items, but for a class that its patch lacks', () => {
    const archives = openReal('2-echoisles.w3x');
    const map = readMap(archives, {});
    const loot = new Loot(map, openDatabase(archives, map), {});
    const drops = campsOf(map).flatMap((camp) => loot.ofCamp(camp).drops.flat());
    expect([drops.length, ...drops.filter(({ items }) => items.length < 4).map(({ id }) => id)]).toEqual([
      24,
      'YjI1',
      'YjI1',
    ]);
  });

  test('Echo Isles has the distances of a ladder map', () => {
    const { map } = versionOf('2-echoisles.w3x');
    const { report } = analyse(map, map.terrain, [], ON_FOOT).analysis;
    const isWithin = (label, low, high) =>
      report.find((row) => row.label === label).cells.map(({ value }) => value > low && value < high);
    expect([...isWithin('Main mine', 750, 800), ...isWithin('Nearest expansion', 3900, 6500)]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });
});
