import { pathKey } from '../archive/archive.ts';
import type { Atmosphere } from '../art/atmosphere.ts';
import { lookOf } from '../art/looks/look.ts';
import type { ArtFiles } from '../assets/art-files.ts';
import { modelPaths } from '../assets/paths.ts';
import { prepareModel, type PreparedModel } from '../assets/prepare-model.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { START_LOCATION } from '../formats/units.ts';
import { greyed, mixed } from '../math/colour.ts';
import { INSTANCE_FLOATS, packColour } from './instances.ts';
import { extentOf } from './object-scene.ts';
import type { Placement } from './placements.ts';

export interface RealModel extends PreparedModel {
  radius: number;
  height: number;
  /** The instances that it draws. */
  instances: Uint32Array;
}

/** One model as one type dresses it. */
export interface ModelJob {
  type: ObjectType;
  paths: string[];
  instances: number[];
}

/** Built-in shapes that stand for particles, which stay where a model has nothing else to show. */
const EFFECT_SHAPES = new Set(['fire', 'sparkles', 'waterfall', 'birds', 'fish', 'torch', 'wisp']);

/** Groups the placed objects by the model that they need, the most used first. Missing models are reported. */
export function planModels(placements: Placement[], files: ArtFiles, atmosphere: Atmosphere): ModelJob[] {
  const jobs = new Map<string, ModelJob>();
  const byType = new Map<ObjectType, Map<number, ModelJob | undefined>>();
  const jobFor = (type: ObjectType, variation: number): ModelJob | undefined => {
    // The start location's model is only the editor's own marker.
    if (type.id === START_LOCATION) return undefined;
    if (lookOf(type, atmosphere).isHelper && !/dummy/i.test(type.model)) return undefined;
    const paths = modelPaths(type, variation);
    const found = files.find('model', paths);
    if (!found) return paths.length > 0 ? files.report('model', type.model) : undefined;
    const key = [pathKey(found.path), type.textureId, type.texture, type.formTags].join();
    if (!jobs.has(key)) jobs.set(key, { type, paths: [found.path], instances: [] });
    return jobs.get(key);
  };
  placements.forEach(({ type, variation, isDead }, instance) => {
    const known = byType.get(type) ?? new Map<number, ModelJob | undefined>();
    byType.set(type, known);
    if (!known.has(variation)) known.set(variation, jobFor(type, variation));
    if (!(isDead && type.isTree)) known.get(variation)?.instances.push(instance);
  });
  return [...jobs.values()]
    .filter((job) => job.instances.length > 0)
    .toSorted((a, b) => b.instances.length - a.instances.length);
}

/** Undefined if the built-in shape should stay. */
export function loadModel(
  { type, paths, instances }: ModelJob,
  files: ArtFiles,
  atmosphere: Atmosphere,
): RealModel | undefined {
  const look = lookOf(type, atmosphere);
  const resolve = files.resolver({
    ...type,
    colour: look.forms > 1 ? look.accent : mixed(greyed(look.accent, 0.3), [130, 116, 98], 0.5),
  });
  return files.model(paths, (model) => {
    const prepared = prepareModel(model, type.formTags.toLowerCase().match(/[a-z]+/g) ?? [], resolve);
    const isUndrawable =
      prepared.parts.length === 0 && (model.hasEmitters ? EFFECT_SHAPES.has(look.shape) : model.geosets.length > 0);
    if (isUndrawable || (look.isHelper && prepared.solidCount === 0)) return undefined;
    return {
      ...prepared,
      ...extentOf(prepared.positions, prepared.indices.subarray(0, prepared.solidCount || undefined)),
      instances: Uint32Array.from(instances),
    };
  });
}

/** Instance data for real models, which need none of the fitting that built-in shapes get. */
export function realInstanceData(placements: Placement[]): Float32Array {
  const data = new Float32Array(placements.length * INSTANCE_FLOATS);
  placements.forEach(({ x, y, z, angle, scale, type, team }, i) => {
    data.set(
      [x, y, z, angle, scale[0], scale[1], scale[2], 0, packColour(type.tint), 0, packColour(team)],
      i * INSTANCE_FLOATS,
    );
  });
  return data;
}
