import { firstMatch, rule, type Rule } from './rule.ts';

const [RED, BLUE, GREEN, VIOLET] = [0xe03830, 0x3c7cf0, 0x48c058, 0xa050e0];

const MODEL_RULES: Rule[] = [
  rule(/tome blue/, 'tome', 0x3c64c8),
  rule(/tome green/, 'tome', 0x40a048),
  rule(/tome red/, 'tome', 0xc03830),
  rule(/tome|book|manual/, 'tome', 0x94602c),
  rule(/run(e|ic)|glyph|shard|crystal/, 'rune', 0x84e0ff),
  rule(/\bgold\b|potof|coin/, 'coins'),
  rule(/flag|standard/, 'banner', 0xc03830, { size: 0.6 }),
  rule(/lumber/, 'lumber'),
  rule(/\begg/, 'eggs', 0xd8c090),
];

const NAME_RULES: Rule[] = [
  rule(/(potion|elixir).*(mana|clarity)|(mana|clarity) potion/, 'potion', BLUE),
  rule(/potion.*heal|(heal|health|healing) (potion|salve)/, 'potion', RED),
  rule(/potion|elixir|vial|flask|salve/, 'potion', GREEN),
  rule(/scroll|letter|\bmap\b/, 'scroll', RED),
  rule(/\b(wand|staff|rod|scepter)\b/, 'wand', BLUE),
  rule(/\bkey\b/, 'key', RED),
  rule(/\bring\b/, 'ring', RED),
  rule(/\b(orb|gem)\b/, 'orb', BLUE),
  rule(/sword|blade|dagger/, 'blade', RED),
];

const CLASS_RULES: Rule[] = [
  rule(/Charged/, 'wand', VIOLET),
  rule(/Power ?Up/i, 'rune', 0xffd060),
  rule(/Artifact/, 'reliquary', VIOLET),
  rule(/Purchasable/, 'potion', 0xe8a030),
  rule(/Campaign/, 'key', BLUE),
  rule(/Miscellaneous/, 'orb', GREEN),
  rule(/^/, 'chest'),
];

/** Most items share one chest model, so those are told apart by their own name or else their class. */
export const itemRule = (model: string, name: string, category: string): Rule =>
  firstMatch(MODEL_RULES, [model]) ??
  firstMatch([...NAME_RULES, ...MODEL_RULES], [name]) ??
  firstMatch(CLASS_RULES, [category])!;
