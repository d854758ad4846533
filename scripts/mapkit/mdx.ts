import { isIndexTrack, unpackTrack, type Tracks } from '../../src/formats/model/track.ts';
import { FILTERS, PARTICLE_FILTERS, SLOTS } from '../../src/formats/model/types.ts';
import type { Geoset, Material, MaterialLayer, Model, ModelNode } from '../../src/formats/model/types.ts';
import type { ParticleEmitter, RibbonEmitter } from '../../src/formats/model/types.ts';
import { Writer } from './writer.ts';

const EXTENT_BYTES = 28;

function body(write: (out: Writer) => unknown): Uint8Array {
  const out = new Writer();
  write(out);
  return out.done();
}

/** A record whose first word is its size, that word included. */
function sized(out: Writer, write: (record: Writer) => unknown): Writer {
  const bytes = body(write);
  return out.i32(bytes.length + 4).raw(bytes);
}

function writeTracks(out: Writer, tracks: Tracks): void {
  for (const [tag, track] of Object.entries(tracks)) {
    if (!track) continue;
    const keys = unpackTrack(track);
    out.id(tag).i32(keys.length, track.interpolation, track.globalSequence);
    for (const [time, ...values] of keys) out.i32(time)[isIndexTrack(tag) ? 'i32' : 'f32'](...values);
  }
}

function writeLayer(out: Writer, layer: MaterialLayer, version: number): void {
  out.i32(
    FILTERS.indexOf(layer.filter),
    layer.flags,
    version < 1100 ? layer.texture : 0,
    layer.uvAnimation,
    layer.uvSet,
  );
  out.f32(layer.alpha);
  if (version >= 900) out.f32(1);
  if (version >= 1000) out.f32(1, 1, 1, 0, 0);
  if (version < 1100) return writeTracks(out, layer.tracks);
  const { KMTF, ...others } = layer.tracks;
  // The colour is known by its slot, not by its place in the list.
  const slots = [...layer.slots.entries()].slice(1);
  out.i32(Number(slots.length > 0), slots.length + 1, ...slots.flatMap(([slot, texture]) => [texture, slot]));
  writeTracks(out.i32(layer.texture, SLOTS.colour), { KMTF, ...others });
}

function writeMaterial(out: Writer, { priority, layers }: Material, version: number): void {
  out.i32(priority, 0);
  const slots = version < 1100 ? (layers[0]?.slots ?? []) : [];
  if (version >= 900 && version < 1100) out.chars(slots.length > 0 ? 'Shader_HD_DefaultUnit' : '', 80);
  const written = slots.length > 0 ? slots.map((texture) => ({ ...layers[0], texture })) : layers;
  out.id('LAYS').list(written, (layer) => sized(out, (record) => writeLayer(record, layer, version)));
}

function writeGeoset(out: Writer, geoset: Geoset, version: number): void {
  const { positions, normals, indices, vertexGroups, groupSizes, groupNodes, skin } = geoset;
  const array = (tag: string, values: ArrayLike<number>, kind: 'f32' | 'i32' | 'u16' | 'u8', width = 1): void => {
    out.id(tag).i32(values.length / width);
    for (const value of Array.from(values)) out[kind](value);
  };
  array('VRTX', positions, 'f32', 3);
  array('NRMS', normals, 'f32', 3);
  array('PTYP', [4], 'i32');
  array('PCNT', [indices.length], 'i32');
  array('PVTX', indices, 'u16');
  array('GNDX', vertexGroups, 'u8');
  array('MTGC', groupSizes, 'i32');
  array('MATS', groupNodes, 'i32');
  out.i32(geoset.material, 0, 0);
  if (version >= 900) out.i32(geoset.lod).chars('', 80);
  out.chars('', EXTENT_BYTES).i32(1).chars('', EXTENT_BYTES);
  if (skin.length > 0) {
    array('TANG', new Float32Array((positions.length / 3) * 4), 'f32', 4);
    array('SKIN', skin, version >= 1400 ? 'u16' : 'u8');
  }
  out.id('UVAS').list(geoset.uvSets, (uvs) => array('UVBS', uvs, 'f32', 2));
}

const writeNode = (out: Writer, { id, parent, flags, tracks }: ModelNode): Writer =>
  sized(out, (record) => writeTracks(record.chars(`Node${id}`, 80).i32(id, parent, flags), tracks));

function writeParticleEmitter(out: Writer, emitter: ParticleEmitter): void {
  const { speed, variation, latitude, gravity, life, rate, width, length } = emitter;
  writeNode(out, emitter.node).f32(speed, variation, latitude, gravity, life, rate, width, length);
  out.i32(PARTICLE_FILTERS.indexOf(emitter.filter), emitter.rows, emitter.columns, emitter.ends);
  out.f32(emitter.tailLength, emitter.middle, ...emitter.colours).raw(emitter.alphas);
  out.f32(...emitter.sizes);
  out.i32(...emitter.cells, emitter.texture, Number(emitter.squirts), emitter.priority, emitter.replaceableId);
  writeTracks(out, emitter.tracks);
}

function writeRibbonEmitter(out: Writer, emitter: RibbonEmitter): void {
  writeNode(out, emitter.node).f32(emitter.above, emitter.below, emitter.alpha, ...emitter.colour, emitter.life);
  out.i32(emitter.cell, emitter.rate, emitter.rows, emitter.columns, emitter.material).f32(emitter.gravity);
  writeTracks(out, emitter.tracks);
}

/** In the layout of `model.version`, 800 to 1800. Every node becomes a bone. */
export function writeMdx(model: Model): Uint8Array<ArrayBuffer> {
  const { version } = model;
  const file = new Writer().id('MDLX');
  const chunk = <T>(tag: string, items: T[], write: (out: Writer, item: T) => unknown): void => {
    const bytes = body((out) => items.forEach((item) => write(out, item)));
    if (bytes.length > 0) file.id(tag).i32(bytes.length).raw(bytes);
  };
  chunk('VERS', [version], (out) => out.i32(version));
  chunk('MODL', ['Model'], (out, name) => out.chars(name, 372));
  chunk('SEQS', model.sequences, (out, { name, start, end, rarity }) =>
    out.chars(name, 80).i32(start, end, 0, 0).f32(rarity).i32(0).chars('', EXTENT_BYTES),
  );
  chunk('GLBS', model.globalSequences, (out, period) => out.i32(period));
  chunk('MTLS', model.materials, (out, material) => sized(out, (record) => writeMaterial(record, material, version)));
  chunk('TEXS', model.textures, (out, { replaceableId, path, wrap }) =>
    out.i32(replaceableId).chars(path, 260).i32(wrap),
  );
  chunk('TXAN', model.uvAnimations, (out, tracks) => sized(out, (record) => writeTracks(record, tracks)));
  chunk('GEOS', model.geosets, (out, geoset) => sized(out, (record) => writeGeoset(record, geoset, version)));
  chunk('GEOA', model.geosetAnimations, (out, { alpha, colour, geoset, tracks }) =>
    sized(out, (record) => {
      record.f32(alpha).i32(2);
      writeTracks(record.f32(...colour).i32(geoset), tracks);
    }),
  );
  chunk('BONE', model.nodes, (out, node) => writeNode(out, node).i32(-1, -1));
  chunk('PIVT', [...model.pivots], (out, value) => out.f32(value));
  chunk('PRE2', model.particleEmitters, (out, emitter) =>
    sized(out, (record) => writeParticleEmitter(record, emitter)),
  );
  chunk('RIBB', model.ribbonEmitters, (out, emitter) => sized(out, (record) => writeRibbonEmitter(record, emitter)));
  return file.done();
}
