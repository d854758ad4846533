import type { ObjectType } from '../catalog/object-type.ts';
import type { CellGrid } from '../formats/cells.ts';
import type { Doodads } from '../formats/doo.ts';
import type { MinimapIcon } from '../formats/mmp.ts';
import type { ObjectChanges, ObjectKind } from '../formats/object-data.ts';
import type { Encoding } from '../formats/text/decode.ts';
import type { Unit } from '../formats/units.ts';
import type { Camera } from '../formats/w3c.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { CampaignInfo } from '../formats/w3f.ts';
import type { MapInfo } from '../formats/w3i-types.ts';
import type { Region } from '../formats/w3r.ts';
import type { Sound } from '../formats/w3s.ts';
import type { StringTable } from '../formats/wts.ts';

export interface Warning {
  /** The member at fault, `(archive)` or `(script)`. */
  member: string;
  message: string;
}

export type Source = 'file' | 'script' | 'none';

export interface ReadOptions {
  /** Overrides the detected text encoding. */
  encoding?: Encoding;
  /** One of the map's `locales`, such as `deDE`. */
  locale?: string;
}

export type ObjectData = Record<ObjectKind, ObjectChanges[]>;

/** The types that the map refers to, by id. Units and items share one id space, doodads and destructables another. */
export interface ObjectTypes {
  units: Record<string, ObjectType>;
  doodads: Record<string, ObjectType>;
  /** The names of the abilities and upgrades that it mentions, and of objects that only its tables name. */
  otherNames: Record<string, string>;
}

/** A map as plain data. Text has its trigger strings resolved and keeps its colour codes. */
export interface MapData {
  info: MapInfo | null;
  terrain: Terrain | null;
  doodads: Doodads;
  /** With items and start locations. */
  units: Unit[];
  regions: Region[];
  cameras: Camera[];
  sounds: Sound[];
  pathing: CellGrid | null;
  shadows: CellGrid | null;
  minimapIcons: MinimapIcon[];
  strings: StringTable;
  /** The campaign's changes, the map's and its skin files', merged. */
  objectData: ObjectData;
  types: ObjectTypes;
  /** The stored slot of neutral hostile: 12, or 24 from patch 1.29. Neutral passive is three more. */
  firstNeutral: number;
  sources: { units: Source; regions: Source; cameras: Source };
  encoding: Encoding;
  /** The translations inside the map. */
  locales: string[];
  /** The campaign that the map was opened from. */
  campaign: CampaignInfo | null;
  warnings: Warning[];
}
