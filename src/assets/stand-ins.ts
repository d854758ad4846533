import { paintTexture } from '../art/textures/index.ts';
import { NEUTRAL_TEXEL, SIDE } from '../art/textures/repeats.ts';
import { createPicture, type Picture } from '../formats/image/picture.ts';
import { rgb, type Colour } from '../math/colour.ts';

const FOLIAGE = /tree|canopy|lea[fv]|bush|plant|grass|shrub|fern|vine|flower|rush|ashen|felwood/;
const WOOD = 0x96704a;

const BY_NAME: [pattern: RegExp, colour: number][] = [
  [/snow|\bice|ice_|frost|north/, 0xb8d4e4],
  [/water|wave/, 0x4c8cc0],
  [/lava|fire|flame|magma/, 0xd86424],
  [/gold/, 0xd8ac40],
  [/fall/, 0xb07830],
  [FOLIAGE, 0x4c8040],
  [/wood|crate|barrel|bridge|ship|village|bark/, WOOD],
  [/gutz|blood|flesh/, 0x8c4438],
  [/bone|skel/, 0xd4ccb4],
  [/rock|cliff|stone|ruin|city|doodad|wall|build|tower/, 0x9c968a],
];

export const isFoliage = (path: string): boolean => FOLIAGE.test(path.toLowerCase());

/** A colour for a texture that is not at hand, from its name or else from the object's built-in look. */
export function standInColour(path: string, isOpaque: boolean, otherwise: Colour): Colour {
  const name = path.replace(/.*[\\/]/, '').toLowerCase();
  // A tree's one texture holds both leaves and bark, and leaves are never opaque.
  if (isOpaque && /tree(?!t)|trunk/.test(name)) return rgb(WOOD);
  const colour = BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  return colour === undefined ? otherwise : rgb(colour);
}

/** One of the built-in materials. `isLeafy` takes one with holes, since foliage is modelled as flat cards. */
export function paintStandIn(colour: Colour, isLeafy: boolean): Picture {
  const picture = createPicture(SIDE, SIDE, isLeafy);
  const texels = paintTexture(isLeafy ? 'leaves' : colour.join() === rgb(WOOD).join() ? 'bark' : 'rock');
  for (let at = 0; at < texels.length; at++)
    picture.pixels[at] = at % 4 === 3 ? texels[at] : Math.min(255, (colour[at % 4] * texels[at]) / NEUTRAL_TEXEL);
  return picture;
}
