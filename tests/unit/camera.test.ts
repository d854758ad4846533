import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { createCamera } from '../../src/formats/w3c.ts';
import { heightAt } from '../../src/math/grid.ts';
import { boxOnScreen, freePart, holds, overlaps } from '../../src/camera/framing.ts';
import { eyeOf, NORTH, poseOfCamera } from '../../src/camera/pose.ts';
import { Rig } from '../../src/camera/rig.ts';

const z = Float32Array.from({ length: 257 * 257 }, (_, i) => 600 * Math.sin((i % 257) / 9) * Math.cos(i / 257 / 13));
const HILLS = { columns: 257, rows: 257, left: 1000, bottom: -9000, step: 32, z };

function createRig(viewport = { width: 1000, height: 600 }) {
  const rig = new Rig();
  rig.resize(viewport);
  rig.setCovers({ panels: [], controls: [] });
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

const VIEW = { left: 0, top: 0, right: 1000, bottom: 600 };
const CARD = { left: 10, top: 50, right: 300, bottom: 590 };
const SHEET = { left: 0, top: 280, right: 1000, bottom: 600 };
const on = (x, y) => ({ x, y, z: heightAt(HILLS, x, y) });
const cover = (rig, ...panels) => rig.setCovers({ panels, controls: [] });
const boxOf = (rig, points) => boxOnScreen(rig.goal, rig.viewport, points);

test('the free part is the roomiest rectangle, or everything if nothing is left', () => {
  expect(freePart(VIEW, [CARD])).toEqual({ ...VIEW, left: 300 });
  expect(freePart(VIEW, [CARD, SHEET])).toEqual({ ...VIEW, left: 300, bottom: 280 });
  expect(freePart(VIEW, [{ ...VIEW, top: 30 }])).toEqual(VIEW);
});

test('what is flown to stays in the free part when a card comes later, from any angle and at the map’s edge', () => {
  const place = fc.tuple(fc.integer({ min: 1000, max: 9192 }), fc.integer({ min: -9000, max: -808 }));
  const turn = fc.tuple(fc.integer({ min: 0, max: 62 }), fc.integer({ min: -4, max: 6 }));
  const property = fc.property(place, place, turn, fc.constantFrom(CARD, SHEET), (a, b, [yaw, pitch], card) => {
    const [rig, points] = [createRig(), [on(...a), on(...b)]];
    rig.orbit(yaw / 10, pitch / 10);
    rig.flyTo(...a, 2600, points);
    cover(rig, card);
    expect([holds(VIEW, boxOf(rig, points)), overlaps(card, boxOf(rig, points))]).toEqual([true, false]);
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('a card moves the view only if it would hide its subject, and not once the user has moved', () => {
  const moveFor = (x, between) => {
    const rig = createRig();
    rig.flyTo(5000, -5000, 6000);
    const point = rig.grab(x, 300);
    rig.keepUncovered([point]);
    between?.(rig);
    const before = rig.goal;
    cover(rig, CARD);
    return rig.goal === before ? 'still' : Math.round(boxOf(rig, [point]).left);
  };
  expect([moveFor(600), moveFor(200), moveFor(200, (rig) => rig.pan(1, 0))]).toEqual(['still', 328, 'still']);
});

test('the whole map makes room for a sheet, and takes it back', () => {
  const rig = createRig();
  const whole = rig.goal;
  cover(rig, SHEET);
  expect(boxOf(rig, [on(1000, -9000), on(9192, -808)]).bottom).toBeLessThan(SHEET.top);
  cover(rig);
  expect([rig.view, rig.goal]).toEqual(['whole', whole]);
});

test('a route on the whole map is framed again when the view narrows and the controls move onto it', () => {
  const [rig, route] = [createRig(), [on(5000, -8500), on(8500, -8500)]];
  cover(rig, CARD);
  rig.keepInView(route);
  rig.resize({ width: 500, height: 600 });
  const buttons = { left: 0, top: 330, right: 500, bottom: 480 };
  rig.setCovers({ panels: [{ left: 0, top: 490, right: 500, bottom: 600 }], controls: [buttons] });
  expect([rig.view, boxOf(rig, route).bottom < buttons.top]).toEqual(['whole', true]);
});

test('a look through one camera after another leads back to the view before the first', () => {
  const rig = createRig();
  rig.flyTo(3000, -3000, 2500);
  rig.orbit(1, 0);
  const before = rig.goal;
  for (const name of ['A', 'B'])
    rig.lookThrough(poseOfCamera({ ...createCamera(name), x: 5000, y: -5000 }, HILLS), name);
  expect(rig.visit.name).toBe('B');
  rig.endVisit();
  expect([rig.visit, rig.goal]).toEqual([null, before]);
  rig.faceNorth();
  expect(rig.goal).toMatchObject({ x: 3000, y: -3000, yaw: NORTH });
});
