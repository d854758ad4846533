import type { Shape } from '../modelling/kit.ts';
import { HUMAN } from './buildings/human.ts';
import { NAGA } from './buildings/naga.ts';
import { NEUTRAL_BUILDINGS } from './buildings/neutral.ts';
import { NIGHT_ELF } from './buildings/night-elf.ts';
import { ORC } from './buildings/orc.ts';
import { TRADES, type Town } from './buildings/parts.ts';
import { UNDEAD } from './buildings/undead.ts';

const TOWNS: Record<string, Town> = { human: HUMAN, orc: ORC, undead: UNDEAD, nightelf: NIGHT_ELF, naga: NAGA };
export const RACE_STYLES: readonly string[] = Object.keys(TOWNS);

/** The option is a race, and then perhaps a space and a tier or a kind: `hall:orc 2`. */
const ofAnyRace =
  (trade: keyof Town): Shape =>
  (k, option) => {
    const [race, kind = ''] = option.split(' ');
    (TOWNS[race] ?? HUMAN)[trade](k, kind);
  };

export const BUILDINGS: Record<string, Shape> = {
  ...NEUTRAL_BUILDINGS,
  ...Object.fromEntries(TRADES.map((trade) => [trade, ofAnyRace(trade)])),
};
