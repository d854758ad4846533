import { describe, expect, test } from 'vitest';
import { createPlayer } from '../../scripts/mapkit/info.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { analyse } from '../../src/analysis/melee.ts';
import { ON_FOOT } from '../../src/analysis/travel.ts';
import { toCsv } from '../../src/export/csv.ts';
import { createUnit } from '../../src/formats/units.ts';
import { openMap } from '../../src/index.ts';
import { farsight, scratch } from '../support/cli.ts';
import { buildMap } from '../support/maps.ts';

const write = scratch();
const OWNERS = { nogr: 12, nogl: 12 };

/** A start with its mine, a guarded expansion and a shop, as [id, x, y]. */
const BASE = [
  ['sloc', -4000, 1000],
  ['ngol', -4700, 1300],
  ['ngol', -3500, -1700],
  ['nogr', -3200, -1500],
  ['ngme', -2200, 1500],
];
const mirrored = (part) => part.map(([id, x, y]) => [id, -x, y]);
const turned = (part, turns) => {
  const [cos, sin] = [Math.cos(turns * 2 * Math.PI), Math.sin(turns * 2 * Math.PI)];
  return part.map(([id, x, y]) => [id, x * cos - y * sin, x * sin + y * cos]);
};
const moved = (part, index, x, y) => part.with(index, [part[index][0], x, y]);

function mapOf(places, { info = {}, members = {}, edit = () => {} } = {}) {
  let starts = 0;
  const units = places.map(([id, x, y]) => createUnit(id, x, y, id === 'sloc' ? starts++ : (OWNERS[id] ?? 15)));
  edit(units);
  return buildMap({
    terrain: createTerrain(88, 88),
    info,
    members: { 'war3mapUnits.doo': writeUnits(units), ...members },
  });
}

async function analysisOf(places, options, rules) {
  const map = await openMap(mapOf(places, options));
  return analyse(map, map.terrain, [], ON_FOOT, rules).analysis;
}
const verdictOf = async (...request) => (await analysisOf(...request)).verdict;
const LOPSIDED = [...BASE, ...moved(moved(mirrored(BASE), 2, 4000, -4400), 3, 3700, -4200)];

describe('symmetry', () => {
  test.each([
    ['mirrored', [...BASE, ...mirrored(BASE)], { fold: 1, mirrors: 1, counterparts: [[0, 1]] }],
    ['mirrored on a slant', turned([...BASE, ...mirrored(BASE)], 0.1), { fold: 1, mirrors: 1 }],
    ['rotated', [...BASE, ...turned(BASE, 1 / 2)], { fold: 2, mirrors: 0 }],
    ['three-fold', [0, 1, 2].flatMap((k) => turned(BASE, k / 3)), { fold: 3, mirrors: 0, counterparts: [[0, 1, 2]] }],
  ])('a %s map is even', async (_, places, symmetry) => {
    const { verdict, report } = await analysisOf(places);
    expect(verdict).toMatchObject({ kind: 'even', teams: [], symmetry: { ...symmetry, isExact: true } });
    expect(report.filter((row) => row.isUneven)).toEqual([]);
  });

  test('a map mirrored by eye is even too', async () => {
    expect(await verdictOf([...BASE, ...moved(mirrored(BASE), 2, 3700, -2100)])).toMatchObject({
      kind: 'even',
      layout: 'The starts and mines are roughly mirrored.',
    });
  });

  test('of two expansions that are about as near, like meets like', async () => {
    const west = [...BASE, ['ngol', -3500, 3750]];
    const east = moved(mirrored(west), 5, 3500, 3650);
    const { verdict, report } = await analysisOf([...west, ...east]);
    const guards = report.find(({ label }) => label === 'Level of its guards').cells;
    expect([verdict.kind, guards[0].value]).toEqual(['even', guards[1].value]);
  });

  test('starts of two kinds meet their own kind, and the difference is told', async () => {
    const half = [...BASE, ...turned(moved(BASE, 4, -1000, 1500), 1 / 4).with(4, ['ntav', -1500, -2200])];
    const verdict = await verdictOf([...half, ...turned(half, 1 / 2)]);
    expect(verdict.symmetry.counterparts.map(String)).toEqual(['0,2', '1,3']);
    expect(verdict.summary).toMatch(/^Even between counterparts.*starts . and . reach a .* s sooner/);
  });
});

describe('who gains', () => {
  test('a far expansion is told in seconds', async () => {
    // 2,746 and 5,400 map units, at 270 a second.
    const { verdict, report } = await analysisOf(LOPSIDED);
    expect(verdict.summary).toMatch(
      /^Start 1 gains: it reaches an expansion 10 s sooner than start 2 \(10 s against 20 s\)\./,
    );
    expect(verdict.differences[0]).toMatchObject({ gainers: [0], losers: [1] });
    expect(report[verdict.differences[0].row]).toMatchObject({ label: 'Nearest expansion', isUneven: true });
  });

  test('nobody is said to gain where a poorer mine pays for weaker guards', async () => {
    const edit = (units) => (units[6].gold = 11_750);
    const { kind, summary } = await verdictOf([...BASE.with(3, ['nogl', -3200, -1500]), ...mirrored(BASE)], { edit });
    expect(kind).toBe('uneven');
    expect(summary).toMatch(/^Uneven both ways.* Start 1 has 750 more gold.* Start 2 has 4 fewer/);
  });

  test('so are a poorer mine and stronger guards on a mirrored map', async () => {
    const edit = (units) => (units[1].gold = 9000);
    const { summary } = await verdictOf([...BASE.with(3, ['nogl', -3200, -1500]), ...mirrored(BASE)], { edit });
    expect(summary).toBe(
      'Start 2 gains: it has 3,500 more gold in the main mine than start 1 (12,500 against 9,000). ' +
        'It also has 4 fewer levels of creeps at the expansion than start 1 (3 against 7).',
    );
  });
});

describe('teams', () => {
  const WEST = [...BASE, ['sloc', -4000, 3400], ['ngol', -4700, 3700]];

  test('starts that lie together are a team, whose members may differ', async () => {
    expect(await verdictOf([...WEST, ...mirrored(WEST)])).toMatchObject({
      kind: 'even',
      layout: expect.stringContaining('team 1 is starts 1 and 2; team 2 is starts 3 and 4'),
    });
  });

  test('a map’s own forces count, and without a symmetry between them their averages are compared', async () => {
    const force = (players) => ({ name: '', flags: 1, players });
    const info = {
      flags: 0x44,
      players: [0, 1, 2, 3].map((slot) => createPlayer(slot)),
      forces: [force([0, 2]), force([1, 3])],
    };
    const { teams, summary } = await verdictOf([...WEST, ...mirrored(WEST)], { info });
    expect(teams.map(String)).toEqual(['0,2', '1,3']);
    expect(summary).toMatch(/^Team 1 gains: it reaches an expansion 9 s sooner than team 2/);
  });
});

test.each([
  ['only one start', BASE, undefined],
  ['no gold mines', [BASE[0], ...mirrored([BASE[0]])], undefined],
  ['none of its starts', [BASE[0], BASE[2], ...mirrored([BASE[0]])], undefined],
  ['a game of its own', LOPSIDED, 'function main takes nothing returns nothing\nendfunction'],
])('a map is not melee with %s', async (reason, places, text) => {
  const { verdict, report } = await analysisOf(places, { info: { flags: 0 } }, { script: text && { text } });
  expect(verdict).toMatchObject({ kind: 'not-melee', summary: expect.stringContaining(reason) });
  expect(report.filter(({ isUneven, cells }) => isUneven || cells.every(({ value }) => !value))).toEqual([]);
});

test('in CSV, text stays text and numbers stay numbers', () => {
  expect(toCsv([['=1+1', ' @A1', '+1', '-1', -1, 'a;=b', 'say "hi",\r\nthen', '\u001b[0m', null]])).toBe(
    `'=1+1,' @A1,'+1,'-1,-1,"a;'=b","say ""hi"", then",\\u001b[0m,\r\n`,
  );
});

test('the command leads with the verdict, and writes the report as CSV', () => {
  const members = {
    'war3map.j': 'function main takes nothing returns nothing\ncall MeleeStartingUnits()\nendfunction',
  };
  const path = write('lopsided.w3x', mapOf(LOPSIDED, { info: { name: '=SUM(A1)', flags: 0 }, members }));
  expect(farsight('analyze', path).out).toMatch(/^Start 1 gains[^]*Nearest expansion +10\.\d s +20\.\d s +uneven/);
  const lines = farsight('analyze', path, '--csv').out.split('\r\n');
  expect(lines.slice(0, 2)).toEqual(['Measure,Unit,Start 1,Start 2,Note', `Map,,,,'=SUM(A1)`]);
  expect(lines).toContainEqual(expect.stringMatching(/^Nearest expansion,seconds,10\.\d,20(?:\.\d)?,Start 1 reaches/));
});
