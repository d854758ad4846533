import { mat4 } from 'gl-matrix';
import { pathKey } from '../archive/archive.ts';
import type { Atmosphere } from '../art/atmosphere.ts';
import { lookOf } from '../art/looks/look.ts';
import { isStandIn, type ArtFiles } from '../assets/art-files.ts';
import { modelPaths } from '../assets/paths.ts';
import { poseOf, prepareModel, type PreparedModel } from '../assets/prepare-model.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { START_LOCATION } from '../formats/units.ts';
import { greyed, mixed } from '../math/colour.ts';
import { extentOf, INSTANCE_FLOATS, setInstance } from './instances.ts';
import { transformOf, type Placement } from './placements.ts';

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
  isDead: boolean;
  instances: number[];
}

/** Groups the placed objects by the model that they need, the most used first. Missing models are reported. */
export function planModels(placements: Placement[], files: ArtFiles, atmosphere: Atmosphere): ModelJob[] {
  const jobs = new Map<string, ModelJob>();
  const byType = new Map<ObjectType, Map<string, ModelJob | undefined>>();
  const jobFor = ({ type, variation, isDead }: Placement): ModelJob | undefined => {
    // The start location's model is only the editor's own marker.
    if (type.id === START_LOCATION) return undefined;
    if (lookOf(type, atmosphere).isHelper && !/dummy/i.test(type.model)) return undefined;
    const paths = modelPaths(type, variation);
    const found = files.find('model', paths);
    if (!found) return paths.length > 0 ? files.report('model', type.model) : undefined;
    const key = [pathKey(found.path), type.textureId, type.texture, type.formTags, isDead].join();
    if (!jobs.has(key)) jobs.set(key, { type, paths: [found.path], isDead, instances: [] });
    return jobs.get(key);
  };
  placements.forEach((placement, instance) => {
    const known = byType.get(placement.type) ?? new Map<string, ModelJob | undefined>();
    byType.set(placement.type, known);
    const key = `${placement.variation} ${placement.isDead}`;
    if (!known.has(key)) known.set(key, jobFor(placement));
    known.get(key)?.instances.push(instance);
  });
  return [...jobs.values()]
    .filter((job) => job.instances.length > 0)
    .toSorted((a, b) => b.instances.length - a.instances.length);
}

/** Undefined if the built-in shape should stay. */
export function loadModel(
  { type, paths, isDead, instances }: ModelJob,
  files: ArtFiles,
  atmosphere: Atmosphere,
): RealModel | undefined {
  const look = lookOf(type, atmosphere);
  const resolve = files.resolver({
    ...type,
    colour: look.forms > 1 ? look.accent : mixed(greyed(look.accent, 0.3), [130, 116, 98], 0.5),
  });
  return files.model(paths, (model) => {
    const pose = poseOf(model, type.formTags, isDead);
    if (!pose) return undefined;
    const prepared = prepareModel(model, pose, resolve);
    const isUndrawable =
      !isDead &&
      prepared.parts.length === 0 &&
      prepared.effectRadius === 0 &&
      (model.hasEmitters ? look.isEffect : model.geosets.length > 0);
    if (isUndrawable || (look.isHelper && prepared.solidCount === 0)) return undefined;
    // Without its texture a tree is a heap of square cards, and the built-in one is nearer to what the game shows.
    if (type.isTree && !isDead && prepared.parts.every(({ texture }) => isStandIn(texture))) return undefined;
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
  const transform = mat4.create();
  placements.forEach((placement, i) =>
    setInstance(data, i, transformOf(transform, placement), placement.tint, [0, 0, 0], placement.team),
  );
  return data;
}
