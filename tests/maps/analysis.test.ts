import { describe, expect, test } from 'vitest';
import { diffMaps } from '../../src/analysis/diff/diff.ts';
import { analyse } from '../../src/analysis/melee.ts';
import { ON_FOOT } from '../../src/analysis/travel.ts';
import { Members } from '../../src/map/members.ts';
import { readMap } from '../../src/map/read-map.ts';
import { hasShared, openReal, realNames } from '../support/shared.ts';

function versionOf(name) {
  const archives = openReal(name);
  return { map: readMap(archives, {}), members: new Members(archives.map, 'war3map', {}) };
}

describe.skipIf(!hasShared)('questions about real maps', () => {
  test.each(realNames)('%s equals itself, and no walk in it beats the straight line', (name) => {
    const { map, members } = versionOf(name);
    expect(diffMaps({ map, members }, versionOf(name)).identical).toBe(true);
    const routes = map.terrain ? analyse(map, map.terrain, [members.archive], ON_FOOT).analysis.routes : [];
    expect(routes.filter(({ walk, straight }) => walk !== null && walk < straight - 1)).toEqual([]);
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
