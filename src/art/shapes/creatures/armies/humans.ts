import { GOLD, IRON, LEATHER, STEEL, STRAW, TEAM, type Paint } from '../../../modelling/paint.ts';
import { shield } from '../weapons.ts';
import { blade, cape, collar, flipped, hammer, mortar, orb, pauldron, pick, quiver, rifle, sack } from './gear.ts';
import { glaive, shifted, towerShield, wand, weapon } from './gear.ts';
import { beard, cap, cloth, face, fan, hair, helm, hood, horns, metal, TEAM_PLATE, topknot } from './heads.ts';
import { SLIGHT, type Outfit } from './outfit.ts';

const [BLOND, BROWN, WHITE, GINGER] = [0xecc860, 0x64401f, 0xe8e8e4, 0xc8601c];
const [LINEN, CRIMSON] = [cloth(0xe8e0cc), cloth(0x9c2c24)];
const MAN = face();
const ELF = face({ jaw: 0.85, nose: 1.6, ears: 12 });
const WOMAN = face({ jaw: 0.82, nose: 1.4 });
const DWARF = { hips: 24, bulk: 1.25, belly: 1.35, limbs: 1.15, headSize: 1.3 };

export const plated = (paint: Paint): Partial<Outfit> => ({
  chest: paint,
  sleeves: paint,
  legs: paint,
  feet: paint,
  hasTabard: true,
});

const villager: Outfit = {
  head: [face({ jaw: 0.89, nose: 3 }), hair(BROWN)],
  chest: cloth(0x8c7048),
  sleeves: LINEN,
  legs: cloth(0x585040),
  bulk: 0.92,
};
const footman: Outfit = {
  ...plated(STEEL),
  head: [helm(), shifted(topknot(TEAM), [2, 0, 2])],
  shoulder: pauldron(STEEL, 10.5, TEAM_PLATE),
  right: blade(STEEL, 44),
  left: (k) => shield(k, 17),
};
const paladin: Outfit = {
  ...plated(STEEL),
  bulk: 1.25,
  belly: 1.15,
  head: [MAN, hair(0xa09888), beard(0xa09888, 8)],
  shoulder: pauldron(GOLD, 12.5, STEEL),
  back: [cape()],
  right: hammer(11),
  isHero: true,
};
const mage: Outfit = {
  robe: cloth(0x685490),
  head: [MAN, hood(TEAM), beard(WHITE, 20)],
  shoulder: pauldron(TEAM, 8),
  back: [cape()],
  right: wand(0x9ce4ff),
};
const sorceress: Outfit = {
  ...SLIGHT,
  robe: LINEN,
  chest: TEAM,
  head: [ELF, hair(BLOND, 22), fan(GOLD, 12, 3)],
  shoulder: pauldron(GOLD, 7),
  back: [cape(TEAM, 50, 19)],
  right: wand(0xa8f0ff),
};
const rifleman: Outfit = {
  ...DWARF,
  head: [face({ nose: 4 }), hood(TEAM), beard(GINGER, 16)],
  chest: LEATHER,
  sleeves: cloth(0x8c704c),
  legs: LEATHER,
  back: [cape(TEAM, 44)],
  right: rifle,
};
export const elfArcher: Outfit = {
  ...SLIGHT,
  head: [ELF, hood(TEAM), shifted(hair(BLOND), [2, 0, -1], 0.85)],
  chest: metal(0xc09c40),
  legs: cloth(0x4c6038),
  shoulder: pauldron(GOLD, 6.5),
  back: [cape(TEAM, 52, 20), quiver],
  left: weapon('bow', 1.15),
};

export const HUMANS = {
  villager,
  child: { ...villager, hips: 28, bulk: 0.8, headSize: 1.6, head: [WOMAN, hair(GINGER)] },
  townswoman: { ...SLIGHT, robe: cloth(0x6c8060), sleeves: LINEN, head: [WOMAN, hair(0xa86830, 20)] },
  elfWoman: { ...SLIGHT, robe: cloth(0x487888), head: [ELF, hair(BLOND, 22)] },
  peasant: {
    ...villager,
    hunch: 0.2,
    hasTabard: true,
    head: [MAN, hair(BROWN), cap(STRAW, 15)],
    back: [sack],
    right: pick,
  },
  elfWorker: { ...villager, hasTabard: true, head: [ELF, hair(BLOND, 14)], right: hammer(5) },
  militia: {
    ...villager,
    hasTabard: true,
    head: [MAN, beard(BROWN, 2, 5), cap(STEEL, 14)],
    shoulder: pauldron(IRON, 8, LEATHER),
    right: weapon('axe'),
    left: (k) => shield(k, 12, TEAM, IRON),
  },
  footman,
  captain: { ...footman, head: [helm(), fan(TEAM, 18, 3)], shoulder: pauldron(GOLD, 11), back: [cape()] },
  knight: {
    ...footman,
    shoulder: pauldron(STEEL, 12),
    right: blade(STEEL, 62),
    mount: { kind: 'horse', coat: 0x7c5434, barding: STEEL },
  },
  rifleman,
  mortarman: {
    ...rifleman,
    head: [face({ nose: 4 }), cap(TEAM_PLATE, 12), beard(WHITE, 14)],
    back: [sack],
    right: shifted(mortar, [6, -4, 16]),
  },
  priest: { ...mage, bulk: 0.9, robe: LINEN, head: [ELF, hood(LINEN), beard(WHITE, 10, 4)], right: wand(0xffe890) },
  sorceress,
  mage,
  spellBreaker: {
    ...plated(metal(0xc08c40)),
    hips: 48,
    limbs: 0.85,
    head: [ELF, hair(BLOND, 16), cap(STEEL), fan(TEAM_PLATE, 22, 3)],
    shoulder: pauldron(TEAM_PLATE, 11),
    back: [cape(CRIMSON)],
    right: glaive(STEEL, 2, 1.2),
    left: towerShield,
  },
  elfSwordsman: { ...footman, ...plated(metal(0xc8a858)), head: [ELF, hair(BLOND, 16), cap(STEEL)], back: [cape()] },
  elfArcher,
  ranger: { ...elfArcher, isHero: true },
  paladin,
  prince: { ...paladin, bulk: 1.1, belly: 1, head: [MAN, hair(BLOND, 16)] },
  admiral: { ...paladin, head: [MAN, beard(WHITE, 6), cap(cloth(0x303848), 17)], right: blade(STEEL, 54) },
  archmage: { ...mage, back: [cape(TEAM, 40)], mount: { kind: 'horse', coat: 0xdcd8cc, mane: 0xf4f0e8 }, isHero: true },
  mountedMage: { ...mage, robe: LEATHER, back: [cape(TEAM, 40)], mount: { kind: 'horse', coat: 0x68503c } },
  enchantress: { ...sorceress, robe: cloth(0x9878b8), head: [WOMAN, hair(BLOND, 22)], isHero: true },
  mountainKing: {
    ...paladin,
    ...DWARF,
    bulk: 1.45,
    head: [face({ nose: 4 }), cap(STEEL), horns(), beard(GINGER, 24, 8.5)],
    shoulder: pauldron(TEAM_PLATE, 13),
    back: [cape(TEAM, 46, 28)],
    right: hammer(9),
    left: flipped(weapon('axe')),
  },
  bloodMage: {
    hips: 50,
    belly: 0.85,
    limbs: 0.85,
    robe: CRIMSON,
    head: [ELF, hair(BLOND, 22)],
    shoulder: pauldron(GOLD, 12, TEAM_PLATE),
    back: [
      cape(TEAM, 76, 30),
      collar(CRIMSON),
      (k) => k.around(3, 30, (i) => shifted(orb(0x70f048), [0, 0, 10 + i * 4])(k), 0.5),
    ],
    right: orb(0xff9830),
    isHero: true,
  },
} satisfies Record<string, Outfit>;
