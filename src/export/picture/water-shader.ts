import { LOOK } from '../../art/look.ts';
import { DEPTH_BIAS, DEPTH_SPAN } from '../../scene-data/water.ts';
import { CELL, CELLS_A_TILE } from '../../formats/cells.ts';
import { heightAt, type HeightGrid } from '../../math/grid.ts';
import { clamp, smoothstep } from '../../math/scalar.ts';
import type { ExportScene } from '../export-scene.ts';
import { Lighting } from './lighting.ts';
import { readsGround } from './overlays.ts';
import { paintRipples, RIPPLE_SIDE } from '../../art/ripples.ts';
import { eased, gained } from './ranges.ts';
import { Texel, Texture } from './texture.ts';
import { tintWater } from './water-tint.ts';

const { CAUSTICS_FADE, WATER_SUNLIGHT } = LOOK;
const { WATER_TONE, WATER_REFLECTION, SWELL_SCALE, CHOP_SCALE, RIPPLE_SLOPE } = LOOK;
const { CAUSTICS_COLOUR, FOAM_COLOUR, FOAM_LIGHT, SHORE_FOAM, LAPPING_FOAM } = LOOK;
const { WATER_OVER_OVERLAYS } = LOOK;

/** Deeper than this, no ripple can bare the shore. */
const SHORE_DEPTH = 12;

/** Colours still water from straight above, as shaders/water.frag.glsl does. Positions are in tiles. */
export class WaterShader {
  readonly colour = new Texel();
  readonly #source: ExportScene;
  readonly #lighting: Lighting;
  readonly #levels: HeightGrid;
  readonly #depths: Texture;
  readonly #swell: Texture;
  readonly #chop: Texture;
  readonly #liveliness: number;
  readonly #opacity: number;
  readonly #ripple = new Texel();
  readonly #texel = new Texel();

  /** `footprint` is the distance between shaded points. */
  constructor(source: ExportScene, footprint: number) {
    const { terrain, scene } = source;
    const ripples = new Texture(paintRipples(), RIPPLE_SIDE, RIPPLE_SIDE);
    const { z } = scene.geometry.waterSheet;
    this.#source = source;
    this.#lighting = new Lighting(scene);
    this.#levels = { columns: terrain.width + 1, rows: terrain.height + 1, left: 0, bottom: 0, step: 1, z };
    this.#depths = new Texture(scene.water.depths, scene.surface.columns, scene.surface.rows);
    this.#swell = ripples.reduced(footprint * RIPPLE_SIDE * 0.3);
    this.#chop = ripples.reduced(footprint * RIPPLE_SIDE * 0.6);
    this.#liveliness = Number(!scene.water.isVoid);
    this.#opacity = readsGround(source.layers) ? WATER_OVER_OVERLAYS : 1;
  }

  /** The surface's height; −Infinity where there is no water. */
  levelAt(x: number, y: number): number {
    const { terrain, scene } = this.#source;
    return scene.geometry.waterSheet.tiles[(y | 0) * terrain.width + (x | 0)]
      ? heightAt(this.#levels, x, y)
      : -Infinity;
  }

  shade(x: number, y: number): void {
    const { colour } = this;
    const lighting = this.#lighting;
    const { baked, sky } = lighting;
    const ripple = this.#ripple;
    const texel = this.#texel;
    const liveliness = this.#liveliness;
    const depth = this.#depthAt(x, y);
    const landNearby = 1 - texel.g;
    lighting.moveTo(x, y);
    tintWater(colour, this.#source.scene.water.colours, depth, landNearby);

    this.#swell.repeated(ripple, x * SWELL_SCALE[0], y * SWELL_SCALE[1]);
    this.#chop.repeated(texel, y * CHOP_SCALE[0] + ripple.r * 0.16, x * CHOP_SCALE[1] + ripple.g * 0.16);
    const web = texel.a * liveliness;
    ripple.set(ripple.r + texel.g - 1, ripple.g + texel.r - 1, ripple.b + texel.b - 1);
    ripple.scale(liveliness, liveliness, liveliness);
    const light = lighting.shine(
      ripple.r * RIPPLE_SLOPE,
      ripple.g * RIPPLE_SLOPE,
      1,
      gained(WATER_SUNLIGHT, baked.r),
      1,
    );
    const tone = gained(WATER_TONE, baked.b);
    colour.scale(light.r * tone, light.g * tone, light.b * tone);
    colour.mix(sky[0], sky[1], sky[2], liveliness * WATER_REFLECTION[0]);

    const deepness = eased(CAUSTICS_FADE, depth);
    const caustic = web * clamp(1.4 - 2 * baked.b - ripple.b * 2.6, 0.08, 1) * (1 - deepness) * baked.r;
    colour.set(
      colour.r + caustic * CAUSTICS_COLOUR[0],
      colour.g + caustic * CAUSTICS_COLOUR[1],
      colour.b + caustic * CAUSTICS_COLOUR[2],
    );

    const crest = (1 - smoothstep(0, 0.05, Math.abs(ripple.b - 0.14))) * smoothstep(0, 0.2, ripple.r) * baked.r * 0.2;
    const shore = landNearby + ripple.b * 0.3;
    const lapping =
      landNearby > 0.06 ? smoothstep(0.5, 1, Math.sin(shore * 22)) * smoothstep(0.06, 0.25, landNearby) : 0;
    const lace = smoothstep(0.3, 0.44, shore) * (SHORE_FOAM[0] * liveliness + SHORE_FOAM[1] * web);
    const white = Math.max(lace, lapping * (LAPPING_FOAM[0] * liveliness + LAPPING_FOAM[1] * web), crest * deepness);
    const foam = gained(FOAM_LIGHT, baked.r);
    colour.a += white * (1 - colour.a);
    colour.mix(FOAM_COLOUR[0] * foam, FOAM_COLOUR[1] * foam, FOAM_COLOUR[2] * foam, white / Math.max(colour.a, 0.01));
    lighting.dim(colour);

    colour.a *= this.#opacity;
    if (depth > SHORE_DEPTH) return;
    const step = 0.25 / CELLS_A_TILE;
    const rise = Math.abs(this.#depthAt(x + step, y) - depth) + Math.abs(this.#depthAt(x, y + step) - depth);
    const steepness = rise / (0.25 * CELL * Math.SQRT2);
    colour.a *= smoothstep(0, 4, depth + ripple.b * 7 - 1.5 + 30 * Math.max(0, steepness - 0.4));
  }

  #depthAt(x: number, y: number): number {
    this.#depths.clamped(this.#texel, x * CELLS_A_TILE, y * CELLS_A_TILE);
    return this.#texel.r * DEPTH_SPAN - DEPTH_BIAS;
  }
}
