import type { Tracks } from './track.ts';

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

/** Flags go by their words in MDL. */
export const LAYER_FLAGS = {
  Unshaded: 1,
  SphereEnvMap: 2,
  TwoSided: 0x10,
  Unfogged: 0x20,
  NoDepthTest: 0x40,
  NoDepthSet: 0x80,
  Unlit: 0x100,
};
export const DONT_INHERIT = { Translation: 1, Scaling: 2, Rotation: 4 };
export const BILLBOARD_FLAGS = {
  Billboarded: 8,
  BillboardedLockX: 0x10,
  BillboardedLockY: 0x20,
  BillboardedLockZ: 0x40,
};
/** In the flags of an emitter's node. */
export const PARTICLE_FLAGS = {
  Unshaded: 0x8000,
  LineEmitter: 0x20000,
  Unfogged: 0x40000,
  ModelSpace: 0x80000,
  XYQuad: 0x100000,
};

/** In the order of their numbers in MDX. */
export const PARTICLE_FILTERS: readonly Filter[] = ['blend', 'additive', 'modulate', 'modulate2x', 'cutout'];

/** The textures of an HD material. ORM is occlusion, roughness and metal, with the team colour's mask as its alpha. */
export const SLOTS = { colour: 0, normal: 1, orm: 2, emissive: 3, team: 4, environment: 5 };

export interface MaterialLayer {
  filter: Filter;
  /** `LAYER_FLAGS`. */
  flags: number;
  texture: number;
  /** An index into `Model.uvAnimations`, or −1. */
  uvAnimation: number;
  uvSet: number;
  alpha: number;
  /** The texture in each of the `SLOTS` if it is HD; otherwise empty. */
  slots: number[];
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
  /** `DONT_INHERIT` and `BILLBOARD_FLAGS`. */
  flags: number;
  tracks: Tracks;
}

/** What MDL calls `ParticleEmitter2`. It emits along its node's Z axis, from a rectangle. */
export interface ParticleEmitter {
  node: ModelNode;
  speed: number;
  /** A share of the speed. */
  variation: number;
  /** Degrees from the axis. */
  latitude: number;
  gravity: number;
  /** Seconds. */
  life: number;
  /** Particles a second, or at each key if it squirts. */
  rate: number;
  width: number;
  length: number;
  filter: Filter;
  rows: number;
  columns: number;
  /** 0 heads, 1 tails, 2 both. */
  ends: number;
  /** Seconds of flight. */
  tailLength: number;
  /** The share of a life at which the second of its three stages lies. */
  middle: number;
  /** Red, green and blue for each stage. */
  colours: number[];
  /** From 0 to 255. */
  alphas: number[];
  sizes: number[];
  /** First cell, last cell and repeats: of a head before and after the middle, and then of a tail. */
  cells: number[];
  texture: number;
  squirts: boolean;
  priority: number;
  /** If not 0, it stands in place of `texture`. */
  replaceableId: number;
  tracks: Tracks;
}

/** The trail of a line along its node's Y axis. */
export interface RibbonEmitter {
  node: ModelNode;
  above: number;
  below: number;
  alpha: number;
  /** Red first, although its track is blue first. */
  colour: number[];
  life: number;
  cell: number;
  /** Edges a second. */
  rate: number;
  rows: number;
  columns: number;
  material: number;
  gravity: number;
  tracks: Tracks;
}

/** What is needed to draw a model standing. Lights and cameras are passed over. */
export interface Model {
  version: number;
  sequences: Sequence[];
  globalSequences: number[];
  textures: ModelTexture[];
  materials: Material[];
  uvAnimations: Tracks[];
  geosets: Geoset[];
  geosetAnimations: GeosetAnimation[];
  /** Bones first, in file order, which is how `Geoset.skin` counts them. Emitters hold their own. */
  nodes: ModelNode[];
  pivots: Float32Array;
  particleEmitters: ParticleEmitter[];
  ribbonEmitters: RibbonEmitter[];
  /** Also of the kinds that are not drawn. */
  hasEmitters: boolean;
}

/** Before version 1100 the layers of an HD material are the slots of one shader, and the first is its colour. */
export const joinSlots = (layers: MaterialLayer[]): MaterialLayer[] =>
  layers
    .slice(0, 1)
    .map((layer) => ({ ...layer, slots: Object.values(SLOTS).map((slot) => layers[slot]?.texture ?? -1) }));

export const isHdShader = (name: string): boolean => name.startsWith('Shader_HD');
/** From version 1100 a layer names its shader by number. */
export const isHdShaderNumber = (shader: number): boolean => shader === 1 || shader === 24;
