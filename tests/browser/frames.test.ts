import { expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { WATER } from '../../src/formats/w3e.ts';
import { change } from '../support/fixtures.ts';
import { buildMap } from '../support/maps.ts';
import { modelOf, nodeOf, paintedTga, particlesOf } from '../support/models.ts';
import {
  choose,
  coloursAt,
  difference,
  getView,
  idle,
  marks,
  openIn,
  picture,
  servedSite,
  setView,
} from '../support/page.ts';

const site = servedSite({ routes: { '/lake.w3x': (...parts) => parts.at(-1).end(lakeMap(16)) } });
const viewport = { width: 500, height: 400 };

/** Dirt, by default with a lake in its western half. */
function lakeMap(side, isWet = (column) => column < side / 2, members = {}) {
  const terrain = createTerrain(side, side);
  for (let point = 0; point < terrain.flags.length; point++) {
    if (!isWet(point % (side + 1))) continue;
    [terrain.flags[point], terrain.bump[point]] = [WATER, -300];
  }
  return buildMap({ terrain, members });
}

/** Keeps back the request to read the whole map, until `release` is called. */
function holdOpening() {
  const { postMessage } = Worker.prototype;
  const released = new Promise((resolve) => (window.release = resolve));
  Worker.prototype.postMessage = function (...values) {
    if (values[0].name === 'open') void released.then(() => postMessage.apply(this, values));
    else postMessage.apply(this, values);
  };
}

/** Notes the shaders of each frame, on a device whose clock makes it seem slow. */
function watchFrames(slowness = 30) {
  const now = performance.now.bind(performance);
  performance.now = () => now() * slowness;
  const { prototype } = WebGL2RenderingContext;
  const { fenceSync } = prototype;
  const frames = (window.shadersByFrame = [[]]);
  const noting = (draw) =>
    function (...values) {
      const [shader] = this.getAttachedShaders(this.getParameter(this.CURRENT_PROGRAM));
      frames.at(-1).push(/SHADER_NAME (\w+)/.exec(this.getShaderSource(shader))[1]);
      draw.apply(this, values);
    };
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    prototype[name] = noting(prototype[name]);
  prototype.fenceSync = function (...values) {
    frames.push([]);
    return fenceSync.apply(this, values);
  };
}

test('the terrain can be seen and orbited before the rest of the map is read', async () => {
  const page = await site.visit({ viewport, init: holdOpening });
  await choose(page, lakeMap(16));
  await expect.poll(() => marks(page, 'terrain')).toBe(1);
  await setView(page, { x: 0, y: 0, z: 0, distance: 3000, pitch: 70, yaw: 270 });
  const [lake, land] = await coloursAt(page, [-500, 0, -100], [500, 0, 0]);
  expect(lake[2]).toBeGreaterThan(lake[0] + 20);
  expect(land[0]).toBeGreaterThan(land[2] + 20);
  expect(await marks(page, 'ready')).toBe(0);

  await page.evaluate(() => window.release());
  await expect.poll(() => marks(page, 'ready')).toBe(1);
  expect(await marks(page, 'terrain')).toBe(1);
  expect(await getView(page)).toMatchObject({ distance: 3000, yaw: 270 });
});

/** Keeps the GPU from finishing the draft's frame until the map has taken the draft's place. */
function holdDraftFrame() {
  // The page would give up waiting for that frame after a second.
  const { setTimeout } = window;
  window.setTimeout = (callback, delay) => setTimeout(callback, delay === 1000 ? 600_000 : delay);
  const { prototype } = WebGL2RenderingContext;
  const { getSyncParameter } = prototype;
  prototype.getSyncParameter = function (...values) {
    // The warm-up, on a smaller canvas, must go on, and so must an empty frame that the draft's is waiting for.
    const isHeld = this.canvas.height > 256 && !document.querySelector('.top-bar h1');
    const [fence] = values;
    fence.until ??= Date.now() + 3000;
    return isHeld && Date.now() < fence.until ? this.UNSIGNALED : getSyncParameter.apply(this, values);
  };
}

test('a link’s map gets its objects though it is shown before the GPU has finished its draft', async () => {
  const page = await site.visit({ viewport, deviceScaleFactor: 1, path: '?map=/lake.w3x', init: holdDraftFrame });
  await expect.poll(() => marks(page, 'ready')).toBe(1);
});

const refuseDirectCopies = () => void (WebGL2RenderingContext.prototype.getError = () => 0x502);

test('a canvas that refuses to take the multisampled picture directly gets the same one', async () => {
  const shown = [];
  for (const init of [`(${watchFrames})()`, `(${watchFrames})(); (${refuseDirectCopies})()`]) {
    const page = await site.visit({ viewport, init });
    await openIn(page, lakeMap(8));
    await setView(page, { x: 0, y: 0, distance: 700, pitch: 40 });
    shown.push({
      image: await picture(page),
      isCopied: await page.evaluate(() => window.shadersByFrame.flat().includes('copy')),
    });
  }
  expect(shown.map(({ isCopied }) => isCopied)).toEqual([false, true]);
  expect(difference(shown[0].image, shown[1].image)).toBeLessThan(0.001);
});

test('a near view rests while the lakes around it are out of sight', async () => {
  const page = await site.visit({ viewport, init: `(${watchFrames})()`, reducedMotion: 'no-preference' });
  const frames = () => page.evaluate(() => window.shadersByFrame.filter((shaders) => shaders.length > 0).length);
  await openIn(
    page,
    lakeMap(96, (column) => column < 8 || column > 88),
  );
  await setView(page, { x: 0, y: 0, distance: 1000, pitch: 80 });
  await idle(page);
  const drawn = await frames();
  await page.waitForTimeout(1000);
  expect(await frames()).toBe(drawn);
});

test('a slow device redraws only the water of a still view, and lets far water rest', async () => {
  const page = await site.visit({ viewport, init: `(${watchFrames})()`, reducedMotion: 'no-preference' });
  const frames = () => page.evaluate(() => window.shadersByFrame.filter((shaders) => shaders.length > 0));
  // Its light takes more than one band to upload.
  await openIn(page, lakeMap(160));
  await idle(page);
  const far = await frames();
  await page.waitForTimeout(1500);
  expect(await frames()).toEqual(far);
  const [north, south] = await coloursAt(page, [5000, 8500, 0], [5000, -8500, 0]);
  expect(Math.min(north[0], south[0])).toBeGreaterThan(80);

  await setView(page, { x: 0, y: 0, distance: 1000, pitch: 60 });
  await expect.poll(async () => new Set((await frames()).at(-1))).toEqual(new Set(['copy', 'water', 'fade']));
});

test('particles are drawn over faded water in every frame', async () => {
  const particles = particlesOf({
    node: nodeOf(1, { flags: 0x8000 }),
    filter: 'blend',
    texture: 0,
    sizes: [60, 60, 60],
  });
  const members = {
    'war3map.w3u': writeObjectData([{ id: 'h000', baseId: 'hfoo', changes: [change('umdl', 'Spray.mdl')] }]),
    'war3mapUnits.doo': writeUnits([{ ...createUnit('h000', -300, 0, 1), z: 50 }]),
    'Spray.mdx': writeMdx(modelOf({ geosets: [], particleEmitters: [particles], pivots: new Float32Array(6) })),
    'Skin.tga': paintedTga([255, 0, 0]),
  };
  const page = await site.visit({ viewport, init: `(${watchFrames})()`, reducedMotion: 'no-preference' });
  await openIn(page, lakeMap(16, undefined, members));
  await setView(page, { x: -300, y: 0, z: 0, distance: 900, pitch: 89 });
  const lastFrame = () => page.evaluate(() => [...new Set(window.shadersByFrame.at(-2))]);
  await expect.poll(lastFrame).toEqual(['copy', 'water', 'fade', 'effect']);
  const [spray, lake] = await coloursAt(page, [-300, 0, 50], [-300, 190, -100]);
  expect([spray[0] > spray[2] + 100, lake[2] > lake[0] + 20]).toEqual([true, true]);
});

/** The mean of each channel in each tenth of a picture's rows. */
function meansByBand({ data }) {
  const sums = Array(30).fill(0);
  data.forEach((value, at) => at % 4 < 3 && (sums[Math.floor((at * 10) / data.length) * 3 + (at % 4)] += value));
  return sums.map((sum) => sum / (data.length / 40));
}

test.each([
  ['directly', ''],
  ['by a copy', `(${refuseDirectCopies})()`],
])('faded water moves, and has a whole frame’s colours in every band, when resolved %s', async (_, more) => {
  const init = `(${watchFrames})(10); ${more}`;
  const page = await site.visit({ viewport, init, reducedMotion: 'no-preference', deviceScaleFactor: 0.9 });
  const afterFades = async (count) => {
    const fades = () => page.evaluate(() => window.shadersByFrame.filter((names) => names.includes('fade')).length);
    const before = await fades();
    await expect.poll(fades).toBeGreaterThan(before + count);
    return picture(page);
  };
  await openIn(page, lakeMap(16));
  await page.evaluate(() => window.farsight.configure({ quality: 'high' }));
  await setView(page, { x: 0, y: 0, distance: 900, pitch: 70 });
  const [earlier, later] = [await afterFades(25), await afterFades(12)];
  await page.evaluate(() => window.farsight.configure({ animate: false }));
  const whole = meansByBand(await picture(page));
  expect(difference(earlier, later, 0.01)).toBeGreaterThan(0.005);
  for (const image of [earlier, later])
    expect(Math.max(...meansByBand(image).map((mean, at) => Math.abs(mean - whole[at])))).toBeLessThan(2.5);
});
