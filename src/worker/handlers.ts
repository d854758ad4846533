import { warmUpPainting } from '../art/ground/tiles.ts';
import { castOf } from '../diorama/cast.ts';
import { drawMinimap } from '../diorama/minimap.ts';
import { buildObjectScene, type ObjectScene, type Stage } from '../diorama/object-scene.ts';
import { bakeObjectShadows } from '../diorama/object-shadows.ts';
import { buildTerrainScene } from '../diorama/terrain-scene.ts';
import { objectPathing } from '../map/footprints.ts';
import { readMapPicture } from '../map/minimap.ts';
import type { ArtSession } from './art-session.ts';
import { folderFiles } from './blob-source.ts';
import { clearCache, readCache } from './game-cache.ts';
import { hasImports } from './has-imports.ts';
import type { Messages } from './messages.ts';
import { Session } from './session.ts';

let session: Session;
let stage: Stage;
let objects: ObjectScene;
let art: ArtSession | undefined;

/** Replies are transferred, so whatever the worker needs again is copied first. */
export const handlers: Messages = {
  warmUp: warmUpPainting,

  open(request) {
    session = new Session(request);
    const { strings: _strings, objectData: _objectData, ...map } = session.map;
    const picture = readMapPicture(session.archives.map, 'war3mapMap', map.warnings);
    return { map, picture, choices: session.choices, index: session.index };
  },

  terrain() {
    const scene = buildTerrainScene(session.terrain, session.map.info);
    stage = { atmosphere: scene.atmosphere, surface: structuredClone(scene.surface) };
    return { ...scene, minimap: drawMinimap(session.map, session.terrain, scene) };
  },

  async objects() {
    objects = buildObjectScene(session.map, session.terrain, stage);
    const shadows = bakeObjectShadows(castOf(objects), stage.surface);
    return { ...structuredClone(objects), shadows, hasRealArt: hasImports(session) || (await readCache()).length > 0 };
  },

  async planArt(game) {
    const [{ ArtSession }, cached] = await Promise.all([import('./art-session.ts'), game ? [] : readCache()]);
    art = new ArtSession(session, game, cached);
    return { ...art.plan(stage), cachedFiles: cached.length };
  },

  nextArt: () => art!.next(stage, objects),

  checkGame: async (game) => (await import('../archive/game/installation.ts')).openInstallation(folderFiles(game)).kind,

  async forgetGame() {
    art = undefined;
    await clearCache();
  },

  footprints: () => objectPathing(session.map, session.terrain, art ? [art.files.stack] : session.stack),
};
