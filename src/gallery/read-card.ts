import { whyNotMelee } from '../analysis/is-melee.ts';
import type { Archive } from '../archive/archive.ts';
import type { FolderFile } from '../archive/folder.ts';
import { createDoodads, readDoodads } from '../formats/doo.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { readUnits, START_LOCATION } from '../formats/units.ts';
import { readTerrain } from '../formats/w3e.ts';
import { readCampaignInfo } from '../formats/w3f.ts';
import { readInfo } from '../formats/w3i.ts';
import { artModeOf } from '../map/edition.ts';
import { CAMPAIGN_INFO, findMaps, type MapArchives } from '../map/find-maps.ts';
import { Members } from '../map/members.ts';
import { readAllObjectData } from '../map/object-data.ts';
import { typeResolver } from '../map/object-types.ts';
import { readPlaced } from '../map/placed.ts';
import { readProjectInfo } from '../map/project-tables.ts';
import { readMap } from '../map/read-map.ts';
import { findScript } from '../map/script.ts';
import type { MapData } from '../map/types.ts';
import type { Facts } from './card.ts';

/** The parts of a map that its card and thumbnail need. */
export type Outline = Pick<MapData, 'info' | 'terrain' | 'doodads' | 'units' | 'types' | 'campaign'>;

const USER = 1;
/** With no more in its file, a map may keep its units in the script. */
const MAX_STUB_UNITS = 2;
const MAX_NAME = 200;
const MAX_DESCRIPTION = 600;
/** Abilities, buffs, upgrades and items, which are most of a custom map's object data. */
const UNSEEN_DATA = /\.w3[ahqt]$|(?:ability|upgrade|item)(?:func|strings|data)\.(?:txt|slk)$/i;

/** A campaign or a zip is shown by its first map. */
export const firstMapOf = (files: FolderFile[]): MapArchives => findMaps(files)[0].open();

function withoutUnseenData(archive: Archive): Archive {
  return {
    warnings: archive.warnings,
    isProject: archive.isProject,
    has: (path) => !UNSEEN_DATA.test(path) && archive.has(path),
    read: (path, locale) => (UNSEEN_DATA.test(path) ? undefined : archive.read(path, locale)),
    locales: (path) => archive.locales(path),
    list: (...how) => archive.list(...how),
  };
}

/** Reads far fewer members than `readMap`. */
export function readOutline(archives: MapArchives): Outline {
  const members = new Members(withoutUnseenData(archives.map), 'war3map', {});
  const info = readProjectInfo(members) ?? members.readResolved('war3map.w3i', readInfo) ?? null;
  const terrain = members.read('war3map.w3e', readTerrain) ?? null;
  // It throws, and names the cause.
  if (!info && !terrain) return readMap(archives);

  const campaign = archives.campaign && new Members(withoutUnseenData(archives.campaign), 'war3campaign', {});
  const doodads = members.read('war3map.doo', readDoodads) ?? createDoodads(0);
  const stored = members.read('war3mapUnits.doo', readUnits) ?? [];
  const mayBeStub = stored.filter(({ id }) => id !== START_LOCATION).length <= MAX_STUB_UNITS;
  const units = mayBeStub ? readPlaced(members, info, terrain).units : stored;
  const objectData = readAllObjectData(campaign ? [campaign, members] : [members], artModeOf(info));
  const types = typeResolver(members, objectData, { info, doodads, units })();
  return {
    info,
    terrain,
    doodads,
    units,
    types,
    campaign: campaign?.readResolved(CAMPAIGN_INFO, readCampaignInfo) ?? null,
  };
}

function isMelee(map: Outline, archive: Archive): boolean {
  const readScript = (): string | undefined =>
    findScript(new Members(archive, 'war3map', {}), map.info?.scriptLanguage ?? 'jass')?.text;
  return whyNotMelee(map, readScript) === undefined;
}

const cut = (text: string, most: number): string =>
  Array.from(text.slice(0, most * 2))
    .slice(0, most)
    .join('');
/** The note that stands for a missing string would make a poor title. */
const textOf = (text = ''): string => plainText(text).replace(/^\(missing string \d+\)$/, '');
const lineOf = (text?: string): string => cut(textOf(text).replace(/\s+/g, ' '), MAX_NAME);

export function factsOf(map: Outline, archives: MapArchives): Facts {
  const { info, terrain, campaign } = map;
  const players = info?.players ?? [];
  return {
    name: lineOf(campaign?.name) || lineOf(info?.name),
    author: lineOf(campaign?.author) || lineOf(info?.author),
    description: cut(textOf(campaign?.description || info?.description), MAX_DESCRIPTION),
    players: players.filter(({ controller }) => controller === USER).length || players.length,
    width: terrain?.width ?? null,
    height: terrain?.height ?? null,
    tileset: terrain?.tileset ?? info?.tileset ?? null,
    kind: archives.campaign ? 'campaign' : isMelee(map, archives.map) ? 'melee' : 'custom',
    saves: info?.saves ?? 0,
  };
}
