import type { ReactNode } from 'react';
import { CAMERA_COLOUR } from '../../scene-data/markers.ts';
import { Vector3 } from 'three';
import type { Camera } from '../../formats/w3c.ts';
import type { HeightGrid } from '../../math/grid.ts';
import { clamp } from '../../math/scalar.ts';
import { eyeOf, orientationOf, poseOfCamera } from '../camera/pose.ts';
import { circle, drape, Lines, type Pen } from '../lines.ts';
import { useRedraw, useResources } from '../use-layer.ts';

const MAX_DRAWN_CAMERAS = 5000;

/** A short frustum at the eye with a notch for "up", and the line of sight on to the target. */
export function drawFrustum(lines: Lines, camera: Camera, surface: HeightGrid, pen: Pen): void {
  const pose = poseOfCamera(camera, surface);
  const [eye, turn] = [eyeOf(pose), orientationOf(pose)];
  const depth = clamp(pose.distance * 0.4, 150, 600);
  const half = depth * Math.tan(pose.fov / 2);
  const at = (x: number, y: number): number[] =>
    new Vector3(x * half, (y * half * 9) / 16, -depth).applyQuaternion(turn).add(eye).toArray();
  const corners = [at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)];
  lines.add([...corners, corners[0]], pen);
  lines.add([at(-0.25, 1), at(0, 1.4), at(0.25, 1)], pen);
  for (const corner of corners) lines.add([eye.toArray(), corner], pen);
  const target = [pose.x, pose.y, pose.z];
  lines.add([at(0, 0), target], { ...pen, opacity: 0.5 });
  lines.add(circle(target, 36), pen);
}

export function CameraLayer({ cameras, surface }: { cameras: Camera[]; surface: HeightGrid }): ReactNode {
  const mesh = useResources(
    (resources) => {
      const lines = new Lines();
      for (const camera of cameras.slice(0, MAX_DRAWN_CAMERAS)) {
        drawFrustum(lines, camera, surface, { colour: CAMERA_COLOUR, width: 1.3, opacity: 0.9 });
      }
      return lines.toMesh(resources);
    },
    [cameras, surface],
  );
  useRedraw();
  return <primitive object={mesh} />;
}

/** `corners` is the map info's bottom-left, top-right, top-left and bottom-right. */
export function BoundsLayer({ corners, surface }: { corners: number[]; surface: HeightGrid }): ReactNode {
  const mesh = useResources(
    (resources) => {
      const lines = new Lines();
      const path = [0, 6, 2, 4, 0].map((at) => corners.slice(at, at + 2));
      lines.addOutlined(drape(surface, path), { colour: CAMERA_COLOUR, width: 2 });
      return lines.toMesh(resources);
    },
    [corners, surface],
  );
  useRedraw();
  return <primitive object={mesh} />;
}
