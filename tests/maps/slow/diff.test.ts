import { describe, expect, test } from 'vitest';
import { diffMaps } from '../../../src/analysis/diff/diff.ts';
import { logAsText } from '../../../src/analysis/diff/log/write.ts';
import { Members } from '../../../src/map/members.ts';
import { readMap } from '../../../src/map/read-map.ts';
import { hasShared, openReal, realNames } from '../../support/shared.ts';

function versionOf(name) {
  const archives = openReal(name);
  return { map: readMap(archives, {}), members: new Members(archives.map, 'war3map', {}) };
}

describe.skipIf(!hasShared)('versions of real maps', () => {
  test.each(realNames)('%s equals itself', (name) => {
    expect(diffMaps(versionOf(name), versionOf(name)).identical).toBe(true);
  });

  test('DotA 6.60 reads like patch notes, and its regions, which have only numbers, are paired by place', () => {
    const [before, after] = ['59d', '60'].map((version) => versionOf(`dota-allstars-v6-${version}.w3x`));
    const { regions, units, doodads, log, script } = diffMaps(before, after);
    const notes = logAsText(log, {}).join('\n');
    expect(log.slice(0, 5).map(({ title }) => title)).toEqual([
      'Map',
      'Gameplay constants',
      'Heroes',
      'Items',
      'Units',
    ]);
    expect(notes).toMatch(/^ {2}\+ Tauren Chieftain/m);
    expect(notes).toMatch(/Abaddon[^]{0,400}~ Death Coil: cooldown 7 → 6/);
    expect(notes).toContain('cooldown 20 → 18/16/14/12');
    expect(notes).not.toMatch(/\.(?:blp|mdl|slk)\b|\|c[\da-f]{8}/i);
    // Of some 2,900, nearly all of which have another name.
    expect(script.length).toBeLessThan(700);
    const shifts = regions.flatMap(({ differences }) =>
      differences.map((text) => /(\S+) → (\S+)/.exec(text)).map(([, from, to]) => Math.abs(to - from)),
    );
    expect(Math.max(...shifts)).toBeLessThan(500);
    // It grew around its place, where a new small one also lies.
    expect(regions.find(({ name }) => name === 'Region 193').differences[0]).toBe('left: -7328 → -7584');
    const count = (kind) => regions.filter(({ change }) => change === kind).length;
    expect(count('added') - count('removed')).toBe(after.map.regions.length - before.map.regions.length);
    expect([units, doodads]).toMatchObject([
      { added: 27, removed: 24, changed: 11 },
      { added: 153, removed: 107, changed: 54 },
    ]);
  });

  test('Direct Strike saved by two editors has no change that a player would see', () => {
    const versions = ['a', 'b'].map((letter) => versionOf(`modern/direct-strike-${letter}.w3x`));
    const { objectData, log } = diffMaps(...versions);
    expect([objectData, log.filter(({ isMinor }) => !isMinor)]).toEqual([[], []]);
  });
});
