import { describe, expect, test } from 'vitest';
import { atmosphereOf } from '../../src/art/atmosphere.ts';
import { lookOf } from '../../src/art/looks/look.ts';
import { Kit } from '../../src/art/modelling/kit.ts';
import { FAR, MIDDLE, NEAR, PLAIN } from '../../src/art/modelling/mesh.ts';
import { made, materialOf, MATERIALS, slotOf, SLOTS, TEAM, toned } from '../../src/art/modelling/paint.ts';
import { buildShape, SHAPES } from '../../src/art/shapes/index.ts';
import { paintTexture } from '../../src/art/textures/index.ts';
import { NEUTRAL_TEXEL } from '../../src/art/textures/repeats.ts';
import { stockModelSize } from '../../src/catalog/model-sizes.ts';
import { stockIds, stockType } from '../../src/catalog/objects.ts';
import { fitToStock } from '../../src/scene-data/stand-ins.ts';

const look = (kind, id, changes = {}) => lookOf({ ...stockType(kind, id), ...changes }, atmosphereOf('L'));
const modelled = (detail, draw) => {
  const kit = new Kit(1, detail);
  draw(kit);
  return kit.done();
};
const verticesOf = ({ positions, normals, colours }) =>
  Array.from({ length: positions.length / 3 }, (_, i) => ({
    at: [...positions.subarray(i * 3, i * 3 + 3)],
    normal: [...normals.subarray(i * 4, i * 4 + 3)].map((value) => value / 127),
    red: colours[i * 4],
  }));

/** Positive if the triangles face outward. */
function volumeOf({ positions, indices }) {
  let volume = 0;
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => positions.subarray(indices[first + corner] * 3));
    for (let k = 0; k < 3; k++)
      volume += (a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3])) / 6;
  }
  return volume;
}

describe('the kit', () => {
  test('a paint keeps its slot and colour in any material and tone', () => {
    const paint = toned(made('feather', TEAM), 0.5);
    expect([materialOf(paint), slotOf(paint), paint & 0xffffff]).toEqual(['feather', SLOTS.team, 0x606060]);
  });

  test('a ball has smooth normals, and a box flat ones', () => {
    for (const { at, normal } of verticesOf(modelled(NEAR, (k) => k.ball(0x808080, [0, 0, 0], 10))))
      expect(normal.reduce((sum, value, axis) => sum + (value * at[axis]) / 10, 0)).toBeGreaterThan(0.97);
    for (const { normal } of verticesOf(modelled(NEAR, (k) => k.box(0x808080, [0, 0, 0], [10, 20, 30]))))
      expect(normal.map(Math.abs).toSorted()).toEqual([0, 0, 1]);
  });

  test('mirrored solids face outward', () => {
    const mesh = modelled(MIDDLE, (k) => k.mirrored(() => k.box(0x808080, [0, 50, 0], [10, 20, 30])));
    expect(volumeOf(mesh)).toBeCloseTo(12_000);
  });

  test('flesh melts into one skin, with nothing left inside', () => {
    const mesh = modelled(NEAR, (k) => k.flesh(() => k.both((side) => k.ball(0x808080, [side * 8, 0, 50], 10))));
    const nearest = verticesOf(mesh).map(({ at: [x, y, z] }) => Math.hypot(Math.abs(x) - 8, y, z - 50));
    expect(Math.min(...nearest)).toBeGreaterThan(9.8);
    expect(Math.max(...nearest)).toBeGreaterThan(10.8);
    expect(volumeOf(mesh) / ((8 / 3) * Math.PI * 1000)).toBeCloseTo(1, 1);
  });

  test('a floor is darker under a roof than in the open', () => {
    const mesh = modelled(NEAR, (k) => {
      k.box(0x808080, [0, 0, 0], [180, 180, 10]);
      k.box(0x808080, [60, 0, 30], [120, 180, 10]);
    });
    const floorAt = (x) => verticesOf(mesh).find(({ at }) => at.join() === `${x},0,10`).red;
    expect(floorAt(45)).toBeLessThan(floorAt(-90) * 0.75);
  });

  test('the far level leaves small parts out, but not from its bounds', () => {
    const mesh = modelled(FAR, (k) => {
      k.box(0x808080, [0, 0, 0], [100, 100, 100]);
      k.box(0x808080, [0, 0, 100], [1, 1, 20]);
    });
    expect([mesh.indices.length / 3, mesh.bounds.max[2]]).toEqual([10, 120]);
  });
});

test.each(MATERIALS)('%s has a pattern, and leaves a colour as it is on average', (material) => {
  const texels = paintTexture(material);
  const greens = texels.filter((_, at) => at % 4 === 1 && texels[at + 2] > 127);
  expect(greens.reduce((sum, value) => sum + value, 0) / greens.length / NEUTRAL_TEXEL).toBeCloseTo(1, 1);
  expect(new Set(greens).size).toBeGreaterThan(15);
  expect(greens.length < texels.length / 4).toBe(MATERIALS.indexOf(material) >= MATERIALS.indexOf('leaves'));
});

test('every stock type has a shape, which is light from afar and whole close up', () => {
  const keys = new Set(
    ['unit', 'item', 'doodad', 'destructable'].flatMap((kind) => stockIds(kind).map((id) => look(kind, id).shape)),
  );
  expect(keys).not.toContain('marker');
  for (const key of new Set([...keys, ...Object.keys(SHAPES)])) {
    const { indices, positions } = buildShape(key, FAR);
    expect.soft(indices.length / 3, key).toBeGreaterThan(0);
    expect.soft(indices.length / 3, key).toBeLessThan(260);
    expect.soft(positions.every(Number.isFinite), key).toBe(true);
  }
  for (const key of Object.keys(SHAPES)) {
    const { positions, uvs } = buildShape(key, NEAR);
    expect.soft(positions.length / 3, key).toBeLessThan(2 ** 16);
    expect.soft(positions.every(Number.isFinite) && uvs.every(Number.isFinite), key).toBe(true);
  }
});

test('nine in ten stock units and buildings are exported within a fifth of their real height', () => {
  const meshes = new Map();
  const errors = stockIds('unit').flatMap((id) => {
    const [type, { shape, size }] = [stockType('unit', id), look('unit', id)];
    const real = stockModelSize(type.model);
    if (!real || !size) return real ? [1] : [];
    if (!meshes.has(shape)) meshes.set(shape, [buildShape(shape, FAR), buildShape(shape, PLAIN)]);
    const [far, plain] = meshes.get(shape);
    const fit = fitToStock(far.bounds, size, type);
    const top = plain.positions.reduce((most, value, at) => (at % 3 === 2 ? Math.max(most, value) : most), 0);
    return [Math.abs((top * fit[10] + fit[14]) / real.top - 1)];
  });
  expect(errors.length).toBeGreaterThan(700);
  expect(errors.filter((error) => error <= 0.2).length / errors.length).toBeGreaterThan(0.9);
});

test('items of different classes differ', () => {
  const shapes = ['rat6', 'pghe', 'tkno', 'ckng', 'wlsd', 'kygh'].map((id) => look('item', id).shape);
  expect(new Set(shapes).size).toBeGreaterThanOrEqual(5);
});

test.each([
  ['destructable', 'LTlt', {}, 'conifer'],
  ['destructable', 'ZTtw', {}, 'palm'],
  ['destructable', 'LT00', {}, 'woodBridge'],
  ['destructable', 'YTpb', {}, 'helper'],
  ['unit', 'ngol', {}, 'goldMine'],
  ['unit', 'ogre', {}, 'hall:orc'],
  ['unit', 'ofrt', {}, 'hall:orc 3'],
  ['unit', 'hkni', {}, 'knight'],
  ['unit', 'ngno', {}, 'gnoll'],
  ['unit', 'nhar', {}, 'harpy'],
  ['unit', 'hfoo', { model: 'buildings\\other\\Tavern\\Tavern.mdl' }, 'tavern'],
  ['unit', 'hfoo', { model: 'war3mapImported\\FrostDragon.mdx' }, 'dragon'],
  ['unit', 'hfoo', { model: '.mdl' }, 'helper'],
  ['doodad', 'LRrk', { model: 'war3mapImported\\Pine_Tree2.mdx' }, 'conifer'],
  ['doodad', 'LRrk', { model: 'x17.mdx', name: 'Thing' }, 'rock'],
])('%s %s with %j is drawn as %s', (kind, id, changes, shape) => {
  expect(look(kind, id, changes).shape).toMatch(new RegExp(`^${shape}(:|$)`));
});
