import { bounds } from './bounds.tsx';
import { cameras } from './cameras.tsx';
import { camps } from './camps.tsx';
import { changes } from './changes.tsx';
import { doodads } from './doodads.ts';
import { fog } from './fog.tsx';
import { grid } from './grid.tsx';
import { heights } from './heights.tsx';
import { helpers } from './helpers.ts';
import type { Layer } from './layer.ts';
import { markers } from './markers.ts';
import { pathing } from './pathing.tsx';
import { regions } from './regions.tsx';
import { shadows } from './shadows.tsx';
import { territory } from './territory.tsx';
import { units } from './units.ts';
import { water } from './water.tsx';

/** Every layer, in the order of the toggles and of drawing markers. */
export const LAYERS: readonly Layer[] = [
  pathing,
  shadows,
  water,
  doodads,
  units,
  regions,
  cameras,
  grid,
  markers,
  changes,
  camps,
  territory,
  heights,
  bounds,
  helpers,
  fog,
];
