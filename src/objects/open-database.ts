import type { MapArchives } from '../map/find-maps.ts';
import type { GameTables } from '../map/game-tables.ts';
import type { MapData, ObjectData, ReadOptions } from '../map/types.ts';
import type { ObjectDatabase } from './database.ts';
import { databaseOfExport, readDatabase } from './read-database.ts';
import { STOCK_SETS } from './stock-sets.ts';

/** The database of a map, over the user's game files if given. It brings the stock values, so import it on first use. */
export const openDatabase = (
  archives: MapArchives,
  map: Pick<MapData, 'info'>,
  options: ReadOptions = {},
  game?: GameTables,
): ObjectDatabase => readDatabase(STOCK_SETS, archives, map, options, game);

export const openExport = (data: ObjectData): ObjectDatabase => databaseOfExport(STOCK_SETS, data);
