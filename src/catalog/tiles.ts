import cliffRows from './data/cliffs.json' with { type: 'json' };
import tileRows from './data/tiles.json' with { type: 'json' };

export type Rgb = [red: number, green: number, blue: number];

export interface TileType {
  id: string;
  name: string;
  /** The game's texture path, without extension; empty if not known. */
  texture: string;
  /** The tile's usual colour on editor-made minimaps, 0 to 255. */
  colour: Rgb;
}

export interface CliffType {
  id: string;
  name: string;
  /** Masonry rather than rock. */
  city: boolean;
  texture: string;
  /** The ground that the cliff forces around itself, and on its top where that differs. */
  groundTile: string;
  upperTile: string;
}

/** Stands for blight among a map's tile ids. */
export const BLIGHT_ID = 'blight';

export const TILESET_NAMES: Readonly<Record<string, string>> = {
  A: 'Ashenvale',
  B: 'Barrens',
  C: 'Felwood',
  D: 'Dungeon',
  F: 'Lordaeron Fall',
  G: 'Underground',
  I: 'Icecrown Glacier',
  J: 'Dalaran Ruins',
  K: 'Black Citadel',
  L: 'Lordaeron Summer',
  N: 'Northrend',
  O: 'Outland',
  Q: 'Village Fall',
  V: 'Village',
  W: 'Lordaeron Winter',
  X: 'Dalaran',
  Y: 'Cityscape',
  Z: 'Sunken Ruins',
  M: 'Misc',
  P: 'Cityscape Ruins',
  R: 'Lordaeron Capital Ruins',
  e: 'Lordaeron Capital',
  u: 'Undercity',
};

/** Patch 3.0 tiles. Only their ids and surfaces are known, so the colours are our own choice. */
const NEW_TILES: [ids: string, name: string, colour: Rgb][] = [
  ['eC13 RC13 Pdrt uCc1', 'Dirt', [88, 76, 46]],
  ['eCt3 RCt3 Pdtr uCc3', 'Rough Dirt', [74, 65, 40]],
  ['eCt1 RCt1 Pbtl uCc2', 'Brick', [130, 116, 96]],
  ['eCt2 RCt2 Prtl uCc7', 'Round Tiles', [104, 96, 86]],
  ['eCt7 RCt7 Psqd', 'Square Tiles', [118, 102, 78]],
  ['eCt5 RCt5 Pgsb', 'Grass', [34, 72, 22]],
  ['eCt9 RCt9 Phdg', 'Grass Trim', [52, 66, 26]],
  ['eCt0 RCt0 Pwmb', 'White Marble', [148, 142, 134]],
  ['Pblm', 'Black Marble', [44, 38, 30]],
  ['eCt4 RCt4', 'Blue Marble', [58, 78, 118]],
  ['eCt6 RCt6', 'Red Marble', [116, 48, 40]],
  ['eCt8 RCt8', 'Cobbles', [98, 92, 80]],
  ['eC11 RC11', 'Diamond Tiles', [124, 116, 104]],
  ['eC12 RC12', 'Large Slab Bricks', [112, 106, 96]],
  ['uCc4', 'Glyph Bricks', [70, 78, 70]],
  ['uCc5', 'Broken Marble', [96, 98, 92]],
  ['uCc6', 'Sewer Bricks', [66, 80, 52]],
  ['uCc8', 'Naxxramas Bricks', [56, 62, 74]],
  ['uCc9', 'Naxxramas Metal', [62, 72, 76]],
  ['Maph', 'Alpha', [12, 13, 17]],
  ['Mcha', 'Charred Earth', [34, 28, 25]],
  ['Msco', 'Scorched Earth', [66, 42, 26]],
];
/** The ruined and underground tilesets are dimmer. */
const NEW_TILESET_SHADE: Record<string, number> = { P: 0.8, R: 0.72, u: 0.7 };

const NEW_CLIFFS: [id: string, name: string, city: boolean, groundTile: string][] = [
  ['CPdi', 'Dirt Cliff', false, 'Pdrt'],
  ['CPsq', 'Tiled Walls', true, 'Psqd'],
  ['Cedi', 'Brick Walls', true, 'eCt1'],
  ['Ced2', 'Tiled Walls', true, 'eCt2'],
  ['CRdi', 'Brick Walls', true, 'RCt1'],
  ['CRd2', 'Tiled Walls', true, 'RCt2'],
  ['Cudi', 'Dirt Cliff', false, 'uCc1'],
  ['Cusq', 'Brick Walls', true, 'uCc2'],
  ['CMap', 'Alpha', false, 'Maph'],
];

/** No minimap gave a colour for Black Citadel's dirt, so it takes that of Outland's. */
const CITADEL_DIRT: Rgb = [102, 26, 7];

export const TILES: ReadonlyMap<string, TileType> = new Map(
  [
    ...(tileRows as [string, string, string, number[]][]).map(([id, name, texture, colour]): TileType => {
      return { id, name, texture, colour: colour.length === 3 ? (colour as Rgb) : CITADEL_DIRT };
    }),
    ...NEW_TILES.flatMap(([ids, name, colour]) =>
      ids.split(' ').map((id): TileType => {
        const shade = NEW_TILESET_SHADE[id[0]] ?? 1;
        return { id, name, texture: '', colour: colour.map((value) => Math.round(value * shade)) as Rgb };
      }),
    ),
  ].map((tile) => [tile.id, tile]),
);

const CLIFFS: ReadonlyMap<string, CliffType> = new Map(
  [
    ...cliffRows.map(([id, name, models, texture, groundTile, upperTile]): CliffType => {
      return { id, name, city: models === 'CityCliffs', texture, groundTile, upperTile };
    }),
    ...NEW_CLIFFS.map(([id, name, city, groundTile]): CliffType => {
      return { id, name, city, texture: '', groundTile, upperTile: '' };
    }),
  ].map((cliff) => [cliff.id, cliff]),
);

/** An unknown id borrows from a tile with the same three-letter surface, or else from its tileset's dirt. */
export function tileType(id: string, tileset: string): TileType {
  const known = TILES.get(id);
  if (known) return known;
  const tiles = [...TILES.values()];
  const like =
    tiles.find((tile) => tile.id.slice(1) === id.slice(1)) ??
    tiles.find((tile) => tile.id[0] === id[0]) ??
    tiles.find((tile) => tile.id[0] === tileset) ??
    tiles[0];
  // Several unknown ids of one map should still be told apart.
  const shade = 0.8 + Array.from(id).reduce((sum, char) => (sum * 7 + char.charCodeAt(0)) % 41, 0) / 100;
  return { id, name: like.name, texture: '', colour: like.colour.map((value) => Math.round(value * shade)) as Rgb };
}

export function cliffType(id: string): CliffType {
  return CLIFFS.get(id) ?? { id, name: 'Cliff', city: id.endsWith('sq'), texture: '', groundTile: '', upperTile: '' };
}
