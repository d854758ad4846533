import { join } from 'node:path';
import { mat4, vec3 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { loadQuietly } from '../../src/cli/load.ts';
import { heightAt } from '../../src/math/grid.ts';
import { HELPER_LAYER, radiusOf } from '../../src/scene-data/instances.ts';
import { transformOf } from '../../src/scene-data/placements.ts';
import { placedIn, sizeOf } from '../support/placed.ts';
import { hasShared, SHARED } from '../support/shared.ts';

const open = (path) => placedIn(loadQuietly(join(SHARED, path), {}).archives);
const ofType = ({ objects }, wanted) => objects.filter(({ id }) => id === wanted);

/** The radius of the widest object that is shown. */
const widest = ({ scene: { instances, models } }) =>
  instances.model.reduce(
    (most, model, i) =>
      instances.layer[i] === HELPER_LAYER || models[model].key === 'sparkles'
        ? most
        : Math.max(most, radiusOf(instances.data, i, models[model])),
    0,
  );

describe.skipIf(!hasShared)('the placing of real maps', () => {
  test('the egg hunt’s flowers have their type’s default scale', () => {
    const placed = open('maps/8-funnybunnysegghunt.w3x');
    const scales = ofType(placed, 'D005').map(({ placement }) => placement.scale[0]);
    expect([scales.length, Math.min(...scales) > 0.15, Math.max(...scales) < 0.35]).toEqual([575, true, true]);
  });

  test('the tilted tree lies', () => {
    const [{ placement }] = open('modern/faults/tilted-tree.w3x').objects.filter(({ id }) => id === 'B000');
    expect([placement.pitch, placement.roll]).toEqual([expect.closeTo(Math.PI / 2), 0]);
  });

  test('gates with no life are open, and bridges fallen', () => {
    const shapes = (path) =>
      open(path)
        .objects.flatMap(({ placement, shape }) => (placement.isDead && !placement.type.isTree ? shape : []))
        .sort();
    expect(shapes('maps/1v1-shallowgrave-v1-5-61.w3x')).toEqual([
      ...Array(4).fill('fallenBridge:rock'),
      ...Array(4).fill('openGate'),
    ]);
    expect(shapes('maps/6-blizzardtd.w3x')).toEqual(Array(6).fill('openGate'));
  });

  test('Star Wars Risk’s shrubs are tinted by variation', () => {
    const reds = new Map(
      ofType(open('maps/star-wars-risk-1-6-prot.w3x'), 'ZPsh').map(({ placement, tint }) => [
        placement.variation,
        tint >> 16,
      ]),
    );
    expect([reds.get(0), reds.get(1)]).toEqual([100, 150]);
  });

  test('Zul’Aman’s bridges are their imports’ size, join up, and follow the ground when tilted', () => {
    const placed = open('modern/zulaman.w3x');
    const row = ofType(placed, 'D00S')
      .filter(({ placement }) => Math.round(placement.y) === -8643)
      .map(({ box }) => box)
      .sort((a, b) => a.min.x - b.min.x);
    expect(row.map((box) => sizeOf(box)[0])).toEqual(Array(5).fill(1140));
    expect(row.slice(1).map((box, i) => Math.abs(box.min.x - row[i].max.x) < 10)).toEqual(Array(4).fill(true));

    const [{ placement }] = ofType(placed, 'D01U');
    const { foot, size } = placed.measure(placement.type, 0, false);
    const [low, high] = [-0.5, 0.5].map((share) => {
      const [x, y, z] = vec3.transformMat4(
        [],
        [foot[0], foot[1] + share * size[1], foot[2] + size[2]],
        transformOf(mat4.create(), placement),
      );
      return z - heightAt(placed.terrain.surface, x, y);
    });
    // With the opposite sign the two ends would differ by 200.
    expect(Math.abs(high - low)).toBeLessThan(10);
    expect(widest(placed)).toBeLessThan(1000);
  });

  test('Zul’Aman’s D01R is its import’s size, at its type’s fixed angles', () => {
    const placed = open('modern/zulaman.w3x');
    const [{ placement, box }] = ofType(placed, 'D01R');
    expect(placed.measure(placement.type, 0, false).size).toEqual([100, 200, 38]);
    expect([placement.pitch, placement.roll]).toEqual([expect.closeTo(0.9), expect.closeTo(0.75)]);
    expect(Math.max(...sizeOf(box))).toBeLessThan(1500);
  });

  test('Zombie Apocalypse’s doodads lean with the ground', () => {
    const { placement } = ofType(open('modern/zombie-apocalypse.w3x'), 'LOt1').findLast((o) => o.placement.roll);
    expect([placement.pitch, placement.roll]).toEqual([expect.closeTo(-0.049), expect.closeTo(-0.051)]);
  });

  test.each(['zombie-apocalypse', 'wow-dungeons'])('%s has no giant stand-in', (name) => {
    expect(widest(open(`modern/${name}.w3x`))).toBeLessThan(1000);
  });
});
