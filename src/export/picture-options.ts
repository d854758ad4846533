export const PICTURE_LAYERS = [
  'water',
  'doodads',
  'units',
  'markers',
  'pathing',
  'shadows',
  'regions',
  'cameras',
  'grid',
] as const;

export type PictureLayer = (typeof PICTURE_LAYERS)[number];

export const DEFAULT_PICTURE_LAYERS: PictureLayer[] = ['water', 'doodads', 'units', 'markers'];
export const DEFAULT_PICTURE_SIZE = 2048;
export const MAX_PICTURE_SIZE = 8192;

export interface PictureOptions {
  /** The longer side, in pixels. */
  size: number;
  layers: PictureLayer[];
  /** Whether it is cropped to the playable area. */
  playable?: boolean;
}
