import { ReadError } from '../errors.ts';
import { PLAIN_CONTEXT, readBestLayout, Reader, readVersioned, type ReadContext } from './reader.ts';

/** Angles are in degrees. `x` and `y` are the target's. */
export interface Camera {
  name: string;
  x: number;
  y: number;
  zOffset: number;
  rotation: number;
  angleOfAttack: number;
  distance: number;
  roll: number;
  fieldOfView: number;
  farClip: number;
  nearClip: number;
  localPitch: number;
  localYaw: number;
  localRoll: number;
  depthOfFieldDistance: number;
  depthOfFieldScale: number;
  absoluteZ: number;
  /** A free camera of patch 3.0. */
  free: boolean;
}

/** The game's own camera. The numbers are in the order of the file. */
const DEFAULT_NUMBERS = {
  x: 0,
  y: 0,
  zOffset: 0,
  rotation: 90,
  angleOfAttack: 304,
  distance: 1650,
  roll: 0,
  fieldOfView: 70,
  farClip: 5000,
  nearClip: 100,
  localPitch: 0,
  localYaw: 0,
  localRoll: 0,
  depthOfFieldDistance: 0,
  depthOfFieldScale: 0,
  absoluteZ: 0,
};
export type CameraField = keyof typeof DEFAULT_NUMBERS;
export const CAMERA_FIELDS = Object.keys(DEFAULT_NUMBERS) as CameraField[];

export function createCamera(name: string): Camera {
  return { name, ...DEFAULT_NUMBERS, free: false };
}

interface Layout {
  floats: number;
  hasKind: boolean;
  /** Both forms of version 0 can end at the last byte; the wrong one then reads float bytes as names. */
  checksNames?: boolean;
}

function layoutsOf(version: number): Layout[] {
  if (version >= 3) return [{ floats: 16, hasKind: true }];
  const floats = version === 0 ? [10, 13] : [13, 14, 15, 16];
  const kinds = version === 0 ? [false] : [false, true];
  const layouts = floats.flatMap((count) => kinds.map((hasKind) => ({ floats: count, hasKind })));
  return [...layouts.map((layout) => ({ ...layout, checksNames: true })), ...layouts];
}

/** war3map.w3c, up to version 3. */
export function readCameras(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Camera[] {
  const reader = new Reader(bytes, context);
  const version = reader.u32();
  return readVersioned(reader, context, { version, newest: 3 }, () =>
    readBestLayout(reader, layoutsOf(version), (layout) =>
      reader.list('cameras', 41, () => readCamera(reader, layout)),
    ),
  );
}

function readCamera(reader: Reader, layout: Layout): Camera {
  const camera = createCamera('');
  for (const field of CAMERA_FIELDS.slice(0, layout.floats)) camera[field] = reader.f32();
  if (layout.checksNames) {
    let end = reader.offset;
    while (reader.bytes[end] >= 0x20) end++;
    if (end === reader.offset || reader.bytes[end] !== 0) throw new ReadError('a camera has no readable name');
  }
  camera.name = reader.string();
  camera.free = layout.hasKind && reader.u32() === 1;
  return camera;
}
