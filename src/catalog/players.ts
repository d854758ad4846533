import rows from './data/player-colours.json' with { type: 'json' };
import type { Rgb } from './tiles.ts';

export const NEUTRAL_HOSTILE = 24;
export const NEUTRAL_PASSIVE = 27;
const FIRST_EDITOR_WITH_24_PLAYERS = 6060;
const NEUTRAL_NAMES = ['Neutral hostile', 'Neutral victim', 'Neutral extra', 'Neutral passive'];

const COLOURS = rows as [name: string, colour: Rgb][];

/** The stored slot of neutral hostile; the other three neutrals follow it. */
export function firstNeutralSlot(editorVersion: number | null): number {
  return (editorVersion ?? 0) >= FIRST_EDITOR_WITH_24_PLAYERS ? 24 : 12;
}

/** A stored slot in today's numbering: 0 to 23 are players, 24 to 27 the neutrals. */
export function playerOf(slot: number, firstNeutral: number): number {
  return slot >= firstNeutral && slot < firstNeutral + 4 ? slot - firstNeutral + NEUTRAL_HOSTILE : slot;
}

export function playerColour(player: number): Rgb {
  return COLOURS[player >= 0 && player < NEUTRAL_HOSTILE ? player : NEUTRAL_HOSTILE][1];
}

export function playerColourName(player: number): string {
  return COLOURS[player]?.[0] ?? 'neutral';
}

export function playerLabel(player: number): string {
  return NEUTRAL_NAMES[player - NEUTRAL_HOSTILE] ?? `Player ${player + 1} (${playerColourName(player)})`;
}
