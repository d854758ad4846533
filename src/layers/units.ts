import { UNIT_LAYER } from '../scene-data/instances.ts';
import type { Layer } from './layer.ts';

export const units: Layer = {
  name: 'units',
  label: 'Units',
  place: 'bar',
  key: '5',
  isOnAtFirst: true,
  shows: UNIT_LAYER,
};
