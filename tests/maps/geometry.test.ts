import { describe, expect, test } from 'vitest';
import { atmosphereOf } from '../../src/art/atmosphere.ts';
import { buildObjectScene } from '../../src/scene-data/object-scene.ts';
import { readMap } from '../../src/map/read-map.ts';
import { buildGeometry } from '../../src/terrain/geometry.ts';
import { layOut } from '../../src/terrain/layout.ts';
import { sampleSurface } from '../../src/terrain/surface.ts';
import { hasShared, openReal, realNames } from '../support/shared.ts';
import { NO_FAULTS, surfaceFaults } from '../support/surface.ts';

describe.skipIf(!hasShared)('the geometry of real maps', () => {
  test.each(realNames.filter((name) => name !== 'sectorshifttest.w3x'))(
    '%s has no hole, overlap or seam, and all its objects a place',
    (name) => {
      const map = readMap(openReal(name));
      const layout = layOut(map.terrain);
      const geometry = buildGeometry(layout);
      expect(surfaceFaults(map.terrain, geometry)).toEqual(NO_FAULTS);
      const source = { surface: sampleSurface(layout, geometry.cliffs), atmosphere: atmosphereOf(map.terrain.tileset) };
      expect(buildObjectScene(map, map.terrain, source).instances.data.every(Number.isFinite)).toBe(true);
    },
  );
});
