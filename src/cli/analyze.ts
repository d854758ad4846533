import { analyse, type Analysis } from '../analysis/melee.ts';
import type { Travel } from '../analysis/travel.ts';
import { nameOfId } from '../map/names.ts';
import type { MapData } from '../map/types.ts';
import { load, type MapOptions } from './load.ts';
import { print, table, toJson, write } from './terminal.ts';

export interface AnalyzeOptions extends MapOptions, Partial<Omit<Travel, 'width'>> {
  width: number;
  json?: boolean;
}

const at = ({ x, y }: { x: number; y: number }): string => `${Math.round(x)}, ${Math.round(y)}`;

const section = (title: string, rows: (string | number)[][]): string[] =>
  rows.length > 0 ? ['', title, ...table(rows).map((line) => `  ${line}`)] : [];

function readable({ types }: MapData, { starts, goldMines, camps, report, unreachable }: Analysis): string[] {
  const cell = (text: string): string => text.padStart(8);
  const rows = report.map(({ label, cells, isUneven }) => [
    label,
    ...cells.map(({ value }) => cell(String(value ?? '-'))),
    isUneven ? 'uneven' : '',
  ]);
  return [
    `Starts: ${starts.length}   Gold mines: ${goldMines.length}   Creep camps: ${camps.length}`,
    ...section(
      'Starts',
      starts.map((start) => [`Start ${start.player + 1}`, at(start)]),
    ),
    ...section(
      'Side by side (distances are walked, in map units)',
      rows.length > 0 ? [['', ...starts.map(({ player }) => cell(`Start ${player + 1}`)), ''], ...rows] : [],
    ),
    ...section(
      'Gold mines',
      goldMines.map((mine) => [at(mine), mine.gold]),
    ),
    ...section(
      'Creep camps',
      camps.map((camp) => {
        const drops = camp.drops.map((set) =>
          set.map(({ id, chance }) => `${nameOfId(types, id)} ${chance}%`).join(' or '),
        );
        return [
          camp.level,
          camp.colour,
          at(camp),
          camp.units.map((id) => nameOfId(types, id)).join(', ') +
            (drops.length > 0 ? `; drops ${drops.join('; ')}` : ''),
        ];
      }),
    ),
    ...section('Out of reach from every start', [
      ...unreachable.places.map((place) => [place.name, at(place)]),
      ...unreachable.ground.map((island) => [`${island.tiles} tiles of ground`, at(island)]),
    ]),
  ];
}

export async function analyze(path: string, options: AnalyzeOptions): Promise<void> {
  const { map, archives } = load(path, options);
  if (!map.terrain) throw new Error(`${path} has no terrain to walk on`);
  const { width, felled = false, flying = false, waygates = false } = options;
  const stack = archives.campaign ? [archives.map, archives.campaign] : [archives.map];
  const { analysis } = analyse(map, map.terrain, stack, { width, felled, flying, waygates });
  await (options.json ? write(`${toJson(analysis)}\n`) : print(readable(map, analysis)));
}
