import { writeObjectData } from '../scripts/mapkit/data.ts';
import { writeMdx } from '../scripts/mapkit/mdx.ts';
import { Writer } from '../scripts/mapkit/writer.ts';
import { packTrack } from '../src/formats/model/track.ts';
import type { Filter, Geoset, Material, Model } from '../src/formats/model/types.ts';
import { hash } from '../src/math/random.ts';

const TEXTURE_SIDE = 256;
const BLP_HEADER_BYTES = 156;
const [RINGS, SPOKES] = [14, 20];

/** A lumpy surface of revolution, of 560 triangles, that hangs from one node. */
function lathe(seed: number, node: number, [bottom, top]: number[], radius: number): Geoset {
  const [positions, normals, uvs, indices]: number[][] = [[], [], [], []];
  for (let ring = 0; ring <= RINGS; ring++) {
    const rise = ring / RINGS;
    const reach = radius * Math.sin(Math.PI * rise) ** 0.5 * (0.7 + 0.5 * hash(seed, ring, node));
    for (let spoke = 0; spoke <= SPOKES; spoke++) {
      const [x, y] = [Math.cos, Math.sin].map((along) => along((2 * Math.PI * spoke) / SPOKES));
      positions.push(x * reach, y * reach, bottom + (top - bottom) * rise);
      normals.push(x * Math.sin(Math.PI * rise), y * Math.sin(Math.PI * rise), -Math.cos(Math.PI * rise));
      uvs.push(spoke / SPOKES, rise);
      const [at, above] = [ring, ring + 1].map((row) => row * (SPOKES + 1) + spoke);
      if (ring < RINGS && spoke < SPOKES) indices.push(at, at + 1, above + 1, at, above + 1, above);
    }
  }
  return {
    positions: Float32Array.from(positions),
    normals: Float32Array.from(normals),
    uvSets: [Float32Array.from(uvs)],
    indices: Uint16Array.from(indices),
    material: node,
    lod: 0,
    vertexGroups: new Uint8Array(positions.length / 3),
    groupSizes: Uint32Array.of(1),
    groupNodes: Uint32Array.of(node),
    skin: new Uint8Array(0),
  };
}

/** A solid trunk under a cut-out crown that bobs. */
function modelOf(seed: number, texture: string): Model {
  const height = 150 + 250 * hash(seed, 1);
  const materialOf = (filter: Filter): Material => ({
    priority: 0,
    layers: [{ filter, flags: 0, texture: 0, uvAnimation: -1, uvSet: 0, alpha: 1, slots: [], tracks: {} }],
  });
  const keys = Array.from({ length: 31 }, (_, key) => [key * 100, 0, 0, 6 * Math.sin((key * Math.PI) / 15)]);
  const KGTR = packTrack({ interpolation: 1, globalSequence: -1, width: 3 }, keys);
  return {
    version: 800,
    sequences: [{ name: 'Stand', start: 0, end: 3000, rarity: 0 }],
    globalSequences: [],
    textures: [{ replaceableId: 0, path: texture, wrap: 0 }],
    materials: [materialOf('opaque'), materialOf('cutout')],
    uvAnimations: [],
    geosets: [lathe(seed, 0, [-20, height * 0.6], 40), lathe(seed, 1, [height * 0.4, height], 60 + 60 * hash(seed, 2))],
    geosetAnimations: [],
    nodes: [
      { id: 0, parent: -1, flags: 0, tracks: {} },
      { id: 1, parent: 0, flags: 0, tracks: { KGTR } },
    ],
    pivots: new Float32Array(6),
    particleEmitters: [],
    ribbonEmitters: [],
    hasEmitters: false,
  };
}

/** A BLP with a palette and mipmaps: mottled shades of one colour. */
function textureOf(seed: number): Uint8Array {
  const sides = Array.from({ length: Math.log2(TEXTURE_SIDE) + 1 }, (_, level) => TEXTURE_SIDE >> level);
  const sizes = Array.from({ length: 16 }, (_, level) => (sides[level] ?? 0) ** 2);
  const offsets = sizes.map(
    (size, level) => size && sizes.slice(0, level).reduce((sum, above) => sum + above, BLP_HEADER_BYTES + 256 * 4),
  );
  const out = new Writer().id('BLP1').i32(1, 0, TEXTURE_SIDE, TEXTURE_SIDE, 5, 1, ...offsets, ...sizes);
  out.raw(Uint8Array.from({ length: 256 * 4 }, (_, at) => (at >> 2) * (0.3 + 0.7 * hash(seed, at & 3))));
  for (const side of sides) {
    const shade = (at: number): number =>
      90 + 130 * hash(Math.floor(((at % side) * 16) / side), Math.floor((at * 16) / side ** 2), seed) + 30 * hash(at);
    out.raw(Uint8Array.from({ length: side * side }, (_, at) => shade(at)));
  }
  return out.done();
}

/** Doodad types that each have a model and a texture of their own, with the members that make them. */
export function importedModels(count: number): { ids: string[]; members: Record<string, Uint8Array> } {
  const ids = Array.from({ length: count }, (_, i) => `D${i.toString(36).toUpperCase().padStart(3, '0')}`);
  const types = ids.map((id) => ({
    id,
    baseId: 'ZPsh',
    changes: [
      { field: 'dfil', level: 0, column: 0, value: `Imported\\${id}.mdl` },
      { field: 'dvar', level: 0, column: 0, value: 1 },
    ],
  }));
  const files = ids.flatMap((id, seed) => [
    [`Imported\\${id}.mdx`, writeMdx(modelOf(seed, `Imported\\${id}.blp`))],
    [`Imported\\${id}.blp`, textureOf(seed)],
  ]);
  return { ids, members: { 'war3map.w3d': writeObjectData(types, 2, true), ...Object.fromEntries(files) } };
}
