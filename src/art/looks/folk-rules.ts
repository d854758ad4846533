import { rule, type Rule } from './rule.ts';

/** Keeps its accent whatever the model's main colour, which is that of its gear or of its shadows. */
const fixed = (pattern: RegExp, shape: string, accent: number, size = 1): Rule =>
  rule(pattern, shape, accent, { isClothed: true, size });

const BIG = { size: 1.35 };
const SMALL = { size: 0.8 };

export const FOLK_RULES: Rule[] = [
  fixed(/ogre mag/, 'ogre:magi', 0x68a8c8, 1.2),
  fixed(/ogre one headed armored/, 'ogre:oneHead armour', 0xd0a068, 1.2),
  fixed(/ogre lord/, 'ogre:armour', 0xd0a068, 1.2),
  fixed(/ogre one headed/, 'ogre:oneHead', 0xdcac70, 1.2),
  fixed(/\bogre/, 'ogre', 0xdcac70, 1.2),

  rule(/gnoll (archer|poacher|assassin)/, 'gnoll:bow', 0xb89050),
  rule(/gnoll warden/, 'gnoll:totem', 0x887098),
  rule(/gnoll/, 'gnoll:flail', 0xb89050),
  rule(/murloc/, 'murloc:spear', 0x70b058, SMALL),
  fixed(/kobold geomancer/, 'kobold:totem', 0x9878a8, 0.8),
  rule(/kobold|shoveler/, 'kobold:pick', 0xb88050, SMALL),
  rule(/razor ?mane (chief|medicine)/, 'quillboar:totem', 0xc09868),
  rule(/razor ?mane/, 'quillboar:axe', 0xb87c50),
  rule(/bristleback|quill?boar/, 'quillboar:spear', 0xb87c50),
  rule(/pandaren brewmaster/, 'pandaren:staff hero', 0xe0e0d8),
  rule(/panda/, 'pandaren', 0xe0e0d8),
  fixed(/polar furbolg/, 'furbolg', 0xd8dce0),
  fixed(/furbolg elder/, 'furbolg:totem', 0xb06c3c),
  rule(/furbolg shaman/, 'furbolg:totem', 0x98704c),
  rule(/furbolg/, 'furbolg', 0x98704c),
  fixed(/wendigo|yeti/, 'sasquatch:horned', 0xdcdce4, 1.35),
  rule(/sasquatch|jungle (beast|stalker)/, 'sasquatch', 0x886440, BIG),
  rule(/owl ?bear|wildkin|moonkin/, 'wildkin', 0x906c48, BIG),
  fixed(/tuskar/, 'tuskarr:spear', 0xa08470),
  rule(/satyr trickster/, 'satyr', 0x9078c0),
  rule(/satyr/, 'satyr:sword', 0xb07c68),

  ...(
    [
      ['ice', 0x98c4d0],
      ['dark', 0x8868b0],
      ['', 0x80a444],
    ] as const
  ).flatMap(([tribe, skin]) => [
    fixed(RegExp(`${tribe} troll.*priest`), 'troll:totem', skin),
    fixed(RegExp(`${tribe} troll.*trapper`), 'troll:spear', skin),
    fixed(RegExp(`${tribe} troll\\b`), 'troll:axe', skin),
  ]),
  fixed(/^troll\b/, 'troll:', 0x80a444),
  fixed(/human mage/, 'wizard', 0x607098),
  fixed(/bandit mage|wizard/, 'wizard', 0x584078),
  rule(/bandit lord/, 'knight'),
  fixed(/bandit spear|brigand/, 'bandit:spear', 0x606840),
  fixed(/^assassin/, 'bandit:sword', 0x403c48),
  fixed(/bandit|\brogue$|enforcer/, 'bandit:axe', 0x786444),
  rule(/drae?n[ae]i (mage|seer)/, 'draenei:totem', 0x8890b0),
  rule(/drae?n[ae]i|akama/, 'draenei:sword', 0xa09078),
  fixed(/goblin alchemist|hero tinker$/, 'goblin: hero', 0x80b048),
  fixed(/goblin(?! (zeppelin|land mine|shredder))|sapper/, 'goblin', 0x80b048, 0.8),

  rule(/(iron|war|siege) golem|golem statue/, 'warGolem', 0x989484, BIG),
  rule(/golem/, 'golem', 0x988878, BIG),
  rule(/infernal(?! (cannon|contraption|machine|juggernaut))/, 'infernal', undefined, BIG),
  fixed(/sea giant/, 'seaGiant', 0x509878, 1.35),
  fixed(/unbroken/, 'faceless', 0xa86060),
  fixed(/faceless/, 'faceless', 0x806ca0),
  fixed(/lava spawn|flame ?lord|fire ?(lord|elemental)/, 'elemental:fire', 0xe04818),
  fixed(/void ?walker/, 'elemental', 0x404878),
  fixed(/elemental/, 'elemental', 0x3890e0),
  fixed(/sludge monster/, 'sludge', 0x504878),
  fixed(/sludge|dalaran reject|ooze|slime/, 'sludge', 0x488850),

  rule(/skelet\w+ (archer|marksman)/, 'skeleton:bow'),
  rule(/skelet\w+ orc/, 'skeleton:axe'),
  rule(/skelet\w+ mage/, 'skeleton:staff'),
  rule(/skelet/, 'skeleton:sword'),
  fixed(/dalaran mutant/, 'zombie', 0x7898c0),
  fixed(/zombie/, 'zombie', 0xa0ac78),
  fixed(/revenant of the/, 'revenant', 0x48b098, 1.35),
  fixed(/revenant/, 'revenant', 0x6898d0, 1.35),
  fixed(/ghost|wraith|spect[er]+\b/, 'ghost', 0x88d0c8),
  fixed(/doom ?guard/, 'doomGuard', 0xb85030, 1.35),
  fixed(/fel ?g[au]+rd blue/, 'felguard', 0x6888a0, 1.2),
  fixed(/fel ?g[au]+rd/, 'felguard', 0xb08468, 1.2),
  fixed(/eredar warlock purple|^warlock$|archimonde/, 'eredar', 0x887098, 1.35),
  fixed(/eredar|kil ?jaeden/, 'eredar', 0xb04840, 1.35),
  fixed(/demoness blue/, 'succubus', 0x9098c0),
  fixed(/demoness|succubus/, 'succubus', 0xd87858),
];
