import { SUN } from '../art/atmosphere.ts';
import { blur, drawTriangles, heightAt, type HeightGrid } from '../math/grid.ts';
import { clamp } from '../math/scalar.ts';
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
  /** Out of 2¹⁶. */
  shade: Uint16Array;
  /** For each row, the first pixel with any shade, and the one after the last. */
  spans: Uint8Array;
}

/** A body with only the vertices that its triangles use, and room for them as they fall on the ground. */
interface Caster {
  positions: Float32Array;
  indices: Uint32Array;
  cast: Float32Array;
  contact: Float32Array;
}

const AXES = [X_AXIS, Y_AXIS, Z_AXIS];
const SPRITE = 32;
const MARGIN = 4;
const MAX_TEXELS_A_SIDE = 2048;
const MAX_STAMP_TEXELS = 160;
/** In radii of the building. */
const WEAR_REACH = 1.45;
const MAX_WEAR_LIFT = 60;
/** How far a shadow moves along the ground for each unit of height. */
const THROW = [-SUN[0] / SUN[2], -SUN[1] / SUN[2]];

function casterOf(body: FarMesh): Caster {
  const indices = new Uint32Array(body.indices);
  const positions = new Float32Array(body.positions.length);
  const vertexAt = new Int32Array(positions.length / 3).fill(-1);
  let count = 0;
  for (let at = 0; at < indices.length; at++) {
    const vertex = indices[at];
    if (vertexAt[vertex] < 0) {
      for (let axis = 0; axis < 3; axis++) positions[count * 3 + axis] = body.positions[vertex * 3 + axis];
      vertexAt[vertex] = count++;
    }
    indices[at] = vertexAt[vertex];
  }
  // A height of 1 makes a mask of the triangles.
  const cast = new Float32Array(count * 3).fill(1);
  return { positions, indices, cast, contact: cast.slice() };
}

/** Throws a caster on the ground, along the sun's rays and straight down, and gives the square that holds both. */
function project({ positions, cast, contact }: Caster, axes: Float64Array, z: Float32Array): HeightGrid {
  let left = 0;
  let bottom = 0;
  let right = 1;
  let top = 1;
  for (let at = 0; at < cast.length; at += 3) {
    const x = positions[at] * axes[0] + positions[at + 1] * axes[3] + positions[at + 2] * axes[6];
    const y = positions[at] * axes[1] + positions[at + 1] * axes[4] + positions[at + 2] * axes[7];
    const up = Math.max(0, positions[at] * axes[2] + positions[at + 1] * axes[5] + positions[at + 2] * axes[8]);
    contact[at] = x;
    contact[at + 1] = y;
    cast[at] = x + up * THROW[0];
    cast[at + 1] = y + up * THROW[1];
    // The sun is in the south-west.
    if (contact[at] < left) left = contact[at];
    if (contact[at + 1] < bottom) bottom = contact[at + 1];
    if (cast[at] > right) right = cast[at];
    if (cast[at + 1] > top) top = cast[at + 1];
  }
  const step = Math.max(right - left, top - bottom) / (SPRITE - 2 * MARGIN);
  return { columns: SPRITE, rows: SPRITE, left: left - MARGIN * step, bottom: bottom - MARGIN * step, step, z };
}

/** The model's silhouette as the sun throws it, and a fainter one straight below it for contact. */
function drawSprite(caster: Caster, axes: Float64Array, [mask, soft, sharp]: Float32Array[]): Sprite {
  const grid = project(caster, axes, mask);
  mask.fill(0);
  drawTriangles(grid, caster.contact, caster.indices);
  blur(mask, SPRITE, 2, soft);
  mask.fill(0);
  drawTriangles(grid, caster.cast, caster.indices);
  blur(mask, SPRITE, 1, sharp);
  const shade = new Uint16Array(SPRITE * SPRITE);
  return { left: grid.left, bottom: grid.bottom, pixel: grid.step, shade, spans: blend(sharp, soft, shade) };
}

/** Adds the contact shadow to the cast one, and gives the spans. */
function blend(sharp: Float32Array, soft: Float32Array, shade: Uint16Array): Uint8Array {
  const spans = new Uint8Array(SPRITE * 2);
  for (let row = 0, at = 0; row < SPRITE; row++) {
    for (let column = 0; column < SPRITE; column++, at++) {
      shade[at] = (1 - (1 - 0.85 * sharp[at]) * (1 - 0.55 * soft[at])) * 65536;
      if (shade[at] === 0) continue;
      if (spans[row * 2 + 1] === 0) spans[row * 2] = column;
      spans[row * 2 + 1] = column + 1;
    }
  }
  return spans;
}

/** Darkens the texels under a sprite whose corner is at (left, bottom), and of whose pixels `step` make one texel. */
function stamp(
  { width, height, texels }: ObjectShadows,
  channel: number,
  { shade, spans }: Sprite,
  left: number,
  bottom: number,
  step: number,
): void {
  const size = 1 / step;
  const top = Math.ceil(clamp(bottom + (SPRITE - 1) * size, 0, height)) | 0;
  for (let y = Math.ceil(clamp(bottom, 0, height)) | 0; y < top; y++) {
    const row = ((y - bottom) * step + 0.5) | 0;
    const from = left + (spans[row * 2] - 0.5) * size;
    const to = left + (spans[row * 2 + 1] - 0.5) * size;
    if (from >= width || to <= 0) continue;
    const first = from > 0 ? Math.ceil(from) | 0 : 0;
    const end = to < width ? Math.ceil(to) | 0 : width;
    let pixel = row * SPRITE + (first - left) * step + 0.5;
    for (let x = first, out = (y * width + x) * 4 + channel; x < end; x++, out += 4, pixel += step)
      texels[out] += ((255 - texels[out]) * shade[pixel | 0]) >> 16;
  }
}

/** A round patch that fades outward. The ground's shader makes its edge ragged. */
function wearGround(
  { width, height, texels }: ObjectShadows,
  channel: number,
  x: number,
  y: number,
  radius: number,
): void {
  const top = Math.ceil(clamp(y + radius, 0, height)) | 0;
  const left = Math.ceil(clamp(x - radius, 0, width)) | 0;
  const right = Math.ceil(clamp(x + radius, 0, width)) | 0;
  for (let row = Math.ceil(clamp(y - radius, 0, height)) | 0; row < top; row++) {
    for (let column = left; column < right; column++) {
      const at = (row * width + column) * 4 + channel;
      const wear = (480 * (1 - Math.sqrt((column - x) * (column - x) + (row - y) * (row - y)) / radius)) | 0;
      if (wear > texels[at]) texels[at] = Math.min(255, wear);
    }
  }
}

/** Bakes the objects' shadows, which costs the GPU one texture read instead of a second pass over every object. */
export function bakeObjectShadows({ instances, models }: ObjectScene<SceneModel>, surface: HeightGrid): ObjectShadows {
  const cells = Math.max(surface.columns, surface.rows) - 1;
  const density = cells * 2 <= MAX_TEXELS_A_SIDE ? 2 : 1;
  const [width, height] = [(surface.columns - 1) * density, (surface.rows - 1) * density];
  const texel = surface.step / density;
  const shadows = { width, height, texels: new Uint8Array(width * height * 4) };
  const casters = models.map((): { caster: Caster; sprites: Map<number, Sprite> } | undefined => undefined);
  const axes = new Float64Array(9);
  const scratch = [0, 1, 2].map(() => new Float32Array(SPRITE * SPRITE));
  const { data } = instances;

  instances.layer.subarray(0, instances.count).forEach((layer, i) => {
    const body = models[instances.model[i]];
    if (layer === HELPER_LAYER || body.far.indices.length === 0) return;
    const { caster, sprites } = (casters[instances.model[i]] ??= { caster: casterOf(body.far), sprites: new Map() });
    const [like, size] = [instances.likeness[i], scaleAlong(data, i, X_AXIS)];
    let sprite = sprites.get(like);
    if (!sprite) {
      for (let k = 0; k < 9; k++) axes[k] = data[i * INSTANCE_FLOATS + AXES[Math.floor(k / 3)] + (k % 3)] / size;
      sprites.set(like, (sprite = drawSprite(caster, axes, scratch)));
    }

    const at = i * INSTANCE_FLOATS;
    const lift = data[at + 2] - heightAt(surface, data[at], data[at + 1]);
    const step = texel / (sprite.pixel * size);
    if (lift < -200 || SPRITE / step > MAX_STAMP_TEXELS) return;
    const x = (data[at] - surface.left) / texel - 0.5;
    const y = (data[at + 1] - surface.bottom) / texel - 0.5;
    const left = x + (Math.max(0, lift) * THROW[0] + sprite.left * size) / texel;
    const bottom = y + (Math.max(0, lift) * THROW[1] + sprite.bottom * size) / texel;
    const channel = layer === DOODAD_LAYER ? 0 : 1;
    if (body.isBuilding && Math.abs(lift) < MAX_WEAR_LIFT)
      wearGround(shadows, channel + 2, x, y, (radiusOf(data, i, body) * WEAR_REACH) / texel);
    stamp(shadows, channel, sprite, left, bottom, step);
  });
  return shadows;
}
