import type { Kit } from '../../../modelling/kit.ts';
import { BONE, GOLD, LEATHER, SHADE, TEAM, toned, type Paint } from '../../../modelling/paint.ts';
import { eyes } from '../figure.ts';
import { antlers, fur, horns } from './heads.ts';

export interface Mount {
  kind: 'horse' | 'stag' | 'wolf' | 'cat';
  coat: number;
  mane?: number;
  /** Plates on a horse's face and chest. */
  barding?: Paint;
  /** Glowing eyes, and on a horse a ram's horns. */
  light?: number;
}

const isHoofed = ({ kind }: Mount): boolean => kind === 'horse' || kind === 'stag';
const backOf = (mount: Mount): number => (isHoofed(mount) ? 56 : 44);
export const saddleHeight = (mount: Mount): number => backOf(mount) + 24;

function hoofedHead(k: Kit, { kind, barding, light }: Mount): void {
  eyes(k, [5, 7.4, 3], 1.9, light);
  if (kind === 'stag') antlers(k);
  else if (light) horns(BONE, 1.1)(k);
  if (barding) k.rod(barding, [0, 0, 5], [20, 0, -6], 7, 4, 4);
  k.near(() =>
    k.mirrored(() => {
      k.tube(
        LEATHER,
        [
          [17, 6, -10, 0.9],
          [-12, 13, -14, 0.9],
          [-38, 8, -2, 0.9],
        ],
        3,
      );
      k.ball(SHADE, [24.5, 3, -10], 1.4, 0, 5);
    }),
  );
}

function fangedHead(k: Kit, { kind, light = 0xffd040 }: Mount): void {
  const [snout, fang] = kind === 'cat' ? [17, 15] : [26, 8];
  eyes(k, [10, 6, 4.5], 1.9, light);
  k.near(() => {
    k.ball(SHADE, [snout + 4, 0, -1], 2.8, 0, 5);
    k.mirrored(() => k.rod(BONE, [snout, 4, -6], [snout + 1, 4.5, -6 - fang], 1.8, 0, 4));
  });
}

export function steed(k: Kit, mount: Mount): void {
  const { kind, barding } = mount;
  const [coat, mane] = [fur(mount.coat), fur(mount.mane ?? toned(mount.coat, 0.55))];
  const [hasHooves, back] = [isHoofed(mount), backOf(mount)];
  const [x, z] = hasHooves ? [50, back + 40] : [54, back + 12];
  if (!k.isNear) {
    // The far level's few triangles must stretch to the rider too.
    k.box(coat, [-4, 0, back - 16], [90, 32, 32], [0.9, 0.7]);
    k.box(TEAM, [-8, 0, back - 14], [54, 44, 34], [0.8, 0.6]);
    for (const leg of [27, -37]) k.box(coat, [leg, 0, 0], [12, 30, back], [1.6, 1]);
    k.tube(
      coat,
      [
        [26, 0, back, 17],
        [x, 0, z, 13],
        [x + 24, 0, z - 9, 6],
      ],
      4,
    );
    return;
  }
  const shin = hasHooves ? 4.2 : 5.6;
  k.flesh(() => {
    k.tube(
      coat,
      [
        [-32, 0, back, 17],
        [-5, 0, back - 1, 16],
        [22, 0, back + 1, 19],
      ],
      7,
    );
    k.rod(coat, [26, 0, back + 4], [x - 2, 0, z], 15, 8.5, 6);
    k.ball(coat, [x, 0, z], hasHooves ? 9.5 : 13);
    if (hasHooves) k.rod(coat, [x, 0, z], [x + 20, 0, z - 11], 8, 6);
    else k.rod(coat, [x, 0, z - 2], [x + (kind === 'cat' ? 15 : 25), 0, z - 4], 8.5, kind === 'cat' ? 7 : 5);
    k.both((side) => {
      const [y, step] = [side * 12, side * 5];
      k.tube(coat, [
        [24, y, back - 4, 9.5],
        [27 + step, y, back * 0.48, shin + 1],
        [26 + step, y, 5, shin],
      ]);
      k.tube(coat, [
        [-32, y, back - 2, 12],
        [-29 - step, y, back * 0.6, 7],
        [-41 - step, y, back * 0.36, shin],
        [-38 - step, y, 5, shin],
      ]);
    });
  });
  k.both((side) => {
    for (const foot of [27 + side * 5, -37 - side * 5])
      k.dome(hasHooves ? 0x383028 : coat, [foot + (hasHooves ? 0 : 2), side * 12, 0], shin + 2.8, 10, 6);
    k.rod(coat, [x - 3, side * 5, z + 6], [x - 6, side * 10, z + (kind === 'cat' ? 16 : 21)], hasHooves ? 3 : 5, 0, 4);
  });
  if (kind === 'cat')
    k.tube(coat, [
      [-46, 0, back + 4, 4],
      [-64, 0, back - 10, 3],
      [-80, 4, back - 6, 3],
      [-84, 6, back + 10, 2],
    ]);
  else if (kind !== 'stag')
    k.tube(mane, [
      [-46, 0, back + 8, 3],
      [-59, 0, back + 2, 7],
      [-67, 2, back - 30, 0],
    ]);
  if (kind === 'horse')
    k.tube(mane, [
      [16, 0, back + 18, 4],
      [29, 0, back + 32, 6],
      [42, 0, z + 7, 5],
      [55, 0, z + 10, 0],
    ]);
  else k.ball(mane, [35, 0, back + 9], [14, 18, 20], 0.2);
  k.at([x, 0, z], {}, () => (hasHooves ? hoofedHead : fangedHead)(k, mount));
  if (barding) k.ball(barding, [30, 0, back + 2], [16, 19, 17]);
  // The saddlecloth carries the owner's colour, and a war horse's reaches over its rump.
  k.at([barding ? -16 : -7, 0, back], { scale: [barding ? 1.7 : 1.15, 1, 1] }, () => {
    k.lathe(TEAM, [0, 0, 0], [23, -14, 22.5, 4, 19, 14, 10, 19.5, 0, 20], 10, { isRound: true });
    k.near(() => k.lathe(GOLD, [0, 0, -17], [23.8, 0, 23.4, 4], 10));
  });
  k.ball(LEATHER, [-14, 0, back + 21], [7, 12, 7], 0, 5);
}
