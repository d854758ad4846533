import { warmUpPainting } from '../art/ground/tiles.ts';
import { drawMinimap } from '../diorama/minimap.ts';
import { buildObjectScene, type Stage } from '../diorama/object-scene.ts';
import { bakeObjectShadows } from '../diorama/object-shadows.ts';
import { buildTerrainScene } from '../diorama/terrain-scene.ts';
import { objectPathing } from '../map/footprints.ts';
import { readMapPicture } from '../map/minimap.ts';
import type { Messages } from './messages.ts';
import { Session } from './session.ts';

let session: Session;
let stage: Stage;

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

  objects() {
    const scene = buildObjectScene(session.map, session.terrain, stage);
    const { instances, models } = scene;
    return { ...scene, shadows: bakeObjectShadows(instances, (i) => models[instances.model[i]].near, stage.surface) };
  },

  footprints: () => objectPathing(session.map, session.terrain, session.stack),
};
