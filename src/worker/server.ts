import { messageOf } from '../errors.ts';
import { GroundPainter } from '../art/ground/painter.ts';
import { readMapPicture } from '../map/minimap.ts';
import { paintTerrain } from '../scene-data/terrain-scene.ts';
import { folderFiles } from './blob-source.ts';
import { GameCache } from './game-cache.ts';
import { LoadedMap } from './loaded-map.ts';
import type { Answer, Envelope, GeneralMessages, MessageName, Messages } from './messages.ts';
import { sceneHandlers } from './scene-handlers.ts';
import { warmUpTerrain } from './warm-up-terrain.ts';

type Handlers = Partial<Messages>;

/** These replies are built for the page alone, so their buffers move. Others share data that the worker keeps. */
const TRANSFERRED: ReadonlySet<MessageName> = new Set([
  'terrain',
  'groundArt',
  'objects',
  'shapeDetails',
  'footprints',
]);

/** Each makes its handlers for one map, and is loaded when a message first needs it. */
const LAZY_HANDLERS: readonly ((map: LoadedMap) => Promise<Handlers>)[] = [
  async (map) => (await import('./analysis-handlers.ts')).analysisHandlers(map),
  async (map) => (await import('./content-handlers.ts')).contentHandlers(map),
  async (map) => (await import('./export-handlers.ts')).exportHandlers(map),
];

function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value instanceof Object) for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}

/** A worker's end of the messages. It owns all that the worker keeps: one map, or one other file, or a painter. */
export function createServer(post: (answer: Answer, transfer: ArrayBuffer[]) => void): (message: Envelope) => void {
  const painter = new GroundPainter();
  const gameCache = new GameCache();
  let unloaded: (() => Promise<Handlers>)[] = [];

  const general: GeneralMessages = {
    warmUp: warmUpTerrain,
    warmUpPainting: () => painter.warmUp(),
    groundArt: (terrain) => paintTerrain(terrain, painter),

    open(request, usesGameCache) {
      const loaded = new LoadedMap(request);
      Object.assign(handlers, sceneHandlers(loaded, usesGameCache ? gameCache : undefined));
      unloaded = LAZY_HANDLERS.map((load) => () => load(loaded));
      const { strings: _strings, objectData: _objectData, ...map } = loaded.map;
      const picture = readMapPicture(loaded.archives.map, 'war3mapMap', map.warnings);
      return { map, picture, choices: loaded.choices, index: loaded.index };
    },

    async openNonMapFile(file) {
      const opened = (await import('./non-map-handlers.ts')).openNonMapFile(file);
      Object.assign(handlers, opened?.handlers);
      return opened?.reply ?? null;
    },

    checkGame: async (game) =>
      (await import('../archive/game/installation.ts')).openInstallation(folderFiles(game)).kind,
    clearGameCache: () => gameCache.clear(),
  };
  const handlers: Handlers = { ...general };

  async function answer({ id, name, request }: Envelope): Promise<void> {
    try {
      for (; !handlers[name] && unloaded.length > 0; unloaded.shift()) Object.assign(handlers, await unloaded[0]());
      const handler = handlers[name] as ((...request: unknown[]) => unknown) | undefined;
      if (!handler) throw new Error(`No map is open to answer “${name}”`);
      const reply = await handler(...request);
      post({ id, reply }, TRANSFERRED.has(name) ? [...buffersIn(reply)] : []);
    } catch (error) {
      post({ id, error: messageOf(error) }, []);
    }
  }

  // One at a time, so that a handler that waits cannot undo what a later message has done.
  let queue = Promise.resolve();
  return (message) => void (queue = queue.then(() => answer(message)));
}
