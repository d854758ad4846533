import type { Kit, Point, Shape } from '../../modelling/kit.ts';
import { ACCENT_GLOW, BONE, DARK_STONE, glow, GOLD, made, materialOf, STONE, toned } from '../../modelling/paint.ts';
import type { Paint } from '../../modelling/paint.ts';
import { shard } from '../rocks.ts';
import { CARVED, COURSED, debris, facing, FOOTING, GROUND, hoop, LAMPLIGHT, RED_CLOTH, ROUGH } from './parts.ts';

const RUNE = glow(0x8ce0f0);

export function column(k: Kit, base: Point, height: number, paint: Paint, broken = false): void {
  const stone = materialOf(paint) === 'skin' ? made('rock', paint) : paint;
  k.at(base, {}, () => {
    k.box(toned(stone, 0.85), [0, 0, -10], [66, 66, 28], [0.94, 0.94]);
    k.lathe(stone, GROUND, [26, 18, 22, height - 8], k.isNear ? 16 : 8, { jag: 0.14 });
    if (!broken) k.box(stone, [0, 0, height], [52, 52, 20], [1.2, 1.2]);
    k.near(() => {
      hoop(k, stone, [0, 0, 23], 25, 7);
      if (broken) k.at([0, 0, height - 12], { tilt: 0.3 }, () => k.dome(stone, GROUND, 20, 18, 6, 0.25));
      else k.lathe(stone, [0, 0, height - 22], [20, 0, 26, 4, 22, 9, 29, 22]);
    });
  });
}

export function fountain(k: Kit, stone: Paint, liquid: Paint): void {
  const carved = made('rock', stone);
  const basin = k.isNear ? [126, 0, 116, 32, 124, 36, 122, 46, 102, 46, 98, 26] : [124, 0, 118, 44, 98, 26];
  k.lathe(made('masonry', stone), [0, 0, -10], basin, 12);
  k.cylinder(liquid, [0, 0, 16], 101, 8, 12);
  k.lathe(
    carved,
    [0, 0, 20],
    k.isNear ? [34, 0, 16, 18, 22, 36, 15, 52, 48, 66, 57, 80, 49, 80, 46, 74] : [26, 0, 16, 54, 56, 78],
  );
  k.cylinder(liquid, [0, 0, 95], 48, 4);
  k.moving('flicker', () =>
    k.lathe(toned(liquid, 1.4), [0, 0, 98], [9, 0, 5, 30, 12, 52, 9, 62, 0, 66], 6, { isRound: true }),
  );
  k.near(() =>
    k.around(6, 0, () => {
      k.box(carved, [113, 0, -10], [32, 24, 56], [0.8, 0.8]);
      k.moving('flow', () => k.card(made('falls', toned(liquid, 1.3)), [78, 0, 22], [50, 0, 101], 24, { arch: 20 }));
    }),
  );
}

/** A knight who leans on his sword. */
function statue(k: Kit): void {
  k.box(COURSED, [0, 0, -10], [96, 96, 62], [0.84, 0.84]);
  if (!k.isNear) return k.lathe(CARVED, [0, 0, 52], [32, 0, 36, 130, 0, 185], 7);
  k.box(CARVED, [0, 0, 48], [84, 84, 12], [1.1, 1.1]);
  k.at([-6, 0, 60], { scale: [0.75, 1, 1] }, () => {
    k.lathe(CARVED, GROUND, [38, 0, 29, 50, 22, 78], 10, { jag: 0.2 });
    k.lathe(CARVED, GROUND, [25, 72, 22, 82, 31, 116, 10, 134]);
  });
  k.lathe(CARVED, [-3, 0, 190], [15, 0, 18, 16, 14, 30, 0, 44]);
  k.box(DARK_STONE, [12, 0, 206], [6, 20, 4]);
  k.mirrored(() => {
    k.dome(CARVED, [-6, 32, 170], 19, 20, 7);
    k.tube(CARVED, [
      [-6, 34, 174, 11],
      [6, 36, 146, 10],
      [28, 6, 146, 9],
    ]);
    k.sheet(ROUGH, [-22, 0, 186], [-20, 32, 178], [-34, 44, 60], [-42, 0, 60]);
  });
  k.box(CARVED, [32, 0, 58], [5, 7, 72], [1, 2.6]);
  k.box(ROUGH, [32, 0, 128], [9, 44, 8]);
  k.rod(ROUGH, [32, 0, 130], [32, 0, 164], 4, 6);
}

export const MONUMENTS: Record<string, Shape> = {
  statue,
  column: (k) => column(k, GROUND, 230, CARVED),
  brokenColumn(k) {
    column(k, [-12, 0, 0], k.random(70, 150), CARVED, true);
    k.near(() =>
      k.at([46, -30, 14], { turn: -0.2, roll: -1.55 }, () =>
        k.lathe(CARVED, GROUND, [0, 0, 21, 0, 21, 62], 16, { jag: 0.14 }),
      ),
    );
    debris(k, 3, 46);
  },
  colonnade(k) {
    k.both((side) => column(k, [0, side * 280, 0], 230, CARVED));
    k.box(COURSED, [0, 0, 250], [52, 640, 26]);
    k.box(CARVED, [0, 0, 276], [68, 660, 14], [0.7, 0.98]);
  },
  obelisk(k) {
    k.box(FOOTING, [0, 0, -10], [84, 84, 32], [0.86, 0.86]);
    k.box(ROUGH, [0, 0, 22], [52, 52, 170], [0.66, 0.66]);
    k.box(CARVED, [0, 0, 192], [40, 40, 34], [0, 0]);
    k.near(() => {
      k.box(CARVED, [0, 0, 22], [64, 64, 14], [0.85, 0.85]);
      k.around(4, 0, (side) => {
        for (let i = 0; i < 4; i++) {
          const [x, z, y] = [24.5 - i * 1.6, 62 + i * 30, (i + side) % 2 ? 7 : -7];
          k.tube(
            RUNE,
            [
              [x, y, z, 1.6],
              [x - 0.5, -y, z + 9, 1.6],
              [x - 1, y * (i % 2), z + 20, 1.6],
            ],
            3,
          );
        }
      });
    });
  },
  stoneFountain: (k) => fountain(k, CARVED, 0x58b4dc),
  altar(k) {
    k.box(FOOTING, [0, 0, -8], [110, 130, 22], [0.92, 0.92]);
    k.box(COURSED, [0, 0, 14], [44, 74, 32]);
    k.box(CARVED, [0, 0, 46], [54, 88, 12], [1.1, 1.08]);
    k.near(() => {
      k.box(RED_CLOTH, [0, 0, 28], [62, 30, 31]);
      k.lathe(GOLD, [0, 0, 59], [7, 0, 3, 5, 13, 14, 9, 12]);
      k.both((side) => {
        k.cylinder(BONE, [0, side * 34, 58], 4, 16, 5);
        k.moving('flicker', () => k.cone(LAMPLIGHT, [0, side * 34, 75], 3, 11, 4));
      });
    });
  },
  portal(k) {
    k.box(DARK_STONE, [0, 0, -10], [170, 330, 28], [0.86, 0.94]);
    k.ball(ACCENT_GLOW, [0, 0, 138], [9, 108, 108], 0, 10);
    k.mirrored(() => k.box(DARK_STONE, [0, 112, 16], [76, 84, 84], [0.7, 0.5]));
    facing(k, [0, 0, 138], () => {
      k.lathe(STONE, GROUND, [102, -22, 138, -22, 138, 22, 102, 22, 102, -22], 12);
      k.near(() =>
        k.around(9, 124, () => {
          k.box(DARK_STONE, [0, 0, -28], [52, 26, 56]);
          k.box(ACCENT_GLOW, [0, 0, -30], [22, 8, 60]);
        }),
      );
    });
  },
  throne(k) {
    k.box(FOOTING, GROUND, [110, 110, 14], [0.92, 0.92]);
    k.box(ROUGH, [0, 0, 14], [54, 66, 34]);
    k.box(CARVED, [-26, 0, 14], [14, 66, 130], [1, 0.5]);
    k.box(RED_CLOTH, [4, 0, 48], [44, 44, 7], [0.9, 0.9]);
    k.near(() => {
      k.box(RED_CLOTH, [-18, 0, 54], [5, 40, 70], [1, 0.6]);
      k.cone(GOLD, [-26, 0, 144], 10, 22, 4);
      k.mirrored(() => {
        k.box(CARVED, [2, 31, 14], [58, 14, 54]);
        k.ball(GOLD, [26, 31, 72], 8);
        k.lathe(CARVED, [-26, 34, 14], [9, 0, 8, 92, 0, 122], 4);
      });
    });
  },
  grave(k) {
    const stone = made('rock', 0xa8a498);
    k.dome(made('rock', 0x5c4832), [14, 0, -2], 26, 13, 6, 0.12);
    k.at([-20, 0, -4], { tilt: -0.1, roll: k.random(-0.12, 0.12) }, () => {
      k.box(stone, GROUND, [11, 36, k.isNear ? 42 : 54]);
      k.near(() => {
        k.rod(stone, [-5, 0, 42], [5, 0, 42], 18, 18, 8);
        k.box(toned(stone, 0.7), GROUND, [20, 46, 12]);
        k.box(DARK_STONE, [5, 0, 22], [3, 4, 28]);
        k.box(DARK_STONE, [5, 0, 38], [2.6, 18, 4]);
      });
    });
  },
  generator(k) {
    k.lathe(DARK_STONE, GROUND, [46, 0, 38, 24, 18, 40], 6);
    shard(k, ACCENT_GLOW, [0, 0, 58], 19, 84);
    k.near(() =>
      k.around(3, 0, () =>
        k.tube(GOLD, [
          [30, 0, 20, 8],
          [42, 0, 62, 6],
          [28, 0, 104, 0],
        ]),
      ),
    );
  },
};
