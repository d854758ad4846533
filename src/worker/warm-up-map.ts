import { atmosphereOf } from '../art/atmosphere.ts';
import { lookOf } from '../art/looks/look.ts';
import { FAR } from '../art/modelling/mesh.ts';
import { buildShape } from '../art/shapes/index.ts';
import type { TextureFile } from '../assets/texture-files.ts';
import { stockModelUsers, stockType } from '../catalog/objects.ts';
import { readPlacements } from '../formats/script/placements.ts';
import { findScript } from '../map/script.ts';
import { NO_SURFACE } from '../scene-data/placements.ts';
import { shapeKey, type ReadyShapes } from '../scene-data/shape-chooser.ts';
import { hasImports } from './has-imports.ts';
import { LoadedMap } from './loaded-map.ts';
import type { OpenGame } from './open-game.ts';
import { sceneHandlers } from './scene-handlers.ts';
import { warmUpTables } from './warm-up-tables.ts';

/** The sample is small, and code is only optimised once it has run often. */
const ROUNDS = 2;
const STEP_MS = 15;

/** Each step may leave textures for the pool to warm up on. */
export type WarmUpSteps = AsyncGenerator<TextureFile[] | void>;

/**
 * Opens a map and throws all of it away, so that the engine has compiled the code before a real map comes. Then it
 * builds the far shapes of all stock types. It pauses between steps, so that such a map never waits for long.
 */
export async function* warmUpOn(sample: Blob, game: OpenGame | undefined, ready: ReadyShapes): WarmUpSteps {
  for (let round = 0; round < ROUNDS; round++) yield* open(sample, game);
  const atmosphere = atmosphereOf('L');
  let pausedAt = performance.now();
  for (const { kind, id } of stockModelUsers()) {
    const look = lookOf(stockType(kind, id)!, atmosphere);
    for (let form = 0; form < look.forms; form++) {
      const key = shapeKey(look, form);
      if (!ready.has(key)) ready.set(key, buildShape(key, FAR));
    }
    if (performance.now() - pausedAt < STEP_MS) continue;
    yield;
    pausedAt = performance.now();
  }
}

async function* open(sample: Blob, game: OpenGame | undefined): WarmUpSteps {
  const loaded = new LoadedMap({ files: [{ path: 'sample.w3x', blob: sample }] });
  const script = findScript(loaded.members(), 'jass');
  if (script) readPlacements(script.text, script.language, loaded.map.firstNeutral);
  yield;
  warmUpTables(loaded.map);
  yield;
  const { columns, rows } = loaded.map.pathing
    ? { columns: loaded.map.pathing.width + 1, rows: loaded.map.pathing.height + 1 }
    : NO_SURFACE;
  const { offsetX: left, offsetY: bottom } = loaded.terrain;
  const surface = { columns, rows, left, bottom, step: 32, z: new Float32Array(columns * rows) };
  const options = {
    hasImports: hasImports(loaded),
    readyShapes: new Map(),
    cache: undefined,
    game: async () => game?.afresh(),
    forgetGame() {},
  };
  const handlers = sceneHandlers(loaded, options);
  if (game) {
    const { total } = await handlers.planArt(undefined);
    for (let tried = 0; tried < total;) {
      yield;
      const batch = await handlers.poseModels();
      tried = batch.tried;
      yield batch.textures;
      const picture = { width: 2, height: 2, pixels: new Uint8Array(16).map((_, at) => at * 16), hasAlpha: true };
      handlers.simplifyModels(batch.textures.map(({ key }) => ({ key, picture })));
    }
    yield;
    handlers.realObjects(surface);
    yield;
  }
  await handlers.chooseShapes();
  yield;
  await handlers.objects(surface);
}
