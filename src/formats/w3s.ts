import { PLAIN_CONTEXT, Reader, readVersioned, type ReadContext } from './reader.ts';

/** A number that the map leaves to the game's default is null. */
export interface Sound {
  /** The script variable, such as `gg_snd_Rain`. */
  name: string;
  file: string;
  effect: string;
  /** 1 looping, 2 positional, 4 stops out of range, 8 music. */
  flags: number;
  fadeIn: number;
  fadeOut: number;
  volume: number | null;
  pitch: number | null;
  pitchVariance: number | null;
  priority: number | null;
  channel: number | null;
  minDistance: number | null;
  maxDistance: number | null;
  cutoffDistance: number | null;
  label: string;
}

const UNSET_FLOAT = 2 ** 32;
const CONE_BYTES = 24;

/** war3map.w3s, versions 1 to 3. */
export function readSounds(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Sound[] {
  const reader = new Reader(bytes, context);
  const version = reader.u32();
  return readVersioned(reader, context, { version, newest: 3 }, () =>
    reader.list('sounds', 71, () => readSound(reader, version)),
  );
}

const unless = (unset: number, value: number): number | null => (value === unset ? null : value);

function readSound(reader: Reader, version: number): Sound {
  const int = (): number | null => unless(-1, reader.i32());
  const float = (): number | null => unless(UNSET_FLOAT, reader.f32());
  const sound: Sound = {
    name: reader.string(),
    file: reader.string(),
    effect: reader.string(),
    flags: reader.u32(),
    fadeIn: reader.i32(),
    fadeOut: reader.i32(),
    volume: int(),
    pitch: float(),
    pitchVariance: float(),
    priority: int(),
    channel: int(),
    minDistance: float(),
    maxDistance: float(),
    cutoffDistance: float(),
    label: '',
  };
  reader.skip(CONE_BYTES);
  if (version >= 2) {
    reader.string();
    sound.label = reader.string();
    // The path again, then dialogue and facial animation data.
    for (const type of 'sisisissss') {
      if (type === 's') reader.string();
      else reader.skip(4);
    }
  }
  if (version >= 3) reader.skip(4);
  return sound;
}
