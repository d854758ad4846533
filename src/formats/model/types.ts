/** Keys of one animated value. */
export interface Track {
  /** 0 none, 1 linear, 2 Hermite, 3 Bézier. */
  interpolation: number;
  /** An index into `Model.globalSequences`, or −1. */
  globalSequence: number;
  times: number[];
  values: ArrayLike<number>[];
  inTangents: ArrayLike<number>[];
  outTangents: ArrayLike<number>[];
}

/** By the four-letter tag that MDX gives each kind. */
export type Tracks = Record<string, Track | undefined>;

/** Numbers in one key of each track that can occur in what is read. */
export const TRACK_WIDTHS: Record<string, number> = {
  KGTR: 3,
  KGRT: 4,
  KGSC: 3,
  KGAO: 1,
  KGAC: 3,
  KMTA: 1,
  KMTF: 1,
  KMTE: 1,
  KFC3: 3,
  KFCA: 1,
  KFTC: 1,
};

export interface Sequence {
  name: string;
  start: number;
  end: number;
  rarity: number;
}

export interface ModelTexture {
  /** 0 for a file; 1 team colour, 2 team glow, 11 cliff, 31 and up trees. */
  replaceableId: number;
  path: string;
  /** 1 repeats across, 2 repeats down. */
  wrap: number;
}

export const FILTERS = ['opaque', 'cutout', 'blend', 'additive', 'addAlpha', 'modulate', 'modulate2x'] as const;
export type Filter = (typeof FILTERS)[number];

export interface MaterialLayer {
  filter: Filter;
  /** 1 unshaded, 2 environment-mapped, 0x10 two-sided. */
  flags: number;
  texture: number;
  uvSet: number;
  alpha: number;
  /** Physically based. Of its textures only the colour is kept. */
  isHd: boolean;
  tracks: Tracks;
}

export interface Material {
  priority: number;
  layers: MaterialLayer[];
}

export interface Geoset {
  positions: Float32Array;
  normals: Float32Array;
  uvSets: Float32Array[];
  indices: Uint16Array;
  material: number;
  lod: number;
  /** For each vertex a group, which is `groupSizes[group]` node ids in a row of `groupNodes`. */
  vertexGroups: Uint8Array;
  groupSizes: Uint32Array;
  groupNodes: Uint32Array;
  /** If not empty it replaces the groups: four bone indices, then four weights, for each vertex. */
  skin: Uint8Array | Uint16Array;
}

export interface GeosetAnimation {
  geoset: number;
  alpha: number;
  /** Red first, although its track is blue first. */
  colour: number[];
  tracks: Tracks;
}

export interface ModelNode {
  id: number;
  parent: number;
  /** 8 billboarded, 0x40 billboarded about Z. */
  flags: number;
  tracks: Tracks;
}

/** What is needed to draw a model standing. Lights, emitters and cameras are passed over. */
export interface Model {
  version: number;
  sequences: Sequence[];
  globalSequences: number[];
  textures: ModelTexture[];
  materials: Material[];
  geosets: Geoset[];
  geosetAnimations: GeosetAnimation[];
  /** Bones first, in file order, which is how `Geoset.skin` counts them. */
  nodes: ModelNode[];
  pivots: Float32Array;
  hasEmitters: boolean;
}

export const isHdShader = (name: string): boolean => name.startsWith('Shader_HD');
/** From version 1100 a layer names its shader by number. */
export const isHdShaderNumber = (shader: number): boolean => shader === 1 || shader === 24;
