import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { createCamera } from '../../src/formats/w3c.ts';
import { heightAt } from '../../src/math/grid.ts';
import { eyeOf, poseOfCamera } from '../../src/camera/pose.ts';
import { Rig } from '../../src/camera/rig.ts';

const z = Float32Array.from({ length: 257 * 257 }, (_, i) => 600 * Math.sin((i % 257) / 9) * Math.cos(i / 257 / 13));
const HILLS = { columns: 257, rows: 257, left: 1000, bottom: -9000, step: 32, z };

function createRig(viewport = { width: 1000, height: 600 }) {
  const rig = new Rig();
  rig.resize(viewport);
  rig.setTerrain(HILLS, -600, 600);
  return rig;
}
const pixelOf = (rig, point) => {
  rig.finish();
  const seen = point.clone().project(rig.camera);
  return [Math.round((seen.x + 1) * 500), Math.round((1 - seen.y) * 300)];
};

test.each([
  [1000, 600],
  [380, 700],
])('an off-centre map fills a view of %i×%i', (width, height) => {
  const { camera } = createRig({ width, height });
  const reach = [0, 1, 2, 3]
    .map((i) => new Vector3(1000 + (i & 1) * 8192, -9000 + (i >> 1) * 8192, 0).project(camera))
    .flatMap(({ x, y }) => [x, y].map(Math.abs));
  expect(Math.max(...reach)).toBeLessThan(1);
  expect(Math.max(...reach)).toBeGreaterThan(0.75);
});

test('zooming and dragging keep the ground under the cursor', () => {
  const rig = createRig();
  const point = rig.grab(620, 380);
  rig.zoom(0.4, 620, 380);
  expect(pixelOf(rig, point)).toEqual([620, 380]);
  rig.dragTo(point, 500, 300);
  expect(pixelOf(rig, point)).toEqual([500, 300]);
});

test('movement is damped by time, and ends', () => {
  const rig = createRig();
  const before = rig.pose.yaw;
  rig.orbit(1, 0);
  rig.step(0.03);
  expect(rig.pose.yaw - before).toBeGreaterThan(0.2);
  expect(rig.pose.yaw - before).toBeLessThan(0.8);
  rig.step(2);
  expect(rig.isMoving).toBe(false);
});

test('no gestures take the camera into the ground or off the map', () => {
  const amount = fc.integer({ min: -1000, max: 1000 });
  const gestures = fc.array(fc.tuple(fc.constantFrom('orbit', 'zoom', 'pan'), amount, amount), {
    minLength: 20,
    maxLength: 40,
  });
  const property = fc.property(gestures, (list) => {
    const rig = createRig();
    for (const [name, a, b] of list) {
      if (name === 'orbit') rig.orbit(a / 300, b / 300);
      else if (name === 'zoom') rig.zoom(Math.exp(a / 300 - 1), Math.abs(b), 300);
      else rig.pan(a, b);
      rig.step(0.08);
      const eye = eyeOf(rig.pose);
      expect(eye.z).toBeGreaterThan(heightAt(HILLS, eye.x, eye.y));
      expect(Math.max(Math.abs(rig.goal.x - 5096), Math.abs(rig.goal.y + 4904))).toBeLessThanOrEqual(4096);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('the game’s camera is 1650 away, 56° down and 57° across', () => {
  const pose = poseOfCamera({ ...createCamera(''), zOffset: 100 }, { ...HILLS, z: new Float32Array(z.length) });
  expect(
    eyeOf(pose)
      .round()
      .toArray()
      .map((value) => value + 0),
  ).toEqual([0, -923, 1468]);
  expect((pose.fov * 180) / Math.PI).toBeCloseTo(57);
});
