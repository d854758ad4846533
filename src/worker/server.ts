import { messageOf, unlessDamaged } from '../errors.ts';
import { campReachOf } from '../analysis/camp-reach.ts';
import { whyNotMelee } from '../analysis/is-melee.ts';
import { rulesOf } from '../analysis/map-rules.ts';
import { PLAIN_CONTEXT, type ReadContext } from '../formats/reader.ts';
import { readTerrain } from '../formats/w3e.ts';
import { readInfo } from '../formats/w3i.ts';
import type { FoundMap } from '../map/find-maps.ts';
import { chooseMap } from '../map/open-map.ts';
import { readMapPicture } from '../map/minimap.ts';
import type { ReadyShapes } from '../scene-data/shape-chooser.ts';
import { SITE_HANDLERS } from './extras.ts';
import { GameCache } from './game-cache.ts';
import { hasImports } from './has-imports.ts';
import { LoadedMap, mapsOf, type LoadHandlers } from './loaded-map.ts';
import type { Answer, Envelope, GeneralMessages, Messages } from './messages.ts';
import type { OpenGame } from './open-game.ts';
import { poolHandlers } from './pool-handlers.ts';
import type { WarmUpSteps } from './warm-up-map.ts';
import { sceneHandlers } from './scene-handlers.ts';
import { buffersIn, MOVED_REPLIES, moveFirstBuffer } from './transfers.ts';

type Handlers = Partial<Messages>;

const LAZY_HANDLERS: readonly LoadHandlers[] = [
  async (map) => (await import('./analysis-handlers.ts')).analysisHandlers(map),
  async (map) => (await import('./type-handlers.ts')).typeHandlers(map),
  ...SITE_HANDLERS,
];

/** A worker's end of the messages. It owns all that the worker keeps: one map with the user's game, or one other file. */
export function createServer(post: (answer: Answer, transfer: ArrayBuffer[]) => void): (message: Envelope) => void {
  moveFirstBuffer();
  const gameCache = new GameCache();
  const readyShapes: ReadyShapes = new Map();
  let unloaded: (() => Promise<Handlers>)[] = [];
  let game: OpenGame | undefined;
  let found: FoundMap[] | undefined;
  let warmUpSteps: WarmUpSteps | undefined;

  /** The chosen folder, or else the cache. */
  async function gameInUse(cache: GameCache | undefined): Promise<OpenGame | undefined> {
    const files = game ? [] : ((await cache?.read()) ?? []);
    if (files.length > 0) game = new (await import('./art-code.ts')).OpenGame(files, 'cached');
    return game;
  }

  const general: GeneralMessages = {
    async warmUp(usesGameCache) {
      // A map that comes meanwhile must not wait for this download.
      import('./object-code.ts').catch(() => undefined);
      return (await gameInUse(usesGameCache ? gameCache : undefined)) !== undefined;
    },

    async takeGame(chosen) {
      warmUpSteps = undefined;
      game = chosen ? new (await import('./art-code.ts')).OpenGame(chosen.files, 'chosen', chosen.tables) : undefined;
    },

    async warmUpStep(sample) {
      warmUpSteps ??= (await import('./warm-up-map.ts')).warmUpOn(sample, game, readyShapes);
      const { done, value } = await warmUpSteps.next();
      if (done) warmUpSteps = undefined;
      return done ? null : (value ?? []);
    },

    peek(request) {
      // Whatever fails here fails again in `open`, which names the cause.
      const read = <T>(member: string, parse: (bytes: Uint8Array, context: ReadContext) => T): T | undefined =>
        unlessDamaged(() => {
          const bytes = chooseMap((found ??= mapsOf(request)), request.index)
            .open()
            .map.read(member);
          return bytes && parse(bytes, PLAIN_CONTEXT);
        });
      const terrain = read('war3map.w3e', readTerrain);
      return terrain ? { terrain, info: read('war3map.w3i', readInfo) ?? null } : null;
    },

    async open(request, usesGameCache) {
      warmUpSteps = undefined;
      const cache = usesGameCache ? gameCache : undefined;
      // Asked first, because the database takes its time to open.
      const hasCachedFiles = !game && cache?.hasFiles();
      const loaded = new LoadedMap(request, found);
      const imports = loaded.map.terrain !== null && hasImports(loaded);
      const ofGame = { cache, game: () => gameInUse(cache), forgetGame: () => void (game = undefined) };
      Object.assign(handlers, sceneHandlers(loaded, { hasImports: imports, readyShapes, ...ofGame }));
      handlers.isMelee = () => !whyNotMelee(loaded.map, () => rulesOf(loaded.archives, loaded.map).script?.text);
      unloaded = LAZY_HANDLERS.map((load) => () => load(loaded));
      const { strings: _strings, objectData: _objectData, ...map } = loaded.map;
      const picture = readMapPicture(loaded.archives.map, 'war3mapMap', map.warnings);
      const hasRealArt = imports || Boolean(game?.cachedFiles) || Boolean(await hasCachedFiles);
      return {
        map,
        picture,
        choices: loaded.choices,
        index: loaded.index,
        hasRealArt,
        campReach: campReachOf(loaded.archives),
      };
    },

    async openNonMapFile(file) {
      const opened = (await import('./non-map-handlers.ts')).openNonMapFile(file);
      Object.assign(handlers, opened?.handlers);
      return opened?.reply ?? null;
    },

    async readGame(files) {
      const { installation, typeTables } = new (await import('./art-code.ts')).OpenGame(files, 'chosen');
      return { kind: installation.kind, tables: typeTables };
    },

    clearGameCache: () => gameCache.clear(),
    beginPng: async (size) => void Object.assign(handlers, (await import('./png-handlers.ts')).pngHandlers(size)),
  };
  const handlers: Handlers = { ...general, ...poolHandlers() };

  async function answer({ id, name, request }: Envelope): Promise<void> {
    try {
      for (; !handlers[name] && unloaded.length > 0; unloaded.shift()) Object.assign(handlers, await unloaded[0]());
      const handler = handlers[name] as ((...request: unknown[]) => unknown) | undefined;
      if (!handler) throw new Error(`No map is open to answer “${name}”`);
      const reply = await handler(...request);
      post({ id, reply }, MOVED_REPLIES.has(name) ? [...buffersIn(reply)] : []);
    } catch (error) {
      post({ id, error: messageOf(error) }, []);
    }
  }

  // One at a time, so that a handler that waits cannot undo what a later message has done.
  let queue = Promise.resolve();
  return (message) => void (queue = queue.then(() => answer(message)));
}
