import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadQuietly } from '../../src/cli/load.ts';
import { listImports } from '../../src/contents/files.ts';
import { fieldName } from '../../src/contents/field-names.ts';
import { readSettings } from '../../src/contents/settings.ts';
import { Members } from '../../src/map/members.ts';
import { text } from '../support/maps.ts';
import { SHARED } from '../support/shared.ts';

const MODERN = join(SHARED, 'modern');

describe.skipIf(!existsSync(MODERN)).each([
  ['lni-ufs', '|cFF404040UFS Arena v1.4fix3|r', 'LoadingScreenTL.blp', []],
  // This copy comes without its models.
  [
    'lni-moehero/.w3x',
    '我的英雄不可能那么萌',
    'Splats\\LightningData.slk',
    [{ message: expect.stringContaining('lacks 25 imported models') }],
  ],
])('%s', (path, name, member, warnings) => {
  const open = () => loadQuietly(join(MODERN, path), {});

  test('has the info that its script sets up', () => {
    const { map, archives, found } = open();
    const script = text(archives.map.read('war3map.j')).replaceAll(' ', '');
    expect([found.length, map.info.name, map.warnings]).toMatchObject([1, name, warnings]);
    expect(script).toContain(`SetPlayers(${map.info.players.length})`);
    const [red, green, blue] = map.info.waterTint;
    expect(script).toContain(`SetWaterBaseColor(${red},${green},${blue},255)`);
    map.info.players.forEach(({ x, y }, index) => {
      expect(script).toContain(`DefineStartLocation(${index},${x.toFixed(1)},${y.toFixed(1)})`);
    });
    map.info.forces.forEach(({ players }, team) => {
      for (const slot of players) expect(script).toContain(`SetPlayerTeam(Player(${slot}),${team})`);
    });
  });

  test('knows every field, and the type of everything placed', () => {
    const { map } = open();
    const changes = Object.values(map.objectData).flatMap((objects) => objects.flatMap((object) => object.changes));
    expect(changes.length).toBeGreaterThan(5000);
    expect(changes.filter(({ field }) => fieldName(field) === field)).toEqual([]);
    const types = [...Object.values(map.types.units), ...Object.values(map.types.doodads)];
    expect(types.filter((type) => !type.baseId).map((type) => type.id)).toEqual([]);
  });

  test('has its members, imports and constants', () => {
    const members = new Members(open().archives.map, 'war3map', {});
    expect(members.archive.has(member)).toBe(true);
    expect(listImports(members).length).toBeGreaterThan(100);
    expect(readSettings(members).sheets[0].rows.map((row) => row[2])).toContain('Misc.AgiDefenseBase');
  });
});
