import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from 'mdx-m3-viewer/dist/cjs/parsers/mdlx/model.js';
import { describe, expect, test } from 'vitest';
import { md5 } from '../../scripts/mapkit/casc-formats.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { decodeBlte } from '../../src/archive/casc/blte.ts';
import { shortKey } from '../../src/archive/casc/bytes.ts';
import { readConfig } from '../../src/archive/casc/casc.ts';
import { encodingKeysOf } from '../../src/archive/casc/encoding.ts';
import { readTvfs } from '../../src/archive/casc/tvfs.ts';
import { openInstallation } from '../../src/archive/game/installation.ts';
import { openMpq } from '../../src/archive/mpq/mpq.ts';
import { Stack } from '../../src/archive/stack.ts';
import { ArtFiles } from '../../src/assets/art-files.ts';
import { groundPaths } from '../../src/assets/paths.ts';
import { prepareModel, standPose, texturesOf } from '../../src/assets/prepare-model.ts';
import { BLIGHT_ID } from '../../src/catalog/tiles.ts';
import { filesAt } from '../../src/cli/input.ts';
import { readModel } from '../../src/formats/model/read-model.ts';
import { createUnit } from '../../src/formats/units.ts';
import { GameTables } from '../../src/map/game-tables.ts';
import { readMapAndTypes } from '../../src/map/read-map.ts';
import { buildMap, text, utf8 } from '../support/maps.ts';
import { hasShared, openReal, SHARED } from '../support/shared.ts';

const gamePath = (path) => join(SHARED, 'game-files', path);
const sample = (path) => new Uint8Array(readFileSync(gamePath(`casc/${path}`)));
const pose = (bytes, model = readModel(bytes)) => prepareModel(model, standPose(model), ({ path }) => path);

describe.skipIf(!hasShared)('real CASC files', () => {
  test.each([
    ['wow_classic_era_04ca19154f0c48b1', 239],
    ['wow_classic_cbd15a9f67c4d28d', 443],
    ['wow_dbd6a1911a9dd025', 867],
  ])('%s unpacks to its content key, and lists %i files', (name, count) => {
    const directory = decodeBlte(sample(`tvfs/${name}.blte`));
    expect(md5(directory).slice(0, 16)).toBe(name.slice(-16));
    expect(readTvfs(directory).size).toBe(count);
  });

  test('a root leads to every nested directory that its build config names', () => {
    const config = readConfig(text(sample('config/wow_classic_era_build_config.txt')));
    const listed = new Set([...readTvfs(sample('tvfs/wow_classic_era_04ca19154f0c48b1.bin')).values()].flat());
    const nested = [...config].filter(([name]) => /^vfs-\d+$/.test(name) && name !== 'vfs-1');
    expect(nested.length).toBeGreaterThan(200);
    expect(nested.filter(([, keys]) => !listed.has(shortKey(keys[1])))).toEqual([]);
  });

  test.each(['wow_classic_era', 'wow_classic'])('the encoding table of %s answers from both its pages', (name) => {
    const table = Buffer.from(sample(`encoding/${name}_truncated.bin`));
    const pages = 22 + table.readUInt32BE(18) + 2 * 32;
    // Their first records have one encoding key each, and so 38 bytes.
    for (const at of [pages, pages + 38, pages + 4096, pages + 4096 + 38]) {
      const [contentKey, encodingKey] = [6, 22].map((offset) => table.toString('hex', at + offset, at + offset + 16));
      expect(encodingKeysOf(table, contentKey)).toEqual([encodingKey]);
    }
    expect(encodingKeysOf(table, 'f'.repeat(32))).toEqual([]);
  });
});

describe.skipIf(!hasShared)('real art', () => {
  test('the game’s models stand the same when another project turns them into MDL', () => {
    // The other project's writer is slow, so a fifth of them stand for all.
    const models = filesAt(gamePath('classic'))
      .filter(({ path }) => /\.mdx$/i.test(path))
      .filter((_, i) => i % 5 === 0);
    const differing = models.filter(({ source }) => {
      const other = new (library.default.default ?? library.default)();
      other.load(source.read(0, source.size));
      const [binary, written] = [pose(source.read(0, source.size)), pose(utf8(other.saveMdl()))];
      return (
        JSON.stringify(binary.parts) !== JSON.stringify(written.parts) ||
        binary.effects.length !== written.effects.length ||
        Math.abs(binary.effectRadius - written.effectRadius) > 0.5 ||
        binary.positions.some((value, i) => !(Math.abs(value - written.positions[i]) < 0.5)) ||
        binary.colours.some((value, i) => Math.abs(value - written.colours[i]) > 1)
      );
    });
    expect(models.length).toBeGreaterThan(30);
    expect(differing.map(({ path }) => path)).toEqual([]);
  });

  test.each([
    ['v1100-mark', 1100, 120, ['TeamColor04.blp']],
    ['v1100-wolf', 1100, 325, ['Units\\Creeps\\WhiteWolf\\WhiteWolf.blp']],
    ['v1200-loot-indicator-tome', 1200, 2, ['loot-indicator/loot-indicator-tome.dds']],
  ])('%s, of version %i, stands with %i triangles', (name, version, triangles, textures) => {
    const model = readModel(readFileSync(join(SHARED, 'samples/models', `${name}.mdx`)));
    const prepared = pose(null, model);
    expect([model.version, prepared.indices.length / 3, texturesOf(prepared)]).toEqual([version, triangles, textures]);
  });

  test.each([
    ['etol', 'Buildings/NightElf/TreeofLife/TreeofLife.mdx', /^stand alternate/i],
    ['Edem', 'Units/NightElf/HeroDemonHunter/HeroDemonHunter.mdx', /^stand[ \d-]*$/i],
    ['Edmm', 'Units/NightElf/HeroDemonHunter/HeroDemonHunter.mdx', /^stand alternate[ \d-]*$/i],
  ])('%s stands in its own form, by the catalog and by the game’s tables', (id, path, name) => {
    const bytes = buildMap({ members: { 'war3mapUnits.doo': writeUnits([createUnit(id, 0, 0, 0)]) } });
    const { typesWith } = readMapAndTypes({ map: openMpq(bytesSource(bytes)) });
    const game = new GameTables(new Stack(openInstallation(filesAt(gamePath('classic'))).layers('L')));
    const model = readModel(readFileSync(gamePath(`classic/${path}`)));
    for (const { units } of [typesWith(), typesWith(game)])
      expect(standPose(model, units[id].formTags).sequence.name).toMatch(name);
  });

  test.each([
    ['Buildings/Other/FountainOfMana/FountainOfMana.mdx', ['particles', 'particles']],
    ['Units/Human/Phoenix/PhoenixEgg.mdx', ['particles', 'ribbon']],
  ])('%s shows %j', (path, kinds) => {
    expect(pose(readFileSync(gamePath(`classic/${path}`))).effects.map(({ kind }) => kind)).toEqual(kinds);
  });

  test.each([
    ['classic', 'folder', 'W'],
    ['reforged', 'modules', 'L'],
  ])('the %s export gives its tables and its blight', (folder, kind, tileset) => {
    const installation = openInstallation(filesAt(gamePath(folder)));
    const stack = new Stack(installation.layers(tileset));
    expect(installation.kind).toBe(kind);
    expect(new ArtFiles(stack).checkedTexture(groundPaths(BLIGHT_ID, tileset, {})).width).toBeGreaterThanOrEqual(256);

    const game = new GameTables(stack);
    expect(game.table('Units\\DestructableData.slk').get('LTlt').get('name')).toBe('Summer Tree Wall');
    const { map, typesWith } = readMapAndTypes(openReal('2-echoisles.w3x'));
    const { units, doodads } = typesWith(game);
    const looks = (types) =>
      Object.values(types).map(({ id, model }) => `${id} ${model.replace(/\.mdl$/, '')}`.toLowerCase());
    expect(looks({ ...units, ...doodads })).toEqual(looks({ ...map.types.units, ...map.types.doodads }));
  });
});
