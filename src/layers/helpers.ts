import { HELPER_LAYER } from '../scene-data/instances.ts';
import type { Layer } from './layer.ts';

export const helpers: Layer = {
  name: 'helpers',
  label: 'Blockers and other invisible helpers',
  place: 'menu',
  shows: HELPER_LAYER,
};
