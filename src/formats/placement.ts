import { readBestLayout, Reader, readVersioned, type ReadContext } from './reader.ts';
import type { Chance } from './w3i-types.ts';

/** What war3map.doo and war3mapUnits.doo share. */
export interface PlacementLayout {
  version: number;
  subversion: number;
  hasSkin: boolean;
}

const LIGHT_BYTES = 36;
const FIRST_SKIN_OFFSET = 52;

/** Reads the header, then the body with or without skin ids: patch 1.32 added them and kept the version number. */
export function readPlacementFile<T>(
  bytes: Uint8Array,
  context: ReadContext,
  readBody: (reader: Reader, layout: PlacementLayout) => T,
): T {
  const reader = new Reader(bytes, context);
  reader.magic('W3do');
  const version = reader.u32();
  const subversion = reader.u32();
  // After the first record's scale comes either a small flags byte or the first letter of a skin id.
  const likely = version >= 12 || (version >= 7 && bytes[FIRST_SKIN_OFFSET] >= 0x20);
  return readVersioned(reader, context, { version, newest: 13 }, () =>
    readBestLayout(reader, [likely, !likely], (hasSkin) => readBody(reader, { version, subversion, hasSkin })),
  );
}

/** One item of each set drops. */
export function readDropSets(reader: Reader): Chance[][] {
  return reader.list('item sets', 4, () => readChances(reader));
}

export function readChances(reader: Reader): Chance[] {
  return reader.list('chances', 8, () => ({ id: reader.id(), chance: reader.i32() }));
}

export function skipLights(reader: Reader): void {
  reader.skip(reader.count('lights', LIGHT_BYTES) * LIGHT_BYTES);
}
