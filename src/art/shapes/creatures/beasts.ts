import type { Shape } from '../../modelling/kit.ts';
import { CRAWLERS } from './crawlers.ts';
import { CRITTERS } from './critters.ts';
import { FLYERS } from './flyers.ts';
import { HYBRIDS } from './hybrids.ts';
import { QUADRUPEDS } from './quadrupeds.ts';

/** Every creature that is not a plain biped. */
export const BEASTS: Record<string, Shape> = { ...QUADRUPEDS, ...CRAWLERS, ...HYBRIDS, ...FLYERS, ...CRITTERS };
