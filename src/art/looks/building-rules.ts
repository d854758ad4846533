import type { ObjectType } from '../../catalog/object-type.ts';
import { RACE_STYLES } from '../shapes/buildings.ts';
import { DOODAD_RULES } from './doodad-rules.ts';
import { firstMatch, rule, type Rule } from './rule.ts';

/** A shape that ends in `:` takes the race as its option. */
const BUILDING_RULES: Rule[] = [
  rule(/haunted/, 'goldMine:haunted'),
  rule(/entangled/, 'goldMine:entangled'),
  rule(/gold ?mine/, 'goldMine'),
  rule(/way ?gate/, 'waygate'),
  rule(/portal|demon gate|dimensional/, 'portal', 0x84f070, { size: 1.3 }),
  rule(/circle of power/, 'circle'),
  rule(/fountain.*mana/, 'magicFountain:mana', 0x5878ff),
  rule(/fountain.*defiled|defiled fountain/, 'magicFountain', 0x90b820),
  rule(/fountain.*blood/, 'magicFountain', 0xe03c34),
  rule(/fountain.*power/, 'magicFountain', 0xc878f4),
  rule(/fountain/, 'magicFountain:health', 0x68e8a0),
  rule(/ship ?yard/, 'shipyard:'),
  rule(/tavern/, 'tavern', 0xb8542c),
  rule(/mercenary/, 'camp', 0xc8a470),
  rule(/ammo dump|laboratory|observatory/, 'laboratory'),
  rule(/market|fruit stand/, 'marketplace'),
  rule(/merchant|\bshop\b|random building/, 'shop'),
  rule(/dragon building black/, 'roost', 0x484858, { fits: 12 }),
  rule(/dragon building blue/, 'roost', 0x5080d0, { fits: 12 }),
  rule(/dragon building green/, 'roost', 0x489858, { fits: 12 }),
  rule(/dragon building/, 'roost', 0xc03c28, { fits: 12 }),
  rule(/dragon roost/, 'roost', 0xc08838, { fits: 12 }),
  rule(/\bnest/, 'dwelling:harpy', undefined, { fits: 8 }),
  rule(/mur.*hut/, 'dwelling:murloc', 0xc0a848, { fits: 6 }),
  rule(/ice troll hut/, 'dwelling:troll', 0x80c0d4, { fits: 7 }),
  rule(/troll hut/, 'dwelling:troll', 0xa07040, { fits: 7 }),
  rule(/furbolg hut|barrow dens/, 'dwelling:furbolg', 0x906434, { fits: 7 }),
  rule(/gnoll hut/, 'dwelling:gnoll', 0xb09468, { fits: 6 }),
  rule(/(centaur|tauren) tent/, 'dwelling:tent', 0xb08c58, { fits: 6 }),
  rule(/\btent/, 'tent', 0xc8a470, { fits: 6 }),
  rule(/\bhut/, 'hut', 0x8c6844, { fits: 6 }),
  rule(/city building/, 'townhouse', 0x506c9c, { fits: 9 }),
  rule(/village building|granary|warehouse/, 'house', 0x5c8c9c, { fits: 7 }),
  rule(/cage/, 'cage', undefined, { size: 1.6 }),
  rule(/obelisk|res+ur+ection|frostmourne|horn of|book of/, 'obelisk', 'masonry'),
  rule(/generator/, 'generator', 0x74c8ff),
  rule(/treasure box|magic vault/, 'treasure', undefined, { size: 1.8 }),
  rule(/forgotten one/, 'forgottenOne', 0x9c6c8c),
  rule(
    /town ?hall|great ?hall|necropolis|tree ?of ?life|temple ?of ?tides|castle|keep\b|fortress|stronghold|citadel/,
    'hall:',
    undefined,
    { fits: 15 },
  ),
  rule(/altar/, 'heroAltar:', undefined, { fits: 10 }),
  rule(/mage tower/, 'temple:', undefined, { fits: 11 }),
  rule(/nerubian ziggurat/, 'farm:', undefined, { fits: 6 }),
  rule(/tower|protector|guardian|turret/, 'guardTower:'),
  rule(/slaughter|workshop|beastiary|of ?wind/, 'workshop:', undefined, { fits: 11 }),
  rule(/farm|burrow|ziggurat|moon ?well|coral bed|house/, 'farm:', undefined, { fits: 5.5 }),
  rule(/barracks|crypt|of ?war|spawning/, 'barracks:', undefined, { fits: 12 }),
  rule(/smith|mill\b|grave ?yard|hunter.*hall/, 'armoury:', undefined, { fits: 9 }),
  rule(/totem|aviary|roost|bone ?yard/, 'aviary:', undefined, { fits: 10 }),
  rule(/vault|lounge|wonder|relics/, 'raceShop:', undefined, { fits: 11 }),
  rule(/sanctum|lodge|temple|lore|shrine|sacrificial/, 'temple:', undefined, { fits: 11 }),
];
const ANY_BUILDING: Rule = rule(/^/, 'workshop:', undefined, { fits: 10 });

/** Tiers and upgrades share a model, so names tell them apart. Keyed by shape; a rule's `shape` is the kind. */
const KINDS: Record<string, Rule[]> = {
  'hall:': [rule(/castle|fortress|citadel|eternity/, '3'), rule(/keep\b|stronghold|of the dead|of ages/, '2')],
  'guardTower:human': [
    rule(/scout/, 'scout'),
    rule(/cannon|boulder/, 'cannon'),
    rule(/flame|fire/, 'arcane', 0xff8830),
    rule(/death/, 'arcane', 0x88f070),
    rule(/arcane|magic|cold|energy/, 'arcane', 0x90c8ff),
    rule(/^/, 'guard'),
  ],
  'guardTower:undead': [rule(/nerubian|frost|cold/, 'cold')],
  'armoury:human': [rule(/lumber/, 'mill')],
  'farm:orc': [rule(/pig/, 'pig')],
  'temple:undead': [rule(/\bpit/, 'pit')],
};

const ANCIENTS_LEAVES: Rule[] = [
  rule(/corrupted/, '', 0x7c4890),
  rule(/lore/, '', 0xc87c28),
  rule(/of ?war/, '', 0x8c8c38),
  rule(/wonder/, '', 0x48988c),
  rule(/^/, '', 0x5c943c),
];

/** `names` are the type's own and its base's, which say more than the model does of a tier or an upgrade. */
export function buildingRule(subject: ObjectType, texts: string[], isImported: boolean, names: string[] = []): Rule {
  const isArmedZiggurat = texts[0] === 'ziggurat' && names.some((name) => /tower/.test(name));
  const found =
    firstMatch(BUILDING_RULES, isArmedZiggurat ? ['tower'] : texts.slice(0, 2)) ??
    (isImported ? firstMatch(DOODAD_RULES, texts.slice(0, 1)) : undefined) ??
    firstMatch(BUILDING_RULES, texts) ??
    ANY_BUILDING;
  if (!found.shape.endsWith(':')) return found;
  const byPath = RACE_STYLES.find((race) => subject.model.toLowerCase().includes(race));
  const isElven = /corrupted|ancient|moon ?well/.test(texts[0]);
  const byName = isElven ? 'nightelf' : /nerubian/.test(texts[0]) ? 'undead' : undefined;
  const race = byName ?? byPath ?? RACE_STYLES.find((style) => style === subject.category) ?? 'human';
  const shape = found.shape + race;
  const kind = firstMatch(KINDS[shape] ?? KINDS[found.shape] ?? [], [[...names, texts[0]].join(' ')]);
  const { accent } = race === 'nightelf' ? firstMatch(ANCIENTS_LEAVES, texts)! : (kind ?? found);
  return { ...found, shape: kind ? `${shape} ${kind.shape}` : shape, accent };
}
