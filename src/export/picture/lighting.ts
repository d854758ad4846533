import { LOOK } from '../../art/look.ts';
import { SUN } from '../../art/atmosphere.ts';
import type { TerrainScene } from '../../scene-data/terrain-scene.ts';
import { CELLS_A_TILE } from '../../formats/cells.ts';
import { gained } from './ranges.ts';
import { Texel, Texture } from './texture.ts';

const { SUN_STRENGTH, SKY_STRENGTH, UNPLAYABLE } = LOOK;

const [SUN_X, SUN_Y, SUN_Z] = SUN;

/** The light at one place at a time, as shaders/chunks/world.glsl has it. */
export class Lighting {
  /** Sunlight, openness to the sky, tone and playability. */
  readonly baked = new Texel();
  /** What `shine` last worked out. */
  readonly light = new Texel();
  readonly sky: Float64Array;
  readonly #sun: Float64Array;
  readonly #texture: Texture;

  constructor({ light, surface, atmosphere }: TerrainScene) {
    this.#texture = new Texture(light, surface.columns, surface.rows);
    this.#sun = Float64Array.from(atmosphere.sun, (value) => value / 255);
    this.sky = Float64Array.from(atmosphere.sky, (value) => value / 255);
  }

  /** In tiles from the south-west corner. */
  moveTo(x: number, y: number): void {
    this.#texture.clamped(this.baked, x * CELLS_A_TILE, y * CELLS_A_TILE);
  }

  /** The normal need not be of unit length. */
  shine(x: number, y: number, z: number, sunlight: number, openness: number): Texel {
    const unit = 1 / Math.sqrt(x * x + y * y + z * z);
    const direct = SUN_STRENGTH * Math.max((x * SUN_X + y * SUN_Y + z * SUN_Z) * unit, 0) * sunlight;
    const diffuse = gained(SKY_STRENGTH, z * unit) * openness;
    const { sky, light } = this;
    const sun = this.#sun;
    light.r = sun[0] * direct + sky[0] * diffuse;
    light.g = sun[1] * direct + sky[1] * diffuse;
    light.b = sun[2] * direct + sky[2] * diffuse;
    return light;
  }

  /** The factor that darkens the unplayable border. */
  dimming(channel: number): number {
    return UNPLAYABLE[channel] + (1 - UNPLAYABLE[channel]) * this.baked.a;
  }

  dim(colour: Texel): void {
    if (this.baked.a < 0.999) colour.scale(this.dimming(0), this.dimming(1), this.dimming(2));
  }
}
