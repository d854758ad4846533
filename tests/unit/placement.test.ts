import { Box3, Ray, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { writeDoodads, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { openMpq } from '../../src/archive/mpq/mpq.ts';
import { Stack } from '../../src/archive/stack.ts';
import { ArtFiles } from '../../src/assets/art-files.ts';
import { exportModel } from '../../src/export/exports.ts';
import { createUnit } from '../../src/formats/units.ts';
import { DOODAD_LAYER, HELPER_LAYER, INSTANCE_FLOATS, TINT } from '../../src/scene-data/instances.ts';
import { PLAIN } from '../../src/art/modelling/mesh.ts';
import { bakeObjectShadows } from '../../src/scene-data/object-shadows.ts';
import { placeObjects } from '../../src/scene-data/object-scene.ts';
import { loadModel, planModels } from '../../src/scene-data/real-objects.ts';
import { ShapeChooser } from '../../src/scene-data/shape-chooser.ts';
import { pickInstance } from '../../src/scene/picking.ts';
import { change } from '../support/fixtures.ts';
import { loadMeshes } from '../support/glb.ts';
import { buildMap } from '../support/maps.ts';
import { materialOf, modelOf, plateOf, quadOf, trackOf } from '../support/models.ts';
import { placedIn, sizeOf } from '../support/placed.ts';

const type = (id, baseId, ...changes) => ({ id, baseId, changes: changes.map((fields) => change(...fields)) });

/** The instance data of the same objects if each had a real model. */
function realInstanceData({ map, terrain, scene, objects }) {
  const [placements, shapes] = [objects.map(({ placement }) => placement), new ShapeChooser(terrain.atmosphere)];
  return placeObjects(map, map.terrain, terrain.surface, placements, shapes, () => scene.models[0]).instances.data;
}

function place(doodads, { w3d = [], w3b = [], members = {}, terrain = createTerrain(16, 16), layout } = {}) {
  const files = {
    'war3map.doo': writeDoodads(
      doodads.map((doodad) => ({ x: 0, y: 0, ...doodad })),
      layout,
    ),
    'war3map.w3d': writeObjectData(w3d, 2, true),
    'war3map.w3b': writeObjectData(w3b),
    ...members,
  };
  return placedIn({ map: openMpq(bytesSource(buildMap({ terrain, members: files }))) });
}

/** Where the model's own axes point, for an object of scale 1. */
const axesOf = ({ matrix }) =>
  [0, 1, 2].map((k) =>
    new Vector3()
      .setFromMatrixColumn(matrix, k)
      .normalize()
      .toArray()
      .map((v) => Math.round(v * 100) / 100 + 0),
  );
const near = (values) => values.map((value) => expect.closeTo(value, 1));

test('a doodad’s scale is the stored one times its type’s, from object data, a table or the catalog', () => {
  const { objects } = place(
    ['D000', 'LRrk', 'D001', 'APbs', 'LTlt'].map((id) => ({ id, scale: [2, 2, 4] })),
    {
      w3d: [type('D000', 'LRrk', ['ddes', 0.25])],
      members: { 'Doodads\\Doodads.slk': 'ID;P\nC;X1;Y1;K"doodID"\nC;X2;K"defScale"\nC;X1;Y2;K"D001"\nC;X2;K0.5\nE' },
    },
  );
  expect(objects.map(({ placement }) => placement.scale[2])).toEqual([1, 4, 2, 4, 4]);
  expect(sizeOf(objects[0].box)).toEqual(sizeOf(objects[1].box).map((value) => expect.closeTo(value / 4, -0.3)));
  expect(place([{ id: 'YOst' }]).objects[0].placement.scale[0]).not.toBe(1);
});

test('a negative limit is a fixed angle: the facing, then the pitch about Y, then the roll about X', () => {
  const quarter = -Math.PI / 2;
  const w3d = [
    type('D000', 'LRrk', ['dmap', quarter]),
    type('D001', 'LRrk', ['dmar', quarter]),
    type('D002', 'LRrk', ['dmap', quarter], ['dmar', quarter]),
  ];
  const { objects } = place([{ id: 'D000' }, { id: 'D001' }, { id: 'D002', angle: Math.PI / 2 }], { w3d });
  expect(objects.map(axesOf).map(String)).toEqual(['0,0,-1,0,1,0,1,0,0', '1,0,0,0,0,1,0,-1,0', '0,0,-1,0,1,0,1,0,0']);
});

test('a positive limit leans with the ground, up to that limit, and a stored tilt counts too', () => {
  const terrain = createTerrain(16, 16);
  terrain.bump.forEach((_, point) => (terrain.bump[point] = (point % 17) * 64));
  const w3d = [type('D000', 'LRrk', ['dmap', 45.5], ['dmar', 45.5]), type('D001', 'LRrk', ['dmap', 0.1])];
  const doodads = [
    { id: 'D000' },
    { id: 'D000', angle: 2 },
    { id: 'D001' },
    { id: 'LRrk' },
    { id: 'LRrk', pitch: 0.3 },
  ];
  const { objects } = place(doodads, { w3d, terrain, layout: { version: 13, subversion: 11, hasSkin: true } });
  const slope = [-0.45, 0, 0.89];
  expect(objects.map((object) => axesOf(object)[2])).toEqual([
    slope,
    near(slope),
    [-0.1, 0, 1],
    [0, 0, 1],
    [0.3, 0, 0.96],
  ]);
});

test('a start’s ring lies along a slope, on which a unit stands upright', () => {
  const terrain = createTerrain(16, 16);
  terrain.bump.forEach((_, point) => (terrain.bump[point] = (point % 17) * 13));
  const units = writeUnits([createUnit('sloc', 0, 0, 0), createUnit('hfoo', 0, 0, 0)]);
  const { objects } = place([], { terrain, members: { 'war3mapUnits.doo': units } });
  expect(objects.map((object) => axesOf(object)[2])).toEqual([near([-0.1, 0, 0.99]), near([0, 0, 1])]);
});

test('a tree that lies is picked, shaded and exported where it lies, in both looks', async () => {
  const w3b = [type('B000', 'LTlt', ['bmap', -Math.PI / 2])];
  const placed = place([{ id: 'B000', z: 40, scale: [2, 2, 2] }], { w3b });
  const { map, scene, terrain, objects } = placed;
  const pickAt = (x) =>
    pickInstance(scene, [1], new Ray(new Vector3(x, 0, 2000), new Vector3(0, 0, -1)), Infinity, () => 0);
  expect([pickAt(350), pickAt(-350)]).toEqual([0, -1]);

  const { texels, width } = bakeObjectShadows(scene, terrain.surface);
  const shadeAt = (x, y) =>
    texels[(Math.floor(((y + 1024) / 2048) * width) * width + Math.floor(((x + 1024) / 2048) * width)) * 4];
  expect([shadeAt(350, 0) > 100, shadeAt(-200, 0)]).toEqual([true, 0]);

  const tree = (await loadMeshes(await exportModel(map))).find(({ name }) => name.startsWith('doodads'));
  const { max } = new Box3().setFromObject(tree);
  expect([max.x * 128, max.y * 128]).toEqual([
    expect.closeTo(objects[0].boxAt(PLAIN).max.x),
    expect.closeTo(objects[0].boxAt(PLAIN).max.z),
  ]);
  expect(max.x).toBeGreaterThan(max.y * 1.5);
  expect([...realInstanceData(placed).subarray(12, 15)]).toEqual(near([2, 0, 0]));
});

test('each variation has its own tint, from object data, a table or a skin file', () => {
  const members = {
    'Doodads\\Doodads.slk': 'ID;P\nC;X1;Y1;K"doodID"\nC;X2;K"vertB03"\nC;X1;Y2;K"LRrk"\nC;X2;K48\nE',
    'Doodads\\DoodadSkins.txt': '[LRrk]\nvertG=255,255,255,64\n',
  };
  const w3d = [type('LRrk', 'LRrk', ['dvr1', 16, 1], ['dvr1', 32, 2])];
  const placed = place(
    [0, 1, 2, 3, 4].map((variation) => ({ id: 'LRrk', variation })),
    { w3d, members },
  );
  const tints = [0x10ffff, 0x20ffff, 0xffff30, 0xff40ff, 0xffffff];
  const [{ objects }, real] = [placed, realInstanceData(placed)];
  expect([objects.map(({ tint }) => tint), objects.map((_, i) => real[i * INSTANCE_FLOATS + TINT])]).toEqual([
    tints,
    tints,
  ]);
});

test('with no life a gate is open, a bridge has fallen and a tree is a stump, but a doodad stays', () => {
  const ids = ['LTg1', 'YT00', 'LTlt', 'LTcr', 'LRrk'];
  const [whole, dead] = [100, 0].map((life) => place(ids.map((id) => ({ id, life }))));
  expect(dead.objects.map(({ shape }) => shape.split(':')[0])).toEqual([
    'openGate',
    'fallenBridge',
    'stump',
    'junk',
    'rock',
  ]);
  const hits = ({ scene }, index, ray) =>
    pickInstance(
      scene,
      ids.map((_, i) => Number(i === index)),
      ray,
      Infinity,
      () => 0,
    ) >= 0;
  const [through, down] = [
    new Ray(new Vector3(-900, 60, 100), new Vector3(1, 0, 0)),
    new Ray(new Vector3(9, 9, 900), new Vector3(0, 0, -1)),
  ];
  expect([whole, dead].map((state) => [hits(state, 0, through), hits(state, 1, down)])).toEqual([
    [true, true],
    [false, false],
  ]);
});

test('a dead import shows the end of its Death sequence', () => {
  const sequences = [
    { name: 'Stand', start: 0, end: 1000, rarity: 0 },
    { name: 'Death', start: 2000, end: 3000, rarity: 0 },
  ];
  const KGTR = trackOf({ 2000: [0, 0, 0], 3000: [0, 0, -45] });
  const members = {
    'Door.mdx': writeMdx(modelOf({ sequences, nodes: [{ id: 0, parent: -1, flags: 0, tracks: { KGTR } }] })),
  };
  const { objects, imports, terrain } = place(
    [100, 0].map((life) => ({ id: 'B000', life })),
    { w3b: [type('B000', 'LTg1', ['bfil', 'Door.mdl'])], members },
  );
  const files = new ArtFiles(new Stack(imports.map((store) => ({ store, origin: 'map' }))));
  const shapes = new ShapeChooser(terrain.atmosphere);
  const models = planModels(
    objects.map(({ placement }) => placement),
    files,
    (own) => shapes.lookFor(own),
  ).map((job) => ({ ...job, ...loadModel(job, files, false) }));
  expect(models.map(({ instances, positions, motion }) => [instances[0], positions[2], motion])).toEqual([
    [0, 50, null],
    [1, 5, null],
  ]);
  expect(objects.map(({ box }) => Math.round(box.max.z))).toEqual([51, 6]);
});

/** From x = 0 to 200 and y = −50 to 50, rising from 0 to 30. */
const slab = (turn = 0, fields = {}) => {
  const corners = [
    [0, -50, 0],
    [200, -50, 30],
    [200, 50, 30],
    [0, 50, 0],
  ];
  const turned = corners.map((corner) => new Vector3(...corner).applyAxisAngle(new Vector3(0, 0, 1), turn).toArray());
  return writeMdx(modelOf({ geosets: [quadOf(turned)], ...fields }));
};
const importing = (name, bytes, scale = 6) =>
  place([{ id: 'D000', scale: [scale, scale, scale] }], {
    w3d: [type('D000', 'LRrk', ['dfil', `${name}.mdl`], ['dptx', ''], ['dnam', 'Thing'])],
    members: { [`${name}.mdx`]: bytes },
  });

test.each(['Bridge', 'Wall', 'Tree', 'Zzz'])('the stand-in for an imported %s fills that model’s box', (name) => {
  const [{ box }] = importing(name, slab()).objects;
  expect([box.min.x, box.max.x, box.min.y, box.max.y, box.max.z]).toEqual(near([0, 1200, -300, 300, 180]));
});

test('an export has the stand-in at that size too', async () => {
  const { map, imports } = importing('Bridge', slab());
  const mesh = (await loadMeshes(await exportModel(map, imports))).find((found) => found.name.startsWith('doodads'));
  expect(new Box3().setFromObject(mesh).max.x * 128).toBeCloseTo(1200, 1);
});

test('a stand-in follows a wall that is modelled askew', () => {
  expect(axesOf(importing('Wall', slab(Math.PI / 4)).objects[0])[1].map(Math.abs)).toEqual([0.71, 0.71, 0]);
});

test('an import with no body, or a nameless one as wide as a sky, gets no solid stand-in', () => {
  const layerOf = (...parts) => importing(...parts).objects[0].layer;
  const glow = slab(0, { materials: [materialOf({ filter: 'additive' })] });
  const sky = writeMdx(modelOf({ geosets: [plateOf(500, {}, 2000)] }));
  expect([layerOf('Wall', glow), layerOf('Zzz', sky), layerOf('Zzz', slab())]).toEqual([
    HELPER_LAYER,
    HELPER_LAYER,
    DOODAD_LAYER,
  ]);
});

test('the stand-in for a model that the map lacks does not grow with a scale that was meant for that model', () => {
  const [plain, huge] = [1, 27].map((scale) => sizeOf(importing('Statue', undefined, scale).objects[0].box));
  expect(huge).toEqual(plain.map((value) => expect.closeTo(value * 2, -0.5)));
});
