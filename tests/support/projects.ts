import { fieldFinder } from '../../src/catalog/field-keys.ts';
import { readInfoWords } from '../../src/formats/lni/info-words.ts';
import { readLniInfo } from '../../src/formats/lni/info.ts';
import { readLniObjects } from '../../src/formats/lni/objects.ts';
import { readLniEntries, readLniImports } from '../../src/formats/lni/text-tables.ts';
import { PLAIN_CONTEXT } from '../../src/formats/reader.ts';
import { buildMap, membersOf, utf8 } from './maps.ts';

export const INFO_INI = String.raw`[map]
file_version = 31
map_version = 11
we_version = 6115
wc3_version = "1.32.10.18820"
map_name = "Project"
author_name = "Ærin"
map_desc = [=[
Two
lines]=]
player_desc = "2"
script_type = "Lua"
unknown_10 = 3
unknown_11 = 1
[camera]
camera_bound = {-1.0, -2, 3, 4, -5, 6, 7, -8.1}
camera_complement = {12, 13, 14, 15}
[map_info]
map_width = 16
map_height = 17
map_main_ground = "A"
[config]
game_data_setting = 2
melee_map = 1
large_map = 0
custom_force = 1
unknown_1 = 1
unknown_4 = 1
[loading_screen]
id = 18
path = "a\\load.mdx"
text = "Text"
title = "Title"
subtitle = "Sub"
[prologue]
path = ""
text = "Before"
[fog]
type = 1
start_z = 19.0
end_z = 20.0
density = 0.05
color = {23, 22, 21, 24}
[environment]
weather = "\0\0\0\0"
sound = "Dungeon"
light = "Z"
water_color = {31, 30, 29, 32}
[player]
player_count = 2
[player2]
player = 5
type = 4
race = 4
name = "Elf"
ally_high_flag = {2, 32}
unknown_12 = 2
[player1]
player = 1
type = 2
race = 3
fix_start_position = 1
name = "Ghoul"
start_position = {52.0, -53.0}
ally_low_flag = {6}
[force]
force_count = 1
[force1]
ally = 1
share_visible = 1
share_advance = 1
player_list = {2, 6, 13}
force_name = "Alliance"
[upgrade1]
player_list = {6}
ID = "Rhme"
level = 1
available = 2
[tech1]
player_list = {2}
ID = "h000"
[random_group1]
ID = 58
random_group_name = "Creeps"
position_type = {0, 2}
setting = {
  {chance = 59, ID = {"nogr", "\0\0\0\0"}},
}
[random_item1]
random_item_name = "Loot"
setting = {{{chance = 61, ID = "YiI3"}}}
`;

const ABILITY_INI = String.raw`[A000]
_parent = "AHbz"
-- A comment
Name = "Sn\111w"
DataB = {1.5, 3 = -0x10}
["A001"]
_parent = 'A000'
Ubertip = {[=[
a]=], "b"}
`;
const MISC_INI = '[Misc]\n_parent = "Misc"\nMaxHeroLevel = 25\nHeroFactorXP = {80, 70}\n';
const IMPORT_INI = 'import = {\n"Art\\\\Tree.mdx",\n"gone.blp",\n}';

/** Like the real one, it is a whole map that the marker's name gives away. */
export function marker() {
  const map = buildMap();
  const header = new Uint8Array(512);
  header.set(utf8('HM3W\0\0\0\0W2L\x01'));
  return Uint8Array.from([...header, ...map.subarray(map[0] === 0x48 ? 512 : 0)]);
}

/** A project's files by path. `files` adds or replaces some; undefined removes one. */
export function projectOf(files = {}, folder = '') {
  const members = membersOf({ members: { 'war3map.w3i': undefined } });
  const all = {
    '.w3x': marker(),
    ...Object.fromEntries(members.map(({ name, data }) => [`map/${name}`, data])),
    'table/w3i.ini': INFO_INI,
    'table/unit.ini': '[h000]\n_parent = "hfoo"\nName = "Guard"\nfile = "Art\\\\Tree.mdl"\n',
    'table/ability.ini': ABILITY_INI,
    'table/misc.ini': MISC_INI,
    'table/imp.ini': IMPORT_INI,
    'resource/Art/Tree.mdx': 'model',
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all)
      .filter(([, data]) => data !== undefined)
      .map(([path, data]) => [folder + path, typeof data === 'string' ? utf8(data) : data]),
  );
}

export const PROJECT_FUZZ_TARGETS = {
  'w3i.ini': [utf8(INFO_INI), readLniInfo],
  'w3i.lng': [utf8('[MAP]\ncarte\n[MAP_NAME]\nnom'), readInfoWords],
  'ability.ini': [
    utf8(ABILITY_INI),
    (bytes) => readLniObjects(bytes, PLAIN_CONTEXT, { findField: fieldFinder('abilities') }),
  ],
  'misc.ini': [utf8(MISC_INI), readLniEntries],
  'imp.ini': [utf8(IMPORT_INI), readLniImports],
};
