import type { Selection } from './selection.ts';

/** Something that can be switched on: a layer, or one of a layer's options. */
export interface Toggle {
  /** As links have it. */
  name: string;
  label: string;
  isOnAtFirst?: boolean;
}

/** As much of a layer as the viewer itself needs. `Layer` in src/layers has the rest. */
export interface LayerInfo extends Toggle {
  options?: readonly Toggle[];
  /** Whether it is read on the ground itself, which water must then not hide. */
  isOnGround?: boolean;
  /** Whether a melee map opens with it. */
  isForMelee?: boolean;
  /** What it shows, so that going to one of those turns it on: a kind of selection, or a value of `Instances.layer`. */
  shows?: Selection['kind'] | number;
}

/** The names of the toggles that are on. */
export type ToggleSet = ReadonlySet<string>;

export const togglesOf = (layers: readonly LayerInfo[]): Toggle[] =>
  layers.flatMap((layer) => [layer, ...(layer.options ?? [])]);

export const defaultToggles = (toggles: readonly Toggle[]): string[] =>
  toggles.filter((toggle) => toggle.isOnAtFirst).map((toggle) => toggle.name);

export function withAll(set: ToggleSet, names: readonly string[], isIn: boolean): ToggleSet {
  if (names.every((name) => set.has(name) === isIn)) return set;
  const changed = new Set(set);
  for (const name of names) changed[isIn ? 'add' : 'delete'](name);
  return changed;
}
