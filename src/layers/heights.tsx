import type { ReactNode } from 'react';
import { LOOK } from '../art/look.ts';
import { css } from '../math/colour.ts';
import { useMapScene, useUniform } from '../render/map-scene.tsx';
import { useDerived } from '../viewer/context.tsx';
import { coordinates } from '../widgets/format.ts';
import { LegendRow } from '../widgets/legend.tsx';
import type { Layer } from './layer.ts';

const HEIGHT_RAMP = [LOOK.HEIGHT_LOW, LOOK.HEIGHT_LOWER, LOOK.HEIGHT_HIGHER, LOOK.HEIGHT_HIGH];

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
  const stops = HEIGHT_RAMP.map((stop) => css(stop.map((value) => value * 255)));
  return (
    <LegendRow title="Height">
      <span className="key">
        {coordinates(lowest)}{' '}
        <span className="ramp" style={{ background: `linear-gradient(90deg, ${stops.join()})` }} />{' '}
        {coordinates(highest)}
      </span>
      <span className="muted">contours every 32</span>
    </LegendRow>
  );
}
