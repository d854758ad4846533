import type { InstallationKind } from '../archive/game/recognise.ts';
import type { AnalysisMessages, DiffMessages } from './analysis-messages.ts';
import type { ContentMessages, TypeMessages } from './content-messages.ts';
import type { GalleryMessages } from './gallery-messages.ts';
import type { UsesMessages } from './uses-messages.ts';
import type { ArtPlan, PosedBatch, RealObjects } from './art-loader.ts';
import type { PreparedModel } from '../assets/prepare-model.ts';
import type { DecodedTexture, GpuPicture, TextureFile } from '../assets/texture-files.ts';
import type { TypeTables } from '../map/game-tables.ts';
import type { HeightGrid } from '../math/grid.ts';
import type { Draft } from '../scene-data/draft.ts';
import type { LayerSource, TextureLayers } from '../scene-data/ground-art.ts';
import type { NonMapFile } from '../contents/non-map-files.ts';
import type { DetailBatch, DetailWish } from '../scene-data/detail-builder.ts';
import type { ObjectScene } from '../scene-data/object-scene.ts';
import type { ObjectShadows } from '../scene-data/object-shadows.ts';
import type { TerrainShape } from '../scene-data/terrain-scene.ts';
import type { Uncovered } from '../terrain/geometry.ts';
import type { PictureOptions } from '../export/picture-options.ts';
import type { PictureSize } from '../export/png.ts';
import type { Picture } from '../formats/image/picture.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData, ReadOptions } from '../map/types.ts';

export interface InputFile {
  path: string;
  blob: Blob;
}

export interface OpenRequest extends ReadOptions {
  files: InputFile[];
  /** Which of the maps among the files; by default the first that opens. */
  index?: number;
  /** Where the file was downloaded from. */
  url?: string;
}

/** The map without the parts that are large and that the scene and the panels do not need. */
export type PageMap = Omit<MapData, 'strings' | 'objectData'>;

export interface OpenedMap {
  map: PageMap;
  /** The minimap picture inside the map. */
  picture: Picture | null;
  /** The titles of all the maps among the files, and which one this is. */
  choices: string[];
  index: number;
  /** Whether the map or the cache of game files has any art to draw. */
  hasRealArt: boolean;
  /** Of a creep camp, where the map changes it. */
  campReach?: number;
}

/** An installation that the user chose. */
export interface ChosenGame {
  files: InputFile[];
  tables: TypeTables;
}

export type OpenedNonMapFile = Omit<NonMapFile, 'objectData'> & { hasObjects: boolean };

/** The messages that need no open map. */
export interface GeneralMessages {
  /** Does the work that does not depend on the map, while the user is still choosing one. Gives whether it has a game. */
  warmUp(usesGameCache: boolean): Promise<boolean>;
  /** One step of opening our own sample map, which is thrown away. Gives textures for the pool, or null after the last. */
  warmUpStep(sample: Blob): Promise<TextureFile[] | null>;
  /** With null it goes back to the cache. */
  takeGame(game: ChosenGame | null): Promise<void>;
  /** Reads only the terrain of the map that `open` will be asked for next. Null if there is none, for whatever reason. */
  peek(request: OpenRequest): { terrain: Terrain; info: MapData['info'] } | null;
  open(request: OpenRequest, usesGameCache: boolean): Promise<OpenedMap>;
  /** A replay, object export or the like; null for anything else. */
  openNonMapFile(file: InputFile): Promise<OpenedNonMapFile | null>;
  /** Throws unless the files are an installation. */
  readGame(files: InputFile[]): Promise<{ kind: InstallationKind; tables: TypeTables }>;
  clearGameCache(): Promise<void>;
  beginPng(size: PictureSize): Promise<void>;
}

/** The messages that follow `beginPng`. */
export interface PngMessages {
  /** Whole rows, top first. Their alpha is dropped. */
  addPngRows(rgba: Uint8ClampedArray): Promise<void>;
  finishPng(): Promise<Uint8Array>;
}

/** The work that any worker can do, as it needs nothing but its request. */
export interface PoolMessages {
  warmUpPool(expectsRealArt: boolean): void;
  draft(terrain: Terrain, info: MapData['info']): Draft;
  terrain(terrain: Terrain, map: Pick<MapData, 'info' | 'doodads' | 'types'>): TerrainShape & { minimap: Picture };
  uncovered(terrain: Terrain, covered: Uint8Array): Uncovered;
  textureLayers(sources: LayerSource[], files: TextureFile[], side: number): Promise<TextureLayers>;
  thumbnails(files: TextureFile[], side: number): Promise<DecodedTexture[]>;
  gpuTextures(files: TextureFile[], sides: number[], takesDxt: boolean): Promise<DecodedTexture<GpuPicture>[]>;
}

/** The messages that draw the open map. */
export interface SceneMessages {
  /** The part of `objects` that need not wait for the terrain. It comes before each. */
  chooseShapes(): Promise<void>;
  /** In the built-in look. */
  objects(surface: HeightGrid): Promise<ObjectScene & { shadows: ObjectShadows }>;
  /** Finer meshes for built-in shapes, perhaps not for all at once. */
  shapeDetails(wishes: DetailWish[]): Promise<DetailBatch>;
  /** Starts over with the real art. Those that follow are the steps of `ArtLoader`. */
  planArt(focus: { x: number; y: number } | undefined): Promise<ArtPlan>;
  poseModels(): Promise<PosedBatch>;
  simplifyModels(thumbnails: DecodedTexture[]): void;
  realObjects(surface: HeightGrid): RealObjects;
  wholeModels(jobs: number[]): (PreparedModel | undefined)[];
  textureFiles(keys: string[]): Promise<TextureFile[]>;
  keepArt(): Promise<boolean>;
  /** Lets go of the real art, and of the game's tables with it. */
  dropArt(): void;
  /** The pathing that destructables and buildings add. */
  footprints(): Uint8Array;
}

export interface MeleeMessages {
  /** By the melee report's rule, without the report's code. */
  isMelee(): boolean;
}

export interface ExportMessages {
  exportPicture(options: PictureOptions): Promise<Uint8Array>;
  exportHeightmap(): Promise<Uint8Array>;
  exportModel(): Promise<Uint8Array>;
  exportData(): Promise<string>;
}

/** Every message, as a function from its request to its reply. One worker serves one open map. */
export interface Messages
  extends
    GeneralMessages,
    PoolMessages,
    SceneMessages,
    ContentMessages,
    TypeMessages,
    MeleeMessages,
    AnalysisMessages,
    DiffMessages,
    UsesMessages,
    ExportMessages,
    GalleryMessages,
    PngMessages {}

export type MessageName = keyof Messages;
export type RequestOf<Name extends MessageName> = Parameters<Messages[Name]>;
export type ReplyOf<Name extends MessageName> = Awaited<ReturnType<Messages[Name]>>;

export interface Envelope {
  id: number;
  name: MessageName;
  request: unknown[];
}

export type Answer = { id: number; reply: unknown } | { id: number; error: string };
