import { SMALL_TEXTURE_SIZE, TEXTURE_SIZE } from '../art/ground/fields.ts';
import { GroundPainter } from '../art/ground/painter.ts';
import { draftTerrain } from '../scene-data/draft.ts';
import { isReal, joinLayers, paintLayer } from '../scene-data/ground-art.ts';
import { drawMinimap } from '../scene-data/minimap.ts';
import { shapeTerrain } from '../scene-data/terrain-scene.ts';
import { buildUncovered } from '../terrain/geometry.ts';
import type { PoolMessages } from './messages.ts';
import { warmUpTerrain } from './warm-up-terrain.ts';

/** They keep nothing of a map, only what many painted textures share. */
export function poolHandlers(): PoolMessages {
  const [small, full] = [new GroundPainter(SMALL_TEXTURE_SIZE), new GroundPainter(TEXTURE_SIZE)];
  let isWarm = false;
  return {
    warmUpPool(expectsRealArt) {
      if (expectsRealArt) import('./texture-code.ts').catch(() => undefined);
      if (isWarm) return;
      isWarm = true;
      warmUpTerrain();
      small.warmUp();
    },

    draft: draftTerrain,
    uncovered: buildUncovered,

    terrain(terrain, map) {
      const shape = shapeTerrain(terrain, map.info);
      return { ...shape, minimap: drawMinimap(map, terrain, shape) };
    },

    async textureLayers(sources, files, side) {
      const cut = sources.some(isReal) ? (await import('./texture-code.ts')).layerCutter(files, side) : undefined;
      const painter = side === SMALL_TEXTURE_SIZE ? small : full;
      const layers = sources.map((source) => (isReal(source) ? cut!(source) : paintLayer(source, painter)));
      return joinLayers(layers, side);
    },

    async thumbnails(files, side) {
      const { decodeThumbnail } = await import('./texture-code.ts');
      return files.map((file) => decodeThumbnail(file, side));
    },

    async gpuTextures(files, sides, takesDxt) {
      const { decodeTexture, decodeUnlessDxt } = await import('./texture-code.ts');
      return files.map((file, i) => (takesDxt ? decodeUnlessDxt : decodeTexture)(file, sides[i]));
    },
  };
}
