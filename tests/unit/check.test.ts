import { expect, test } from 'vitest';
import { writeObjectData, writeStrings } from '../../scripts/mapkit/data.ts';
import { createInfo } from '../../scripts/mapkit/info.ts';
import { createRegion, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createCells, createTerrain, writePathing } from '../../scripts/mapkit/terrain.ts';
import { NO_WALK } from '../../src/formats/cells.ts';
import { createUnit } from '../../src/formats/units.ts';
import { farsight, scratch } from '../support/cli.ts';
import { triggerFiles } from '../support/contents.ts';
import { soundsFile } from '../support/fixtures.ts';
import { buildMap } from '../support/maps.ts';
import { examineBuilt, importList, jass, modelWith, typeOf } from '../support/references.ts';

const findingsOf = (parts, options) => examineBuilt(parts, options).findings();
const linesOf = (parts, options) =>
  findingsOf(parts, options).map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);
const placed = (...ids) => writeUnits(ids.map((id) => createUnit(id, 0, 0, 0)));
const files = (...names) => Object.fromEntries(names.map((name) => [name, name.endsWith('mdx') ? modelWith() : 'x']));
const loading = (model) => ({ loadingScreen: { ...createInfo().loadingScreen, model } });

test('whatever the game would load is neither missing nor unused', () => {
  const members = {
    'war3mapUnits.doo': placed('h000'),
    'war3map.w3u': writeObjectData([
      typeOf('h000', 'hfoo', { umdl: 'Hero.mdl', uico: 'Icons\\BTNHero.tga', ushu: 'Mine', ua1m: 'none.mdl' }),
      typeOf('h001', 'hfoo', { umdl: 'units\\orc\\Grunt\\Grunt' }),
    ]),
    'war3map.w3b': writeObjectData([typeOf('B000', 'LTlt', { bfil: 'Oak', bvar: 2 })]),
    'war3map.j': jass(
      'main',
      'call BlzLoadTOCFile("Frames.toc")',
      'call Show("war3mapImported\\\\Rank" + I2S(i) + ".blp")',
      'call PlayMusic("A.mp3;B.mp3")',
      'call Preload("Gone.mdx")',
    ),
    'war3mapSkin.txt': '[CustomSkin]\nGoldIcon=Coin.blp',
    'TerrainArt\\Terrain.slk':
      'ID;P\nC;X1;Y1;K"tileID"\nC;X2;K"dir"\nC;X3;K"file"\nC;X1;Y2;K"Ldrt"\nC;X2;K"Tiles"\nC;X3;K"Mud"\nE',
    'Frames.toc': 'Panel.fdf\nUI\\FrameDef\\UI\\EscMenuTemplates.fdf\n',
    'Panel.fdf': 'Frame "BACKDROP" "P" { BackdropBackground "Art\\Panel", }',
    'Hero.mdx': modelWith('Hero.blp', 'Textures\\Footman.blp'),
    'Screen.mdx': modelWith('Screen.blp'),
    'Units\\Human\\Knight\\Knight.mdx': modelWith('Steed.blp'),
    ...files('Hero_Portrait.mdx', '_HD.w3mod\\Hero.mdx', 'Hero.dds', 'Screen.tga', 'Steed.blp', 'Icons\\BTNHero.blp'),
    ...files('Oak0.mdx', 'Oak1.mdx', 'Oak1D.mdx', 'Oak1S.mdx', 'A.mp3', 'B.mp3', 'Coin.blp', 'Art\\Panel.blp'),
    ...files('Tiles\\Mud.blp', 'TerrainArt\\LordaeronSummer\\Lords_Dirt.blp', 'war3mapPreview.tga'),
    ...files('ReplaceableTextures\\CommandButtonsDisabled\\DISBTNHero.blp', 'ReplaceableTextures\\Shadows\\Mine.blp'),
    ...files('war3mapImported\\Rank7.blp'),
  };
  expect(linesOf({ info: loading('Screen.mdx'), members })).toEqual([
    'note not-checked: 1 file (1 B) may be used through paths that the script puts together: war3mapImported\\Rank7.blp',
  ]);
});

test('a missing file names what needs it, and leads there', () => {
  const findings = findingsOf({
    info: loading('war3mapImported\\Screen.mdx'),
    members: {
      'war3mapUnits.doo': placed('h000'),
      'war3map.w3u': writeObjectData([
        typeOf('h000', 'hfoo', { umdl: 'Hero.mdl', uico: 'war3mapImported\\BTNHero.blp' }),
        typeOf('h001', 'hfoo', { umdl: 'war3mapImported\\Spare.mdl' }),
      ]),
      'war3map.j': jass('main', 'call Show("Units\\\\Human\\\\Nobody.mdl")', 'call Play(gg_snd_Rain)'),
      'war3map.w3s': soundsFile(1),
      'war3map.imp': importList('Hero.mdx', 'Sound\\Rain.wav', 'Old.blp'),
      'Hero.mdx': modelWith('Skin.blp'),
    },
  });
  expect(findings.map(({ rule }) => rule)).toEqual(Array(7).fill('missing-file'));
  expect(findings.map(({ severity, message, place }) => [severity, /\S+\.\w{3}/.exec(message)[0], place])).toEqual([
    ['error', 'Sound\\Rain.wav', { kind: 'sound', name: 'gg_snd_Rain' }],
    ['error', 'war3mapImported\\Screen.mdx', { kind: 'info' }],
    ['error', 'war3mapImported\\BTNHero.blp', { kind: 'type', of: 'units', id: 'h000' }],
    ['error', 'Skin.blp', { kind: 'file', name: 'Hero.mdx' }],
    ['warning', 'war3mapImported\\Spare.mdl', { kind: 'type', of: 'units', id: 'h001' }],
    ['warning', 'Units\\Human\\Nobody.mdl', { kind: 'script', line: 2 }],
    ['note', 'Old.blp', { kind: 'import', name: 'Old.blp' }],
  ]);
});

test('a map without any of its imports is told so once', () => {
  const paths = Array.from({ length: 20 }, (_, i) => `Icon${i}.blp`);
  expect(linesOf({ members: { 'war3map.imp': importList(...paths) } })).toEqual([
    'warning missing-file: The map seems to have been packed without its imports: it lacks 20 of the 20 in its list',
  ]);
});

test('a newer game may have files and types that are not known here', () => {
  const lines = linesOf({
    info: { version: 31, editorVersion: 6115, gameVersion: [2, 0, 3, 1] },
    members: {
      'war3mapUnits.doo': placed('nzzz'),
      'war3map.j': jass('main', 'call Play("Sound\\\\Interface\\\\New.flac")'),
      ...files('_HD.w3mod\\Units\\Human\\Footman\\Footman_Helm.dds'),
    },
  });
  expect(lines.map((line) => line.split(':')[0])).toEqual(['note unknown-type', 'note not-checked']);
});

test('an unused import has its size, and takes what only it uses along', () => {
  const members = {
    'war3map.j': jass('main', '// "Spare.mdx"', 'call Show("Hero.mdx")'),
    'Spare.mdx': modelWith('Spare.blp', 'Shared.blp'),
    'Hero.mdx': modelWith('Shared.blp'),
    'Spare.blp': new Uint8Array(2048),
    ...files('Shared.blp', 'Hero2.mdx', 'Hero.blp'),
  };
  const findings = findingsOf({ members });
  expect(findings.map(({ rule, place }) => `${rule} ${place.name}`).sort()).toEqual(
    ['Hero.blp', 'Hero2.mdx', 'Spare.blp', 'Spare.mdx'].map((name) => `unused-import ${name}`),
  );
  expect(findings.find(({ size }) => size === 2048).message).toBe(
    'Spare.blp (2 KB) is used only by Spare.mdx, which nothing uses',
  );
});

test('where the triggers are lost and there is no script, an import is not surely unused', () => {
  const members = { 'war3map.wct': triggerFiles(true)['war3map.wct'], ...files('A.blp') };
  expect(linesOf({ members }).map((line) => line.split(':')[0])).toEqual(['note unused-import', 'note not-checked']);
});

test('a protected map’s nameless members are not called unused', () => {
  const members = {
    'war3map.j': jass('main', 'call Show("Hero.mdl")'),
    'Hero.mdx': modelWith('Hero.blp'),
    'Hero.blp': 'BLP1',
    'Secret.blp': 'BLP1',
  };
  expect(linesOf({ members }, { listfile: false })).toEqual([
    'note not-checked: 1 file (4 B) may or may not be used: the archive hides their names',
  ]);
});

test('missing strings are found in the info, object data and the script', () => {
  const findings = findingsOf({
    info: { name: 'TRIGSTR_001', author: 'TRIGSTR_002' },
    members: {
      'war3map.wts': writeStrings({ 1: 'Here' }),
      'war3map.w3u': writeObjectData([typeOf('hfoo', 'hfoo', { utip: 'TRIGSTR_003' })]),
      'war3map.j': jass('main', 'call Say("TRIGSTR_001")', 'call Say("TRIGSTR_004")'),
    },
  });
  expect(findings.map(({ rule, message, place }) => [rule, message.slice(0, 8), place])).toEqual([
    ['missing-string', 'String 2', { kind: 'info' }],
    ['missing-string', 'String 3', { kind: 'type', of: 'units', id: 'hfoo' }],
    ['missing-string', 'String 4', { kind: 'script', line: 3 }],
  ]);
});

test('unknown types are found where only a type makes sense', () => {
  const lines = linesOf({
    members: {
      'war3mapUnits.doo': writeUnits([
        createUnit('h009', 10, 20, 0),
        { ...createUnit('ngno', 0, 0, 12), drops: [['I009', 'YiI1'].map((id) => ({ id, chance: 50 }))] },
      ]),
      'war3map.doo': writeDoodads([{ id: 'D009', x: 0, y: 0 }]),
      'war3map.w3u': writeObjectData([typeOf('hfoo', 'hfoo', { uabi: 'A009,Adef', ureq: 'TWN2' })]),
      'war3map.j': jass('f', "call UnitAddAbility(u, 'A008')", "call SaveInteger(t, 'KEY1', 0, 1)"),
    },
  });
  expect(lines.map((line) => line.replace(/ unknown-type: The (.*) is in neither.*/, ' $1'))).toEqual([
    'error unit or item h009',
    'error destructable or doodad D009',
    'warning unit or item I009',
    'warning ability A009',
    'warning type A008',
  ]);
});

test('a broken model and a damaged member are errors', () => {
  const findings = findingsOf({
    members: { 'war3map.j': jass('main', 'call Show("Bad.mdl")'), 'Bad.mdx': 'junk', 'war3map.w3u': 'j' },
  });
  expect(findings.map(({ severity, rule, place }) => [severity, rule, place.name])).toEqual([
    ['error', 'damaged-file', 'war3map.w3u'],
    ['error', 'broken-model', 'Bad.mdx'],
  ]);
});

test('objects and regions outside the map', () => {
  const findings = findingsOf({
    members: {
      'war3mapUnits.doo': writeUnits([createUnit('hfoo', 256, 0, 0), createUnit('hfoo', 900, 0, 0)]),
      'war3map.doo': writeDoodads([0, -700, -800].map((y) => ({ id: 'LTlt', x: 0, y }))),
      'war3map.w3r': writeRegions([createRegion('All', [-999, -999, 999, 999]), createRegion('Off', [300, 0, 400, 9])]),
    },
  });
  expect(findings.map(({ severity, message, place }) => [severity, message, place.index])).toEqual([
    ['error', 'Footman stands outside the map, at 900, 0', 1],
    ['warning', '2 × Summer Tree Wall stand outside the map, the first at 0, -700', 1],
    ['warning', 'The region Off lies outside the map', 1],
  ]);
});

/** A melee map with a start at (−1024, 0), and a wall between two values of x. */
function meleeMap(wall, mines, flags = 4) {
  const terrain = createTerrain(32, 8);
  const isWall = (column) => column * 32 - 2048 >= wall[0] && column * 32 - 2048 < wall[1];
  const units = [createUnit('sloc', -1024, 0, 0), ...mines.map((x) => createUnit('ngol', x, 0, 15))];
  const members = {
    'war3map.wpm': writePathing(createCells(terrain, (column) => (isWall(column) ? NO_WALK : 0))),
    'war3mapUnits.doo': writeUnits(units),
    'war3map.j': jass('main'),
  };
  return findingsOf({ terrain, info: { flags }, members }).map(({ severity, rule, place }) => [
    severity,
    rule,
    place.index,
  ]);
}

test.each([
  ['a sound base', [0, 0], [0], []],
  ['a start in a wall', [-1280, -896], [0], [['error', 'blocked-start', 0]]],
  ['a start that a wall clips', [-1280, -1184], [0], [['warning', 'blocked-start', 0]]],
  ['a main mine behind a wall', [-640, -512], [0], [['error', 'unreachable-mine', 1]]],
  ['no main mine', [0, 0], [1600], [['warning', 'unreachable-mine', 0]]],
  ['an island expansion', [640, 768], [0, 1600], [['note', 'unreachable-mine', 2]]],
])('%s', (_, wall, mines, findings) => expect(meleeMap(wall, mines)).toEqual(findings));

test('outside melee, a start need not have room', () => expect(meleeMap([-1280, -896], [], 0)).toEqual([]));

test('the command exits with 0, 1 for an error and 2 for trouble', () => {
  const write = scratch();
  const spare = farsight('check', write('a.w3x', buildMap({ members: { ...files('A.blp'), 'war3map.j': '' } })));
  expect([spare.status, spare.out]).toEqual([
    0,
    expect.stringMatching(/A\.blp \(1 B\) is not used\n\nNo errors, 1 warning/),
  ]);
  const bad = farsight('check', write('b.w3x', buildMap({ info: { name: 'TRIGSTR_007' } })), '--json');
  expect([bad.status, bad.json()]).toMatchObject([1, { findings: [{ rule: 'missing-string', severity: 'error' }] }]);
  const junk = farsight('check', write('c.w3x', 'junk'));
  expect([junk.status, junk.out]).toEqual([2, '']);
});
