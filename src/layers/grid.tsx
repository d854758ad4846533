import { useMapScene, useUniform } from '../render/map-scene.tsx';
import type { Layer } from './layer.ts';

export const grid: Layer = { name: 'grid', label: 'Grid', place: 'bar', key: '8', isOnGround: true, Scene };

function Scene(): null {
  useUniform(useMapScene().uniforms.uShowsGrid, true);
  return null;
}
