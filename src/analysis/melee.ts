import type { FileStore } from '../archive/archive.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import { campsOf, type Camp } from './camps.ts';
import { whyNotMelee } from './is-melee.ts';
import type { MapRules } from './map-rules.ts';
import { Survey } from './measures.ts';
import { apart } from './place.ts';
import { betweenStarts, reportOf, type ReportRow } from './report.ts';
import { Field } from './routes.ts';
import { goldMinesOf, shopsOf, startsOf, type GoldMine, type NamedPlace, type Start } from './sites.ts';
import { symmetryOf } from './symmetry.ts';
import { teamsOf } from './teams.ts';
import { Territory, type Island } from './territory.ts';
import type { Travel } from './travel.ts';
import { judge, notMelee, type Verdict } from './verdict.ts';
import { WalkGrid } from './walk-grid.ts';

export interface Analysis {
  travel: Travel;
  verdict: Verdict;
  starts: Start[];
  goldMines: GoldMine[];
  camps: Camp[];
  /** Each pair of starts once. `walk` is null where there is no way. */
  routes: { from: number; to: number; walk: number | null; straight: number }[];
  /** One cell for each start in every row. */
  report: ReportRow[];
  unreachable: { places: NamedPlace[]; ground: Island[] };
}

/** The analysis, and for each pathing cell the start that is nearest on foot. */
export function analyse(
  map: MapData,
  terrain: Terrain,
  archives: FileStore[],
  travel: Travel,
  { script, campReach }: MapRules = {},
): { analysis: Analysis; territory: Uint8Array } {
  const grid = new WalkGrid(map, terrain, archives, travel);
  const sites = {
    starts: startsOf(map),
    goldMines: goldMinesOf(map),
    camps: campsOf(map, campReach),
    shops: shopsOf(map),
  };
  const { starts, goldMines, camps, shops } = sites;
  const unreached = new Set<NamedPlace>([
    ...goldMines.map(({ x, y }) => ({ name: 'Gold Mine', x, y })),
    ...[...shops.values()].flat(),
    ...camps.map(({ x, y, level }) => ({ name: `Camp of level ${level}`, x, y })),
  ]);
  const [territory, survey] = [new Territory(grid), new Survey(map, sites)];
  const routes: Analysis['routes'] = [];
  starts.forEach((start, index) => {
    const field = new Field(grid, start);
    territory.claim(index, field);
    survey.add(field);
    for (const place of unreached) if (field.estimate(place) < Infinity) unreached.delete(place);
    for (const other of starts.slice(index + 1)) {
      routes.push({
        from: start.player,
        to: other.player,
        walk: field.route(other)?.length ?? null,
        straight: Math.round(apart(start, other)),
      });
    }
  });

  const reason = whyNotMelee(map, () => script?.text);
  const players = starts.map(({ player }) => player);
  const symmetry = reason ? null : symmetryOf({ starts, mines: goldMines, shops: [...shops.values()], camps });
  const teams = reason ? null : teamsOf(map.info, players, routes);
  const rows = [
    ...survey.rows(symmetry?.counterparts ?? [], territory.tiles(starts.length)),
    ...betweenStarts(starts, routes, teams?.members ?? []),
  ].filter((row) =>
    row.some(({ value, kind }) => value !== null && (value > 0 || kind === 'walk' || (kind === 'exact' && !reason))),
  );
  const { verdict, gaps } = reason ? { verdict: notMelee(reason), gaps: [] } : judge(players, rows, symmetry, teams);

  const unreachable =
    starts.length > 0 ? { places: [...unreached], ground: territory.islands() } : { places: [], ground: [] };
  const analysis = { travel, verdict, starts, goldMines, camps, routes, report: reportOf(rows, gaps), unreachable };
  return { analysis, territory: territory.cells(terrain, travel.width) };
}
