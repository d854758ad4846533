import { rule, type Rule } from './rule.ts';

/** A shape that ends in `:` takes the race as its option. */
export const BUILDING_RULES: Rule[] = [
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
export const ANY_BUILDING: Rule = rule(/^/, 'workshop:', undefined, { fits: 10 });

/** A shape that ends in `:` takes the weapon as its option. */
export const CREATURE_RULES: Rule[] = [
  rule(/zeppelin|gyrocopter|barge|flying machine/, 'airship'),
  rule(/ship|juggernaught|frigate|boat/, 'ship', undefined, { rests: 'water' }),
  rule(/\bward\b|totem|land mine|lure|beam/, 'ward'),
  rule(/catapult|ballista|wagon|cannon|car\b|tank|demolisher|siege|glaive|factory/, 'siege'),
  rule(/wisp/, 'wisp'),
  rule(/portal/, 'portal', 0x74c8ff),
  rule(/turtle/, 'turtle'),
  rule(/dragon ?spawn|centaur|dryad|keeper|magnataur|pit ?lord|mannoroth/, 'centaur:'),
  rule(/dragon ?hawk|gryphon|hippogryph|phoenix|eagle|harpy|owl\b|vulture|albatross|crow\b|bird/, 'bird'),
  rule(/snap ?dragon|hydra|tentacle|forgotten|worm/, 'hydra'),
  rule(/dragon|wyrm|wyvern|chimaera|drake|gargoyle|bat ?troll|wind serpent/, 'dragon'),
  rule(/spider|nerubian|crypt|scarab|archnathid|arachn|crab|lobstrok|makrura|anubarak|zergling|beetle/, 'crawler'),
  rule(
    /elemental|ghost|banshee(?! ranger)|shade|revenant|void|lich|sludge|lava|flame ?lord|vengeance|cloud|wraith/,
    'spirit',
  ),
  rule(/naga|vashj|murgul|serpent|snake/, 'serpent:'),
  rule(
    /rider|knight|arch ?mage|far seer|moon priestess|huntress|bandit lord|warlord|garithos|undead arthas|horse/,
    'rider:',
  ),
  rule(/(?<!owl)bear|mammoth|k[oa][td]o|lizard|salamander/, 'bulkyBeast'),
  rule(/wolf|hound|stalker|quill|boar|stag\b|spirit pig|dog|tiger|lion|panther/, 'beast'),
  rule(/sheep|pig\b|chicken|rabbit|frog|raccoon|\brat\b|seal|skink|penguin|critter/, 'critter'),
  rule(/giant|golem|infernal|doom ?guard|abomination|kil ?jaeden|ent\b/, 'brute:', undefined, { size: 1.35 }),
  rule(
    /ogre|tauren|furbolg|wendigo|sasquatch|owlbear|jungle beast|pandaren|faceless|unbroken|tuskar|grunt|felg|mountain king|alchemist|spiritwalker/,
    'brute:',
  ),
  rule(/murloc|kobold|goblin|kid\b|tinker|rifleman|mortar/, 'soldier:', undefined, { size: 0.8 }),
];

/** For a creature that no rule names, by how it moves. */
export const MOVEMENT_RULES: Rule[] = [
  rule(/fly/, 'bird'),
  rule(/float/, 'ship', undefined, { rests: 'water' }),
  rule(/horse/, 'rider:'),
  rule(/^/, 'soldier:'),
];

export const WEAPON_RULES: Rule[] = [
  rule(
    /mage|magi\b|priest|shaman|warlock|sorcer|witch|necro|druid|doctor|seer|mancer|wizard|jaina|kael|kelthuzad|furion|caster|trickster|siren|acolyte|medivh|elder|warden\b.*gnoll/,
    'staff',
  ),
  rule(/archer|ranger|rifle|sylvan|shandris|priestess|marine|bow/, 'bow'),
  rule(
    /troll|head ?hunter|spear|trapper|dryad|murloc|murgul|naga|tuskar|assassin|huntress|impaler|razor ?mane|bristleback/,
    'spear',
  ),
  rule(
    /villager|golem|infernal|ghoul|zombie|ent\b|wendigo|sasquatch|beast|furbolg|owlbear|faceless|unbroken|mutant/,
    'none',
  ),
  rule(/ogre|giant|tauren|gnoll|kobold|mountain king|pandaren/, 'club'),
  rule(/grunt|peon|peasant|bandit|centaur|orc|abomination|hellscream|rexxar|militia|satyr|worker/, 'axe'),
  rule(/^/, 'sword'),
];

/** Skin, fur or scales. A colour in the name wins over the species. */
export const SKINS: [pattern: RegExp, colour: number][] = [
  [/\bred\b|chaos|fire|flame|lava|phoenix|doom|demoness|fel(?!wood)|salamander/, 0xc0482c],
  [/blue|azure|water|\bsea\b|\bice\b|frost|naga|murgul|storm|waves/, 0x4c98c8],
  [/black|nether|void|shade/, 0x4c4458],
  [/green|forest|murloc|goblin|hydra|turtle|sludge|\bent\b|frog|infernal/, 0x5ca048],
  [/bronze/, 0xc0903c],
  [/purple|dark troll|satyr|nerubian|faceless|eredar|crypt/, 0x84609c],
  [/white|polar|snow|wendigo|skeleton|sheep|chicken|rabbit|lich|ghost|banshee/, 0xe0e0d8],
  [/golem|giant|wolf|statue|gargoyle|revenant/, 0x8c8c88],
  [/troll|head ?hunter|doctor|shadow hunter|lizard/, 0x5894a8],
  [
    /tauren|bear|furbolg|gnoll|mammoth|sasquatch|k[oa][td]o|centaur|spider|stag|boar|quill|razor|tuskar|gryphon|wyvern|kobold/,
    0x9c7044,
  ],
  [/ogre|pig/, 0xd8a074],
];
export const RACE_SKINS: Record<string, number> = {
  orc: 0x6ca044,
  undead: 0xa0a8a4,
  nightelf: 0xa488c8,
  naga: 0x48a0a8,
};
export const PLAIN_SKIN = 0xe0b088;

export const ITEM_RULES: Rule[] = [
  rule(/tome blue/, 'tome', 0x3c64c8),
  rule(/tome green/, 'tome', 0x40a048),
  rule(/tome red/, 'tome', 0xc03830),
  rule(/tome|book|manual/, 'tome', 0x94602c),
  rule(/run(e|ic)|glyph|shard|crystal/, 'rune', 0x84e0ff),
  rule(/gold|coin/, 'coins'),
  rule(/flag|standard/, 'banner', 0xc03830, { size: 0.6 }),
  rule(/lumber/, 'log', undefined, { size: 0.25 }),
  rule(/\begg/, 'eggs', 0xd8c090),
  rule(/^/, 'chest'),
];
