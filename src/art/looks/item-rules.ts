import { rule, type Rule } from './rule.ts';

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
