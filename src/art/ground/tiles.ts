import { BLIGHT_ID, tileType, type CliffType, type TileType } from '../../catalog/tiles.ts';
import { greyed, luminance, mixed, rgb, scaled, type Colour } from '../../math/colour.ts';
import { atmosphereOf } from '../atmosphere.ts';
import type { DetailKind } from './details.ts';
import type { Material } from './materials.ts';

/** The first pattern that matches a tile's name picks its material and the marks of its variations. */
const BY_NAME: [pattern: RegExp, material: Material, details: DetailKind | null][] = [
  [/blight/i, 'blight', 'soil'],
  [/abyss|alpha/i, 'abyss', null],
  [/lava cracks/i, 'lavaCracks', 'wear'],
  [/lava/i, 'lava', null],
  [/poison/i, 'poison', 'soil'],
  [/ice chunks/i, 'iceChunks', 'wear'],
  [/\bice\b/i, 'ice', 'wear'],
  [/rocky snow/i, 'rockySnow', 'soil'],
  [/grassy snow/i, 'grassySnow', 'soil'],
  [/snow/i, 'snow', 'soil'],
  [/marble/i, 'marble', 'wear'],
  [/runed|glyph/i, 'runedBricks', 'wear'],
  [/small bricks/i, 'smallBricks', 'wear'],
  [/large|black bricks/i, 'largeBricks', 'wear'],
  [/round/i, 'roundTiles', 'wear'],
  [/diamond|tiled bricks/i, 'diamondTiles', 'wear'],
  [/brick/i, 'bricks', 'wear'],
  [/tiles|square|metal/i, 'squareTiles', 'wear'],
  [/cobble|grey stones/i, 'cobbles', 'wear'],
  [/stone/i, 'flagstones', 'wear'],
  [/rock/i, 'rock', 'soil'],
  [/pebbles/i, 'gravel', 'soil'],
  [/crops/i, 'crops', 'soil'],
  [/vines/i, 'vines', 'meadow'],
  [/leaves/i, 'leaves', 'meadow'],
  [/trim/i, 'hedge', 'meadow'],
  [/grassy dirt/i, 'grassyDirt', 'soil'],
  [/short grass/i, 'shortGrass', 'meadow'],
  [/(thick|dark|lumpy) grass/i, 'thickGrass', 'meadow'],
  [/grass/i, 'grass', 'meadow'],
  [/sand|desert/i, 'sand', 'soil'],
  [/cracked|charred|scorched/i, 'crackedDirt', 'soil'],
  [/rough|dark/i, 'roughDirt', 'soil'],
  [/^/, 'dirt', 'soil'],
];

const BLIGHT: TileType = { id: BLIGHT_ID, name: 'Blight', texture: '', colour: [50, 42, 46] };

export const groundTile = (id: string, tileset: string): TileType =>
  id === BLIGHT_ID ? BLIGHT : tileType(id, tileset);

export function materialOf(tile: TileType): { material: Material; details: DetailKind | null } {
  const [, material, details] = BY_NAME.find(([pattern]) => pattern.test(tile.name))!;
  return { material, details };
}

/**
 * A tile's colour as painted. The game's textures are dark, and rely on its bright lighting, so the hue is kept while
 * the darks are lifted and the strongest saturation eased.
 */
export function paintedColour(colour: Colour): Colour {
  const brightness = Math.max(luminance(colour), 1) / 255;
  const glare = Math.max(0, colour[0] / (colour[1] + 8) - 1.6);
  const [red, green, blue] = greyed(scaled(colour, brightness ** -0.27), 0.24 + Math.min(0.2, glare * 0.14));
  // Pure greens look like felt; grass in the sun is yellower.
  const lushness = Math.max(0, green - Math.max(red, blue));
  return [red + lushness * 0.36, green, blue + lushness * 0.06];
}

/** Rock takes the stone of the cliff's own tileset; masonry takes after the paving on top of it. */
export function wallColour(cliff: CliffType, tileset: string): Colour {
  const ground = paintedColour(tileType(cliff.groundTile || `${tileset}drt`, tileset).colour);
  const { stone } = atmosphereOf(cliff.groundTile[0] ?? tileset);
  return cliff.city ? mixed(mixed(ground, stone, 0.4), rgb(0xa8a49a), 0.28) : mixed(stone, ground, 0.18);
}
