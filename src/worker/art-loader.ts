import { Stack } from '../archive/stack.ts';
import { atmosphereOf } from '../art/atmosphere.ts';
import { ArtFiles, type ArtProblem } from '../assets/art-files.ts';
import { modelMeasurer } from '../assets/model-box.ts';
import type { PreparedModel } from '../assets/prepare-model.ts';
import type { DecodedTexture, TextureFile } from '../assets/texture-files.ts';
import type { Picture } from '../formats/image/picture.ts';
import { editionOf } from '../map/edition.ts';
import { footprintOf } from '../map/footprints.ts';
import { GameTables } from '../map/game-tables.ts';
import type { ObjectTypes } from '../map/types.ts';
import type { HeightGrid } from '../math/grid.ts';
import { placeObjects, type ObjectScene } from '../scene-data/object-scene.ts';
import { bakeObjectShadows, type ObjectShadows } from '../scene-data/object-shadows.ts';
import { NO_SURFACE, placementsOf } from '../scene-data/placements.ts';
import { loadModel, planModels, realModelOf, type ModelJob, type RealModel } from '../scene-data/real-objects.ts';
import { buildRealTerrain, type RealTerrain } from '../scene-data/real-terrain.ts';
import { ShapeChooser, type BuiltInModel, type ReadyShapes } from '../scene-data/shape-chooser.ts';
import { planSplats, type Splats } from '../scene-data/splats.ts';
import type { GameCache } from './game-cache.ts';
import type { LoadedMap } from './loaded-map.ts';
import type { OpenGame } from './open-game.ts';

export interface ArtPlan {
  terrain: RealTerrain;
  /** How many models will be tried. */
  total: number;
  /** The types again, if the game's tables went into them. */
  types: ObjectTypes | null;
  /** How many files of the game come from the cache. */
  cachedFiles: number;
}

export interface PosedBatch {
  /** The textures that these models are the first to use. */
  textures: TextureFile[];
  /** How many models have been tried so far. */
  tried: number;
}

/** Every object: in its real model, in its built-in shape if it has none, or in nothing while it is still to come. */
export interface RealObjects extends ObjectScene<BuiltInModel | RealModel> {
  shadows: ObjectShadows;
  splats: Splats;
  problems: ArtProblem[];
}

/** How long the page's other requests may have to wait, and the pool for its next textures. */
const BATCH_MS = 80;
/** How many models' files are fetched before their turn. */
const READ_AHEAD = 128;

const nothingYet = (): RealModel => ({
  far: {
    positions: new Float32Array(0),
    normals: new Int8Array(0),
    colours: new Uint8Array(0),
    indices: new Uint16Array(0),
  },
  radius: 1,
  height: 1,
  isBuilding: false,
  job: -1,
  draws: 0,
  effectRadius: 0,
});

/**
 * The real art of the open map: from the map, then its campaign, then the game's files. Models go through in batches:
 * `pose` reads them, the pool makes thumbnails of their textures meanwhile, and `simplify` gives them their far meshes.
 */
export class ArtLoader {
  readonly files: ArtFiles;
  readonly game: GameTables | undefined;
  readonly #loaded: LoadedMap;
  readonly #openGame: OpenGame | undefined;
  readonly #cache: GameCache | undefined;
  readonly #shapes: ShapeChooser;
  readonly #thumbnails = new Map<string, Picture | undefined>();
  readonly #posed: (PreparedModel | undefined)[][] = [];
  /** By job, as far as they are finished. */
  readonly #models: (RealModel | undefined)[] = [];
  #jobs: ModelJob[] = [];
  #tried = 0;

  constructor(loaded: LoadedMap, game: OpenGame | undefined, cache: GameCache | undefined, shapes?: ReadyShapes) {
    this.#loaded = loaded;
    this.#openGame = game;
    this.#cache = cache;
    const { tileset } = loaded.terrain;
    const gameLayers = game?.installation.layers(tileset, editionOf(loaded.map.info)) ?? [];
    this.files = new ArtFiles(game?.stackOf([...loaded.artLayers, ...gameLayers]) ?? new Stack(loaded.artLayers));
    this.game = game && new GameTables(game.stackOf(gameLayers), game.typeTables);
    this.#shapes = new ShapeChooser(atmosphereOf(tileset), modelMeasurer(loaded.artStores), shapes);
  }

  async plan(focus?: { x: number; y: number }): Promise<ArtPlan> {
    const { map, terrain } = this.#loaded;
    const lookFor = this.#shapes.lookFor.bind(this.#shapes);
    this.#jobs = planModels(placementsOf(map, terrain, NO_SURFACE), this.files, lookFor, focus);
    void this.#readAhead(READ_AHEAD);
    return {
      terrain: await buildRealTerrain(map, terrain, this.files),
      total: this.#jobs.length,
      types: this.game ? map.types : null,
      cachedFiles: this.#openGame?.cachedFiles ?? 0,
    };
  }

  #readAhead(count: number): Promise<void> {
    return this.files.preload(this.#jobs.slice(this.#tried, this.#tried + count).map(({ file }) => file));
  }

  async pose(): Promise<PosedBatch> {
    const [models, keys]: [(PreparedModel | undefined)[], string[]] = [[], []];
    const end = Math.min(this.#jobs.length, this.#tried + READ_AHEAD / 2);
    void this.#readAhead(READ_AHEAD);
    await this.#readAhead(READ_AHEAD / 2);
    for (const until = performance.now() + BATCH_MS; this.#tried < end && performance.now() < until;) {
      const model = loadModel(this.#jobs[this.#tried++], this.files, true);
      models.push(model);
      for (const texture of model?.parts.flatMap((part) => [part.texture, part.teamMask]) ?? []) {
        if (texture === null || this.#thumbnails.has(texture)) continue;
        this.#thumbnails.set(texture, undefined);
        keys.push(texture);
      }
    }
    this.#posed.push(models);
    return { textures: await this.files.textureFiles(keys), tried: this.#tried };
  }

  /** Finishes the oldest batch. */
  simplify(thumbnails: DecodedTexture[]): void {
    for (const { key, picture, error } of thumbnails) {
      this.#thumbnails.set(key, picture);
      if (error !== undefined) this.files.reportDamage(key, error);
    }
    for (const model of this.#posed.shift() ?? [])
      this.#models.push(model && realModelOf(model, this.#models.length, (key) => this.#thumbnails.get(key)));
  }

  /** With the models that are finished. */
  objects(surface: HeightGrid): RealObjects {
    const { map, terrain } = this.#loaded;
    const { files } = this;
    const placements = placementsOf(map, terrain, surface, (texture) => {
      const footprint = footprintOf(texture, [files.stack]);
      return footprint && [footprint.width, footprint.height];
    });
    const byInstance = Array<RealModel | undefined>(placements.length);
    const pending = nothingYet();
    this.#jobs.forEach(({ instances }, job) => {
      for (const instance of instances) byInstance[instance] = job < this.#models.length ? this.#models[job] : pending;
    });
    const splats = planSplats(placements, surface, files.stack, terrain.tileset);
    for (const { path } of splats.parts) files.texture([path]);
    const scene = placeObjects(map, terrain, surface, placements, this.#shapes, (instance) => byInstance[instance]);
    const shadows = bakeObjectShadows(scene, surface);
    return { ...scene, models: structuredClone(scene.models), shadows, splats, problems: files.problems };
  }

  /** The first of the jobs' models with all their animation, and as many more as there is time for. */
  wholeModels(jobs: number[]): (PreparedModel | undefined)[] {
    const models: (PreparedModel | undefined)[] = [];
    for (const until = performance.now() + BATCH_MS; models.length < jobs.length && performance.now() < until;)
      models.push(loadModel(this.#jobs[jobs[models.length]], this.files, false));
    return models;
  }

  /** Stores the game files that this map uses. Gives whether they will survive a reload. */
  async keep(): Promise<boolean> {
    if (!this.#openGame || !this.game || this.#openGame.cachedFiles > 0) return true;
    return this.#cache ? this.#openGame.keep(this.#cache, this.game.files, this.files.allTextures()) : false;
  }
}
