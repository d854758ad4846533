/** The generated textures, in the order of their layers. Those from `leaves` on have holes, and are for cards. */
export const MATERIALS = [
  'skin',
  'bark',
  'foliage',
  'thatch',
  'shingle',
  'plank',
  'masonry',
  'rock',
  'cloth',
  'metal',
  'fur',
  'crystal',
  'scales',
  'plaster',
  'leaves',
  'needles',
  'frond',
  'blades',
  'petals',
  'twigs',
  'flame',
  'falls',
  'feather',
] as const;
export type Material = (typeof MATERIALS)[number];

/** 0xRRGGBB, then three bits for the slot that says what it is multiplied by, then five for its material. */
export type Paint = number;

/** shaders/object.vert.glsl knows these numbers. */
export const SLOTS = { own: 0, team: 1, accent: 2, glow: 3, accentGlow: 4 } as const;
/** The channel value that leaves a team or accent colour unchanged. */
export const NEUTRAL_PAINT = 192;

export const slotOf = (paint: Paint): number => (paint >>> 24) & 7;
export const materialOf = (paint: Paint): Material => MATERIALS[paint >>> 27];

export const made = (material: Material, paint: Paint): Paint =>
  (paint & 0x7ffffff) + MATERIALS.indexOf(material) * 2 ** 27;

/** Darker or lighter. */
export function toned(paint: Paint, factor: number): Paint {
  const channel = (shift: number): number => Math.min(255, ((paint >> shift) & 255) * factor) << shift;
  return (paint >>> 24) * 2 ** 24 + (channel(16) | channel(8) | channel(0));
}

/** Unlit. */
export const glow = (colour: number): Paint => 0x3000000 | colour;

/** The owner's colour. */
export const TEAM: Paint = made('cloth', 0x1c0c0c0);
/** The object type's own colour, such as a tree's leaves or a creature's skin. */
export const ACCENT: Paint = 0x2c0c0c0;
export const ACCENT_DARK: Paint = 0x2888890;
export const ACCENT_LIGHT: Paint = 0x2ece8d8;
export const ACCENT_GLOW: Paint = 0x4e0e0e0;

export const WOOD = made('plank', 0x8a6038);
export const DARK_WOOD = made('plank', 0x56391f);
export const STONE = made('masonry', 0xa8a498);
export const DARK_STONE = made('masonry', 0x66666c);
export const PLASTER = made('plaster', 0xe0d4b8);
export const STEEL = made('metal', 0xb0b8c4);
export const IRON = made('metal', 0x484c54);
export const GOLD = made('metal', 0xf0bc30);
export const BONE = 0xe8dfc4;
export const STRAW = made('thatch', 0xc8a454);
export const HIDE = made('cloth', 0xb88c5c);
export const LEATHER = made('cloth', 0x6c4828);
export const SHADE = 0x1c1816;
