import type { FileStore } from '../../archive/archive.ts';
import { NEUTRAL_HOSTILE } from '../../catalog/players.ts';
import { CELL, CELLS_A_TILE, NO_BUILD, NO_WALK } from '../../formats/cells.ts';
import { START_LOCATION } from '../../formats/units.ts';
import { TILE, type Terrain } from '../../formats/w3e.ts';
import { MELEE_MAP } from '../../map/edition.ts';
import { objectPathing } from '../../map/footprints.ts';
import { isGoldMine } from '../../map/roles.ts';
import type { MapData } from '../../map/types.ts';
import { groupBy } from '../../math/group-by.ts';
import { apart, type Place } from '../place.ts';
import { Field } from '../routes.ts';
import { MAIN_MINE_REACH } from '../sites.ts';
import { placedUse, STANDS } from '../uses/in-placed.ts';
import type { Placed } from '../uses/use.ts';
import { WalkGrid } from '../walk-grid.ts';
import { usedAt, type Finding, type Severity } from './finding.ts';

/** The solid part of a town hall, in cells. */
const HALL_CELLS = 12;
/** A mine that is meant for a start stands nearer than this. */
const BASE_REACH = 1200;

interface Spot extends Place {
  place: Placed;
}

const at = ({ x, y }: Place): string => `${Math.round(x)}, ${Math.round(y)}`;

function isInside({ offsetX, offsetY, width, height }: Terrain, x: number, y: number): boolean {
  return x >= offsetX && y >= offsetY && x <= offsetX + width * TILE && y <= offsetY + height * TILE;
}

export function outsideMap(map: MapData, terrain: Terrain): Finding[] {
  const { units, doodads, regions } = map;
  const places: Placed[] = units.flatMap(({ x, y }, index) => (isInside(terrain, x, y) ? [] : { kind: 'unit', index }));
  for (let index = 0; index < doodads.count; index++) {
    const [x, y] = doodads.position.subarray(index * 3);
    if (!isInside(terrain, x, y)) places.push({ kind: 'doodad', index });
  }
  const uses = places.map((place) => placedUse(map, place, STANDS));
  const objects = groupBy(uses, ({ kind, name }) => kind + name).map((group): Finding => {
    const [{ name, detail, place }] = group;
    const where = detail.replace(/^.*, at /, '');
    return {
      rule: 'outside-map',
      // Scenery may hang over the edge on purpose.
      severity: place.kind === 'unit' ? 'error' : 'warning',
      message:
        group.length > 1
          ? `${group.length} × ${name} stand outside the map, the first at ${where}`
          : `${name} stands outside the map, at ${where}`,
      ...usedAt(group),
    };
  });
  const { offsetX, offsetY, width, height } = terrain;
  const lost = regions.flatMap(({ name, left, bottom, right, top }, index): Finding[] => {
    const isOff =
      Math.max(left, right) < offsetX ||
      Math.max(bottom, top) < offsetY ||
      Math.min(left, right) > offsetX + width * TILE ||
      Math.min(bottom, top) > offsetY + height * TILE;
    const message = `The region ${name} lies outside the map`;
    return isOff ? [{ rule: 'outside-map', severity: 'warning', message, place: { kind: 'region', index } }] : [];
  });
  return [...objects, ...lost];
}

/** Only where the game builds a town hall at each start do the starts and mines matter. */
function hasMeleeStarts({ info, units, types }: MapData, script: string | undefined): boolean {
  if (Boolean((info?.flags ?? 0) & MELEE_MAP) || /\bMeleeStartingUnits\s*\(/.test(script ?? '')) return true;
  return script === undefined && units.some((unit) => isGoldMine(unit, types.units[unit.id]));
}

/** The shares of a town hall's cells on which nothing can walk, and on which nothing can be built. */
function blockedShares(map: MapData, terrain: Terrain, added: Uint8Array, { x, y }: Place): number[] {
  const columns = terrain.width * CELLS_A_TILE;
  const left = Math.round((x - terrain.offsetX) / CELL - HALL_CELLS / 2);
  const bottom = Math.round((y - terrain.offsetY) / CELL - HALL_CELLS / 2);
  const cells = Array.from({ length: HALL_CELLS ** 2 }, (_, i) => {
    const column = left + (i % HALL_CELLS);
    const cell = (bottom + Math.floor(i / HALL_CELLS)) * columns + column;
    const isOff = column < 0 || column >= columns || cell < 0 || cell >= added.length;
    return isOff ? NO_WALK : added[cell] | (map.pathing?.cells[cell] ?? 0);
  });
  return [NO_WALK, NO_WALK | NO_BUILD].map((bits) => cells.filter((cell) => cell & bits).length / cells.length);
}

export function startsAndMines(
  map: MapData,
  terrain: Terrain,
  files: FileStore[],
  script: string | undefined,
): Finding[] {
  const isMelee = hasMeleeStarts(map, script);
  const spots = map.units.map((unit, index) => ({ ...unit, place: { kind: 'unit', index } satisfies Placed }));
  const inside = spots.filter(({ x, y }) => isInside(terrain, x, y));
  const mines = inside.filter((unit) => isGoldMine(unit, map.types.units[unit.id]));
  const minesNear = (start: Place): Spot[] => mines.filter((mine) => apart(start, mine) <= MAIN_MINE_REACH);
  const placedStarts = inside.filter(({ id, owner }) => id === START_LOCATION && owner >= 0 && owner < NEUTRAL_HOSTILE);
  // A player has one start, which also bounds the searches below.
  const byPlayer = new Map(placedStarts.map((start) => [start.owner, start]));
  // In other maps a start is only where the camera begins, unless a mine beside it suggests a base.
  const starts = [...byPlayer.values()].filter(
    (start) => isMelee || mines.some((mine) => apart(start, mine) <= BASE_REACH),
  );
  if (starts.length === 0) return [];
  const graded = (severity: Severity): Severity => (isMelee ? severity : 'note');
  const findings: Finding[] = [];
  const titleOf = (start: (typeof starts)[0]): string => `Start ${start.owner + 1} (${at(start)})`;

  const added = objectPathing(map, terrain, files, (type) => !isMelee && type.kind === 'unit');
  for (const start of starts) {
    const [unwalkable, unbuildable] = blockedShares(map, terrain, added, start);
    if (isMelee ? unbuildable === 0 : unwalkable < 0.5) continue;
    findings.push({
      rule: 'blocked-start',
      severity: graded(unwalkable >= 0.5 ? 'error' : 'warning'),
      message: `${titleOf(start)} has no room for its town hall: ${Math.ceil(unbuildable * 100)}% of the site is blocked`,
      place: start.place,
    });
  }

  const grid = new WalkGrid(map, terrain, files, { width: 1, felled: true, flying: false, waygates: true });
  const unreached = new Set<Spot>(mines);
  // Starts on one island share a search.
  for (let left = starts; left.length > 0;) {
    const field = new Field(grid, left[0]);
    const reaches = (place: Place): boolean => field.estimate(place) < Infinity;
    const joined = new Set(left.filter((start, i) => i === 0 || reaches(start)));
    for (const mine of unreached) if (reaches(mine)) unreached.delete(mine);
    for (const start of joined) {
      const near = minesNear(start);
      if (near.some(reaches) || mines.length === 0) continue;
      for (const mine of near) unreached.delete(mine);
      findings.push({
        rule: 'unreachable-mine',
        severity: graded(near.length > 0 ? 'error' : 'warning'),
        message:
          near.length > 0
            ? `The workers of ${titleOf(start)} cannot walk to their gold mine at ${at(near[0])}`
            : `${titleOf(start)} has no gold mine within ${MAIN_MINE_REACH}`,
        place: (near[0] ?? start).place,
      });
    }
    left = left.filter((start) => !joined.has(start));
  }
  if (unreached.size > 0 && isMelee) {
    const mine = unreached.size > 1 ? `${unreached.size} gold mines` : 'a gold mine';
    const message = `No start can walk to ${mine}, even with the trees felled, as with island expansions: ${Array.from(unreached, at).join('; ')}`;
    const uses = Array.from(unreached, ({ place }) => placedUse(map, place, STANDS));
    findings.push({ rule: 'unreachable-mine', severity: 'note', message, ...usedAt(uses) });
  }
  return findings;
}
