import type { Shape } from '../../modelling/kit.ts';

export const BEASTS: Record<string, Shape> = {};
