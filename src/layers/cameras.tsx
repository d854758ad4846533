import { useCallback, type ReactNode } from 'react';
import { Vector3 } from 'three';
import { eyeOf, orientationOf, poseOfCamera } from '../camera/pose.ts';
import type { Camera } from '../formats/w3c.ts';
import type { HeightGrid } from '../math/grid.ts';
import { clamp } from '../math/scalar.ts';
import { circle, type Lines, type Pen } from '../render/lines.ts';
import { Outlines, useMapScene } from '../render/map-scene.tsx';
import { CAMERA_COLOUR } from '../scene-data/markers.ts';
import { useMap, useNamedView } from '../viewer/context.tsx';
import type { Layer } from './layer.ts';

const MAX_DRAWN_CAMERAS = 5000;

export const cameras: Layer = {
  name: 'cameras',
  label: 'Cameras',
  place: 'bar',
  key: '7',
  shows: 'camera',
  lacks: (map) => map.cameras.length === 0,
  Scene,
  drawMarkers(canvas, { map }) {
    map.cameras.forEach((camera, index) => {
      const place = eyeOf(poseOfCamera(camera, canvas.surface)).toArray();
      canvas.addLabel({
        text: camera.name,
        colour: CAMERA_COLOUR,
        place,
        size: 800,
        selection: { kind: 'camera', index },
      });
    });
  },
};

function Scene(): ReactNode {
  const { surface } = useMapScene().data;
  const all = useMap().cameras;
  const draw = useCallback(
    (lines: Lines) => {
      for (const camera of all.slice(0, MAX_DRAWN_CAMERAS))
        drawFrustum(lines, camera, surface, { colour: CAMERA_COLOUR, width: 1.3, opacity: 0.9 });
    },
    [all, surface],
  );
  // Frustums would hang in front of the lens.
  return useNamedView() !== 'camera' && <Outlines draw={draw} />;
}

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
