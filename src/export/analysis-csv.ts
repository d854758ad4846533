import { poolInWords, drawInWords, type NameOf } from '../analysis/loot-words.ts';
import type { CampLoot } from '../analysis/loot.ts';
import type { Analysis } from '../analysis/melee.ts';
import { isBetweenStarts } from '../analysis/report.ts';
import { secondsOf } from '../analysis/travel.ts';
import { toCsv, type CsvCell } from './csv.ts';

/** A column for each start. Of a map that is not melee, only the walks between them. */
export function reportCsv(title: string, { verdict, starts, report }: Analysis): string {
  const isMelee = verdict.kind !== 'not-melee';
  const note = (label: string, text: string): CsvCell[] => [label, null, ...starts.map(() => null), text];
  const teams = starts.map(({ player }) => verdict.teams.findIndex((team) => team.includes(player)) + 1);
  const measures = report.flatMap((row, index): CsvCell[][] => {
    const { label, kind, cells } = row;
    if (!isMelee && !isBetweenStarts(row)) return [];
    const values = cells.map(({ value }) => value);
    const remarks = verdict.differences.flatMap((difference) => (difference.row === index ? difference.text : []));
    if (kind !== 'walk') return [[label, null, ...values, remarks.join(' ')]];
    const times = values.map((value) => (value === null ? null : secondsOf(value)));
    return [
      ...(isMelee ? [[label, 'seconds', ...times, remarks.join(' ')]] : []),
      [label, 'map units', ...values, null],
    ];
  });
  return toCsv([
    ['Measure', 'Unit', ...starts.map(({ player }) => `Start ${player + 1}`), 'Note'],
    note('Map', title),
    note('Verdict', verdict.summary),
    ...(isMelee ? [note('Layout', verdict.layout)] : []),
    ...(verdict.teams.length > 0 ? [['Team', null, ...teams, null]] : []),
    ...measures,
  ]);
}

/** A row for each creep. */
export function campsCsv(camps: CampLoot[], nameOf: NameOf): string {
  const header = 'Camp,X,Y,Camp level,Colour,Creep,Id,Level,Experience,Least gold,Most gold,Drops,Items';
  const rows = camps.flatMap((camp, index) =>
    camp.creeps.map(({ name, id, level, experience, gold, drops }) => {
      const pools = drops.flat().flatMap((drop) => (drop.items ? `${nameOf(drop.id)}, ${poolInWords(drop)}` : []));
      const draws = drops.map((set) => drawInWords(set, nameOf));
      const ofCamp = [index + 1, camp.x, camp.y, camp.level, camp.colour];
      return [...ofCamp, name, id, level, experience, gold.least, gold.most, draws.join('; '), pools.join('; ')];
    }),
  );
  return toCsv([header.split(','), ...rows]);
}
