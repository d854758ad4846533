import type { Paint } from './paint.ts';

export type Point = readonly [x: number, y: number, z: number];

/** How a part moves when animation is on. shaders/object.vert.glsl knows their order. */
export const MOTIONS = ['none', 'sway', 'breathe', 'flap', 'flicker', 'flow', 'flutter'] as const;
export type Motion = (typeof MOTIONS)[number];

/** One solid or sheet of a shape. */
export interface Part {
  paint: Paint;
  points: Point[];
  /** Convex polygons, anticlockwise from outside. */
  faces: number[][];
  /** Faces share a normal where the cosine between them is above this: −1 is smooth, 1 is flat. */
  crease: number;
  /** By point, where they are known better than the faces tell. */
  normals?: Point[];
  /** By point. */
  paints?: Paint[];
  /** Brightness, by point. */
  tones?: number[];
  /** For each face, its corners' u and v in repeats of the texture. Without them it is projected. */
  uvs?: number[][];
  /** `lit` gives the back its own normals; `same` lets light through, as a leaf does. */
  back?: 'lit' | 'same';
  motion?: Motion;
}

export interface Bounds {
  min: Point;
  max: Point;
}

export const plus = (a: Point, b: Point, times = 1): Point => [
  a[0] + b[0] * times,
  a[1] + b[1] * times,
  a[2] + b[2] * times,
];
export const between = (a: Point, b: Point, t: number): Point => plus(a, plus(b, a, -1), t);
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const lengthOf = (a: Point): number => Math.sqrt(dot(a, a));
export const distance = (a: Point, b: Point): number => lengthOf(plus(a, b, -1));

/** Straight up for no length. */
export function unit(a: Point): Point {
  const length = lengthOf(a);
  return length > 1e-9 ? [a[0] / length, a[1] / length, a[2] / length] : [0, 0, 1];
}

/** A face's normal, as long as twice its area. */
export function areaVector(points: Point[], face: number[]): Point {
  let sum: Point = [0, 0, 0];
  const first = points[face[0]];
  for (let i = 2; i < face.length; i++)
    sum = plus(sum, cross(plus(points[face[i - 1]], first, -1), plus(points[face[i]], first, -1)));
  return sum;
}

export function boundsOf(points: Iterable<Point>): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      if (point[axis] < min[axis]) min[axis] = point[axis];
      if (point[axis] > max[axis]) max[axis] = point[axis];
    }
  }
  return { min, max };
}
