import { rgb } from '../math/colour.ts';
import type { Marker } from './object-scene.ts';

export const CAMERA_COLOUR = rgb(0x78dcff);
export const HOSTILE_DOT = rgb(0xe8604c);
export const MAX_DOTS = 3000;

/** A colour, and polygons on a square from −6 to 6. */
export const BADGES: Record<Exclude<Marker['kind'], 'start'>, [colour: number, polygons: string]> = {
  goldMine: [0xf6c945, '-5.5,4 -4.2,.4 -1.2,.4 -.2,4; .2,4 1.2,.4 4.2,.4 5.5,4; -2.7,-.6 -1.5,-4.2 1.5,-4.2 2.7,-.6'],
  shop: [0x7fd8b4, '-5,-1 -3.6,-4.6 3.6,-4.6 5,-1; -4,0 4,0 4,4.4 1,4.4 1,1.6 -1,1.6 -1,4.4 -4,4.4'],
  tavern: [0xf0a070, '-4,-4 2,-4 2,4.5 -4,4.5; 1,-2.5 5,-2.5 5,2.5 1,2.5 1,1 3.6,1 3.6,-1 1,-1'],
  fountain: [0x8cd0ff, '0,-5.5 3,-1 3.7,1.4 3.2,3.2 1.9,4.5 0,5 -1.9,4.5 -3.2,3.2 -3.7,1.4 -3,-1'],
  waygate: [
    0xc4a4ff,
    '-4.5,4.5 -4.5,0 -3.9,-2.3 -2.3,-3.9 0,-4.5 2.3,-3.9 3.9,-2.3 4.5,0 4.5,4.5 2.1,4.5 2.1,0 1.5,-1.5 0,-2.1 -1.5,-1.5 -2.1,0 -2.1,4.5',
  ],
};
