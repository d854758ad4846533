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
  rule(/fountain.*mana/, 'magicFountain', 0x5890ff),
  rule(/fountain.*(blood|defiled)/, 'magicFountain', 0xe03c34),
  rule(/fountain.*power/, 'magicFountain', 0xc878f4),
  rule(/fountain/, 'magicFountain', 0x68e8a0),
  rule(/moon ?well/, 'moonWell'),
  rule(/tavern/, 'tavern', 0xb8542c),
  rule(/mercenary/, 'camp', 0xc8a470),
  rule(/ammo dump|laboratory|observatory/, 'laboratory'),
  rule(/merchant|market|shop\b|fruit stand|random building/, 'shop', 0x3c8c78),
  rule(/dragon (building|roost)|nest/, 'roost', 0xd8c8a0, { fits: 12 }),
  rule(/\btent/, 'tent', 0xc8a470, { fits: 6 }),
  rule(/\bhut|barrow dens/, 'hut', 0x8c6844, { fits: 6 }),
  rule(/city building/, 'townhouse', 0x506c9c, { fits: 9 }),
  rule(/village building|granary|warehouse/, 'house', 0x5c8c9c, { fits: 7 }),
  rule(/cage/, 'cage', undefined, { size: 1.6 }),
  rule(/obelisk|res+ur+ection|frostmourne|horn of|book of/, 'obelisk', 'masonry'),
  rule(/generator/, 'generator', 0x74c8ff),
  rule(/treasure box|magic vault/, 'treasure', undefined, { size: 1.8 }),
  rule(/forgotten one/, 'hydra', 0x9c6c8c, { size: 2 }),
  rule(
    /town ?hall|great ?hall|necropolis|tree ?of ?life|temple ?of ?tides|castle|keep\b|fortress|stronghold|citadel/,
    'hall:',
    undefined,
    { fits: 15 },
  ),
  rule(/altar/, 'heroAltar:', undefined, { fits: 10 }),
  rule(/mage tower/, 'temple:', undefined, { fits: 11 }),
  rule(/tower|protector|guardian|turret/, 'guardTower:'),
  rule(/farm|burrow|ziggurat|coral bed|house/, 'farm:', undefined, { fits: 4.6 }),
  rule(/barracks|crypt|of ?war|spawning|beastiary|totem|aviary|roost/, 'barracks:', undefined, { fits: 11 }),
  rule(/sanctum|lodge|temple|lore|shrine|vault|lounge|wonder|relics|sacrificial/, 'temple:', undefined, { fits: 11 }),
];
const ANY_BUILDING: Rule = rule(/^/, 'workshop:', undefined, { fits: 10 });

export function buildingRule(subject: ObjectType, texts: string[], isImported: boolean): Rule {
  const found =
    firstMatch(BUILDING_RULES, texts.slice(0, 2)) ??
    (isImported ? firstMatch(DOODAD_RULES, texts.slice(0, 1)) : undefined) ??
    firstMatch(BUILDING_RULES, texts) ??
    ANY_BUILDING;
  if (!found.shape.endsWith(':')) return found;
  const byPath = RACE_STYLES.find((race) => subject.model.toLowerCase().includes(race));
  const byName = /corrupted|ancient/.test(texts[0]) ? 'nightelf' : /nerubian/.test(texts[0]) ? 'undead' : undefined;
  const race = byName ?? byPath ?? RACE_STYLES.find((style) => style === subject.category) ?? 'human';
  return { ...found, shape: found.shape + race };
}
