import type { Kit, Point } from '../../modelling/kit.ts';
import { BONE, glow, IRON, made, TEAM, toned, type Paint } from '../../modelling/paint.ts';
import {
  banner,
  bend,
  brazier,
  counter,
  effigy,
  gem,
  liquid,
  opening,
  ORIGIN,
  trophy,
  tusk,
  type Town,
} from './parts.ts';

const CRYPT = made('masonry', 0x6c6478);
const TRIM = made('plaster', 0x888078);
const SOIL = made('rock', 0x484038);
const VENOM = 0x78f070;
const NECROTIC = glow(VENOM);

/** A stepped pyramid, whose lowest ledge is in the owner's colour. */
function pyramid(k: Kit, at: Point, side: number, rise: number, steps: number, wall: Paint = CRYPT): void {
  k.at(at, {}, () => {
    for (let i = 0; i < steps; i++) {
      const width = side * (1 - i * 0.26);
      k.box(wall, [0, 0, i * rise - 12], [width, width, rise + 6], [0.84, 0.84]);
      k.box(i ? TRIM : TEAM, [0, 0, (i + 1) * rise - 8], [width * 0.88, width * 0.88, 7]);
      k.box(wall, [0, 0, (i + 1) * rise - 1], [width * 0.76, width * 0.76, 2]);
    }
  });
}

function obelisk(k: Kit, at: Point, height: number): void {
  k.at(at, { scale: height / 100 }, () => {
    k.box(CRYPT, [0, 0, -6], [26, 26, 84], [0.6, 0.6]);
    k.box(TRIM, [0, 0, 78], [22, 22, 24], [0, 0]);
    k.near(() => k.box(NECROTIC, [9, 0, 34], [4, 4, 30]));
  });
}

function portal(k: Kit, x: number, z: number, height: number): void {
  opening(k, [x, 0, z], height * 0.6, height, TRIM, toned(NECROTIC, 0.7));
  trophy(k, [x + 2, 0, z + height * 1.35], height * 0.36, NECROTIC);
}

const claws = (k: Kit, radius: number, z: number, height: number, curl = 0.4, count = 4): void =>
  k.around(count, radius, () => tusk(k, [0, 0, z], height, curl), 0.5);

function mausoleum(k: Kit, x: number, [depth, width, height]: Point): void {
  k.box(CRYPT, [x, 0, -12], [depth, width, height + 12], [0.94, 0.9]);
  k.box(TEAM, [x, 0, height], [depth + 18, width + 18, 10]);
  k.box(made('shingle', 0x504860), [x, 0, height + 10], [depth, width, width * 0.45], [0.8, 0]);
  for (const i of [-1, 0, 1]) k.near(() => tusk(k, [x + i * depth * 0.3, 0, height + width * 0.42], 44));
}

export const UNDEAD: Town = {
  hall(k, tier) {
    const rank = Number(tier || 1);
    const wall = toned(CRYPT, 1.15 - rank * 0.15);
    // It floats above its own glow.
    liquid(k, toned(NECROTIC, 0.6), [0, 0, 2], 70);
    k.lathe(wall, ORIGIN, [20, 50, 170, 160, 170, 184, 128, 196, 76, 300, 90, 322, 60, 322], 8);
    k.cylinder(TEAM, [0, 0, 164], 176, 32, 8, 150);
    k.around(4, 96, () => k.at([0, 0, 236], { tilt: -0.45 }, () => k.box(NECROTIC, [10, 0, 0], [8, 18, 44], [1, 0.3])));
    portal(k, 164, 160, 70);
    gem(k, VENOM, [0, 0, 324], 28 + rank * 4, 104);
    k.around(4, 176, () => obelisk(k, [0, 0, 140], 110 + rank * 46), 0.5);
    k.around(4, 176, () => k.rod(wall, [0, 0, 132], [0, 0, 60], 30, 0, 4), 0.5);
    if (rank > 1) claws(k, 76, 312, 110);
    if (rank > 2) k.around(8, 160, () => tusk(k, [0, 0, 180], 90, -0.3), 0.25);
  },
  farm(k) {
    pyramid(k, ORIGIN, 210, 40, 3);
    claws(k, 134, -4, 110);
    portal(k, 104, 0, 42);
    gem(k, VENOM, [0, 0, 120], 27, 76);
  },
  guardTower(k, kind) {
    pyramid(k, ORIGIN, 210, 36, 2);
    claws(k, 134, -4, 80, 0);
    portal(k, 104, 0, 38);
    k.lathe(CRYPT, [0, 0, 70], [52, 0, 30, 40, 48, 58], 6);
    claws(k, 42, 112, 84, 0.3, kind === 'cold' ? 6 : 4);
    if (kind === 'cold') return gem(k, 0x88d0ff, [0, 0, 126], 30, 84);
    k.ball(toned(NECROTIC, 0.7), [-8, 0, 150], 30);
    trophy(k, [14, 0, 172], 23, NECROTIC);
  },
  heroAltar(k) {
    pyramid(k, ORIGIN, 230, 22, 2);
    liquid(k, NECROTIC, [24, 0, 46], 42);
    effigy(k, [-44, 0, 44], 120, made('rock', 0x585064));
    trophy(k, [-36, 0, 148], 15, NECROTIC);
    claws(k, 140, 0, 130);
  },
  barracks(k) {
    pyramid(k, ORIGIN, 340, 30, 1);
    mausoleum(k, -10, [220, 200, 170]);
    portal(k, 102, 30, 104);
    k.around(4, 186, () => obelisk(k, [0, 0, 20], 190), 0.5);
    k.mirrored(() => {
      banner(k, [102, 68, 160], 30, 96);
      for (const x of [-60, 0, 60]) bend(k, BONE, [x, 146, 26, 11, x, 140, 120, 9, x, 92, 176, 5], 5);
    });
  },
  armoury(k) {
    k.dome(SOIL, [0, 0, -4], 140, 18);
    obelisk(k, [-56, 0, 0], 230);
    banner(k, [-30, 0, 170], 44, 90);
    const grave = (i: number): void =>
      k.at([0, 0, 4], { turn: -(i + 0.5) * 0.9, roll: Math.sin(i * 5) * 0.2 }, () => {
        k.box(TRIM, ORIGIN, [11, i % 2 ? 13 : 36, i % 2 ? 76 : 52], [1, 0.8]);
        if (i % 2) k.box(TRIM, [0, 0, 46], [10, 44, 12]);
        k.near(() => k.ball(toned(SOIL, 1.4), [28, 0, 6], [28, 16, 10]));
      });
    k.around(7, 92, grave, 0.5);
  },
  workshop(k) {
    mausoleum(k, -20, [170, 190, 120]);
    portal(k, 66, 0, 80);
    k.mirrored(() => {
      k.cylinder(IRON, [-66, 66, 120], 20, 140, 6, 14);
      brazier(k, [-66, 66, 240], 24, NECROTIC);
      bend(k, IRON, [50, 84, 120, 6, 100, 92, 144, 5, 112, 92, 96, 2]);
      k.ball(0xb04848, [112, 92, 72], [15, 15, 28], 0.1);
    });
  },
  temple(k, kind) {
    if (kind === 'pit') {
      k.lathe(CRYPT, ORIGIN, [140, -10, 120, 34, 92, 34, 88, 12], 8);
      liquid(k, NECROTIC, [0, 0, 18], 90);
      k.around(6, 108, () => k.box(TEAM, [0, 0, 32], [28, 40, 6]));
      return claws(k, 116, 16, 90, 0.6, 6);
    }
    pyramid(k, ORIGIN, 220, 70, 1);
    k.dome(CRYPT, [0, 0, 70], 76, 76);
    claws(k, 84, 66, 136, 0.66, 6);
    k.ball(glow(0xc078f0), [0, 0, 172], 24);
    portal(k, 110, 0, 62);
  },
  raceShop(k) {
    mausoleum(k, -40, [170, 190, 110]);
    counter(k, [94, 0, 0], 130);
    trophy(k, [50, 0, 146], 26, NECROTIC);
    k.around(4, 176, () => obelisk(k, ORIGIN, 130), 0.5);
  },
  aviary(k) {
    pyramid(k, ORIGIN, 300, 26, 1);
    k.dome(SOIL, [0, 0, 24], 120, 16);
    bend(k, BONE, [-170, 0, 30, 4, -90, 0, 180, 13, 30, 0, 216, 14, 110, 0, 130, 12]);
    for (const x of [-90, -44, 2, 48])
      k.mirrored(() => bend(k, BONE, [x, 0, 200 + x / 6, 9, x, 96, 140, 10, x, 88, 24, 4]));
    trophy(k, [124, 0, 104], 46, NECROTIC);
  },
};
