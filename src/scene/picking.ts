import { Matrix4, Vector3, type Ray } from 'three';
import { INSTANCE_FLOATS } from '../scene-data/instances.ts';
import type { Body, DrawnObjects } from '../scene-data/drawn-objects.ts';

/**
 * The nearest object that a ray hits before `limit`. Failing that, a small one that it misses by no more than
 * `slack(distance)`, so that a far unit can still be clicked. −1 if there is none.
 */
export function pickInstance(
  { instances: { count, data, model }, bodies }: DrawnObjects,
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
    const shape = bodies[model[i]];
    const at = i * INSTANCE_FLOATS;
    const halfHeight = (shape.height * data[at + 6]) / 2;
    const radius = shape.radius * Math.max(data[at + 4], data[at + 5]) + halfHeight;
    const offset = Math.sqrt(ray.distanceSqToPoint(centre.set(data[at], data[at + 1], data[at + 2] + halfHeight)));
    const distance = centre.distanceTo(ray.origin);
    if (distance - radius > limit) continue;
    if (offset / slack(distance) < missBy) [nearMiss, missBy] = [i, offset / slack(distance)];
    const exact = offset < radius ? distanceToShape(shape, data.subarray(at), ray) : Infinity;
    if (exact < hitDistance) [hit, hitDistance] = [i, exact];
  }
  return hit >= 0 ? hit : nearMiss;
}

function distanceToShape({ positions, indices }: Body, [x, y, z, angle, sx, sy, sz]: Float32Array, ray: Ray): number {
  const toMap = new Matrix4()
    .makeRotationZ(angle)
    .scale(new Vector3(sx, sy, sz))
    .setPosition(x, y, z);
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
