import type { MessageName } from './messages.ts';

/** These replies are built for the page alone, so their buffers move. Others share data that the worker keeps. */
export const MOVED_REPLIES: ReadonlySet<MessageName> = new Set([
  'draft',
  'terrain',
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

export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value instanceof Object) for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}
