import { Matrix4, Vector3, type Ray } from 'three';
import { sphereOf, transformAt } from '../scene-data/instances.ts';
import type { SceneModel } from '../scene-data/far-mesh.ts';
import type { ObjectScene } from '../scene-data/object-scene.ts';

/** The sphere around an object may miss what hangs below its foot. */
const LOOSE_FIT = 1.4;

/**
 * The nearest object that a ray hits before `limit`. Failing that, a small one that it misses by no more than
 * `slack(distance)`, so that a far unit can still be clicked. −1 if there is none.
 */
export function pickInstance(
  { instances: { count, data, model }, models }: ObjectScene<SceneModel>,
  shown: Uint8Array,
  ray: Ray,
  limit: number,
  slack: (distance: number) => number,
): number {
  const centre = new Vector3();
  let [hit, hitDistance] = [-1, limit];
  let [nearMiss, missBy] = [-1, 1];
  for (let i = 0; i < count; i++) {
    if (!shown[i]) continue;
    const shape = models[model[i]];
    const radius = sphereOf(centre, data, i, shape) * LOOSE_FIT;
    const offset = Math.sqrt(ray.distanceSqToPoint(centre));
    const distance = centre.distanceTo(ray.origin);
    if (distance - radius > limit) continue;
    if (offset / slack(distance) < missBy) [nearMiss, missBy] = [i, offset / slack(distance)];
    const exact =
      offset < radius ? distanceToShape(shape, new Matrix4().fromArray(transformAt(data, i)), ray) : Infinity;
    if (exact < hitDistance) [hit, hitDistance] = [i, exact];
  }
  return hit >= 0 ? hit : nearMiss;
}

function distanceToShape({ far: { positions, indices } }: SceneModel, toMap: Matrix4, ray: Ray): number {
  const local = ray.clone().applyMatrix4(toMap.clone().invert());
  const [a, b, c, point] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
  let nearest = Infinity;
  for (let at = 0; at < indices.length; at += 3) {
    a.fromArray(positions, indices[at] * 3);
    b.fromArray(positions, indices[at + 1] * 3);
    c.fromArray(positions, indices[at + 2] * 3);
    if (local.intersectTriangle(a, b, c, false, point))
      nearest = Math.min(nearest, point.applyMatrix4(toMap).distanceTo(ray.origin));
  }
  return nearest;
}
