import { mat4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { Rig } from '../../src/camera/rig.ts';
import { ScreenSizes } from '../../src/render/screen-sizes.ts';
import { runsOver } from '../../src/render/chunked-mesh.ts';
import { INSTANCE_FLOATS, setInstance, spheresOf } from '../../src/scene-data/instances.ts';

describe('runs over chunks', () => {
  const chunks = [0, 10, 25, 100, 130].map((start) => ({ start, count: 10 }));

  test.each([
    [6, '0-20 25-35 100-110 130-140'],
    [3, '0-35 100-110 130-140'],
    [2, '0-35 100-140'],
    [1, '0-140'],
  ])('close the narrowest gaps to be at most %i', (most, expected) => {
    const runs = runsOver(chunks, most).map((run) => run.join('-'));
    expect(runs.join(' ')).toBe(expected);
  });

  test('are none where no chunk is in view', () => expect(runsOver([], 6)).toEqual([]));
});

describe('instances on screen', () => {
  const WHITE = [255, 255, 255];
  const POLE = { radius: 20, height: 2000 };
  const at = (x, y, z = 0) => mat4.fromTranslation(mat4.create(), [x, y, z]);

  /** Seen from the south. The view is 2,000 wide at the origin. */
  function sizesOf(transforms, pose = {}) {
    const data = new Float32Array(transforms.length * INSTANCE_FLOATS);
    transforms.forEach((transform, i) => setInstance(data, i, transform, WHITE, WHITE, WHITE));
    const surface = { columns: 2, rows: 2, left: -4096, bottom: -4096, step: 8192, z: new Float32Array(4) };
    const view = { x: 0, y: 0, z: 0, distance: 1000, yaw: Math.PI / 2, pitch: 0.5, fov: Math.PI / 2, ...pose };
    const rig = new Rig();
    rig.resize({ width: 600, height: 600 });
    rig.setTerrain(surface, 0, 0, { ...rig.goal, ...view });
    const spheres = spheresOf({ data, model: new Uint16Array(transforms.length) }, [POLE]);
    const sizes = new ScreenSizes({ count: transforms.length, data, spheres });
    sizes.lookFrom(rig);
    return sizes;
  }

  test('a tall object beside the view is out of it, although its sphere is not', () => {
    const sizes = sizesOf([at(0, 0), at(1400, 0)]);
    expect(sizes.of(1, POLE)).toBeGreaterThan(0);
    expect([0, 1].map((i) => sizes.isInView(i, POLE))).toEqual([true, false]);
  });

  test('one that leans, widens or rises into the view is in it', () => {
    const leaning = mat4.rotateY(mat4.create(), at(1400, 0), -Math.PI / 2);
    const wide = mat4.scale(mat4.create(), at(1400, 0), [40, 40, 1]);
    const sizes = sizesOf([leaning, wide, at(0, -600, -1500)]);
    expect([0, 1, 2].map((i) => sizes.isInView(i, POLE))).toEqual([true, true, true]);
    expect(sizes.isInView(2, { radius: 20, height: 20 })).toBe(false);
  });

  test('those that are shown and in view are measured, and the large ones named', () => {
    const sizes = sizesOf([at(0, 0), at(0, 3000), at(0, 100), at(9000, 0)]);
    const near = sizes.of(0, POLE);
    expect(sizes.measure(Uint8Array.of(1, 1, 0, 1), near / 2)).toEqual([0]);
    expect([...sizes.pixels]).toEqual([expect.closeTo(near), expect.closeTo(sizes.of(1, POLE)), 0, 0]);
    expect(sizes.pixels[1]).toBeGreaterThan(0);
  });

  test('they are sorted from far to near, without those that are too small or left out', () => {
    const sizes = sizesOf([at(0, 0), at(200, 900), at(0, -300), at(0, 2000), at(-200, 400)]);
    sizes.pixels.set([5, 5, 2, 1, 5]);
    expect([...sizes.backToFront(2, [])]).toEqual([1, 4, 0, 2]);
    expect([...sizes.backToFront(2, [0, 0, 0, 0, 1])]).toEqual([1, 0, 2]);
    expect([...sizes.backToFront(6, [])]).toEqual([]);
  });

  test('those at one depth keep their order', () => {
    const sizes = sizesOf([at(0, 0), at(0, 0), at(0, 0)]);
    sizes.pixels.fill(5);
    expect([...sizes.backToFront(1, [])]).toEqual([0, 1, 2]);
  });
});
