import type { Shape } from '../modelling/kit.ts';
import { BRIDGES } from './built/bridges.ts';
import { HOUSES } from './built/houses.ts';
import { MONUMENTS } from './built/monuments.ts';
import { WALLS } from './built/walls.ts';

export { cottage, turret } from './built/houses.ts';
export { column, fountain } from './built/monuments.ts';

export const STRUCTURES: Record<string, Shape> = { ...WALLS, ...BRIDGES, ...HOUSES, ...MONUMENTS };
