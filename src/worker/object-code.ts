// All that the built-in objects need, as one download.
export { detailBuilder } from '../scene-data/detail-builder.ts';
export { placeObjects } from '../scene-data/object-scene.ts';
export { bakeObjectShadows } from '../scene-data/object-shadows.ts';
export { NO_SURFACE, placementsOf } from '../scene-data/placements.ts';
export { ShapeChooser } from '../scene-data/shape-chooser.ts';
