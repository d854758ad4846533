import { ACCENT, BONE, GOLD, IRON, SHADE, TEAM, toned } from '../../../modelling/paint.ts';
import { batWings, blade, cape, claws, cleaver, collar, hook, orb, pauldron, quiver, skullStaff } from './gear.ts';
import { beard, cloth, face, fan, hair, hood, horns, metal, skull, TEAM_PLATE, type Gear } from './heads.ts';
import { elfArcher, plated } from './humans.ts';
import { SLIGHT, type Outfit } from './outfit.ts';

const [FROST, BLIGHT, WHITE] = [0x80d8ff, 0xb0f048, 0xe0e0e4];
const [SHROUD, BLACK_PLATE] = [cloth(0x403450), metal(0x505068)];

const maw: Gear = (k) => {
  k.ball(0x481418, [8, 0, -5], [4.4, 6, 3]);
  k.near(() => {
    for (const y of [-4, -1.4, 1.4, 4])
      k.rod(BONE, [12.4 - Math.abs(y) / 2, y, -2.4], [13 - Math.abs(y) / 2, y, -7], 1.2, 0, 3);
  });
};

const spines: Gear = (k) => {
  for (const z of [2, -7, -16]) k.rod(BONE, [-7, 0, z], [-20, 0, z + 3], 3, 0, 4);
};

/** A burst belly, stitched across, and a third arm. */
const sutures: Gear = (k) => {
  k.ball(0x943840, [32, 3, -20], [7, 11, 9], 0.25);
  k.near(() => {
    for (let i = -2; i <= 2; i++)
      k.rod(SHADE, [34 - Math.abs(i), i * 5 + 2, -9], [39 - Math.abs(i), i * 5 + 3, -18], 0.8, 0.8, 3);
  });
  k.tube(toned(ACCENT, 0.85), [
    [-12, 12, 0, 6],
    [-18, 22, 18, 4],
    [-8, 24, 30, 4.4],
  ]);
  k.at([-8, 24, 30], { tilt: -0.5, scale: 0.6 }, () => hook(k));
  k.at([-10, 0, 0], {}, () => spines(k));
};

export const UNDEAD = {
  acolyte: {
    bulk: 0.9,
    hunch: 0.35,
    robe: SHROUD,
    head: [face({ light: 0xffd860 }), hood(SHROUD)],
    shoulder: pauldron(TEAM, 8, BONE),
    back: [cape(TEAM, 30, 19)],
    right: blade(IRON, 20, 3),
  },
  ghoul: {
    belly: 0.65,
    limbs: 0.75,
    reach: 1.35,
    hips: 32,
    hunch: 0.95,
    stance: 'beast',
    feet: ACCENT,
    head: [face({ jaw: 1.15, nose: 0.5, ears: 6, light: 0xffd860 }), maw],
    headSize: 1.25,
    back: [spines],
    right: claws(),
    left: claws(),
  },
  abomination: {
    bulk: 1.9,
    belly: 2.6,
    limbs: 1.7,
    hips: 32,
    hunch: 0.2,
    feet: ACCENT,
    head: [face({ jaw: 1.2, nose: 1 }), maw],
    shoulder: pauldron(TEAM_PLATE, 16, IRON),
    back: [sutures],
    right: cleaver,
    left: hook,
  },
  necromancer: {
    bulk: 0.95,
    hips: 46,
    hunch: 0.18,
    robe: cloth(0x644030),
    head: [face({ light: BLIGHT }), hood(0x302830), horns(), beard(WHITE, 18, 5)],
    shoulder: pauldron(TEAM, 9, BONE, 6),
    back: [cape()],
    right: skullStaff(BLIGHT),
  },
  deathKnight: {
    ...plated(BLACK_PLATE),
    bulk: 1.15,
    head: [face({ light: FROST }), hair(WHITE, 20)],
    shoulder: pauldron(BLACK_PLATE, 12, TEAM_PLATE, 8),
    back: [cape(TEAM, 42)],
    right: blade(metal(0xa8dcf8), 62, 6),
    mount: { kind: 'horse', coat: 0x484050, mane: 0xb8c0cc, barding: metal(0xb8b4a4), light: FROST },
    isHero: true,
  },
  dreadlord: {
    ...plated(BLACK_PLATE),
    bulk: 1.25,
    limbs: 1.05,
    hips: 48,
    stance: 'beast',
    head: [face({ ears: 10, light: BLIGHT }), horns(0x383038, 1.1)],
    shoulder: pauldron(TEAM_PLATE, 12),
    back: [batWings(0x68384c, 0x383038)],
    right: claws(),
    left: claws(),
    isHero: true,
  },
  lich: {
    belly: 0.7,
    limbs: 0.65,
    hips: 54,
    robe: SHROUD,
    skin: BONE,
    sleeves: BONE,
    head: [skull(FROST), fan(GOLD, 22)],
    shoulder: pauldron(TEAM_PLATE, 12, GOLD, 9),
    back: [cape(TEAM, 70, 26), collar(SHROUD)],
    right: orb(FROST),
    left: claws(),
    isHero: true,
  },
  banshee: {
    ...SLIGHT,
    hunch: 0.3,
    reach: 1.2,
    stance: 'none',
    chest: cloth(0x7880b0),
    head: [face({ jaw: 0.85, ears: 11, light: FROST }), maw, fan(0xc8d8f0, 26, 7), hair(0xc8d8f0, 20)],
    back: [
      cape(TEAM, 40, 28),
      (k) =>
        k.tube(
          cloth(0x7880b0),
          [
            [0, 0, -26, 9],
            [-3, 0, -44, 11],
            [-12, 3, -60, 6],
            [-34, -3, -64, 0],
          ],
          7,
        ),
    ],
    right: claws(),
    left: claws(),
  },
  darkRanger: {
    ...elfArcher,
    head: [face({ jaw: 0.85, nose: 1.6, ears: 12, light: 0xff4030 }), hood(SHROUD)],
    chest: BLACK_PLATE,
    legs: SHROUD,
    shoulder: pauldron(TEAM_PLATE, 7.5, BONE, 4),
    back: [cape(TEAM, 62, 22), quiver],
    isHero: true,
  },
} satisfies Record<string, Outfit>;
