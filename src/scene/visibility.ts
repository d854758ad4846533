import type { Instances } from '../scene-data/instances.ts';
import type { ViewerState } from '../store/viewer.ts';

let last: { inputs: unknown[]; shown: Uint8Array } | undefined;

/** For each instance, whether the layer toggles and the lists let it show. */
export function shownInstances(
  instances: Instances,
  { layers, hidden }: Pick<ViewerState, 'layers' | 'hidden'>,
): Uint8Array {
  const byLayer = [layers.doodads, layers.units, layers.helpers];
  const inputs = [instances, hidden, ...byLayer];
  if (!last?.inputs.every((input, i) => input === inputs[i])) {
    const byGroup = instances.groups.map((group) => !hidden.has(group));
    last = { inputs, shown: instances.layer.map((layer, i) => Number(byLayer[layer] && byGroup[instances.group[i]])) };
  }
  return last.shown;
}
