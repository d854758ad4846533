import { seedOf } from '../../math/random.ts';
import type { Material } from '../modelling/paint.ts';
import { CUTOUTS } from './cutouts.ts';
import { SURFACES } from './surfaces.ts';
import { Swatch } from './swatch.ts';

const PAINTERS: Readonly<Record<Material, (swatch: Swatch) => Swatch>> = { ...SURFACES, ...CUTOUTS };

export const paintTexture = (material: Material): Uint8ClampedArray =>
  PAINTERS[material](new Swatch(seedOf(material))).finish();
