import { GROUND, HEIGHT, ONLY_HERE } from '../analysis/diff/terrain.ts';
import { BLOCKED, CONTESTED, CUT_OFF } from '../analysis/territory.ts';
import { playerColour } from '../catalog/players.ts';
import { texelOf } from '../scene-data/region-overlay.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { Colour } from '../math/colour.ts';

/** A wash is one RGBA texel for each pathing cell, which the terrain's shader lays on the ground. */
export type Wash = Uint32Array;

export const CUT_OFF_COLOUR: Colour = [245, 245, 245];
export const TERRAIN_CHANGE_COLOURS = {
  height: [255, 70, 200],
  ground: [255, 214, 60],
  other: [70, 220, 255],
  onlyHere: [255, 255, 255],
} satisfies Record<string, Colour>;

/** Open ground in the colour of the start that is nearest on foot; striped where none can walk to. */
export function washTerritory(wash: Wash, columns: number, territory: Uint8Array, starts: { player: number }[]): void {
  const texels = starts.map(({ player }) => texelOf(playerColour(player), 105));
  territory.forEach((owner, cell) => {
    if (owner === BLOCKED || owner === CONTESTED) return;
    const isStripe = ((cell % columns) + Math.floor(cell / columns)) % 8 < 3;
    wash[cell] = owner === CUT_OFF ? texelOf(CUT_OFF_COLOUR, isStripe ? 170 : 40) : texels[owner - 1];
  });
}

/** A square of one tile about each tilepoint that differs. */
export function washChanges(wash: Wash, { width }: Terrain, mask: Uint8Array): void {
  const columns = width * CELLS_A_TILE;
  const { height, ground, other, onlyHere } = TERRAIN_CHANGE_COLOURS;
  const nearest = (cell: number): number => Math.floor(cell / CELLS_A_TILE + 0.5);
  for (let cell = 0; cell < wash.length; cell++) {
    const bits = mask[nearest(Math.floor(cell / columns)) * (width + 1) + nearest(cell % columns)];
    if (bits)
      wash[cell] =
        bits & (HEIGHT | GROUND)
          ? texelOf(bits & HEIGHT ? height : ground, 135)
          : texelOf(bits & ONLY_HERE ? onlyHere : other, 85);
  }
}
