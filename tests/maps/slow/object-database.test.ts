import { describe, expect, test } from 'vitest';
import { readMap } from '../../../src/map/read-map.ts';
import { cardOf } from '../../../src/objects/card.ts';
import { openDatabase } from '../../../src/objects/open-database.ts';
import { TypeList } from '../../../src/objects/type-list.ts';
import { hasShared, openReal, realNames } from '../../support/shared.ts';

function open(name) {
  const archives = openReal(name);
  const map = readMap(archives);
  return { map, db: openDatabase(archives, map) };
}

/** Enough to meet every kind of table, without the time that thousands of cards take. */
const CARDS_A_KIND = 10;

describe.skipIf(!hasShared)('the object database', () => {
  test.each(realNames)('%s has every type that it stores, with a card', (name) => {
    const { map, db } = open(name);
    const lacking = Object.values(map.objectData).flatMap((objects) => objects.filter(({ id }) => !db.get(id)));
    const ids = Object.keys(map.objectData).flatMap((kind) => db.ids(kind).slice(-CARDS_A_KIND));
    expect([lacking, ids.filter((id) => !cardOf(db, db.get(id)).name)]).toEqual([[], []]);
  });

  test('DotA’s heroes, items and towers are in its tables', () => {
    const { db } = open('dota-allstars-v6-60.w3x');
    const list = new TypeList(db);
    expect(list.find('pudge', false)).toContainEqual({ kind: 'units', id: 'U00F', name: 'Pudge, Butcher' });
    expect(list.find('blink dagger', false).map(({ id }) => id)).toContain('I04H');
    expect(cardOf(db, db.get('U00F')).related[0].types[0].name).toBe('Meat Hook');
    expect(cardOf(db, db.get('e00R')).stats).toMatchObject({ life: 1300, armour: 18 });
  });
});
