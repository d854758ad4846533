import { Reader, type Rgba } from './reader.ts';

export interface MinimapIcon {
  kind: 'goldMine' | 'building' | 'start';
  /** 0 to 256 across a square around the playable area, from its north-west corner. */
  x: number;
  y: number;
  colour: Rgba;
}

const KINDS = ['goldMine', 'building', 'start'] as const;

/** war3map.mmp. */
export function readMinimapIcons(bytes: Uint8Array): MinimapIcon[] {
  const reader = new Reader(bytes);
  reader.skip(4);
  return reader.list('icons', 16, () => ({
    kind: KINDS[reader.u32()] ?? 'building',
    x: reader.i32(),
    y: reader.i32(),
    colour: reader.bgra(),
  }));
}
