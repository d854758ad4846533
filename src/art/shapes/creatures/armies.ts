import type { Shape } from '../../modelling/kit.ts';

export const ARMIES: Record<string, Shape> = {};
