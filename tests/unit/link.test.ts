import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/viewer/link.ts';

const view = { x: -1.5, y: 2, z: 3, distance: 400, yaw: 50, pitch: 60, roll: 7, fov: 38, orthographic: true };

test('a link comes back as it was written', () => {
  const link = {
    view,
    layers: ['doodads', 'grid'],
    selection: { kind: 'doodad', index: 12 },
    index: 2,
  };
  expect(readLink(writeLink(link))).toEqual(link);
});

test('a link of format 1 keeps its meaning', () => {
  const { layers, ...rest } = readLink(
    '#v=1&view=-1.5,2,3,400,50,60,7,38,flat&layers=pathing,units&select=region:4&n=3',
  );
  expect(rest).toEqual({ view, selection: { kind: 'region', index: 4 }, index: 2 });
  expect(layers).toEqual(['pathing', 'units']);
});

test.each(['1,2,3', '0,0,0,-5,0,0,0,40', '0,0,0,1e99,0,0,0,40', '0,0,0,9,0,0,0,0', 'sideways'])(
  'the view %s is left out, and the rest counts',
  (text) => {
    expect(readLink(`#view=${text}&select=unit:1&n=x`)).toEqual({ selection: { kind: 'unit', index: 1 } });
  },
);
