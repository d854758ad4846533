import { atmosphereOf } from '../art/atmosphere.ts';
import { objectPathing } from '../map/footprints.ts';
import type { DetailBatch, DetailWish } from '../scene-data/detail-builder.ts';
import type { ReadyShapes, ShapeChooser } from '../scene-data/shape-chooser.ts';
import type { ArtLoader } from './art-loader.ts';
import type { GameCache } from './game-cache.ts';
import type { LoadedMap } from './loaded-map.ts';
import type { SceneMessages } from './messages.ts';
import type { OpenGame } from './open-game.ts';

export interface SceneOptions {
  hasImports: boolean;
  readyShapes: ReadyShapes;
  cache: GameCache | undefined;
  game(): Promise<OpenGame | undefined>;
  forgetGame(): void;
}

export function sceneHandlers(loaded: LoadedMap, options: SceneOptions): SceneMessages {
  const { hasImports, readyShapes, cache, game, forgetGame } = options;
  let shapes: ShapeChooser;
  let buildDetails: ((wishes: DetailWish[]) => DetailBatch) | undefined;
  const art = (): ArtLoader => loaded.art!;

  return {
    async chooseShapes() {
      const { NO_SURFACE, placementsOf, ShapeChooser } = await import('./object-code.ts');
      const measure = hasImports ? (await import('../assets/model-box.ts')).modelMeasurer(loaded.artStores) : undefined;
      shapes = new ShapeChooser(atmosphereOf(loaded.terrain.tileset), measure, readyShapes);
      for (const placement of placementsOf(loaded.map, loaded.terrain, NO_SURFACE)) shapes.choiceFor(placement);
    },

    async objects(surface) {
      const { bakeObjectShadows, placeObjects, placementsOf } = await import('./object-code.ts');
      const { map, terrain } = loaded;
      const scene = placeObjects<never>(map, terrain, surface, placementsOf(map, terrain, surface), shapes);
      return { ...scene, shadows: bakeObjectShadows(scene, surface) };
    },

    async shapeDetails(wishes) {
      buildDetails ??= (await import('./object-code.ts')).detailBuilder();
      return buildDetails(wishes);
    },

    async planArt(focus) {
      const [{ ArtLoader }, opened] = await Promise.all([import('./art-code.ts'), game()]);
      loaded.useArt(new ArtLoader(loaded, opened, cache, readyShapes));
      return art().plan(focus);
    },

    poseModels: () => art().pose(),
    simplifyModels: (thumbnails) => art().simplify(thumbnails),
    realObjects: (surface) => art().objects(surface),
    wholeModels: (jobs) => art().wholeModels(jobs),
    textureFiles: (keys) => art().files.textureFiles(keys),
    keepArt: () => art().keep(),
    dropArt() {
      loaded.useArt(undefined);
      forgetGame();
    },

    footprints: () => objectPathing(loaded.map, loaded.terrain, loaded.footprintFiles),
  };
}
