import { LOOK } from '../../src/art/look.ts';
import { atmosphereOf } from '../../src/art/atmosphere.ts';
import type { ShapeMesh } from '../../src/art/modelling/mesh.ts';
import { MATERIALS, NEUTRAL_PAINT, SLOTS } from '../../src/art/modelling/paint.ts';
import { dot, unit, type Point } from '../../src/art/modelling/part.ts';
import { paintTexture } from '../../src/art/textures/index.ts';
import { NEUTRAL_TEXEL, SIDE } from '../../src/art/textures/repeats.ts';
import type { Colour } from '../../src/math/colour.ts';

const { SUN_STRENGTH, SKY_STRENGTH, OBJECT_OPENNESS, BOUNCE } = LOOK;

export interface Subject {
  mesh: ShapeMesh;
  scale: Point;
  accent: Colour;
}

const TEAM: Colour = [40, 84, 220];
const GROUND: Colour = [104, 122, 84];
const { sun, sky } = atmosphereOf('L');

/** Draws shapes without a browser, lit as shaders/object.vert.glsl lights them. */
export class ShapeDrawer {
  readonly #textures = new Map<number, Uint8ClampedArray>();

  /** RGB, seen from `yaw` to the right of the shape's front and `pitch` above it, and as large as fits. */
  draw({ mesh, scale, accent }: Subject, side: number, yaw: number, pitch: number): Float32Array {
    const eye: Point = [Math.cos(yaw) * Math.cos(pitch), -Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch)];
    const right: Point = [Math.sin(yaw), Math.cos(yaw), 0];
    const up: Point = [-Math.cos(yaw) * Math.sin(pitch), Math.sin(yaw) * Math.sin(pitch), Math.cos(pitch)];
    const light = unit([Math.cos(yaw + 0.9), -Math.sin(yaw + 0.9), 0.85]);
    const placed = ([x, y, z]: ArrayLike<number> & Iterable<number>): Point => [
      x * scale[0],
      y * scale[1],
      z * scale[2],
    ];
    const points = Array.from({ length: mesh.positions.length / 3 }, (_, i) =>
      placed(mesh.positions.subarray(i * 3, i * 3 + 3)),
    );
    const range = (axis: Point): number[] => {
      const values = points.map(([x, y, z]) => dot([x, y, Math.max(z, 0)], axis)).sort((a, b) => a - b);
      return [(values[0] + values.at(-1)!) / 2, values.at(-1)! - values[0]];
    };
    const [[midX, width], [midY, height]] = [range(right), range(up)];
    const zoom = (side * 0.92) / Math.max(width, height);
    const vertices = points.map((point, i) => {
      const normal = unit([0, 1, 2].map((axis) => mesh.normals[i * 4 + axis] / scale[axis]) as unknown as Point);
      const slot = mesh.colours[i * 4 + 3];
      const tint = slot === SLOTS.team ? TEAM : slot === SLOTS.accent || slot === SLOTS.accentGlow ? accent : undefined;
      const colour = [0, 1, 2].map((c) => {
        const shine =
          (sun[c] * SUN_STRENGTH * Math.max(0, dot(normal, light)) +
            sky[c] * OBJECT_OPENNESS * (SKY_STRENGTH[0] + SKY_STRENGTH[1] * normal[2])) /
          255;
        const lit = slot >= SLOTS.glow ? 1 : shine + BOUNCE[c] * (1 - Math.abs(normal[2]));
        return mesh.colours[i * 4 + c] * lit * (tint ? tint[c] / NEUTRAL_PAINT : 1);
      });
      const [x, y] = [side / 2 + (dot(point, right) - midX) * zoom, side / 2 - (dot(point, up) - midY) * zoom];
      return [x, y, dot(point, eye), point[2], mesh.uvs[i * 4], mesh.uvs[i * 4 + 1], ...colour];
    });

    const [pixels, value] = [new Float32Array(side * side * 3), new Float64Array(9)];
    for (let at = 0; at < pixels.length; at++) pixels[at] = GROUND[at % 3];
    const depths = new Float32Array(side * side).fill(-Infinity);
    const isTextured = mesh.uvs.some((value, at) => at % 4 < 2 && value !== 0);
    for (let first = 0; first < mesh.indices.length; first += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => vertices[mesh.indices[first + corner]]);
      const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
      if (area >= 0) continue;
      const texture = isTextured ? this.#texture(mesh.uvs[mesh.indices[first + 2] * 4 + 2]) : undefined;
      const [left, top] = [0, 1].map((axis) => Math.max(0, Math.ceil(Math.min(a[axis], b[axis], c[axis]))));
      const [end, bottom] = [0, 1].map((axis) => Math.min(side - 1, Math.max(a[axis], b[axis], c[axis])));
      for (let y = top; y <= bottom; y++) {
        for (let x = left; x <= end; x++) {
          const s = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
          const t = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
          if (s < 0 || t < 0 || s + t > 1) continue;
          for (let k = 2; k < value.length; k++) value[k] = a[k] + (b[k] - a[k]) * s + (c[k] - a[k]) * t;
          const at = y * side + x;
          const texel =
            ((Math.floor(value[5] * SIDE) & (SIDE - 1)) * SIDE + (Math.floor(value[4] * SIDE) & (SIDE - 1))) * 4;
          if (value[2] < depths[at] || value[3] < -1 || (texture && texture[texel + 3] < 110)) continue;
          depths[at] = value[2];
          for (let k = 0; k < 3; k++)
            pixels[at * 3 + k] = value[6 + k] * (texture ? texture[texel + k] / NEUTRAL_TEXEL : 1);
        }
      }
    }
    return pixels;
  }

  #texture(layer: number): Uint8ClampedArray {
    if (!this.#textures.has(layer)) this.#textures.set(layer, paintTexture(MATERIALS[layer]));
    return this.#textures.get(layer)!;
  }
}
