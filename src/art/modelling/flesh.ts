import { mat4 } from 'gl-matrix';
import type { Paint } from './paint.ts';
import { boundsOf, distance, plus, unit, type Bounds, type Part, type Point } from './part.ts';

/** One rounded form of a body, as a signed distance. */
export interface Lump extends Bounds {
  paint: Paint;
  /** Its smallest radius. */
  girth: number;
  area: number;
  distanceAt(x: number, y: number, z: number): number;
}

/** About how many vertices one body gets. */
const VERTICES = 1500;
/** Lumps melt together over this share of their girth. */
const BLEND = 0.55;

export function capsule(paint: Paint, from: Point, to: Point, radius: number, endRadius: number): Lump {
  const [dx, dy, dz] = plus(to, from, -1);
  const squared = dx * dx + dy * dy + dz * dz || 1;
  const reach = Math.max(radius, endRadius);
  const { min, max } = boundsOf([from, to]);
  return {
    paint,
    min: plus(min, [1, 1, 1], -reach),
    max: plus(max, [1, 1, 1], reach),
    girth: (radius + endRadius) / 2,
    area: Math.PI * (radius + endRadius) * distance(from, to),
    distanceAt(x, y, z) {
      const px = x - from[0];
      const py = y - from[1];
      const pz = z - from[2];
      const t = Math.max(0, Math.min(1, (px * dx + py * dy + pz * dz) / squared));
      return (
        Math.sqrt((px - dx * t) ** 2 + (py - dy * t) ** 2 + (pz - dz * t) ** 2) - radius - (endRadius - radius) * t
      );
    },
  };
}

/** The links of a tube as one lump, because each would swell where it melted into the next. */
export function chained(links: Lump[]): Lump {
  if (links.length === 1) return links[0];
  return {
    ...boundsOf(links.flatMap(({ min, max }) => [min, max])),
    paint: links[0].paint,
    girth: Math.min(...links.map(({ girth }) => girth)),
    area: links.reduce((sum, { area }) => sum + area, 0),
    distanceAt(x, y, z) {
      let least = Infinity;
      for (const link of links) least = Math.min(least, link.distanceAt(x, y, z));
      return least;
    },
  };
}

/** The unit sphere under a matrix. */
export function ellipsoid(paint: Paint, matrix: mat4): Lump {
  const m = mat4.invert(mat4.create(), matrix) ?? mat4.create();
  const [a, b, c] = [0, 4, 8].map((at) => Math.hypot(matrix[at], matrix[at + 1], matrix[at + 2]));
  const [rx, ry, rz] = [0, 1, 2].map((at) => Math.hypot(matrix[at], matrix[at + 4], matrix[at + 8]));
  const [centre, girth]: [Point, number] = [[matrix[12], matrix[13], matrix[14]], Math.min(a, b, c)];
  return {
    paint,
    min: plus(centre, [rx, ry, rz], -1),
    max: plus(centre, [rx, ry, rz]),
    girth,
    area: 3 * (a * b + b * c + c * a),
    distanceAt(x, y, z) {
      const u = m[0] * x + m[4] * y + m[8] * z + m[12];
      const v = m[1] * x + m[5] * y + m[9] * z + m[13];
      const w = m[2] * x + m[6] * y + m[10] * z + m[14];
      const reach = Math.sqrt(u * u + v * v + w * w);
      const slope = Math.sqrt(
        (m[0] * u + m[1] * v + m[2] * w) ** 2 +
          (m[4] * u + m[5] * v + m[6] * w) ** 2 +
          (m[8] * u + m[9] * v + m[10] * w) ** 2,
      );
      return slope > 0 ? (reach * (reach - 1)) / slope : -girth;
    },
  };
}

/** The side of the grid's cells for a body. A lump that is thinner than one would fall apart. */
export const cellFor = (lumps: Lump[]): number => Math.sqrt(lumps.reduce((sum, { area }) => sum + area, 1) / VERTICES);

function melt(a: number, b: number, width: number): number {
  const overlap = Math.max(0, width - Math.abs(a - b));
  return Math.min(a, b) - (overlap * overlap) / (4 * width);
}

/** Melts the lumps into one skin, by surface nets. */
export function skinOf(lumps: Lump[], cell: number): Part {
  const margin = (lump: Lump): number => lump.girth * BLEND + 2 * cell;
  const { min, max } = boundsOf(
    lumps.flatMap((lump) => [plus(lump.min, [1, 1, 1], -margin(lump)), plus(lump.max, [1, 1, 1], margin(lump))]),
  );
  const [nx, ny, nz] = [0, 1, 2].map((axis) => Math.ceil((max[axis] - min[axis]) / cell) + 2);
  const strides = [1, nx, nx * ny];
  const field = new Float32Array(nx * ny * nz).fill(1e3);
  for (const lump of lumps) {
    const [i0, j0, k0] = lump.min.map((value, axis) => Math.ceil((value - margin(lump) - min[axis]) / cell));
    const [i1, j1, k1] = lump.max.map((value, axis) => (value + margin(lump) - min[axis]) / cell);
    for (let k = k0; k <= k1; k++)
      for (let j = j0; j <= j1; j++)
        for (let i = i0, at = i + nx * (j + ny * k); i <= i1; i++, at++) {
          const own = lump.distanceAt(min[0] + i * cell, min[1] + j * cell, min[2] + k * cell);
          field[at] = melt(field[at], own, lump.girth * BLEND);
        }
  }

  const [points, faces]: [Point[], number[][]] = [[], []];
  const vertexAt = new Int32Array(field.length).fill(-1);
  const vertex = (at: number): number => {
    if (vertexAt[at] < 0) {
      const corner: Point = [at % nx, Math.floor(at / nx) % ny, Math.floor(at / (nx * ny))];
      vertexAt[at] = points.push(plus(min, plus(corner, crossingIn(field, at, strides)), cell)) - 1;
    }
    return vertexAt[at];
  };
  for (let at = 0; at < field.length; at++) {
    if (field[at] >= 0) continue;
    for (let axis = 0; axis < 3; axis++) {
      const [along, u, v] = [strides[axis], strides[(axis + 1) % 3], strides[(axis + 2) % 3]];
      if (field[at + along] >= 0) faces.push([at, at - u, at - u - v, at - v].map(vertex));
      const from = at - along;
      if (field[from] >= 0) faces.push([from, from - v, from - u - v, from - u].map(vertex));
    }
  }
  const surface = points.map((point) => surfaceAt(lumps, point, cell));
  const [normals, paints] = [surface.map(({ normal }) => normal), surface.map(({ paint }) => paint)];
  return { paint: lumps[0].paint, points, faces, crease: -1, normals, paints };
}

/** The mean of the places where the surface cuts a cell's edges, from 0 to 1. */
function crossingIn(field: Float32Array, at: number, [, row, layer]: number[]): Point {
  const offsets = [0, 1, row, row + 1, layer, layer + 1, layer + row, layer + row + 1];
  const sum = [0, 0, 0];
  let count = 0;
  for (let corner = 0; corner < 8; corner++) {
    for (let axis = 0; axis < 3; axis++) {
      const a = field[at + offsets[corner]];
      const b = field[at + offsets[corner | (1 << axis)]];
      if (a < 0 === b < 0) continue;
      for (let k = 0; k < 3; k++) sum[k] += k === axis ? a / (a - b) : (corner >> k) & 1;
      count++;
    }
  }
  return [sum[0] / count, sum[1] / count, sum[2] / count];
}

function surfaceAt(lumps: Lump[], [x, y, z]: Point, cell: number): { normal: Point; paint: Paint } {
  let [here, east, north, above, least, { paint }] = [1e3, 1e3, 1e3, 1e3, 1e3, lumps[0]];
  const step = cell * 0.1;
  for (const lump of lumps) {
    const [own, width] = [lump.distanceAt(x, y, z), lump.girth * BLEND];
    if (own < least) [least, paint] = [own, lump.paint];
    if (own > width + 2 * cell) continue;
    here = melt(here, own, width);
    east = melt(east, lump.distanceAt(x + step, y, z), width);
    north = melt(north, lump.distanceAt(x, y + step, z), width);
    above = melt(above, lump.distanceAt(x, y, z + step), width);
  }
  return { normal: unit([east - here, north - here, above - here]), paint };
}
