import { NEUTRAL_HOSTILE, playerColour } from '../catalog/players.ts';
import type { Colour } from '../math/colour.ts';

/** The game's neutrals are black, which would read as holes. */
const HOSTILE_COLOUR: Colour = [104, 52, 48];
export const PASSIVE_COLOUR: Colour = [150, 138, 112];

export function teamColour(player: number): Colour {
  return player < NEUTRAL_HOSTILE ? playerColour(player) : player === NEUTRAL_HOSTILE ? HOSTILE_COLOUR : PASSIVE_COLOUR;
}
