import { zlibSync } from 'fflate';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { change } from './fixtures.ts';

const [PRESET, VARIABLE, CALL, LITERAL] = [0, 1, 2, 3];
export const preset = (value) => ({ kind: PRESET, value });
export const literal = (value) => ({ kind: LITERAL, value });
export const variable = (value, index) => ({ kind: VARIABLE, value, index });
export const fn = (kind, name, parameters = [], more = {}) => ({ kind, name, parameters, ...more });

export const call = (name, ...parameters) => ({ kind: CALL, value: name, call: fn(3, name, parameters) });
export const action = (name, ...values) => fn(2, name, values.map(literal));

const WAVE = [
  fn(0, 'MapInitializationEvent'),
  fn(2, 'SetVariable', [
    variable('Kills', literal('2')),
    { kind: CALL, value: 'GetRandomInt', call: fn(3, 'GetRandomInt', [literal('1'), literal('6')]) },
  ]),
  fn(2, 'IfThenElseMultiple', [], {
    children: [
      fn(1, 'OperatorCompareInteger', [variable('Kills', literal('2')), preset('OperatorGreater'), literal('3')], {
        branch: 0,
      }),
      fn(2, 'TriggerSleepAction', [literal('1.5')], { branch: 1 }),
      fn(2, 'DoNothing', [], { branch: 2, isOff: true }),
    ],
  }),
];

function writeFunction(out, { kind, name, parameters, branch, isOff, children = [] }) {
  const writeParameter = ({ kind: type, value, call, index }) => {
    out
      .i32(type)
      .string(value)
      .i32(Number(Boolean(call)));
    if (call) writeFunction(out, call);
    out.i32(Number(Boolean(index)));
    if (index) writeParameter(index);
  };
  out
    .i32(kind, ...(branch === undefined ? [] : [branch]))
    .string(name)
    .i32(Number(!isOff));
  parameters.forEach(writeParameter);
  out.list(children, (child) => writeFunction(out, child));
}

/** A folder with the triggers Wave, Custom and Last, and an array variable. `last` is what Last does. */
export function triggerFiles(isNested, last = [action('DoNothing')]) {
  const triggers = [
    ['Wave', WAVE],
    ['Custom', []],
    ['Last', last],
  ];
  const wtg = new Writer().id('WTG!');
  const writeTrigger = ([name, functions], i) => {
    wtg.string(name, `About ${name}`).i32(0, ...(isNested ? [0x3000000 + i] : []));
    wtg
      .i32(1, Number(name === 'Custom'), Number(name === 'Last'), 0, 9)
      .list(functions, (entry) => writeFunction(wtg, entry));
  };
  const writeVariable = () => wtg.i32(2, 1).string('Kills', 'integer').i32(1, 1, 12, 1).string('7');
  if (isNested) {
    wtg.i32(0x80000004, 7).chars('', 64);
    writeVariable().i32(0x6000000, 9, 6);
    wtg.i32(1, 0).string('map.w3x').i32(0, 0, -1);
    wtg.i32(4, 9).string('Waves').i32(0, 0, 0);
    wtg.i32(64, 0x6000000).string('Kills').i32(9);
    triggers.forEach((trigger, i) => wtg.i32(8) && writeTrigger(trigger, i));
  } else {
    wtg.i32(7, 1, 9).string('Waves').i32(0);
    writeVariable().list(triggers, writeTrigger);
  }
  const wct = new Writer().i32(...(isNested ? [0x80000004] : []), 1).string('Header comment');
  const block = (text) => (text ? wct.i32(text.length + 1).string(text) : wct.i32(0));
  block('// the header');
  if (!isNested) wct.i32(3);
  ['', 'function InitTrig_Custom takes nothing returns nothing\nendfunction', ''].forEach(block);
  return { 'war3map.wtg': wtg.done(), 'war3map.wct': wct.done() };
}

export const GUARD = {
  id: 'h000',
  baseId: 'hfoo',
  changes: [change('unam', 'Royal Guard'), change('uhpm', 987), change('uabi', 'AHhb')],
};
export const objectExport = () =>
  new Writer()
    .i32(1, 1)
    .raw(writeObjectData([GUARD]))
    .i32(0, 0, 0, 0, 0, 0)
    .done();

/** The container of replays, saves and caches, as patch 1.26 writes it, in blocks of 64 bytes. */
export function packedFile(data, lengthMs = 0) {
  const blocks = Array.from({ length: Math.ceil(data.length / 64) }, (_, i) =>
    new Writer()
      .raw(data.subarray(i * 64, i * 64 + 64))
      .chars('', 64)
      .done()
      .subarray(0, 64),
  );
  const out = new Writer().string('Warcraft III recorded game\x1a').i32(68, 0, 1, data.length, blocks.length);
  out.id('PX3W').i32(26).u16(6059, 0x8000).i32(lengthMs, 0);
  for (const stored of blocks.map((block) => zlibSync(block))) out.u16(stored.length, 64).i32(0).raw(stored);
  return out.done();
}

export function replay() {
  const settings = new Writer().chars('', 13).string('Maps\\Ford.w3x', 'Ann', '').done();
  const out = new Writer().i32(0x110).u8(0, 1).string('Ann').u8(1, 0).string('Friday game', '');
  for (let at = 0; at < settings.length; at += 7) {
    const seven = [...settings.subarray(at, at + 7)];
    out.u8(
      seven.reduce((mask, byte, i) => mask | ((byte & 1) << (i + 1)), 1),
      ...seven.map((byte) => byte | 1),
    );
  }
  out.u8(0).i32(2, 9, 0).u8(0x16, 2).string('Bo').u8(1, 0).i32(0);
  out
    .u8(0x19)
    .u16(7 + 18)
    .u8(2)
    .u8(1, 100, 2, 0, 0, 0, 1, 1, 100)
    .u8(2, 100, 2, 0, 1, 1, 0x48, 1, 100)
    .i32(0)
    .u8(0, 2);
  return packedFile(out.done(), 754_000);
}

export function gameCaches() {
  const out = new Writer().i32(0, 1).string('Saga.w3v').i32(0, 1).string('Heroes').chars('', 20);
  out.i32(1).string('Gold').i32(450).i32(1).string('Time').f32(1.5).i32(1).string('Won').i32(1);
  out
    .i32(1)
    .string('Leader')
    .id('lapH')
    .i32(1)
    .id('pwts')
    .i32(1, 0, 900, 4)
    .chars('', 40)
    .i32(1)
    .id('bhHA')
    .i32(2)
    .chars('', 30);
  return out.i32(1).string('Name', 'Ann').done();
}

export function aiFile() {
  const out = new Writer().i32(2).string('Rusher').i32(2, 1, 4).id('opeo', 'opeo', 'ogre', 'ogre').i32(0, 7);
  out.id('Obla', '', '').chars('', 24).id('AOwk').chars('', 356);
  out.i32(1).i32(0, 0).id('ogru').i32(0, -1).string('').i32(0).i32(0, 0).i32(1, 0, 30);
  return out.i32(0, 0).chars('', 12).string('Maps\\Ford.w3x').done();
}

/** A tenth of a second of silence. */
export const wav = () =>
  new Writer()
    .id('RIFF')
    .i32(836)
    .id('WAVE', 'fmt ')
    .i32(16)
    .u16(1, 1)
    .i32(8000, 8000)
    .u16(1, 8)
    .id('data')
    .i32(800)
    .chars('', 800)
    .done();
