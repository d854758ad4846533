import { describe, expect, test } from 'vitest';
import { MapSearch } from '../../../src/analysis/uses/search.ts';
import { examine } from '../../support/references.ts';
import { hasShared, openReal, realNames } from '../../support/shared.ts';

const LADDER = /^(?:\d|beta-|w3c-|ragingstream)/;
/** Named like ladder maps, but custom games. */
const CUSTOM = /warchasers|blizzardtd|funnybunny/;

describe.skipIf(!hasShared)('the check of real maps', () => {
  test.each(realNames)('%s can be checked and, if it is a ladder map, has no error', (name) => {
    const isLadder = LADDER.test(name) && !CUSTOM.test(name);
    const findings = examine(openReal(name)).findings();
    expect(findings.filter(({ severity }) => isLadder && severity === 'error')).toEqual([]);
  });

  test('DotA’s heroes and items are found by name, and its renamed regions in the script', () => {
    const { references } = examine(openReal('dota-allstars-v6-60.w3x'));
    const search = new MapSearch(references.parts);
    const [pudge, dagger] = ['Pudge', 'Blink Dagger'].map((query) => search.find(query).hits[0]);
    expect([pudge.place.id, dagger.name]).toEqual(['U00F', expect.stringContaining("Kelen's Dagger")]);
    expect(references.usesOf(pudge.place).map(({ kind }) => kind)).toContain('script');
    const { regions } = references.parts.map;
    const used = regions.filter((_, index) => references.usesOf({ kind: 'region', index }).length > 0);
    expect(used.length).toBeGreaterThan(regions.length / 2);
  });
});
