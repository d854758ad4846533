import type { ReactNode } from 'react';
import { LOOK } from '../art/look.ts';
import { UniformTexture, useMapScene, useUniform } from '../render/map-scene.tsx';
import { useDerived, useMap } from '../viewer/context.tsx';
import { FillKey, LegendRow } from '../widgets/legend.tsx';
import type { Layer } from './layer.ts';

export const shadows: Layer = {
  name: 'shadows',
  label: 'Shadows',
  place: 'bar',
  key: '2',
  lacks: (map) => !map.shadows,
  Scene,
  Legend,
};

function Scene(): ReactNode {
  const { uniforms } = useMapScene();
  const cells = useMap().shadows?.cells;
  useUniform(uniforms.uShowsShadows, true);
  return cells && <UniformTexture uniform={uniforms.uShadows} texels={cells} />;
}

function Legend(): ReactNode {
  const hasAny = useDerived(({ doc }) => Boolean(doc?.map.shadows));
  return (
    <LegendRow title="Shadows">
      {hasAny ? (
        <FillKey colour={LOOK.SHADOW_OVERLAY.map((value) => value * 255)}>as the map stores them</FillKey>
      ) : (
        'this map stores none'
      )}
    </LegendRow>
  );
}
