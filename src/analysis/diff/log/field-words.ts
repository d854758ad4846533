import type { ObjectKind } from '../../../formats/object-data.ts';
import type { FieldInfo } from '../../../objects/types.ts';

/** What players call the fields that patch notes are about, in the order in which they are listed. */
const WORDS = new Map(
  `unam name|anam name|gnam name|bnam name|dnam name|upro proper names|alev levels|glvl levels|ulev level|upra primary attribute
  |ustr strength|ustp strength per level|uagi agility|uagp agility per level|uint intelligence|uinp intelligence per level
  |uhpm life|bhps life|uhpr life regeneration|umpm mana|umpr mana regeneration|umpi starting mana|udef armour|udty armour type
  |ua1b damage|ua1c attack cooldown|ua1r attack range|ua1t attack type|ua1z projectile speed|udp1 attack point
  |ua2b second damage|ua2c second attack cooldown|ua2r second attack range|umvs speed|umvr turn rate|ucpt cast point
  |usid day sight|usin night sight|ugol gold cost|igol gold cost|ulum lumber cost|ilum lumber cost|ufoo food|ubld build time
  |ubba bounty|ulba lumber bounty|iuse charges|data|acdn cooldown|amcs mana cost|aran cast range|aare area|adur duration
  |ahdu duration on heroes|acas casting time|amsp missile speed|arlv required level|atar targets|umvt movement
  |uhab hero abilities|uabi abilities|iabi abilities|useu sells units|usei sells items|utra trains|ubui builds|ures researches
  |uupt upgrades to|ureq requires|areq requires|greq requires|usst first in stock after|isst first in stock after
  |usrg restock time|istr restock time|usma stock|isto stock|ahky hotkey|rest|utub tooltip|aub1 tooltip|gub1 tooltip|fube tooltip
  |arut tooltip when learning|ides description`
    .split('|')
    .map((entry, rank) => {
      const [id, ...words] = entry.trim().split(' ');
      return [id, { words: words.join(' '), rank }];
    }),
);

const MINOR_CATEGORIES = new Set(['Art', 'Sound', 'Editor']);
/** Skins, suffixes, short tooltips, order strings, and what only the editor or a computer player reads. */
const MINOR_FIELDS = new Set(
  `uabs uhas ausk unsf ansf gnsf fnsf bsuf utip utpr uawt atp1 aut1 aret gtp1 upru ucun ucut aord aoru aoro aorf arac urac
  grac frac aite aher apri upri ipri ufor upoi uabt uabr uarm iarm barm ucs1 ucs2 ua1m ua2m uma1 uma2 uwu1 uwu2 ubs1 ubs2
  umvh umvf ugor ulur urtm ilev ilvo iprn icla abuf aeff icid unbr unbm uhom uhhm uhhd arhk auhk uhot ghk1 fnam ihtp ucar upap upar urb1 urb2`.split(
    /\s+/,
  ),
);

/** Each is stored as a base, a number of dice and their sides, and read as a range. */
export const DICE: readonly (readonly [base: string, dice: string, sides: string])[] = [
  ['ua1b', 'ua1d', 'ua1s'],
  ['ua2b', 'ua2d', 'ua2s'],
  ['ubba', 'ubdi', 'ubsi'],
  ['ulba', 'ulbd', 'ulbs'],
];

const EFFECT_PARTS: Readonly<Record<string, string>> = { gba: 'base', gmo: 'per level', gco: 'subject' };

export function wordsFor({ id, label, category }: FieldInfo): string {
  const own = WORDS.get(id)?.words;
  if (own) return own;
  const isVague = category === 'Art' || category === 'Sound' || category === 'Movement';
  const words = label.replace(/\b[A-Z][a-z]+/g, (word) => word.toLowerCase());
  const ofEffect = EFFECT_PARTS[id.slice(0, 3)];
  if (ofEffect) return `effect ${id[3]} ${ofEffect}`;
  return isVague && !words.includes(' ') ? `${words} (${category.toLowerCase()})` : words;
}

export const rankOf = ({ id, category }: FieldInfo): number =>
  (WORDS.get(id) ?? WORDS.get(category === 'Data' ? 'data' : 'rest')!).rank;

export const isMinorField = ({ id, category }: FieldInfo, kind: ObjectKind): boolean =>
  !WORDS.has(id) && (MINOR_CATEGORIES.has(category) || MINOR_FIELDS.has(id) || kind === 'doodads');
