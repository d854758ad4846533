import { PNG } from 'pngjs';
import { Box3, Matrix4, Raycaster, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { writeDoodads, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { buildTerrainScene } from '../../src/scene-data/terrain-scene.ts';
import { exportModel } from '../../src/export/exports.ts';
import { MAX_OBJECT_TRIANGLES } from '../../src/export/model/objects.ts';
import { createUnit } from '../../src/formats/units.ts';
import { openMap } from '../../src/index.ts';
import { glbFaults, loadMeshes } from '../support/glb.ts';
import { buildMap, terrainOf } from '../support/maps.ts';

const named = (meshes, start) => meshes.filter(({ name }) => name.startsWith(start));
const boundsOf = (meshes) => meshes.reduce((box, mesh) => box.expandByObject(mesh), new Box3());

/** Each triangle as text, in any order. */
function triangles(indices, cornerOf) {
  const corners = Array.from(indices, (vertex) => cornerOf(vertex).join());
  return Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(i * 3, i * 3 + 3).join(' '));
}

describe('a map with cliffs, a ramp, water and objects', async () => {
  const grid = `
    2 2 2 2 2 2 2 2 ~ ~
    2 2 2 2 c c 2 2 ~ ~
    2 2 2 2 c c 2 2 2 2
    2 2 3 3 d d 3 3 2 2
    2 2 3 3 3 3 3 3 2 2
    2 2 2 2 2 2 2 2 2 2`;
  const terrain = terrainOf(grid, { offsetX: 256, offsetY: 512 });
  for (const point of [40, 41, 50, 51]) terrain.texture[point] = 4;
  const members = {
    'war3map.doo': writeDoodads([{ id: 'LTlt', x: 1280, y: 640, z: 64 }]),
    'war3mapUnits.doo': writeUnits([createUnit('hfoo', 384, 896, 1)]),
  };
  const map = await openMap(buildMap({ terrain, members, info: { name: '|cffff0000water"<b>' } }));
  const bytes = await exportModel(map);
  const meshes = await loadMeshes(bytes);

  test('passes the Khronos validator', async () => {
    expect(await glbFaults(bytes)).toEqual([]);
  });

  test.each(['ground', 'cliffs', 'water'])('%s has exactly the viewer’s triangles, in world space', (name) => {
    const { positions, indices } = buildTerrainScene(map.terrain, map.info).geometry[name];
    const expected = triangles(indices, (vertex) => {
      const [x, y, z] = positions.subarray(vertex * 3);
      return [x / 128, z / 128, -y / 128];
    });
    const found = named(meshes, name).flatMap(({ geometry: { index, attributes }, matrixWorld }) => {
      expect([matrixWorld, attributes.position.array]).toEqual([new Matrix4(), expect.any(Float32Array)]);
      return triangles(index.array, (vertex) => attributes.position.array.slice(vertex * 3, vertex * 3 + 3));
    });
    expect(found.length).toBeGreaterThan(0);
    expect(found.toSorted()).toEqual(expected.toSorted());
  });

  test('the texture lies the right way up', () => {
    const [ground] = named(meshes, 'ground');
    const { data, width, height } = PNG.sync.read(ground.material.map.image);
    const isGreenAt = (x, z) => {
      const [{ uv }] = new Raycaster(new Vector3(x, 9, z), new Vector3(0, -1, 0)).intersectObject(ground);
      const at = (Math.floor(uv.y * height) * width + Math.floor(uv.x * width)) * 4;
      return data[at + 1] > data[at];
    };
    expect([isGreenAt(2.1, -8.5), isGreenAt(2.1, -4.5), isGreenAt(10.9, -4.5)]).toEqual([true, false, false]);
  });

  test('objects stand in their places, in their owner’s colour', () => {
    const footOf = (group) => {
      const box = boundsOf(named(meshes, group));
      const { x, z } = box.getCenter(new Vector3());
      return [x, box.min.y, z].map((value) => Math.round(value * 2) / 2 + 0);
    };
    expect([footOf('doodads'), footOf('units')]).toEqual([
      [10, 0.5, -5],
      [3, 0, -7],
    ]);
    const { array } = named(meshes, 'units')[0].geometry.attributes.color;
    expect(array.some((blue, at) => at % 4 === 2 && blue > 100 && array[at - 2] < 20)).toBe(true);
  });
});

test.each([
  ['flat and empty', '2 2\n2 2', ['ground', 'rim']],
  ['all cliff', '2 3\n2 3', ['cliffs', 'cliffs-wall-1', 'rim']],
])('a map that is %s has no empty mesh', async (_, grid, names) => {
  const bytes = await exportModel(await openMap(buildMap({ terrain: terrainOf(grid) })));
  expect([await glbFaults(bytes), (await loadMeshes(bytes)).map(({ name }) => name)]).toEqual([[], names]);
});

test('100,000 objects are all there, in few meshes and within the budget', async () => {
  const place = (i) => ({ id: i % 2 ? 'LTlt' : 'LRrk', x: (i % 400) * 128, y: Math.floor(i / 400) * 128 });
  const members = { 'war3map.doo': writeDoodads(Array.from({ length: 100_000 }, (_, i) => place(i))) };
  const bytes = await exportModel(await openMap(buildMap({ terrain: createTerrain(4, 4), members })));
  const meshes = named(await loadMeshes(bytes), 'doodads');
  const count = meshes.reduce((sum, { geometry }) => sum + geometry.index.count / 3, 0);
  expect([meshes.length < 100, count >= 400_000, count <= MAX_OBJECT_TRIANGLES, bytes.length < 80e6]).not.toContain(
    false,
  );
  const { max, min } = boundsOf(meshes);
  expect([Math.floor(max.x), Math.ceil(min.z)]).toEqual([399, -249]);
});
