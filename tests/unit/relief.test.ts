import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { TILE, WATER } from '../../src/formats/w3e.ts';
import { waterZ } from '../../src/map/heights.ts';
import { scanTriangle } from '../../src/math/grid.ts';
import { noise } from '../../src/math/random.ts';
import { layOut, pointZ } from '../../src/terrain/layout.ts';
import { buildRelief } from '../../src/terrain/relief.ts';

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
      for (const [a, b, c] of trianglesOf(terrain, positions, indices)) {
        scanTriangle([a[0], a[1], b[0], b[1], c[0], c[1]], width + 1, height + 1, (point, u, v) => {
          const [drawn, real] = [a[2] + (b[2] - a[2]) * u + (c[2] - a[2]) * v, pointZ(layout, point)];
          const onBorder = (point % (width + 1)) % width === 0 || Math.floor(point / (width + 1)) % height === 0;
          if (Math.abs(drawn - real) > (onBorder ? 3 : tolerance) + 0.01) faults.push(['height', point]);
          if (terrain.flags[point] & WATER && Math.abs(real) > 3 && drawn * real < 0) faults.push(['shore', point]);
        });
      }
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
