export { listMaps, openMap, type OpenOptions } from './map/open-map.ts';
export { ReadError } from './errors.ts';
export { summarise, type Summary } from './map/summary.ts';
export { groundHeightAt } from './map/heights.ts';
export { parseColourCodes, plainText, type TextSpan } from './formats/text/colour-codes.ts';

export type { MapData, ObjectData, ObjectTypes, Source, Warning } from './map/types.ts';
export type { ObjectType } from './catalog/object-type.ts';
export type { CellGrid } from './formats/cells.ts';
export type { Doodads } from './formats/doo.ts';
export type { ObjectChanges } from './formats/object-data.ts';
export type { Encoding } from './formats/text/decode.ts';
export type { Unit } from './formats/units.ts';
export type { Camera } from './formats/w3c.ts';
export type { Terrain } from './formats/w3e.ts';
export type { CampaignInfo } from './formats/w3f.ts';
export type { MapInfo } from './formats/w3i-types.ts';
export type { Region } from './formats/w3r.ts';
export type { Sound } from './formats/w3s.ts';
