import type { ReactNode } from 'react';
import { UniformTexture, useMapScene, useUniform } from '../render/map-scene.tsx';
import { useMap } from '../viewer/context.tsx';
import type { Layer } from './layer.ts';

export const shadows: Layer = {
  name: 'shadows',
  label: 'Shadows',
  place: 'bar',
  key: '2',
  lacks: (map) => !map.shadows,
  isOnGround: true,
  Scene,
};

function Scene(): ReactNode {
  const { uniforms } = useMapScene();
  const cells = useMap().shadows?.cells;
  useUniform(uniforms.uShowsShadows, true);
  return cells && <UniformTexture uniform={uniforms.uShadows} texels={cells} />;
}
