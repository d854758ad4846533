import type { Rule } from './rule.ts';

export const BEAST_RULES: Rule[] = [];
