import { ReadError, unlessDamaged } from '../../errors.ts';
import { Reader } from '../reader.ts';
import { decodeAlone } from '../text/decode.ts';
import { isIndexTrack, keyBytes, packTrack, TRACK_WIDTHS, type Track, type Tracks } from './track.ts';
import { FILTERS, isHdShader, isHdShaderNumber, joinSlots, PARTICLE_FILTERS, SLOTS } from './types.ts';
import type { Geoset, GeosetAnimation, Material, MaterialLayer, Model, ModelNode } from './types.ts';
import type { ParticleEmitter, RibbonEmitter } from './types.ts';

/** Chunks of records that begin with their size and then a node. A mesh may hang from any of them. */
const NODE_HOLDERS = ['ATCH', 'LITE', 'PREM', 'CORN'];
const EMITTERS = ['PREM', 'PRE2', 'RIBB', 'CORN'];
const EXTENT_BYTES = 28;

/**
 * Binary models of versions 800 to 1800. mdx-m3-viewer's reader stops at 1000, and gives up on a whole model over
 * chunks that are not needed here.
 */
export function readMdx(bytes: Uint8Array): Model {
  const file = new Reader(bytes);
  file.magic('MDLX');
  const chunks = new Map<string, Uint8Array>();
  while (file.remaining >= 8) {
    const [tag, size] = [file.id(), file.u32()];
    const body = file.view(Math.min(size, file.remaining));
    if (!chunks.has(tag)) chunks.set(tag, body);
  }
  const all = <T>(tag: string, minBytes: number, read: (reader: Reader) => T): T[] => {
    const body = chunks.get(tag);
    if (!body) return [];
    const reader = new Reader(body);
    const items: T[] = [];
    while (reader.remaining >= minBytes) items.push(read(reader));
    return items;
  };
  const [version = 800] = all('VERS', 4, (reader) => reader.u32());
  const arrays = new Arrays((chunks.get('GEOS')?.length ?? 0) + (chunks.get('PIVT')?.length ?? 0));

  return {
    version,
    sequences: all('SEQS', 132, (reader) => {
      const record = new Reader(reader.view(132));
      const [name, start, end] = [fixedText(record, 80), record.u32(), record.u32()];
      record.skip(8);
      return { name, start, end, rarity: record.f32() };
    }),
    globalSequences: all('GLBS', 4, (reader) => reader.u32()),
    textures: all('TEXS', 268, (reader) => ({
      replaceableId: reader.u32(),
      path: fixedText(reader, 260),
      wrap: reader.u32(),
    })),
    materials: all('MTLS', 4, (reader) => readMaterial(sized(reader), version)),
    uvAnimations: optional(() => all('TXAN', 4, (reader) => readTracks(sized(reader)))),
    geosets: all('GEOS', 4, (reader) => readGeoset(sized(reader), version, arrays)),
    geosetAnimations: all('GEOA', 4, (reader) => readGeosetAnimation(sized(reader))),
    nodes: [
      ...all('BONE', 4, readBone),
      ...all('HELP', 4, readNode),
      ...NODE_HOLDERS.flatMap((tag) => optional(() => all(tag, 4, (reader) => readNode(sized(reader))))),
    ],
    pivots: arrays.floats(chunks.get('PIVT') ?? new Uint8Array(0)),
    particleEmitters: optional(() => all('PRE2', 4, (reader) => readParticleEmitter(sized(reader)))),
    ribbonEmitters: optional(() => all('RIBB', 4, (reader) => readRibbonEmitter(sized(reader)))),
    hasEmitters: EMITTERS.some((tag) => chunks.has(tag)),
  };
}

function optional<T>(read: () => T[]): T[] {
  return unlessDamaged(read) ?? [];
}

/** A record whose first word is its size, that word included. */
const sized = (reader: Reader): Reader => new Reader(reader.view(reader.u32() - 4));

function fixedText(reader: Reader, length: number): string {
  const bytes = reader.view(length);
  return decodeAlone(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
}

function comesNext({ bytes, offset }: Reader, tag: string, after = 0): boolean {
  for (let i = 0; i < tag.length; i++) if (bytes[offset + after + i] !== tag.charCodeAt(i)) return false;
  return true;
}

/** Aligned copies, all in one buffer, since making a buffer costs more than filling it. */
class Arrays {
  readonly #bytes: Uint8Array<ArrayBuffer>;
  #used = 0;

  /** The tags of the arrays in a chunk leave room for the padding. */
  constructor(size: number) {
    this.#bytes = new Uint8Array(size);
  }

  copy<T>(
    Kind: { new (buffer: ArrayBuffer, at: number, length: number): T; BYTES_PER_ELEMENT: number },
    bytes: Uint8Array,
  ): T {
    const at = this.#used;
    this.#bytes.set(bytes, at);
    this.#used += (bytes.length + 3) & ~3;
    return new Kind(this.#bytes.buffer, at, Math.floor(bytes.length / Kind.BYTES_PER_ELEMENT));
  }

  floats(bytes: Uint8Array): Float32Array {
    const floats = this.copy<Float32Array>(Float32Array, bytes);
    for (let i = 0; i < floats.length; i++) if (!Number.isFinite(floats[i])) floats[i] = 0;
    return floats;
  }
}

const several = (count: number, read: () => number): number[] => Array.from({ length: count }, read);

function readTrack(reader: Reader, tag: string, width: number): Track {
  const count = reader.count('keys', 4 + 4 * width);
  const [interpolation, globalSequence] = [reader.u32(), reader.i32()];
  if (isIndexTrack(tag)) {
    const rows = Array.from({ length: count }, () => [reader.i32(), reader.u32()]);
    return packTrack({ interpolation: 0, globalSequence, width }, rows);
  }
  const { buffer, byteOffset } = reader.bytes;
  const length = count * keyBytes({ interpolation, width });
  return { interpolation, globalSequence, width, keys: new DataView(buffer, byteOffset + reader.skip(length), length) };
}

function readTracks(reader: Reader): Tracks {
  const tracks: Tracks = {};
  while (reader.remaining >= 16) {
    const tag = reader.id();
    const width = TRACK_WIDTHS.get(tag);
    if (!width) break;
    tracks[tag] = readTrack(reader, tag, width);
  }
  return tracks;
}

function readNode(outer: Reader): ModelNode {
  const reader = sized(outer);
  reader.skip(80);
  return { id: reader.i32(), parent: reader.i32(), flags: reader.u32(), tracks: readTracks(reader) };
}

function readMaterial(reader: Reader, version: number): Material {
  const priority = reader.i32();
  reader.skip(4);
  const isHd = version > 800 && !comesNext(reader, 'LAYS') && isHdShader(fixedText(reader, 80));
  reader.magic('LAYS');
  const layers = reader.list('layers', 28, () => readLayer(sized(reader), version));
  return { priority, layers: isHd ? joinSlots(layers) : layers };
}

function readLayer(reader: Reader, version: number): MaterialLayer {
  const layer: MaterialLayer = {
    filter: FILTERS[reader.u32()] ?? 'opaque',
    flags: reader.u32(),
    texture: reader.i32(),
    uvAnimation: reader.i32(),
    uvSet: reader.u32(),
    alpha: reader.f32(),
    slots: [],
    tracks: {},
  };
  if (version >= 900) reader.skip(4);
  // Sources disagree on whether version 900 has the Fresnel values; the tags of all tracks begin with K.
  if (version >= 1000 || (version >= 900 && reader.remaining >= 20 && !comesNext(reader, 'K'))) reader.skip(20);
  if (version < 1100) return { ...layer, tracks: readTracks(reader) };

  const isHd = isHdShaderNumber(reader.u32());
  const textures = reader.list('textures', 8, () => ({
    index: reader.i32(),
    slot: reader.u32(),
    tracks: comesNext(reader, 'KMTF') ? { KMTF: readTrack(reader, reader.id(), 1) } : {},
  }));
  const inSlot = (wanted: number): (typeof textures)[number] | undefined =>
    textures.find(({ slot }) => slot === wanted);
  const colour = inSlot(SLOTS.colour) ?? textures.at(0);
  if (isHd) layer.slots = Object.values(SLOTS).map((slot) => inSlot(slot)?.index ?? -1);
  return { ...layer, texture: colour?.index ?? -1, tracks: { ...colour?.tracks, ...readTracks(reader) } };
}

function readGeoset(reader: Reader, version: number, arrays: Arrays): Geoset {
  const view = (tag: string, itemBytes: number): Uint8Array => {
    if (!comesNext(reader, tag)) throw new ReadError(`one of its geosets lacks "${tag}"`);
    reader.skip(4);
    return reader.view(reader.u32() * itemBytes);
  };
  const floats = (tag: string, width: number): Float32Array => arrays.floats(view(tag, 4 * width));

  const [positions, normals] = [floats('VRTX', 3), floats('NRMS', 3)];
  view('PTYP', 4);
  view('PCNT', 4);
  const indices = arrays.copy<Uint16Array>(Uint16Array, view('PVTX', 2));
  const groups = {
    vertexGroups: arrays.copy<Uint8Array>(Uint8Array, view('GNDX', 1)),
    groupSizes: arrays.copy<Uint32Array>(Uint32Array, view('MTGC', 4)),
    groupNodes: arrays.copy<Uint32Array>(Uint32Array, view('MATS', 4)),
  };
  const material = reader.i32();
  reader.skip(8);
  const lod = version > 800 ? reader.i32() : 0;
  reader.skip((version > 800 ? 80 : 0) + EXTENT_BYTES);
  reader.skip(reader.count('extents', EXTENT_BYTES) * EXTENT_BYTES);
  if (comesNext(reader, 'TANG')) view('TANG', 16);

  let skin: Geoset['skin'] = new Uint8Array(0);
  if (comesNext(reader, 'SKIN')) {
    const count = new Reader(reader.bytes.subarray(reader.offset + 4)).u32();
    const isNarrow = comesNext(reader, 'UVAS', 8 + count);
    skin = isNarrow
      ? arrays.copy<Uint8Array>(Uint8Array, view('SKIN', 1))
      : arrays.copy<Uint16Array>(Uint16Array, view('SKIN', 2));
  }
  reader.magic('UVAS');
  return {
    positions,
    normals,
    indices,
    ...groups,
    material,
    lod,
    skin,
    uvSets: reader.list('UV sets', 8, () => floats('UVBS', 2)),
  };
}

function readGeosetAnimation(reader: Reader): GeosetAnimation {
  const [alpha, flags] = [reader.f32(), reader.u32()];
  const colour = [reader.f32(), reader.f32(), reader.f32()];
  return { alpha, colour: flags & 2 ? colour : [1, 1, 1], geoset: reader.i32(), tracks: readTracks(reader) };
}

function readParticleEmitter(reader: Reader): ParticleEmitter {
  return {
    node: readNode(reader),
    speed: reader.f32(),
    variation: reader.f32(),
    latitude: reader.f32(),
    gravity: reader.f32(),
    life: reader.f32(),
    rate: reader.f32(),
    width: reader.f32(),
    length: reader.f32(),
    filter: PARTICLE_FILTERS[reader.u32()] ?? 'blend',
    rows: reader.u32(),
    columns: reader.u32(),
    ends: reader.u32(),
    tailLength: reader.f32(),
    middle: reader.f32(),
    colours: several(9, () => reader.f32()),
    alphas: several(3, () => reader.u8()),
    sizes: several(3, () => reader.f32()),
    cells: several(12, () => reader.u32()),
    texture: reader.i32(),
    squirts: reader.u32() !== 0,
    priority: reader.i32(),
    replaceableId: reader.u32(),
    tracks: readTracks(reader),
  };
}

function readRibbonEmitter(reader: Reader): RibbonEmitter {
  return {
    node: readNode(reader),
    above: reader.f32(),
    below: reader.f32(),
    alpha: reader.f32(),
    colour: several(3, () => reader.f32()),
    life: reader.f32(),
    cell: reader.u32(),
    rate: reader.u32(),
    rows: reader.u32(),
    columns: reader.u32(),
    material: reader.i32(),
    gravity: reader.f32(),
    tracks: readTracks(reader),
  };
}

function readBone(reader: Reader): ModelNode {
  const node = readNode(reader);
  reader.skip(8);
  return node;
}
