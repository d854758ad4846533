import type { ArtMode, Edition } from '../archive/edition.ts';
import type { StockVersion } from '../catalog/objects.ts';
import type { MapData } from './types.ts';

export const MELEE_MAP = 0x4;

/** Classic art, unless the map rules it out. */
export function artModeOf(info: MapData['info']): ArtMode {
  const modes = info?.artModes ?? 1;
  return modes & 1 ? 'sd' : modes & 2 ? 'hd' : modes & 4 ? 'de' : 'sd';
}

export function editionOf(info: MapData['info']): Edition {
  if (!info) return { mode: 'sd' };
  const isMelee = info.gameDataSet === 2 || (info.gameDataSet !== 1 && (info.flags & MELEE_MAP) !== 0);
  return { mode: artModeOf(info), dataSet: `${isMelee ? 'Melee' : 'Custom'}_V${info.gameDataVersion === 0 ? 0 : 1}` };
}

/** The editor of patch 1.29. */
const FIRST_RECENT_EDITOR = 6060;

/** Whether a map was saved for a later game than the classic one. */
export const isRecent = (info: MapData['info']): boolean =>
  !info || info.version > 25 || (info.editorVersion ?? 0) >= FIRST_RECENT_EDITOR;

/** The built-in stock values that are nearest to a map's. */
export const stockVersionOf = (info: MapData['info']): StockVersion =>
  isRecent(info) ? 'recent' : editionOf(info).dataSet?.startsWith('Melee') ? 'melee' : 'custom';
