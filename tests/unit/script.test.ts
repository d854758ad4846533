import { expect, test } from 'vitest';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { readPlacements } from '../../src/formats/script/placements.ts';
import { createUnit } from '../../src/formats/units.ts';
import { openMap } from '../../src/index.ts';
import { buildMap, terrainOf } from '../support/maps.ts';

const jass = (name, body) => `function ${name} takes nothing returns nothing\n${body}\nendfunction\n`;
const placed = (source, language = 'jass') =>
  readPlacements(source, language, 12).units.map(({ id, owner, x, y }) => `${id} ${owner} ${x} ${y}`);

const THREE =
  jass(
    'CreateAllUnits',
    ['hfoo', 'hpea', 'ngol'].map((id, i) => `call CreateUnit(Player(${i}), '${id}', ${i}.0, 0.0, 90.000)`).join('\n'),
  ) + jass('main', 'call CreateAllUnits()');

test.each([
  ['missing', undefined],
  ['a stub', writeUnits([createUnit('sloc', 0, 0, 0)])],
  ['broken', 'junk'],
])(
  'where the units file is %s, three calls give three units, and junk under the other name is passed over',
  async (_, file) => {
    const members = { 'war3mapUnits.doo': file, 'war3map.j': THREE, 'scripts\\war3map.j': 'junk' };
    const map = await openMap(buildMap({ terrain: terrainOf('3 3\n3 3'), members }));
    expect(map.sources.units).toBe('script');
    expect(map.units.map(({ id, owner, z }) => [id, owner, z])).toEqual([
      ['hfoo', 0, 128],
      ['hpea', 1, 128],
      ['ngol', 2, 128],
    ]);
    expect(map.units[0].angle).toBeCloseTo(Math.PI / 2);
  },
);

test('a moved script is found behind junk at the root', async () => {
  const map = await openMap(buildMap({ members: { 'war3map.j': 'junk', 'scripts\\war3map.j': THREE } }));
  expect(map.units).toHaveLength(3);
});

test('an optimised script: bare CRs, short reals, numeric ids, a reassigned player, constants and wrappers', () => {
  const source = [
    'globals\rconstant integer K=$68666F00+0x6F\rendglobals',
    'function W takes integer i,real x returns unit\rreturn CreateUnit(Player(010),i,x,7/2,0)\rendfunction',
    jass('E', 'call W(K,2*(3+.5))'),
    jass(
      'main',
      'local player p=Player($C)\rset u=CreateUnit(p,1751543663,-4448.,.5,270.)\rset p=Player(1)\rcall CreateBlightedGoldmine(p,1.,2.,0)\rcall ExecuteFunc("E")',
    ),
  ].join('\r');
  expect(placed(source)).toEqual(['hfoo 12 -4448 0.5', 'ugol 1 1 2', 'hfoo 8 7 3']);
});

test('nothing is invented from comments, strings, branches, loops, triggers or code after the start', () => {
  const spawn = "call CreateUnit(Player(0),'hfoo',0,0,0)";
  const main = [
    `// ${spawn}`,
    `call Say("${spawn} \\" ")`,
    `if Random() then\n${spawn}\nset x=5\nendif`,
    `loop\n${spawn}\nendloop`,
    "call CreateUnit(Player(0),'hfoo',x,0,0)",
    'call TriggerAddAction(t, function Spawn)',
    "call CreateUnit(Player(1),'hpea',1,1,0)",
    'call InitBlizzard()',
    'call Spawn()',
  ];
  expect(placed(jass('Spawn', spawn) + jass('main', main.join('\n')))).toEqual(['hpea 1 1 1']);
});

test('Lua, with long comments, closures and a hook on CreateUnit', () => {
  const source = `--[==[ function main() CreateUnit(Player(0), FourCC("hfoo"), 9, 9, 0) end ]==]
    CreateUnit = function(...) return original(...) end
    function Make() local p = Player(PLAYER_NEUTRAL_PASSIVE) local u
      local later = function() if x then CreateUnit(p, FourCC("hfoo"), 9, 9, 0) end end
      for i = 1, 3 do CreateUnit(p, FourCC("hfoo"), 9, 9, 0) end
      u = BlzCreateUnitWithSkin(p, FourCC("ngol"), -64.0, 1e2, 270.000, FourCC("ngol")) BlzCreateItemWithSkin(FourCC('ratf'), 1, 2, FourCC('ratf'))
    end
    function main() Make() InitBlizzard() end`;
  expect(placed(source, 'lua')).toEqual(['ngol 15 -64 100', 'ratf 15 1 2']);
});

test('details, drops, random units, regions, cameras and start locations', () => {
  const main = `set gg_rct_Far_Side = Rect(1, 2, 3, 4)
    set we = AddWeatherEffect(gg_rct_Far_Side, 'RLlr')
    set udg_Temp = Rect(0, 0, 0, 0)
    set gg_cam_Intro = CreateCameraSetup()
    call CameraSetupSetField(gg_cam_Intro, CAMERA_FIELD_TARGET_DISTANCE, 900.0, 0.0)
    call CameraSetupSetDestPosition(gg_cam_Intro, 5.0, 6.0, 0.0)
    set u = CreateUnit(Player(0), 'Hpal', 0, 0, 0)
    set life = GetUnitState(u, UNIT_STATE_LIFE)
    call SetUnitState(u, UNIT_STATE_LIFE, 0.40 * life)
    call SetHeroLevel(u, 4, false)
    call SelectHeroSkill(u, 'AHhb')
    call SelectHeroSkill(u, 'AHhb')
    call UnitAddItemToSlotById(u, 'stwp', 2)
    call WaygateSetDestination(u, GetRectCenterX(gg_rct_Far_Side), GetRectCenterY(gg_rct_Far_Side))
    set t = CreateTrigger()
    call TriggerRegisterUnitEvent(t, u, EVENT_UNIT_DEATH)
    call TriggerAddAction(t, function Drop)
    set unitID = ChooseRandomCreep(3)
    if (unitID != -1) then
      set u = CreateUnit(Player(12), unitID, 7, 8, 0)
    endif`;
  const drop = `if canDrop then
    call RandomDistReset()
    call RandomDistAddItem('ratf', 30)
    call RandomDistAddItem(ChooseRandomItemEx(ITEM_TYPE_CHARGED, 2), 70)
    set itemID = RandomDistChoose()
    call CreateItem('ratf', 0, 0)
    endif`;
  const config = 'call DefineStartLocation(0, 11.0, 12.0)\ncall SetPlayerStartLocation(Player(5), 0)';
  expect(readPlacements(jass('Drop', drop) + jass('main', main) + jass('config', config), 'jass', 12)).toMatchObject({
    regions: [{ name: 'Far Side', left: 1, bottom: 2, right: 3, top: 4, weather: 'RLlr' }],
    cameras: [{ name: 'Intro', distance: 900, x: 5, y: 6 }],
    units: [
      {
        life: 40,
        heroLevel: 4,
        abilities: [{ id: 'AHhb', level: 2 }],
        inventory: [{ slot: 2, id: 'stwp' }],
        waygate: 0,
        drops: [
          [
            { id: 'ratf', chance: 30 },
            { id: 'YjI2', chance: 70 },
          ],
        ],
      },
      { id: 'uDNR', random: { kind: 'level', level: 3 } },
      { id: 'sloc', owner: 5, x: 11, y: 12 },
    ],
  });
});

test.each([
  ['nests', jass('main', `set x = ${'('.repeat(100_000)}`)],
  [
    'too long',
    Array.from({ length: 40 }, (_, i) => jass(i ? `f${i}` : 'main', `call f${i + 1}()\ncall f${i + 1}()`)).join(''),
  ],
])('a hostile script ends in a warning: %s', async (cause, source) => {
  expect((await openMap(buildMap({ members: { 'war3map.j': source } }))).warnings[0].message).toContain(cause);
});

test('a long script is traced past text in any encoding, and past lookalikes in its strings', async () => {
  const fake = `"\\" function main takes nothing returns nothing"`;
  const filler = jass('talk', `call Say("石头", 'hfoo', "plain")\n`.repeat(600) + `call Say(${fake})`);
  const bytes = Buffer.concat([Buffer.from('// Caf\xe9 "\n', 'latin1'), Buffer.from(filler + THREE)]);
  const members = { 'war3mapUnits.doo': undefined, 'war3map.j': new Uint8Array(bytes) };
  expect((await openMap(buildMap({ members }))).units.map(({ id }) => id)).toEqual(['hfoo', 'hpea', 'ngol']);
});
