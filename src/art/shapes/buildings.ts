import type { Kit, Point, Shape } from '../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_GLOW,
  BONE,
  DARK_STONE,
  DARK_WOOD,
  glow,
  GOLD,
  HIDE,
  IRON,
  PLASTER,
  SHADE,
  STONE,
  TEAM,
  WOOD,
} from '../modelling/paint.ts';
import { barrel, crate, flag, PROPS, skull } from './props.ts';
import { boulder, flame, shard } from './rocks.ts';
import { column, cottage, fountain, STRUCTURES, turret } from './structures.ts';

/** A race's way of building. Every kind of building is composed of these three parts. */
interface Style {
  /** A main body of that radius. */
  block(k: Kit, base: Point, size: number): void;
  spire(k: Kit, base: Point, radius: number, height: number): void;
  /** The colour of its magic. */
  light: number;
}

const NECROTIC = 0x78f070;
const CRYPT = 0x4c4858;
const MOONLIGHT = 0x8cdcff;

const human: Style = {
  block: (k, base, size) => cottage(k, base, [size * 1.4, size * 1.8, size * 0.9], PLASTER, TEAM),
  spire: (k, base, radius, height) => turret(k, base, radius, height, STONE, TEAM),
  light: 0xffe8a0,
};

const orc: Style = {
  block: (k, base, size) =>
    k.at(base, { scale: size / 100 }, () => {
      k.cylinder(WOOD, [0, 0, -12], 96, 78, 8, 86);
      k.cylinder(TEAM, [0, 0, 60], 112, 44, 8, 62);
      k.cone(HIDE, [0, 0, 104], 66, 48);
      k.box(SHADE, [84, 0, 0], [16, 42, 52]);
      k.around(6, 84, () => k.rod(BONE, [0, 0, 70], [42, 0, 132], 10, 0, 4), 0.5);
    }),
  spire(k, base, radius, height) {
    k.at(base, {}, () => {
      k.around(4, radius, () => k.rod(DARK_WOOD, [0, 0, -10], [-radius * 0.3, 0, height], radius * 0.17), 0.5);
      k.cylinder(WOOD, [0, 0, height * 0.66], radius * 0.9, height * 0.17, 6, radius * 1.15);
      k.cone(TEAM, [0, 0, height], radius * 1.35, radius * 1.1, 6);
      k.near(() =>
        k.around(3, radius, () => k.rod(BONE, [0, 0, height * 0.72], [radius * 0.8, 0, height * 0.95], 5, 0, 4)),
      );
    });
  },
  light: 0xff9838,
};

const undead: Style = {
  block: (k, base, size) =>
    k.at(base, { scale: size / 100 }, () => {
      k.box(CRYPT, [0, 0, -12], [180, 180, 66], [0.82, 0.82]);
      k.box(TEAM, [0, 0, 54], [152, 152, 14]);
      k.box(CRYPT, [0, 0, 68], [126, 126, 60], [0.55, 0.55]);
      shard(k, glow(NECROTIC), [0, 0, 138], 17, 56);
      k.box(glow(NECROTIC), [78, 0, 0], [18, 34, 42], [1, 0.5]);
      k.around(4, 106, () => k.rod(BONE, [0, 0, 20], [-14, 0, 138], 12, 0, 4), 0.5);
    }),
  spire(k, [x, y, z], radius, height) {
    k.box(CRYPT, [x, y, z - 10], [radius * 2, radius * 2, height * 0.8], [0.45, 0.45]);
    k.box(TEAM, [x, y, z + height * 0.7], [radius * 1.3, radius * 1.3, height * 0.1]);
    shard(k, glow(NECROTIC), [x, y, z + height * 0.9], radius * 0.45, radius * 1.6);
  },
  light: NECROTIC,
};

function ancient(k: Kit, base: Point, radius: number, height: number): void {
  k.at(base, {}, () => {
    k.lathe(0x6c5440, [0, 0, -12], [radius * 0.8, 0, radius * 0.46, height * 0.3, radius * 0.54, height], 7, {
      rough: 0.08,
    });
    k.cylinder(TEAM, [0, 0, height * 0.34], radius * 0.58, height * 0.16, 7);
    k.ball(0x3c8c68, [-radius * 0.25, 0, height * 1.08], [radius * 0.8, radius * 0.86, radius * 0.56], 0.12);
    k.both((side) => {
      k.rod(0x6c5440, [0, 0, height * 0.72], [radius * 0.3, side * radius, height * 0.56], radius * 0.2, radius * 0.12);
      k.ball(0x7460a8, [0, side * radius * 0.72, height * 0.92], radius * 0.4, 0.14, 6);
      k.near(() => k.ball(glow(MOONLIGHT), [radius * 0.47, side * radius * 0.17, height * 0.66], radius * 0.07, 0, 4));
    });
  });
}

const nightelf: Style = {
  block: (k, base, size) => ancient(k, base, size, size * 1.7),
  spire: (k, base, radius, height) => ancient(k, base, radius * 1.4, height * 0.85),
  light: MOONLIGHT,
};

const naga: Style = {
  block: (k, base, size) =>
    k.at(base, { scale: size / 100 }, () => {
      k.cylinder(0x8ca088, [0, 0, -12], 104, 52, 8, 92);
      k.dome(0x40a0a0, [0, 0, 40], 82, 84);
      k.around(5, 70, () => k.sheet(TEAM, [-30, 0, 90], [34, 0, 40], [48, 0, 140]), 0.5);
    }),
  spire(k, [x, y, z], radius, height) {
    k.lathe(
      0x40a0a0,
      [x, y, z - 10],
      [radius * 1.2, 0, radius * 0.5, height * 0.5, radius * 0.8, height * 0.8, 0, height * 1.2],
      6,
    );
    k.cylinder(TEAM, [x, y, z + height * 0.4], radius * 0.75, height * 0.12, 6);
  },
  light: 0x70f0e0,
};

const STYLES: Record<string, Style> = { human, orc, undead, nightelf, naga };
export const RACE_STYLES: readonly string[] = Object.keys(STYLES);

const styled =
  (build: (k: Kit, style: Style) => void): Shape =>
  (k, race) =>
    build(k, STYLES[race] ?? human);

function goldMine(k: Kit, option: string): void {
  const rock = option === 'haunted' ? CRYPT : 0x94805c;
  boulder(k, rock, [-36, 0, 0], 150, 200);
  k.both((side) => boulder(k, rock, [24, side * 118, 0], 78, 110 + side * 14));
  k.box(SHADE, [96, 0, 0], [70, 88, 92]);
  k.both((side) => k.box(WOOD, [134, side * 52, -5], [20, 18, 106]));
  k.box(WOOD, [134, 0, 96], [28, 140, 20]);
  k.around(7, 0, (i) => k.ball(GOLD, [i % 2 ? 78 : 132, 0, i % 2 ? 172 : 96], [38, 38, 30], 0.2, 5), 0.5);
  k.ball(GOLD, [-36, 0, 196], [52, 52, 34], 0.2, 6);
  k.dome(GOLD, [168, -84, 0], 38, 34, 7, 0.14);
  k.near(() => k.both((side) => k.box(IRON, [170, side * 18, 0], [110, 5, 5])));
  if (option === 'haunted') k.around(4, 170, () => undead.spire(k, [0, 0, 0], 26, 200), 0.5);
  if (option === 'entangled') k.around(5, 170, () => k.rod(0x4c6c3c, [20, 0, -5], [-130, 40, 230], 22, 8), 0.5);
  if (option) flag(k, [-30, 0, 180], 110, 70);
}

/** Each is modelled for the footprint that its rule in looks/unit-rules.ts names. */
export const BUILDINGS: Record<string, Shape> = {
  hall: styled((k, style) => {
    style.block(k, [10, 0, 0], style === nightelf ? 170 : 146);
    if (style === nightelf) return;
    k.both((side) => style.spire(k, [116, side * 148, 0], 36, 170));
    style.spire(k, [-112, 0, 0], 52, 300);
  }),
  barracks: styled((k, style) => {
    style.block(k, [0, -22, 0], 112);
    style.spire(k, [62, 106, 0], 32, 160);
    flag(k, [116, -112, 0], 150, 54);
  }),
  workshop: styled((k, style) => {
    style.block(k, [-18, 24, 0], 98);
    style.block(k, [54, -84, 0], 54);
    crate(k, [102, 84, 0], 38, 0.3);
    barrel(k, [112, 36, 0], 0.8);
  }),
  temple: styled((k, style) => {
    style.block(k, [22, 0, 0], 92);
    style.spire(k, [-70, 0, 0], 44, 250);
    k.both((side) => shard(k, glow(style.light), [108, side * 92, 14], 15, 74));
  }),
  farm: styled((k, style) => style.block(k, [0, 0, 0], 62)),
  guardTower: styled((k, style) => style.spire(k, [0, 0, 0], 44, 200)),
  heroAltar: styled((k, style) => {
    k.box(STONE, [0, 0, -10], [250, 250, 36], [0.88, 0.88]);
    k.box(TEAM, [0, 0, 26], [140, 140, 12]);
    k.at([0, 0, 36], { scale: 0.7 }, () => column(k, [0, 0, 0], 90, DARK_STONE));
    shard(k, glow(style.light), [0, 0, 128], 24, 84);
    k.both((side) => style.spire(k, [-82, side * 86, 20], 22, 130));
  }),
  moonWell(k) {
    k.lathe(STONE, [0, 0, -8], [78, 0, 72, 42, 58, 42, 56, 26], 10);
    k.cylinder(glow(MOONLIGHT), [0, 0, 18], 59, 8, 10);
    k.both((side) => k.rod(DARK_WOOD, [-44, side * 52, 20], [-44, side * 38, 130], 8, 6));
    k.box(TEAM, [-44, 0, 126], [22, 112, 16], [1, 1.2]);
  },
  goldMine,
  shop(k) {
    cottage(k, [-34, 0, 0], [150, 220, 100], HIDE, ACCENT);
    k.at([84, 0, 0], { scale: [1, 1.5, 1] }, () => PROPS.stall(k, ''));
    barrel(k, [96, 118, 0]);
    crate(k, [88, -120, 0], 42, 0.3);
  },
  laboratory(k) {
    k.cylinder(STONE, [0, 0, -10], 116, 96, 8, 106);
    k.dome(0xb87c40, [0, 0, 86], 104, 86);
    k.both((side) => k.cylinder(IRON, [-64, side * 74, 60], 17, 170 + side * 24, 6));
    k.ball(glow(NECROTIC), [0, 0, 186], 24);
    k.box(DARK_WOOD, [102, 0, 0], [18, 52, 66]);
  },
  tavern(k) {
    k.at([0, 0, 0], { scale: [1.1, 1.1, 0.86] }, () => STRUCTURES.townhouse(k, ''));
    k.both((side) => barrel(k, [122 + side * 6, 76 + side * 26, 0], 0.9));
    k.box(GOLD, [128, 36, 96], [40, 6, 30]);
  },
  camp(k) {
    k.at([-34, 0, 0], { scale: 1.3 }, () => STRUCTURES.tent(k, ''));
    k.both((side) => k.at([58, side * 104, 0], { scale: 0.62 }, () => STRUCTURES.tent(k, '')));
    flame(k, [124, 0, 0], 26);
    flag(k, [-30, 0, 180], 100, 64, 0xc03428);
  },
  magicFountain(k) {
    k.at([0, 0, 0], { scale: 1.15 }, () => fountain(k, STONE, ACCENT_GLOW));
    k.around(4, 136, () => k.box(STONE, [0, 0, 0], [32, 32, 84], [0.5, 0.5]), 0.5);
  },
  waygate(k) {
    k.cylinder(STONE, [0, 0, -10], 176, 26, 12, 164);
    k.cylinder(glow(0x58a8f4), [0, 0, 16], 92, 3, 12);
    k.around(
      4,
      138,
      () => {
        k.rod(STONE, [0, 0, 10], [10, 0, 140], 27, 21, 4);
        k.rod(STONE, [10, 0, 132], [-62, 0, 236], 21, 5, 4);
      },
      0.5,
    );
    k.ball(glow(0xa8dcff), [0, 0, 150], 36);
  },
  roost(k) {
    boulder(k, DARK_STONE, [0, 0, 0], 140, 170);
    k.lathe(WOOD, [0, 0, 140], [60, 0, 104, 50, 70, 44], 9, { rough: 0.12 });
    k.around(3, 26, () => k.ball(ACCENT, [0, 0, 196], [20, 20, 28]));
    skull(k, [140, 40, 16], 22);
  },
};
