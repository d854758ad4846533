import type { Kit } from '../../../modelling/kit.ts';
import { ACCENT, GOLD, LEATHER, made, STEEL, TEAM, type Paint } from '../../../modelling/paint.ts';
import { eyes } from '../figure.ts';
import { shield } from '../weapons.ts';
import { batWings, cape, claws, flipped, glaive, pauldron, quiver, ruff, shifted, wand, weapon } from './gear.ts';
import { antlers, band, beard, cloth, face, fan, hair, helm, hood, horns, metal, pelt, TEAM_PLATE } from './heads.ts';
import { topknot, type Gear } from './heads.ts';
import { SLIGHT, type Outfit } from './outfit.ts';

const [GREEN, TEAL, INDIGO, MOON, FEL] = [0x689438, 0x38886c, 0x384488, 0xe0f4ff, 0x70f058];
const [SILVER, DUSK] = [metal(0xa8b0d0), cloth(0x403c68)];
const [BARK, ROCK, MOSS] = [made('bark', ACCENT), made('rock', ACCENT), made('foliage', 0x587c38)];
const SHE = face({ jaw: 0.85, nose: 1.6, ears: 17, light: MOON });
const HE = face({ ears: 17, light: 0xffd860 });

function bough(k: Kit, size: number): void {
  k.ball(made('foliage', GREEN), [0, 0, 0], [size, size, size * 0.7], 0.2);
  if (!k.hasCards) return;
  k.around(6, size * 0.3, (i) =>
    k.card(made('leaves', GREEN), [0, 0, size * 0.5], [size * 1.2, 0, (i % 2) * size * 0.6], size * 1.3, { arch: 3 }),
  );
}

const craggyHead =
  (paint: Paint, light: number): Gear =>
  (k) => {
    k.ball(paint, [2, 0, -1], [10, 9.5, 12], 0.1);
    k.rod(paint, [10, -8, 5], [10, 8, 5], 3);
    k.rod(paint, [11, 0, 4], [14, 0, -3], 1.6, 2.4);
    eyes(k, [10.6, 4.2, 1], 1.8, light);
  };

const archer: Outfit = {
  ...SLIGHT,
  head: [SHE, hood(TEAM)],
  chest: DUSK,
  feet: DUSK,
  shoulder: pauldron(SILVER, 6.5, DUSK),
  back: [cape(TEAM, 52, 20), quiver],
  left: weapon('bow', 1.15),
};
const sentinel: Outfit = {
  ...archer,
  head: [SHE, hair(INDIGO, 20), fan(SILVER, 17, 3)],
  chest: SILVER,
  shoulder: pauldron(TEAM_PLATE, 8, SILVER),
  back: [cape(TEAM, 36, 18)],
  right: glaive(STEEL, 3, 0.8),
  left: (k) => shield(k, 12),
};
const archdruid: Outfit = {
  bulk: 1.1,
  hips: 46,
  robe: cloth(0x587040),
  sleeves: ACCENT,
  head: [HE, hair(TEAL, 18), beard(TEAL, 20), antlers],
  shoulder: ruff(0x8c7048),
  back: [cape()],
  right: wand(FEL),
  isHero: true,
};
const demonHunter: Outfit = {
  bulk: 1.15,
  belly: 0.85,
  limbs: 0.95,
  hips: 48,
  hunch: 0.2,
  legs: cloth(0x343040),
  head: [HE, hair(0x28283c, 16), topknot(0x28283c), band(TEAM, 1.8)],
  right: glaive(metal(0x98e0a0), 2, 1.4),
  left: flipped(glaive(metal(0x98e0a0), 2, 1.4)),
  isHero: true,
};
const GIANT = { reach: 1.35, hips: 36, hunch: 0.3 };

export const NIGHT_ELVES = {
  nightArcher: archer,
  sentinel,
  huntress: { ...sentinel, mount: { kind: 'cat', coat: 0x484868 } },
  moonPriestess: {
    ...archer,
    head: [SHE, hair(0x48a0b0, 24), band(SILVER, 6)],
    chest: SILVER,
    back: [cape(TEAM, 38, 20), quiver],
    mount: { kind: 'cat', coat: 0xdcdce8, mane: 0xa8a8c0, light: 0x80d8ff },
    isHero: true,
  },
  clawDruid: {
    bulk: 1.35,
    belly: 1.15,
    hunch: 0.2,
    legs: LEATHER,
    head: [HE, pelt(0x6c5038), beard(TEAL, 16)],
    shoulder: ruff(0x6c5038, 13),
    back: [cape(TEAM, 54, 28)],
    right: claws(),
    left: claws(),
  },
  talonDruid: {
    ...archdruid,
    bulk: 0.95,
    robe: cloth(0x6c5038),
    head: [HE, hood(0x383450), beard(INDIGO, 12, 5), fan(0x383450, 20)],
    shoulder: ruff(TEAM),
    isHero: false,
  },
  archdruid,
  mountedArchdruid: { ...archdruid, back: [cape(TEAM, 38)], mount: { kind: 'stag', coat: 0x94805c, mane: 0xd8d0b8 } },
  demonHunter,
  wingedHunter: {
    ...demonHunter,
    stance: 'beast',
    head: [...demonHunter.head, horns(0x383038, 1.3)],
    back: [batWings(0x584468, 0x2c2838)],
  },
  warden: {
    ...SLIGHT,
    robe: cloth(0x386050),
    chest: SILVER,
    head: [helm(SILVER, FEL), shifted(topknot(MOON, 1.3), [0, 0, 3]), horns(SILVER, 0.7)],
    shoulder: pauldron(SILVER, 12, GOLD, 9),
    back: [cape(TEAM, 76, 31)],
    right: glaive(STEEL, 6, 0.8),
    isHero: true,
  },
  mountainGiant: {
    ...GIANT,
    bulk: 1.9,
    belly: 1.4,
    limbs: 1.8,
    skin: ROCK,
    feet: ROCK,
    head: [craggyHead(ROCK, 0xffd860), beard(0x587c38, 12)],
    shoulder(k) {
      k.ball(ROCK, [0, 3, 6], [16, 15, 14], 0.25, 5);
      k.ball(MOSS, [-1, 2, 15], [12, 11, 6], 0.2);
    },
    back: [
      (k) =>
        k.both((side) => k.lathe(ROCK, [-16, side * 9, -14], [13, 0, 11, 26, 0, 42 + side * 5], 5, { rough: 0.2 })),
    ],
    right: (k) => k.ball(ROCK, [2, 0, -2], 13, 0.22, 5),
    left: (k) => k.ball(ROCK, [2, 0, -2], 13, 0.22, 5),
  },
  treant: {
    ...GIANT,
    bulk: 1.1,
    belly: 1.2,
    limbs: 0.9,
    skin: BARK,
    feet: BARK,
    head: [craggyHead(BARK, 0xffd860), shifted((k) => bough(k, 15), [-6, 0, 15]), antlers],
    shoulder: shifted((k) => bough(k, 10), [-3, 4, 7]),
    right: claws(BARK),
    left: claws(BARK),
  },
} satisfies Record<string, Outfit>;
