import type { Material } from '../art/modelling/paint.ts';
import { paintTexture } from '../art/textures/index.ts';
import { NEUTRAL_TEXEL, SIDE } from '../art/textures/repeats.ts';
import { createPicture, type Picture } from '../formats/image/picture.ts';
import type { Filter } from '../formats/model/types.ts';
import { rgb, type Colour } from '../math/colour.ts';
import { shrink } from '../formats/image/shrink.ts';

/** A built-in material in the place of a texture that is not at hand. */
export interface StandIn {
  material: Material;
  colour: Colour;
  /** How often it repeats across the picture. Most stock textures are atlases, of which a face shows a small part. */
  repeat: number;
  /** From 0 to 255. */
  opacity: number;
}

type Rule = [name: RegExp, material: Material, repeat: number, colour?: number];

const LEAF = 0x64983c;
const WOOD = 0x86643f;
const STONE = 0x8e897c;
/** The night elves' buildings are trees too. */
const WOODED = /(?<!s)tree(?!t)|trunk|ancient|^altar$|moonwell|entangle|ashen|felwood/;
/** Without its texture, a glow or a puff of smoke would be a plain square. */
const EFFECT =
  /glow|cloud|smoke|shadow|dust|star|flare|shock|(?<!sp|st)ring|splat|lightning|ribbon|aura|rune|spell|particle/;

/** For layers that may have holes, which are mostly flat cards. The first rule that fits wins. */
const CARDS: Rule[] = [
  [/waterfall/, 'falls', 1, 0x9cc8e8],
  [/fern|palm/, 'frond', 1, LEAF],
  [/grass|(?<!b)rush|reed|cattail|wheat/, 'blades', 1, 0x6c9040],
  [/flower/, 'petals', 1, 0xd8a8c0],
  [/bush|shrub|canopy|lea[fv]/, 'leaves', 1, LEAF],
  [/plant|vine|ivy|natural/, 'leaves', 4, LEAF],
  [WOODED, 'leaves', 4, LEAF],
  [/flame|fire(?!p)/, 'flame', 1, 0xe87828],
];

const SOLIDS: Rule[] = [
  [/water|wave|ocean|river/, 'crystal', 4, 0x68a4d0],
  [/^black\d*$/, 'skin', 1, 0x141414],
  [/^white\d*$/, 'skin', 1, 0xe8e8e8],
  [/glow|star\d|flare/, 'skin', 1, 0xe8e0c0],
  [/lava|fire(?!p)|flame|magma/, 'rock', 2, 0xd86424],
  [/crystal|gem|glass|glacier|(?<![a-z])ice/, 'crystal', 2, 0x9cc4e0],
  [/gold(?!mine)/, 'metal', 2, 0xd8ac40],
  [/metal|chain|iron|steel|armou?r|sword|battlenet/, 'metal', 2, 0x7c8088],
  [/banner|flag(?!st)|cloth|robe|sash|tent(?!a)|carpet/, 'cloth', 2],
  [/thatch|straw|hay|hut/, 'thatch', 4, 0xb09858],
  [/roof|shingle/, 'shingle', 4, 0x8c5844],
  [/canopy|lea[fv]|bush|shrub|plant|grass|fern|vine|hedge/, 'foliage', 2, LEAF],
  [/mushroom/, 'skin', 2, 0xa88870],
  [WOODED, 'bark', 4, WOOD],
  [/bark|stump|root/, 'bark', 2, WOOD],
  [/wood|crate|barrel|plank|ship|boat|village|door|fence|chest/, 'plank', 4, WOOD],
  [/gutz|blood(?!elf)|flesh|meat/, 'skin', 2, 0x8c4438],
  [/bone|skel|skull/, 'plaster', 2, 0xd4ccb4],
  [/brick|wall|castle/, 'masonry', 2, STONE],
  [/rock|cliff|natural|boulder/, 'rock', 2, STONE],
  [/stone|ruin|city|build|struct|tower|temple|altar|gate|stair|bridge|grave/, 'masonry', 2, STONE],
  [/doodad/, 'plaster', 4, STONE],
  [/wolf|bear|fur/, 'fur', 4],
  [/dragon|drake|naga|lizard|snake|hydra/, 'scales', 4],
];

const STONES: readonly Material[] = ['masonry', 'rock', 'plaster'];
const PLANTS: readonly Material[] = ['leaves', 'foliage', 'frond', 'blades'];

/** A tileset's name in a texture's says what colour its stone and its plants are. */
const REGIONS: [name: RegExp, stone: number, plant: number][] = [
  [/snow|winter|frost|north|icecrown/, 0xa8bcc8, 0x88a8a0],
  [/fall|autumn/, STONE, 0xb07830],
  [/ruin|strangle|sunken|naga|tides|depths/, 0x85886a, 0x4c8c38],
  [/barrens|desert|sand/, 0xb09468, 0x8c9044],
  [/outland|demon/, 0x94644c, 0x8c6848],
  [/dungeon|onyx|black|felwood/, 0x5c5a60, 0x486048],
  [/ashen/, 0x7c8884, 0x3c7850],
];

/** Chooses by the texture's name, or else takes the colour of the object's built-in look. Undefined: leave it out. */
export function standInFor(path: string, filter: Filter, otherwise: Colour): StandIn | undefined {
  const name = path.replace(/^.*[\\/]|\.[a-z]+$/gi, '').toLowerCase();
  if (filter !== 'opaque' && filter !== 'cutout' && (filter !== 'blend' || EFFECT.test(name))) return undefined;
  const rules = filter === 'opaque' ? SOLIDS : [...CARDS, ...SOLIDS];
  const [, material = 'plaster', repeat = 4, own] = rules.find(([pattern]) => pattern.test(name)) ?? [];
  const [, stone, plant] = REGIONS.find(([pattern]) => pattern.test(name)) ?? [];
  const colour = (STONES.includes(material) ? stone : PLANTS.includes(material) ? plant : undefined) ?? own;
  const opacity = filter === 'blend' && material === 'crystal' ? 150 : 255;
  return { material, colour: colour === undefined ? otherwise : rgb(colour), repeat, opacity };
}

/** Equal for stand-ins that paint the same picture. */
export const standInKey = ({ material, colour, repeat, opacity }: StandIn): string =>
  [material, colour, repeat, opacity].join(' ');

/** One texel. About half of a card is holes. */
export function meanOf({ material, colour, opacity }: StandIn): Picture {
  const hasAlpha = CARDS.some((rule) => rule[1] === material);
  return { width: 1, height: 1, pixels: Uint8Array.of(...colour, hasAlpha ? opacity / 2 : opacity), hasAlpha };
}

export function paintStandIn({ material, colour, repeat, opacity }: StandIn): Picture {
  const swatch = createPicture(SIDE, SIDE, false);
  const texels = paintTexture(material);
  for (let at = 0; at < texels.length; at++) {
    // A swatch's rows run upward, and a model's texture's downward.
    const value = texels[(SIDE - 1 - Math.floor(at / (SIDE * 4))) * SIDE * 4 + (at % (SIDE * 4))];
    swatch.pixels[at] =
      at % 4 === 3 ? (value * opacity) / 255 : Math.min(255, (colour[at % 4] * value) / NEUTRAL_TEXEL);
    swatch.hasAlpha ||= at % 4 === 3 && swatch.pixels[at] < 255;
  }
  if (repeat === 1) return swatch;
  const { width, pixels } = shrink(swatch, (2 * SIDE) / repeat);
  const picture = createPicture(width * repeat, width * repeat, swatch.hasAlpha);
  for (let y = 0; y < picture.height; y++) {
    const row = pixels.subarray((y % width) * width * 4, ((y % width) + 1) * width * 4);
    for (let x = 0; x < picture.width; x += width) picture.pixels.set(row, (y * picture.width + x) * 4);
  }
  return picture;
}
