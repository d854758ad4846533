import { LOOK } from '../../art/look.ts';
import { CELLS_A_TILE, NO_BUILD, NO_FLY, NO_WALK, type CellGrid } from '../../formats/cells.ts';
import type { PictureLayer } from '../picture-options.ts';
import type { ExportScene } from '../export-scene.ts';
import { paintRegions } from '../../scene-data/region-overlay.ts';
import { gained } from './ranges.ts';
import type { Texel } from './texture.ts';

const { SHADOW_OVERLAY, PATHING_CHANNEL, PATHING_LIGHT, PATHING_OPACITY } = LOOK;

/** Overlays that are read on the ground itself, and that water must therefore not hide. */
export const readsGround = (layers: ReadonlySet<PictureLayer>): boolean =>
  layers.has('pathing') || layers.has('shadows');

const cellAt = (grid: CellGrid | null, column: number, row: number): number =>
  grid && column < grid.width && row < grid.height ? grid.cells[row * grid.width + column] : 0;

/** What the layers lay on the terrain, as shaders/chunks/overlays.glsl does. */
export class Overlays {
  readonly #source: ExportScene;
  readonly #shadows: CellGrid | null;
  readonly #pathing: CellGrid | null;
  readonly #cellOverlay: Uint8Array | null;

  static areOn(layers: ReadonlySet<PictureLayer>): boolean {
    return readsGround(layers) || layers.has('regions');
  }

  constructor(source: ExportScene) {
    const { map, terrain, layers } = source;
    this.#source = source;
    this.#shadows = layers.has('shadows') ? map.shadows : null;
    this.#pathing = layers.has('pathing') ? map.pathing : null;
    this.#cellOverlay = layers.has('regions') ? paintRegions(map.regions, terrain) : null;
  }

  /** `x` and `y` are in tiles. */
  add(colour: Texel, brightness: number, x: number, y: number): void {
    const { terrain } = this.#source;
    const column = (x * CELLS_A_TILE) | 0;
    const row = (y * CELLS_A_TILE) | 0;
    if (cellAt(this.#shadows, column, row)) colour.mix(...SHADOW_OVERLAY);

    const bits = cellAt(this.#pathing, column, row);
    if (bits & (NO_WALK | NO_FLY | NO_BUILD)) {
      const on = gained(PATHING_CHANNEL, 1) * gained(PATHING_LIGHT, brightness);
      const off = gained(PATHING_CHANNEL, 0) * gained(PATHING_LIGHT, brightness);
      colour.mix(bits & NO_WALK ? on : off, bits & NO_FLY ? on : off, bits & NO_BUILD ? on : off, PATHING_OPACITY);
    }

    const tints = this.#cellOverlay;
    const at = (row * terrain.width * CELLS_A_TILE + column) * 4;
    if (tints) colour.mix(tints[at] / 255, tints[at + 1] / 255, tints[at + 2] / 255, tints[at + 3] / 255);
  }
}
