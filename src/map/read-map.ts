import { ReadError } from '../errors.ts';
import { CELLS_A_TILE, readPathing, readPathingImage, readShadows, type CellGrid } from '../formats/cells.ts';
import { createDoodads, readDoodads } from '../formats/doo.ts';
import { readMinimapIcons } from '../formats/mmp.ts';
import { readTerrain, type Terrain } from '../formats/w3e.ts';
import { readCampaignInfo } from '../formats/w3f.ts';
import { readInfo } from '../formats/w3i.ts';
import { readSounds } from '../formats/w3s.ts';
import { artModeOf } from './edition.ts';
import { CAMPAIGN_INFO, type MapArchives } from './find-maps.ts';
import { warnOfLackingModels } from './lacking-models.ts';
import { warnOfLacks } from './lacks.ts';
import { localesOf } from './locales.ts';
import { Members } from './members.ts';
import { readAllObjectData } from './object-data.ts';
import { typeResolver, type TypesWith } from './object-types.ts';
import { readPlaced } from './placed.ts';
import { checkProjectTables, INFO_TABLE, readProjectInfo } from './project-tables.ts';
import type { MapData, ReadOptions } from './types.ts';

const ESSENTIALS = [
  ['war3map.w3i', 'The map info is missing, so there is no name, author or player list'],
  ['war3map.w3e', 'The terrain is missing, so there is nothing to draw'],
  ['war3map.doo', 'The doodad file is missing, so there are no trees or other doodads'],
];

/** Joins a map's members. Throws only if neither its info nor its terrain can be read. */
export const readMap = (archives: MapArchives, options?: ReadOptions): MapData =>
  readMapAndTypes(archives, options).map;

/** The same, with a function that gives its types as they are with a game's tables. */
export function readMapAndTypes(
  archives: MapArchives,
  options: ReadOptions = {},
): { map: MapData; typesWith: TypesWith } {
  const members = new Members(archives.map, 'war3map', options);
  const { warnings } = members;
  const info = readProjectInfo(members) ?? members.readResolved('war3map.w3i', readInfo) ?? null;
  const terrain = members.read('war3map.w3e', readTerrain) ?? null;
  for (const [member, message] of ESSENTIALS) {
    const name = archives.map.isProject && member === 'war3map.w3i' ? INFO_TABLE : member;
    if (!archives.map.has(member) && !archives.map.has(name)) members.warn(name, message);
  }
  checkProjectTables(members);
  if (!info && !terrain) {
    const causes = warnings.filter(({ member }) => /archive|w3i|w3e/.test(member));
    throw new ReadError(
      `The map is damaged. ${causes.map(({ member, message }) => `${member}: ${message}`).join('. ')}`,
    );
  }

  const campaign = archives.campaign && new Members(archives.campaign, 'war3campaign', options, warnings);
  const doodads = members.read('war3map.doo', readDoodads) ?? createDoodads(0);
  const placed = readPlaced(members, info, terrain);
  const objectData = readAllObjectData(campaign ? [campaign, members] : [members], artModeOf(info));
  const typesWith = typeResolver(members, objectData, { info, doodads, units: placed.units });
  const map: MapData = {
    info,
    terrain,
    doodads,
    ...placed,
    sounds: members.read('war3map.w3s', readSounds) ?? [],
    ...readCells(members, terrain),
    minimapIcons: members.read('war3map.mmp', readMinimapIcons) ?? [],
    strings: members.strings,
    objectData,
    types: typesWith(),
    campaign: campaign?.readResolved(CAMPAIGN_INFO, readCampaignInfo) ?? null,
    encoding: members.text.encoding,
    locales: localesOf(archives.map, 'war3map.wts'),
    warnings,
  };
  warnOfLacks(members, map);
  warnOfLackingModels(members, archives, map);
  return { map, typesWith };
}

function readCells(members: Members, terrain: Terrain | null): Pick<MapData, 'pathing' | 'shadows'> {
  if (!terrain) return { pathing: null, shadows: null };
  const width = terrain.width * CELLS_A_TILE;
  const height = terrain.height * CELLS_A_TILE;
  const fitting = (grid: CellGrid): CellGrid => {
    if (grid.width === width && grid.height === height) return grid;
    throw new ReadError(`it has ${grid.width}×${grid.height} cells, but the terrain has ${width}×${height}`);
  };
  const pathing =
    members.read('war3map.wpm', (bytes, context) => fitting(readPathing(bytes, context))) ??
    members.read('war3mapPath.tga', (bytes) => fitting(readPathingImage(bytes)));
  if (!members.archive.has('war3map.wpm') && !members.archive.has('war3mapPath.tga')) {
    members.warn('war3map.wpm', 'The pathing map is missing, so there is no pathing overlay');
  }
  const shadows = members.read('war3map.shd', (bytes) => readShadows(bytes, width, height));
  return { pathing: pathing ?? null, shadows: shadows ?? null };
}
