import { unlessDamaged } from '../errors.ts';
import type { Edition } from '../archive/edition.ts';
import { openFolder } from '../archive/folder.ts';
import { ALIASES_FILE, openExtracted, openInstallation, type Installation } from '../archive/game/installation.ts';
import { Stack, type Found, type Layer } from '../archive/stack.ts';
import { GameTables, TYPE_FILES, type TypeTables } from '../map/game-tables.ts';
import { folderFiles } from './blob-source.ts';
import { cacheKeyOf, type GameCache } from './game-cache.ts';
import type { InputFile } from './messages.ts';

/** Their tables are read ahead. Those of the few maps with another edition are read with the map. */
const USUAL_EDITIONS: Edition[] = ['Melee_V1', 'Custom_V1', 'Melee_V0', 'Custom_V0'].map((dataSet) => ({
  mode: 'sd',
  dataSet,
}));

/** The user's game as a worker has it: a chosen folder, or else what earlier maps left in the cache. */
export class OpenGame {
  readonly installation: Installation;
  readonly typeTables: TypeTables;
  /** 0 for a chosen folder. */
  readonly cachedFiles: number;
  /** The files of a chosen folder that are in use, by their keys in the cache. Null once they are stored. */
  readonly #used = new Map<string, Found | null>();

  /** The same game, with none of its files read yet. */
  readonly afresh: () => OpenGame;

  constructor(files: InputFile[], origin: 'chosen' | 'cached', typeTables?: TypeTables) {
    this.afresh = () => new OpenGame(files, origin, this.typeTables);
    const isChosen = origin === 'chosen';
    this.installation = isChosen ? openInstallation(folderFiles(files)) : openExtracted(openFolder(folderFiles(files)));
    this.cachedFiles = isChosen ? 0 : files.length;
    this.typeTables = typeTables ?? new Map();
    if (typeTables) return;
    for (const edition of USUAL_EDITIONS)
      new GameTables(new Stack(this.installation.layers('L', edition)), this.typeTables).readTypeTables();
  }

  /** The game's layers under those of a map. What is read of the game is noted for the cache. */
  stackOf(layers: Layer[]): Stack {
    return new Stack(layers, this.installation.aliases, (found) => this.#use(found));
  }

  #use(found: Found): void {
    const key = cacheKeyOf(found);
    if (this.cachedFiles === 0 && found.layer.origin === 'game' && !this.#used.has(key)) this.#used.set(key, found);
  }

  /** Stores what has been read, the tables of `stack` and `more`. Gives whether the cache took them. */
  async keep(cache: GameCache, stack: Stack, more: Found[]): Promise<boolean> {
    // Files are cached under the names that aliases lead to, so the aliases are cached too.
    for (const found of [...more, ...[ALIASES_FILE, ...TYPE_FILES].flatMap((path) => stack.find(path) ?? [])])
      this.#use(found);
    const files = new Map<string, Blob>();
    for (const [key, found] of this.#used) {
      const bytes = found && unlessDamaged(() => found.layer.store.read(found.path));
      if (bytes) files.set(key, new Blob([bytes as Uint8Array<ArrayBuffer>]));
      this.#used.set(key, null);
    }
    return files.size === 0 || cache.add(files);
  }
}
