import { SUN, type Atmosphere } from '../../art/atmosphere.ts';
import { LOOK } from '../../art/look.ts';
import { gained } from '../../export/picture/ranges.ts';
import { Texel } from '../../export/picture/texture.ts';
import { tintWater } from '../../export/picture/water-tint.ts';
import { TILE } from '../../formats/w3e.ts';
import { blur } from '../../math/grid.ts';
import { clamp, smoothstep } from '../../math/scalar.ts';
import type { Plan } from './plan.ts';

const { SUN_STRENGTH, SKY_STRENGTH, SKY_SHADOW, WATER_SUNLIGHT, FOAM_COLOUR, SHORE_FOAM } = LOOK;
const [SUN_X, SUN_Y, SUN_Z] = SUN;
/** The water's colour changes no more beyond this depth. */
const MAX_DEPTH = LOOK.DARKENING_RANGE[1];
/** A shadow is whole this far below its upper edge, and a hollow this far below its surroundings. */
const [SHADOW_FADE, HOLLOW_DEPTH] = [70, 90];

interface Light {
  sun: Float32Array;
  sky: Float32Array;
  /** RGBA for each whole depth. */
  water: Float32Array;
  foam: number;
  /** For each pixel: the mean height around it, the share of land around it, and the height of the shadow over it. */
  around: Float32Array;
  land: Float32Array;
  shadows: Float32Array;
}

/** The light on level ground in the sun, for each channel. */
export const daylightOf = ({ sun, sky }: Atmosphere): number[] =>
  sun.map((value, channel) => (value * SUN_STRENGTH * SUN_Z + sky[channel] * gained(SKY_STRENGTH, 1)) / 255);

/** Lights the ground, with the shadows of all that stands on it, and lays the water over it. */
export function drawLight(plan: Plan, { sun, sky }: Atmosphere, stops: number[][]): void {
  const water = new Float32Array((MAX_DEPTH + 1) * 4);
  const texel = new Texel();
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    tintWater(texel, stops, depth, 0);
    water.set([texel.r * 255, texel.g * 255, texel.b * 255, texel.a * smoothstep(0, 8, depth)], depth * 4);
  }
  const land = landOf(plan.depths);
  const reach = Math.max(1, Math.round(plan.zoom * 0.8));
  const light: Light = {
    sun: Float32Array.from(sun, (value) => value / 255),
    sky: Float32Array.from(sky, (value) => value / 255),
    water,
    // Outland's water is a bottomless pit.
    foam: plan.terrain.tileset === 'O' ? 0 : SHORE_FOAM[0],
    around: blur(plan.tops, plan.width, reach),
    land: blur(land, plan.width, Math.max(1, reach >> 1)),
    shadows: castShadows(plan),
  };
  for (let row = 0; row < plan.height; row++) lightRow(plan, light, row);
}

function landOf(depths: Float32Array): Float32Array {
  const land = new Float32Array(depths.length);
  for (let pixel = 0; pixel < land.length; pixel++) land[pixel] = depths[pixel] > 0 ? 0 : 1;
  return land;
}

/** One sweep away from the sun, which stands in the west-south-west, in which every shadow sinks as it goes. */
function castShadows({ width, height, zoom, tops }: Plan): Float32Array {
  const shadows = new Float32Array(tops.length);
  const aside = SUN_Y / SUN_X;
  const drop = ((TILE / zoom) * SUN_Z) / -SUN_X;
  for (let row = 0; row < height; row++) {
    shadows[row * width] = tops[row * width];
    for (let pixel = row * width + 1; pixel < (row + 1) * width; pixel++) {
      const west = pixel - 1;
      const southWest = row > 0 ? west - width : west;
      shadows[pixel] =
        Math.max(shadows[west], tops[west]) * (1 - aside) +
        Math.max(shadows[southWest], tops[southWest]) * aside -
        drop;
    }
  }
  return shadows;
}

function lightRow(plan: Plan, { sun, sky, water, foam, around, land, shadows }: Light, row: number): void {
  const { width, height, z, depths, colours } = plan;
  const perStep = plan.zoom / TILE / 2;
  const [south, north] = [row > 0 ? width : 0, row < height - 1 ? width : 0];
  for (let column = 0, pixel = row * width; column < width; column++, pixel++) {
    const slopeX = (z[column < width - 1 ? pixel + 1 : pixel] - z[column > 0 ? pixel - 1 : pixel]) * perStep;
    const slopeY = (z[pixel + north] - z[pixel - south]) * perStep;
    const rise = 1 / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
    const depth = depths[pixel];
    const sunlight = 1 - clamp((shadows[pixel] - z[pixel] - depth) / SHADOW_FADE, 0, 1);
    const openness =
      (1 - 0.34 * clamp((around[pixel] - z[pixel]) / HOLLOW_DEPTH, -0.3, 1)) * (1 - SKY_SHADOW * 0.4 * (1 - sunlight));
    const direct = SUN_STRENGTH * Math.max(0, (SUN_Z - slopeX * SUN_X - slopeY * SUN_Y) * rise) * sunlight;
    const diffuse = (SKY_STRENGTH[0] + SKY_STRENGTH[1] * rise) * openness;
    for (let channel = 0; channel < 3; channel++)
      colours[pixel * 3 + channel] *= sun[channel] * direct + sky[channel] * diffuse;
    if (depth <= 0) continue;

    const at = Math.min(MAX_DEPTH, Math.round(depth)) * 4;
    const onWater = SUN_STRENGTH * SUN_Z * (WATER_SUNLIGHT[0] + WATER_SUNLIGHT[1] * sunlight);
    const fromSky = SKY_STRENGTH[0] + SKY_STRENGTH[1];
    const gain = 1 + LOOK.WATER_BRIGHTNESS[2] * land[pixel];
    plan.mix(
      pixel,
      water[at] * gain * (sun[0] * onWater + sky[0] * fromSky),
      water[at + 1] * gain * (sun[1] * onWater + sky[1] * fromSky),
      water[at + 2] * gain * (sun[2] * onWater + sky[2] * fromSky),
      water[at + 3],
    );
    const white = foam * smoothstep(0.1, 0.5, land[pixel]) * (0.5 + 0.5 * sunlight);
    plan.mix(pixel, FOAM_COLOUR[0] * 255, FOAM_COLOUR[1] * 255, FOAM_COLOUR[2] * 255, white);
  }
}
