import { problemOf, ReadError } from '../errors.ts';
import type { Archive, FileStore } from '../archive/archive.ts';
import type { Layer } from '../archive/stack.ts';
import { artLayersOf, storesOf } from '../map/art-stores.ts';
import type { Terrain } from '../formats/w3e.ts';
import { findMaps, type FoundMap, type MapArchives } from '../map/find-maps.ts';
import type { GameTables } from '../map/game-tables.ts';
import { Members } from '../map/members.ts';
import type { TypesWith } from '../map/object-types.ts';
import { chooseMap } from '../map/open-map.ts';
import { readMapAndTypes } from '../map/read-map.ts';
import type { MapData, ReadOptions, Warning } from '../map/types.ts';
import type { ObjectDatabase } from '../objects/database.ts';
import type { ArtLoader } from './art-loader.ts';
import { folderFiles } from './blob-source.ts';
import type { Owner } from './content-messages.ts';
import { loadStock } from './extras.ts';
import type { Messages, OpenRequest } from './messages.ts';

/** Makes a table of handlers for one map, and is called when a message first needs it. */
export type LoadHandlers = (map: LoadedMap) => Promise<Partial<Messages>>;

/** Each opens its archives once, however often it is asked to. */
export function mapsOf({ files, index: _index, url: _url, ...options }: OpenRequest): FoundMap[] {
  return findMaps(folderFiles(files), options).map((found) => {
    let archives: MapArchives | undefined;
    return { ...found, open: () => (archives ??= found.open()) };
  });
}

/** An open map, as the worker keeps it. */
export class LoadedMap {
  readonly archives: MapArchives;
  readonly options: ReadOptions;
  readonly choices: string[];
  readonly index: number;
  readonly #asRead: MapData;
  readonly #typesWith: TypesWith;
  #layers: Layer[] | undefined;
  #map: MapData;
  #art: ArtLoader | undefined;
  #database: ObjectDatabase | undefined;

  constructor(request: OpenRequest, found = mapsOf(request)) {
    const { files: _files, index, url: _url, ...options } = request;
    const skipped: Warning[] = [];
    for (let at = index ?? 0; ; at++) {
      try {
        this.archives = chooseMap(found, at).open();
        const { map, typesWith } = readMapAndTypes(this.archives, options);
        this.#map = this.#asRead = map;
        this.#typesWith = typesWith;
        this.index = at;
        break;
      } catch (error) {
        if (index !== undefined || at === found.length - 1) throw error;
        skipped.push({ member: found[at].label, message: `Could not be opened: ${problemOf(error)}` });
      }
    }
    this.map.warnings.push(...skipped);
    this.options = options;
    this.choices = found.map((entry) => entry.label);
  }

  /** With the types of the user's game, while its files are in use. */
  get map(): MapData {
    return this.#map;
  }

  get art(): ArtLoader | undefined {
    return this.#art;
  }

  useArt(art: ArtLoader | undefined): void {
    this.#map = this.withTables(art?.game);
    if (art?.game !== this.#art?.game) this.#database = undefined;
    this.#art = art;
  }

  /** Over the user's game files, while they are in use. Its code and the stock values load on first use. */
  async database(): Promise<ObjectDatabase> {
    if (this.#database) return this.#database;
    const [{ readDatabase }, stock] = await Promise.all([import('../objects/read-database.ts'), loadStock()]);
    return (this.#database ??= readDatabase(stock, this.archives, this.map, this.options, this.#art?.game));
  }

  /** The map as it is with a game's tables in the place of the catalog. */
  withTables(game: GameTables | undefined): MapData {
    const map = this.#asRead;
    return game ? { ...map, types: this.#typesWith(game) } : map;
  }

  members(owner: Owner = 'map'): Members {
    return new Members(this.archives[owner]!, owner === 'map' ? 'war3map' : 'war3campaign', this.options);
  }

  /** Where pathing textures are looked for. */
  get footprintFiles(): FileStore[] {
    return this.#art ? [this.#art.files.stack] : this.stack;
  }

  get terrain(): Terrain {
    if (!this.map.terrain) throw new ReadError('The map has no terrain');
    return this.map.terrain;
  }

  get artStores(): FileStore[] {
    return storesOf(this.artLayers);
  }

  get artLayers(): Layer[] {
    return (this.#layers ??= artLayersOf(this.archives, this.map, this.options.locale));
  }

  /** The map's archive, then its campaign's. */
  get stack(): Archive[] {
    const { map, campaign } = this.archives;
    return campaign ? [map, campaign] : [map];
  }
}
