import { describe, expect, test } from 'vitest';
import { createPlayer } from '../../scripts/mapkit/info.ts';
import { createRegion, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createCells, createTerrain, writePathing } from '../../scripts/mapkit/terrain.ts';
import { analyse } from '../../src/analysis/melee.ts';
import { CUT_OFF } from '../../src/analysis/territory.ts';
import { ON_FOOT } from '../../src/analysis/travel.ts';
import { NO_FLY, NO_WALK } from '../../src/formats/cells.ts';
import { createUnit } from '../../src/formats/units.ts';
import { openMap } from '../../src/index.ts';
import { farsight, scratch } from '../support/cli.ts';
import { buildMap, terrainOf } from '../support/maps.ts';

const write = scratch();
const PASSIVE = 15;

/** One character a tile, north at the top: # wall, X wall that blocks flying too, T tree, G mine, digits are starts. */
function mapOf(picture, { units = [], members = {}, edit = () => {} } = {}) {
  const rows = picture.trim().split(/\s+/).toReversed();
  const terrain = createTerrain(rows[0].length, rows.length, { offsetX: 0, offsetY: 0 });
  const pathing = createCells(terrain);
  const tiles = rows.flatMap((row, j) => [...row].map((char, i) => ({ char, x: i * 128 + 64, y: j * 128 + 64 })));
  pathing.cells = pathing.cells.map(
    (_, cell) =>
      ({ '#': NO_WALK, X: NO_WALK | NO_FLY })[
        rows[Math.floor(cell / pathing.width / 4)][(cell % pathing.width) >> 2]
      ] ?? 0,
  );
  edit(pathing);
  const placed = tiles.flatMap(({ char, x, y }) =>
    char === 'G' ? [createUnit('ngol', x, y, PASSIVE)] : /\d/.test(char) ? [createUnit('sloc', x, y, char - 1)] : [],
  );
  return buildMap({
    terrain,
    members: {
      'war3map.wpm': writePathing(pathing),
      'war3mapUnits.doo': writeUnits([...placed, ...units]),
      'war3map.doo': writeDoodads(tiles.filter(({ char }) => char === 'T').map(({ x, y }) => ({ id: 'LTlt', x, y }))),
      ...members,
    },
  });
}

async function run(bytes, travel = {}) {
  const map = await openMap(bytes);
  return analyse(map, map.terrain, [], { ...ON_FOOT, ...travel });
}
const walk = async (bytes, travel) => (await run(bytes, travel)).analysis.routes[0].walk;

const MAZE = `
  .......#.2
  ...#...#..
  ...#...#..
  ...#...#..
  1..#......`;

describe('walking', () => {
  test('open ground is crossed in a straight line, at any angle', async () => {
    expect(
      await walk(mapOf('............2 ............. ............. ............. ............. 1............')),
    ).toBe(13 * 128);
  });

  test('a maze is as long as a string pulled around its corners, half a unit’s width away', async () => {
    const corners = [
      [64, 64],
      [352, 544],
      [544, 544],
      [864, 96],
      [1056, 96],
      [1216, 576],
    ];
    const taut = corners.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - corners[i][0], y - corners[i][1]), 0);
    expect(Math.abs((await walk(mapOf(MAZE))) / taut - 1)).toBeLessThan(0.015);
    expect(await walk(mapOf(MAZE), { flying: true })).toBe(Math.round(Math.hypot(1152, 512)));
  });

  test('trees block until they are felled', async () => {
    const map = mapOf('...#... 1..T..2 ...#...');
    expect([await walk(map), await walk(map, { felled: true })]).toEqual([null, 768]);
  });

  test('a gap lets through only what is no wider', async () => {
    const map = mapOf('...#... 1..#..2 ...#...', {
      edit: ({ cells, width }) => [5, 6].forEach((row) => cells.fill(0, row * width, (row + 1) * width)),
    });
    expect([await walk(map, { width: 2 }), await walk(map, { width: 3 })]).toEqual([768, null]);
  });

  test('nothing slips between two corners, or flies through what forbids it', async () => {
    expect(await walk(mapOf('1.#2 ..#. ##.. ....'), { width: 1 })).toBeNull();
    expect(await walk(mapOf('1..X..2'), { flying: true })).toBeNull();
  });

  test('a waygate leads one way, and its jump is free', async () => {
    const members = { 'war3map.w3r': writeRegions([createRegion('Exit', [2496, 0, 2624, 128], { number: 3 })]) };
    const gate = { ...createUnit('nwgt', 576, 64, PASSIVE), waygate: 3 };
    const map = (picture) => mapOf(picture, { units: [gate], members });
    expect(await walk(map('1.........#...........2'))).toBeNull();
    expect(await walk(map('1.........#...........2'), { waygates: true })).toBe(512 + 320);
    expect(await walk(map('2.........#...........1'), { waygates: true })).toBeNull();
  });

  test('without a pathing file, cliffs block', async () => {
    const info = { players: [createPlayer(0, { x: -256, y: 0 }), createPlayer(1, { x: 256, y: 0 })] };
    const map = (row) =>
      buildMap({ terrain: terrainOf(`${row}\n${row}\n${row}`), info, members: { 'war3map.wpm': undefined } });
    expect([await walk(map('2222222')), await walk(map('2222333'))]).toEqual([512, null]);
  });
});

describe('the melee report', () => {
  const HALF = [
    'TT..............#...',
    'T...............#...',
    '...G................',
    '....................',
    '.......1....##......',
    '............##......',
    '..........###.......',
    '....................',
    '.............G......',
    '....................',
  ];
  const mirrored = (change = (text) => text) =>
    HALF.map((row) => row + change([...row].toReversed().join('').replace('1', '2'))).join('\n');
  const rowsOf = async (picture) =>
    Object.fromEntries((await run(mapOf(picture))).analysis.report.map((row) => [row.label, row]));

  test('a mirrored map comes out even', async () => {
    const rows = await rowsOf(mirrored());
    expect(Object.keys(rows)).toEqual(
      expect.arrayContaining([
        'Main mine',
        'Nearest expansion',
        'Trees within 1500',
        'Nearest start',
        'Tiles nearest to it',
      ]),
    );
    for (const { label, cells, isUneven } of Object.values(rows))
      expect([label, cells[0].value, isUneven]).toEqual([label, cells[1].value, false]);
    expect(Math.abs(rows['Main mine'].cells[0].value - Math.hypot(512, 256))).toBeLessThan(5);
  });

  test('a mine that lies farther off is pointed out', async () => {
    const rows = await rowsOf(mirrored((row) => row.replace(/G\.\.\.$/, '..G.')));
    expect([rows['Main mine'].isUneven, rows['Nearest start'].isUneven]).toEqual([true, false]);
  });

  test('ground goes to the nearest start, and what none reaches is listed', async () => {
    const { analysis, territory } = await run(mapOf('1.....2#....... .......#...G... .......#....... .......#.......'));
    expect([2, 24, 29, 34].map((column) => territory[column])).toEqual([1, 2, 0, CUT_OFF]);
    expect(analysis.unreachable).toMatchObject({
      places: [{ name: 'Gold Mine' }],
      ground: [{ tiles: expect.any(Number) }],
    });
  });
});

test('farsight analyze prints the same, readable or as JSON', async () => {
  const path = write('maze.w3x', mapOf(MAZE));
  const length = await walk(mapOf(MAZE));
  expect(farsight('analyze', path, '--json').json()).toMatchObject({
    starts: [{ player: 0, x: 64, y: 64 }, { player: 1 }],
    goldMines: [],
    camps: [],
    routes: [{ from: 0, to: 1, walk: length }],
  });
  expect(farsight('analyze', path).out).toMatch(new RegExp(`Nearest start +${length}`));
});
