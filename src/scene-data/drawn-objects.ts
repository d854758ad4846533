import { HELPER_LAYER, INSTANCE_FLOATS, UNIT_LAYER, DOODAD_LAYER, type Extent, type Instances } from './instances.ts';
import type { ObjectScene } from './object-scene.ts';
import type { RealModel } from './real-objects.ts';

/** A model as far as shadows and picking go. */
export interface Body extends Extent {
  positions: Float32Array;
  indices: ArrayLike<number>;
  isBuilding?: boolean;
}

/** The objects as they are drawn now. `instances.model` counts the built-in models, then the real ones. */
export interface DrawnObjects {
  instances: Instances;
  bodies: Body[];
}

/** Puts the real models that have arrived in the place of built-in ones. `realData` is their instance data. */
export function drawnObjects(
  { instances, models }: ObjectScene,
  real: readonly RealModel[] = [],
  realData?: Float32Array,
): DrawnObjects {
  const bodies: Body[] = [
    ...models.map(({ far, ...rest }) => ({ ...far, ...rest })),
    ...real.map(({ positions, indices, solidCount, radius, height }) => ({
      positions,
      indices: indices.subarray(0, solidCount),
      radius,
      height,
    })),
  ];
  if (!realData || real.length === 0) return { instances, bodies };
  const [data, model, layer] = [instances.data.slice(), instances.model.slice(), instances.layer.slice()];
  real.forEach((entry, index) => {
    for (const instance of entry.instances) {
      for (let at = instance * INSTANCE_FLOATS, end = at + INSTANCE_FLOATS; at < end; at++) data[at] = realData[at];
      model[instance] = models.length + index;
      // Its name made it look like a helper, but it has a body after all.
      if (layer[instance] === HELPER_LAYER)
        layer[instance] = instance < instances.firstDoodad ? UNIT_LAYER : DOODAD_LAYER;
    }
  });
  return { instances: { ...instances, data, model, layer }, bodies };
}
