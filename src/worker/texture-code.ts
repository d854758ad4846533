// All that a worker of the pool needs for real art, as one download.
export { decodeTexture, decodeThumbnail, decodeUnlessDxt } from '../assets/texture-files.ts';
export { layerCutter } from '../scene-data/real-layers.ts';
