import { LOOK } from '../../art/look.ts';
import { TEXTURE_SIZE } from '../../art/ground/fields.ts';
import type { GroundArt } from '../../scene-data/terrain-scene.ts';
import { clamp, smoothstep } from '../../math/scalar.ts';
import { LAYERS_A_TILE } from '../../terrain/ground-layers.ts';
import {
  cellOf,
  detailsLayer,
  groundLayer,
  hasDetails,
  isPresent,
  splitLayers,
  TEXELS_A_TILE,
  TILES_A_TEXTURE,
} from './ground-table.ts';
import { gained } from './ranges.ts';
import { Texel, Texture } from './texture.ts';

const { LAYER_FLOOR, LAYER_ADVANTAGE, LAYER_SHADE, LAYER_SOFTNESS, MAX_DETAILED_FOOTPRINT } = LOOK;
const { DETAIL_STRENGTH } = LOOK;

/** How much of a point belongs to the corners in a layer's bitmask. */
function cornerWeight(entry: number, u: number, v: number): number {
  const mask = cellOf(entry);
  return ((mask >> 3) * (1 - u) + ((mask >> 2) & 1) * u) * v + (((mask >> 1) & 1) * (1 - u) + (mask & 1) * u) * (1 - v);
}

/** Blends the painted textures of a tile, as shaders/chunks/ground.glsl does. */
export class GroundPainter {
  readonly #table: Uint32Array;
  readonly #textureLayers: Texture[];
  readonly #footprint: number;
  readonly #texel = new Texel();

  /** `footprint` is the distance between samples, in tiles. */
  constructor(art: GroundArt, footprint: number) {
    const texels = Math.min(footprint, 0.5) * TEXELS_A_TILE;
    this.#table = art.table;
    this.#textureLayers = splitLayers(art).map((pixels) =>
      new Texture(pixels, TEXTURE_SIZE, TEXTURE_SIZE).reduced(texels),
    );
    this.#footprint = footprint;
  }

  /** Gives the colour and, in alpha, the lowest texture's height. `x` and `y` are in tiles. */
  paint(colour: Texel, tile: number, x: number, y: number): void {
    const table = this.#table;
    const texel = this.#texel;
    const at = tile * LAYERS_A_TILE;
    const u = x - Math.floor(x);
    const v = y - Math.floor(y);
    this.#textureLayers[groundLayer(table[at])].repeated(colour, x / TILES_A_TEXTURE, y / TILES_A_TEXTURE);
    if (this.#footprint < MAX_DETAILED_FOOTPRINT && hasDetails(table[at])) this.#addDetails(colour, table[at], u, v);
    if (!isPresent(table[at + 1])) return;

    let rest = 1;
    for (let layer = 1; layer < LAYERS_A_TILE; layer++) rest -= cornerWeight(table[at + layer], u, v);
    let best = Math.max(0, rest) * (LAYER_FLOOR + colour.a * colour.a);
    const soft = Math.min(LAYER_SOFTNESS[2], gained(LAYER_SOFTNESS, this.#footprint));
    for (let layer = 1; layer < LAYERS_A_TILE && isPresent(table[at + layer]); layer++) {
      this.#textureLayers[groundLayer(table[at + layer])].repeated(texel, x / TILES_A_TEXTURE, y / TILES_A_TEXTURE);
      const score = cornerWeight(table[at + layer], u, v) * (LAYER_FLOOR + texel.a * texel.a);
      const lead = (score * LAYER_ADVANTAGE - best) / (score * LAYER_ADVANTAGE + best + 1e-6);
      const shade = 1 - LAYER_SHADE * clamp(lead * 2 + 1, 0, 1);
      colour.scale(shade, shade, shade);
      colour.mix(texel.r, texel.g, texel.b, smoothstep(-soft, soft, lead));
      best = Math.max(best, score);
    }
  }

  #addDetails(colour: Texel, entry: number, u: number, v: number): void {
    const marks = this.#texel;
    const margin = this.#footprint + 0.004;
    const column = (cellOf(entry) & 3) + clamp(u, margin, 1 - margin);
    const row = 3 - (cellOf(entry) >> 2) + clamp(v, margin, 1 - margin);
    this.#textureLayers[detailsLayer(entry)].repeated(marks, column / TILES_A_TEXTURE, row / TILES_A_TEXTURE);
    const neutral = 128 / 255;
    const gain = gained(DETAIL_STRENGTH, colour.g);
    colour.r += (marks.r - neutral) * gain;
    colour.g += (marks.g - neutral) * gain;
    colour.b += (marks.b - neutral) * gain;
  }
}
