import { NEUTRAL_HOSTILE, playerColour } from '../catalog/players.ts';
import { mixed, type Colour } from '../math/colour.ts';

/** The game's neutrals are black, which would read as holes. */
const HOSTILE_COLOUR: Colour = [112, 66, 52];
export const PASSIVE_COLOUR: Colour = [150, 138, 112];

export function teamColour(player: number): Colour {
  // The pure player colours glare on a whole roof.
  return player < NEUTRAL_HOSTILE
    ? mixed(playerColour(player), [90, 84, 80], 0.22)
    : player === NEUTRAL_HOSTILE
      ? HOSTILE_COLOUR
      : PASSIVE_COLOUR;
}
