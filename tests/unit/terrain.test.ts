import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { RAMP, WATER } from '../../src/formats/w3e.ts';
import { heightAt } from '../../src/math/grid.ts';
import { hash } from '../../src/math/random.ts';
import { RAMP_NAMES, variationCount } from '../../src/terrain/cliff-names.ts';
import { COPING_WIDTH, NO_COPING } from '../../src/terrain/copings.ts';
import { buildGeometry } from '../../src/terrain/geometry.ts';
import { fullCell, layerGround, paintGround } from '../../src/terrain/ground-layers.ts';
import { layOut, pointZ } from '../../src/terrain/layout.ts';
import { sampleSurface } from '../../src/terrain/surface.ts';
import { settleWater } from '../../src/terrain/water-sheet.ts';
import { paint, terrainOf } from '../support/maps.ts';
import { NO_FAULTS, surfaceFaults } from '../support/surface.ts';

const faultsOf = (terrain) => surfaceFaults(terrain, buildGeometry(layOut(terrain)));
const NAMES = Array.from({ length: 81 }, (_, n) =>
  [27, 9, 3, 1].map((unit) => 'ABC'[Math.floor(n / unit) % 3]).join(''),
).filter((name) => name.includes('A') && name !== 'AAAA');
const cliffNamed = (name, fields) => {
  const [tl, tr, br, bl] = [...name].map((letter) => letter.charCodeAt(0) - 63);
  return terrainOf(`${tl} ${tr}\n${bl} ${br}`, fields);
};

describe('ground', () => {
  test('upper textures use the corner bitmask, in numeric order, with blight last', () => {
    const terrain = terrainOf('2 2\n2 x', { version: 12, groundTiles: Array.from({ length: 12 }, (_, i) => `T${i}`) });
    paint(terrain, 'a 2\n0 0', (point, char) => (terrain.texture[point] = parseInt(char, 16)));
    terrain.variation[0] = 3;
    const layout = layOut(terrain);
    const ground = paintGround(layout);
    const layers = [...layerGround(layout, ground, [true])].map((entry) => [ground.ids[entry >> 5], entry & 31]);
    expect(layers).toEqual([
      ['T0', 19],
      ['T2', 4],
      ['T10', 8],
      ['blight', 1],
    ]);
  });

  test('variations choose cells differently in square and extended textures', () => {
    expect([0, 1, 16, 17].map((variation) => fullCell(variation, false))).toEqual([0, 15, 15, 15]);
    expect([0, 15, 16, 17].map((variation) => fullCell(variation, true))).toEqual([16, 31, 15, 0]);
  });

  test('a cliff forces its ground on its own corners only, even over blight, and an index too high is clamped', () => {
    const terrain = terrainOf('3 x 2 2\n3 2 2 2');
    terrain.texture[3] = 15;
    const { ids, points } = paintGround(layOut(terrain));
    expect([...points].map((index) => ids[index])).toEqual([
      'Lgrs',
      'Lgrs',
      'Ldrt',
      'Lgrd',
      'Lgrs',
      'Lgrs',
      'Ldrt',
      'Ldrt',
    ]);
  });
});

describe('cliffs', () => {
  test('there are 64 names, with 94 natural and 111 city models', () => {
    expect([
      NAMES.length,
      ...[false, true].map((city) => NAMES.reduce((sum, name) => sum + variationCount(name, city), 0)),
    ]).toEqual([64, 94, 111]);
  });

  test.each(['CLdi', 'CYsq'])('every name and variation of %s has a closed mesh at its corners’ heights', (type) => {
    for (const name of [...NAMES, 'AFAB']) {
      for (let variation = 0; variation < variationCount(name, type === 'CYsq'); variation++) {
        const terrain = cliffNamed(name, { cliffTiles: [type] });
        terrain.cliffVariation[0] = variation;
        const layout = layOut(terrain);
        expect(layout.pieces).toMatchObject([{ name, variation }]);
        expect(faultsOf(terrain)).toEqual(NO_FAULTS);
        const surface = sampleSurface(layout, buildGeometry(layout).cliffs);
        const corners = [
          [-64, 64],
          [64, 64],
          [64, -64],
          [-64, -64],
        ].map(([x, y]) => heightAt(surface, x, y) / 128);
        expect(String.fromCharCode(...corners.map((level) => 65 + Math.round(level)))).toBe(name);
      }
    }
  });

  test('variations differ, and are clamped to the number of models', () => {
    const [first, third, eighth] = [0, 2, 7].map((variation) => {
      const terrain = cliffNamed('AABB');
      terrain.cliffVariation[0] = variation;
      return buildGeometry(layOut(terrain)).cliffs.positions;
    });
    expect(first).not.toEqual(third);
    expect(eighth).toEqual(third);
  });

  test('the type is the first corner that is set, in the order BL, TL, TR, BR, else entry 1', () => {
    const typeOf = (values) =>
      layOut({ ...cliffNamed('ABAA', { cliffTiles: ['a', 'b', 'c'] }), cliffTexture: Uint8Array.from(values) })
        .pieces[0].type;
    expect(
      [
        [15, 15, 15, 15],
        [15, 0, 2, 0],
        [15, 2, 15, 0],
        [9, 0, 0, 0],
      ].map(typeOf),
    ).toEqual([1, 2, 0, 2]);
  });

  test('a cliff is bent by the bump, not by the full height', () => {
    const terrain = cliffNamed('AABB');
    const flat = buildGeometry(layOut(terrain)).cliffs.positions;
    terrain.bump.set([0, 64, 0, 64]);
    const bent = buildGeometry(layOut(terrain)).cliffs.positions;
    for (let at = 0; at < flat.length; at += 3) expect(bent[at + 2] - flat[at + 2]).toBeCloseTo((flat[at] + 64) / 2, 3);
  });
});

describe('copings', () => {
  /** The corners of each level triangle at a height, as x, y and how far inward of the brink. */
  const topsOf = (grid, z, level = (cliffs) => cliffs, type = 'CYsq') => {
    const { cliffs } = buildGeometry(layOut(terrainOf(grid, { cliffTiles: [type] })));
    const { indices } = level(cliffs);
    return Array.from({ length: indices.length / 3 }, (_, n) => [...indices.subarray(n * 3, n * 3 + 3)])
      .filter((corners) => corners.every((vertex) => cliffs.positions[vertex * 3 + 2] === z))
      .flat()
      .map((vertex) => [cliffs.positions[vertex * 3], cliffs.positions[vertex * 3 + 1], cliffs.trims[vertex * 3 + 1]]);
  };
  const LEVELS = [(cliffs) => cliffs, (cliffs) => cliffs.coarse];

  test.each([
    ['a straight wall', '3 3\n2 2', (_, y) => y - 12.8],
    ['an outer corner', '2 3 3\n2 3 3\n2 2 2', (x, y) => (x < 0 && y < 0 ? x + y + 51.2 : Math.min(x, y) + 51.2)],
    ['an inner corner', '3 3\n2 3', (x, y) => x + y + 51.2],
  ])('the coping of %s is measured from its upper edge, near and far', (_, grid, distance) => {
    for (const level of LEVELS) {
      const tops = topsOf(grid, 128, level);
      expect(tops.length).toBeGreaterThan(0);
      for (const [x, y, inward] of tops) expect(inward).toBeCloseTo(distance(x, y), 2);
    }
  });

  test('the foot of a wall has none, nor has rock', () => {
    const bare = [...topsOf('3 3\n2 2', 0), ...topsOf('3 3\n2 2', 128, undefined, 'CLdi')];
    expect(new Set(bare.map(([, , inward]) => inward))).toEqual(new Set([NO_COPING]));
  });

  test.each(['2 2 2\n2 3 2\n2 2 2', '1 2 1\n2 3 2\n2 2 2', '2 3 2\n2 2 2'])(
    'a pillar is capped all over: %j',
    (grid) => {
      for (const level of LEVELS) {
        const tops = topsOf(grid, 128, level);
        expect(tops.length).toBeGreaterThan(0);
        expect(Math.max(...tops.map(([, , inward]) => inward))).toBeLessThan(COPING_WIDTH);
      }
    },
  );
});

describe('ramps', () => {
  const PLATEAU = `
    2 2 2 2 c c 2 2 2 2
    2 2 2 2 c c 2 2 2 2
    2 2 3 3 d d 3 3 2 2
    2 2 3 3 3 3 3 3 2 2
    c c d 3 3 3 3 d c c
    c c d 3 3 3 3 d c c
    2 2 3 3 3 3 3 3 2 2
    2 2 3 3 d d 3 3 2 2
    2 2 2 2 c c 2 2 2 2
    2 2 2 2 c c 2 2 2 2`;
  const JUTTING = PLATEAU.replaceAll('3 3 d d 3 3', '2 2 d d 2 2').replaceAll(
    '2 2 3 3 3 3 3 3 2 2',
    '2 2 2 3 3 3 3 2 2 2',
  );

  test('ramps in four directions, let into the cliff and jutting out, use all 16 side pieces', () => {
    const names = [PLATEAU, JUTTING].flatMap((grid) =>
      layOut(terrainOf(grid))
        .pieces.filter((piece) => piece.isRamp)
        .map((piece) => piece.name),
    );
    expect(names.toSorted()).toEqual([...RAMP_NAMES].toSorted());
    expect([PLATEAU, JUTTING].map((grid) => faultsOf(terrainOf(grid)))).toEqual([NO_FAULTS, NO_FAULTS]);
  });

  test('masonry sides are closed too, and their copings keep off the low ground', () => {
    for (const grid of [PLATEAU, JUTTING]) {
      const terrain = terrainOf(grid, { cliffTiles: ['CYsq'] });
      expect(faultsOf(terrain)).toEqual(NO_FAULTS);
      const { positions, indices, trims } = buildGeometry(layOut(terrain)).cliffs;
      const isLow = (at) => [0, 1, 2].every((k) => positions[indices[at - (at % 3) + k] * 3 + 2] === 0);
      expect([...indices].filter((vertex, at) => isLow(at) && trims[vertex * 3 + 1] < COPING_WIDTH)).toEqual([]);
    }
  });

  test('the climb spans two tiles', () => {
    const layout = layOut(terrainOf(PLATEAU));
    expect([40, 41, 42, 43].map((point) => pointZ(layout, point))).toEqual([0, 64, 128, 128]);
  });

  test('the climb is marked for treads, and the level ground is not', () => {
    const { ground, cliffs } = buildGeometry(layOut(terrainOf(PLATEAU)));
    const marked = cliffs.positions.filter((_, at) => at % 3 === 2 && cliffs.trims[at] === 1);
    expect([marked.length, new Set(marked)]).toEqual([4 * 6, new Set([0, 64, 128])]);
    expect([...ground.indices].some((vertex) => ground.positions[vertex * 3 + 2] === 64)).toBe(false);
  });

  test('a level pattern and a saddle are no ramps', () => {
    expect(layOut(terrainOf('c c c\n2 2 3')).pieces.map((piece) => piece.name)).toEqual(['AABA']);
    expect(layOut(terrainOf('c d\nd c')).pieces.map((piece) => piece.name)).toEqual(['ABAB']);
  });
});

test('any layers, ramp flags, cliff types and bumps give one closed surface', () => {
  const property = fc.property(
    fc.integer(),
    fc.integer({ min: 2, max: 6 }),
    fc.constantFrom(0, 0.3, 0.8),
    (seed, levels, ramps) => {
      const terrain = createTerrain(9, 7, { cliffTiles: ['CLdi', 'CYsq'], offsetX: 640, offsetY: -3072 });
      terrain.layer.forEach((_, point) => {
        const chance = (salt) => hash(seed, point, salt);
        terrain.layer[point] = chance(0) ** 2 * levels;
        terrain.flags[point] = chance(1) < ramps ? RAMP : 0;
        terrain.cliffTexture[point] = chance(2) * 2;
        terrain.cliffVariation[point] = chance(3) * 4;
        terrain.bump[point] = Math.round(chance(4) * 200);
      });
      expect(faultsOf(terrain)).toEqual(NO_FAULTS);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('the surface check notices a hole', () => {
  const terrain = terrainOf('2 2 2 2\n2 3 2 2\n2 2 2 2\n2 2 2 2');
  const geometry = buildGeometry(layOut(terrain));
  geometry.cliffs.indices = geometry.cliffs.indices.subarray(0, -60);
  expect(surfaceFaults(terrain, geometry).open).toBeGreaterThan(0);
});

test.each([
  ['L', -89.6],
  ['A', -76.8],
  ['D', -96],
  ['O', -192],
])('water of tileset %s lies at %f, on each tile with a wet corner', (tileset, z) => {
  const { water } = buildGeometry(layOut(terrainOf('2 2 2 2\n2 ~ 2 2\n2 2 2 2', { tileset })));
  expect(water.indices.length / 6).toBe(4);
  expect(water.positions[2]).toBeCloseTo(z);
});

describe('the edge of water', () => {
  test('a dry nook below the water is filled to the same level', () => {
    const terrain = terrainOf('2 2 2 2 2\n2 2 1 ~ ~\n2 2 2 2 2');
    // Editors leave a stale level on dry land.
    for (const point of [1, 6, 11]) terrain.waterLevel[point] = -900;
    const { tiles, z } = settleWater(layOut(terrain));
    expect([...tiles]).toEqual([0, 1, 1, 1, 0, 1, 1, 1]);
    expect([z[1], z[6], z[7]]).toEqual([z[8], z[8], z[8]]);
  });

  test('open land stays dry, and the water runs down to it', () => {
    const { tiles, z } = settleWater(layOut(terrainOf('1 1 1 1 ~\n'.repeat(3))));
    expect([...tiles]).toEqual([0, 0, 0, 1, 0, 0, 0, 1]);
    expect([z[8], z[9]]).toEqual([-128, expect.closeTo(-89.6)]);
  });

  test('a point without the flag makes no dent in open water, even at the map’s edge', () => {
    const { z } = settleWater(layOut(terrainOf('1 ~ ~ ~\n~ ~ 1 ~\n~ 1 ~ ~')));
    expect(new Set(z).size).toBe(1);
  });

  test('water never stands above the ground at a corner of a dry tile', () => {
    const property = fc.property(fc.integer(), (seed) => {
      const terrain = createTerrain(9, 7);
      terrain.layer.forEach((_, point) => {
        terrain.layer[point] = 1 + hash(seed, point, 0) ** 0.4 * 2;
        terrain.flags[point] = hash(seed, point, 1) < 0.1 ? WATER : 0;
        terrain.waterLevel[point] = hash(seed, point, 2) * 100;
      });
      const layout = layOut(terrain);
      const { tiles, z } = settleWater(layout);
      const cornersOf = (wet) =>
        [...tiles.keys()]
          .filter((tile) => tiles[tile] === wet)
          .flatMap((tile) => [0, 1, 10, 11].map((step) => tile + Math.floor(tile / 9) + step));
      const dry = new Set(cornersOf(0));
      expect(cornersOf(1).filter((point) => dry.has(point) && z[point] > pointZ(layout, point))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

test('the coarse ground covers the same area as the fine one, with fewer triangles and no crack', () => {
  const terrain = createTerrain(18, 13);
  terrain.bump[6 * 19 + 6] = 60;
  const { positions, indices, coarse } = buildGeometry(layOut(terrain)).ground;
  const edgesOf = (list) => Array.from(list, (vertex, at) => [vertex, list[at - (at % 3) + ((at + 1) % 3)]]);
  const area = (list) =>
    edgesOf(list).reduce(
      (sum, [a, b]) => sum + positions[a * 3] * positions[b * 3 + 1] - positions[b * 3] * positions[a * 3 + 1],
      0,
    );
  const outline = (list) => {
    const edges = new Set(edgesOf(list).map(String));
    return edgesOf(list)
      .filter(([a, b]) => !edges.has(`${b},${a}`))
      .map(String)
      .toSorted();
  };
  expect([area(coarse.indices), outline(coarse.indices)]).toEqual([area(indices), outline(indices)]);
  expect(coarse.indices.length).toBeLessThan(indices.length * 0.6);
  expect(coarse.indices).toContain(6 * 19 + 6);
});
