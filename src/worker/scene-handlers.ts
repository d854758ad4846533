import { objectPathing } from '../map/footprints.ts';
import type { DetailBatch, DetailWish } from '../scene-data/detail-builder.ts';

import { drawMinimap } from '../scene-data/minimap.ts';
import type { ObjectScene, Surroundings } from '../scene-data/object-scene.ts';
import { shapeTerrain } from '../scene-data/terrain-scene.ts';
import type { GameCache } from './game-cache.ts';
import { hasImports } from './has-imports.ts';
import type { LoadedMap } from './loaded-map.ts';
import type { SceneMessages } from './messages.ts';

/** The page asks in this order. Replies are transferred, so whatever a later one needs is copied first. */
export function sceneHandlers(loaded: LoadedMap, gameCache: GameCache | undefined): SceneMessages {
  // Asked now, because the database takes its time to open.
  const hasCachedFiles = gameCache?.hasFiles();
  let surroundings: Surroundings;
  let objects: ObjectScene;
  let buildDetails: ((wishes: DetailWish[]) => DetailBatch) | undefined;

  return {
    terrain() {
      const scene = shapeTerrain(loaded.terrain, loaded.map.info);
      surroundings = { atmosphere: scene.atmosphere, surface: structuredClone(scene.surface) };
      return { ...scene, minimap: drawMinimap(loaded.map, loaded.terrain, scene) };
    },

    async objects() {
      const { bakeObjectShadows, buildObjectScene, drawnObjects } = await import('./object-code.ts');
      const imports = hasImports(loaded);
      const measure = imports ? (await import('../assets/model-box.ts')).modelMeasurer(loaded.artStores) : undefined;
      objects = buildObjectScene(loaded.map, loaded.terrain, surroundings, measure);
      const shadows = bakeObjectShadows(drawnObjects(objects), surroundings.surface);
      const hasRealArt = imports || Boolean(await hasCachedFiles);
      return { ...structuredClone(objects), shadows, hasRealArt };
    },

    async shapeDetails(wishes) {
      buildDetails ??= (await import('./object-code.ts')).detailBuilder(objects.models);
      return buildDetails(wishes);
    },

    async planArt(game) {
      const [{ ArtLoader }, cached = []] = await Promise.all([
        import('./art-loader.ts'),
        game ? [] : gameCache?.read(),
      ]);
      const art = new ArtLoader(loaded, game, cached, gameCache);
      loaded.useArt(art);
      return { ...art.plan(surroundings), cachedFiles: cached.length };
    },

    nextArt: () => loaded.art!.next(surroundings, objects),
    dropArt: () => loaded.useArt(undefined),
    footprints: () => objectPathing(loaded.map, loaded.terrain, loaded.footprintFiles),
  };
}
