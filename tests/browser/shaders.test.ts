import { expect, test } from 'vitest';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createUnit } from '../../src/formats/units.ts';
import { isColour, MAGENTA, plateMap } from '../support/art-maps.ts';
import { scratch } from '../support/cli.ts';
import { writeFolder } from '../support/installs.ts';
import { buildMap, terrainOf } from '../support/maps.ts';
import { paintedTga, pieceModelOf } from '../support/models.ts';
import { coloursAt, difference, idle, locate, marks, openIn, picture, servedSite, setView } from '../support/page.ts';

const site = servedSite();
const file = scratch();
const viewport = { width: 500, height: 452 };
const CLIFFS = buildMap({
  terrain: terrainOf('3 3 2 2 2 2\n3 3 2 2 2 2\n2 2 2 2 2 2\n2 2 2 2 2 2'),
  members: { 'war3mapUnits.doo': writeUnits([createUnit('hfoo', 150, -50, 0)]) },
});

/** Keeps the source of each program that is linked, and of each that draws. The renderer claims to be a GPU. */
function watchShaders() {
  const { prototype } = WebGL2RenderingContext;
  const shaders = (window.shaders = { linked: [], drawn: new Set() });
  const sourceOf = (gl, program) =>
    gl
      .getAttachedShaders(program)
      .map((shader) => gl.getShaderSource(shader))
      .join('\n');
  const sources = new Map();
  let current;
  const before = (name, listener) => {
    const original = prototype[name];
    prototype[name] = function (...values) {
      return listener(this, ...values) ?? original.apply(this, values);
    };
  };
  before(
    'linkProgram',
    (gl, program) => void shaders.linked.push(sources.set(program, sourceOf(gl, program)).get(program)),
  );
  before('useProgram', (_, program) => void (current = program));
  for (const name of ['drawElements', 'drawElementsInstanced'])
    before(name, () => void shaders.drawn.add(sources.get(current)));
  before('getParameter', (gl, name) => (name === gl.RENDERER || name === 0x9246 ? 'Apple GPU' : undefined));
}

/** The page's clock runs that many times as fast, so that its frames seem to take that much longer. */
const withClock = (rate) =>
  `(${watchShaders})(); { const now = performance.now.bind(performance); performance.now = () => now() * ${rate}; }`;

const PARALLEL_COMPILE = `{
  const { prototype } = WebGL2RenderingContext;
  const { getExtension, getProgramParameter } = prototype;
  window.completionChecks = 0;
  prototype.getExtension = function (name) {
    return name === 'KHR_parallel_shader_compile' ? { COMPLETION_STATUS_KHR: 0x91b1 } : getExtension.call(this, name);
  };
  prototype.getProgramParameter = function (program, name) {
    return name === 0x91b1 ? ++window.completionChecks > 2 : getProgramParameter.call(this, program, name);
  };
}`;

const drawnVariants = (page) =>
  page.evaluate(() =>
    [...window.shaders.drawn]
      .filter((source) => source.includes('#define SHADER_NAME terrain'))
      .map((source) =>
        ['ANISOTROPIC', 'WALLS', 'PIECES', 'OVERLAYS'].filter((name) => source.includes(`#define ${name}`)).join(' '),
      ),
  );

test('a slow device gets plain filtering whatever its name, and no shader is linked once the map is there', async () => {
  const page = await site.visit({ viewport, init: withClock(1000) });
  await openIn(page, CLIFFS);
  const linked = () =>
    page.evaluate(() =>
      window.shaders.linked.map((source) =>
        [...new Set(source.match(/(?<=#define )(?:SHADER_NAME \w+|\w+ true)/g))].join(),
      ),
    );
  const atFirst = await linked();
  await page.mouse.click(...(await locate(page, 150, -50, 40)));
  await page.getByRole('region', { name: 'Selection' }).waitFor();
  for (const key of '1267834') {
    await page.keyboard.press(key);
    await idle(page);
  }
  await openIn(page, CLIFFS);
  expect(await linked()).toEqual(atFirst);
  expect((await drawnVariants(page)).sort()).toEqual(['', 'OVERLAYS', 'WALLS', 'WALLS OVERLAYS']);
});

test('a quick device gets anisotropic filtering, in every variant of the terrain', async () => {
  const plain = await site.visit({ viewport, init: withClock(1000) });
  await openIn(plain, CLIFFS);
  const page = await site.visit({ viewport, init: withClock(0) + PARALLEL_COMPILE });
  await openIn(page, CLIFFS);
  const [soft, sharp] = [await picture(plain), await picture(page)];
  expect(difference(soft, sharp, 0)).toBeGreaterThan(0.01);
  expect(difference(soft, sharp, 0.15)).toBeLessThan(0.002);
  expect(await page.evaluate(() => window.completionChecks)).toBeGreaterThan(2);

  await page.keyboard.press('8');
  expect(difference(sharp, await picture(page))).toBeGreaterThan(0.002);
  const game = {
    'Units/UnitData.slk': 'ID;P\nE',
    'Doodads/Terrain/Cliffs/CliffsBAAA0.mdx': writeMdx(pieceModelOf('BAAA')),
    'ReplaceableTextures/Cliff/Cliff1.tga': paintedTga(MAGENTA),
  };
  await page.setInputFiles('#game-folder', writeFolder(file('game'), game));
  await expect.poll(() => marks(page, 'art')).toBe(1);
  await setView(page, { x: -128, y: 0, distance: 600, pitch: 89 });
  expect(isColour(MAGENTA, (await coloursAt(page, [-96, -32, 0]))[0])).toBe(true);
  expect(await drawnVariants(page)).toEqual(
    expect.arrayContaining(
      ['', ' WALLS', ' OVERLAYS', ' WALLS OVERLAYS', ' PIECES OVERLAYS'].map((more) => `ANISOTROPIC${more}`),
    ),
  );
});

// A desktop computes every precision in full, so the source is all that can show this.
test('a moving model reads its matrices at full precision', async () => {
  const page = await site.visit({ viewport, init: watchShaders, reducedMotion: 'no-preference' });
  await openIn(page, plateMap({ moves: true }));
  const moving = await page.evaluate(() =>
    [...window.shaders.drawn].filter((source) => source.includes('#define MOVING')),
  );
  expect(moving).toEqual([expect.stringContaining('uniform highp sampler2D uChannels;')]);
});
