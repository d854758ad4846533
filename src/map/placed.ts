import { problemOf } from '../errors.ts';
import { readPlacements, type Placements } from '../formats/script/placements.ts';
import { readUnits, START_LOCATION, type Unit } from '../formats/units.ts';
import { readCameras } from '../formats/w3c.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapInfo } from '../formats/w3i-types.ts';
import { readRegions } from '../formats/w3r.ts';
import { firstNeutralSlot } from '../catalog/players.ts';
import { groundHeightAt } from './heights.ts';
import type { Members } from './members.ts';
import { findScript } from './script.ts';
import type { MapData, Source } from './types.ts';

type Placed = Pick<MapData, 'units' | 'regions' | 'cameras' | 'sources' | 'firstNeutral'>;

/** A units file with no more than this may be a protector's stub, and is compared with the script. */
const MAX_STUB_UNITS = 2;

const realCount = (units: Unit[]): number => units.filter((unit) => unit.id !== START_LOCATION).length;

/** Units, regions and cameras: from the editor's files or, where one is missing, broken or a stub, from the script. */
export function readPlaced(members: Members, info: MapInfo | null, terrain: Terrain | null): Placed {
  const units = members.read('war3mapUnits.doo', readUnits);
  const regions = members.readResolved('war3map.w3r', readRegions);
  const cameras = members.readResolved('war3map.w3c', readCameras);
  const usesNewSlots = units?.some((unit) => unit.owner > 15) || info?.players.some((player) => player.slot > 11);
  const firstNeutral = usesNewSlots ? 24 : firstNeutralSlot(info?.editorVersion ?? null);

  const fileUnits = realCount(units ?? []);
  const mayBeStub = fileUnits <= MAX_STUB_UNITS;
  const lacks = { units: mayBeStub, regions: !regions?.length, cameras: !cameras?.length };
  const script = traceScript(members, info, firstNeutral, lacks);

  const scriptWins = mayBeStub && (realCount(script.units) > fileUnits || (!units?.length && script.units.length > 0));
  const placed = {
    units: scriptWins ? script.units : (units ?? []),
    regions: regions?.length ? regions : script.regions,
    cameras: cameras?.length ? cameras : script.cameras,
  };
  if (scriptWins) adoptScriptUnits(script, placed.regions, terrain);
  const sourceOf = (key: keyof Placements): Source =>
    placed[key].length === 0 ? 'none' : placed[key] === script[key] ? 'script' : 'file';
  const sources = { units: sourceOf('units'), regions: sourceOf('regions'), cameras: sourceOf('cameras') };
  return { ...placed, sources, firstNeutral };
}

function traceScript(
  members: Members,
  info: MapInfo | null,
  firstNeutral: number,
  lacks: Record<keyof Placements, boolean>,
): Placements {
  const nothing = { units: [], regions: [], cameras: [] };
  const script = Object.values(lacks).includes(true) && findScript(members, info?.scriptLanguage ?? 'jass');
  if (!script) return nothing;
  // Most maps simply have no regions or cameras, and a search is far quicker than a trace.
  const isWorthTracing =
    lacks.units ||
    (lacks.regions && /Rect(?<==\s*Rect)\s*\(/.test(script.text)) ||
    (lacks.cameras && script.text.includes('CreateCameraSetup'));
  if (!isWorthTracing) return nothing;
  try {
    return readPlacements(script.text, script.language, firstNeutral);
  } catch (error) {
    members.warn(script.member, `Its placed objects could not be read: ${problemOf(error)}`);
    return nothing;
  }
}

/** Gives the units their heights, and points waygates at the regions in use, which may be the file's. */
function adoptScriptUnits(script: Placements, regions: Placements['regions'], terrain: Terrain | null): void {
  const numbers = new Map(regions.toReversed().map(({ left, top, number }) => [`${left} ${top}`, number]));
  for (const unit of script.units) {
    if (terrain) unit.z = groundHeightAt(terrain, unit.x, unit.y);
    const target = script.regions[unit.waygate];
    if (!target || regions === script.regions) continue;
    unit.waygate = numbers.get(`${target.left} ${target.top}`) ?? -1;
  }
}
