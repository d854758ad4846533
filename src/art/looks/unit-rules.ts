import { ARMY_RULES, TRADE_RULES } from './army-rules.ts';
import { BEAST_RULES } from './beast-rules.ts';
import { FOLK_RULES } from './folk-rules.ts';
import { rule, type Rule } from './rule.ts';

/** A shape that ends in `:` takes the weapon as its option. */
export const CREATURE_RULES: Rule[] = [
  rule(/tornado|whirlwind|cyclone/, 'sparkles', 0xc8dcd0),
  ...ARMY_RULES,
  ...BEAST_RULES,
  ...FOLK_RULES,
  ...TRADE_RULES,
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
    /villager|golem|infernal|ghoul|zombie|\bent\b|wendigo|sasquatch|beast|furbolg|owlbear|faceless|unbroken|mutant/,
    'none',
  ),
  rule(/ogre|giant|tauren|gnoll|kobold|mountain king|pandaren/, 'club'),
  rule(/grunt|peon|peasant|bandit|centaur|\borc|abomination|hellscream|rexxar|militia|satyr|worker/, 'axe'),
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
