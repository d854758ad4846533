import { LOOK } from '../../art/look.ts';
import { CELLS_A_TILE, NO_BUILD, NO_FLY, NO_WALK, type CellGrid } from '../../formats/cells.ts';
import { clamp, lerp } from '../../math/scalar.ts';
import type { PictureLayer } from '../picture-options.ts';
import type { ExportScene } from '../export-scene.ts';
import { paintRegions } from '../../scene-data/region-overlay.ts';
import { gained } from './ranges.ts';
import type { Texel } from './texture.ts';

const { SHADOW_OVERLAY, NO_WALK_FILL, NO_FLY_HATCH, NO_BUILD_HATCH, NO_BUILD_LINE, HATCH, PATHING_LIGHT } = LOOK;

/** Overlays that are read on the ground itself, and that water must therefore not hide. */
export const readsGround = (layers: ReadonlySet<PictureLayer>): boolean => layers.has('pathing');

const tint = (colour: Texel, [r, g, b]: readonly number[], shade: number, opacity: number): void =>
  void colour.mix(r * shade, g * shade, b * shade, opacity);

const cellAt = (grid: CellGrid | null, column: number, row: number): number =>
  grid && column < grid.width && row < grid.height ? grid.cells[row * grid.width + column] : 0;

/** What the layers lay on the terrain, as shaders/chunks/overlays.glsl does. */
export class Overlays {
  readonly #source: ExportScene;
  readonly #shadows: CellGrid | null;
  readonly #pathing: CellGrid | null;
  readonly #cellOverlay: Uint8Array | null;
  /** How far a diagonal coordinate moves from one shaded point to the next. */
  readonly #pixel: number;

  static areOn(layers: ReadonlySet<PictureLayer>): boolean {
    return readsGround(layers) || layers.has('shadows') || layers.has('regions');
  }

  /** `footprint` is the distance between shaded points. */
  constructor(source: ExportScene, footprint: number) {
    this.#pixel = footprint * Math.SQRT2;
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
    const shade = gained(PATHING_LIGHT, brightness);
    const isFilled = (bits & NO_WALK) !== 0;
    if (isFilled) tint(colour, NO_WALK_FILL, shade, NO_WALK_FILL[3]);
    if (bits & NO_BUILD) {
      const line = this.#hatchAt(x + y);
      const opacity = lerp(isFilled ? 0 : NO_BUILD_HATCH[3], HATCH[isFilled ? 3 : 2], line);
      tint(colour, NO_BUILD_HATCH, shade * lerp(1, NO_BUILD_LINE, line), opacity);
    }
    if (bits & NO_FLY)
      tint(colour, NO_FLY_HATCH, shade, lerp(isFilled ? 0 : NO_FLY_HATCH[3], HATCH[2], this.#hatchAt(x - y)));

    const tints = this.#cellOverlay;
    const at = (row * terrain.width * CELLS_A_TILE + column) * 4;
    if (tints) colour.mix(tints[at] / 255, tints[at + 1] / 255, tints[at + 2] / 255, tints[at + 3] / 255);
  }

  #hatchAt(along: number): number {
    const level = Math.log2(this.#pixel * HATCH[0]);
    const period = 2 ** Math.floor(level);
    const line = Math.round(along / period);
    const fade = (line & 1) * (level - Math.floor(level));
    return clamp(HATCH[1] - Math.abs(along - line * period) / this.#pixel, 0, 1) * (1 - fade);
  }
}
