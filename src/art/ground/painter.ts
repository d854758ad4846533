import { cliffType, tileType, type CliffType, type TileType } from '../../catalog/tiles.ts';
import type { Colour } from '../../math/colour.ts';
import { seedOf } from '../../math/random.ts';
import { Canvas } from './canvas.ts';
import { paintDetails, type DetailKind } from './details.ts';
import { Fields } from './fields.ts';
import { MATERIALS, WALL_MATERIALS, type Recipe } from './materials.ts';
import { materialOf, paintedColour, wallColour } from './tiles.ts';

/**
 * Paints the built-in ground textures, and owns the fields that they share, so one that is kept paints faster.
 * It may give the same pixels again: copy them before changing or transferring them.
 */
export class GroundPainter {
  readonly #fields = new Fields();
  readonly #paintedAhead = new Map<string, Uint8Array>();

  /** Paints Lordaeron Summer, the commonest tileset, which also makes the fields that most materials share. */
  warmUp(): void {
    for (const id of ['Ldrt', 'Ldro', 'Ldrg', 'Lrok', 'Lgrs', 'Lgrd']) {
      this.#paintedAhead.set(id, this.tile(tileType(id, 'L')));
    }
    this.wall(cliffType('CLdi'), 'L');
    for (const kind of ['meadow', 'soil'] as const) this.details(kind);
  }

  tile(tile: TileType): Uint8Array {
    const recipe = MATERIALS[materialOf(tile).material];
    return this.#paintedAhead.get(tile.id) ?? this.#paint(recipe, paintedColour(tile.colour), tile.id);
  }

  wall(cliff: CliffType, tileset: string): Uint8Array {
    return this.#paint(WALL_MATERIALS[cliff.city ? 'masonry' : 'rock'], wallColour(cliff, tileset), cliff.id);
  }

  details(kind: DetailKind): Uint8Array {
    return this.#fields.cached(`details ${kind}`, () => paintDetails(this.#fields, kind));
  }

  #paint(recipe: Recipe, base: Colour, id: string): Uint8Array {
    return recipe(new Canvas(this.#fields, base, seedOf(id)), base, this.#fields).finish(base);
  }
}
