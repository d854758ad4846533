import type { Kit, Shape } from '../../modelling/kit.ts';
import { ACCENT, ACCENT_DARK, ACCENT_GLOW, BONE, DARK_WOOD, GOLD, IRON, made } from '../../modelling/paint.ts';
import { SHADE, TEAM, WOOD, type Paint } from '../../modelling/paint.ts';
import { eyes } from './figure.ts';
import { blobs, creep, cape, claws, ears, flame, glare, GULLET, headOf, holding, HORN } from './folk-parts.ts';
import { pair, pauldron, shag, skull, strand, teeth } from './folk-parts.ts';
import { shield } from './weapons.ts';

function batWings(k: Kit, scale: number, web: Paint): void {
  k.at([-9, 0, -2], { scale }, () =>
    k.mirrored(() => {
      k.sheet(
        web,
        [-8, 24, 28],
        [0, 4, -8],
        [-8, 18, -6],
        [-14, 28, -20],
        [-13, 35, -2],
        [-16, 48, -8],
        [-14, 45, 10],
        [-14, 56, 16],
      );
      strand(k, HORN, [0, 4, 0, 2.6], [-5, 15, 11, 2], [-8, 24, 28, 2], [-5, 22, 37, 0]);
      for (const [y, z] of [
        [28, -20],
        [48, -8],
        [56, 16],
      ])
        k.rod(HORN, [-8, 24, 28], [-14, y, z], 1.5, 0.4, 4);
    }),
  );
}

const demonHead = (k: Kit, light: number, horns: () => void): (() => void) =>
  headOf(
    k,
    1.15,
    () => blobs(k, ACCENT, [0, 0, 2, 8, 7.4, 8], [4, 0, -4, 6, 5.6, 5], [8, 0, 0.6, 2]),
    () => {
      glare(k, [6.6, 3.2, 3], 1.5, light);
      blobs(k, SHADE, [8.4, 0, -4, 1.8, 3.8, 1.4]);
      teeth(k, [8, 0, -2.8], 2.2, 3.4, -2.4, 4);
      ears(k, [0, 6, 1], [-3, 15, 4], 2.2);
      horns();
    },
  );

const tail = (k: Kit, girth: number): void =>
  strand(k, ACCENT, [-6, 0, -28, girth], [-22, 0, -46, girth * 0.7], [-40, 10, -44, 0]);

export const FIENDS: Record<string, Shape> = {
  skeleton(k, weapon) {
    const isOrc = weapon === 'axe';
    k.moving('breathe', () => {
      strand(k, BONE, [0, 0, 42, 2.4], [-4, 0, 60, 2.4], [2, 0, 82, 2]);
      // From afar the ribs are too thin to draw, so their mass stands in.
      k.ball(k.isNear ? SHADE : BONE, [1, 0, 64], k.isNear ? [5, 7, 9] : [9, 12, 12]);
      for (let i = 0; k.isNear && i < 4; i++) {
        const [z, out] = [72 - i * 5, [10, 12, 11, 9][i]];
        pair(k, BONE, [-4, 0, z, 1.4], [0, out, z, 1.6], [7, out * 0.6, z - 2, 1.5], [9, i > 1 ? 2.5 : 0, z - 1, 1.2]);
      }
      blobs(
        k,
        BONE,
        [0, 4, 43, 4, 5, 3],
        [0, 16, 74, 4],
        [-2, 22, 60, 3],
        [6, 10, 24, 3.6],
        [14, 24, 52, 3.8],
        [5, 12, 2, 8, 4, 2.4],
      );
      pair(k, BONE, [2, 0, 76, 2], [0, 16, 74, 2]);
      pair(k, BONE, [0, 16, 74, 2.4], [-2, 22, 60, 1.9]);
      pair(k, BONE, [-2, 22, 60, 2.2], [14, 24, 52, 1.9]);
      pair(k, BONE, [0, 7, 42, 3], [6, 10, 24, 2.2]);
      pair(k, BONE, [6, 10, 24, 2.7], [1, 12, 2, 2.1]);
      k.lathe(TEAM, [1, 0, 32], [15, 0, 11, 10], 8, { jag: 0.18 });
      k.at([4, 0, 90], { scale: 1.2, tilt: -0.18 }, () => {
        skull(k, weapon === 'bow' ? 0x70d0ff : 0xff5030);
        if (weapon === 'bow' || weapon === 'staff') return blobs(k, TEAM, [-3.5, 0, 3, 9, 10, 10.5]);
        if (!isOrc) return;
        k.dome(IRON, [-0.5, 0, 5.5], 9, 7);
        pair(k, BONE, [0, 7, 8, 2.4], [0, 14, 10, 2], [2, 15, 18, 0]);
        pair(k, BONE, [7, 4.5, -10, 1.5], [11, 6, -2, 0]);
      });
      k.at([0, 16, 74], {}, pauldron(k, isOrc ? 11 : 7));
      k.at([14, -24, 52], {}, holding(k, weapon));
      if (weapon === 'sword') k.at([14, 24, 52], {}, () => shield(k, 13, WOOD, IRON));
    });
  },

  zombie(k) {
    const rags = made('cloth', 0x68583c);
    k.at([0, 0, 0], { roll: 0.08 }, () =>
      creep(k, {
        chest: rags,
        legs: made('cloth', 0x444858),
        feet: ACCENT,
        bulk: 0.95,
        limbs: 0.75,
        reach: 0.5,
        hunch: 0.35,
        kilt: rags,
        brawn: () => blobs(k, GULLET, [7, 0, -13, 5, 7, 8]),
        head: () =>
          k.at(
            [0, 2, 0],
            { roll: -0.4 },
            headOf(
              k,
              1.25,
              () => blobs(k, ACCENT, [0, 0, 3, 8, 7, 7.5], [3, 0, -2, 5], [4, 0, -9, 4.5, 4, 2]),
              () => {
                blobs(k, SHADE, [6, 3, 3, 2, 2.5, 2.5], [5.5, 0, -5.5, 2.8, 3, 2.8]);
                eyes(k, [7.4, 3.1, 2.8], 1.3, 0xe8f0b0);
                teeth(k, [5.5, 0, -3], 2.8, 3, -2.2, 4);
                k.ball(0xb85860, [1, -3, 8.4], [4.5, 4, 3], 0.15);
                shag(k, HORN, [-3, 1, 3], 6, [-2, 0, -5], 9, 1.6);
              },
            ),
          ),
        back() {
          for (const z of [-9, -13, -17]) k.near(() => pair(k, BONE, [12.4, 1, z, 1], [10, 7, z - 1, 1]));
          shag(k, rags, [0, 0, -20], 10, [0, 0, -12], 10);
        },
        rightHand: () => grope(k, 4),
        leftHand: () => grope(k, -3),
      }),
    );
  },

  revenant(k) {
    const plate = made('metal', 0x787c80);
    k.lathe(ACCENT_GLOW, [0, 0, 4], [0, 0, 5, 14, 10, 36], 8, { jag: 0.3 });
    k.lathe(made('cloth', ACCENT_DARK), [0, 0, 24], [17, 0, 13, 12, 10, 22], 12, { jag: 0.4 });
    creep(k, {
      skin: IRON,
      chest: plate,
      bulk: 1.25,
      belly: 0.85,
      limbs: 1,
      hips: 46,
      stance: 'none',
      kilt: null,
      head() {
        if (!k.isNear) return k.ball(plate, [0, 0, 2], [12, 13, 16]);
        skull(k, 0x80e8ff);
        k.lathe(plate, [-1, 0, 4.5], [10.4, 0, 9, 5, 3, 9, 0, 16]);
        blobs(k, plate, [-1, 7, -1, 7, 2.6, 9]);
        pair(k, BONE, [0, 8, 7, 3], [0, 17, 10, 2.6], [2, 18, 23, 0]);
      },
      back() {
        cape(k, made('cloth', ACCENT_DARK), 58);
        blobs(k, ACCENT_GLOW, [13, 0, -7, 2, 4, 5]);
        k.lathe(TEAM, [0, 0, -30], [12, 0, 11, 6]);
      },
      shoulder: pauldron(k, 13, plate, GOLD),
      rightHand: holding(k, 'mace'),
      leftHand: () => shield(k, 17, IRON, GOLD),
    });
  },

  ghost(k) {
    const shroud = made('cloth', ACCENT);
    k.moving('breathe', () => strand(k, shroud, [2, 0, 52, 11], [-3, 0, 32, 12], [-14, 3, 15, 7], [-34, -4, 10, 0]));
    creep(k, {
      skin: shroud,
      limbs: 0.8,
      reach: 1.15,
      hunch: 0.3,
      stance: 'none',
      kilt: null,
      head() {
        k.at([1, 0, 0], { scale: 1.1 }, () => skull(k, 0xc0ffff, 0xd8f0ec));
        blobs(k, shroud, [-2.5, 0, 3, 11, 12, 13]);
        shag(k, shroud, [-6, 0, 2], 9, [-16, 0, 0], 9, 5);
      },
      back: () => shag(k, shroud, [-2, 0, -14], 13, [-15, 0, -18], 16, 5),
      rightHand: claws(k, 1.5, ACCENT_GLOW),
      leftHand: claws(k, 1.5, ACCENT_GLOW),
    });
  },

  doomGuard: (k) =>
    creep(k, {
      bulk: 1.45,
      belly: 1.15,
      limbs: 1.3,
      hunch: 0.18,
      stance: 'beast',
      feet: HORN,
      head: demonHead(k, 0xffe040, () => pair(k, HORN, [1, 5, 7, 3.4], [0, 15, 9, 3], [5, 18, 19, 0])),
      back() {
        batWings(k, 1.15, 0x8c3020);
        tail(k, 5);
      },
      shoulder: pauldron(k, 11, IRON, GOLD),
      rightHand: holding(k, 'brand'),
      leftHand: claws(k, 1.4, HORN),
    }),

  felguard: (k) =>
    creep(k, {
      bulk: 1.5,
      limbs: 1.25,
      hips: 46,
      legs: IRON,
      brawn: () => blobs(k, ACCENT, [11, 8, -4, 7, 9, 7]),
      head: demonHead(k, 0x90ff40, () => {
        k.dome(IRON, [-0.5, 0, 5], 8.6, 7);
        strand(k, GOLD, [5, 0, 8, 3], [7, 0, 16, 2.2], [3, 0, 25, 0]);
      }),
      back() {
        for (const y of [5, 15])
          pair(k, 0xb03018, [-12, y, -4, 4.5], [-20, y * 1.3, 14, 3.4], [-16, y * 1.6, 38 - y, 0]);
      },
      shoulder: pauldron(k, 12, IRON, GOLD),
      rightHand: holding(k, 'axe', 1.4),
    }),

  eredar: (k) =>
    creep(k, {
      bulk: 1.35,
      limbs: 1.1,
      hips: 46,
      stance: 'beast',
      feet: HORN,
      head: demonHead(k, 0x90ff40, () => {
        pair(k, HORN, [5, 4, 7, 2.6], [-2, 10, 11, 3], [-10, 15, 8, 2], [-13, 19, 15, 0]);
        for (const y of [2, 5]) pair(k, ACCENT, [7, y, -7, 1.6], [10, y * 1.3, -13, 1.4], [10, y, -20, 0]);
      }),
      back() {
        tail(k, 5);
        pair(k, GOLD, [-4, 12, 6, 3], [12, 10, -1, 3], [15, 0, -11, 4]);
      },
      shoulder: pauldron(k, 11, GOLD, HORN),
      rightHand: () => flame(k, 0x88ff38, [3, 0, 2], 28),
      leftHand: claws(k, 1.3, HORN),
    }),

  succubus: (k) =>
    creep(k, {
      bulk: 0.8,
      belly: 0.7,
      limbs: 0.68,
      hips: 48,
      stance: 'beast',
      feet: HORN,
      kilt: HORN,
      brawn: () => blobs(k, HORN, [7, 4.5, -6, 5]),
      head: headOf(
        k,
        1.05,
        () => blobs(k, ACCENT, [0, 0, 1, 7.5, 6.6, 8], [3.5, 0, -4, 4]),
        () => {
          glare(k, [6.2, 2.8, 1.6], 1.3, 0x90ffd0, SHADE);
          blobs(k, GULLET, [7.2, 0, -4, 0.8, 2, 0.8]);
          blobs(k, made('fur', 0x281c2c), [-3, 0, 3, 8.5], [-6, 0, -8, 5, 9, 13]);
          pair(k, BONE, [3, 4, 7, 2.2], [2, 10, 12, 1.8], [-1, 8, 20, 0]);
        },
      ),
      back() {
        batWings(k, 0.95, 0x683050);
        tail(k, 2.2);
      },
      rightHand: () =>
        strand(
          k,
          DARK_WOOD,
          [0, 0, -4, 1.5],
          [6, -4, 16, 1.2],
          [20, -8, 8, 1],
          [16, -12, -26, 0.9],
          [28, -4, -42, 0.4],
        ),
      leftHand: claws(k, 0.9, HORN),
    }),
};

/** An outstretched forearm. */
function grope(k: Kit, rise: number): void {
  k.rod(ACCENT, [0, 0, 0], [16, 0, rise], 3.6, 2.6);
  k.at([17, 0, rise], {}, () => {
    blobs(k, ACCENT, [0, 0, 0, 4.4, 4.4, 2.6]);
    claws(k, 1, ACCENT)();
  });
}
