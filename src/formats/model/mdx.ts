import { unlessDamaged } from '../../errors.ts';
import { hasMagic, Reader } from '../reader.ts';
import { decodeAlone } from '../text/decode.ts';
import { FILTERS, isHdShader, isHdShaderNumber, TRACK_WIDTHS } from './types.ts';
import type { Geoset, GeosetAnimation, Material, MaterialLayer, Model, ModelNode, Track, Tracks } from './types.ts';

/** Chunks of records that begin with their size and then a node. A mesh may hang from any of them. */
const NODE_HOLDERS = ['ATCH', 'LITE', 'PREM', 'PRE2', 'RIBB', 'CORN'];
const EMITTERS = ['PREM', 'PRE2', 'RIBB', 'CORN'];
const COLOUR_SLOT = 0;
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
    const reader = new Reader(chunks.get(tag) ?? new Uint8Array(0));
    const items: T[] = [];
    while (reader.remaining >= minBytes) items.push(read(reader));
    return items;
  };
  const [version = 800] = all('VERS', 4, (reader) => reader.u32());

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
    geosets: all('GEOS', 4, (reader) => readGeoset(sized(reader), version)),
    geosetAnimations: all('GEOA', 4, (reader) => readGeosetAnimation(sized(reader))),
    nodes: [
      ...all('BONE', 4, readBone),
      ...all('HELP', 4, readNode),
      ...NODE_HOLDERS.flatMap((tag) => optional(() => all(tag, 4, (reader) => readNode(sized(reader))))),
    ],
    pivots: Float32Array.from(all('PIVT', 4, (reader) => reader.f32())),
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

const comesNext = (reader: Reader, tag: string): boolean => hasMagic(reader.bytes, tag, reader.offset);

function readTrack(reader: Reader, tag: string): Track {
  const width = TRACK_WIDTHS[tag];
  const count = reader.count('keys', 4 + 4 * width);
  const track: Track = {
    interpolation: reader.u32(),
    globalSequence: reader.i32(),
    times: [],
    values: [],
    inTangents: [],
    outTangents: [],
  };
  const isTexture = tag === 'KMTF';
  const value = (): number[] => Array.from({ length: width }, () => (isTexture ? reader.u32() : reader.f32()));
  for (let key = 0; key < count; key++) {
    track.times.push(reader.i32());
    track.values.push(value());
    if (track.interpolation < 2 || isTexture) continue;
    track.inTangents.push(value());
    track.outTangents.push(value());
  }
  return track;
}

function readTracks(reader: Reader): Tracks {
  const tracks: Tracks = {};
  while (reader.remaining >= 16) {
    const tag = reader.id();
    if (!Object.hasOwn(TRACK_WIDTHS, tag)) break;
    tracks[tag] = readTrack(reader, tag);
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
  const layers = reader.list('layers', 28, () => readLayer(sized(reader), version, isHd));
  // The layers of an HD material are the slots of one shader, and the first is its colour.
  return { priority, layers: isHd ? layers.slice(0, 1) : layers };
}

function readLayer(reader: Reader, version: number, isHd: boolean): MaterialLayer {
  const [filter, flags, texture, , uvSet] = [reader.u32(), reader.u32(), reader.i32(), reader.i32(), reader.u32()];
  const layer = { filter: FILTERS[filter] ?? 'opaque', flags, texture, uvSet, alpha: reader.f32(), isHd };
  if (version >= 900) reader.skip(4);
  // Sources disagree on whether version 900 has the Fresnel values; the tags of all tracks begin with K.
  if (version >= 1000 || (version >= 900 && reader.remaining >= 20 && !comesNext(reader, 'K'))) reader.skip(20);
  if (version < 1100) return { ...layer, tracks: readTracks(reader) };

  layer.isHd = isHdShaderNumber(reader.u32());
  const textures = reader.list('textures', 8, () => ({
    index: reader.i32(),
    slot: reader.u32(),
    tracks: comesNext(reader, 'KMTF') ? { KMTF: readTrack(reader, reader.id()) } : {},
  }));
  const colour = textures.find(({ slot }) => slot === COLOUR_SLOT) ?? textures.at(0);
  return { ...layer, texture: colour?.index ?? -1, tracks: { ...colour?.tracks, ...readTracks(reader) } };
}

function readGeoset(reader: Reader, version: number): Geoset {
  /** An aligned copy of a tagged array. */
  const array = (tag: string, itemBytes: number): ArrayBuffer => {
    reader.magic(tag);
    const count = reader.u32();
    return new Uint8Array(reader.view(count * itemBytes)).buffer;
  };
  const floats = (tag: string, width: number): Float32Array =>
    new Float32Array(array(tag, 4 * width)).map((value) => (Number.isFinite(value) ? value : 0));

  const [positions, normals] = [floats('VRTX', 3), floats('NRMS', 3)];
  array('PTYP', 4);
  array('PCNT', 4);
  const indices = new Uint16Array(array('PVTX', 2));
  const groups = {
    vertexGroups: new Uint8Array(array('GNDX', 1)),
    groupSizes: new Uint32Array(array('MTGC', 4)),
    groupNodes: new Uint32Array(array('MATS', 4)),
  };
  const material = reader.i32();
  reader.skip(8);
  const lod = version > 800 ? reader.i32() : 0;
  reader.skip((version > 800 ? 80 : 0) + EXTENT_BYTES);
  reader.skip(reader.count('extents', EXTENT_BYTES) * EXTENT_BYTES);
  if (comesNext(reader, 'TANG')) array('TANG', 16);

  let skin: Geoset['skin'] = new Uint8Array(0);
  if (comesNext(reader, 'SKIN')) {
    const count = new Reader(reader.bytes.subarray(reader.offset + 4)).u32();
    const isNarrow = hasMagic(reader.bytes, 'UVAS', reader.offset + 8 + count);
    skin = isNarrow ? new Uint8Array(array('SKIN', 1)) : new Uint16Array(array('SKIN', 2));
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

function readBone(reader: Reader): ModelNode {
  const node = readNode(reader);
  reader.skip(8);
  return node;
}
