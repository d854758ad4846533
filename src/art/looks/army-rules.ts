import { rule, type Rule } from './rule.ts';

const [FAIR, PALE, GREEN, FEL_RED, TROLL, BULL, VIOLET] = [
  0xe8b48c, 0xc4c4c8, 0x74a040, 0xb84c30, 0x5c98ac, 0x946840, 0xa888d0,
];

const unit = (pattern: RegExp, shape: string, skin = FAIR): Rule => rule(pattern, shape, skin, { isClothed: true });

const vessel = (pattern: RegExp, shape: string, timber: number): Rule => ({
  ...unit(pattern, shape, timber),
  rests: 'water',
});

/** Green, or red if the name says so. */
const orc = (pattern: RegExp, shape: string): Rule[] => [
  unit(new RegExp(`^(?=.*(?:chaos|\\bfel\\b|\\bred\\b))(?!.*green).*(?:${pattern.source})`), shape, FEL_RED),
  unit(pattern, shape, GREEN),
];

/** These are tried before the creeps' rules, so a word that a creep shares must be anchored. */
export const ARMY_RULES: Rule[] = [
  rule(/zeppelin|air ?(?:barge|ship)/, 'airship'),
  rule(/gyrocopter|flying machine/, 'gyrocopter'),
  vessel(/(?:orcish|undead) transport|orcish destroyer/, 'ship:barge', 0x685038),
  vessel(/battle ?ship|destroyer ship|juggernaught|frigate/, 'ship:war', 0x7c5434),
  vessel(/\bship\b|boat\b/, 'ship', 0x8a6038),
  unit(/(?:sentry|healing) ward/, 'ward', 0x80e848),
  unit(/serpent ward/, 'ward', 0xff8030),
  unit(/\bward\b|totem$|monster lure/, 'ward', 0x60c0ff),
  unit(/ballista|glaive thrower/, 'siege:ballista', 0x785838),
  unit(/war wagon|\btank\b|siege engine|dwarf car|^cannon/, 'siege:tank', 0x785838),
  unit(/catapult|demolisher|meat wagon|^siege$|(?:orc|undead) ?car$/, 'siege', 0x70503c),
  unit(/wagon|\bcart?$|caged/, 'siege:wagon', 0x8a6038),
  rule(/wisp/, 'wisp'),
  rule(/portal/, 'portal', 0x74c8ff),

  unit(/acolyte/, 'acolyte', PALE),
  unit(/ghoul/, 'ghoul', 0xa89c74),
  unit(/abomination/, 'abomination', 0xdcb8a4),
  unit(/^necromancer|kel ?thuzad/, 'necromancer', PALE),
  unit(/death ?knight|(?:undead|evil) arthas|lich king/, 'deathKnight', PALE),
  unit(/dread ?lord|tichondrius/, 'dreadlord', 0xb8acc0),
  unit(/\blich\b/, 'lich', PALE),
  unit(/(?:banshee|dark) ranger|evil sylvan/, 'darkRanger', 0x98a8c8),
  unit(/^banshee$/, 'banshee', 0xb0c0e0),

  ...orc(/\bpeon/, 'peon'),
  ...orc(/\bgrunt|space orc/, 'grunt'),
  ...orc(/wolf ?rider|^raider/, 'raider'),
  ...orc(/(?:orc|chaos) warlock|gul ?dan/, 'orcWarlock'),
  unit(/(?:orc|chaos) warlord/, 'orcWarlord', GREEN),
  ...orc(/^(?:orc )?shaman/, 'shaman'),
  ...orc(/blade ?master/, 'blademaster'),
  ...orc(/hellscream/, 'axemaster'),
  ...orc(/far ?seer/, 'farSeer'),
  unit(/thrall mountless/, 'warchief', GREEN),
  unit(/^thrall/, 'mountedWarchief', GREEN),
  unit(/beast ?master|rexxar/, 'beastmaster', 0xc09868),
  unit(/head ?hunter/, 'headhunter', TROLL),
  unit(/witch ?doctor/, 'witchDoctor', TROLL),
  unit(/shadow ?hunter/, 'shadowHunter', TROLL),
  unit(/tauren chieftain|cairne/, 'chieftain', BULL),
  unit(/spirit ?walker/, 'spiritWalker', 0xb0b8c4),
  unit(/tauren/, 'tauren', BULL),

  unit(/^archer$|shandris|night ?elf archer/, 'nightArcher', VIOLET),
  unit(/^(?:runner|watcher|sentinel)$/, 'sentinel', VIOLET),
  unit(/huntress/, 'huntress', VIOLET),
  unit(/moon priestess|priestess of|tyrande/, 'moonPriestess', VIOLET),
  unit(/druid ?of ?the claw/, 'clawDruid', VIOLET),
  unit(/\bdruid/, 'talonDruid', VIOLET),
  unit(/^mal furion$/, 'mountedArchdruid', VIOLET),
  unit(/furion/, 'archdruid', VIOLET),
  unit(/illidan evil/, 'wingedHunter', 0x8878a8),
  unit(/demon ?hunter|illidan/, 'demonHunter', VIOLET),
  unit(/^(?:hero ?)?warden|maiev/, 'warden', VIOLET),
  unit(/mountain giant/, 'mountainGiant', 0x8c9090),
  unit(/corrupted (?:ent|treant)/, 'treant', 0x685068),
  unit(/\bent\b|treant/, 'treant', 0x8c7040),

  unit(/elf peasant/, 'elfWorker'),
  unit(/peasant/, 'peasant'),
  unit(/militia/, 'militia'),
  unit(/villager kid|^child/, 'child'),
  unit(/elf villager woman/, 'elfWoman'),
  unit(/villager woman/, 'townswoman'),
  unit(/villager/, 'villager'),
  unit(/footman/, 'footman'),
  unit(/^(?:the )?captain/, 'captain'),
  unit(/^knight$|garithos|bandit lord/, 'knight'),
  unit(/rifleman|^marine/, 'rifleman'),
  unit(/mortar/, 'mortarman'),
  unit(/^priest$/, 'priest'),
  unit(/^sorceress/, 'sorceress'),
  unit(/medivh/, 'mage'),
  unit(/spell ?(?:thief|breaker)/, 'spellBreaker'),
  unit(/elf (?:lieutenant|swordsman)/, 'elfSwordsman'),
  unit(/elf archer/, 'elfArcher'),
  unit(/sylvan[au]s/, 'ranger'),
  unit(/arthas/, 'prince'),
  unit(/proudmoore$/, 'admiral'),
  unit(/paladin|\buther/, 'paladin'),
  unit(/arch ?mage/, 'archmage'),
  unit(/bandit mage/, 'mountedMage'),
  unit(/jaina/, 'enchantress'),
  unit(/mountain king|muradin/, 'mountainKing'),
  unit(/hero blood elf|blood ?mage|\bkael/, 'bloodMage'),
];

/** Trades that any species may follow, so these are tried after the creeps' rules. */
export const TRADE_RULES: Rule[] = [
  rule(/rider|knight|cavalry|horse ?m[ae]n/, 'rider:', undefined, { isClothed: true }),
  rule(/mage\b|wizard|priest|archer|ranger|soldier|swordsman/, 'soldier:', undefined, { isClothed: true }),
];
