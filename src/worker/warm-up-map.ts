import { FAR } from '../art/modelling/mesh.ts';
import { buildShape, SHAPES } from '../art/shapes/index.ts';
import type { TextureFile } from '../assets/texture-files.ts';
import { readIni } from '../formats/ini.ts';
import { PLAIN_CONTEXT } from '../formats/reader.ts';
import { readSlk } from '../formats/slk.ts';
import { isUsedColumn } from '../map/type-fields.ts';
import { readPlacements } from '../formats/script/placements.ts';
import { findScript } from '../map/script.ts';
import { NO_SURFACE } from '../scene-data/placements.ts';
import { hasImports } from './has-imports.ts';
import { LoadedMap } from './loaded-map.ts';
import type { OpenGame } from './open-game.ts';
import { sceneHandlers } from './scene-handlers.ts';

const TABLE_ROWS = 3000;
/** The sample is small, and code is only optimised once it has run often. */
const ROUNDS = 2;
/** One shape in this many is built. */
const SHAPE_STRIDE = 4;

/** Each step may leave textures for the pool to warm up on. */
export type WarmUpSteps = AsyncGenerator<TextureFile[] | void>;

/**
 * Opens a map and throws all of it away, so that the engine has compiled the code before a real map comes. No file,
 * shape or texture is kept. It pauses between steps, so that such a map never waits for long.
 */
export async function* warmUpOn(sample: Blob, game: OpenGame | undefined): WarmUpSteps {
  readTables();
  for (let round = 0; round < ROUNDS; round++) yield* open(sample, game);
  // A custom map has far more kinds of unit than the sample.
  for (const [index, key] of Object.keys(SHAPES).entries()) {
    if (index % SHAPE_STRIDE === 0) buildShape(key, FAR);
    if (index % (SHAPE_STRIDE * 8) === 0) yield;
  }
}

/** An optimised map has its own, which the sample has not. */
function readTables(): void {
  const ids = Array.from({ length: TABLE_ROWS }, (_, row) => `u${row}`);
  const part = { ids: new Set(ids.filter((_, row) => row % 4 === 0)), hasColumn: isUsedColumn };
  const cells = (id: string, row: number): string[] =>
    [id, 'name', 'file', 'other'].map((value, column) => `C;X${column + 1};${column ? '' : `Y${row + 1};`}K"${value}"`);
  const encode = (lines: string[]): Uint8Array => new TextEncoder().encode(lines.join('\r\n'));
  readSlk(encode(['ID;P', ...ids.flatMap(cells), 'E']), PLAIN_CONTEXT, part);
  readIni(encode(ids.flatMap((id) => [`[${id}]`, `Name=${id}`, `Tip="${id}"`])), PLAIN_CONTEXT, part);
}

async function* open(sample: Blob, game: OpenGame | undefined): WarmUpSteps {
  const loaded = new LoadedMap({ files: [{ path: 'sample.w3x', blob: sample }] });
  const script = findScript(loaded.members(), 'jass');
  if (script) readPlacements(script.text, script.language, loaded.map.firstNeutral);
  yield;
  const { columns, rows } = loaded.map.pathing
    ? { columns: loaded.map.pathing.width + 1, rows: loaded.map.pathing.height + 1 }
    : NO_SURFACE;
  const { offsetX: left, offsetY: bottom } = loaded.terrain;
  const surface = { columns, rows, left, bottom, step: 32, z: new Float32Array(columns * rows) };
  const options = {
    hasImports: hasImports(loaded),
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
