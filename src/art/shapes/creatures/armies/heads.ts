import type { Kit } from '../../../modelling/kit.ts';
import { ACCENT, BONE, GOLD, made, SHADE, STEEL, TEAM, toned, type Paint } from '../../../modelling/paint.ts';
import { eyes } from '../figure.ts';

/** Something worn or held, drawn about the part of the body that bears it. A rider's face is not melted, to leave triangles for the mount. */
export type Gear = (k: Kit, isRider?: boolean) => void;

export const fur = (colour: Paint): Paint => made('fur', colour);
export const cloth = (colour: Paint): Paint => made('cloth', colour);
export const metal = (colour: Paint): Paint => made('metal', colour);
export const TEAM_PLATE = metal(TEAM);

interface Features {
  /** A factor on its width. */
  jaw?: number;
  /** Lengths. */
  nose?: number;
  ears?: number;
  tusks?: number;
  /** The colour of glowing eyes. */
  light?: number;
}

export const face =
  ({ jaw = 1, nose = 2.5, ears = 0, tusks = 0, light }: Features = {}): Gear =>
  (k, isRider) => {
    const flesh = (): void => {
      k.ball(ACCENT, [0, 0, 1.5], [9.2, 8.6, 9.5]);
      k.ball(ACCENT, [2 + jaw, 0, -4.5], [6.4 * jaw, 6.4 * jaw, 5.4]);
      k.rod(ACCENT, [8, 0, 1.5], [8 + nose, 0, -1.8], 1.3, 1.7);
    };
    if (isRider) flesh();
    else k.flesh(flesh);
    eyes(k, [7.6, 3.6, 1.6], 1.7, light);
    k.near(() =>
      k.mirrored(() => {
        k.rod(toned(ACCENT, 0.4), [9.2, 1.6, jaw < 0.9 ? 4.4 : 3.4], [7.2, 6, 3 + jaw], 0.8 * jaw * jaw, 0.6, 3);
        k.rod(toned(ACCENT, 0.4), [2 + 7.5 * jaw, 0, -5], [1.6 + 6.9 * jaw, 3 * jaw, -5.3], 0.6, 0.4, 3);
        if (ears) k.rod(ACCENT, [0, 7, 0], [-ears * 0.5, 9 + ears * 0.75, ears * 0.6], 2.8, 0, 4);
        if (tusks) k.rod(BONE, [7.5 * jaw, 4, -6], [7.5 * jaw + tusks * 0.6, 4 + tusks * 0.35, tusks - 7], 1.7, 0);
      }),
    );
  };

export const skull =
  (light: number): Gear =>
  (k) => {
    k.ball(BONE, [0, 0, 2], [9, 8.4, 8.6]);
    k.box(BONE, [4.5, 0, -10], [7, 7, 8], [1.2, 1.4]);
    k.near(() => {
      k.mirrored(() => k.ball(SHADE, [6.6, 3.6, 1.4], 2.8, 0, 5));
      k.box(SHADE, [5, 0, -7], [7.4, 8.4, 1]);
    });
    eyes(k, [8.4, 3.9, 1.4], 1.3, light);
  };

/** `fall` is how far it hangs down the back. */
export const hair =
  (colour: number, fall = 6): Gear =>
  (k) => {
    k.at([-2, 0, 4], { tilt: -0.5 }, () => k.ball(fur(colour), [0, 0, 0], [10.6, 10.2, 8.6], 0.05));
    k.ball(fur(colour), [-7 - fall * 0.15, 0, 2 - fall / 2], [6, 10, 5 + fall / 2], 0.06);
  };

export const beard =
  (colour: number, length = 12, width = 7): Gear =>
  (k) => {
    k.tube(
      fur(colour),
      [
        [4, 0, -6, width],
        [9, 0, -7 - length * 0.4, width * 0.85],
        [13, 0, -8 - length, 0],
      ],
      6,
    );
    k.near(() => k.mirrored(() => k.rod(fur(colour), [10.6, 0.5, -3], [11, 7, -7], 1.8, 0.6, 4)));
  };

export const topknot =
  (colour: Paint, size = 1): Gear =>
  (k) =>
    k.at([-1, 0, 9], { scale: size }, () =>
      k.tube(fur(colour), [
        [0, 0, 0, 2],
        [-3, 0, 7, 3.6],
        [-11, 0, 6, 4],
        [-16, 0, -9, 0],
      ]),
    );

export const crest =
  (colour: Paint): Gear =>
  (k) => {
    for (let i = 0; i < 5; i++)
      k.at([0, 0, 1], { tilt: 0.4 - i * 0.48 }, () => k.cone(fur(colour), [0, 0, 7], 4, 14, 5));
  };

export const hood =
  (colour: Paint): Gear =>
  (k) => {
    k.tube(
      cloth(colour),
      [
        [-3, 0, -10, 12],
        [-4, 0, 2, 10.6],
        [-5, 0, 10, 7.5],
        [-13, 0, 17, 0],
      ],
      7,
    );
    k.mirrored(() =>
      k.tube(cloth(colour), [
        [5, 3, -11, 2.4],
        [3, 9, -1, 3],
        [4, 6, 8, 3.4],
        [7, 0, 10.5, 3],
      ]),
    );
  };

export const cap =
  (paint: Paint, brim = 11): Gear =>
  (k) =>
    k.at([-0.5, 0, 5], { tilt: -0.2 }, () =>
      k.lathe(paint, [0, 0, 0], [0, 0, brim, -0.5, 9.6, 2, 8.4, 6, 4.5, 9, 0, 10]),
    );

/** Closed, with a slit for the eyes. */
export const helm =
  (paint = STEEL, light?: number): Gear =>
  (k) => {
    k.lathe(paint, [0, 0, -10], [11, 0, 9.6, 4, 10.2, 13, 8, 19, 3, 22.5, 0, 24], 8, { isRound: true });
    k.near(() => {
      k.ball(SHADE, [4.4, 0, 1], [6.8, 8.6, 2.6]);
      k.box(SHADE, [9.2, 0, -8], [2, 2.6, 9]);
      k.tube(
        GOLD,
        [
          [11, 0, 2, 0.8],
          [8.4, 0, 9, 1.6],
          [0, 0, 14, 1.4],
        ],
        4,
      );
    });
    if (light) eyes(k, [9.4, 3.6, 1], 1.4, light);
  };

export const horns =
  (paint: Paint = BONE, size = 1): Gear =>
  (k) =>
    k.mirrored(() =>
      k.at([0, 6, 7], { scale: size }, () =>
        k.tube(paint, [
          [0, 0, 0, 3],
          [0, 8, 1, 2.8],
          [2, 12, 7, 1.8],
          [4, 10, 14, 0],
        ]),
      ),
    );

export const antlers: Gear = (k) =>
  k.mirrored(() => {
    const paint = made('bark', 0xc8ac80);
    k.tube(
      paint,
      [
        [1, 4, 8, 2],
        [-1, 13, 15, 1.8],
        [-4, 22, 20, 1.4],
        [-4, 26, 31, 0],
      ],
      4,
    );
    for (const y of [9, 15, 21]) k.rod(paint, [1 - y / 5, y, 7 + y * 0.6], [5, y - 1, 19 + y * 0.6], 1.4, 0, 3);
  });

/** A fan of spikes or feathers behind the head. */
export const fan =
  (paint: Paint, length: number, count = 5): Gear =>
  (k) => {
    for (let i = 0; i < count; i++)
      k.at([-3, 0, 2], { roll: (i - (count - 1) / 2) * 0.42, tilt: -0.3, scale: [0.4, 1, 1] }, () =>
        k.lathe(paint, [0, 0, 5], [2, 0, 4, length * 0.55, 0, length], 4),
      );
  };

/** Round the eyes or the brow, by its height. */
export const band =
  (paint: Paint, height: number): Gear =>
  (k) =>
    k.lathe(paint, [0.3, 0, height], [9.8, -1.8, 9.8, 1.8]);

/** A beast's head, worn as a hood. */
export const pelt =
  (colour: number): Gear =>
  (k) => {
    hair(colour, 20)(k);
    k.rod(fur(colour), [2, 0, 10], [16, 0, 9.5], 5.6, 2.8, 6);
    k.near(() => k.ball(SHADE, [16.5, 0, 10.5], 2, 0, 5));
    k.mirrored(() => k.rod(fur(toned(colour, 0.7)), [-1, 6, 10], [-3, 9, 21], 3.6, 0, 4));
    eyes(k, [7, 3.8, 13], 1.1, 0xffd040);
  };

export const bullHead: Gear = (k) => {
  k.flesh(() => {
    k.ball(fur(ACCENT), [2, 0, 1], 9.5);
    k.rod(toned(ACCENT, 1.25), [5, 0, -1], [14, 0, -5], 6.4, 5.6);
    k.mirrored(() => k.rod(fur(ACCENT), [0, 8, 2], [-2, 15, 0], 2.8, 1.4));
  });
  eyes(k, [9, 5, 4], 1.6);
  k.near(() => {
    k.mirrored(() => k.ball(SHADE, [18.4, 2.4, -3.4], 1.4, 0, 5));
    k.tube(
      GOLD,
      [
        [19, 2, -5, 0.8],
        [20.5, 2.4, -9, 0.8],
        [20.5, -2.4, -9, 0.8],
        [19, -2, -5, 0.8],
      ],
      3,
    );
  });
  k.ball(fur(toned(ACCENT, 0.45)), [-10, 0, 2], [15, 12, 11], 0.12);
  horns(BONE, 1.4)(k);
};
