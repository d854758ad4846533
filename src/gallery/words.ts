import { baseName } from '../archive/archive.ts';
import { TILESET_NAMES } from '../catalog/tiles.ts';
import { KIND_NAMES, type Card, type Facts } from './card.ts';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const titleOf = ({ facts, path }: Card): string => facts?.name || baseName(path);

export const tilesetName = (tileset: string): string => TILESET_NAMES[tileset] ?? 'Unknown tileset';

export const sizeOf = ({ width, height }: Facts): string => (width === null ? 'No terrain' : `${width} × ${height}`);

/** Such as "Melee · 2 players · 128 × 96 · Lordaeron Summer". */
export const factsLine = (facts: Facts): string =>
  [KIND_NAMES[facts.kind], counted(facts.players, 'player'), sizeOf(facts), facts.tileset && tilesetName(facts.tileset)]
    .filter(Boolean)
    .join(' · ');
