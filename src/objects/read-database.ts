import { unlessDamaged } from '../errors.ts';
import { readLniEntries } from '../formats/lni/text-tables.ts';
import { resolveString } from '../formats/wts.ts';
import { editionOf } from '../map/edition.ts';
import type { MapArchives } from '../map/find-maps.ts';
import type { GameTables } from '../map/game-tables.ts';
import { Members } from '../map/members.ts';
import { objectFilesOf } from '../map/object-data.ts';
import { MISC_TABLE, readProjectObjects } from '../map/project-tables.ts';
import type { MapData, ObjectData, ReadOptions } from '../map/types.ts';
import { CONSTANT_FILES, readConstants } from './constants.ts';
import { ObjectDatabase, type DatabaseLayers } from './database.ts';
import type { StockSet } from './stock.ts';
import { Tables, type TableFiles } from './tables.ts';

export const filesOfGame = (game: GameTables): TableFiles => ({
  read: (path, parse) =>
    unlessDamaged(() => {
      const bytes = game.files.read(path);
      return bytes && parse(bytes);
    }),
  resolve: (text) => game.words(text),
});

/** A file of the map hides the campaign's of that name. */
const filesOfMap = (owners: Members[], game?: GameTables): TableFiles => ({
  read(path, parse) {
    const owner = owners.findLast((members) => members.strongest(path) !== undefined);
    return owner?.read(owner.strongest(path)!, parse);
  },
  resolve: (text) => resolveString(game?.words(text) ?? text, owners.at(-1)!.strings),
});

/** The database of a map, over the stock values and the user's game files, if given. */
export function readDatabase(
  stock: StockSet[],
  archives: MapArchives,
  { info }: Pick<MapData, 'info'>,
  options: ReadOptions = {},
  game?: GameTables,
): ObjectDatabase {
  const map = new Members(archives.map, 'war3map', options);
  const owners = archives.campaign ? [new Members(archives.campaign, 'war3campaign', options), map] : [map];
  const edition = editionOf(info);
  const files = filesOfMap(owners, game);
  const tables: DatabaseLayers['tables'] = [{ source: 'map tables', tables: new Tables(files, edition) }];
  if (game) tables.unshift({ source: 'game files', tables: new Tables(filesOfGame(game), edition) });
  return new ObjectDatabase({
    stock,
    info,
    tables,
    objects: (kind) =>
      owners.flatMap((owner) =>
        [...objectFilesOf(owner, kind, edition.mode), { isSkin: false, objects: readProjectObjects(owner, kind) }].map(
          ({ isSkin, objects }) => ({ source: owner !== map ? 'campaign' : isSkin ? 'skin' : 'object data', objects }),
        ),
      ),
    constants: [
      ...(game ? readConstants(filesOfGame(game), CONSTANT_FILES) : []),
      ...readConstants(files, [...CONSTANT_FILES, 'war3campaignMisc.txt', 'war3mapMisc.txt']),
      ...(archives.map.isProject ? readConstants(files, [MISC_TABLE], readLniEntries) : []),
    ],
  });
}

/** The database of an object export, which belongs to no map. */
export const databaseOfExport = (stock: StockSet[], data: ObjectData): ObjectDatabase =>
  new ObjectDatabase({
    stock,
    info: null,
    tables: [],
    objects: (kind) => [{ source: 'object data', objects: data[kind] }],
    constants: [],
  });
