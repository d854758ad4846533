import { PLAIN_CONTEXT, readBestLayout, Reader, readVersioned, type ReadContext, type Rgba } from './reader.ts';

export interface Region {
  name: string;
  left: number;
  bottom: number;
  right: number;
  top: number;
  /** What waygates refer to. */
  number: number;
  weather: string;
  /** The variable name of an entry in the sounds file. */
  sound: string;
  colour: Rgba;
  blocksCamera: boolean;
}

export const DEFAULT_REGION_COLOUR: Rgba = [128, 128, 255, 255];

/** war3map.w3r, up to version 7. Nobody has described version 6, so its record length is found by trial. */
export function readRegions(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Region[] {
  const reader = new Reader(bytes, context);
  const version = reader.u32();
  const extraWords = version === 6 ? [0, 1, 2] : [version > 6 ? 2 : 0];
  return readVersioned(reader, context, { version, newest: 7 }, () =>
    readBestLayout(reader, extraWords, (extra) => reader.list('regions', 21, () => readRegion(reader, version, extra))),
  );
}

function readRegion(reader: Reader, version: number, extraWords: number): Region {
  const bounds = { left: reader.f32(), bottom: reader.f32(), right: reader.f32(), top: reader.f32() };
  const region: Region = {
    name: reader.string(),
    ...bounds,
    number: reader.i32(),
    weather: version >= 3 ? reader.id() : '',
    sound: version >= 4 ? reader.string() : '',
    colour: version >= 5 ? reader.bgra() : [...DEFAULT_REGION_COLOUR],
    blocksCamera: extraWords > 0 && reader.u32() !== 0,
  };
  if (extraWords > 1) reader.skip(4);
  return region;
}
