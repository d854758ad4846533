import { seedOf } from '../../math/random.ts';
import { BUILDINGS } from './buildings.ts';
import { CREATURES } from './creatures.ts';
import { Kit, type Shape, type ShapeMesh } from './kit.ts';
import { PLANTS } from './plants.ts';
import { PROPS } from './props.ts';
import { ROCKS } from './rocks.ts';
import { STRUCTURES } from './structures.ts';

export const SHAPES: Readonly<Record<string, Shape>> = {
  ...PLANTS,
  ...ROCKS,
  ...PROPS,
  ...STRUCTURES,
  ...BUILDINGS,
  ...CREATURES,
};

/** A key is a shape's name, then `:` and an option; a number as the option only reseeds the shape. */
export function buildShape(key: string, isNear: boolean): ShapeMesh {
  const [name, option = ''] = key.split(':');
  const kit = new Kit(seedOf(key), isNear);
  SHAPES[name](kit, option);
  return kit.done();
}
