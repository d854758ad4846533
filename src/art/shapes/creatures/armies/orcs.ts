import { ACCENT, BONE, GOLD, HIDE, IRON, LEATHER, made, STEEL, TEAM, WOOD } from '../../../modelling/paint.ts';
import { banner, blade, cape, claws, flipped, glaive, hammer, orb, pauldron, pick, ruff, sack } from './gear.ts';
import { skullStaff, totem, wand, weapon } from './gear.ts';
import { band, beard, bullHead, cap, cloth, crest, face, fan, fur, hair, hood, horns, pelt } from './heads.ts';
import { TEAM_PLATE, topknot, type Gear } from './heads.ts';
import type { Outfit } from './outfit.ts';

const [BLACK, GREY] = [0x2c2828, 0xd0ccc0];
const ORC = face({ jaw: 1.3, nose: 1.4, ears: 7, tusks: 8 });
const TROLL = face({ jaw: 0.95, nose: 7, ears: 15, tusks: 13 });
const BRAWNY = { bulk: 1.4, belly: 1.15, limbs: 1.3, hips: 38, hunch: 0.28, headSize: 1.2 };
const LANKY = { bulk: 0.95, belly: 0.8, limbs: 0.8, reach: 1.25, hips: 48, hunch: 0.45, feet: ACCENT };

const beads: Gear = (k) =>
  k.near(() => k.at([5, 0, 1], { tilt: 0.7 }, () => k.around(9, 14, () => k.ball(0x8c3424, [0, 0, 0], 3.2, 0, 5))));

const warMask: Gear = (k) => {
  k.ball(made('plank', TEAM), [7, 0, 3], [3.4, 8.5, 14]);
  k.mirrored(() => k.rod(BONE, [10.4, 1.5, 3], [9, 6.5, 6], 1.6, 0.8, 4));
};

const totemPoles: Gear = (k) =>
  k.mirrored(() => {
    k.rod(WOOD, [-20, 10, -26], [-24, 18, 34], 6, 7, 6);
    k.rod(TEAM, [-23, 16.5, 22], [-23.6, 17.6, 30], 8, 8, 6);
  });

const grunt: Outfit = {
  ...BRAWNY,
  head: [ORC, cap(IRON), horns(BONE, 0.85)],
  legs: LEATHER,
  shoulder: pauldron(TEAM_PLATE, 12, IRON, 8),
  right: weapon('axe', 1.25),
};
const shaman: Outfit = {
  bulk: 1.15,
  belly: 1.15,
  hunch: 0.25,
  robe: cloth(0x84684c),
  sleeves: ACCENT,
  head: [ORC, pelt(GREY)],
  shoulder: ruff(GREY),
  back: [cape(TEAM, 50)],
  right: claws(STEEL),
  left: claws(STEEL),
};
const warlock: Outfit = {
  ...shaman,
  robe: cloth(0x483838),
  head: [ORC, hood(TEAM), beard(GREY, 14, 4)],
  shoulder: pauldron(IRON, 9, LEATHER, 10),
  right: skullStaff(0x80ff50),
  left: orb(0x80ff50),
};
const tauren: Outfit = {
  bulk: 1.75,
  belly: 1.45,
  limbs: 1.55,
  hunch: 0.35,
  stance: 'beast',
  skin: fur(ACCENT),
  feet: 0x383028,
  head: [bullHead],
  headSize: 1.25,
  shoulder: pauldron(TEAM, 12, HIDE),
  right: totem,
};
const blademaster: Outfit = {
  bulk: 1.15,
  hunch: 0.15,
  head: [ORC, topknot(BLACK), beard(GREY, 12, 3.6)],
  legs: cloth(0x984828),
  back: [banner, beads],
  right: blade(STEEL, 76, 4),
  isHero: true,
};
const warchief: Outfit = {
  ...grunt,
  chest: IRON,
  legs: IRON,
  head: [ORC, hair(BLACK, 16), beard(BLACK, 7, 4)],
  shoulder: pauldron(IRON, 13, GOLD),
  hasTabard: true,
  back: [cape(TEAM, 44, 28)],
  right: hammer(10),
  isHero: true,
};

export const ORCS = {
  peon: {
    ...BRAWNY,
    bulk: 1.15,
    limbs: 1.1,
    hips: 33,
    hunch: 0.4,
    head: [ORC],
    legs: LEATHER,
    shoulder: pauldron(TEAM, 7.5, LEATHER),
    back: [sack],
    right: pick,
  },
  grunt,
  orcWarlord: { ...grunt, chest: IRON, hasTabard: true, back: [cape(TEAM, 50, 28)], right: weapon('axe', 1.5) },
  raider: {
    ...grunt,
    bulk: 1.2,
    limbs: 1.1,
    head: [ORC, topknot(BLACK), band(TEAM, 6)],
    right: blade(STEEL, 60, 7),
    mount: { kind: 'wolf', coat: 0x7c7468 },
  },
  shaman,
  orcWarlock: warlock,
  headhunter: { ...LANKY, head: [TROLL, crest(0xd84c28)], shoulder: pauldron(TEAM, 8, BONE), right: weapon('spear') },
  witchDoctor: {
    ...LANKY,
    hunch: 0.55,
    head: [TROLL, hair(GREY), fan(TEAM, 24)],
    shoulder: ruff(TEAM, 8),
    back: [sack],
    right: skullStaff(0x80ff50),
  },
  tauren,
  spiritWalker: {
    ...tauren,
    bulk: 1.5,
    limbs: 1.3,
    shoulder: ruff(GREY),
    back: [cape(TEAM, 52, 30)],
    right: wand(0x9ce4ff),
  },
  chieftain: {
    ...tauren,
    head: [bullHead, fan(TEAM, 22)],
    shoulder: pauldron(TEAM_PLATE, 14, GOLD, 8),
    back: [totemPoles],
    right: weapon('axe', 1.7),
    isHero: true,
  },
  blademaster,
  axemaster: {
    ...blademaster,
    bulk: 1.3,
    head: [ORC, topknot(BLACK, 1.4)],
    legs: LEATHER,
    shoulder: pauldron(IRON, 10, TEAM, 8),
    right: weapon('axe', 1.6),
  },
  farSeer: {
    ...shaman,
    back: [cape(TEAM, 38)],
    right: wand(0x9ce4ff),
    left: undefined,
    mount: { kind: 'wolf', coat: 0xc8c0b0 },
    isHero: true,
  },
  warchief,
  mountedWarchief: { ...warchief, bulk: 1.25, mount: { kind: 'wolf', coat: 0x585450 } },
  shadowHunter: {
    ...LANKY,
    hunch: 0.3,
    head: [TROLL, warMask, fan(0xe0a030, 24)],
    shoulder: pauldron(TEAM, 9, BONE, 7),
    right: glaive(STEEL, 2, 1.4),
    isHero: true,
  },
  beastmaster: {
    ...grunt,
    head: [ORC, pelt(0x6c5038)],
    shoulder: ruff(0x6c5038, 12),
    back: [cape(TEAM, 44)],
    left: flipped(weapon('axe', 1.25)),
    isHero: true,
  },
} satisfies Record<string, Outfit>;
