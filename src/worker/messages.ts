import type { InstallationKind } from '../archive/game/recognise.ts';
import type { AnalysisMessages } from './analysis-messages.ts';
import type { ContentMessages } from './content-messages.ts';
import type { ArtBatch, ArtPlan } from './art-loader.ts';
import type { NonMapFile } from '../contents/non-map-files.ts';
import type { DetailBatch, DetailWish } from '../scene-data/detail-builder.ts';
import type { ObjectScene } from '../scene-data/object-scene.ts';
import type { ObjectShadows } from '../scene-data/object-shadows.ts';
import type { TerrainScene } from '../scene-data/terrain-scene.ts';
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
}

export type OpenedNonMapFile = Omit<NonMapFile, 'objectData'> & { hasObjects: boolean };

/** The messages that need no open map. */
export interface GeneralMessages {
  /** Does the work that does not depend on the map, while the user is still choosing one. */
  warmUp(): void;
  /** For the one worker that outlives the maps, and so keeps what many textures share. */
  warmUpPainting(): void;
  groundArt(terrain: Terrain): TerrainScene['art'];
  open(request: OpenRequest, usesGameCache: boolean): OpenedMap;
  /** A replay, object export or the like; null for anything else. */
  openNonMapFile(file: InputFile): Promise<OpenedNonMapFile | null>;
  /** Throws unless the files are an installation. */
  checkGame(game: InputFile[]): Promise<InstallationKind>;
  clearGameCache(): Promise<void>;
  beginPng(size: PictureSize): Promise<void>;
}

/** The messages that follow `beginPng`. */
export interface PngMessages {
  /** Whole rows, top first. Their alpha is dropped. */
  addPngRows(rgba: Uint8ClampedArray): Promise<void>;
  finishPng(): Promise<Uint8Array>;
}

/** The messages that draw the open map. */
export interface SceneMessages {
  terrain(): Omit<TerrainScene, 'art'> & { minimap: Picture };
  /** `hasRealArt` says whether the map or the cache of game files has any art to stream in. */
  objects(): Promise<ObjectScene & { shadows: ObjectShadows; hasRealArt: boolean }>;
  /** Finer meshes for built-in shapes, perhaps not for all at once. */
  shapeDetails(wishes: DetailWish[]): Promise<DetailBatch>;
  /** Starts over with the real art, from a picked installation or else from the cache. */
  planArt(game: InputFile[] | undefined): Promise<ArtPlan & { cachedFiles: number }>;
  nextArt(): Promise<ArtBatch>;
  /** Lets go of the real art, and of the game's tables with it. */
  dropArt(): void;
  /** The pathing that destructables and buildings add. */
  footprints(): Uint8Array;
}

export interface ExportMessages {
  exportPicture(options: PictureOptions): Promise<Uint8Array>;
  exportHeightmap(): Promise<Uint8Array>;
  exportModel(): Promise<Uint8Array>;
  exportData(): string;
}

/** Every message, as a function from its request to its reply. One worker serves one open map. */
export interface Messages
  extends GeneralMessages, SceneMessages, ContentMessages, AnalysisMessages, ExportMessages, PngMessages {}

export type MessageName = keyof Messages;
export type RequestOf<Name extends MessageName> = Parameters<Messages[Name]>;
export type ReplyOf<Name extends MessageName> = Awaited<ReturnType<Messages[Name]>>;

export interface Envelope {
  id: number;
  name: MessageName;
  request: unknown[];
}

export type Answer = { id: number; reply: unknown } | { id: number; error: string };
