import { pathKey } from '../archive/archive.ts';
import type { Found } from '../archive/stack.ts';
import type { Look } from '../art/looks/look.ts';
import { isStandIn, type ArtFiles } from '../assets/art-files.ts';
import { modelPaths } from '../assets/paths.ts';
import { poseOf, prepareModel, type PreparedModel } from '../assets/prepare-model.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import type { Picture } from '../formats/image/picture.ts';
import { START_LOCATION } from '../formats/units.ts';
import { greyed, mixed } from '../math/colour.ts';
import type { SceneModel } from './far-mesh.ts';
import { extentOf } from './instances.ts';
import type { Placement } from './placements.ts';
import { simplify } from './simplify.ts';

/** A real model as far views need it. The whole model is made from its job when the camera comes near. */
export interface RealModel extends SceneModel {
  /** Index into the plan's jobs. */
  job: number;
  /** How many draws the whole model takes. */
  draws: number;
  /** How far its particles reach. */
  effectRadius: number;
}

/** One model as one type dresses it. */
export interface ModelJob {
  type: ObjectType;
  look: Look;
  file: Found;
  isDead: boolean;
  instances: number[];
}

/** The budget of faces of a far mesh: for what is no larger than a unit, and for the rest. */
const [SMALL_FACES, LARGE_FACES] = [80, 200];
const MAX_SMALL_SIZE = 160;
/** Of the distances from the camera's target that are still near, in map units. */
const NEAR_DISTANCE = 3000;

/**
 * Groups the placed objects by the model that they need. Those that are largest, commonest and nearest to `focus` come
 * first. Missing models are reported.
 */
export function planModels(
  placements: Placement[],
  files: ArtFiles,
  lookFor: (type: ObjectType) => Look,
  focus?: { x: number; y: number },
): ModelJob[] {
  const jobs = new Map<string, ModelJob>();
  const byType = new Map<ObjectType, Map<number, ModelJob | undefined>>();
  const weights = new Map<ModelJob, number>();
  const jobFor = ({ type, variation, isDead }: Placement): ModelJob | undefined => {
    const look = lookFor(type);
    // The start location's model is only the editor's own marker.
    if (type.id === START_LOCATION || (look.isHelper && !/dummy/i.test(type.model))) return undefined;
    const paths = modelPaths(type, variation);
    const found = files.find('model', paths);
    if (!found) return paths.length > 0 ? files.report('model', type.model) : undefined;
    const key = [pathKey(found.path), type.textureId, type.texture, type.formTags, isDead].join();
    if (!jobs.has(key)) jobs.set(key, { type, look, file: found, isDead, instances: [] });
    return jobs.get(key);
  };
  placements.forEach((placement, instance) => {
    const { type, variation, isDead, x, y, scale } = placement;
    const known = byType.get(type) ?? new Map<number, ModelJob | undefined>();
    byType.set(type, known);
    const key = variation * 2 + Number(isDead);
    if (!known.has(key)) known.set(key, jobFor(placement));
    const job = known.get(key);
    if (!job) return;
    job.instances.push(instance);
    const away = focus ? Math.hypot(x - focus.x, y - focus.y) / NEAR_DISTANCE : 0;
    weights.set(job, (weights.get(job) ?? 0) + (scale[0] / (1 + away)) ** 2);
  });
  return [...weights.keys()].sort((a, b) => weights.get(b)! - weights.get(a)!);
}

/** In one pose, or with all its animation. Undefined if the built-in shape should stay. */
export function loadModel(
  { type, look, file, isDead }: ModelJob,
  files: ArtFiles,
  isStill: boolean,
): PreparedModel | undefined {
  const resolve = files.resolver({
    ...type,
    colour: look.forms > 1 ? look.accent : mixed(greyed(look.accent, 0.3), [130, 116, 98], 0.5),
  });
  return files.model(file, (model) => {
    const pose = poseOf(model, type.formTags, isDead);
    if (!pose) return undefined;
    const prepared = prepareModel(model, { ...pose, isStill: isStill || pose.isStill }, resolve);
    const isUndrawable =
      !isDead &&
      prepared.parts.length === 0 &&
      prepared.effectRadius === 0 &&
      (model.hasEmitters ? look.isEffect : model.geosets.length > 0);
    if (isUndrawable || (look.isHelper && prepared.solidCount === 0)) return undefined;
    // Without its texture a tree is a heap of square cards, and the built-in one is nearer to what the game shows.
    if (type.isTree && !isDead && prepared.parts.every(({ texture }) => isStandIn(texture))) return undefined;
    return prepared;
  });
}

export function realModelOf(
  prepared: PreparedModel,
  job: number,
  thumbnailOf: (key: string) => Picture | undefined,
): RealModel {
  const { positions, indices, solidCount, parts, effectRadius } = prepared;
  const extent = extentOf(positions, indices.subarray(0, solidCount || undefined));
  const faces = Math.max(extent.radius * 2, extent.height) > MAX_SMALL_SIZE ? LARGE_FACES : SMALL_FACES;
  const far = simplify(prepared, thumbnailOf, faces);
  return { ...extent, far, isBuilding: false, job, draws: parts.length, effectRadius };
}
