/** How an object whose words match `pattern` is drawn without game files. */
export interface Rule {
  pattern: RegExp;
  shape: string;
  /** 0xRRGGBB, or a colour of the tileset. */
  accent?: number | 'stone' | 'foliage' | 'masonry';
  /** A second colour, toward which each one's accent strays. */
  blush?: number;
  /** For a creature whose model is mostly armour or robes, so that its main colour says nothing of its skin. */
  isClothed?: boolean;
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

/** The first rule that fits the first text that any fits. */
export function firstMatch(rules: Rule[], texts: string[]): Rule | undefined {
  for (const text of texts) {
    const found = rules.find(({ pattern }) => pattern.test(text));
    if (found) return found;
  }
  return undefined;
}
