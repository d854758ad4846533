import { LOOK } from '../art/look.ts';
import type { ShapeMesh } from '../art/modelling/mesh.ts';
import { NEUTRAL_PAINT, SLOTS } from '../art/modelling/paint.ts';
import { INSTANCE_FLOATS } from '../scene-data/instances.ts';
import { TILE } from '../formats/w3e.ts';
import { Lighting } from './picture/lighting.ts';
import type { ExportScene } from './export-scene.ts';

const { SHADOW_HEIGHT } = LOOK;

const { team: TEAM, accent: ACCENT, glow: GLOW, accentGlow: ACCENT_GLOW } = SLOTS;

export type Solid = Pick<ShapeMesh, 'positions' | 'colours' | 'indices'>;

/** One placed object's vertices at a time, as shaders/object.vert.glsl makes them. */
export class PosedShape {
  /** In map space. */
  positions = new Float32Array(0);
  /** Red, green and blue from 0 to 1, and how much sun reaches the vertex: negative for what glows. */
  colours = new Float32Array(0);
  readonly lighting: Lighting;
  readonly #source: ExportScene;
  readonly #factors = new Float64Array((ACCENT_GLOW + 1) * 3);

  constructor(source: ExportScene) {
    this.#source = source;
    this.lighting = new Lighting(source.scene);
  }

  pose(shape: Solid, instance: number): void {
    const { objects, terrain } = this.#source;
    const [x, y, z, , xx, xy, xz, tint, yx, yy, yz, accent, zx, zy, zz, team] = objects.instances.data.subarray(
      instance * INSTANCE_FLOATS,
    );
    const count = shape.positions.length / 3;
    if (this.colours.length < count * 4)
      [this.positions, this.colours] = [new Float32Array(count * 3), new Float32Array(count * 4)];
    const { positions, colours, lighting } = this;
    const factors = this.#factors;

    lighting.moveTo((x - terrain.offsetX) / TILE, (y - terrain.offsetY) / TILE);
    for (let slot = 0; slot <= ACCENT_GLOW; slot++) {
      const paint = slot === TEAM ? team : slot === ACCENT || slot === ACCENT_GLOW ? accent : -1;
      for (let channel = 0, shift = 16; channel < 3; channel++, shift -= 8) {
        const own = paint < 0 ? 1 : ((paint >> shift) & 255) / NEUTRAL_PAINT;
        factors[slot * 3 + channel] = (own * lighting.dimming(channel) * ((tint >> shift) & 255)) / 255 ** 2;
      }
    }

    for (let vertex = 0; vertex < count; vertex++) {
      const [u, v, w] = [shape.positions[vertex * 3], shape.positions[vertex * 3 + 1], shape.positions[vertex * 3 + 2]];
      const up = u * xz + v * yz + w * zz;
      positions[vertex * 3] = x + u * xx + v * yx + w * zx;
      positions[vertex * 3 + 1] = y + u * xy + v * yy + w * zy;
      positions[vertex * 3 + 2] = z + up;
      const slot = shape.colours[vertex * 4 + 3];
      for (let channel = 0; channel < 3; channel++)
        colours[vertex * 4 + channel] = shape.colours[vertex * 4 + channel] * factors[slot * 3 + channel];
      colours[vertex * 4 + 3] = slot >= GLOW ? -1 : Math.min(1, lighting.baked.r + Math.max(up, 0) / SHADOW_HEIGHT);
    }
  }
}
