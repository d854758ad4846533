import { describe, expect, test } from 'vitest';
import { writeObjectData, writeStrings } from '../../scripts/mapkit/data.ts';
import { createRegion, writeCameras, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { MapSearch } from '../../src/analysis/uses/search.ts';
import { triggerLinks } from '../../src/analysis/uses/trigger-links.ts';
import { groupUses } from '../../src/analysis/uses/used-by.ts';
import { createUnit } from '../../src/formats/units.ts';
import { createCamera } from '../../src/formats/w3c.ts';
import { fn, literal, triggerFiles, variable } from '../support/contents.ts';
import { soundsFile } from '../support/fixtures.ts';
import { examineBuilt, jass, modelWith, typeOf } from '../support/references.ts';

const SCRIPT = [
  'globals',
  '  rect gg_rct_Home_Base = null',
  '  integer udg_Kills = 0',
  'endglobals',
  jass('CreateRegions', 'set gg_rct_Home_Base = Rect(0.0, 0.0, 64.0, 64.0)'),
  jass(
    'Spawn',
    "call CreateUnitAtLoc(p, 'h000', GetRectCenter(gg_rct_Home_Base), 0)",
    'set a = 0x68303030',
    'set b = $68303030',
    'set c = 1747988528',
    "// 'h000' gg_rct_Home_Base",
    'call Say("h000 gg_rct_Home_Base")',
    'set udg_Kills = CreateUnit(p, id, 0, 0, 0)',
    'call StartSound(gg_snd_Rain)',
    'call AddSpecialEffect("Art\\\\Guard.mdl", 0, 0)',
  ),
].join('\n');

const { references } = examineBuilt({
  info: { tech: [{ players: [0], id: 'h000' }] },
  members: {
    ...triggerFiles(true, [
      fn(2, 'RemoveRect', [variable('gg_rct_Home_Base')]),
      fn(2, 'KillUnit', [variable('gg_unit_h000_0007')]),
      fn(2, 'KillDestructable', [variable('gg_dest_B000_0003')], { isOff: true }),
      fn(2, 'SetVariable', [variable('Shot'), variable('gg_cam_Intro')]),
      fn(2, 'SetVariable', [variable('Kind'), literal('h000')]),
      fn(2, 'CustomScriptCode', [literal('call StartSound(gg_snd_Rain)')]),
    ]),
    'war3map.j': SCRIPT,
    'war3map.wts': writeStrings({ 4: 'Beware the |cffff0000ancient|r dragon' }),
    'war3map.w3r': writeRegions([
      createRegion('Home Base', [0, 0, 64, 64], { number: 5, sound: 'gg_snd_Rain' }),
      createRegion('Idle', [0, 0, 96, 96], { number: 6 }),
    ]),
    'war3map.w3c': writeCameras([createCamera('Intro')]),
    'war3map.w3s': soundsFile(1),
    'war3map.doo': writeDoodads([{ id: 'B000', x: 0, y: 0, creationNumber: 3 }]),
    'war3mapUnits.doo': writeUnits([
      { ...createUnit('h000', 100, 50, 0), creationNumber: 7, inventory: [{ slot: 0, id: 'ratc' }] },
      { ...createUnit('nwgt', 0, 0, 15), waygate: 5 },
      { ...createUnit('ngno', 10, 20, 12), drops: [[{ id: 'ratc', chance: 100 }]] },
    ]),
    'war3map.w3u': writeObjectData([
      typeOf('h000', 'hfoo', { unam: 'Royal Guard', umdl: 'Art\\Guard.mdl', uico: 'Art\\BTNGuard.blp' }),
      typeOf('H001', 'Hpal', { unam: 'Butcher', upro: 'Pudge', utub: 'Throws a meat hook' }),
      typeOf('hbar', 'hbar', { utra: 'h000' }),
    ]),
    'war3map.w3b': writeObjectData([typeOf('B000', 'LTbr', { bnam: 'Keg' })]),
    'war3map.w3h': writeObjectData([typeOf('B000', 'Bslo', { fnam: 'Tipsy' })]),
    'Art\\Guard.mdx': modelWith('Art\\Guard.blp'),
    'Art\\Guard_Portrait.mdx': modelWith(),
    'Art\\Guard.dds': 'x',
    'Sound\\Rain.wav': 'x',
    'ReplaceableTextures\\CommandButtonsDisabled\\DISBTNGuard.blp': 'x',
  },
});

const brief = ({ kind, name, place }) => `${kind} ${name}${place.line ? `:${place.line}` : ''}`;
const usesOf = (target, of = references) =>
  groupUses(of.usesOf(target))
    .flatMap(({ uses }) => uses)
    .map(brief);

describe('used by', () => {
  test.each([
    [{ kind: 'region', index: 0 }, ['trigger Last:2', 'placed unit Way Gate', 'script Spawn:10']],
    [{ kind: 'region', index: 1 }, []],
    [{ kind: 'camera', index: 0 }, ['trigger Last:5']],
    [{ kind: 'unit', index: 0 }, ['trigger Last:3']],
    [{ kind: 'unit', index: 2 }, []],
    [{ kind: 'doodad', index: 0 }, ['trigger Last:4']],
    [{ kind: 'sound', name: 'gg_snd_Rain' }, ['trigger Last:7', 'region Home Base', 'script Spawn:17']],
    [{ kind: 'variable', name: 'Kills' }, ['trigger Wave:4', 'trigger Wave:7', 'script Spawn:16']],
    [{ kind: 'file', name: 'Art\\Guard.mdx' }, ['unit Royal Guard', 'script Spawn:18']],
    [{ kind: 'file', name: 'Art\\Guard_Portrait.mdx' }, ['unit Royal Guard', 'script Spawn:18']],
    [{ kind: 'file', name: 'Art\\Guard.dds' }, ['file Art\\Guard.mdx']],
    [{ kind: 'file', name: 'Sound\\Rain.wav' }, ['sound Rain']],
    [{ kind: 'file', name: 'ReplaceableTextures\\CommandButtonsDisabled\\DISBTNGuard.blp' }, ['unit Royal Guard']],
    [{ kind: 'type', of: 'items', id: 'ratc' }, ['placed unit Royal Guard', 'placed unit Gnoll']],
    [{ kind: 'type', of: 'destructables', id: 'B000' }, ['placed destructable Keg']],
    [{ kind: 'type', of: 'buffs', id: 'B000' }, []],
  ])('%j', (target, uses) => expect(usesOf(target)).toEqual(uses));

  test('a type is found in quotes, in hex and in decimal, but not in comments or text', () => {
    expect(usesOf({ kind: 'type', of: 'units', id: 'h000' })).toEqual([
      'trigger Last:6',
      'unit Barracks',
      'placed unit Royal Guard',
      'info Map info',
      ...[10, 11, 12, 13].map((line) => `script Spawn:${line}`),
    ]);
  });

  test('a disabled action is marked', () => {
    expect(references.usesOf({ kind: 'doodad', index: 0 })).toMatchObject([{ isOff: true }]);
  });

  test('Lua names types by FourCC or by a bare string', () => {
    const lua = 'function main()\nlocal a = FourCC("will")\nSay("will")\nlocal t = {\'hfoo\'}\n-- "hfoo"\nend';
    const built = examineBuilt({ members: { 'war3map.lua': lua } }).references;
    const inScript = (of, id) => usesOf({ kind: 'type', of, id }, built).filter((use) => use.startsWith('script'));
    expect([inScript('items', 'will'), inScript('units', 'hfoo')]).toEqual([['script main:2'], ['script main:4']]);
  });

  test('a protected map’s renamed variables are matched by what they are set to', () => {
    const script = [
      'globals\nrect Q=null\nunit Z=null\nendglobals',
      jass('x', 'call IssuePointOrderLoc(Z,"move",GetRectCenter(Q))'),
      jass(
        'main',
        'set Q=Rect(-64.,0,32.,96.)',
        "set u=CreateUnit(Player(0),'hpea',1.,2.,0)",
        "set u=CreateUnit(Player(0),'hpea',3.,4.,0)",
        "set Z=CreateUnit(Player(0),'hfoo',10.5,20.,0)",
      ),
    ].join('\n');
    const built = examineBuilt({ members: { 'war3map.j': script } }).references;
    expect(Object.fromEntries(built.parts.variables)).toEqual({
      Q: { kind: 'region', index: 0 },
      Z: { kind: 'unit', index: 2 },
    });
    expect([...built.parts.variables.values()].map((place) => usesOf(place, built))).toEqual([
      ['script x:6'],
      ['script x:6'],
    ]);
  });

  test('the names in a trigger lead to their places', () => {
    const links = triggerLinks(references.parts, 2);
    expect([links[1], links[2], links[5]]).toEqual([
      [{ text: 'Home_Base', place: { kind: 'region', index: 0 } }],
      [{ text: 'h000_0007', place: { kind: 'unit', index: 0 } }],
      [
        { text: 'Kind', place: { kind: 'variable', name: 'Kind' } },
        { text: 'Royal Guard', place: { kind: 'type', of: 'units', id: 'h000' } },
      ],
    ]);
  });
});

describe('search', () => {
  const search = new MapSearch(references.parts);
  test.each([
    ['pudge', { kind: 'type', of: 'units', id: 'H001' }],
    ['H001', { kind: 'type', of: 'units', id: 'H001' }],
    ['hook butcher', { kind: 'type', of: 'units', id: 'H001' }],
    ['tipsy', { kind: 'type', of: 'buffs', id: 'B000' }],
    ['wave', { kind: 'trigger', index: 0 }],
    ['remove rect', { kind: 'trigger', index: 2, line: 2 }],
    ['InitTrig_Custom', { kind: 'trigger', index: 1, line: 1 }],
    ['kills', { kind: 'variable', name: 'Kills' }],
    ['the ancient dragon beware', { kind: 'string', number: 4 }],
    ['guard_portrait', { kind: 'file', name: 'Art\\Guard_Portrait.mdx' }],
    ['AddSpecialEffect', { kind: 'script', line: 18 }],
  ])('%s', (query, place) => expect(search.find(query).hits[0].place).toEqual(place));

  test('says when there is nothing, or more than it gives', () => {
    expect([search.find('qqqqq'), search.find(' _ '), search.find('e').hasMore]).toEqual([
      { hits: [], hasMore: false },
      { hits: [], hasMore: false },
      true,
    ]);
  });
});
