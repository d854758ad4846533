/** How an object whose words match `pattern` is drawn without game files. */
export interface Rule {
  pattern: RegExp;
  shape: string;
  /** 0xRRGGBB, or a colour of the tileset. */
  accent?: number | 'stone' | 'foliage' | 'masonry';
  /** A second colour, toward which each one's accent strays. */
  blush?: number;
  size?: number;
  /** The footprint, in pathing cells, that the shape was modelled for: it is scaled to the object's own. */
  fits?: number;
  /** The shape's length along Y: it is turned and stretched to lie along the object's footprint. */
  length?: number;
  /** How many differently seeded forms the stored variation chooses between. */
  forms?: number;
  /** Stands on the water's surface, or spans the ground at its ends. */
  rests?: 'water' | 'banks';
}

export const rule = (pattern: RegExp, shape: string, accent?: Rule['accent'], more: Partial<Rule> = {}): Rule => ({
  pattern,
  shape,
  accent,
  ...more,
});
