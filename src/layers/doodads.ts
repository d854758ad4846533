import { DOODAD_LAYER } from '../scene-data/instances.ts';
import type { Layer } from './layer.ts';

export const doodads: Layer = {
  name: 'doodads',
  label: 'Doodads',
  place: 'bar',
  key: '4',
  isOnAtFirst: true,
  shows: DOODAD_LAYER,
};
