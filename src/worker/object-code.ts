// All that the built-in objects need, as one download.
export { detailBuilder } from '../scene-data/detail-builder.ts';
export { drawnObjects } from '../scene-data/drawn-objects.ts';
export { buildObjectScene } from '../scene-data/object-scene.ts';
export { bakeObjectShadows } from '../scene-data/object-shadows.ts';
