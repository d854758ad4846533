import { openFolder } from '../archive/folder.ts';
import { ALIASES_FILE, openExtracted, openInstallation, type Installation } from '../archive/game/installation.ts';
import { Stack, type Layer } from '../archive/stack.ts';
import { ArtFiles, type ArtProblem } from '../assets/art-files.ts';
import { drawnObjects } from '../scene-data/drawn-objects.ts';
import type { ObjectScene, Surroundings } from '../scene-data/object-scene.ts';
import { bakeObjectShadows, type ObjectShadows } from '../scene-data/object-shadows.ts';
import { placementsOf } from '../scene-data/placements.ts';
import { loadModel, planModels, realInstanceData, type ModelJob, type RealModel } from '../scene-data/real-objects.ts';
import { buildRealTerrain, type RealTerrain } from '../scene-data/real-terrain.ts';
import type { Picture } from '../formats/image/picture.ts';
import { editionOf } from '../map/edition.ts';
import { footprintOf } from '../map/footprints.ts';
import { GameTables } from '../map/game-tables.ts';
import type { ObjectTypes } from '../map/types.ts';
import { folderFiles } from './blob-source.ts';
import { cacheKeyOf, type GameCache } from './game-cache.ts';
import type { InputFile } from './messages.ts';
import type { LoadedMap } from './loaded-map.ts';

export interface ArtPlan {
  terrain: RealTerrain;
  /** Instance data for real models. */
  data: Float32Array;
  /** How many models will be tried. */
  total: number;
  /** The types again, if the game's tables went into them. */
  types: ObjectTypes | null;
}

export interface ArtBatch {
  models: RealModel[];
  textures: Record<string, Picture>;
  /** How many models have been tried so far. */
  tried: number;
  /** Comes with the last batch. */
  end: { shadows: ObjectShadows | null; problems: ArtProblem[]; isCached: boolean } | null;
}

/** How often the page hears of progress, and how long its other requests may have to wait. */
const BATCH_MS = 600;

/** The real art of the open map: from the map, then its campaign, then the game's files. */
export class ArtLoader {
  readonly files: ArtFiles;
  readonly game: GameTables | undefined;
  readonly #loaded: LoadedMap;
  readonly #cache: GameCache | undefined;
  readonly #toCache = new Map<string, Blob>();
  readonly #models: RealModel[] = [];
  #jobs: ModelJob[] = [];
  #data: Float32Array | undefined;
  #tried = 0;

  /** `picked` is a folder that the user chose, and `cached` what earlier maps used of one. */
  constructor(loaded: LoadedMap, picked: InputFile[] | undefined, cached: InputFile[], cache: GameCache | undefined) {
    this.#cache = cache;
    this.#loaded = loaded;
    const tileset = loaded.map.terrain?.tileset ?? 'L';
    let installation: Installation | undefined;
    if (picked) installation = openInstallation(folderFiles(picked));
    else if (cached.length > 0) installation = openExtracted(openFolder(folderFiles(cached)));

    const gameLayers = installation?.layers(tileset, editionOf(loaded.map.info)) ?? [];
    const stackOf = (layers: Layer[]): Stack =>
      new Stack(layers, installation?.aliases, (found, bytes) => {
        if (picked && found.layer.origin === 'game')
          this.#toCache.set(cacheKeyOf(found), new Blob([bytes as Uint8Array<ArrayBuffer>]));
      });
    this.files = new ArtFiles(stackOf([...loaded.artLayers, ...gameLayers]));
    // Files are cached under the names that aliases lead to, so the aliases are read once more to be cached too.
    if (picked && installation?.aliases.size) stackOf(gameLayers).read(ALIASES_FILE);
    this.game = installation && new GameTables(stackOf(gameLayers));
  }

  plan(surroundings: Surroundings): ArtPlan {
    const { map, terrain } = this.#loaded;
    const types = this.game ? map.types : null;
    const placements = placementsOf(map, terrain, surroundings.surface, (texture) => {
      const footprint = footprintOf(texture, [this.files.stack]);
      return footprint && [footprint.width, footprint.height];
    });
    this.#jobs = planModels(placements, this.files, surroundings.atmosphere);
    this.#data = realInstanceData(placements);
    return { terrain: buildRealTerrain(map, terrain, this.files), data: this.#data, total: this.#jobs.length, types };
  }

  async next(surroundings: Surroundings, objects: ObjectScene): Promise<ArtBatch> {
    const models: RealModel[] = [];
    for (const until = performance.now() + BATCH_MS; this.#tried < this.#jobs.length && performance.now() < until;) {
      const model = loadModel(this.#jobs[this.#tried++], this.files, surroundings.atmosphere);
      if (model) models.push(model);
    }
    this.#models.push(...models);
    const batch = { models, textures: this.files.takeTextures(), tried: this.#tried };
    if (this.#tried < this.#jobs.length) return { ...batch, end: null };

    const loaded = this.#models.splice(0);
    const shadows =
      loaded.length > 0 ? bakeObjectShadows(drawnObjects(objects, loaded, this.#data), surroundings.surface) : null;
    return { ...batch, end: { shadows, problems: this.files.problems, isCached: await this.flush() } };
  }

  /** Stores the game files read since the last call. */
  async flush(): Promise<boolean> {
    const files = new Map(this.#toCache);
    this.#toCache.clear();
    return files.size === 0 || (this.#cache?.add(files) ?? false);
  }
}
