import { cross, distance, plus, unit, type Bounds, type Part, type Point } from './part.ts';

const CELLS = 26;
/** Of each ray, in cells. The first is clear of the surface's own cell. */
const STEPS = [1.8, 2.8, 4.2, 6];
const DARKEST = 0.5;

/** Gives a function that tells how much sky a point of the shape sees, from `DARKEST` to 1. */
export function occlusionOf(parts: Part[], { min, max }: Bounds): (point: Point, normal: Point) => number {
  const cell = Math.max(...plus(max, min, -1), 1) / (CELLS - 1);
  const filled = new Float32Array(CELLS ** 3);
  const indexOf = (x: number, y: number, z: number): number => {
    const i = (x - min[0]) / cell;
    const j = (y - min[1]) / cell;
    const k = (z - min[2]) / cell;
    const isInside = i >= 0 && j >= 0 && k >= 0 && i < CELLS && j < CELLS && k < CELLS;
    return isInside ? (i | 0) + CELLS * ((j | 0) + CELLS * (k | 0)) : -1;
  };

  for (const { points, faces, back } of parts) {
    // A card is mostly holes.
    const density = back === 'same' ? 0.3 : 1;
    for (const face of faces) {
      for (let corner = 2; corner < face.length; corner++) {
        const [a, b, c] = [points[face[0]], points[face[corner - 1]], points[face[corner]]];
        const steps = Math.ceil(Math.max(distance(a, b), distance(a, c)) / cell) || 1;
        const [u, v] = [plus(b, a, -1), plus(c, a, -1)];
        for (let i = 0; i <= steps; i++) {
          for (let j = 0; i + j <= steps; j++) {
            const [s, t] = [i / steps, j / steps];
            const at = indexOf(a[0] + u[0] * s + v[0] * t, a[1] + u[1] * s + v[1] * t, a[2] + u[2] * s + v[2] * t);
            if (at >= 0) filled[at] = Math.max(filled[at], density);
          }
        }
      }
    }
  }

  return (point, normal) => {
    const u = unit(cross(normal, Math.abs(normal[2]) > 0.9 ? [1, 0, 0] : [0, 0, 1]));
    const v = cross(normal, u);
    let blocked = 0;
    for (const ray of [
      normal,
      plus(normal, u, 0.9),
      plus(normal, u, -0.9),
      plus(normal, v, 0.9),
      plus(normal, v, -0.9),
    ]) {
      let most = 0;
      for (const step of STEPS) {
        const z = point[2] + ray[2] * step * cell;
        const at = indexOf(point[0] + ray[0] * step * cell, point[1] + ray[1] * step * cell, z);
        most = Math.max(most, (z < 0 ? 0.8 : at < 0 ? 0 : filled[at]) * (1.12 - step * 0.07));
      }
      blocked += most / 5;
    }
    return 1 - (1 - DARKEST) * blocked;
  };
}
