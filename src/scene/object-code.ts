// All that draws objects, as one download, which the first picture does not wait for.
export { ObjectMeshes } from '../render/object-meshes.ts';
export { warmUpObjects } from './warm-up-objects.ts';
export { StillFrames } from '../render/still-frames.ts';
