import type { CliffType, TileType } from '../../catalog/tiles.ts';
import type { Colour } from '../../math/colour.ts';
import { seedOf } from '../../math/random.ts';
import type { Canvas } from './canvas.ts';
import { NEUTRAL, paintDetails, type DetailKind } from './details.ts';
import { Fields, TEXTURE_SIZE, type TextureSide } from './fields.ts';
import { FullCanvas } from './full-canvas.ts';
import { MATERIALS, WALL_MATERIALS, type Recipe } from './materials.ts';
import { SmallCanvas } from './small-canvas.ts';
import { materialOf, paintedColour, wallColour } from './tiles.ts';

/**
 * Paints the built-in ground textures, and owns the fields that they share, so one that is kept paints faster.
 * It may give the same pixels again: copy them before changing or transferring them.
 */
export class GroundPainter {
  readonly side: TextureSide;
  readonly #fields: Fields;

  /** At the small side, a texture looks like the full one shrunk. */
  constructor(side: TextureSide = TEXTURE_SIZE) {
    this.side = side;
    this.#fields = new Fields(side);
  }

  /** Paints each material and throws it away, which makes the fields that they share and has the engine compile them. */
  warmUp(): void {
    for (const recipe of [...Object.values(MATERIALS), ...Object.values(WALL_MATERIALS)])
      this.#paint(recipe, NEUTRAL, '');
  }

  tile(tile: TileType): Uint8Array {
    const recipe = MATERIALS[materialOf(tile).material];
    return this.#paint(recipe, paintedColour(tile.colour), tile.id);
  }

  wall(cliff: CliffType, tileset: string): Uint8Array {
    return this.#paint(WALL_MATERIALS[cliff.city ? 'masonry' : 'rock'], wallColour(cliff, tileset), cliff.id);
  }

  details(kind: DetailKind): Uint8Array {
    return this.#fields.cached(`details ${kind}`, () => paintDetails(this.#canvas(NEUTRAL, kind), kind));
  }

  #paint(recipe: Recipe, base: Colour, id: string): Uint8Array {
    return recipe(this.#canvas(base, id), base, this.#fields).finish(base);
  }

  #canvas(base: Colour, id: string): Canvas {
    return new (this.side === TEXTURE_SIZE ? FullCanvas : SmallCanvas)(this.#fields, base, seedOf(id));
  }
}
