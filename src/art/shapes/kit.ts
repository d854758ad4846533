import { createRandom, type Random } from '../../math/random.ts';

export type Point = readonly [x: number, y: number, z: number];

/** 0xRRGGBB, with what it is multiplied by in the top byte. shaders/object.vert.glsl reads that as the alpha. */
export type Paint = number;
/** The owner's colour. */
export const TEAM: Paint = 0x1c0c0c0;
/** The object type's own colour, such as a tree's leaves or a creature's skin; 0xc0 leaves it unchanged. */
export const ACCENT: Paint = 0x2c0c0c0;
export const ACCENT_DARK: Paint = 0x2888890;
export const ACCENT_LIGHT: Paint = 0x2ece8d8;
/** Unlit. */
export const glow = (colour: number): Paint => 0x3000000 | colour;
export const ACCENT_GLOW: Paint = 0x4e0e0e0;

export const WOOD = 0x8a6038;
export const DARK_WOOD = 0x56391f;
export const STONE = 0xa8a498;
export const DARK_STONE = 0x66666c;
export const PLASTER = 0xe6dcc0;
export const STEEL = 0xb8c0cc;
export const IRON = 0x484c54;
export const GOLD = 0xf4c430;
export const BONE = 0xe8dfc4;
export const STRAW = 0xd0ac54;
export const HIDE = 0xb88c5c;
export const SHADE = 0x1c1816;

/** Flat-shaded triangles with a colour a vertex. The model faces +X and stands on z = 0. */
export interface ShapeMesh {
  positions: Float32Array;
  colours: Uint8Array;
  indices: Uint16Array;
}

export interface Pose {
  /** Radians about Z, Y and X. */
  turn?: number;
  tilt?: number;
  roll?: number;
  scale?: number | Point;
}

export type Shape = (kit: Kit, option: string) => void;

const FACES_OF_BOX = [4, 5, 6, 7, 0, 1, 5, 4, 1, 2, 6, 5, 2, 3, 7, 6, 3, 0, 4, 7];

/** Builds a model from simple solids. The same code gives the near one and, with fewer sides and parts, the far. */
export class Kit {
  /** For choices of form, which must be the same near and far. */
  readonly random: Random;
  readonly isNear: boolean;
  readonly #jitter: Random;
  readonly #positions: number[] = [];
  readonly #colours: number[] = [];
  readonly #indices: number[] = [];
  #place: (point: Point) => Point = (point) => point;

  constructor(seed: number, isNear: boolean) {
    this.random = createRandom(seed);
    this.#jitter = createRandom(seed + 1);
    this.isNear = isNear;
  }

  /** Draws in a moved, turned and scaled frame. */
  at(origin: Point, { turn = 0, tilt = 0, roll = 0, scale = 1 }: Pose, draw: () => void): void {
    const outer = this.#place;
    const [sx, sy, sz] = typeof scale === 'number' ? [scale, scale, scale] : scale;
    this.#place = (point) => {
      const [y1, z1] = rotate(point[1] * sy, point[2] * sz, roll);
      const [z2, x1] = rotate(z1, point[0] * sx, tilt);
      const [x2, y2] = rotate(x1, y1, turn);
      return outer([origin[0] + x2, origin[1] + y2, origin[2] + z2]);
    };
    draw();
    this.#place = outer;
  }

  /** Parts too small to see from afar. */
  near(draw: () => void): void {
    if (this.isNear) draw();
  }

  both(draw: (side: number) => void): void {
    draw(-1);
    draw(1);
  }

  /** Draws `count` times, each in a frame at that radius that faces outward. */
  around(count: number, radius: number, draw: (index: number) => void, phase = 0): void {
    for (let i = 0; i < count; i++) {
      const turn = (2 * Math.PI * (i + phase)) / count;
      this.at([radius * Math.cos(turn), radius * Math.sin(turn), 0], { turn }, () => draw(i));
    }
  }

  #vertex(point: Point, paint: Paint, brightness: number): number {
    this.#positions.push(...this.#place(point));
    const channel = (shift: number): number => Math.min(255, ((paint >> shift) & 255) * brightness);
    this.#colours.push(channel(16), channel(8), channel(0), paint >> 24);
    return this.#positions.length / 3 - 1;
  }

  #polygon(corners: number[]): void {
    const distinct = [...new Set(corners)];
    for (let i = 2; i < distinct.length; i++) this.#indices.push(distinct[0], distinct[i - 1], distinct[i]);
  }

  /** Stands on `base`. `top` scales its upper face in x and y: [1, 0] makes a gable roof, [0, 0] a pyramid. */
  box(paint: Paint, base: Point, [sx, sy, sz]: Point, top: readonly [number, number] = [1, 1]): void {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => {
      const [kx, ky] = i < 4 ? [1, 1] : top;
      const x = ((i + 1) & 2 ? 0.5 : -0.5) * sx * kx;
      const y = (i & 2 ? 0.5 : -0.5) * sy * ky;
      return this.#vertex([base[0] + x, base[1] + y, base[2] + (i < 4 ? 0 : sz)], paint, i < 4 ? 0.82 : 1.04);
    });
    for (let at = 0; at < 20; at += 4) this.#polygon(FACES_OF_BOX.slice(at, at + 4).map((i) => corners[i]));
    if (this.isNear) this.#polygon([3, 2, 1, 0].map((i) => corners[i]));
  }

  /**
   * Turns a profile of radius and height pairs, bottom first, about the vertical. `rough` dents it, and `jag` pulls
   * every other vertex of a ring in. `shade` darkens its foot or, if negative, its top.
   */
  lathe(
    paint: Paint,
    base: Point,
    profile: number[],
    nearSides = 8,
    { rough = 0, jag = 0, shade = 0.24, tone = 1 } = {},
  ): void {
    const sides = this.isNear ? nearSides : Math.min(nearSides, Math.max(4, Math.round(nearSides * 0.5)));
    const heights = profile.filter((_, i) => i & 1);
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    const phase = rough > 0 ? this.#jitter(0, 7) : Math.PI / sides;
    const rings = heights.map((z, ring) => {
      const radius = profile[ring * 2];
      const vertex = (i: number): number => {
        const dent = (): number => this.#jitter(-rough, rough);
        const pulled = this.isNear && i & 1 ? jag : 0;
        const reach = radius * (1 - pulled + dent()) * (sides < nearSides ? 1.06 : 1);
        const [x, y] = rotate(reach, 0, phase + (2 * Math.PI * i) / sides);
        const rise = radius * (dent() * 0.5 + pulled * 0.5);
        const gradient = shade * ((z - low) / (high - low || 1) - (shade > 0 ? 1 : 0.3));
        const brightness = tone * (1.06 + gradient + dent() * 0.3 - pulled * 0.6);
        return this.#vertex([base[0] + x, base[1] + y, base[2] + z + rise], paint, brightness);
      };
      return radius === 0 ? Array<number>(sides).fill(vertex(0)) : Array.from({ length: sides }, (_, i) => vertex(i));
    });
    for (let ring = 1; ring < rings.length; ring++) {
      const [below, above] = [rings[ring - 1], rings[ring]];
      for (let i = 0; i < sides; i++)
        this.#polygon([below[i], below[(i + 1) % sides], above[(i + 1) % sides], above[i]]);
    }
    this.#polygon(rings.at(-1)!);
  }

  cylinder(paint: Paint, base: Point, radius: number, height: number, sides = 8, topRadius = radius): void {
    this.lathe(paint, base, [radius, 0, topRadius, height], sides);
  }

  cone(paint: Paint, base: Point, radius: number, height: number, sides = 8): void {
    this.lathe(paint, base, [radius, 0, 0, height], sides);
  }

  dome(paint: Paint, base: Point, radius: number, height: number, sides = 10, rough = 0): void {
    const profile = [radius, 0, radius * 0.86, height * 0.5, radius * 0.48, height * 0.88, 0, height];
    this.lathe(paint, base, this.isNear ? profile : [radius, 0, radius * 0.7, height * 0.78, 0, height], sides, {
      rough,
    });
  }

  /** An ellipsoid about its centre. */
  ball(paint: Paint, centre: Point, size: number | Point, rough = 0, sides = 7): void {
    const profile = this.isNear ? [0, -1, 0.74, -0.62, 1, 0.04, 0.7, 0.68, 0, 1] : [0, -1, 1, -0.3, 0.75, 0.6, 0, 1];
    const shade = rough > 0 ? 0.46 : 0.24;
    this.at(centre, { scale: size }, () => this.lathe(paint, [0, 0, 0], profile, sides, { rough, shade }));
  }

  /** A tapering rod between two points. */
  rod(paint: Paint, from: Point, to: Point, radius: number, endRadius = radius, sides = 5): void {
    const [dx, dy, dz] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
    const pose = { turn: Math.atan2(dy, dx), tilt: Math.atan2(Math.hypot(dx, dy), dz) };
    const profile = [...(this.isNear && radius > 6 ? [0, 0] : []), radius, 0, endRadius, Math.hypot(dx, dy, dz)];
    this.at(from, pose, () => this.lathe(paint, [0, 0, 0], profile, this.isNear ? sides : 3, { shade: 0.12 }));
  }

  /** A polygon seen from both sides, darkest at its first point: a leaf, a wing, a flag. */
  sheet(paint: Paint, ...points: Point[]): void {
    const corners = points.map((point, i) => this.#vertex(point, paint, i === 0 ? 0.78 : 1.04));
    this.#polygon(corners);
    this.#polygon([corners[0], ...corners.slice(1).toReversed()]);
  }

  done(): ShapeMesh {
    return {
      positions: new Float32Array(this.#positions),
      colours: new Uint8Array(this.#colours),
      indices: new Uint16Array(this.#indices),
    };
  }
}

function rotate(a: number, b: number, angle: number): [number, number] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [a * cos - b * sin, a * sin + b * cos];
}
