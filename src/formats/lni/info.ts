import { ReadError } from '../../errors.ts';
import { PLAIN_CONTEXT, type ReadContext, type Rgba } from '../reader.ts';
import type { MapInfo, Player, Screen } from '../w3i-types.ts';
import { fixedKey, type InfoWords } from './info-words.ts';
import { listOf, readLni, someOf, textOf, type LniValue } from './syntax.ts';

/** By bit. */
const MAP_FLAGS = [
  ...'disable_preview custom_ally melee_map large_map masked_area_show_terrain fix_force_setting'.split(' '),
  ...'custom_force custom_techtree custom_ability custom_upgrade map_menu_mark'.split(' '),
  'show_wave_on_cliff',
  'show_wave_on_rolling',
  ...Array.from({ length: 9 }, (_, index) => `unknown_${index + 1}`),
];
const FORCE_FLAGS = ['ally', 'ally_win', '', 'share_visible', 'share_control', 'share_advance'];

const idOf = (value: LniValue | undefined): string => textOf(value).replaceAll('\0', '');

/** A table's values by their fixed keys. It remembers which were never asked for, or were of no use. */
class Fields {
  readonly #values = new Map<string, LniValue>();
  readonly #unused = new Map<string, string>();
  readonly #children: Fields[] = [];
  readonly #words: InfoWords | undefined;

  constructor(table: LniValue | undefined, words: InfoWords | undefined) {
    this.#words = words;
    for (const [written, value] of table instanceof Map ? table : []) {
      const key = fixedKey(String(written), words);
      this.#values.set(key, value);
      this.#unused.set(key, String(written));
    }
  }

  get unused(): string[] {
    return [...this.#unused.values(), ...this.#children.flatMap((child) => child.unused)];
  }

  has(key: string): boolean {
    return this.#values.has(key);
  }

  get(key: string): LniValue | undefined {
    this.#unused.delete(key);
    return this.#values.get(key);
  }

  child(table: LniValue | undefined): Fields {
    this.#children.push(new Fields(table, this.#words));
    return this.#children.at(-1)!;
  }

  section(key: string): Fields {
    return this.child(this.get(key));
  }

  /** The sections `player1`, `player2` and so on, in the order of their numbers. */
  numbered(stem: string): Fields[] {
    const numberIn = (key: string): number => Number(key.slice(stem.length));
    const keys = [...this.#values.keys()].filter((key) => key.startsWith(stem) && numberIn(key) > 0);
    return keys.toSorted((a, b) => numberIn(a) - numberIn(b)).map((key) => this.section(key));
  }

  text(key: string): string {
    return textOf(this.get(key));
  }

  number(key: string): number | null {
    return this.numbers(key)[0] ?? null;
  }

  /** With a length, the list is cut or filled with zeros to it. */
  numbers(key: string, length?: number): number[] {
    const numbers = listOf(this.#values.get(key)).map(Number);
    const usable = numbers.every(Number.isFinite) ? numbers : [];
    if (usable === numbers) this.#unused.delete(key);
    return length ? Array.from({ length }, (_, index) => usable[index] ?? 0) : usable;
  }

  /** Rounded as the map's own file stores them, so that a project equals the map built from it. */
  floats(key: string, length: number): number[] {
    return this.numbers(key, length).map((value) => (Number.isFinite(Math.fround(value)) ? Math.fround(value) : 0));
  }

  /** Written blue first. */
  colour(key: string): Rgba {
    const [b, g, r, a] = this.numbers(key, 4);
    return [r, g, b, a];
  }

  flags(keys: string[]): number {
    return keys.reduce((flags, key, bit) => (this.number(key) ? flags | (1 << bit) : flags), 0);
  }

  /** One bit a slot, from a list of players counted from 1. */
  mask(key: string): number {
    const players = this.numbers(key).filter((player) => player >= 1 && player <= 32);
    return players.reduce((mask, player) => mask | (1 << (player - 1)), 0) >>> 0;
  }
}

type TextOf = (fields: Fields, key: string) => string;

/** table/w3i.ini. `resolve` looks up references to trigger strings. */
export function readLniInfo(
  bytes: Uint8Array,
  context: ReadContext = PLAIN_CONTEXT,
  { words, resolve = String }: { words?: InfoWords; resolve?: (text: string) => string } = {},
): MapInfo {
  const sections = [...readLni(bytes, context)].filter(([, section]) => section.size > 0);
  const file = new Fields(new Map(sections), words);
  if (!file.has('map')) throw new ReadError('it has no [map] section, in any language that the project names');
  const text: TextOf = (fields, key) => resolve(fields.text(key));
  const info = { ...headOf(file, text), ...listsOf(file, text, context) };
  const { unused } = file;
  if (unused.length > 0) context.warn(`These keys or their values are not understood: ${someOf(new Set(unused))}`);
  return info;
}

type Lists = Pick<MapInfo, 'players' | 'forces' | 'upgrades' | 'tech' | 'randomUnitTables' | 'randomItemTables'>;

function headOf(file: Fields, text: TextOf): Omit<MapInfo, keyof Lists> {
  const [map, camera, ground, config, loading, prologue, fog, environment] =
    'map camera map_info config loading_screen prologue fog environment'.split(' ').map((key) => file.section(key));
  const screen = (fields: Fields): Screen => ({
    model: text(fields, 'path'),
    text: text(fields, 'text'),
    title: text(fields, 'title'),
    subtitle: text(fields, 'subtitle'),
  });
  // The tool has no names for the fields of patch 1.32.
  const late = (key: string): number | null => map.number(key) ?? config.number(key);
  const [left, right, bottom, top] = camera.numbers('camera_complement', 4);
  const [start, end, density] = ['start_z', 'end_z', 'density'].map((key) => fog.floats(key, 1)[0]);
  return {
    version: map.number('file_version') ?? 25,
    saves: map.number('map_version'),
    editorVersion: map.number('we_version'),
    gameVersion:
      map
        .text('war3_version')
        .match(/\d{1,9}/g)
        ?.map(Number) ?? null,
    name: text(map, 'map_name'),
    author: text(map, 'author_name'),
    description: text(map, 'map_desc'),
    suggestedPlayers: text(map, 'player_desc'),
    cameraBounds: camera.floats('camera_bound', 8),
    margins: camera.has('camera_complement') ? { left, right, bottom, top } : null,
    playableWidth: ground.number('map_width') ?? 0,
    playableHeight: ground.number('map_height') ?? 0,
    flags: config.flags(MAP_FLAGS),
    tileset: idOf(ground.get('map_main_ground')),
    loadingScreen: { preset: loading.number('id') ?? -1, crest: null, ...screen(loading) },
    gameDataSet: config.number('game_data_setting') ?? prologue.number('id'),
    prologue: screen(prologue),
    fog: file.has('fog') ? { style: fog.number('type') ?? 0, start, end, density, colour: fog.colour('color') } : null,
    extendedFog: null,
    weather: idOf(environment.get('weather')),
    soundEnvironment: text(environment, 'sound'),
    lightEnvironment: idOf(environment.get('light')),
    waterTint: environment.has('water_color') ? environment.colour('water_color') : null,
    scriptLanguage: /^(?:lua|1)$/i.test(map.text('script_type') || config.text('script_type')) ? 'lua' : 'jass',
    artModes: late('unknown_10'),
    gameDataVersion: late('unknown_11'),
    cameraDistance: null,
    hdWater: null,
    alphaTileColour: null,
  };
}

function playerOf(fields: Fields, index: number, text: TextOf): Player {
  const [x, y] = fields.floats('start_position', 2);
  return {
    slot: fields.number('player') ?? index,
    controller: fields.number('type') ?? 0,
    race: fields.number('race') ?? 0,
    hudSkin: null,
    fixedStart: fields.flags(['fix_start_position']) === 1,
    name: text(fields, 'name'),
    x,
    y,
    allyLow: fields.mask('ally_low_flag'),
    allyHigh: fields.mask('ally_high_flag'),
    enemyLow: (fields.number('unknown_12') ?? 0) >>> 0,
    enemyHigh: (fields.number('unknown_13') ?? 0) >>> 0,
  };
}

function listsOf(file: Fields, text: TextOf, context: ReadContext): Lists {
  /** The tool builds only as many as the count says. */
  const counted = (stem: string): Fields[] => {
    const all = file.numbered(stem);
    const count = file.section(stem).number(`${stem}_count`) ?? all.length;
    if (count !== all.length) context.warn(`Its ${stem} count is ${count}, but it describes ${all.length}`);
    return all.slice(0, count);
  };
  const players = counted('player').map((fields, index) => playerOf(fields, index, text));
  const stray = players.find(({ slot }) => slot !== (slot & 31));
  if (stray) throw new ReadError(`a player has slot ${stray.slot}`);
  const existing = [...new Set(players.map(({ slot }) => slot))];
  const slots = (fields: Fields): number[] => {
    const mask = fields.mask('player_list');
    return existing.filter((slot) => (mask >>> slot) & 1);
  };
  const rule = (fields: Fields): { players: number[]; id: string } => ({
    players: slots(fields),
    id: idOf(fields.get('id')),
  });
  const rowsOf = (list: LniValue | undefined): Fields[] => listOf(list).map((row) => file.child(row));
  return {
    players,
    forces: counted('force').map((force) => ({
      flags: force.flags(FORCE_FLAGS),
      players: slots(force),
      name: text(force, 'force_name'),
    })),
    upgrades: file.numbered('upgrade').map((upgrade) => ({
      ...rule(upgrade),
      level: upgrade.number('level') ?? 0,
      availability: upgrade.number('available') ?? 0,
    })),
    tech: file.numbered('tech').map(rule),
    randomUnitTables: file.numbered('random_group').map((table, index) => ({
      number: table.number('id') ?? index,
      name: text(table, 'random_group_name'),
      columns: table.numbers('position_type'),
      rows: rowsOf(table.get('setting')).map((row) => ({
        chance: row.number('chance') ?? 0,
        ids: listOf(row.get('id')).map(idOf),
      })),
    })),
    randomItemTables: file.numbered('random_item').map((table, index) => ({
      number: table.number('id') ?? index,
      name: text(table, 'random_item_name'),
      sets: listOf(table.get('setting')).map((set) =>
        rowsOf(set).map((item) => ({ chance: item.number('chance') ?? 0, id: idOf(item.get('id')) })),
      ),
    })),
  };
}
