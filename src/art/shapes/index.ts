import { seedOf } from '../../math/random.ts';
import { Kit, type Shape } from '../modelling/kit.ts';
import type { Detail, ShapeMesh } from '../modelling/mesh.ts';
import { BUILDINGS } from './buildings.ts';
import { ARMIES } from './creatures/armies.ts';
import { BEASTS } from './creatures/beasts.ts';
import { FOLK } from './creatures/folk.ts';
import { PLANTS } from './plants.ts';
import { PROPS } from './props.ts';
import { ROCKS } from './rocks.ts';
import { STRUCTURES } from './structures.ts';
import { TREES } from './trees.ts';

export const SHAPES: Readonly<Record<string, Shape>> = {
  ...PLANTS,
  ...TREES,
  ...ROCKS,
  ...PROPS,
  ...STRUCTURES,
  ...BUILDINGS,
  ...ARMIES,
  ...FOLK,
  ...BEASTS,
};

/** A key is a shape's name, then `:` and an option; a number as the option only reseeds the shape. */
export function buildShape(key: string, detail: Detail): ShapeMesh {
  const [name, option = ''] = key.split(':');
  const kit = new Kit(seedOf(key), detail);
  SHAPES[name](kit, option);
  return kit.done();
}
