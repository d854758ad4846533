import { unlessDamaged } from '../errors.ts';
import type { FileStore } from '../archive/archive.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { footprintSize } from '../catalog/pathing.ts';
import { CELL, CELLS_A_TILE, NO_BUILD, NO_FLY, NO_WALK, readPathingImage, type CellGrid } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData } from './types.ts';

const MAX_FOOTPRINT_CELLS = 256;
const SOLID = NO_WALK | NO_BUILD;

/** What a stock texture's name says about a cell `x` and `y` from its centre, `inset` cells from its border. */
function stockCell(name: string, x: number, y: number, inset: number, size: number): number {
  if (/nothing|heighta|death/.test(name)) return 0;
  if (/unbuildable|waygate/.test(name)) return NO_BUILD;
  if (name.includes('cyan')) return NO_FLY | NO_BUILD;
  if (name.includes('unflyable')) return SOLID | NO_FLY;
  if (name.includes('goldmine')) return inset >= size / 4 ? SOLID : NO_BUILD;
  if (name.includes('1cell')) return inset >= 1 ? SOLID : NO_BUILD;
  if (/simple$|treeoflife|necropolis/.test(name)) return inset >= 2 ? SOLID : NO_BUILD;
  if (/round|cross/.test(name)) return Math.hypot(x, y) < size / 2 ? SOLID : 0;
  if (/diag1|45$|2path/.test(name) && !/building|forcewall|log/.test(name)) return Math.abs(x + y) <= 2 ? SOLID : 0;
  if (/diag0|135$|4path|forcewall45|log45/.test(name) && !name.includes('building'))
    return Math.abs(x - y) <= 2 ? SOLID : 0;
  return SOLID;
}

/** A pathing texture: the map's own if it has one, else the stock one as far as its name describes it. */
export function footprintOf(texture: string, archives: FileStore[]): CellGrid | undefined {
  if (texture === '') return undefined;
  const path = /[\\/.]/.test(texture) ? texture : `PathTextures\\${texture}.tga`;
  for (const archive of archives) {
    // If it is damaged, its name may still describe it.
    const grid = unlessDamaged(() => {
      const bytes = archive.read(path);
      return bytes && readPathingImage(bytes);
    });
    if (grid && Math.max(grid.width, grid.height) <= MAX_FOOTPRINT_CELLS) return grid;
  }
  const [width, height] = footprintSize(texture) ?? [];
  if (!width || !height || Math.max(width, height) > MAX_FOOTPRINT_CELLS) return undefined;
  const name = texture.replace(/^.*[\\/]|\.\w+$/g, '').toLowerCase();
  const cells = new Uint8Array(width * height).map((_, at) => {
    const [i, j] = [at % width, Math.floor(at / width)];
    const inset = Math.min(i, j, width - 1 - i, height - 1 - j);
    return stockCell(name, i + 0.5 - width / 2, j + 0.5 - height / 2, inset, width);
  });
  return { width, height, cells };
}

/** Calls `visit` for each cell of the map that a footprint covers. Footprints turn by quarters, and 270° is upright. */
export function stamp(
  terrain: Terrain,
  { width, height, cells }: CellGrid,
  [x, y, angle]: readonly number[],
  visit: (cell: number, bits: number) => void,
): void {
  const quarters = (Math.round(angle / (Math.PI / 2)) + 1) & 3;
  const [across, along] = quarters & 1 ? [height, width] : [width, height];
  const left = Math.round((x - terrain.offsetX) / CELL - across / 2);
  const bottom = Math.round((y - terrain.offsetY) / CELL - along / 2);
  const [columns, rows] = [terrain.width * CELLS_A_TILE, terrain.height * CELLS_A_TILE];
  for (let j = Math.max(0, -bottom); j < Math.min(along, rows - bottom); j++) {
    for (let i = Math.max(0, -left); i < Math.min(across, columns - left); i++) {
      const u = quarters === 0 ? i : quarters === 1 ? j : quarters === 2 ? width - 1 - i : width - 1 - j;
      const v = quarters === 0 ? j : quarters === 1 ? height - 1 - i : quarters === 2 ? height - 1 - j : i;
      const bits = cells[v * width + u] & (SOLID | NO_FLY);
      if (bits) visit((bottom + j) * columns + left + i, bits);
    }
  }
}

/**
 * What destructables and buildings add to the stored pathing when the game starts; plain doodads are in it already.
 * `leaveOut` names types to treat as gone.
 */
export function objectPathing(
  map: MapData,
  terrain: Terrain,
  archives: FileStore[],
  leaveOut?: (type: ObjectType) => boolean,
): Uint8Array {
  const added = new Uint8Array(terrain.width * terrain.height * CELLS_A_TILE ** 2);
  const footprints = new Map<string, CellGrid | undefined>();
  const place = (type: ObjectType, pose: number[]): void => {
    if (leaveOut?.(type)) return;
    if (!footprints.has(type.pathing)) footprints.set(type.pathing, footprintOf(type.pathing, archives));
    const footprint = footprints.get(type.pathing);
    if (footprint) stamp(terrain, footprint, pose, (cell, bits) => (added[cell] |= bits));
  };
  const { doodads, units, types } = map;
  for (let i = 0; i < doodads.count; i++) {
    const type = types.doodads[doodads.ids[doodads.type[i]]];
    if (type.kind !== 'destructable' || doodads.life[i] === 0) continue;
    place(type, [doodads.position[i * 3], doodads.position[i * 3 + 1], doodads.angle[i]]);
  }
  for (const unit of units) place(types.units[unit.id], [unit.x, unit.y, 1.5 * Math.PI]);
  return added;
}
