import { playerColour } from '../../src/catalog/players.ts';
import { drawMinimap } from '../../src/scene-data/minimap.ts';
import { buildTerrainScene } from '../../src/scene-data/terrain-scene.ts';
import { ENCRYPTED, COMPRESSED } from '../../src/archive/mpq/block.ts';
import { CELL, NO_BUILD, NO_FLY, NO_WALK } from '../../src/formats/cells.ts';
import type { MinimapIcon } from '../../src/formats/mmp.ts';
import type { Unit } from '../../src/formats/units.ts';
import { createCamera } from '../../src/formats/w3c.ts';
import { MAP_EDGE, TILE } from '../../src/formats/w3e.ts';
import type { MapInfo } from '../../src/formats/w3i-types.ts';
import { groundHeightAt, waterZ } from '../../src/map/heights.ts';
import { openMap } from '../../src/map/open-map.ts';
import { CLIFF, FLAT, layOut, type Layout } from '../../src/terrain/layout.ts';
import { hasWater } from '../../src/terrain/water.ts';
import { writeStrings, writeTga } from '../mapkit/data.ts';
import { createInfo, createPlayer, writeInfo } from '../mapkit/info.ts';
import { writeMpq, type MpqMember } from '../mapkit/mpq.ts';
import {
  createRegion,
  writeCameras,
  writeDoodads,
  writeMinimapIcons,
  writeRegions,
  writeUnits,
  type Doodad,
} from '../mapkit/placed.ts';
import { writeScript } from '../mapkit/script.ts';
import { createCells, writePathing, writeTerrain } from '../mapkit/terrain.ts';
import { HALF, MARGIN, shapeLand, START } from './land.ts';
import { placeDoodads, placeUnits } from './life.ts';

const PLAYABLE = 2 * (HALF - MARGIN);
const DEEP_WATER = 51;

const STRINGS = {
  1: 'Farsight Vale',
  2: 'The Farsight project',
  3: 'Two hilltop camps face each other across a river. Wade the |cff7ec8f0fords|r to expand, or brave the |cffffcc00old temple|r in the lake for its fountain.',
  4: '1v1',
  5: 'Player 1',
  6: 'Player 2',
  7: 'Force 1',
  8: 'Whoever holds the temple holds the vale.',
};

const tiles = (...values: number[]): number[] => values.map((value) => value * TILE);
const REGIONS = [
  createRegion('Temple', tiles(-4, -4, 4, 4), { number: 0, colour: [255, 204, 0, 255], weather: 'LRaa' }),
  createRegion('South Camp', tiles(-28, -28, -14, -14), { number: 1, colour: [255, 90, 80, 255] }),
  createRegion('North Camp', tiles(14, 14, 28, 28), { number: 2, colour: [90, 140, 255, 255] }),
  createRegion('West Ford', tiles(-17, 9, -9, 16), { number: 3, colour: [90, 230, 210, 255], weather: 'RLlr' }),
  createRegion('East Ford', tiles(9, -16, 17, -9), { number: 4, colour: [90, 230, 210, 255], weather: 'RLlr' }),
];
const CAMERAS = [
  { ...createCamera('Temple Steps'), y: -200, zOffset: 60, rotation: 70, angleOfAttack: 335, distance: 2200 },
  { ...createCamera('South Camp'), x: -2560, y: -2560, rotation: 150, angleOfAttack: 325, distance: 2600 },
  { ...createCamera('Down the River'), x: 1400, y: -1400, rotation: 135, angleOfAttack: 338, distance: 3000 },
];

function describeMap(): MapInfo {
  const [x, y] = tiles(...START);
  const [side, top] = tiles(PLAYABLE / 2 - 4, PLAYABLE / 2 - 2);
  return createInfo({
    editorVersion: 6060,
    name: 'TRIGSTR_001',
    author: 'TRIGSTR_002',
    description: 'TRIGSTR_003',
    suggestedPlayers: 'TRIGSTR_004',
    cameraBounds: [-side, -top, side, top, -side, top, side, -top],
    margins: { left: MARGIN, right: MARGIN, bottom: MARGIN, top: MARGIN },
    playableWidth: PLAYABLE,
    playableHeight: PLAYABLE,
    flags: 0x781c,
    loadingScreen: {
      preset: -1,
      crest: null,
      model: '',
      title: 'TRIGSTR_001',
      subtitle: 'TRIGSTR_004',
      text: 'TRIGSTR_008',
    },
    fog: { style: 0, start: 2400, end: 9000, density: 0.5, colour: [190, 210, 230, 255] },
    players: [
      createPlayer(0, { name: 'TRIGSTR_005', race: 1, x, y }),
      createPlayer(1, { name: 'TRIGSTR_006', race: 2, x: -x, y: -y }),
    ],
    forces: [{ name: 'TRIGSTR_007', flags: 0, players: [0, 1] }],
    randomItemTables: [
      {
        number: 0,
        name: 'Temple treasure',
        sets: [
          [
            { id: 'ratf', chance: 40 },
            { id: 'YiI5', chance: 60 },
          ],
        ],
      },
    ],
  });
}

function pathingAt({ terrain, kinds }: Layout, column: number, row: number): number {
  const [i, j] = [column >> 2, row >> 2];
  const point = j * (terrain.width + 1) + i;
  if (terrain.flags[point] & MAP_EDGE) return 0xc0 | NO_WALK | NO_FLY | NO_BUILD;
  if (kinds[j * terrain.width + i] >= CLIFF) return 0xc0 | NO_WALK | NO_BUILD;
  const ground = groundHeightAt(terrain, terrain.offsetX + (column + 0.5) * CELL, terrain.offsetY + (row + 0.5) * CELL);
  const depth = hasWater(terrain, i, j) ? waterZ(terrain, point) - ground : 0;
  if (depth > 0) return NO_BUILD | (depth > DEEP_WATER ? NO_WALK : 0);
  return 0x40 | (kinds[j * terrain.width + i] === FLAT ? 0 : NO_BUILD);
}

/** The editor bakes the shadows of rocks and columns, toward the north-east. */
function shadowAt(casters: Doodad[], column: number, row: number): number {
  const [x, y] = [column, row].map((cell) => (cell + 0.5) * CELL - HALF * TILE);
  return casters.some((doodad) => Math.abs(x - doodad.x) < 200 && Math.hypot(x - doodad.x - 50, y - doodad.y - 50) < 72)
    ? 255
    : 0;
}

function iconsOf(units: Unit[]): MinimapIcon[] {
  const kinds: Record<string, MinimapIcon['kind']> = {
    sloc: 'start',
    ngol: 'goldMine',
    ngme: 'building',
    ntav: 'building',
    nfoh: 'building',
  };
  const scale = 256 / (PLAYABLE * TILE);
  return units
    .filter(({ id }) => kinds[id])
    .map(({ id, x, y, owner }) => ({
      kind: kinds[id],
      x: Math.round(128 + x * scale),
      y: Math.round(128 - y * scale),
      colour: id === 'sloc' ? [...playerColour(owner), 255] : [255, 255, 255, 255],
    }));
}

/** Our own small melee map, as a real archive. */
export async function buildSampleMap(): Promise<Uint8Array> {
  const terrain = shapeLand();
  const layout = layOut(terrain);
  const [units, doodads] = [placeUnits(terrain), placeDoodads(layout)];
  const casters = doodads.filter(({ id }) => ['LRrk', 'YSco', 'ZPsh'].includes(id));
  const files: Record<string, MpqMember['data']> = {
    'war3map.w3i': writeInfo(describeMap()),
    'war3map.wts': writeStrings(STRINGS),
    'war3map.w3e': writeTerrain(terrain),
    'war3map.wpm': writePathing(createCells(terrain, (column, row) => pathingAt(layout, column, row))),
    'war3map.shd': createCells(terrain, (column, row) => shadowAt(casters, column, row)).cells,
    'war3map.doo': writeDoodads(doodads),
    'war3mapUnits.doo': writeUnits(units),
    'war3map.w3r': writeRegions(REGIONS),
    'war3map.w3c': writeCameras(CAMERAS),
    'war3map.mmp': writeMinimapIcons(iconsOf(units)),
    'war3map.j': writeScript({ units, regions: REGIONS, cameras: CAMERAS }),
  };
  const pack = (): Uint8Array =>
    writeMpq(
      Object.entries(files).map(([name, data]) => ({ name, data, flags: COMPRESSED | ENCRYPTED })),
      { title: STRINGS[1] },
    );
  files['war3mapMap.tga'] = writeTga(drawMinimap(await openMap(pack()), terrain, buildTerrainScene(terrain, null)));
  return pack();
}
