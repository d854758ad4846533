import { blankTerrain, BLIGHT, BOUNDARY, NO_CLIFF_TEXTURE, RAMP, WATER, type Terrain } from '../formats/w3e.ts';
import { hash } from '../math/random.ts';
import { draftTerrain } from '../scene-data/draft.ts';
import { shapeTerrain } from '../scene-data/terrain-scene.ts';
import { buildUncovered } from '../terrain/geometry.ts';

/**
 * Builds terrains and throws them away, so that the engine has compiled the builders before a real map comes. The
 * small ones come first, because code is compiled again when it meets a new path, or an object's class settles.
 */
export function warmUpTerrain(): void {
  for (const side of [2, 54, 120]) draftTerrain(mixedTerrain(side), null);
  buildUncovered(mixedTerrain(3), new Uint8Array(60).fill(1, 20, 40));
  for (const side of [1, 2, 3, 22, 54, 120]) shapeTerrain(mixedTerrain(side), null);
}

/** From south to north: a jumble of rock, masonry and pools, then a step with ramps, a plain, and the sea. */
function mixedTerrain(side: number): Terrain {
  const [width, height] = [side, side + 17];
  const terrain = blankTerrain({
    version: 11,
    tileset: 'Y',
    customTileset: false,
    groundTiles: ['Ydrt', 'Ygsb'],
    cliffTiles: ['CYdi', 'CYsq'],
    width,
    height,
    offsetX: -0.5,
    offsetY: -0.5,
  });
  const { bump, waterLevel, layer, flags, texture, cliffTexture, cliffVariation } = terrain;
  for (let point = 0; point < bump.length; point++) {
    const [i, j] = [point % (width + 1), Math.floor(point / (width + 1))];
    const isJumble = j < 9;
    const isSea = j > height - 18 && i < 17;
    layer[point] = isJumble ? 1.8 + 1.6 * hash(i >> (j >> 2), j) : j < 12 ? 3 : 2;
    bump[point] = isSea ? -200 : j < 17 || i > width - 4 ? 40 * hash(point) : 0;
    waterLevel[point] = isJumble ? 150 * hash(point, 1) : 0;
    const isRamp = isJumble ? hash(i >> 1, j >> 1, 2) < 0.15 : j > 10 && j < 14 && i % 5 < 2;
    flags[point] = (isRamp ? RAMP : 0) | (isSea || layer[point] < 2 ? WATER : 0) | (i < 2 ? BOUNDARY | BLIGHT : 0);
    texture[point] = cliffVariation[point] = i & 1;
    cliffTexture[point] = hash(point, 3) < 0.4 ? NO_CLIFF_TEXTURE : (i >> 3) & 1;
  }
  // A map's terrain comes in a message, which gives it another hidden class.
  return structuredClone(terrain);
}
