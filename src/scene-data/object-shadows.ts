import { SUN } from '../art/atmosphere.ts';
import { blur, heightAt, scanTriangle, type HeightGrid } from '../math/grid.ts';
import type { FarMesh, SceneModel } from './far-mesh.ts';
import type { ObjectScene } from './object-scene.ts';
import {
  DOODAD_LAYER,
  HELPER_LAYER,
  INSTANCE_FLOATS,
  radiusOf,
  scaleAlong,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
} from './instances.ts';

/** Four bytes a texel, over the whole terrain: the shade of doodads and of units, then the wear around their buildings. */
export interface ObjectShadows {
  width: number;
  height: number;
  texels: Uint8Array;
}

interface Sprite {
  /** The lower-left corner relative to the object's foot, and the size of one pixel, in unscaled map units. */
  left: number;
  bottom: number;
  pixel: number;
  shade: Float32Array;
}

const SPRITE = 32;
const MARGIN = 4;
/** Objects whose axes agree to one part in this many share a sprite. */
const AXIS_STEPS = 6;
const MAX_TEXELS_A_SIDE = 2048;
const MAX_STAMP_TEXELS = 160;
/** In radii of the building. */
const WEAR_REACH = 1.45;
const MAX_WEAR_LIFT = 60;
/** How far a shadow moves along the ground for each unit of height. */
const THROW = [-SUN[0] / SUN[2], -SUN[1] / SUN[2]];

/** The model's silhouette as the sun throws it, and a fainter one straight below it for contact. */
function drawSprite({ positions, indices }: FarMesh, [xx, xy, xz, yx, yy, yz, zx, zy, zz]: number[]): Sprite {
  const projections = [1, 0].map((reach) => {
    const points = new Float32Array((positions.length / 3) * 2);
    for (let at = 0, out = 0; at < positions.length; at += 3) {
      const [x, y, z] = [positions[at], positions[at + 1], positions[at + 2]];
      const up = Math.max(0, x * xz + y * yz + z * zz) * reach;
      points[out++] = x * xx + y * yx + z * zx + up * THROW[0];
      points[out++] = x * xy + y * yy + z * zy + up * THROW[1];
    }
    return points;
  });
  const low = [0, 0];
  const high = [1, 1];
  for (const points of projections) {
    for (let at = 0; at < indices.length * 2; at++) {
      const value = points[indices[at >> 1] * 2 + (at & 1)];
      low[at & 1] = Math.min(low[at & 1], value);
      high[at & 1] = Math.max(high[at & 1], value);
    }
  }
  const pixel = Math.max(high[0] - low[0], high[1] - low[1]) / (SPRITE - 2 * MARGIN);
  const origin = low.map((value) => value - MARGIN * pixel);

  const [cast, contact] = projections.map((points) => {
    const mask = new Float32Array(SPRITE * SPRITE);
    const corners = [0, 0, 0, 0, 0, 0];
    const fill = (index: number): void => void (mask[index] = 1);
    for (let at = 0; at < indices.length; at += 3) {
      for (let k = 0; k < 6; k++) corners[k] = (points[indices[at + (k >> 1)] * 2 + (k & 1)] - origin[k & 1]) / pixel;
      scanTriangle(corners, SPRITE, SPRITE, fill);
    }
    return mask;
  });
  const soft = blur(contact, SPRITE, 2);
  const shade = blur(cast, SPRITE, 1).map((value, at) => 1 - (1 - 0.85 * value) * (1 - 0.55 * soft[at]));
  return { left: origin[0], bottom: origin[1], pixel, shade };
}

/** An instance's three axes, over its largest scale and rounded, so that many instances have the same. */
function roundedAxes(data: Float32Array, instance: number): { size: number; axes: number[] } {
  const scales = [X_AXIS, Y_AXIS, Z_AXIS].map((axis) => scaleAlong(data, instance, axis));
  const size = Math.max(...scales);
  const axes = [X_AXIS, Y_AXIS, Z_AXIS].flatMap((axis, k) => {
    const length = 2 ** (Math.round(Math.log2(scales[k] / size) * 3) / 3);
    const direction = data.subarray(instance * INSTANCE_FLOATS + axis);
    return [0, 1, 2].map((part) => (Math.round((direction[part] / scales[k]) * AXIS_STEPS) / AXIS_STEPS) * length);
  });
  return { size, axes };
}

/** A round patch that fades outward. The ground's shader makes its edge ragged. */
function wearGround(
  { width, height, texels }: ObjectShadows,
  channel: number,
  x: number,
  y: number,
  radius: number,
): void {
  for (let row = Math.max(0, Math.ceil(y - radius)); row < Math.min(height, y + radius); row++) {
    for (let column = Math.max(0, Math.ceil(x - radius)); column < Math.min(width, x + radius); column++) {
      const at = (row * width + column) * 4 + channel;
      texels[at] = Math.max(texels[at], Math.min(255, 480 * (1 - Math.hypot(column - x, row - y) / radius)));
    }
  }
}

/** Bakes the objects' shadows, which costs the GPU one texture read instead of a second pass over every object. */
export function bakeObjectShadows({ instances, models }: ObjectScene<SceneModel>, surface: HeightGrid): ObjectShadows {
  const cells = Math.max(surface.columns, surface.rows) - 1;
  const density = cells * 2 <= MAX_TEXELS_A_SIDE ? 2 : 1;
  const [width, height] = [(surface.columns - 1) * density, (surface.rows - 1) * density];
  const texel = surface.step / density;
  const texels = new Uint8Array(width * height * 4);
  const sprites = new Map<number, Sprite>();
  const { data, layer } = instances;

  for (let i = 0; i < instances.count; i++) {
    const caster = models[instances.model[i]];
    if (layer[i] === HELPER_LAYER || caster.far.indices.length === 0) continue;
    const at = i * INSTANCE_FLOATS;
    const { size, axes } = roundedAxes(data, i);
    // A hash: a rare clash only gives one object a shadow that is turned another way.
    const key =
      axes.reduce((sum, value) => (Math.imul(sum, 1021) + Math.round(value * 500)) | 0, 1) * 2 ** 16 +
      instances.model[i];
    const sprite = sprites.get(key) ?? drawSprite(caster.far, axes);
    sprites.set(key, sprite);

    const lift = data[at + 2] - heightAt(surface, data[at], data[at + 1]);
    const step = texel / (sprite.pixel * size);
    if (lift < -200 || SPRITE / step > MAX_STAMP_TEXELS) continue;
    const left = (data[at] + Math.max(0, lift) * THROW[0] + sprite.left * size - surface.left) / texel - 0.5;
    const bottom = (data[at + 1] + Math.max(0, lift) * THROW[1] + sprite.bottom * size - surface.bottom) / texel - 0.5;
    const channel = layer[i] === DOODAD_LAYER ? 0 : 1;
    if (caster.isBuilding && Math.abs(lift) < MAX_WEAR_LIFT) {
      const [x, y] = [(data[at] - surface.left) / texel - 0.5, (data[at + 1] - surface.bottom) / texel - 0.5];
      wearGround({ width, height, texels }, channel + 2, x, y, (radiusOf(data, i, caster) * WEAR_REACH) / texel);
    }
    const reach = (SPRITE - 1) / step;
    const right = Math.min(width, left + reach);
    for (let y = Math.max(0, Math.ceil(bottom)); y < Math.min(height, bottom + reach); y++) {
      const row = Math.round((y - bottom) * step) * SPRITE;
      for (let x = Math.max(0, Math.ceil(left)); x < right; x++) {
        const shade = sprite.shade[row + Math.round((x - left) * step)];
        const out = (y * width + x) * 4 + channel;
        if (shade > 0) texels[out] += (255 - texels[out]) * shade;
      }
    }
  }
  return { width, height, texels };
}
