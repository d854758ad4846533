import { basisInWords, creepsInWords, drawInWords, goldInWords, poolInWords } from '../analysis/loot-words.ts';
import { Loot, type CampLoot } from '../analysis/loot.ts';
import { rulesOf } from '../analysis/map-rules.ts';
import { analyse, type Analysis } from '../analysis/melee.ts';
import { isBetweenStarts, type ReportRow } from '../analysis/report.ts';
import { FOOTMAN_SPEED, secondsOf, type Travel } from '../analysis/travel.ts';
import { campsCsv, reportCsv } from '../export/analysis-csv.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { load, type MapOptions } from './load.ts';
import { print, table, toJson, write } from './terminal.ts';

export interface AnalyzeOptions extends MapOptions, Partial<Omit<Travel, 'width'>> {
  width: number;
  json?: boolean;
  csv?: boolean;
  campsCsv?: boolean;
}

const at = ({ x, y }: { x: number; y: number }): string => `${Math.round(x)}, ${Math.round(y)}`;

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];

function sideBySide({ starts, report, verdict }: Analysis): string[] {
  const isMelee = verdict.kind !== 'not-melee';
  const cell = (text: string): string => text.padStart(8);
  const shown = ({ kind }: ReportRow, value: number | null): string =>
    value === null ? '-' : kind === 'walk' && isMelee ? `${secondsOf(value).toFixed(1)} s` : String(value);
  const rows = (isMelee ? report : report.filter(isBetweenStarts)).map((row) => [
    row.label,
    ...row.cells.map(({ value }) => cell(shown(row, value))),
    row.isUneven ? 'uneven' : '',
  ]);
  return section(
    isMelee ? `Side by side (walks at a speed of ${FOOTMAN_SPEED})` : 'Walks between the starts, in map units',
    table(rows.length > 0 ? [['', ...starts.map(({ player }) => cell(`Start ${player + 1}`)), ''], ...rows] : []),
  );
}

function campSections(camps: CampLoot[], loot: Loot): string[] {
  const nameOf = (id: string): string => loot.nameOf(id);
  const heads = table(
    camps.map((camp) => [
      `Level ${camp.level}`,
      camp.colour,
      at(camp),
      `${camp.experience} XP`,
      `${goldInWords(camp.gold)} gold`,
      creepsInWords(camp.creeps),
    ]),
  );
  const lines = camps.flatMap(({ creeps }, index) => [
    heads[index],
    ...creeps.flatMap(({ name, drops }) => drops.map((set) => `  ${name} drops: ${drawInWords(set, nameOf)}`)),
  ]);
  const classes = new Map(camps.flatMap(({ drops }) => drops.flat()).map((drop) => [nameOf(drop.id), drop]));
  const pools = [...classes].flatMap(([name, drop]) =>
    drop.items ? `${name}, ${poolInWords({ ...drop, chance: 100 })}` : [],
  );
  return [...section('Creep camps', lines), ...section(`Random drops. ${basisInWords(loot.basis)}`, pools.sort())];
}

function readable(analysis: Analysis, camps: string[]): string[] {
  const { verdict, starts, goldMines, unreachable } = analysis;
  const differences = verdict.differences.map(({ text }) => text);
  const unreached = [
    ...unreachable.places.map((place) => [place.name, at(place)]),
    ...unreachable.ground.map((island) => [`${island.tiles} tiles of ground`, at(island)]),
  ];
  return [
    verdict.summary,
    ...(verdict.layout ? [verdict.layout] : []),
    '',
    `Starts: ${starts.length}   Gold mines: ${goldMines.length}   Creep camps: ${analysis.camps.length}`,
    ...section('All the differences that matter', differences.length > 2 ? differences : []),
    ...section('Starts', table(starts.map((start) => [`Start ${start.player + 1}`, at(start)]))),
    ...sideBySide(analysis),
    ...section('Gold mines', table(goldMines.map((mine) => [at(mine), mine.gold]))),
    ...camps,
    ...section('Out of reach from every start', verdict.kind === 'not-melee' ? [] : table(unreached)),
  ];
}

export async function analyze(path: string, options: AnalyzeOptions): Promise<void> {
  const { map, archives } = load(path, options);
  if (!map.terrain) throw new Error(`${path} has no terrain to walk on`);
  const { width, felled = false, flying = false, waygates = false } = options;
  const stack = archives.campaign ? [archives.map, archives.campaign] : [archives.map];
  const rules = rulesOf(archives, map);
  const { analysis } = analyse(map, map.terrain, stack, { width, felled, flying, waygates }, rules);
  if (options.csv) return write(reportCsv(plainText(map.info?.name ?? ''), analysis));

  const { openDatabase } = await import('../objects/open-database.ts');
  const loot = new Loot(map, openDatabase(archives, map, options), rules);
  const camps = analysis.camps.map((camp) => loot.ofCamp(camp));
  if (options.campsCsv) return write(campsCsv(camps, (id) => loot.nameOf(id)));
  if (options.json) return write(`${toJson({ ...analysis, camps, loot: loot.basis })}\n`);
  return print(readable(analysis, campSections(camps, loot)));
}
