import type { Mesh } from 'three';
import { unitsPerPixel } from '../camera/pose.ts';
import type { Rig } from '../camera/rig.ts';

/** Map units to a CSS pixel where those of the chunks that are in view are nearest. */
export function nearestScale(chunks: Mesh[], rig: Rig): number {
  const { pose, camera, viewport } = rig;
  const inView = rig.frustum();
  const nearest = Math.min(
    ...chunks.map(({ geometry: { boundingBox } }) =>
      inView.intersectsBox(boundingBox!) ? boundingBox!.distanceToPoint(camera.position) : Infinity,
    ),
  );
  return unitsPerPixel(pose, viewport) * (pose.orthographic ? 1 : nearest / pose.distance);
}
