import type { ReactNode } from 'react';
import { useMapScene, useUniform } from '../render/map-scene.tsx';
import { useDerived } from '../viewer/context.tsx';
import { coordinates } from '../widgets/format.ts';
import type { Layer } from './layer.ts';

export const heights: Layer = {
  name: 'heights',
  label: 'Height colours and contours',
  place: 'menu',
  isOnGround: true,
  Scene,
  Legend,
};

function Scene(): null {
  useUniform(useMapScene().uniforms.uShowsHeights, true);
  return null;
}

function Legend(): ReactNode {
  const lowest = useDerived(({ doc }) => doc?.terrain?.geometry.minZ);
  const highest = useDerived(({ doc }) => doc?.terrain?.geometry.maxZ);
  if (lowest === undefined || highest === undefined) return null;
  return (
    <p className="legend card height-legend">
      {coordinates(lowest)} <span className="ramp" /> {coordinates(highest)}
      <span className="muted">contours every 32</span>
    </p>
  );
}
