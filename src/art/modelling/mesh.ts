import { REPEATS } from '../textures/repeats.ts';
import { occlusionOf } from './occlusion.ts';
import { materialOf, MATERIALS, slotOf, SLOTS } from './paint.ts';
import { areaVector, boundsOf, cross, dot, lengthOf, MOTIONS, plus, unit } from './part.ts';
import type { Bounds, Motion, Part, Point } from './part.ts';

/** Levels of detail. `PLAIN` is `MIDDLE` for where there are no textures, and so no cards. */
export const [FAR, MIDDLE, NEAR, PLAIN] = [0, 1, 2, 3] as const;
export type Detail = 0 | 1 | 2 | 3;

/** The model faces +X and stands on z = 0. */
export interface ShapeMesh {
  positions: Float32Array;
  /** Times 127, and then how far the vertex moves, in quarters of a unit. */
  normals: Int8Array;
  /** Red, green and blue with the occlusion baked in, and the paint's slot. */
  colours: Uint8Array;
  /** u, v, the texture's layer and the kind of motion. */
  uvs: Float32Array;
  indices: Uint16Array;
  /** Of the whole shape, with the parts that this level leaves out. */
  bounds: Bounds;
}

/** By level: the most triangles, and the share of the whole surface below which a part is left out. */
const BUDGETS: [triangles: number, share: number][] = [
  [150, 0.008],
  [3000, 0.0004],
  [Infinity, 0],
  [900, 0.002],
];

const trianglesOf = ({ faces, back }: Part): number =>
  faces.reduce((sum, face) => sum + face.length - 2, 0) * (back ? 2 : 1);

/** The largest parts that fit the level's budget, in their own order. */
function partsWorthDrawing(parts: Part[], detail: Detail): Part[] {
  if (detail === NEAR) return parts;
  const areas = parts.map(({ points, faces }) =>
    faces.reduce((sum, face) => sum + lengthOf(areaVector(points, face)), 0),
  );
  const [most, share] = BUDGETS[detail];
  const least = share * areas.reduce((sum, area) => sum + area, 0);
  const kept = new Set<number>();
  let triangles = 0;
  for (const index of [...parts.keys()].sort((a, b) => areas[b] - areas[a])) {
    if (kept.size > 0 && (areas[index] < least || triangles >= most)) break;
    triangles += trianglesOf(parts[index]);
    kept.add(index);
  }
  return parts.filter((_, index) => kept.has(index));
}

/** How far a point moves, in map units. */
function reachOf(motion: Motion, [x, y, z]: Point, whole: Bounds, own: Bounds): number {
  const height = Math.max(0, z) / Math.max(1, whole.max[2]);
  if (motion === 'sway') return height * height * (2 + whole.max[2] * 0.016);
  if (motion === 'breathe') return height * whole.max[2] * 0.018;
  if (motion === 'flap') return (y * y * 0.2) / Math.max(1, whole.max[1]);
  if (motion === 'flicker') return (z - own.min[2]) * 0.16;
  return motion === 'flutter' ? Math.hypot(x - own.min[0], y - own.min[1], own.max[2] - z) * 0.05 : 0;
}

/** A flat face's texture runs level, and up its slope. A curved one is seen along the nearest axis. */
function projection(normal: Point, isFlat: boolean): [u: Point, v: Point] {
  const [x, y, z] = normal.map(Math.abs);
  const facing: Point = isFlat ? normal : z > x && z > y ? [0, 0, 1] : x > y ? [1, 0, 0] : [0, 1, 0];
  const level = Math.abs(facing[2]) > 0.97 ? ([0, 1, 0] as const) : unit(cross([0, 0, 1], facing));
  return [level, cross(facing, level)];
}

/** Joins parts into one mesh, with normals, texture coordinates and baked occlusion. */
export function meshOf(all: Part[], detail: Detail): ShapeMesh {
  const bounds = boundsOf(all.flatMap(({ points }) => points));
  const parts = partsWorthDrawing(all, detail);
  // A far mesh has too few vertices to carry creases, so it takes their mean.
  const openness =
    detail === FAR
      ? (point: Point): number => 0.76 + (0.2 * Math.max(0, point[2])) / Math.max(1, bounds.max[2])
      : occlusionOf(parts, bounds);
  const [positions, normals, colours, uvs, indices]: number[][] = [[], [], [], [], []];

  function addSide(part: Part, isBack: boolean): void {
    const { points, faces, crease, motion = 'none' } = part;
    const own = boundsOf(points);
    const areas = faces.map((face) => areaVector(points, face));
    const facings = areas.map(unit);
    const around = points.map((): number[] => []);
    if (!part.normals && crease < 1) faces.forEach((face, index) => face.forEach((point) => around[point].push(index)));
    const made = points.map((): { normal: Point; u: number; v: number; index: number }[] => []);

    function normalAt(point: number, face: number): Point {
      let sum = part.normals?.[point] ?? areas[face];
      for (const other of around[point])
        if (other !== face && dot(facings[face], facings[other]) >= crease) sum = plus(sum, areas[other]);
      return unit(isBack && part.back === 'lit' ? plus([0, 0, 0], sum, -1) : sum);
    }

    function vertex(point: number, normal: Point, u: number, v: number): number {
      const twin = made[point].find((other) => other.u === u && other.v === v && dot(other.normal, normal) > 0.999);
      if (twin) return twin.index;
      const [paint, at, index] = [part.paints?.[point] ?? part.paint, points[point], positions.length / 3];
      const tone = (part.tones?.[point] ?? 1) * (slotOf(paint) >= SLOTS.glow ? 1 : 1.08 * openness(at, normal));

      const reach = Math.min(127, 4 * reachOf(motion, at, bounds, own));
      positions.push(at[0], at[1], at[2]);
      normals.push(normal[0] * 127, normal[1] * 127, normal[2] * 127, reach);
      for (let shift = 16; shift >= 0; shift -= 8) colours.push(Math.min(255, ((paint >> shift) & 255) * tone));
      colours.push(slotOf(paint));
      uvs.push(u, v, MATERIALS.indexOf(materialOf(paint)), MOTIONS.indexOf(motion));
      made[point].push({ normal, u, v, index });
      return index;
    }

    const repeat = REPEATS[materialOf(part.paint)];
    const isTextured = detail === MIDDLE || detail === NEAR;
    faces.forEach((face, index) => {
      if (lengthOf(areas[index]) < 1e-6) return;
      const [given, [level, up]] = [part.uvs?.[index], projection(facings[index], crease >= 1)];
      const corners = face.map((point, corner) => {
        const u = isTextured ? (given?.[corner * 2] ?? dot(points[point], level) / repeat) : 0;
        const v = isTextured ? (given?.[corner * 2 + 1] ?? dot(points[point], up) / repeat) : 0;
        return vertex(point, normalAt(point, index), u, v);
      });
      for (let i = 2; i < corners.length; i++)
        indices.push(corners[0], corners[isBack ? i : i - 1], corners[isBack ? i - 1 : i]);
    });
  }

  for (const part of parts) {
    addSide(part, false);
    if (part.back) addSide(part, true);
  }
  return {
    positions: new Float32Array(positions),
    normals: new Int8Array(normals),
    colours: new Uint8Array(colours),
    uvs: new Float32Array(uvs),
    indices: new Uint16Array(indices),
    bounds,
  };
}
