import type { Kit, Point, Shape } from '../../modelling/kit.ts';
import { ACCENT, ACCENT_GLOW, BONE, DARK_STONE, DARK_WOOD, glow, GOLD, HIDE, IRON } from '../../modelling/paint.ts';
import { made, PLASTER, SHADE, STEEL, STONE, STRAW, TEAM, toned, WOOD } from '../../modelling/paint.ts';
import { barrel, crate, flag } from '../props.ts';
import { flame } from '../rocks.ts';
import { cottage } from '../structures.ts';
import { arms, awning, banner, bend, CANVAS, counter, disc, facing, LAMP, LOG, logs, nest } from './parts.ts';
import {
  gear,
  gem,
  liquid,
  opening,
  ORIGIN,
  palisade,
  potion,
  QUARTER,
  RED_CLOTH,
  sword,
  trophy,
  tusk,
} from './parts.ts';

const ORE = made('crystal', 0xffcc28);
const COPPER = made('metal', 0xc87c40);
const GOBLIN = 0x74b83c;
const WHIRL = Array.from({ length: 17 }, (_, i) => [i * 6.2 * Math.cos(i), i * 6.2 * Math.sin(i), 8, 7 - i / 3]).flat();

function crag(k: Kit, colour: number, at: Point, radius: number, height: number): void {
  const profile = [radius, -20, radius * 0.94, height * 0.42, radius * 0.66, height * 0.84, radius * 0.3, height];
  k.lathe(made('rock', colour), at, profile, 7, { rough: 0.13, shade: 0.3 });
}

function nuggets(k: Kit, at: Point, size: number): void {
  k.at(at, { scale: size / 20 }, () => {
    if (!k.isNear) return k.cone(ORE, [0, 0, -10], 36, 26, 4);
    k.ball(ORE, ORIGIN, [20, 20, 16], 0.2, 5);
    k.around(4, 20, (i) => k.ball(ORE, [0, 0, -5], 8 + i * 1.5, 0.2, 5), size);
  });
}

function goldMine(k: Kit, option: string): void {
  const rock = option === 'haunted' ? 0x68606c : 0x94846c;
  crag(k, rock, [-40, 0, 0], 116, 142);
  k.both((side) => crag(k, toned(rock, 0.88), [14, side * 92, 0], 56, 84 + side * 10));
  k.box(SHADE, [56, 0, -4], [70, 76, 88]);
  k.box(DARK_WOOD, [48, 0, 84], [90, 96, 10]);
  k.box(WOOD, [96, 0, 80], [22, 124, 20]);
  k.mirrored(() => {
    k.box(WOOD, [94, 44, -6], [18, 18, 90]);
    k.near(() => k.box(STEEL, [130, 16, 4], [100, 4, 4]));
    nuggets(k, [16, 92, 84], 21);
    nuggets(k, [-104, 58, 82], 18);
  });
  nuggets(k, [-30, 0, 138], 27);
  nuggets(k, [104, -92, 10], 24);
  k.box(IRON, [142, 0, 14], [42, 34, 28], [1.3, 1.35]);
  nuggets(k, [142, 0, 46], 16);
  k.near(() => {
    for (const x of [104, 126, 148, 170]) k.box(DARK_WOOD, [x, 0, -2], [10, 54, 6]);
    for (const x of [129, 155]) k.rod(DARK_WOOD, [x, -23, 15], [x, 23, 15], 9, 9, 8);
    k.ball(LAMP, [108, 54, 66], [7, 7, 10]);
    k.rod(WOOD, [128, 92, 0], [104, 84, 66], 3.5);
    bend(k, STEEL, [108, 60, 52, 0, 104, 84, 66, 6, 106, 112, 58, 0], 4);
  });
  if (option === 'haunted') {
    const claw = (): void => {
      k.cylinder(TEAM, [0, 0, -6], 26, 26, 6, 20);
      tusk(k, [-4, 0, 10], 190, 0.62);
    };
    k.around(5, 152, claw, 0.5);
    gem(k, 0x78f070, [-10, 0, 156], 22, 62);
    trophy(k, [106, 0, 112], 22, glow(0x78f070));
  }
  if (option !== 'entangled') return;
  const root = (): void => {
    bend(k, LOG, [160, 20, -8, 9, 122, 0, 76, 17, 56, -20, 140, 19, 10, 0, 178, 14]);
    k.ball(made('foliage', 0x4c8c40), [30, 0, 180], [36, 36, 20], 0.15);
    k.near(() => k.ball(glow(0xa8e8ff), [140, 0, 92], 10));
  };
  k.at([-24, 0, 0], {}, () => k.around(6, 0, root, 0.5));
  banner(k, [110, 0, 100], 70, 34);
}

/** The head alone, as a shop's sign: its ears and nose say whose it is. */
const goblin = (k: Kit, at: Point, size: number): void =>
  k.at(at, { scale: size / 20, tilt: -0.35 }, () => {
    k.ball(GOBLIN, ORIGIN, [17, 20, 18]);
    bend(k, GOBLIN, [13, 0, 2, 5, 26, 0, 0, 4, 33, 0, -6, 0]);
    k.ball(SHADE, [11, 0, -8], [6, 12, 5]);
    k.ball(BONE, [12.4, 0, -7], [5, 10.5, 2.6]);
    k.mirrored(() => {
      k.at([0, 14, 2], { scale: [0.4, 1, 1] }, () => bend(k, GOBLIN, [0, 0, 0, 5, 0, 13, 4, 9, 0, 36, 15, 0]));
      k.ball(glow(0xffe860), [13, 8, 6], 4.6);
      k.ball(SHADE, [17, 8, 6], 2);
    });
  });

function magicFountain(k: Kit, option: string): void {
  const stone = made('masonry', 0x9ca49c);
  k.cylinder(DARK_STONE, [0, 0, -12], 178, 22, 12, 170);
  k.lathe(stone, ORIGIN, [146, 8, 150, 40, 128, 40, 126, 22], 12);
  liquid(k, ACCENT_GLOW, [0, 0, 30], 130);
  k.lathe(stone, [0, 0, 24], [36, 0, 22, 34, 62, 58, 64, 68, 54, 68], 8);
  liquid(k, toned(ACCENT_GLOW, 0.85), [0, 0, 93], 55);
  const spout = (): void => {
    k.box(stone, [146, 0, 0], [36, 36, 62], [0.75, 0.75]);
    gem(k, ACCENT, [146, 0, 58], 13, 36);
    k.moving('flow', () => k.card(made('falls', glow(0xe0f8ff)), [56, 0, 95], [104, 0, 30], 30, { arch: 20 }));
  };
  k.around(4, 0, spout, 0.5);
  k.at([0, 0, 96], { tilt: -0.35 }, () => {
    if (option === 'health')
      k.mirrored(() => {
        k.ball(0xf82838, [0, 21, 58], [17, 27, 26], 0, 9);
        k.at(ORIGIN, { scale: [0.62, 1, 1] }, () => k.rod(0xf82838, [0, 20, 50], [0, 0, 0], 26, 2, 9));
      });
    else if (option === 'mana') {
      gem(k, 0x8868ff, ORIGIN, 32, 90);
      k.near(() => k.around(5, 50, (i) => gem(k, 0xc8e0ff, [0, 0, 20 + (i % 2) * 22], 7, 24)));
    } else gem(k, ACCENT, ORIGIN, 26, 80);
  });
}

/** Each is modelled at about the size of the stock model. */
export const NEUTRAL_BUILDINGS: Record<string, Shape> = {
  goldMine,
  magicFountain,
  shop(k) {
    k.cylinder(WOOD, [-30, 0, -10], 90, 140, 8, 84);
    k.lathe(STRAW, [-30, 0, 120], [114, 0, 66, 50, 26, 124, 0, 176], 10, { rough: 0.03, isRound: true });
    opening(k, [58, 0, 20], 76, 76, DARK_WOOD);
    counter(k, [102, 0, 0], 132, RED_CLOTH);
    goblin(k, [46, 0, 190], 40);
    k.lathe(HIDE, [74, 108, 0], [22, 0, 35, 22, 28, 46, 13, 58, 22, 70], 8, { isRound: true });
    nuggets(k, [74, 108, 70], 12);
    crate(k, [66, -104, 0], 46, 0.3);
    k.near(() => {
      disc(k, GOLD, [106, 108, 28], 15, 4);
      sword(k, [70, -108, 76], 90, 0.25);
      for (const i of [0, 1, 2]) k.cylinder(GOLD, [126 + (i % 2) * 12, 82 + i * 19, 0], 11, 20 - i * 6);
    });
  },
  laboratory(k) {
    k.cylinder(made('metal', 0x8c8478), [-10, 0, -10], 108, 100, 8, 100);
    k.cylinder(IRON, [-10, 0, 84], 108, 12);
    k.dome(COPPER, [-10, 0, 94], 100, 68);
    opening(k, [94, 0, 0], 48, 66, COPPER);
    goblin(k, [88, 0, 112], 27);
    potion(k, [44, 132, 0], 56, 0x70f040);
    bend(k, COPPER, [44, 132, 150, 8, 34, 112, 196, 8, 4, 62, 190, 8, 0, 46, 140, 8]);
    k.at([40, -104, 104], { turn: -0.3, tilt: -0.3 }, () => gear(k, GOLD, ORIGIN, 58));
    k.lathe(IRON, [-84, 66, 60], [20, 0, 15, 140, 25, 150, 25, 166, 14, 160], 6);
    // A zeppelin at its mast.
    k.rod(IRON, [-40, -10, 150], [-40, -30, 200], 5);
    k.ball(CANVAS, [-40, -40, 226], [32, 76, 30], 0, 9);
    k.ball(RED_CLOTH, [-40, -40, 226], [34, 24, 32], 0, 9);
    k.box(WOOD, [-40, -40, 180], [16, 36, 16], [1.3, 1.4]);
    k.box(RED_CLOTH, [-40, -112, 202], [4, 26, 48]);
    k.box(RED_CLOTH, [-40, -112, 224], [56, 26, 4]);
    k.near(() => {
      k.at([84, -140, 0], {}, () => k.around(3, 20, () => k.lathe(RED_CLOTH, ORIGIN, [15, 0, 19, 22, 15, 44], 6)));
      k.ball(toned(IRON, 0.6), [132, -70, 22], 24);
      k.rod(HIDE, [132, -70, 40], [136, -62, 60], 3);
      k.ball(LAMP, [136, -62, 62], 6);
    });
  },
  camp(k) {
    k.cylinder(HIDE, [-36, 0, -10], 128, 120, 8, 116);
    k.lathe(RED_CLOTH, [-36, 0, 96], [136, 0, 136, 18, 104, 44], 8);
    k.lathe(HIDE, [-36, 0, 138], [106, 0, 48, 64, 6, 150], 8, { isRound: true });
    k.box(SHADE, [82, 0, 0], [20, 96, 104], [1, 0.2]);
    k.mirrored(() => {
      k.rod(LOG, [108, 64, -8], [92, 56, 210], 9);
      k.box(CANVAS, [96, 134, -4], [96, 84, 80], [1, 0]);
      k.box(SHADE, [144, 134, 0], [3, 44, 52], [1, 0]);
    });
    arms(k, [106, 0, 190], 170, made('cloth', 0x3858a0));
    flag(k, [-36, 0, 280], 90, 74, RED_CLOTH);
    k.near(() => {
      palisade(k, 186, 104, 1.3);
      k.at([176, 0, 0], {}, () => k.around(7, 28, () => k.ball(made('rock', 0x787470), [0, 0, 4], 11, 0.2, 5)));
    });
    flame(k, [176, 0, 0], 36);
  },
  tavern(k) {
    cottage(k, [-36, 0, 0], [160, 250, 92], PLASTER, made('shingle', 0xa84c2c));
    k.box(STONE, [-60, -84, 100], [34, 34, 92], [0.85, 0.85]);
    k.at([54, 0, 108], { tilt: -0.15 }, () => {
      k.cylinder(made('plank', 0xe0a030), ORIGIN, 40, 70, 10, 36);
      for (const z of [6, 52]) k.cylinder(STEEL, [0, 0, z], 41.5 - z / 18, 8, 10);
      bend(k, STEEL, [0, 34, 58, 7, 0, 66, 56, 7, 0, 68, 24, 7, 0, 36, 14, 7]);
      k.dome(0xfffcf0, [0, 0, 70], 38, 22);
      k.near(() => k.around(7, 30, (i) => k.ball(0xfffcf0, [0, 0, i ? 73 : 62], [14, 15, i ? 12 : 22])));
    });
    k.box(DARK_WOOD, [64, 0, 96], [76, 100, 12]);
    k.mirrored(() => {
      k.rod(DARK_WOOD, [94, 42, 0], [94, 42, 98], 6);
      k.ball(LAMP, [102, 54, 78], [8, 8, 11]);
    });
    facing(k, [58, -100, 34], () => barrel(k, ORIGIN, 1.4));
    barrel(k, [132, -56, 0], 0.75);
    k.lathe(WOOD, [112, 98, 0], [8, 0, 8, 26, 32, 28, 32, 34]);
    k.near(() => k.at([112, 98, 0], {}, () => k.around(3, 44, () => k.cylinder(DARK_WOOD, ORIGIN, 11, 18, 6))));
  },
  marketplace(k) {
    k.box(STONE, [0, 0, -10], [260, 350, 16]);
    [0xc03428, 0x3868c0, 0x38984c].forEach((colour, i) =>
      k.at([i === 1 ? -84 : 24, (i - 1) * 116, 6], { turn: (1 - i) * 0.3 }, () => {
        awning(k, [-50, 0, 128], 84, 112, made('cloth', colour));
        k.box(WOOD, [-46, 0, 0], [8, 104, 124]);
        k.box(WOOD, [36, 0, 0], [50, 104, 34]);
        k.near(() => {
          k.both((side) => k.rod(DARK_WOOD, [26, side * 52, 0], [26, side * 52, 104], 4));
          for (const n of [0, 1, 2])
            k.at([42, n * 33 - 33, 40], {}, () =>
              k.around(3, 9, () => k.ball([0xe03828, 0xf0b030, 0x80c040][(i + n) % 3], ORIGIN, 10, 0, 5)),
            );
        });
      }),
    );
    // A merchant's scales.
    k.lathe(GOLD, [30, 0, 6], [28, 0, 8, 20, 6, 196, 13, 208, 0, 226], 6);
    k.rod(GOLD, [30, -74, 206], [30, 74, 190], 6);
    k.both((side) =>
      k.at([30, side * 70, 140 - side * 8], {}, () => {
        k.cylinder(GOLD, ORIGIN, 14, 12, 8, 32);
        k.near(() => k.around(3, 29, () => k.rod(IRON, [0, 0, 12], [-29, 0, 58], 1.6, 1.6, 3)));
      }),
    );
    crate(k, [106, -30, 6], 32, 0.4);
    barrel(k, [104, 28, 6], 0.7);
  },
  waygate(k) {
    k.lathe(STONE, ORIGIN, [166, -10, 162, 12, 140, 12, 138, 26], 12);
    liquid(k, glow(0x4888f0), [0, 0, 27], 80);
    k.mirrored(() => k.box(DARK_STONE, [-14, 122, 10], [76, 64, 110], [0.7, 0.6]));
    k.at([-20, 0, 158], { tilt: QUARTER - 0.2 }, () => {
      k.lathe(STONE, ORIGIN, [108, -22, 146, -22, 146, 22, 108, 22, 108, -4], 14);
      for (const way of [1, -1])
        k.at(ORIGIN, { scale: [1, 1, way] }, () => {
          liquid(k, glow(0x4888f0), [0, 0, 6], 110);
          k.near(() => {
            bend(k, glow(0xd8f4ff), WHIRL, 4);
            k.around(10, 126, (i) => k.box(glow(0x88dcff), [0, 0, 22], [18, 6 + (i % 2) * 8, 3]));
          });
        });
      for (const turn of [-0.8, 0, 0.8])
        k.at(ORIGIN, { turn }, () => k.rod(DARK_STONE, [-138, 0, 0], [-180, 0, 0], 34, 14, 4));
    });
  },
  shipyard(k, race) {
    k.box(made('plank', 0x70685c), [0, 0, 10], [320, 300, 12]);
    k.around(8, 172, () => k.cylinder(LOG, [0, 0, -90], 11, 130, 5), 0.5);
    cottage(k, [-96, -60, 22], [110, 150, 84], race === 'undead' ? DARK_STONE : WOOD, made('shingle', TEAM));
    k.at([66, 0, 26], { scale: [58, 140, 56] }, () =>
      k.lathe(toned(WOOD, 1.45), ORIGIN, [0.5, 0, 0.9, 0.5, 1, 1, 0.84, 1, 0.7, 0.5], 10),
    );
    bend(k, WOOD, [66, 90, 30, 8, 66, 142, 76, 8, 66, 158, 128, 5]);
    k.near(() => {
      for (const y of [-90, -55, 55, 90])
        bend(k, WOOD, [16, y, 112, 4, 28, y, 66, 5, 104, y, 66, 5, 116, y, 112, 4], 4);
      logs(k, [-70, 56, 22], 110);
    });
    k.rod(DARK_WOOD, [60, 0, 40], [60, 0, 250], 6, 4);
    k.sheet(CANVAS, [84, 0, 180], [66, -54, 232], [66, 54, 232], [72, 66, 132], [72, -66, 132], [66, -54, 232]);
    bend(k, LOG, [-100, 112, 20, 11, -100, 112, 220, 9]);
    k.rod(LOG, [-130, 110, 196], [10, 120, 250], 8);
    k.rod(IRON, [4, 120, 246], [4, 120, 150], 4);
    bend(k, IRON, [4, 90, 172, 2, 4, 102, 154, 6, 4, 138, 154, 6, 4, 150, 172, 2]);
  },
  roost(k) {
    crag(k, 0x706864, [-34, 0, 0], 84, 116);
    k.mirrored(() => crag(k, 0x605854, [0, 76, 0], 42, 62));
    nest(k, [70, 0, 10], 58, made('scales', 0xe8dcc0));
    const hide = made('scales', ACCENT);
    k.flesh(() => {
      bend(k, hide, [-60, 0, 132, 24, -24, 0, 152, 29, -6, 0, 190, 15, 8, 0, 214, 13]);
      bend(k, hide, [8, 0, 216, 18, 32, 0, 212, 13, 56, 0, 206, 8]);
      bend(k, hide, [-64, 0, 130, 18, -104, 34, 100, 13, -70, 90, 76, 9, -10, 104, 66, 4]);
      k.mirrored(() => bend(k, hide, [-26, 20, 146, 14, -4, 32, 128, 9, 8, 30, 104, 9]));
    });
    k.mirrored(() => {
      k.sheet(
        toned(ACCENT, 1.25),
        [-30, 66, 236],
        [-34, 16, 164],
        [-66, 20, 140],
        [-60, 62, 166],
        [-60, 92, 148],
        [-46, 106, 182],
        [-30, 134, 176],
      );
      bend(k, hide, [-30, 16, 166, 8, -28, 66, 236, 5, -30, 134, 176, 2], 4);
      bend(k, BONE, [6, 9, 226, 5, -10, 16, 240, 4, -28, 16, 250, 0], 4);
      k.ball(LAMP, [24, 11, 222], 4);
    });
  },
  dwelling(k, people) {
    const cover = made(people === 'tent' ? 'cloth' : people === 'furbolg' ? 'bark' : 'thatch', ACCENT);
    if (people === 'harpy') {
      bend(k, LOG, [0, 0, -10, 50, -10, 8, 70, 28, 0, 0, 150, 34]);
      k.around(4, 20, () => bend(k, LOG, [0, 0, 90, 14, 76, 0, 140, 10, 104, 10, 236, 0]), 0.5);
      return nest(k, [0, 0, 140], 104);
    }
    if (people === 'murloc') {
      k.around(4, 52, () => k.rod(LOG, [12, 0, -20], [0, 0, 70], 6), 0.5);
      k.cylinder(WOOD, [0, 0, 60], 70, 8);
      k.lathe(cover, [0, 0, 68], [46, 0, 52, 44, 72, 40, 40, 88, 6, 116, 16, 138], 8, { rough: 0.05 });
      k.at([98, 0, -4], { tilt: -0.5 }, () => k.box(WOOD, ORIGIN, [5, 30, 78]));
      return opening(k, [50, 0, 68], 28, 40, LOG);
    }
    if (people === 'tent') {
      k.cylinder(cover, [0, 0, -8], 104, 164, 8, 10);
      k.cylinder(RED_CLOTH, [0, 0, 70], 61, 20, 8, 49.5);
      k.around(5, 104, () => k.rod(LOG, ORIGIN, [-126, 0, 200], 5, 3), 0.5);
      k.at([94, 0, 0], { tilt: -0.5 }, () => k.box(SHADE, ORIGIN, [14, 60, 80], [1, 0]));
      return trophy(k, [52, 0, 108], 15);
    }
    if (people === 'troll') {
      k.cylinder(WOOD, [0, 0, -8], 80, 70);
      k.lathe(cover, [0, 0, 54], [112, 0, 54, 44, 0, 84], 9, { jag: 0.08, rough: 0.04 });
    } else k.dome(cover, [0, 0, -6], 100, 104, 9, 0.06);
    k.near(() => k.around(6, 98, () => tusk(k, [0, 0, -4], 116, 0.4, people === 'troll' ? BONE : LOG), 0.5));
    opening(k, [98, 0, 0], 44, 56, LOG);
    trophy(k, [92, 0, 82], 16);
  },
};
