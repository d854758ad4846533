import type { Rule } from './rule.ts';

export const ARMY_RULES: Rule[] = [];
