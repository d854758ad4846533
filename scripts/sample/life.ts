import { NEUTRAL_HOSTILE, NEUTRAL_PASSIVE } from '../../src/catalog/players.ts';
import { createUnit, type Unit } from '../../src/formats/units.ts';
import { TILE, type Terrain } from '../../src/formats/w3e.ts';
import { groundHeightAt } from '../../src/map/heights.ts';
import { createRandom } from '../../src/math/random.ts';
import { FLAT, type Layout } from '../../src/terrain/layout.ts';
import type { Doodad } from '../mapkit/placed.ts';
import {
  distanceTo,
  distanceToRiver,
  distanceToRoad,
  EXPANSION,
  HALF,
  MINE,
  SHOP,
  START,
  wobble,
  type Place,
} from './land.ts';

const CAMPS: { at: Place; ids: string[]; drop: string }[] = [
  { at: [-23, 6], ids: ['nogm', 'nogr', 'nogr', 'nftr'], drop: 'YiI3' },
  { at: [3, -18], ids: ['nftk', 'nftt', 'nfsp'], drop: 'YjI2' },
  { at: [-11, -7], ids: ['nmrr', 'nmrl', 'nmrl'], drop: 'YkI1' },
  { at: [-13, 12], ids: ['ntrt', 'ntrs'], drop: 'YiI2' },
];
const BASES: [id: string, dx: number, dy: number][][] = [
  [
    ['htow', 0, 0],
    ['hbar', 4, -5],
    ['halt', -1, -5],
    ['hhou', -4.5, -3],
    ['hgtw', 6, 4],
    ['Hpal', 4, 0.5],
    ['hfoo', 5, 1.5],
    ['hfoo', 5, -0.5],
    ['hpea', -2.5, 2],
    ['hpea', -3, 1],
  ],
  [
    ['ogre', 0, 0],
    ['obar', 4, -5],
    ['oalt', -1, -5],
    ['otrb', -4.5, -3],
    ['owtw', 6, 4],
    ['Obla', 4, 0.5],
    ['ogru', 5, 1.5],
    ['ogru', 5, -0.5],
    ['opeo', -2.5, 2],
    ['opeo', -3, 1],
  ],
];

export function placeUnits(terrain: Terrain): Unit[] {
  const units: Unit[] = [];
  const add = (id: string, x: number, y: number, owner: number, fields: Partial<Unit> = {}): void => {
    const z = groundHeightAt(terrain, x * TILE, y * TILE);
    units.push({ ...createUnit(id, x * TILE, y * TILE, owner), z, creationNumber: units.length, ...fields });
  };
  [1, -1].forEach((side, player) => {
    const at = ([x, y]: Place): Place => [x * side, y * side];
    add('sloc', ...at(START), player);
    for (const [id, dx, dy] of BASES[player]) {
      const hero = /^[A-Z]/.test(id) && { heroLevel: 3, inventory: [{ slot: 0, id: 'stwp' }] };
      add(id, ...at([START[0] + dx, START[1] + dy]), player, { ...hero });
    }
    add('ngol', ...at(MINE), NEUTRAL_PASSIVE);
    add('ngol', ...at(EXPANSION), NEUTRAL_PASSIVE, { gold: 10_000 });
    add(player === 0 ? 'ngme' : 'ntav', ...at(SHOP), NEUTRAL_PASSIVE);
    add('nshe', ...at([-16, -3]), NEUTRAL_PASSIVE, { angle: 1 });
    for (const {
      at: [x, y],
      ids,
      drop,
    } of CAMPS) {
      ids.forEach((id, i) => {
        const drops = i === 0 ? [[{ id: drop, chance: 100 }]] : [];
        const place = at([x + Math.min(i, 1) * Math.cos(i * 2.1), y + Math.min(i, 1) * Math.sin(i * 2.1)]);
        add(id, ...place, NEUTRAL_HOSTILE, { drops, acquisition: -2, angle: 4.2 + i * 0.4 });
      });
    }
    add('ngst', ...at([2.2, -1]), NEUTRAL_HOSTILE, { itemTable: 0 });
  });
  add('nfoh', 0, 0, NEUTRAL_PASSIVE);
  add('nrdr', -2, -1.5, NEUTRAL_HOSTILE, { angle: 5.2 });
  return units;
}

export function placeDoodads({ terrain, kinds }: Layout): Doodad[] {
  const random = createRandom(3);
  const doodads: Doodad[] = [];
  const add = (id: string, x: number, y: number, size = random(0.85, 1.2)): void => {
    const [angle, variation] = [
      id.endsWith('lt') || id === 'YSco' ? 1.5 * Math.PI : random(0, 6.28),
      Math.floor(random(0, 6)),
    ];
    for (const side of [TILE, -TILE]) {
      const z = groundHeightAt(terrain, x * side, y * side);
      doodads.push({ id, x: x * side, y: y * side, z, angle, variation, scale: [size, size, size] });
    }
  };
  const clearings = [EXPANSION, SHOP, MINE, ...CAMPS.map((camp) => camp.at)];
  for (let y = 0.5 - HALF; y < 0; y++) {
    for (let x = 0.5 - HALF; x < HALF; x++) {
      if (kinds[(y - 0.5 + HALF) * terrain.width + x - 0.5 + HALF] !== FLAT || Math.hypot(x, y) < 7) continue;
      const river = distanceToRiver(x, y);
      const open = Math.min(
        distanceToRoad(x, y) - 2.6,
        distanceTo(START, x, y) - 8,
        ...clearings.map((place) => distanceTo(place, x, y) - 3.4),
      );
      const wooded = wobble(x, y, 6, 9) + Math.max(0, Math.max(Math.abs(x), Math.abs(y)) - 25) * 0.04;
      const chance = random();
      if (open > 0 && river > 2.2 && wooded > 0.03)
        add(wobble(x, y, 7, 10) > 0.2 ? 'FTtw' : wobble(x, y, 5, 11) > 0.16 ? 'YTct' : 'LTlt', x, y);
      else if (open < -1.2) continue;
      else if (river > 1.5 && chance < 0.16)
        add(
          chance < 0.03 ? 'LRrk' : chance < 0.08 ? 'ZPsh' : chance < 0.14 ? 'ZPfw' : 'APms',
          x + random(-0.4, 0.4),
          y,
        );
      else if (Math.abs(river - 0.3) < 0.6 && chance < 0.3)
        add(chance < 0.06 ? 'LRrk' : 'LPrs', x, y + random(-0.4, 0.4));
      else if (river < -0.4 && river > -1.6 && chance < 0.1) add('LPlp', x, y);
    }
  }
  for (const x of [-3, 3]) add('YSco', x, -3, 1);
  for (const x of [-2.2, 2.2]) add('LObr', x, -3.7, 1);
  return doodads;
}
