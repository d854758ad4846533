import { SphereGeometry } from 'three';
import { describe, expect, test } from 'vitest';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { SLOTS } from '../../src/art/modelling/paint.ts';
import { Rig } from '../../src/camera/rig.ts';
import { MAP_EDGE, TILE } from '../../src/formats/w3e.ts';
import { keyOf, PageChooser, parentOf, tilesOf } from '../../src/render/page-choice.ts';
import { draftTerrain } from '../../src/scene-data/draft.ts';
import { likenessOf } from '../../src/scene-data/likeness.ts';
import { simplify } from '../../src/scene-data/simplify.ts';
import { terrainOf } from '../support/maps.ts';
import { fileTexture, materialOf, modelOf, replaceable } from '../support/models.ts';
import { prepareStill } from '../support/posing.ts';

const tuples = (values, size) =>
  Array.from({ length: values.length / size }, (_, i) => [...values.subarray(i * size, (i + 1) * size)]);

describe('a far mesh', () => {
  const texel = (...pixel) => ({ width: 1, height: 1, pixels: Uint8Array.from(pixel) });
  const textures = [fileTexture('Skin'), replaceable(1), fileTexture('Orm')];
  const plate = (...layers) => prepareStill(modelOf({ textures, materials: [materialOf(...layers)] }));
  const farOf = (model, alpha = 255, budget = 80) => simplify(model, () => texel(200, 100, 50, alpha), budget);
  const widthOf = ({ positions }) => {
    const [a, b] = tuples(positions, 3);
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  };

  test('keeps a model that is small enough, in the colour of its texture', () => {
    const model = plate({});
    const { positions, colours } = farOf(model);
    const corners = Array.from(model.indices, (index) => tuples(model.positions, 3)[index]);
    expect(tuples(positions.map(Math.round), 3)).toEqual(corners);
    expect(tuples(colours, 4)).toEqual(Array(6).fill([200, 100, 50, 0]));
  });

  test('leaves out what is clear or only adds light, and shrinks what is partly clear', () => {
    const [cutout, glow] = [plate({ filter: 'cutout' }), plate({ filter: 'additive' })];
    expect([farOf(cutout, 0), farOf(glow), farOf(plate({}), 0)].map(({ indices }) => indices.length)).toEqual([
      0, 0, 6,
    ]);
    expect(widthOf(farOf(cutout, 51)) / widthOf(farOf(cutout))).toBeCloseTo(0.5);
  });

  test('keeps team colour, and both sides of a card', () => {
    const underSkin = plate({ texture: 1 }, { filter: 'blend' });
    expect([0, 255].map((alpha) => farOf(underSkin, alpha).colours[3])).toEqual([SLOTS.team, 0]);
    expect([...farOf(plate({ flags: 0x10 })).indices.subarray(0, 6)]).toEqual([0, 1, 2, 0, 2, 1]);
  });

  test('takes an HD material’s team colour from its mask', () => {
    const model = plate({ slots: [0, 0, 2, 0, 1, 0] });
    const slotWith = (alpha) => simplify(model, (key) => texel(9, 9, 9, key === 'Orm' ? alpha : 255), 80).colours[3];
    expect([255, 0].map(slotWith)).toEqual([SLOTS.team, 0]);
  });

  test.each([
    [200, 200],
    [80, 160],
  ])('of a fine ball, with a budget of %i, is a closed ball of at most %i faces', (budget, most) => {
    const { attributes, index } = new SphereGeometry(100, 48, 32);
    const ball = {
      positions: attributes.position.array,
      normals: attributes.normal.array,
      uvs: attributes.uv.array,
      colours: new Uint8Array(attributes.position.count * 4).fill(255),
      indices: index.array,
      parts: [{ ...plate({}).parts[0], count: index.count }],
    };
    const { positions, indices } = farOf(ball, 255, budget);
    const corners = tuples(positions, 3).map((corner) => corner.map((value) => Math.round(value + 0.013) + 0));
    const edges = new Set(corners.map((corner, at) => `${corner} ${corners[at % 3 === 2 ? at - 2 : at + 1]}`));
    expect([...edges].filter((edge) => !edges.has(edge.split(' ').toReversed().join(' ')))).toEqual([]);
    expect([indices.length / 3 <= most, indices.length / 3 > budget / 4]).toEqual([true, true]);
    expect(corners.filter((corner) => Math.abs(Math.hypot(...corner) - 90) > 11)).toEqual([]);
  });
});

describe('objects look alike from afar', () => {
  const bodyOf = (length) => ({ far: { positions: Float32Array.of(length, 0, 0, 0, 50, 0) }, isBuilding: false });
  const [TREE, WALL, HOUSE] = [0, 1, 2];
  function likeness(...objects) {
    const data = objects.flatMap(({ turn = 0, size = 1, tall = 1, team = 0, tint = 0 }, i) => {
      const [cos, sin] = [Math.cos(turn) * size, Math.sin(turn) * size];
      return [i * 100, 0, 0, 0, cos, sin, 0, tint, -sin, cos, 0, 0, 0, 0, size * tall, team];
    });
    const column = (name) => objects.map((object) => object[name] ?? 0);
    const instances = { count: objects.length, data, model: column('model'), group: column('group') };
    return [...likenessOf(instances, [bodyOf(50), bodyOf(300), { ...bodyOf(50), isBuilding: true }])];
  }

  test('whatever their place, size and shade', () => {
    expect(likeness({}, { size: 3 }, { tint: 0x808080 })).toEqual([0, 0, 0]);
  });

  test('but not with another model, type, team or proportion', () => {
    expect(likeness({}, { model: WALL }, { group: 1 }, { team: 255 }, { tall: 2 }, { tall: 2 })).toEqual([
      0, 1, 2, 3, 4, 4,
    ]);
  });

  test('when slightly turned only if they are round and no buildings', () => {
    expect([TREE, WALL, HOUSE].map((model) => likeness({ model }, { model, turn: 0.3 })[1])).toEqual([0, 1, 1]);
  });
});

describe('the pages of baked ground', () => {
  const [COLUMNS, ROWS] = [96, 40];
  const z = new Float32Array((COLUMNS + 1) * (ROWS + 1));
  const surface = { columns: COLUMNS + 1, rows: ROWS + 1, left: 0, bottom: 0, step: TILE, z };
  function viewOf(pose, ratio = 1, finestLevel = 0) {
    const rig = new Rig();
    rig.resize({ width: 1280, height: 720 });
    rig.setTerrain(surface, 0, 0, pose ? { ...rig.goal, x: 6000, y: 1000, ...pose } : 'whole');
    return { rig, pages: new PageChooser(surface).choose(rig, ratio, finestLevel) };
  }
  const pagesAt = (pages, i, j) =>
    pages.filter((page) => page.column === Math.floor(i / tilesOf(page)) && page.row === Math.floor(j / tilesOf(page)));
  const finestOf = ({ pages }) => Math.min(...pages.map(({ level }) => level));

  test.each([undefined, { pitch: 1 }, { pitch: 0.2 }, { orthographic: true, pitch: Math.PI / 2 }])(
    'cover each tile in view once, and nothing beside the map, from %j',
    (pose) => {
      const { rig, pages } = viewOf(pose);
      const counts = new Set();
      for (let j = 0.5; j < ROWS; j++)
        for (let i = 0.5; i < COLUMNS; i++)
          if (rig.project(i * TILE, j * TILE, 0)) counts.add(pagesAt(pages, i, j).length);
      expect(counts).toEqual(new Set([1]));
      expect(
        pages.filter((page) => page.column * tilesOf(page) >= COLUMNS || page.row * tilesOf(page) >= ROWS),
      ).toEqual([]);
      expect(new Set([...pages, ...pages.map(parentOf).slice(0, 1)].map(keyOf)).size).toBe(pages.length + 1);
    },
  );

  test('are finer near the camera, and absent behind it', () => {
    const { pages } = viewOf({ pitch: 0.3, y: 3000 });
    expect(pagesAt(pages, 47, 19)[0].level).toBeLessThan(pagesAt(pages, 47, 39)[0].level);
    expect(pagesAt(pages, 47, 1)).toEqual([]);
  });

  test('follow the screen’s density, down to the finest level that is allowed', () => {
    expect(finestOf(viewOf()) - finestOf(viewOf(undefined, 2))).toBe(1);
    expect(finestOf(viewOf({ distance: 200 }, 1, 2))).toBe(2);
  });
});

describe('a draft', () => {
  const colourAt = ({ colours }, point) => [...colours.subarray(point * 4, point * 4 + 3)];

  test('has the terrain’s place and heights, on a map that is not square', () => {
    const terrain = terrainOf('2 2 4\n2 3 3');
    const { surface, maxZ, floor } = draftTerrain(terrain, null);
    expect(surface).toMatchObject({ columns: 3, rows: 2, left: terrain.offsetX, bottom: terrain.offsetY });
    expect([[...surface.z], maxZ, floor < 0]).toEqual([[0, 128, 128, 0, 0, 256], 256, true]);
  });

  test('shows water blue, blight apart, and the unplayable edge darker', () => {
    const terrain = terrainOf('~ ~ 2 2 2 2 2 x x\n'.repeat(3));
    terrain.flags[14] |= MAP_EDGE;
    const draft = draftTerrain(terrain, null);
    const [water, dirt, edge, blight] = [9, 13, 14, 17].map((point) => colourAt(draft, point));
    expect([water[2] > water[0], dirt[2] < dirt[0], edge[0] < dirt[0]]).toEqual([true, true, true]);
    expect(blight).not.toEqual(dirt);
  });

  test('takes few triangles for level ground', () => {
    const { levels } = draftTerrain(createTerrain(64, 64), null).relief;
    expect(levels).toHaveLength(1);
    expect(levels[0].indices.length / 3).toBeLessThan(64 * 4);
  });
});
