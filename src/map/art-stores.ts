import type { FileStore } from '../archive/archive.ts';
import { under } from '../archive/stack.ts';
import type { MapArchives } from './find-maps.ts';
import type { MapData } from './types.ts';

/** Where a map's own art may lie: its archive, then its campaign's, and in each its folder for the tileset first. */
export function artStoresOf({ map, campaign }: MapArchives, { terrain }: MapData): FileStore[] {
  const folder = `_tilesets\\${terrain?.tileset ?? 'L'}.w3mod\\`;
  return (campaign ? [map, campaign] : [map]).flatMap((store) => [under(store, folder), store]);
}
