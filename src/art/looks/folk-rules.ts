import { rule, type Rule } from './rule.ts';

export const FOLK_RULES: Rule[] = [rule(/ogre/, 'ogre:')];
