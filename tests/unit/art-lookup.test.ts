import { describe, expect, test } from 'vitest';
import { md5, writeIndexFile } from '../../scripts/mapkit/casc-formats.ts';
import { writeCampaignInfo, writeObjectData } from '../../scripts/mapkit/data.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { readIndexFile } from '../../src/archive/casc/index-file.ts';
import { openFolder } from '../../src/archive/folder.ts';
import { openExtracted, openInstallation } from '../../src/archive/game/installation.ts';
import { isUsefulGameFile } from '../../src/archive/game/recognise.ts';
import { Stack } from '../../src/archive/stack.ts';
import { cliffTexturePaths, groundPaths, MODEL_ENDINGS, modelPaths, TEXTURE_ENDINGS } from '../../src/assets/paths.ts';
import { standPose } from '../../src/assets/prepare-model.ts';
import { paintStandIn, standInFor, standInKey } from '../../src/assets/stand-ins.ts';
import { createType } from '../../src/catalog/object-type.ts';
import { BLIGHT_ID, cliffType } from '../../src/catalog/tiles.ts';
import { createUnit } from '../../src/formats/units.ts';
import { artLayersOf } from '../../src/map/art-stores.ts';
import { editionOf } from '../../src/map/edition.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { readMap } from '../../src/map/read-map.ts';
import { heightAt } from '../../src/math/grid.ts';
import { createUniforms } from '../../src/render/uniforms.ts';
import { SplatMesh } from '../../src/render/splat-mesh.ts';
import { planSplats } from '../../src/scene-data/splats.ts';
import { cacheKeyOf } from '../../src/worker/game-cache.ts';
import { change } from '../support/fixtures.ts';
import { INSTALLS, mpqOf, picked, prefixed } from '../support/installs.ts';
import { buildMap, text, utf8 } from '../support/maps.ts';

const [SD, HD, DE] = [1, 2, 4];
const ENDINGS = [...MODEL_ENDINGS, ...TEXTURE_ENDINGS];

const mapOf = (members = {}, artModes = SD | HD, tileset = 'L', info = {}) =>
  buildMap({ members, info: { version: 31, artModes, ...info }, terrain: createTerrain(4, 4, { tileset }) });
const install = (files) => openInstallation(picked(files).filter(({ path }) => isUsefulGameFile(path)));
const storeOf = (files) =>
  openFolder(Object.entries(prefixed('', files)).map(([path, bytes]) => ({ path, source: bytesSource(bytes) })));

function open(bytes, game, { locale, onRead } = {}) {
  const archives = findMaps([{ path: 'map.w3x', source: bytesSource(bytes) }])[0].open();
  const map = readMap(archives, { locale });
  const gameLayers = game?.layers(map.terrain.tileset, editionOf(map.info)) ?? [];
  const stack = new Stack([...artLayersOf(archives, map, locale), ...gameLayers], game?.aliases, onRead);
  const read = (...paths) => {
    const found = stack.findAny(paths, ENDINGS);
    return found && text(stack.load(found));
  };
  return { map, stack, read };
}

const slk = (columns, ...rows) =>
  [
    'ID;P',
    ...[columns, ...rows].flatMap((cells, y) => cells.map((cell, x) => `C;X${x + 1};Y${y + 1};K"${cell}"`)),
    'E',
  ].join('\n');

describe('a file with several names', () => {
  const cliff = cliffTexturePaths(cliffType('CYdi'), 'Y', {});
  const [prefixedCliff, plainCliff] = cliff.map((path) => `${path}.blp`);
  const game = install(INSTALLS.archives({ [prefixedCliff]: 'game Y', [plainCliff]: 'game', 'Tree1.mdx': 'game 1' }));

  test('comes from the stronger origin, and within one has the better name', () => {
    expect(open(mapOf({ [plainCliff]: 'map' }, SD, 'Y'), game).read(...cliff)).toBe('map');
    expect(open(mapOf({}, SD, 'Y'), game).read(...cliff)).toBe('game Y');
  });

  test('comes from the map before its campaign', () => {
    const campaign = mpqOf({
      'war3campaign.w3f': writeCampaignInfo('Saga', [{ title: 'One', path: 'a.w3x' }]),
      'a.w3x': mapOf({ [plainCliff]: 'map' }, SD, 'Y'),
      [prefixedCliff]: 'campaign',
    });
    expect(open(campaign, game).read(...cliff)).toBe('map');
  });

  test('keeps its variation where the map replaces only another', () => {
    const tree = createType('B000', 'destructable', { model: 'Tree', variations: 3 });
    const { read } = open(mapOf({ 'Tree0.mdx': 'map 0' }), game);
    expect([0, 1, 2].map((variation) => read(...modelPaths(tree, variation)))).toEqual(['map 0', 'game 1', 'map 0']);
  });
});

/** Folder n holds the files 0 to n, so file n comes from folder n only if the order is right. */
const ladder = (folders, label = '') =>
  Object.fromEntries(
    folders.flatMap((folder, rung) =>
      Array.from({ length: rung + 1 }, (_, i) => [`${folder}${'abcdefghij'[i]}.blp`, label + folder]),
    ),
  );
const winners = ({ read }, count) => Array.from({ length: count }, (_, i) => read('abcdefghij'[i]));

describe('a map’s own folders', () => {
  const within = (mode) => [`${mode}_Tilesets\\L.w3mod\\`, `${mode}_Locales\\enUS.w3mod\\`, mode];
  const [classic, hd, de] = ['', '_HD.w3mod\\', '_DE.w3mod\\'].map(within);

  test.each([
    ['classic art', SD | HD, [...classic, ...hd, ...de]],
    ['only HD art', HD | DE, [...hd, ...classic, ...de]],
    ['only Definitive art', DE, [...de, ...hd, ...classic]],
  ])('are searched in the game’s order with %s', (_, modes, folders) => {
    expect(winners(open(mapOf(ladder(folders), modes)), 9)).toEqual(folders);
  });

  test.each([
    [25, true],
    [31, false],
  ])('are found with info version %i when having a listfile is %s', (version, listfile) => {
    const bytes = buildMap({ info: { version }, members: { '_HD.w3mod\\a.blp': 'HD' } }, { listfile });
    expect(open(bytes).read('a')).toBe('HD');
  });

  test('count only for its tileset and the language in use', () => {
    const members = { 'a.blp': 'root', '_Tilesets\\N.w3mod\\a.blp': 'north', '_Locales\\deDE.w3mod\\a.blp': 'German' };
    const reads = [undefined, 'deDE'].map((locale) => open(mapOf(members), undefined, { locale }).read('a'));
    expect(reads).toEqual(['root', 'German']);
  });
});

describe.each([
  ['a Reforged export', '/'],
  ['Reforged storage', ':'],
])('HD art with %s', (form, joint) => {
  const hd = `_hd.w3mod${joint}`;
  const files = INSTALLS[form]({
    'units/footman.mdx': 'game SD',
    [`${hd}units/footman.mdx`]: 'game HD',
    [`${hd}units/footman_v1.mdx`]: 'game HD expansion',
    [`${hd}units/footman_diffuse.dds`]: 'skin',
    'terrainart/blight/lords_blight.dds': 'SD blight',
    [`${hd}terrainart/blight/lords_blight_diffuse.dds`]: 'HD blight',
    [`${hd}replaceabletextures/cliff/cliff0_diffuse.dds`]: 'HD cliff',
    [`${hd}_tilesets/l.w3mod${joint}replaceabletextures/cliff/cliff0_diffuse.dds`]: 'HD Lordaeron cliff',
    'replaceabletextures/cliff/l_cliff0.dds': 'SD cliff',
  });
  const wanted = [
    ['Units\\Footman.mdl'],
    ['Units\\Footman_V1', 'Units\\Footman'],
    ['Units/Footman_Diffuse.tif'],
    groundPaths(BLIGHT_ID, 'L', {}),
    ['ReplaceableTextures\\Cliff\\L_Cliff0', 'ReplaceableTextures\\Cliff\\Cliff0'],
  ];
  const artOf = ({ read }) => wanted.map((paths) => read(...paths));
  const IN_SD = ['game SD', 'game SD', 'skin', 'SD blight', 'SD cliff'];
  const IN_HD = ['game HD', 'game HD expansion', 'skin', 'HD blight', 'HD Lordaeron cliff'];

  test('comes first for an HD-only map, and for another only where there is no classic file', () => {
    expect([SD | HD, HD].map((modes) => artOf(open(mapOf({}, modes), install(files))))).toEqual([IN_SD, IN_HD]);
  });

  test('in the map replaces a stock model only if the map is played in HD', () => {
    const members = { '_HD.w3mod\\Units\\Footman.mdx': 'map HD' };
    const reads = [SD | HD, HD].map((modes) => open(mapOf(members, modes), install(files)).read('Units\\Footman'));
    expect(reads).toEqual(['game SD', 'map HD']);
  });

  test('stays apart from classic art in the cache', () => {
    const kept = {};
    const onRead = (found, bytes) => (kept[cacheKeyOf(found)] = bytes);
    const cached = (modes) => artOf(open(mapOf({}, modes), openExtracted(storeOf(kept))));
    artOf(open(mapOf({}, HD), install(files), { onRead }));
    expect([cached(HD), cached(SD).filter(Boolean)]).toEqual([IN_HD, []]);
    artOf(open(mapOf({}, SD), install(files), { onRead }));
    expect([cached(HD), cached(SD)]).toEqual([IN_HD, IN_SD]);
    expect(text(kept['units\\footman.mdx'])).toBe('game SD');
  });
});

test('the HD directory of a storage is not read until art is looked for in it', () => {
  const hd = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`_hd.w3mod:${md5(utf8(`${i}`))}.dds`, `${i}`]));
  let reads = 0;
  const counted = picked(INSTALLS['Reforged storage']({ ...hd, 'a.dds': 'a' })).map(({ path, source }) => ({
    path,
    source: { size: source.size, read: (offset, length) => (reads++, source.read(offset, length)) },
  }));
  const stack = new Stack(openInstallation(counted).layers('L'));
  reads = 0;
  expect([stack.has('Units\\None.slk'), stack.find('a', ENDINGS).path, reads]).toEqual([false, 'a.dds', 0]);
  expect([stack.find(md5(utf8('7')), ENDINGS).layer.mode, reads]).toEqual(['hd', 1]);
});

test('of an export’s HD files, those that are never drawn are not taken', () => {
  const names = ['a.mdx', 'a_diffuse.dds', 'a_orm.dds', 'a_normal.dds', 'a_portrait.mdx', 'ui/a.dds', 'a.flac'];
  expect(names.filter((name) => isUsefulGameFile(`war3.w3mod/_hd.w3mod/${name}`))).toEqual(names.slice(0, 3));
});

test.each([
  [{ gameDataSet: 0, flags: 0 }, 'custom'],
  [{ gameDataSet: 0, flags: 4 }, 'base'],
  [{ gameDataSet: 1, flags: 4 }, 'custom'],
  [{ gameDataSet: 2, flags: 0, gameDataVersion: 0 }, 'old melee'],
])('a map with %o reads the %s tables, also from the cache', (info, expected) => {
  const table = 'Units/ItemData.slk';
  const game = INSTALLS.archives({
    [table]: 'base',
    [`Custom_V1/${table}`]: 'custom',
    [`Melee_V0/${table}`]: 'old melee',
  });
  const kept = { [table]: 'base' };
  const onRead = (found, bytes) => (kept[cacheKeyOf(found)] = bytes);
  const map = mapOf({}, SD, 'L', info);
  expect(text(open(map, install(game), { onRead }).stack.read(table))).toBe(expected);
  expect(text(open(map, openExtracted(storeOf(kept))).stack.read(table))).toBe(expected);
});

describe('a CASC index', () => {
  const key = 'ab'.repeat(9);
  const entry = (offset, status) => ({ key, file: 0, offset, size: 40, status });
  const offsetIn = (sorted, journal) => {
    const locations = new Map();
    readIndexFile(writeIndexFile(0, sorted, journal), locations);
    return locations.get(key)?.offset;
  };

  test('with one key twice gives the first, unless its journal has another', () => {
    expect([[], [entry(3)]].map((journal) => offsetIn([entry(1), entry(2)], journal))).toEqual([1, 3]);
  });

  test.each([3, 6, 7])('lacks a file whose last journal record has status %i', (status) => {
    expect(offsetIn([entry(1)], [entry(2, status)])).toBeUndefined();
    expect(offsetIn([], [entry(2, status), entry(3)])).toBe(3);
  });
});

describe('types', () => {
  const unit = (id, baseId, fields = {}) => ({
    id,
    baseId,
    changes: Object.entries(fields).map(([field, value]) => change(field, value)),
  });
  const typesOf = (ids, members, modes) => {
    const placed = writeUnits(ids.map((id) => createUnit(id, 0, 0, 0)));
    const { map } = open(mapOf({ 'war3mapUnits.doo': placed, ...members }, modes));
    return ids.map((id) => map.types.units[id]);
  };

  test('of ancients and of whatever has Root stand rooted', () => {
    const units = [
      unit('e000', 'etol', { uani: 'Upgrade,First', uabi: '' }),
      unit('e001', 'eaom', { ubdg: 0, uabi: 'Aeat' }),
      unit('h000', 'hfoo', { uabi: 'Adef,A000' }),
      unit('h001', 'hkni'),
    ];
    const types = typesOf(['eaom', 'etol', 'e000', 'e001', 'h000', 'h001', 'hfoo'], {
      'war3map.w3u': writeObjectData(units),
      'war3map.w3a': writeObjectData([unit('A000', 'Aro1')], 2, true),
      'Units\\UnitAbilities.slk': slk(['unitAbilID', 'abilList'], ['hkni', 'Aro2'], ['hfoo', 'Aroa']),
    });
    const names = ['Stand', 'Stand Alternate', 'Stand Upgrade First', 'Stand Alternate Upgrade First'];
    const model = { sequences: names.map((name) => ({ name, start: 0, end: 1, rarity: 0 })) };
    const stands = types.map(({ formTags }) => names.indexOf(standPose(model, formTags).sequence.name));
    expect(stands).toEqual([1, 1, 3, 0, 1, 1, 0]);
  });

  test('know their form without the game’s tables', () => {
    const types = typesOf(['edcm', 'edtm', 'Edmm', 'h000', 'edoc'], {
      'war3map.w3u': writeObjectData([unit('h000', 'hkee')]),
    });
    const names = ['Stand', 'Stand Alternate', 'Stand Upgrade First'];
    const model = { sequences: names.map((name) => ({ name, start: 0, end: 1, rarity: 0 })) };
    expect(types.map(({ formTags }) => names.indexOf(standPose(model, formTags).sequence.name))).toEqual([
      1, 1, 1, 2, 0,
    ]);
  });

  test('take the columns of the map’s graphics mode, wherever they stand', () => {
    const skin = '[hfoo]\nfile:hd=New\nfile=Old\nmodelScale:sd=2\nmodelScale=3\n';
    const looks = [SD | HD, HD].map((modes) => typesOf(['hfoo'], { 'Units\\UnitSkin.txt': skin }, modes)[0]);
    expect(looks).toMatchObject([
      { model: 'Old', scale: 2 },
      { model: 'New', scale: 3 },
    ]);
  });

  test('take their model from the HD object data only in an HD-only map', () => {
    const data = (umdl) => writeObjectData([unit('h000', 'hfoo', { umdl })]);
    const members = { 'war3map.w3u': data('Old'), '_HD.w3mod\\war3map.w3u': data('New') };
    expect([SD | HD, HD].map((modes) => typesOf(['h000'], members, modes)[0].model)).toEqual(['Old', 'New']);
  });

  test('take their ground splat from tables and object data', () => {
    const types = typesOf(['htow', 'h000', 'h001'], {
      'Units\\UnitUI.slk': slk(['unitUIID', 'uberSplat'], ['htow', 'HTOW']),
      'war3map.w3u': writeObjectData([unit('h000', 'htow', { uubs: 'OLAR' }), unit('h001', 'htow', { uubs: '_' })]),
    });
    expect(types.map(({ uberSplat }) => uberSplat)).toEqual(['HTOW', 'OLAR', '']);
  });
});

describe('ground splats', () => {
  const FOLDER = 'ReplaceableTextures\\Splats\\';
  const surfaceOf = (zAt) => {
    const z = Float32Array.from({ length: 65 * 65 }, (_, at) => zAt(at % 65, Math.floor(at / 65)));
    return { columns: 65, rows: 65, left: -1024, bottom: -1024, step: 32, z };
  };
  const hills = surfaceOf((i, j) => 20 * Math.sin(i * j * 0.02));
  const building = (uberSplat, x = 10, y = 20, isBuilding = true) => ({ type: { uberSplat, isBuilding }, x, y });
  const textures = [`${FOLDER}GoldmineUberSplat.blp`, `${FOLDER}HumanUberSplat.blp`, `${FOLDER}A_HumanUberSplat.blp`];
  const plan = (placements, { surface = hills, tileset = 'L', files = {} } = {}) => {
    const store = storeOf({ ...Object.fromEntries(textures.map((path) => [path, ''])), ...files });
    return planSplats(placements, surface, new Stack([{ store, origin: 'game' }]), tileset);
  };
  const trianglesOf = ({ positions, indices }) =>
    Array.from({ length: indices.length / 3 }, (_, i) =>
      Array.from(indices.subarray(i * 3, i * 3 + 3), (vertex) => positions.subarray(vertex * 3, vertex * 3 + 3)),
    );
  const instancesOf = ({ parts }) => parts.map(({ splats }) => splats.map(({ instance }) => instance));

  test('lie in the surface, face up, and cover their square with north at the picture’s top', () => {
    const splats = plan([building('NGOL')]);
    for (const [a, b, c] of trianglesOf(splats)) {
      const [x, y, z] = [0, 1, 2].map((axis) => (a[axis] + b[axis] + c[axis]) / 3);
      expect(z).toBeCloseTo(heightAt(hills, x, y), 3);
      expect((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])).toBeGreaterThan(0);
    }
    expect(splats.indices).toHaveLength(12 * 12 * 6);
    expect([...splats.positions.subarray(0, 2)]).toEqual([-192, -160]);
    expect([...splats.uvs.subarray(0, 2)]).toEqual([expect.closeTo(-22 / 360), 1]);
  });

  test('share a draw by texture, take the tileset’s own, and need a building and a texture', () => {
    const placements = ['HSMA', 'NGOL', 'OLAR', 'HMED', 'none'].map((id) => building(id));
    const splats = plan([...placements, building('NGOL', 0, 0, false), building('NGOL', 9000)], { tileset: 'A' });
    expect(instancesOf(splats)).toEqual([[0, 3], [1]]);
    expect(splats.parts[0].texture).toBe('replaceabletextures\\splats\\a_humanubersplat');
  });

  test('follow the table where there is one, and the catalog where it is broken', () => {
    const columns = ['Name', 'Dir', 'file', 'BlendMode', 'Scale'];
    const tables = [slk(columns, ['NGOL', 'Art', 'Own', 1, 1e9], ['HSMA', 'Art', 'Own', 0, 'x']), 'broken'];
    const [own, stock] = tables.map((table) =>
      plan([building('NGOL'), building('HSMA')], { files: { 'Splats/UberSplatData.slk': table, 'Art/Own.tga': '' } }),
    );
    expect(own.parts).toMatchObject([{ path: 'Art\\Own.tga', blend: 'additive' }]);
    expect([own.indices.length, instancesOf(stock)]).toEqual([64 * 64 * 6, [[0], [1]]]);
  });

  test('are not smeared down a cliff', () => {
    const splats = plan([building('NGOL')], { surface: surfaceOf((i) => (i > 33 ? 128 : 0)) });
    const levels = trianglesOf(splats).map((corners) => [...new Set(corners.map(([, , z]) => z))].join());
    expect(new Set(levels)).toEqual(new Set(['0', '128']));
  });

  test('hide with their buildings, and come back', () => {
    const splats = plan([building('HSMA', -500), building('NGOL'), building('HSMA', 500)]);
    const mesh = new SplatMesh(splats, () => null, createUniforms({}));
    const westEdges = (shown) => {
      mesh.show(Uint8Array.from(shown));
      return mesh.children.map(({ geometry: { index, drawRange } }) =>
        Math.min(
          ...Array.from(
            index.array.subarray(drawRange.start, drawRange.start + drawRange.count),
            (vertex) => splats.positions[vertex * 3],
          ),
        ),
      );
    };
    expect(westEdges([0, 1, 1])).toEqual([384, -192]);
    expect(westEdges([1, 0, 1])).toEqual([-640, Infinity]);
  });
});

describe('a stand-in', () => {
  const standIn = (name, filter) => standInFor(`Textures\\${name}.blp`, filter, [1, 2, 3]);

  test.each([
    ['WorldTree256', 'opaque', 'bark'],
    ['Lightbush', 'blend', 'leaves'],
    ['AshenNatural', 'blend', 'leaves'],
    ['CityNatural', 'opaque', 'rock'],
    ['Ruins_LargeBricks', 'opaque', 'masonry'],
    ['Chains', 'cutout', 'metal'],
    ['CityStreet', 'cutout', 'masonry'],
    ['GenericGlow1', 'blend', undefined],
    ['Lightbush', 'additive', undefined],
  ])('for %s, %s, is %s', (name, filter, material) => {
    expect(standIn(name, filter)?.material).toBe(material);
  });

  test('is painted from its key alone, repeated, and water lets the ground show', () => {
    const [bricks, walls, water] = [
      standIn('RuinsBricks', 'opaque'),
      standIn('RuinsWalls', 'opaque'),
      standIn('Water00', 'blend'),
    ];
    expect(new Set([bricks, walls, water].map(standInKey)).size).toBe(2);
    const { pixels, width, hasAlpha } = paintStandIn(structuredClone(bricks));
    expect(pixels.subarray(0, width * 2)).toEqual(pixels.subarray(width * 2, width * 4));
    expect([new Set(pixels.subarray(0, width * 2)).size > 10, hasAlpha]).toEqual([true, false]);
    expect(paintStandIn(water).pixels[3]).toBeLessThan(200);
  });
});
