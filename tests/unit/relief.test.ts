import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { TILE, WATER } from '../../src/formats/w3e.ts';
import { waterZ } from '../../src/map/heights.ts';
import { drawTriangles } from '../../src/math/grid.ts';
import { noise } from '../../src/math/random.ts';
import { layOut, pointZ } from '../../src/terrain/layout.ts';
import { buildRelief } from '../../src/terrain/relief.ts';
import { buildWater } from '../../src/terrain/water.ts';
import { settleWater } from '../../src/terrain/water-sheet.ts';

/** Hills and a plateau, with water at height 0 in the west. */
function hills(width, height, seed) {
  const terrain = createTerrain(width, height);
  terrain.waterLevel.fill(0).fill(-waterZ(terrain, 0));
  for (let point = 0; point < terrain.bump.length; point++) {
    const [i, j] = [point % (width + 1), Math.floor(point / (width + 1))];
    terrain.bump[point] = 160 * noise(i / 9, j / 9, seed) - 80;
    terrain.layer[point] = noise(i / 12, j / 12, seed + 1) > 0.75 ? 3 : 2;
    terrain.flags[point] = i < width / 2 ? WATER : 0;
  }
  return terrain;
}

const landscapes = fc
  .tuple(fc.integer({ min: 1, max: 45 }), fc.integer({ min: 1, max: 45 }), fc.nat(1000))
  .map((values) => hills(...values));
const check = (predicate) => fc.assert(fc.property(landscapes, predicate), { seed: 1, numRuns: 40 });

/** Each triangle's corners as column, row and height. */
const trianglesOf = ({ offsetX, offsetY }, p, indices) =>
  Array.from({ length: indices.length / 3 }, (_, triangle) =>
    Array.from(indices.subarray(triangle * 3, triangle * 3 + 3), (vertex) => [
      (p[vertex * 3] - offsetX) / TILE,
      (p[vertex * 3 + 1] - offsetY) / TILE,
      p[vertex * 3 + 2],
    ]),
  );
const areaOf = ([a, b, c]) => ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
/** The edges that have a triangle on one side only. */
function openEdges(triangles) {
  const edges = triangles.flatMap((corners) => corners.map((from, k) => [from, corners[(k + 1) % 3]]));
  const known = new Set(edges.map(String));
  return edges.filter(([from, to]) => !known.has(String([to, from])));
}

test('every level of the relief covers a map of any size once, facing up and with no crack', () => {
  check((terrain) => {
    const { width, height } = terrain;
    const { positions, levels } = buildRelief(layOut(terrain));
    for (const { indices } of levels) {
      const triangles = trianglesOf(terrain, positions, indices);
      expect(triangles.filter((triangle) => !(areaOf(triangle) > 0))).toEqual([]);
      expect(triangles.reduce((sum, triangle) => sum + areaOf(triangle), 0)).toBe(width * height);
      const isBorder = ([a, b]) => (a[0] === b[0] && a[0] % width === 0) || (a[1] === b[1] && a[1] % height === 0);
      expect(openEdges(triangles).filter((edge) => !isBorder(edge))).toEqual([]);
    }
  });
});

test('the relief keeps to its tolerance, to the border, and to its side of the water', () => {
  check((terrain) => {
    const { width, height } = terrain;
    const layout = layOut(terrain);
    const { positions, levels } = buildRelief(layout);
    const faults = [];
    for (const { tolerance, indices } of levels) {
      const z = new Float32Array(terrain.bump.length).fill(Infinity);
      const grid = {
        columns: width + 1,
        rows: height + 1,
        left: terrain.offsetX,
        bottom: terrain.offsetY,
        step: TILE,
        z,
      };
      drawTriangles(grid, positions, indices);
      z.forEach((drawn, point) => {
        const real = pointZ(layout, point);
        const onBorder = (point % (width + 1)) % width === 0 || Math.floor(point / (width + 1)) % height === 0;
        if (Math.abs(drawn - real) > (onBorder ? 3 : tolerance) + 0.01) faults.push(['height', point]);
        if (terrain.flags[point] & WATER && Math.abs(real) > 3 && drawn * real < 0) faults.push(['shore', point]);
      });
    }
    expect(faults).toEqual([]);
  });
});

test('the relief of a plain is two triangles, and that of hills has fewer at each level', () => {
  const counts = (terrain) => buildRelief(layOut(terrain)).levels.map(({ indices }) => indices.length / 3);
  expect(counts(createTerrain(64, 64))).toEqual([2, 2, 2]);
  const [fine, middle, coarse] = counts(hills(64, 64, 1));
  expect([fine < 64 * 64, middle < fine, coarse < middle]).toEqual([true, true, true]);
});

test('coarse water covers all the water that shows once, shows nowhere else, and has no vertex inside an edge', () => {
  check((terrain) => {
    const { width, height, offsetX, offsetY } = terrain;
    const layout = layOut(terrain);
    const { positions, indices, coarse } = buildWater(layout, settleWater(layout));
    // One sample in each tile.
    const [fine, drawn] = [indices, coarse.indices].map((list) => {
      const z = new Float32Array(width * height).fill(-Infinity);
      drawTriangles(
        { columns: width, rows: height, left: offsetX + 70, bottom: offsetY + 37, step: TILE, z },
        positions,
        list,
      );
      return z;
    });
    const wrong = [...fine.keys()].filter((tile) => {
      const south = tile + Math.floor(tile / width);
      const lowest = Math.min(...[0, 1, width + 1, width + 2].map((step) => pointZ(layout, south + step)));
      return Math.max(fine[tile], drawn[tile]) > lowest && !(Math.abs(fine[tile] - drawn[tile]) < 0.01);
    });
    expect(wrong).toEqual([]);

    const triangles = trianglesOf(terrain, positions, coarse.indices);
    expect(triangles.reduce((sum, triangle) => sum + areaOf(triangle), 0)).toBe(drawn.filter(Number.isFinite).length);
    const corners = triangles.flat();
    const isInside = (a, b, p) =>
      areaOf([a, b, p]) === 0 && (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) < 0;
    expect(openEdges(triangles).filter(([a, b]) => corners.some((p) => isInside(a, b, p)))).toEqual([]);
  });
});

test('an open sea is two triangles', () => {
  const terrain = createTerrain(70, 50);
  terrain.flags.fill(WATER);
  terrain.bump.fill(-500);
  const layout = layOut(terrain);
  expect(buildWater(layout, settleWater(layout)).coarse.indices).toHaveLength(6);
});
