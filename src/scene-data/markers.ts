import { rgb, type Colour } from '../math/colour.ts';
import { PRIORITY } from './marker-placement.ts';

export const CAMERA_COLOUR = rgb(0x78dcff);
export const HOSTILE_DOT = rgb(0xe8604c);
export const MAX_DOTS = 3000;

export type Badge =
  | 'goldMine'
  | 'shop'
  | 'laboratory'
  | 'mercenaries'
  | 'marketplace'
  | 'shipyard'
  | 'roost'
  | 'tavern'
  | 'fountain'
  | 'manaFountain'
  | 'waygate';

const DROP = '0,-5.5 3,-1 3.7,1.4 3.2,3.2 1.9,4.5 0,5 -1.9,4.5 -3.2,3.2 -3.7,1.4 -3,-1';

/** A colour, and polygons on a square from −6 to 6. */
export const BADGES: Record<Badge, [colour: number, polygons: string]> = {
  goldMine: [0xf6c945, '-5.5,4 -4.2,.4 -1.2,.4 -.2,4; .2,4 1.2,.4 4.2,.4 5.5,4; -2.7,-.6 -1.5,-4.2 1.5,-4.2 2.7,-.6'],
  shop: [0x7fd8b4, '-5,-1 -3.6,-4.6 3.6,-4.6 5,-1; -4,0 4,0 4,4.4 1,4.4 1,1.6 -1,1.6 -1,4.4 -4,4.4'],
  tavern: [0xf0a070, '-4,-4 2,-4 2,4.5 -4,4.5; 1,-2.5 5,-2.5 5,2.5 1,2.5 1,1 3.6,1 3.6,-1 1,-1'],
  laboratory: [0xc4e464, '-2,-5 2,-5 1.3,-3.8 1.3,-1.4 4.6,3.6 4,4.6 -4,4.6 -4.6,3.6 -1.3,-1.4 -1.3,-3.8'],
  mercenaries: [0xe8c8a0, '0,-5.4 5.6,4 1.7,4 0,0 -1.7,4 -5.6,4'],
  marketplace: [
    0xf4a8c4,
    '-.6,-5 .6,-5 .6,3.4 2.6,4.8 -2.6,4.8 -.6,3.4; -4,-3.9 4,-3.9 4,-2.7 -4,-2.7; -3.6,-3 -1.4,1.4 -5.8,1.4; 3.6,-3 5.8,1.4 1.4,1.4',
  ],
  shipyard: [0x78d4dc, '-5.4,1.8 5.4,1.8 3.2,4.6 -3.2,4.6; -.4,-5.6 -.4,.8 -4.4,.8; .6,-4 4,.8 .6,.8'],
  roost: [0xf08070, '-4.8,4 -2.6,-2.6 5.4,-4.6 2.8,-1.4 4.6,1 1,1.2 1.2,4.2 -1.8,2.4'],
  fountain: [0x8ce8a0, DROP],
  manaFountain: [0x8cc0ff, DROP],
  waygate: [
    0xc4a4ff,
    '-4.5,4.5 -4.5,0 -3.9,-2.3 -2.3,-3.9 0,-4.5 2.3,-3.9 3.9,-2.3 4.5,0 4.5,4.5 2.1,4.5 2.1,0 1.5,-1.5 0,-2.1 -1.5,-1.5 -2.1,0 -2.1,4.5',
  ],
};

/** A polygon in the circle of radius 10, with its fill and its edge. Kinds differ in shape and lightness, not only hue. */
export interface Shape {
  points: string;
  colour: Colour;
  edge?: string;
}

/** The game's own three colours. */
export const CAMP_SHAPES = {
  green: { points: '-6.2,-8 6.2,-8 8,-6.2 8,6.2 6.2,8 -6.2,8 -8,6.2 -8,-6.2', colour: rgb(0x9cf0b8) },
  orange: { points: '-1.2,-10 1.2,-10 10,-1.2 10,1.2 1.2,10 -1.2,10 -10,1.2 -10,-1.2', colour: rgb(0xffa21f) },
  red: {
    points:
      '0,-10 3,-7.2 7.1,-7.1 7.2,-3 10,0 7.2,3 7.1,7.1 3,7.2 0,10 -3,7.2 -7.1,7.1 -7.2,3 -10,0 -7.2,-3 -7.1,-7.1 -3,-7.2',
    colour: rgb(0xb3122e),
    edge: '#ffe3e0',
  },
} satisfies Record<string, Shape>;

export const CHANGE_SHAPES = {
  added: { points: '-3,-10 3,-10 3,-3 10,-3 10,3 3,3 3,10 -3,10 -3,3 -10,3 -10,-3 -3,-3', colour: rgb(0x5cc8ff) },
  removed: {
    points: '-5,-9.2 0,-4.2 5,-9.2 9.2,-5 4.2,0 9.2,5 5,9.2 0,4.2 -5,9.2 -9.2,5 -4.2,0 -9.2,-5',
    colour: rgb(0xff7a29),
  },
  moved: { points: '-10,-3 0,-3 0,-8.5 10,0 0,8.5 0,3 -10,3', colour: rgb(0xffffff) },
  changed: { points: '0,-10 9.5,7 -9.5,7', colour: rgb(0xfff08a) },
} satisfies Record<string, Shape>;

export const priorityOf = (kind: Badge | 'start'): number =>
  kind === 'start' || kind === 'goldMine' ? PRIORITY[kind] : PRIORITY.shop;
