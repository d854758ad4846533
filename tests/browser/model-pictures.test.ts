import { expect, test } from 'vitest';
import { writeObjectData, writeTga } from '../../scripts/mapkit/data.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { FILTERS } from '../../src/formats/model/types.ts';
import { createUnit } from '../../src/formats/units.ts';
import { change } from '../support/fixtures.ts';
import { buildMap } from '../support/maps.ts';
import { fileTexture, materialOf, modelOf, nodeOf, paintedTga, particlesOf } from '../support/models.ts';
import { plateOf, quadOf, replaceable, ribbonOf, trackOf } from '../support/models.ts';
import { difference, distanceFromExpected, marks, openIn, picture, servedSite, setView } from '../support/page.ts';

const site = servedSite();
const [QUARTERS, DISC, TEAM, GLOW, LACKING, WHITE] = [0, 1, 2, 3, 4, 5];
const textures = [
  { ...fileTexture('Quarters.tga'), wrap: 3 },
  fileTexture('Disc.tga'),
  replaceable(1),
  replaceable(2),
  fileTexture('Textures\\Flame4.blp'),
  fileTexture('White.tga'),
];

/** Orange, and clearer toward its rim. */
const disc = Uint8ClampedArray.from(
  { length: 32 * 32 * 4 },
  (_, at) => [255, 160, 40][at & 3] ?? 400 - 26 * Math.hypot(((at >> 2) & 31) - 15.5, (at >> 7) - 15.5),
);

const plate = (layers, fields) => ({ geosets: [plateOf(20, {}, 55)], materials: [materialOf(...layers)], ...fields });
const FACING_X = [
  [0, -45, -45],
  [0, 45, -45],
  [0, 45, 45],
  [0, -45, 45],
];
const billboard = (flags, corners = FACING_X) => ({
  geosets: [quadOf(corners)],
  nodes: [nodeOf(0, { flags, tracks: { KGTR: trackOf({ 0: [0, 0, 60] }) } })],
});
const emitter = (fields, flags = 0) => ({
  geosets: [],
  particleEmitters: [
    particlesOf({ node: nodeOf(1, { flags: flags | 0x8000 }), filter: 'blend', texture: DISC, ...fields }),
  ],
  pivots: Float32Array.of(0, 0, 0, 0, 0, 20),
});
const turns = Object.fromEntries(
  [0, 1, 2, 3, 4].map((i) => [i * 250, [0, 0, Math.sin((i * Math.PI) / 4), Math.cos((i * Math.PI) / 4)]]),
);

/** Rows of seven, from the south. */
const MODELS = [
  ...FILTERS.map((filter) => plate([{ filter, texture: DISC }])),

  plate([{ texture: TEAM }, { texture: DISC, filter: 'blend' }]),
  plate([{ texture: GLOW, filter: 'additive' }]),
  plate([{ texture: WHITE, slots: [WHITE, WHITE, DISC, WHITE, TEAM, WHITE] }], { version: 1100 }),
  plate([{}]),
  plate([{ uvAnimation: 0 }], { uvAnimations: [{ KTAT: trackOf({ 0: [0.25, 0, 0], 1000: [1.25, 0, 0] }) }] }),
  plate([{ flags: 2 }]),
  plate([{ flags: 0x40 }], { geosets: [plateOf(-30, {}, 55)] }),

  billboard(8),
  billboard(0x40),
  billboard(0x20),
  billboard(
    0x10,
    FACING_X.map(([x, y, z]) => [y, x, z]),
  ),
  {
    geosets: [],
    materials: [materialOf({ filter: 'blend', flags: 1 })],
    nodes: [nodeOf(0, { tracks: { KGRT: trackOf(turns) } })],
    ribbonEmitters: [ribbonOf({ life: 0.75 })],
    pivots: Float32Array.of(0, 0, 0, 0, 0, 0, 0, 45, 30),
  },
  emitter({ speed: 80, latitude: 90, rate: 3, sizes: [16, 16, 16], texture: QUARTERS }, 0x100000),
  emitter({ speed: 80, latitude: 60, rate: 20, sizes: [5, 5, 5] }, 0x20000),

  emitter({ filter: 'additive', texture: LACKING, width: 40, length: 40, sizes: [35, 30, 10], alphas: [0, 255, 0] }),
  emitter({ speed: 140, texture: WHITE, colours: [1, 0, 0, 0, 1, 0, 0, 0, 1], sizes: [4, 20, 4], rate: 5 }),
  emitter({ speed: 140, texture: QUARTERS, rows: 2, columns: 2, cells: [0, 1, 1, 2, 3, 1, 0, 0, 1, 0, 0, 1], rate: 4 }),
  emitter({ speed: 250, gravity: 500, latitude: 15, ends: 1, tailLength: 0.2, sizes: [4, 4, 4] }),
  emitter({ filter: 'additive', replaceableId: 2, sizes: [40, 40, 40], rate: 3 }),
  emitter({ filter: 'modulate', sizes: [25, 25, 25], rate: 1 }),
  emitter({ filter: 'cutout', squirts: true, latitude: 80, tracks: { KP2E: trackOf({ 0: 0, 500: 15 }) } }),
];

const idOf = (i) => `h${String(i).padStart(3, '0')}`;
const MAP = buildMap({
  terrain: createTerrain(24, 24),
  members: {
    'war3map.w3u': writeObjectData(
      MODELS.map((_, i) => ({ id: idOf(i), baseId: 'hfoo', changes: [change('umdl', `${i}.mdl`)] })),
    ),
    'war3mapUnits.doo': writeUnits(
      MODELS.map((_, i) => ({
        ...createUnit(idOf(i), ((i % 7) - 3) * 140, Math.floor(i / 7) * 170 - 280, 1),
        angle: 0,
      })),
    ),
    ...Object.fromEntries(MODELS.map((fields, i) => [`${i}.mdx`, writeMdx(modelOf({ textures, ...fields }))])),
    'Quarters.tga': paintedTga([255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 0]),
    'Disc.tga': writeTga({ width: 32, height: 32, pixels: new Uint8Array(disc) }),
    'White.tga': paintedTga([255, 255, 255]),
  },
});

test('real models match their expected picture, and their effects move only with animation on', async () => {
  const page = await site.visit({
    viewport: { width: 720, height: 520 },
    deviceScaleFactor: 1,
    reducedMotion: 'no-preference',
  });
  const animate = (isOn) =>
    page.evaluate((value) => window.farsight.configure({ animate: value, quality: 'high' }), isOn);
  await animate(false);
  await openIn(page, MAP);
  await expect.poll(() => marks(page, 'art')).toBe(1);
  await setView(page, { x: 0, y: -30, z: 0, distance: 1400, pitch: 50, yaw: 90 });
  const still = await picture(page);
  expect.soft(distanceFromExpected('real-models', still)).toBeLessThan(0.001);

  await animate(true);
  await expect.poll(async () => difference(still, await picture(page))).toBeGreaterThan(0.003);
  await animate(false);
  expect(difference(still, await picture(page))).toBe(0);
});
