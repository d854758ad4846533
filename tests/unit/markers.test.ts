import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeMarkers, PRIORITY } from '../../src/scene-data/marker-placement.ts';
import { hitAt } from '../../src/viewer/selection.ts';

const pin = (kind, x, y, more) => ({
  kind,
  x,
  y,
  radius: 10,
  priority: PRIORITY[kind],
  clusters: kind === 'start',
  ...more,
});
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const placeOf = (placed, wanted) => placed.find(({ pins }) => pins.includes(wanted));
const coordinate = fc.integer({ min: 0, max: 200 });
const crowds = fc
  .array(fc.tuple(fc.constantFrom('start', 'goldMine', 'shop', 'camp'), coordinate, coordinate), {
    maxLength: 80,
    size: 'max',
  })
  .map((list) => list.map((parts, i) => pin(parts[0], parts[1] + Math.sin(i), parts[2] + Math.cos(i * 7))));

test.each([
  ['start', 'goldMine'],
  ['goldMine', 'shop'],
  ['shop', 'camp'],
])('a %s keeps its place, and a %s moves just clear of it, to its own side', (greater, lesser) => {
  const [moved, kept] = [pin(lesser, 100, 112), pin(greater, 100, 100)];
  const placed = placeMarkers([moved, kept]);
  expect(placeOf(placed, kept)).toMatchObject({ x: 100, y: 100 });
  expect(apart(placeOf(placed, moved), kept)).toBeCloseTo(21.2);
  expect(placeOf(placed, moved).y).toBeGreaterThan(120);
});

test('no marker covers another or strays, and every start is accounted for', () => {
  const property = fc.property(crowds, (pins) => {
    const placed = placeMarkers(pins);
    const overlapping = placed.filter((a) => placed.some((b) => a !== b && apart(a, b) < a.radius + b.radius));
    expect(overlapping).toEqual([]);
    expect(placed.filter((one) => one.pins.length === 1 && apart(one, one.pins[0]) > 32.01)).toEqual([]);
    expect(pins.filter((one) => one.clusters && !placeOf(placed, one))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a pan moves all markers alike', () => {
  const property = fc.property(crowds, (pins) => {
    const panned = placeMarkers(pins.map((one) => ({ ...one, x: one.x + 333, y: one.y + 71 })));
    const expected = placeMarkers(pins).map(({ x, y }) => [expect.closeTo(x + 333), expect.closeTo(y + 71)]);
    expect(panned.map(({ x, y }) => [x, y])).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a displaced marker glides back as the view closes in', () => {
  const path = Array.from(
    { length: 300 },
    (_, step) => placeMarkers([pin('goldMine', 0, 0), pin('camp', 0, step / 10)])[1],
  );
  expect(Math.max(...path.slice(1).map((at, i) => apart(at, path[i])))).toBeLessThan(1);
  expect(path.at(-1)).toMatchObject({ x: 0, y: 29.9 });
});

test('where there is no room the lesser is left out, unless it is to be kept', () => {
  const crowd = Array.from({ length: 30 }, () => pin('shop', 0, 0));
  const [camp, selected] = [pin('camp', 0, 0), pin('camp', 0, 0, { isKept: true })];
  const placed = placeMarkers([camp, selected, ...crowd]);
  expect([placeOf(placed, camp), placeOf(placed, selected)]).toEqual([undefined, expect.anything()]);
});

test('piled starts become one marker in their middle, and part from closer by', () => {
  const starts = (scale) => [
    pin('start', 0, 0),
    pin('start', 6 * scale, 0),
    pin('start', 0, 9 * scale),
    pin('start', 300, 0),
  ];
  expect(placeMarkers(starts(1)).map(({ x, y, pins }) => [x, y, pins.length])).toEqual([
    [2, 3, 3],
    [300, 0, 1],
  ]);
  expect(placeMarkers(starts(5))).toHaveLength(4);
});

test('a near miss hits the nearest marker, but a label needs a direct hit', () => {
  const box = (index, x, isLabel) => ({ x, y: 0, halfWidth: 8, halfHeight: 8, selection: { index }, isLabel });
  const boxes = [box(0, 0), box(1, 30), box(2, 100, true)];
  const hits = [14, 17, 60, 100, 112].map((x) => hitAt(boxes, x, 0, 16)?.selection.index);
  expect(hits).toEqual([0, 1, undefined, 2, undefined]);
});
