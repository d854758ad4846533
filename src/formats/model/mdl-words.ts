// Lists are in the order of their numbers in MDX. Tables give each property the tag that MDX has for its track.

export const FILTER_WORDS = ['None', 'Transparent', 'Blend', 'Additive', 'AddAlpha', 'Modulate', 'Modulate2x'];
export const PARTICLE_FILTER_WORDS = ['Blend', 'Additive', 'Modulate', 'Modulate2x', 'AlphaKey'];
export const INTERPOLATIONS = ['DontInterp', 'Linear', 'Hermite', 'Bezier'];
export const END_WORDS = ['Head', 'Tail', 'Both'];
export const CELL_WORDS = ['LifeSpanUVAnim', 'DecayUVAnim', 'TailUVAnim', 'TailDecayUVAnim'];
export const SLOT_WORDS = ['', 'Normal', 'ORM', 'Emissive', 'TeamColor', 'Reflections'].map(
  (slot) => `${slot}TextureID`,
);

export const NODE_TAGS = { Translation: 'KGTR', Rotation: 'KGRT', Scaling: 'KGSC' };
export const UV_TAGS = { Translation: 'KTAT', Rotation: 'KTAR', Scaling: 'KTAS' };
export const PARTICLE_TAGS = {
  Speed: 'KP2S',
  Variation: 'KP2R',
  Latitude: 'KP2L',
  Gravity: 'KP2G',
  EmissionRate: 'KP2E',
  Width: 'KP2N',
  Length: 'KP2W',
  Visibility: 'KP2V',
};
export const RIBBON_TAGS = {
  HeightAbove: 'KRHA',
  HeightBelow: 'KRHB',
  Alpha: 'KRAL',
  Color: 'KRCO',
  TextureSlot: 'KRTX',
  Visibility: 'KRVS',
};
