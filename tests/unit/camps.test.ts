import { describe, expect, test } from 'vitest';
import { writeDoodads, writeUnits } from '../../scripts/mapkit/placed.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { campsOf } from '../../src/analysis/camps.ts';
import { Loot } from '../../src/analysis/loot.ts';
import { rulesOf } from '../../src/analysis/map-rules.ts';
import { createUnit } from '../../src/formats/units.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { readMap } from '../../src/map/read-map.ts';
import { openDatabase } from '../../src/objects/open-database.ts';
import { farsight, scratch } from '../support/cli.ts';
import { buildMap } from '../support/maps.ts';

const write = scratch();
const creep = (id, x, y = 0, more = {}) => ({ ...createUnit(id, x, y, 12), ...more });
const mapOf = (units, members = {}) =>
  buildMap({ members: { 'war3mapUnits.doo': units && writeUnits(units), ...members } });

function opened(bytes) {
  const archives = findMaps([{ path: 'map.w3x', source: bytesSource(bytes) }])[0].open();
  const map = readMap(archives, {});
  const rules = rulesOf(archives, map);
  const loot = new Loot(map, openDatabase(archives, map), rules);
  return { loot, camps: campsOf(map, rules.campReach).map((camp) => loot.ofCamp(camp)) };
}
const membersOf = (...parts) => opened(mapOf(...parts)).camps.map(({ members }) => members.join(' '));
const jass = (name, body) => `function ${name} takes nothing returns nothing\n${body}\nendfunction\n`;

describe('the game’s rule', () => {
  test('a camp reaches 832 from its first creep, and is no chain', () => {
    expect(membersOf([0, 832, -832, 900].map((x) => creep('nogr', x)))).toEqual(['3', '0 1 2']);
  });

  test('it holds twelve', () => {
    expect(membersOf(Array.from({ length: 14 }, (_, x) => creep('nogr', x)))[0]).toBe('12 13');
  });

  test('a map may change the reach', () => {
    const misc = { 'war3mapMisc.txt': '[Misc]\r\nCreepCampPathingCellDistance=10\r\n' };
    expect(membersOf([creep('nogr', 0), creep('nogr', 321)], misc)).toEqual(['0', '1']);
  });

  test('only hostile units count, and the level gives the colour', () => {
    const units = [
      ...[0, 1, 2].map((x) => creep('nogr', x)),
      creep('nogl', 2000),
      creep('nogr', 2000),
      creep('nrwm', 4000),
      creep('nrwm', 4000),
      createUnit('nogr', 0, 0, 15),
      creep('ratf', 0),
    ];
    expect(opened(mapOf(units)).camps.map(({ level, colour }) => `${level} ${colour}`)).toEqual([
      '9 green',
      '10 orange',
      '20 red',
    ]);
  });
});

describe('what a camp gives', () => {
  test('experience follows the levels and the map’s constants, and gold the bounty', () => {
    const units = [creep('ngno', 0), creep('nogr', 0), creep('nogl', 0)];
    const [camp] = opened(mapOf(units)).camps;
    expect([camp.creeps.map(({ experience }) => experience), camp.experience]).toEqual([[25, 60, 190], 275]);
    expect(camp.creeps[0].gold).toEqual({ least: 4, most: 6, mean: 5 });
    const misc = { 'war3mapMisc.txt': '[Misc]\nGrantNormalXP=10,11\nGrantNormalXPFormulaA=2\nGrantNormalXPFormulaB=0' };
    expect(opened(mapOf(units.slice(0, 2), misc)).camps[0].experience).toBe(10 + 2 * 11 + 5);
  });

  test('a random creep counts with its mean', () => {
    const choices = ['ngno', 'nogr'].map((id) => ({ id, chance: 50 }));
    const [camp] = opened(mapOf([creep('uDNR', 0, 0, { random: { kind: 'list', choices } })])).camps;
    expect([camp.level, camp.experience, camp.gold.least]).toEqual([2, 43, 4]);
  });

  test('the command gives each drop’s carrier and the items of a class, the map’s own included', () => {
    const drops = [
      [
        { id: 'YjI9', chance: 60 },
        { id: 'ratf', chance: 40 },
      ],
    ];
    const row = (y, ...cells) => cells.map((cell, x) => `C;X${x + 1};Y${y};K"${cell}"`).join('\n');
    const rows = [
      ['itemID', 'class', 'Level', 'pickRandom'],
      ['I000', 'Charged', 9, 1],
      ['I001', 'Charged', 9, 0],
      ['I002', 'Permanent', 9, 1],
      ['I003', 'Charged', 9, 1],
    ];
    const members = {
      'Units\\ItemData.slk': `ID;P\n${rows.map((cells, y) => row(y + 1, ...cells)).join('\n')}\nE\n`,
      'Units\\ItemStrings.txt': '[I000]\nName==Wand\n[I003]\nName=Orb\n',
    };
    const path = write('drops.w3x', mapOf([creep('ngno', 0), creep('nogr', 0, 0, { drops })], members));
    const [camp] = farsight('analyze', path, '--json').json().camps;
    const items = [
      { id: 'I000', name: '=Wand' },
      { id: 'I003', name: 'Orb' },
    ];
    expect(camp.drops).toEqual([[{ ...drops[0][0], items }, drops[0][1]]]);
    expect([camp.experience, camp.creeps.map((one) => one.drops.length)]).toEqual([85, [0, 1]]);
    expect(farsight('analyze', path, '--camps-csv').out).toMatch(/Ogre Warrior,nogr,3,60,.*30% each: =Wand, Orb"/);
  });
});

test('a protected map’s drops are read from its script, for destructables too', () => {
  const script =
    jass(
      'a',
      `call RandomDistReset()\ncall RandomDistAddItem('ratf',1)\ncall RandomDistAddItem(-1,3)\nset i=RandomDistChoose()\ncall UnitDropItem(u,i)`,
    ) +
    jass('b', `call UnitDropItem(u,'stwp')\nif GetRandomInt(1,9)==1 then\ncall UnitDropItem(u,'ckng')\nendif`) +
    jass(
      'main',
      `set d=CreateDestructable('LTcr',64.,-64.,0,1,0)
      set t=CreateTrigger()
      call TriggerRegisterDeathEvent(t,d)
      call TriggerAddAction(t,function a)
      set u=CreateUnit(Player(12),'nogr',0,0,0)
      set t=CreateTrigger()
      call TriggerRegisterUnitEvent(t,u,ConvertUnitEvent(53))
      call TriggerAddAction(t,function b)`,
    );
  const crates = writeDoodads([64, 192].map((x) => ({ id: 'LTcr', x, y: -64 })));
  const { camps, loot } = opened(mapOf(undefined, { 'war3map.j': script, 'war3map.doo': crates }));
  expect(camps[0].drops).toEqual([[{ id: 'stwp', chance: 100 }]]);
  expect([0, 1].map((index) => loot.dropsOf('doodad', index))).toEqual([[[{ id: 'ratf', chance: 25 }]], []]);
});
