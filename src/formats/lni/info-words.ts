import { PLAIN_CONTEXT, type ReadContext } from '../reader.ts';
import { readLines } from '../text/lines.ts';

/** From each word that w3i.ini may use to its fixed key, both in lower case. */
export type InfoWords = ReadonlyMap<string, string>;

/** The tool's Chinese words, and the one English word that differs from its key. */
const BUILT_IN: InfoWords = new Map(
  `地图:map 文件版本:file_version 地图版本:map_version 编辑器版本:we_version 地图名称:map_name
  作者名字:author_name 地图描述:map_desc 推荐玩家:player_desc 镜头:camera 镜头范围:camera_bound
  镜头范围扩充:camera_complement 地形:map_info 地图宽度:map_width 地图长度:map_height
  地形类型:map_main_ground 选项:config 使用的游戏数据设置:game_data_setting 关闭预览图:disable_preview
  自定义结盟优先权:custom_ally 对战地图:melee_map 大型地图:large_map 迷雾区域显示地形:masked_area_show_terrain
  自定义玩家分组:fix_force_setting 自定义队伍:custom_force 自定义科技树:custom_techtree
  自定义技能:custom_ability 自定义升级:custom_upgrade 地图菜单标记:map_menu_mark
  地形悬崖显示水波:show_wave_on_cliff 地形起伏显示水波:show_wave_on_rolling 载入图:loading_screen 序号:id
  路径:path 文本:text 标题:title 子标题:subtitle 战役:prologue 迷雾:fog 类型:type z轴起点:start_z
  z轴终点:end_z 密度:density 颜色:color 环境:environment 天气:weather 音效:sound 光照:light
  水面颜色:water_color 玩家:player 玩家数量:player_count 种族:race 修正出生点:fix_start_position
  名字:name 出生点:start_position 低结盟优先权标记:ally_low_flag 高结盟优先权标记:ally_high_flag 队伍:force
  队伍数量:force_count 结盟:ally 结盟胜利:ally_win 共享视野:share_visible 共享单位控制:share_control
  共享高级单位设置:share_advance 玩家列表:player_list 队伍名称:force_name 升级:upgrade 等级:level
  可用性:available 科技:tech 随机组:random_group 随机组名称:random_group_name 位置类型:position_type
  设置:setting 几率:chance 物品列表:random_item 物品列表名称:random_item_name 魔兽版本:war3_version
  脚本类型:script_type wc3_version:war3_version
  未知:unknown_`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);

/** w3i.lng: each `[KEY]` line is followed by the project's word for it. */
export function readInfoWords(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): InfoWords {
  const lines = readLines(bytes, context)
    .map((line) => line.trim().toLowerCase())
    .filter(Boolean);
  const words = new Map<string, string>();
  lines.forEach((line, index) => {
    const word = lines[index + 1];
    if (/^\[\w+\]$/.test(line) && word && !word.startsWith('[')) words.set(word, line.slice(1, -1));
  });
  return words;
}

/** The fixed key for a word, which may end in a number, as the heading of each player does. */
export function fixedKey(written: string, words: InfoWords | undefined): string {
  const word = written.toLowerCase();
  const keyOf = (text: string): string | undefined => words?.get(text) ?? BUILT_IN.get(text);
  const number = /\d{1,7}$/.exec(word)?.[0] ?? '';
  const stem = word.slice(0, word.length - number.length);
  return keyOf(word) ?? (keyOf(stem) ?? stem) + number;
}
