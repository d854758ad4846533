import { useCallback, type ReactNode } from 'react';
import { drape, type Lines } from '../render/lines.ts';
import { Outlines, useMapScene } from '../render/map-scene.tsx';
import { CAMERA_COLOUR } from '../scene-data/markers.ts';
import { useMap } from '../viewer/context.tsx';
import type { Layer } from './layer.ts';

export const bounds: Layer = { name: 'bounds', label: 'Camera bounds', place: 'menu', Scene };

function Scene(): ReactNode {
  const { surface } = useMapScene().data;
  // Bottom-left, top-right, top-left and bottom-right.
  const corners = useMap().info?.cameraBounds;
  const draw = useCallback(
    (lines: Lines) => {
      const path = corners && [0, 6, 2, 4, 0].map((at) => corners.slice(at, at + 2));
      if (path) lines.addOutlined(drape(surface, path), { colour: CAMERA_COLOUR, width: 2 });
    },
    [corners, surface],
  );
  return <Outlines draw={draw} />;
}
