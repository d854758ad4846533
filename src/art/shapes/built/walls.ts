import type { Kit, Shape } from '../../modelling/kit.ts';
import { ACCENT_GLOW, DARK_WOOD, GOLD, IRON, made, STEEL, toned, WOOD } from '../../modelling/paint.ts';
import { brokenWall, turret } from './houses.ts';
import {
  beam,
  BOARD,
  CARVED,
  COURSED,
  debris,
  facing,
  FOOTING,
  GROUND,
  hoop,
  LAMPLIGHT,
  LOG,
  ROPE,
  ROUGH,
} from './parts.ts';

/** A run's option is its length, so that a longer one has more posts and not wider ones. */
const lengthOf = (option: string): number => Number(option) || 256;

/** Draws in the middle of each of a run's equal bays, so that the rhythm carries on into the next run. */
function bays(length: number, spacing: number, draw: (y: number, width: number, index: number) => void): void {
  const count = Math.max(1, Math.round(length / spacing));
  for (let i = 0; i < count; i++) draw(((i + 0.5) / count - 0.5) * length, length / count, i);
}

export function lamp(k: Kit, z: number): void {
  k.box(LAMPLIGHT, [0, 0, z], [14, 14, 22], [1.35, 1.35]);
  k.box(IRON, [0, 0, z + 22], [28, 28, 14], [0.1, 0.1]);
  k.near(() => k.around(4, 0, () => beam(k, IRON, [7, 7, z - 1], [10, 10, z + 22], 1.8)));
}

function gate(k: Kit, isIron: boolean, swing: number): void {
  k.mirrored(() => {
    k.box(COURSED, [0, 272, -20], [104, 96, 280], [0.86, 0.86]);
    k.box(CARVED, [0, 272, 274], [96, 90, 44], [0.1, 0.1]);
    k.near(() => {
      k.box(FOOTING, [0, 272, -20], [122, 112, 66], [0.9, 0.9]);
      k.box(CARVED, [0, 272, 250], [92, 86, 24], [1.25, 1.25]);
    });
    k.at([0, 228, 0], { turn: swing }, () => {
      if (!k.isNear) return k.box(isIron ? IRON : WOOD, [0, -114, -10], [20, 226, 230]);
      for (let i = 0; i < 6; i++) {
        const [y, top] = [-19 - i * 38, 190 + 52 * Math.sin(i * 0.3)];
        if (isIron) k.lathe(IRON, [0, y, 0], [9, -10, 9, top - 14, 16, top - 6, 0, top + 34], 4);
        else {
          k.box(toned(WOOD, 0.92 + (i % 3) * 0.1), [0, y, -10], [22, 36, top + 10]);
          k.box(BOARD, [0, y, top], [22, 36, 20], [0.2, 0.1]);
        }
        for (const z of [45, 159]) beam(k, STEEL, [-19, y, z], [19, y, z], 5);
      }
      for (const z of [34, 148]) k.box(IRON, [0, -114, z], [30, 226, 22]);
      k.both((side) => facing(k, [side * 15, -194, 102], () => hoop(k, GOLD, GROUND, 16, 4, 6)));
    });
  });
}

/** Walls, fences, gates and arches run along Y. A run ends flush, half a bay from its last post. */
export const WALLS: Record<string, Shape> = {
  fence(k, option) {
    const length = lengthOf(option);
    bays(length, k.isNear ? 64 : 128, (y) => {
      const [lean, top] = [k.random(-4, 4), k.random(64, 76)];
      if (!k.isNear) return k.box(LOG, [0, y, -10], [14, 16, 78]);
      k.rod(LOG, [0, y, -14], [lean / 2, y + lean, top], 8, 6.5);
      k.cone(BOARD, [lean / 2, y + lean, top], 6.5, 8, 5);
      for (const z of [22, 48]) k.cylinder(ROPE, [1, y + lean / 2, z], 9.5, 5, 5);
    });
    for (const z of [19, 45]) beam(k, toned(WOOD, 1.15), [5, -length / 2, z + 6], [5, length / 2, z + 6], 7);
  },
  bars(k, option) {
    const length = lengthOf(option);
    for (const z of [14, 124]) k.box(IRON, [0, 0, z], [10, length, 9]);
    bays(length, k.isNear ? 26 : 85, (y) =>
      k.lathe(IRON, [0, y, 0], k.isNear ? [4, -10, 4, 146, 8, 152, 0, 174] : [8, -10, 0, 174], k.isNear ? 4 : 3),
    );
  },
  lowWall(k, option) {
    const length = lengthOf(option);
    k.box(COURSED, [0, 0, -15], [34, length, 66]);
    bays(length, k.isNear ? 43 : length, (y, width, i) =>
      k.box(toned(CARVED, 1 - (i % 2) * 0.08), [0, y, 50], [46, width, 12], [0.75, 0.94]),
    );
    k.near(() => k.box(FOOTING, [0, 0, -15], [46, length, 28], [0.85, 1]));
  },
  /** Dry stone, which maps lay at any spacing: it looks the same where two overlap. */
  stoneWall(k, option) {
    const length = lengthOf(option);
    k.box(k.isNear ? FOOTING : ROUGH, [0, 0, -15], [k.isNear ? 40 : 62, length, k.isNear ? 92 : 112], [0.6, 1]);
    for (let row = 0; row < (k.isNear ? 3 : 0); row++)
      bays(length, 58 - row * 7, (y, width) =>
        k.at([k.random(-3, 3), y, row * 34 - 8], { turn: k.random(-0.12, 0.12), roll: k.random(-0.08, 0.08) }, () =>
          k.box(toned(ROUGH, k.random(0.85, 1.2)), GROUND, [68 - row * 10, width, k.random(33, 44)], [0.84, 0.86]),
        ),
      );
  },
  wall(k, option) {
    const length = lengthOf(option);
    k.box(COURSED, [0, 0, -20], [76, length, k.isNear ? 146 : 176], [0.8, 1]);
    k.near(() => {
      k.box(FOOTING, [0, 0, -20], [94, length, 50], [0.8, 1]);
      k.box(CARVED, [0, 0, 122], [62, length, 18], [1.3, 1]);
      bays(length, 64, (y) => k.both((side) => k.box(COURSED, [side * 32, y, 140], [16, 38, 26])));
      bays(length, 256, (y) => k.box(COURSED, [0, y, -20], [126, 34, 140], [0.54, 1]));
    });
  },
  /** A corner or junction, which takes a wall from any side. */
  bastion(k) {
    k.near(() => k.around(4, 96, () => k.box(COURSED, [0, 0, -20], [64, 84, 164], [1, 0.85])));
    turret(k, GROUND, 96, 190, COURSED);
  },
  ruinedWall(k) {
    brokenWall(k, 130, 38, k.random(90, 130));
    debris(k, 4, 42);
  },
  post(k, option) {
    k.box(COURSED, [0, 0, -10], [50, 50, 92], [0.92, 0.92]);
    k.box(CARVED, [0, 0, 82], [60, 60, 18], [0.5, 0.5]);
    k.near(() => k.box(FOOTING, [0, 0, -10], [62, 62, 28], [0.88, 0.88]));
    if (option === 'lit') lamp(k, 100);
    else k.near(() => k.ball(CARVED, [0, 0, 108], 12));
  },
  forceWall(k) {
    if (!k.hasCards) return k.box(ACCENT_GLOW, GROUND, [8, 256, 100]);
    k.box(ACCENT_GLOW, GROUND, [12, 256, 6]);
    k.moving('flicker', () =>
      bays(256, 32, (y, _, i) =>
        k.card(made('flame', ACCENT_GLOW), [(i % 2) * 6 - 3, y, 0], [0, y, 150], 70, { across: [0, 1, 0] }),
      ),
    );
  },
  gate: (k, option) => gate(k, option === 'iron', 0),
  openGate: (k) => gate(k, false, -1.4),
  arch(k) {
    const stones = k.isNear ? 5 : 2;
    k.mirrored(() => {
      k.box(COURSED, [0, 196, -15], [78, 78, 185]);
      k.near(() => {
        k.box(FOOTING, [0, 196, -15], [100, 100, 50], [0.86, 0.86]);
        k.box(CARVED, [0, 196, 152], [80, 80, 22], [1.2, 1.2]);
      });
      k.at([0, 0, 170], { scale: [1, 1, 0.66] }, () => {
        const step = Math.PI / 2 / stones;
        for (let i = 0; i < stones; i++)
          k.at(GROUND, { roll: -(i + 0.5) * step }, () =>
            k.box(
              toned(ROUGH, 1 + (i % 2) * 0.14),
              [0, 0, 158],
              [68 + (i % 2) * 8, 316 * Math.tan(step / 2), 70],
              [1, 1.42],
            ),
          );
      });
    });
    k.box(CARVED, [0, 0, 262], [88, 40, 74], [1, 1.6]);
  },
  barricade(k) {
    k.rod(LOG, [0, -66, 32], [0, 66, 32], 9);
    for (const y of [-44, 0, 44])
      k.both((side) => {
        k.rod(LOG, [side * 34, y + side * 6, -2], [-side * 26, y + side * 6, 62], 7, 6);
        k.near(() => k.rod(BOARD, [-side * 26, y + side * 6, 62], [-side * 42, y + side * 6, 79], 6, 0));
      });
    k.near(() => k.box(DARK_WOOD, [24, 0, 8], [5, 120, 12]));
  },
};
