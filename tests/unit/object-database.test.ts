import { describe, expect, test } from 'vitest';
import { writeObjectData, writeStrings } from '../../scripts/mapkit/data.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { Stack } from '../../src/archive/stack.ts';
import { stockIds, stockType } from '../../src/catalog/objects.ts';
import { namedObjects } from '../../src/export/parts.ts';
import { createUnit } from '../../src/formats/units.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { GameTables } from '../../src/map/game-tables.ts';
import { readMap } from '../../src/map/read-map.ts';
import { originOf } from '../../src/objects/card-words.ts';
import { cardOf } from '../../src/objects/card.ts';
import { openDatabase } from '../../src/objects/open-database.ts';
import { placedFacts } from '../../src/objects/placed-unit.ts';
import { fillPlaceholders } from '../../src/objects/tooltips.ts';
import { TypeList } from '../../src/objects/type-list.ts';
import { farsight, scratch } from '../support/cli.ts';
import { GUARD } from '../support/contents.ts';
import { change } from '../support/fixtures.ts';
import { buildMap } from '../support/maps.ts';

const RECENT = { editorVersion: 6072 };
const archiveOf = (members, info = RECENT) =>
  findMaps([{ path: 'Map', source: bytesSource(buildMap({ info, members })) }])[0].open().map;

function open(members = {}, { info, campaign, game } = {}) {
  const archives = { map: archiveOf(members, info), campaign: campaign && archiveOf(campaign) };
  const tables = game && new GameTables(new Stack([{ store: archiveOf(game), origin: 'game' }]));
  return openDatabase(archives, readMap(archives), {}, tables);
}

/** Rows of cells that spaces part; a dot is a cell that is left out. */
const slk = (...rows) =>
  [
    'ID;P',
    ...rows.flatMap((row, y) =>
      row.split(' ').flatMap((cell, x) => (cell === '.' ? [] : `C;X${x + 1};Y${y + 1};K"${cell}"`)),
    ),
    'E',
  ].join('\n');
const object = (id, baseId, ...changes) => ({ id, baseId, changes });
const footman = (fields) =>
  writeObjectData([object('hfoo', 'hfoo', ...Object.entries(fields).map(([field, value]) => change(field, value)))]);
const abilities = (...objects) => writeObjectData(objects, 2, true);
const card = (db, id) => cardOf(db, db.get(id));

describe('layers', () => {
  test('each lies over the ones before it, and is named as the source', () => {
    const type = open(
      {
        'Units\\UnitBalance.slk': slk('id def spd sight nsight', 'hfoo 32 33 34 35'),
        'war3map.w3u': footman({ usid: 54, usin: 55 }),
        'war3mapSkin.w3u': footman({ usin: 65 }),
      },
      {
        game: { 'Units\\UnitBalance.slk': slk('id HP def spd sight nsight', 'hfoo 21 22 23 24 25') },
        campaign: { 'war3campaign.w3u': footman({ umvs: 43, usid: 44, usin: 45 }) },
      },
    ).get('hfoo');
    expect(['goldcost', 'HP', 'def', 'spd', 'sight', 'nsight'].map((key) => Object.values(type.value(key)))).toEqual([
      ['135', 'stock'],
      ['21', 'game files'],
      ['32', 'map tables'],
      ['43', 'campaign'],
      ['54', 'object data'],
      ['65', 'skin'],
    ]);
  });

  test('stock values are those of the patch nearest to the map’s, and hold no tooltip', () => {
    const [old, recent] = [open({}, { info: { editorVersion: 6052, flags: 4 } }), open()];
    expect([old.patch, recent.patch]).toEqual(['1.27.1', '1.32']);
    expect([old, recent].map((db) => db.get('Hpal').number('spd'))).toEqual([270, 290]);
    const prose = recent
      .all()
      .flatMap((type) => ['Tip', 'Ubertip', 'Buffubertip', 'Description'].map((key) => type.text(key)));
    expect([prose.join(''), recent.ofMap()]).toEqual(['', []]);
  });

  test.each([
    ['recent', RECENT],
    ['melee', { editorVersion: 6052, flags: 4 }],
    ['custom', { editorVersion: 6052, flags: 0 }],
  ])('with %s stock values, what is drawn has the name and level of its card', (version, info) => {
    const db = open({}, { info });
    const unlike = ['unit', 'item', 'doodad', 'destructable'].flatMap((kind) =>
      stockIds(kind).filter((id) => {
        const [{ name, level }, type] = [stockType(kind, id, version), db.get(id, `${kind}s`)];
        const hasLevel = kind === 'unit' && !type?.isHero;
        return type && (type.name !== name.trim() || (hasLevel && type.number('level') !== level));
      }),
    );
    expect(unlike).toEqual([]);
  });

  test('a new type copies its base from the tables, not from the base’s object data', () => {
    const db = open({
      'Units\\UnitBalance.slk': slk('id def', 'hfoo 7'),
      'war3map.w3u': writeObjectData([object('hfoo', 'hfoo', change('ugol', 1)), GUARD]),
    });
    expect(card(db, 'h000')).toMatchObject({ baseId: 'hfoo', stats: { life: 987, armour: 7, gold: 135 } });
    expect(db.ofMap().map(({ id, status }) => `${id} ${status}`)).toEqual(['hfoo changed', 'h000 added']);
  });

  test('an optimiser’s copy of a stock row is no change, and another value may be another patch’s', () => {
    const db = open({
      'Units\\UnitBalance.slk': slk('id HP', 'hfoo 420', 'hkni 1'),
      'Units\\HumanUnitStrings.txt': '[hfoo]\nTip=Train one',
    });
    const list = new TypeList(db);
    expect(['', 'train'].map((query) => list.find(query, false).map(({ id }) => id))).toEqual([['hkni'], ['hfoo']]);
    expect(['hfoo', 'hkni'].map((id) => originOf(card(db, id)))).toEqual([
      'Stock unit, with texts from the map’s tables',
      'Stock unit, changed by the map or from another patch',
    ]);
  });

  test('stored objects are named by their own field, a table or, failing those, their base', () => {
    const units = [GUARD, object('h001', 'h001'), object('h002', 'hkni', change('unam', 'WESTRING_GONE'))];
    const db = open({ 'war3map.w3u': writeObjectData(units), 'Units\\CampaignUnitStrings.txt': '[h001]\nName=Cook' });
    const data = { units, items: [], destructables: [], doodads: [], abilities: [], buffs: [], upgrades: [] };
    expect(namedObjects(data, db).units.map(({ name }) => name)).toEqual(['Royal Guard', 'Cook', 'Knight']);
  });

  test('an optimised map’s types are in its tables, where a cell that is left out is empty', () => {
    const db = open({
      'Units\\UnitBalance.slk': slk('id HP def', 'U001 150 3', 'hfoo 420 .', 'hbar 1500 5', 'ogru 700 .'),
      'Units\\AbilityData.slk': slk('alias code levels DataA1 DataA2', 'A001 AHtb 2 75 150'),
      'Units\\HumanUnitFunc.txt':
        '[U001]\nName=TRIGSTR_1\nPropernames=Grub\n[A001]\nName=Hook\nUbertip="One, two","Three"',
      'war3map.wts': writeStrings({ 1: '|cffff0000Cook|r' }),
    });
    const [hero, hook] = [db.get('U001'), db.get('A001')];
    expect([hero.name, hero.properNames, hook.name, hook.baseId]).toEqual(['Cook', ['Grub'], 'Hook', 'AHtb']);
    expect([1, 2].map((level) => hook.text('Ubertip', level))).toEqual(['One, two', 'Three']);
    expect(hook.fields().find(({ key }) => key === 'DataA')).toMatchObject({ id: 'Htb1', label: 'Damage' });
    expect([db.get('hfoo').number('def'), db.get('hfoo').value('HP').source]).toEqual([0, 'stock']);
    expect([db.get('hbar').list('Trains'), db.get('obar').list('Trains')[0]]).toEqual([[], 'ogru']);
  });

  test('levels past the tables’ repeat their last', () => {
    const changes = [change('alev', 6), change('Htb1', 5, 5, 1)];
    const type = open({ 'war3map.w3a': abilities(object('A000', 'AHtb', ...changes)) }).get('A000');
    const last = type.number('DataA', 4);
    expect([last > 0, type.number('DataA', 5), type.number('Htb1', 6)]).toEqual([true, 5, last]);
  });

  test('Reign of Chaos keeps items among its units', () => {
    const db = open({ 'war3map.w3u': writeObjectData([object('I000', 'ratc', change('igol', 9))]) });
    expect([db.get('I000', 'units'), card(db, 'I000').stats.gold]).toEqual([undefined, 9]);
  });

  test('a broken table costs only itself, and an unknown field is kept', () => {
    const db = open({ 'Units\\UnitBalance.slk': 'rubbish', 'war3map.w3u': footman({ zzzz: 4 }) });
    expect(db.get('hfoo').number('HP')).toBe(420);
    expect(db.get('hfoo').fields().at(-1)).toMatchObject({ id: 'zzzz', category: 'Other', values: [{ value: '4' }] });
    expect([db.get('none'), db.get('*')]).toEqual([undefined, undefined]);
  });
});

describe('cards', () => {
  test('a hero’s numbers include its attributes, by the map’s constants', () => {
    expect(card(open(), 'Hpal').stats).toMatchObject({
      life: 650,
      mana: 255,
      armour: 3.9,
      minDamage: 24,
      maxDamage: 34,
    });
    const db = open({ 'war3mapMisc.txt': '[Misc]\nStrHitPointBonus=10\nHeroFactorXP=1,2' });
    expect([card(db, 'Hpal').stats.life, db.constant('herofactorxp')]).toEqual([320, [1, 2]]);
  });

  test('a placed hero has the numbers of its level', () => {
    const unit = { ...createUnit('Hpal', 0, 0, 0), heroLevel: 6, life: 40, mana: 22, agility: 30 };
    expect(Object.fromEntries(placedFacts(open(), unit))).toMatchObject({
      Life: '390 of 975 (40%)',
      Mana: '22 of 390',
      Armour: '9, hero',
      Attributes: '35 strength, 30 agility, 26 intelligence',
    });
  });

  test('tooltips have their numbers', () => {
    const changes = [change('Htb1', 77, 2, 1), change('adur', 0.25, 1), change('aub1', 'Hits for <A000,DataA2>', 2)];
    const db = open({ 'war3map.w3a': abilities(object('A000', 'AHtb', ...changes)) });
    expect(card(db, 'A000').tooltips).toEqual([{ label: 'Level 2', title: '', text: 'Hits for 77' }]);
    expect(fillPlaceholders(db, '<A000,Dur1,%> <hfoo,realHP> <hfoo,maxdmg1> <Rhme,base1> <A999,Dur1> <A000,No1>')).toBe(
      '25 420 13 1 <A999,Dur1> <A000,No1>',
    );
  });

  test('types are found by name, field and value', () => {
    const list = new TypeList(open({ 'war3map.w3u': writeObjectData([GUARD]) }));
    const found = ['royal', 'hit points 987', 'holy light', 'hit points 988'].map(
      (query) => list.find(query, false).length,
    );
    expect(found).toEqual([1, 1, 1, 0]);
    expect(list.find('arthas', true).map(({ id }) => id)).toContain('Hart');
  });
});

describe('farsight show', () => {
  const shop = { ...GUARD, changes: [...GUARD.changes, change('usei', 'stwp'), change('utip', '\u001b[2JHire')] };
  const path = scratch()('a.w3x', buildMap({ members: { 'war3map.w3u': writeObjectData([shop]) } }));

  test('as JSON', () => {
    const shown = farsight('show', path, 'h000', '--json').json();
    expect(shown).toMatchObject({
      id: 'h000',
      kind: 'unit',
      name: 'Royal Guard',
      baseId: 'hfoo',
      stats: { life: 987, armour: 2, level: 2 },
      abilities: [{ id: 'AHhb', name: 'Holy Light' }],
      sells: [{ id: 'stwp', name: 'Scroll of Town Portal' }],
    });
    expect(shown.stats).not.toHaveProperty('mana');
  });

  test('by name, as harmless text; and refuses what is not there', () => {
    const { out } = farsight('show', path, 'royal guard');
    expect([/based on Footman.*Life +987.*Hire/s.test(out), out.includes('\u001b')]).toEqual([true, false]);
    expect(farsight('show', path, 'zzzz')).toMatchObject({ status: 1, out: '', err: expect.stringContaining('zzzz') });
  });
});
