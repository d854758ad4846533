import { describe, expect, test } from 'vitest';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { linesOf } from '../../src/contents/trigger-wording.ts';
import { readMapTriggers } from '../../src/contents/triggers.ts';
import { readTriggers } from '../../src/formats/triggers/wtg.ts';
import { action, call, fn, literal, preset, triggerFiles, variable } from '../support/contents.ts';
import { buildMap, membersIn } from '../support/maps.ts';

const read = (members, game) => readMapTriggers(membersIn(buildMap({ members })), game);
const outline = ({ triggers }) =>
  linesOf(triggers.at(-1).functions, { nameOf: () => undefined })
    .slice(1)
    .map(({ depth, text, enabled }) => `${' '.repeat(depth - 1)}${text}${enabled ? '' : ' (off)'}`);
const block = (name, parameters, ...children) =>
  fn(2, name, parameters, { children: children.map(([branch, child]) => ({ ...child, branch })) });

describe.each([
  ['classic', false],
  ['1.31', true],
])('%s triggers of an extended editor', (_, isNested) => {
  const readLast = (...functions) => read(triggerFiles(isNested, functions));

  test('YDWE’s functions and the script’s need no inference, and read as sentences', () => {
    const file = readLast(
      block(
        'YDWETimerStartMultiple',
        [call('CreateTimer'), literal('1'), preset('Once')],
        [
          1,
          fn(2, 'YDWESetAnyTypeLocalVariable', [
            preset('typename01_integer'),
            literal('n'),
            call('  ', literal('x+1')),
          ]),
        ],
        [0, action('BJDebugMsg', 'Hi')],
      ),
      action(' CreateUnit', '1', '2', '3', '4', '5'),
      action('AbortCinematicFadeBJ'),
    );
    expect(file).toMatchObject({ complete: true, inferred: [] });
    expect(outline(file)).toEqual([
      'YDWE timer start: (Create timer), 1, Once',
      ' Values passed',
      '  BJ debug msg: “Hi”',
      ' When it expires',
      '  Set local integer “n” = (x+1)',
      'Create unit: 1, 2, 3, 4, 5',
      'Abort cinematic fade',
    ]);
  });

  test('unknown functions are inferred, in calls, indices and blocks', () => {
    const file = readLast(
      block('Oven', [variable('Tray', call('Slot', preset('Top')))], [0, fn(0, 'Rings')], [2, action('Bake', '', '2')]),
      action('Rest'),
    );
    expect(file).toMatchObject({ complete: true, inferred: ['Oven', 'Slot', 'Rings', 'Bake', 'Rest'] });
    expect(outline(file)).toEqual([
      'Oven: Tray[(Slot: Top)]',
      ' Part 1',
      '  Rings',
      ' Part 3',
      '  Bake: “”, 2',
      'Rest',
    ]);
  });

  test('a stock function may have more or fewer arguments than the table says', () => {
    const file = readLast(action('DoNothing', '1'), action('KillUnit'), action('DoNothing'));
    expect(file).toMatchObject({ complete: true, inferred: ['DoNothing', 'KillUnit'] });
    expect(outline(file)).toEqual(['Do nothing: 1', 'Kill unit', 'Do nothing']);
  });

  test('an empty argument after a call goes to the function that has it elsewhere', () => {
    const plain = fn(2, 'Bake', [call('Heat', preset('High'))]);
    const file = readLast(fn(2, 'Bake', [call('Heat', preset(''))]), plain, plain);
    expect(file.triggers[2].functions[0].parameters).toMatchObject([{ call: { parameters: [{ value: '' }] } }]);
  });

  test('the map’s own table counts', () => {
    const table = { 'UI\\TriggerData.txt': '[TriggerActions]\nKillUnit=1,unit,real\n' };
    const file = read({ ...triggerFiles(isNested, [action('KillUnit', '1', '2')]), ...table });
    expect(file).toMatchObject({ complete: true, inferred: [] });
  });

  test('work grows with the size of a damaged file, however many readings it has', () => {
    const lookUps = (count) => {
      const functions = Array(count).fill(fn(2, 'Bake', [call('Heat', preset(''), preset(''))]));
      let asked = 0;
      const file = readTriggers(triggerFiles(isNested, functions)['war3map.wtg'].slice(0, -1), () => void asked++);
      expect(file.complete).toBe(false);
      expect(file.triggers[2].functions).toHaveLength(count);
      return asked;
    };
    expect(lookUps(2000)).toBeLessThan(lookUps(200) * 12);
  });
});

test('what is left under a function that is no block is shown as never run', () => {
  const file = read(triggerFiles(false, [block('DoNothing', [], [1, action('TriggerSleepAction', '2')])]));
  expect(outline(file)).toEqual(['Do nothing', ' Left over, never run (off)', '  Wait 2 seconds (off)']);
});

test('the layouts of the beta and of a test build of 1.31 are read', () => {
  const beta = new Writer().id('WTG!').i32(4, 0, 0, 1).string('Rain', 'timer').i32(1, 0).string('').i32(1);
  beta.string('Start', '').i32(1, 0, 0, 0, 0, 2).i32(2).string('Pour').i32(1, 2).string('Say').i32(1, 3).string('7');
  const file = read({ 'war3map.wtg': beta.i32(0, 0).done() });
  expect(file).toMatchObject({ complete: true, variables: [{ name: 'Rain', type: 'timer' }] });
  expect(outline(file)).toEqual(['Pour', 'Say: 7']);

  const files = triggerFiles(true);
  files['war3map.wtg'][4] = files['war3map.wct'][0] = 1;
  expect(read(files)).toEqual(read(triggerFiles(true)));
});

test('the editor’s keys become words', () => {
  const wtg = new Writer().id('WTG!').i32(7, 2, 1).string('WESTRING_VARIABLESCATEGORY').i32(0, 2);
  wtg
    .string('WESTRING_NEW_THING')
    .i32(0, 2, 1)
    .string('WESTRING_UNTITLEDVARIABLE_001', 'unit')
    .i32(1, 0, 1, 0)
    .string('');
  wtg.i32(1).string('WESTRING_UNTITLEDTRIGGER 002', '').i32(0, 1, 0, 0, 0, 1, 1, 2).string('KillUnit').i32(1, 1);
  const members = { 'war3map.wtg': wtg.string('WESTRING_UNTITLEDVARIABLE_001').i32(0, 0, 0).done() };
  const file = read(members);
  expect([...file.folders, ...file.variables, ...file.triggers].map(({ name }) => name)).toEqual([
    'Variables',
    'New thing',
    'Untitled Variable_001',
    'Untitled Trigger 002',
  ]);
  expect(outline(file)).toEqual(['Kill unit: Untitled Variable_001']);
  const game = { files: { read: () => undefined }, words: () => 'Variablen, Variablen' };
  expect(read(members, game).folders[0].name).toBe('Variablen');
});

test.each([
  [{ 'war3map.j': undefined }, /^This map has no triggers and no script$/],
  [{ 'war3map.j': undefined, 'war3map.wtg': 'junk' }, /is broken, and this map has no script$/],
  [{ 'war3map.j': 'function main takes nothing returns nothing\nendfunction' }, /is missing.*The script still holds/],
])('without triggers, only a script that is there is pointed to (%#)', (members, message) => {
  expect(read(members).problem).toMatch(message);
});
