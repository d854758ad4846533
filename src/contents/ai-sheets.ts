import { stockName } from '../catalog/objects.ts';
import { bitsOf } from '../catalog/words.ts';
import type { AiCondition, AiScript } from '../formats/non-map/wai.ts';
import type { Sheet } from './sheet.ts';
import { sentenceOf } from './trigger-wording.ts';

/** By bit. */
const OPTIONS = (
  'Melee,Target heroes,Repair structures,Heroes flee,Units flee,Groups flee,Have no mercy,Ignore injured,Take items,' +
  'Slow harvesting,Allow home changes,Smart artillery,Remove injuries,Set player name,Random paths,Defend users,Buy items'
).split(',');
const TARGETS =
  'Common alliance target,New expansion location,Enemy major assault,Enemy expansion,Any enemy town,Creep camp,Buy a zeppelin'.split(
    ',',
  );
const SPECIAL_IDS: Record<string, string> = {
  '1HIA': 'First hero',
  '2HIA': 'Second hero',
  '3HIA': 'Third hero',
  XEIA: 'Expansion town',
};

const name = (id: string): string => SPECIAL_IDS[id] ?? stockName(id) ?? id;
const town = (number: number): string =>
  number === 0 ? 'Main' : number === -1 ? 'Any' : number > 0 ? `Expansion ${number}` : `Mine ${-number - 2}`;
const amount = (number: number): string =>
  number === -1 ? 'All' : number === -2 ? 'All not attacking' : String(number);
const sheet = (title: string, columns: string, rows: string[][]): Sheet => ({
  title,
  columns: columns.split(','),
  rows,
});

export function aiSheets(ai: AiScript): Sheet[] {
  const when = (condition: AiCondition | undefined): string =>
    typeof condition === 'object'
      ? sentenceOf(condition, { nameOf: stockName })
      : (ai.conditions.find(({ index }) => index === condition)?.name ?? '');
  return [
    sheet('About', 'What,Value', [
      ['Name', ai.name],
      ['Race', ['Custom', 'Human', 'Orc', 'Undead', 'Night elf'][ai.race] ?? ''],
      [
        'Options',
        bitsOf(ai.options)
          .flatMap((bit) => OPTIONS[bit] ?? [])
          .join(', '),
      ],
      ...['Gold worker', 'Wood worker', 'Base building', 'Mine building'].map((label, i) => [
        label,
        name(ai.basics[i] ?? ''),
      ]),
      ['First attack after', `${ai.initialDelay} s`],
      ['Repeated waves', String(ai.repeatedWaves)],
      ['Test map', ai.testMap],
    ]),
    sheet(
      'Heroes',
      'Hero,Skills',
      ai.heroes.map(({ id, skills }) => [name(id), skills.map(name).join(', ')]),
    ),
    sheet(
      'Conditions',
      'Name,Test',
      ai.conditions.map((condition) => [condition.name, when(condition.test)]),
    ),
    sheet(
      'Building',
      'What,Town,When',
      ai.builds.map((build) => [name(build.id), town(build.town), when(build.condition)]),
    ),
    sheet(
      'Harvesting',
      'What,Town,Workers,When',
      ai.harvests.map((job) => [
        job.isLumber ? 'Lumber' : 'Gold',
        town(job.town),
        amount(job.workers),
        when(job.condition),
      ]),
    ),
    sheet(
      'Targets',
      'Target,Creep levels,When',
      ai.targets.map((aim) => [TARGETS[aim.target] ?? '', aim.creepLevels.join(' to '), when(aim.condition)]),
    ),
    sheet(
      'Attack groups',
      'Group,Unit,Quantity,At most,When',
      ai.groups.flatMap((group) =>
        group.units.map((unit) => [
          group.name,
          name(unit.id),
          amount(unit.quantity),
          amount(unit.max),
          when(unit.condition),
        ]),
      ),
    ),
    sheet(
      'Attack waves',
      'Group,Delay',
      ai.waves.map(({ group, delay }) => [ai.groups.find(({ index }) => index === group)?.name ?? '', `${delay} s`]),
    ),
  ];
}
