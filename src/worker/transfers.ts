import type { MessageName } from './messages.ts';

/** These replies are built for the page alone, so their buffers move. Others share data that the worker keeps. */
export const MOVED_REPLIES: ReadonlySet<MessageName> = new Set([
  'draft',
  'terrain',
  'uncovered',
  'textureLayers',
  'thumbnails',
  'gpuTextures',
  'objects',
  'shapeDetails',
  'poseModels',
  'realObjects',
  'wholeModels',
  'textureFiles',
  'footprints',
  'finishPng',
]);

/** These requests only pass on what another worker gave. */
export const MOVED_REQUESTS: ReadonlySet<MessageName> = new Set([
  'textureLayers',
  'thumbnails',
  'gpuTextures',
  'simplifyModels',
]);

/**
 * V8 throws away all its compiled code for typed arrays when a thread first moves a buffer that has several views. So
 * that is done before anything is compiled.
 */
export function moveFirstBuffer(): void {
  const buffer = new ArrayBuffer(256);
  structuredClone([new Uint8Array(buffer), new Float32Array(buffer), new DataView(buffer)], { transfer: [buffer] });
}

export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value instanceof Object) for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}
