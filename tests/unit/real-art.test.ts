import { describe, expect, test, vi } from 'vitest';
import { writeCampaignInfo, writeObjectData, writeTga } from '../../scripts/mapkit/data.ts';
import { writeMdl } from '../../scripts/mapkit/mdl.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { writeDoodads } from '../../scripts/mapkit/placed.ts';
import { decodeTexture } from '../../src/assets/texture-files.ts';
import { RAMP_NAMES } from '../../src/terrain/cliff-names.ts';
import { buildGeometry, buildUncovered } from '../../src/terrain/geometry.ts';
import { layOut } from '../../src/terrain/layout.ts';
import { sampleSurface } from '../../src/terrain/surface.ts';
import { ArtLoader } from '../../src/worker/art-loader.ts';
import { GameCache } from '../../src/worker/game-cache.ts';
import { LoadedMap } from '../../src/worker/loaded-map.ts';
import { OpenGame } from '../../src/worker/open-game.ts';
import { change } from '../support/fixtures.ts';
import { INSTALLS, mpqOf, picked } from '../support/installs.ts';
import { buildMap, terrainOf } from '../support/maps.ts';
import { fileTexture, materialOf, modelOf, paintedTga, PIECE_NAMES, pieceModelOf } from '../support/models.ts';
import { plateOf, replaceable } from '../support/models.ts';
import { dxt1Dds, jpegBlp0, paletteBlp } from '../support/pictures.ts';
import { loadArt } from '../support/real-art.ts';

// Node has neither synchronous reading of blobs nor IndexedDB.
const stored = vi.hoisted(() => new Map());
vi.mock('../../src/worker/blob-source.ts', () => ({ folderFiles: (files) => files }));
vi.mock('idb-keyval', () => ({
  createStore: () => undefined,
  setMany: async (entries) => entries.forEach(([key, blob]) => stored.set(key, blob)),
}));

async function cachedFiles() {
  const read = async ([path, blob]) => [path, new Uint8Array(await blob.arrayBuffer())];
  const files = picked(Object.fromEntries(await Promise.all([...stored].map(read))));
  return files.map(({ path, source }) => ({ path: path.replace(/.*?\//, ''), source }));
}

/** All that the worker would send to the page. */
async function artOf(file, chosen, cached) {
  stored.clear();
  const loaded = new LoadedMap({ files: picked({ 'map.w3x': file }) });
  const layout = layOut(loaded.terrain);
  const game = chosen ? new OpenGame(picked(chosen), 'chosen') : cached && new OpenGame(cached, 'cached');
  const loader = new ArtLoader(loaded, game, new GameCache());
  loaded.useArt(loader);
  const art = await loadArt(loader, sampleSurface(layout, buildGeometry(layout).cliffs));
  await loader.keep();
  const { cover } = art.terrain;
  const meshes = cover && { ...cover, ...buildUncovered(loaded.terrain, cover.tiles) };
  return { ...art, terrain: { ...art.terrain, meshes }, layout, files: loader.files };
}

/** A map with one destructable for each list of changes. */
function mapWith(changeLists, members) {
  const objects = changeLists.map((fields, i) => ({
    id: `B00${i}`,
    baseId: 'LTcr',
    changes: Object.entries(fields).map(([field, value]) => change(field, value)),
  }));
  const doodads = writeDoodads(objects.map(({ id }) => ({ id, x: 0, y: 0 })));
  return buildMap({ members: { 'war3map.w3b': writeObjectData(objects), 'war3map.doo': doodads, ...members } });
}

const plate = (z, fields) => writeMdx(modelOf({ geosets: [plateOf(z)], ...fields }));
const named = (...names) => names.map((name) => ({ bfil: `Art\\${name}.mdl` }));
const heights = ({ models }) => models.map((model) => model?.positions[2]);
const pixelsAt = ({ models, files }, instance) =>
  decodeTexture(files.textureFile(models[instance].parts[0].texture), Infinity).picture.pixels;
const colourAt = (art, instance) => [...pixelsAt(art, instance).subarray(0, 3)];

describe.each(Object.keys(INSTALLS))('with %s', (form) => {
  const game = INSTALLS[form](
    { 'Art/A.mdx': plate(3), 'Art/B.mdx': plate(3), 'Art/C.mdx': plate(3), 'Skin.dds': dxt1Dds(31) },
    { 'Skin.blp': paletteBlp([9, 8, 7], 0) },
  );
  const campaign = mpqOf({
    'war3campaign.w3f': writeCampaignInfo('Saga', [{ title: 'One', path: 'a.w3x' }]),
    'a.w3x': mapWith(named('A', 'B', 'C', 'D'), { 'Art\\A.mdl': writeMdl(modelOf({ geosets: [plateOf(1)] })) }),
    'Art/A.mdx': plate(2),
    'Art/B.mdx': plate(2),
  });

  test('art comes from the map, the campaign, the game, and then the built-in look', async () => {
    const art = await artOf(campaign, game);
    expect(heights(art)).toEqual([1, 2, 3, undefined]);
    expect(colourAt(art, 0)).toEqual([9, 8, 7]);
    expect(art.problems).toContainEqual({ kind: 'model', path: 'Art\\D' });
  });

  test('the cache holds only what was used of the game, and gives the same art', async () => {
    await artOf(campaign, game);
    expect([...stored.keys()].toSorted()).toEqual(['art\\c.mdx', 'l.mpq\\skin.blp', 'units\\unitdata.slk']);
    const art = await artOf(campaign, undefined, await cachedFiles());
    expect([heights(art), colourAt(art, 0)]).toEqual([
      [1, 2, 3, undefined],
      [9, 8, 7],
    ]);
  });
});

test('the cache keeps a file that was found through an alias', async () => {
  const aliases = JSON.stringify([{ src: 'Art/Old.mdx', dest: 'Art/New.mdx' }]);
  const map = mapWith(named('Old'));
  await artOf(map, INSTALLS['Reforged storage']({ 'filealiases.json': aliases, 'art/new.mdx': plate(5) }));
  expect(heights(await artOf(map, undefined, await cachedFiles()))).toEqual([5]);
});

describe('imports', () => {
  const skinned = (path, filter = 'opaque') =>
    plate(1, { textures: [fileTexture(path)], materials: [materialOf({ filter })] });

  test('cost only themselves when broken', async () => {
    const members = {
      'Art\\Cut.mdx': plate(1).subarray(0, 900),
      'Art\\Sound.mdx': plate(2),
      'Skin.blp': 'BLP1 and no more',
    };
    const art = await artOf(mapWith(named('Cut', 'Sound'), members));
    expect(heights(art)).toEqual([undefined, 2]);
    expect(art.problems.filter(({ error }) => error).map(({ path }) => path)).toEqual(['Art\\Cut', 'Skin']);
  });

  test('get a plausible material for a stock texture that is not at hand', async () => {
    const members = {
      'Art\\Leaves.mdx': skinned('Textures\\WorldTree.blp', 'cutout'),
      'Art\\Trunk.mdx': skinned('Textures\\WorldTree.blp'),
      'Art\\Other.mdx': skinned('Textures\\Footman.blp'),
      'Art\\Glow.mdx': skinned('Textures\\Flare.blp', 'additive'),
    };
    const art = await artOf(mapWith(named('Leaves', 'Trunk', 'Other', 'Glow'), members));
    const [leaves, trunk, other] = [0, 1, 2].map((i) => colourAt(art, i));
    expect([leaves, trunk].map((colour) => colour.indexOf(Math.max(...colour)))).toEqual([1, 0]);
    expect([0, 1].map((i) => pixelsAt(art, i).some((value, at) => at % 4 === 3 && value === 0))).toEqual([true, false]);
    expect(Math.min(...other)).toBeGreaterThan(40);
    expect(art.models[3]).toBeUndefined();
  });

  test('share a mesh among trees that replace its texture, and pick their variation', async () => {
    const members = {
      'Art\\Tree0.mdx': plate(1, { textures: [replaceable(31)] }),
      'Art\\Tree.mdx': plate(2, { textures: [replaceable(31)] }),
      'Red.tga': paintedTga([200, 0, 0]),
      'ReplaceableTextures\\LordaeronTree\\LordaeronSummerTree.blp': paletteBlp([0, 200, 0], 0),
    };
    const trees = [{ btxi: 31, btxf: 'Red', bvar: 3 }, { bvar: 3 }, { bvar: 1 }];
    const art = await artOf(
      mapWith(
        trees.map((tree) => ({ bfil: 'Art\\Tree', ...tree })),
        members,
      ),
    );
    expect(heights(art)).toEqual([1, 1, 2]);
    expect([colourAt(art, 0), colourAt(art, 1)]).toEqual([
      [200, 0, 0],
      [0, 200, 0],
    ]);
  });

  test('may use the beta’s textures, whose pixels lie in a second file', async () => {
    const [header, pixels] = jpegBlp0([200, 100, 50]);
    const art = await artOf(mapWith(named('A'), { 'Art\\A.mdx': plate(1), 'Skin.blp': header, 'Skin.b00': pixels }));
    expect(colourAt(art, 0)).toEqual([200, 100, 50]);
  });
});

describe('the game’s cliff and ramp models', () => {
  const pathOf = (folder, name) => `Doodads/Terrain/${folder}/${folder}${name}0.mdx`;
  const gameWith = (changes) =>
    INSTALLS.archives({
      'ReplaceableTextures/Cliff/Cliff1.tga': paintedTga([90, 90, 90]),
      ...Object.fromEntries(PIECE_NAMES.map(([folder, name]) => [pathOf(folder, name), writeMdx(pieceModelOf(name))])),
      ...changes,
    });
  const triples = (values) =>
    Array.from({ length: values.length / 3 }, (_, i) => [...values.subarray(i * 3, i * 3 + 3)]);
  const terrainArt = (terrain, changes) => artOf(buildMap({ terrain }), gameWith(changes));

  test('are turned a quarter clockwise, normals too, and bent by the ground', async () => {
    const terrain = terrainOf('5 4\n3 3');
    terrain.bump[1] = 16;
    const model = pieceModelOf('CBAA');
    model.geosets[0].normals.set([-1, 0, 0]);
    const { pieces } = (await terrainArt(terrain, { [pathOf('Cliffs', 'CBAA')]: writeMdx(model) })).terrain.meshes;
    expect(triples(pieces.positions)).toEqual([
      [-64, -64, 128],
      [64, -64, 144],
      [64, 64, 256],
      [-64, 64, 384],
    ]);
    expect(triples(pieces.uvs).map(([u, v]) => [u, v])).toEqual([
      [0, 1],
      [1, 1],
      [1, 0],
      [0, 0],
    ]);
    expect(triples(pieces.normals)[0].map((value) => value + 0)).toEqual([0, 1, 0]);
  });

  test('meet the terrain at every corner, with ramps in all four directions', async () => {
    const terrain = terrainOf(`
      2 2 2 2 c c 2 2 2 2
      2 2 2 2 c c 2 2 2 2
      2 2 3 3 d d 3 3 2 2
      2 2 3 4 3 3 3 3 2 2
      c c d 3 3 3 3 d c c
      c c d 3 3 3 3 d c c
      2 2 3 3 3 3 3 3 2 2
      2 2 3 3 d d 3 4 2 2
      2 2 2 2 c c 2 2 2 2
      2 2 2 2 c c 2 2 2 2`);
    const { layout, terrain: real } = await terrainArt(terrain);
    const { pieces, cliffs } = real.meshes;
    expect(new Set(layout.pieces.map(({ name }) => name).filter((name) => RAMP_NAMES.has(name))).size).toBe(8);
    // Only the ramps' eight slopes are still generated.
    expect([pieces.indices.length, cliffs.indices.length - 8 * 6]).toEqual([layout.pieces.length * 6, 0]);
    const corners = layout.pieces.flatMap(({ i, j, width, height }) =>
      [
        [i, j],
        [i + width, j],
        [i + width, j + height],
        [i, j + height],
      ].map(([x, y]) => [terrain.offsetX + x * 128, terrain.offsetY + y * 128, (terrain.layer[y * 10 + x] - 2) * 128]),
    );
    expect(triples(pieces.positions).toSorted()).toEqual(corners.toSorted());
  });

  test.each([
    ['broken', 'not a model'],
    ['empty', writeMdx(modelOf({ geosets: [] }))],
  ])('leave the generated cliff where one is %s', async (_, file) => {
    const { meshes } = (await terrainArt(terrainOf('2 3 2\n2 2 2'), { [pathOf('Cliffs', 'BAAA')]: file })).terrain;
    const eastings = ({ positions, indices }) => Array.from(indices, (index) => positions[index * 3]);
    expect([Math.max(...eastings(meshes.pieces)), Math.min(...eastings(meshes.cliffs))]).toEqual([0, 0]);
  });
});

test('an imported tree keeps its built-in shape until it has a texture', async () => {
  const modelsWith = async (textures) => {
    const members = {
      'war3map.w3b': writeObjectData([{ id: 'B000', baseId: 'LTlt', changes: [change('bfil', 'Oak.mdx')] }]),
      'war3map.doo': writeDoodads([{ id: 'B000', x: 0, y: 0 }]),
      'Oak.mdx': writeMdx(modelOf({})),
      ...textures,
    };
    return (await artOf(buildMap({ members }))).models.filter(Boolean).length;
  };
  expect([await modelsWith({}), await modelsWith({ 'Skin.tga': paintedTga([0, 255, 0]) })]).toEqual([0, 1]);
});

test('a clear ground texture leaves holes, and is not drawn at their rims', async () => {
  const terrain = terrainOf('2 2 2\n2 2 2');
  terrain.texture[2] = 1;
  const withDirt = async (alpha) => {
    const dirt = writeTga({
      width: 4,
      height: 4,
      pixels: new Uint8Array(64).fill(255).map((v, at) => (at % 4 < 3 ? v : alpha)),
    });
    const members = { 'TerrainArt\\LordaeronSummer\\Lords_Dirt.tga': dirt };
    return (await artOf(buildMap({ terrain, members }))).terrain;
  };
  const [clear, solid] = [await withDirt(0), await withDirt(255)];
  const { positions, indices } = clear.meshes.ground;
  expect(new Set(Array.from(indices, (index) => positions[index * 3] - terrain.offsetX))).toEqual(new Set([128, 256]));
  expect([clear.ground, solid.meshes]).toEqual([null, null]);
  expect(solid.ground).not.toBeNull();
});
