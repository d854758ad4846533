import { warmUpPainting } from '../art/ground/tiles.ts';
import { drawnObjects } from '../scene-data/drawn-objects.ts';
import { drawMinimap } from '../scene-data/minimap.ts';
import { buildObjectScene } from '../scene-data/object-scene.ts';
import { bakeObjectShadows } from '../scene-data/object-shadows.ts';
import { paintTerrain, shapeTerrain } from '../scene-data/terrain-scene.ts';
import { objectPathing } from '../map/footprints.ts';
import { readMapPicture } from '../map/minimap.ts';
import { folderFiles } from './blob-source.ts';
import { clearCache, readCache } from './game-cache.ts';
import { hasImports } from './has-imports.ts';
import { footprintFiles, held } from './held.ts';
import type { MapMessages } from './messages.ts';
import { practiceTerrain } from './practice.ts';
import { Session } from './session.ts';

let hasCache: Promise<boolean>;

/** Replies are transferred, so whatever the worker needs again is copied first. */
export const handlers: MapMessages = {
  warmUp: () => void shapeTerrain(practiceTerrain(), null),
  warmUpPainting,
  groundArt: paintTerrain,

  open(request) {
    // Asked now, because the database takes its time to open.
    hasCache = readCache().then((files) => files.length > 0);
    held.session = new Session(request);
    const { strings: _strings, objectData: _objectData, ...map } = held.session.map;
    const picture = readMapPicture(held.session.archives.map, 'war3mapMap', map.warnings);
    return { map, picture, choices: held.session.choices, index: held.session.index };
  },

  terrain() {
    const scene = shapeTerrain(held.session.terrain, held.session.map.info);
    held.stage = { atmosphere: scene.atmosphere, surface: structuredClone(scene.surface) };
    return { ...scene, minimap: drawMinimap(held.session.map, held.session.terrain, scene) };
  },

  async objects() {
    held.objects = buildObjectScene(held.session.map, held.session.terrain, held.stage);
    const shadows = bakeObjectShadows(drawnObjects(held.objects), held.stage.surface);
    return {
      ...structuredClone(held.objects),
      shadows,
      hasRealArt: hasImports(held.session) || (await hasCache),
    };
  },

  async planArt(game) {
    const [{ ArtSession }, cached] = await Promise.all([import('./art-session.ts'), game ? [] : readCache()]);
    held.art = new ArtSession(held.session, game, cached);
    return { ...held.art.plan(held.stage), cachedFiles: cached.length };
  },

  nextArt: () => held.art!.next(held.stage, held.objects),

  checkGame: async (game) => (await import('../archive/game/installation.ts')).openInstallation(folderFiles(game)).kind,

  async forgetGame() {
    held.art = undefined;
    await clearCache();
  },

  footprints: () => objectPathing(held.session.map, held.session.terrain, footprintFiles()),
};
