/**
 * The numbers that define the look, for both renderers. The shaders have each as a constant of the same name, a float or
 * a vector, through `#include <farsight/look>`. Colours run from 0 to 1, and lengths are in map units. Unless it says
 * otherwise, a pair is a base and a gain: the value at 0, and what is added by 1.
 */
export const LOOK = {
  SUN_STRENGTH: 0.86,
  /** By how far a surface faces up. */
  SKY_STRENGTH: [0.58, 0.09],
  UNPLAYABLE: [0.5, 0.52, 0.58],
  /** The share of the sky's light that an object's shadow takes. */
  SKY_SHADOW: 0.26,

  OBJECT_OPENNESS: 1.05,
  /** Warm light from the ground, which keeps walls in the shade from going grey. */
  BOUNCE: [0.12, 0.08, 0.02],
  /** Whatever is this tall rises out of a cliff's shadow. */
  SHADOW_HEIGHT: 200,

  /** How far the baked tone moves each channel of the ground. */
  GROUND_TONE: [0.62, 0.4, 0.16],
  /** Ground layers compete by their height squared plus this, and the upper one has an advantage. */
  LAYER_FLOOR: 0.03,
  LAYER_ADVANTAGE: 1.3,
  /** The shade that a layer casts on the one below. */
  LAYER_SHADE: 0.16,
  /** A border's softness by the tiles in a pixel, then its limit. */
  LAYER_SOFTNESS: [0.2, 2.5, 0.9],
  /** Beyond this many tiles a pixel, the marks of a tile's variation are too small to see. */
  MAX_DETAILED_FOOTPRINT: 0.06,
  /** By the ground's green. */
  DETAIL_STRENGTH: [0.5, 1.6],
  /** Trodden earth around buildings, which keeps a share of the ground's green as brightness. */
  WEAR_COLOUR: [0.36, 0.24, 0.11],
  WEAR_GRAIN: 0.42,
  /** By the ground's height. */
  WEAR_STRENGTH: [3.4, -3],
  MAX_WEAR: 0.7,

  /** One course of the masonry's texture. */
  COURSE: 25.6,
  /** A coping is this much paler than its wall. */
  DRESSED: 1.22,
  /** By the distance below a cornice. */
  CORNICE_SHADE: [0.62, 0.011],
  /** How far up its texture a wall starts. */
  WALL_LIFT: 64,
  /** By the baked tone. */
  WALL_TONE: [0.86, 0.28],
  /** How far a wall is lifted out of the shade that is baked for the ground at its foot. */
  WALL_EXPOSURE: 0.35,
  MASONRY_EDGE: 0.55,
  /** Where ground gives way to rock, from and to; then how far the ground's height and a ledge move that. */
  ROCK_EDGE: [0.5, 0.6, 0.6, 0.3],
  /** The rise of a normal from which rock counts as a ledge. */
  LEDGE_RISE: 0.62,
  /** How flat rock's facets are shaded. */
  ROCK_FACETS: 0.7,
  TREADS_A_LAYER: 6,
  /** A ramp's brightness at its foot, and what its top, its worn middle and a tread add. */
  RAMP_TONE: [0.62, 0.26, 0.22, 0.36],
  /** Multiplies the tileset's stone in the cut around the map. */
  RIM_EARTH: [0.78, 0.62, 0.48],

  /** These are depths, from and to: the game's two ranges of colour, and the step between them. */
  SHALLOW_RANGE: [10, 64],
  DEEP_RANGE: [64, 72],
  DEEP_STEP: [48, 110],
  /** So are these: where the shallows' tint fades, the water darkens, and the web of light gives way to crests. */
  SHALLOWS_FADE: [20, 64],
  DARKENING_RANGE: [60, 260],
  CAUSTICS_FADE: [30, 100],
  /** By depth, then the depth at which it is whole. */
  MIN_WATER_ALPHA: [0.34, 0.28, 30],
  SHALLOWS_TINT: [0.5, 0.8, 0.94],
  /** The base, and what depth and a near shore add. */
  WATER_BRIGHTNESS: [1.08, -0.34, 0.3],
  /** By the baked sunlight, and by the baked tone. */
  WATER_SUNLIGHT: [0.35, 0.65],
  WATER_TONE: [0.9, 0.24],
  /** The sky's reflection, by the cube of how grazing the view is. */
  WATER_REFLECTION: [0.03, 0.45],
  /** Repeats of the ripples' texture in a tile, along each axis. */
  SWELL_SCALE: [0.13, 0.21],
  CHOP_SCALE: [0.37, 0.29],
  RIPPLE_SLOPE: 0.7,
  CAUSTICS_COLOUR: [0.36, 0.42, 0.32],
  FOAM_COLOUR: [0.93, 0.98, 1],
  /** By the baked sunlight. */
  FOAM_LIGHT: [0.72, 0.28],
  /** The foam along a shore and on the waves that lap it, by the web of light. */
  SHORE_FOAM: [0.26, 0.7],
  LAPPING_FOAM: [0.1, 0.5],
  WATER_OVER_OVERLAYS: 0.3,

  /** The shadow map's colour and opacity. */
  SHADOW_OVERLAY: [0.03, 0.03, 0.14, 0.7],
  /**
   * Pathing is a fill and two hatchings, which can be told apart without their hues. Each is a colour and an opacity,
   * for a hatching that of the tint between its lines.
   */
  NO_WALK_FILL: [0.9, 0.3, 0.12, 0.62],
  NO_FLY_HATCH: [0.6, 1, 0.78, 0.3],
  NO_BUILD_HATCH: [0.7, 0.42, 1, 0.55],
  /** Its lines are this much darker than its tint, so that they show on ground of any lightness. */
  NO_BUILD_LINE: 0.36,
  /** In pixels: the widest spacing of the lines and their half width. Then their opacity, alone and over the fill. */
  HATCH: [15, 1.3, 0.9, 0.3],
  /** By the light. */
  PATHING_LIGHT: [0.6, 0.4],
  /** From the lowest ground to the highest, ever lighter. */
  HEIGHT_LOW: [0.22, 0.13, 0.36],
  HEIGHT_LOWER: [0.62, 0.24, 0.44],
  HEIGHT_HIGHER: [0.95, 0.56, 0.28],
  HEIGHT_HIGH: [1, 0.97, 0.7],
} as const;

/** Bits of an entry in the ground's table, above its texture layer (8 bits) and cell (4 bits). Unsigned in shaders. */
export const TABLE_BITS = {
  PRESENT: 1 << 12,
  SEAMLESS: 1 << 13,
  HAS_DETAILS: 1 << 14,
  MASONRY: 1 << 15,
  DETAILS_SHIFT: 16,
  WALL_SHIFT: 24,
} as const;
