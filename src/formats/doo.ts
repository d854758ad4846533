import { problemOf } from '../errors.ts';
import { readDropSets, readPlacementFile, skipLights, type PlacementLayout } from './placement.ts';
import { finiteAt, PLAIN_CONTEXT, Reader, type ReadContext } from './reader.ts';
import type { Chance } from './w3i-types.ts';

/** A doodad that stands in for terrain. `x` and `y` name the lower-left tile of its footprint. */
export interface TerrainDoodad {
  id: string;
  variation: number;
  x: number;
  y: number;
}

/** Doodads and destructables, in columns of `count` entries. */
export interface Doodads {
  count: number;
  /** The distinct ids that `type` and `skin` index. */
  ids: string[];
  type: Uint32Array;
  skin: Uint32Array;
  variation: Int32Array;
  /** x, y, z of each. */
  position: Float32Array;
  /** In radians. */
  angle: Float32Array;
  roll: Float32Array;
  pitch: Float32Array;
  /** x, y, z of each. */
  scale: Float32Array;
  /** 1 outside the playable area, 2 not created by the script, 4 fixed height. */
  flags: Uint8Array;
  /** In percent. */
  life: Uint8Array;
  /** The number of a random item table, or −1. */
  itemTable: Int32Array;
  creationNumber: Int32Array;
  /** By index, for the few that drop items. */
  drops: Record<number, Chance[][]>;
  terrainDoodads: TerrainDoodad[];
}

export function createDoodads(count: number): Doodads {
  return {
    count,
    ids: [],
    type: new Uint32Array(count),
    skin: new Uint32Array(count),
    variation: new Int32Array(count),
    position: new Float32Array(count * 3),
    angle: new Float32Array(count),
    roll: new Float32Array(count),
    pitch: new Float32Array(count),
    scale: new Float32Array(count * 3),
    flags: new Uint8Array(count),
    life: new Uint8Array(count),
    itemTable: new Int32Array(count),
    creationNumber: new Int32Array(count),
    drops: {},
    terrainDoodads: [],
  };
}

/** war3map.doo, versions 6 to 13. */
export function readDoodads(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Doodads {
  const { doodads, problem } = readPlacementFile(bytes, context, (reader, layout) => {
    const records = readRecords(reader, layout);
    const end = reader.offset;
    try {
      if (reader.remaining > 0) records.terrainDoodads = readTerrainDoodads(reader);
      return { doodads: records };
    } catch (error) {
      // A wrong layout also ends up here, but far from the end of the file.
      if (bytes.length - end > Math.max(64, end / 16)) throw error;
      reader.offset = end;
      return { doodads: records, problem: `Its terrain doodads could not be read: ${problemOf(error)}` };
    }
  });
  if (problem) context.warn(problem);
  return doodads;
}

function readRecords(reader: Reader, { version, hasSkin }: PlacementLayout): Doodads {
  const doodads = createDoodads(reader.count('doodads', 41));
  const { type, skin, variation, position, angle, scale, flags, life, itemTable } = doodads;
  const { bytes } = reader;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const indexOfWord = new Map<number, number>();
  const idAt = (at: number): number => {
    const word = view.getInt32(at, true);
    if (!indexOfWord.has(word)) indexOfWord.set(word, doodads.ids.push(new Reader(bytes.subarray(at)).id()) - 1);
    return indexOfWord.get(word)!;
  };
  // A map may hold 100,000 records, so the fixed part of each is checked once and then read by offsets.
  const flagsAt = 36 + (hasSkin ? 4 : 0) + (version >= 12 ? 4 : 0);
  const lifeAt = flagsAt + (version >= 7 ? 1 : 0);
  const fixedBytes = lifeAt + 1 + (version >= 8 ? 8 : 0);

  for (let i = 0, previous = 0; i < doodads.count; i++) {
    const at = reader.skip(fixedBytes);
    const word = view.getInt32(at, true);
    type[i] = i > 0 && word === previous ? type[i - 1] : idAt(at);
    previous = word;
    variation[i] = view.getInt32(at + 4, true);
    for (let axis = 0; axis < 3; axis++) {
      position[i * 3 + axis] = finiteAt(view, at + 8 + axis * 4);
      scale[i * 3 + axis] = finiteAt(view, at + 24 + axis * 4);
    }
    angle[i] = finiteAt(view, at + 20);
    skin[i] = hasSkin && view.getInt32(at + 36, true) !== word ? idAt(at + 36) : type[i];
    flags[i] = version >= 7 ? bytes[at + flagsAt] : 2;
    life[i] = bytes[at + lifeAt];
    itemTable[i] = version >= 8 ? view.getInt32(at + lifeAt + 1, true) : -1;
    if (version >= 8 && view.getInt32(at + lifeAt + 5, true) !== 0) {
      reader.offset -= 4;
      doodads.drops[i] = readDropSets(reader);
    }
    if (version >= 13) reader.skip(4);
    doodads.creationNumber[i] = reader.i32();
    if (version >= 12) {
      doodads.roll[i] = reader.f32();
      doodads.pitch[i] = reader.f32();
      skipLights(reader);
    }
  }
  return doodads;
}

function readTerrainDoodads(reader: Reader): TerrainDoodad[] {
  reader.skip(4);
  return reader.list('terrain doodads', 16, () => ({
    id: reader.id(),
    variation: reader.i32(),
    x: reader.i32(),
    y: reader.i32(),
  }));
}
