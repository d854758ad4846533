import { decode } from 'fast-png';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { writeDoodads, writeUnits } from '../../scripts/mapkit/placed.ts';
import { exportData, exportHeightmap } from '../../src/export/exports.ts';
import { openMap } from '../../src/index.ts';
import { openExport } from '../../src/objects/open-database.ts';
import { FULL_DOODAD, FULL_UNIT } from '../support/fixtures.ts';
import { buildMap, terrainOf } from '../support/maps.ts';

/** The heights in rows from the top, by the documented formula. */
async function readBack(terrain) {
  const bytes = await exportHeightmap(await openMap(buildMap({ terrain })));
  const { data, width, height, depth, colorType } = PNG.sync.read(Buffer.from(bytes), { skipRescale: true });
  expect([depth, colorType]).toEqual([16, 0]);
  const { text } = decode(bytes);
  const [low, high] = [Number(text.MinHeight), Number(text.MaxHeight)];
  const heightOf = (grey) => Math.round((low + (grey / 65535) * (high - low)) * 4) / 4;
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => heightOf(data[(y * width + x) * 4])),
  );
}

test('the heightmap gives back every height exactly, north up', async () => {
  const terrain = terrainOf('9 2 2\n2 2 0');
  terrain.bump.set([0.25, -1500.5, 3, 1700.75, 5, 6]);
  expect(await readBack(terrain)).toEqual([
    [2596.75, 5, 6],
    [0.25, -1500.5, -253],
  ]);
});

test('the heightmap raises ramps, and keeps the height of a flat map', async () => {
  expect((await readBack(terrainOf('2 2 3 3\nc c d 3\nc c d 3\n2 2 3 3')))[1]).toEqual([0, 64, 128, 128]);
  expect(await readBack(terrainOf('3 3\n3 3'))).toEqual([
    [128, 128],
    [128, 128],
  ]);
});

test('the data is one JSON document, with plain arrays and the map’s text unchanged', async () => {
  const name = '</script>"\x1b\u202e';
  const members = { 'war3map.doo': writeDoodads([FULL_DOODAD]), 'war3mapUnits.doo': writeUnits([FULL_UNIT]) };
  const map = await openMap(buildMap({ terrain: terrainOf('2 3\n4 5'), info: { name }, members }));
  const json = exportData(map, openExport(map.objectData));
  expect(JSON.parse(json)).toMatchObject({
    summary: { counts: { doodads: 1, units: 1 } },
    info: { name },
    doodads: [{ id: 'LTlt', name: 'Summer Tree Wall', x: 4, y: 5, z: 6 }],
    units: [{ id: 'Hpal', x: 1, y: 2, owner: 3 }],
    terrain: { width: 1, layer: [4, 5, 2, 3] },
    pathing: { width: 4, cells: Array(16).fill(0) },
  });
  expect(json).not.toContain('\u202e');
});
