import type { Material } from '../modelling/paint.ts';

/** The side of an object texture, in pixels. */
export const SIDE = 256;
/** The texel value that leaves a paint's colour unchanged. It is each texture's mean, so that far and near agree. */
export const NEUTRAL_TEXEL = 160;

/** How many map units one repeat of each texture covers. A card shows its texture once, whatever its size. */
export const REPEATS: Readonly<Record<Material, number>> = {
  skin: 60,
  bark: 110,
  foliage: 130,
  thatch: 130,
  shingle: 120,
  plank: 110,
  masonry: 150,
  rock: 190,
  cloth: 70,
  metal: 70,
  fur: 60,
  crystal: 110,
  scales: 50,
  plaster: 140,
  leaves: 100,
  needles: 100,
  frond: 100,
  blades: 100,
  petals: 100,
  twigs: 100,
  flame: 100,
  falls: 100,
  feather: 100,
};
