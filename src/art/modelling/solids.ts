import { REPEATS } from '../textures/repeats.ts';
import { materialOf, type Paint } from './paint.ts';
import { between, cross, distance, dot, plus, unit, type Part, type Point } from './part.ts';

/** One loop of a lofted surface. A single point closes it to a tip. */
export interface Ring {
  points: Point[];
  tones?: number[];
  /** Whether the surface has an edge here. */
  isSharp?: boolean;
}

/** Skins rings of equal count, and wraps the texture around them a whole number of times. */
export function loft(paint: Paint, rings: Ring[], crease: number): Part {
  const part = { paint, crease, points: [] as Point[], tones: [] as number[], faces: [] as number[][] };
  const uvs: number[][] = [];
  const sides = Math.max(...rings.map(({ points }) => points.length));
  const repeat = REPEATS[materialOf(paint)];
  const girth = Math.max(...rings.map(({ points }) => distance(points[0], points.at(-1)!))) * sides;
  const step = (girth < repeat * 0.6 ? girth / repeat : Math.round(girth / repeat)) / sides;
  const add = ({ points, tones }: Ring): ((side: number) => number) => {
    const first = part.points.length;
    points.forEach((point, i) => (part.points.push(point), part.tones.push(tones?.[i] ?? 1)));
    return (side) => first + (side % points.length);
  };

  let [below, v] = [add(rings[0]), 0];
  for (let ring = 1; ring < rings.length; ring++) {
    const [lower, upper] = [rings[ring - 1], rings[ring]];
    if (lower.isSharp && ring > 1) below = add(lower);
    const above = add(upper);
    const top = v + distance(lower.points[0], upper.points[0]) / repeat;
    for (let i = 0; i < sides; i++) {
      const [left, right, middle] = [i * step, (i + 1) * step, (i + 0.5) * step];
      const [foot, footUvs] =
        lower.points.length > 1
          ? [
              [below(i), below(i + 1)],
              [left, v, right, v],
            ]
          : [[below(0)], [middle, v]];
      const [head, headUvs] =
        upper.points.length > 1
          ? [
              [above(i + 1), above(i)],
              [right, top, left, top],
            ]
          : [[above(0)], [middle, top]];
      if (foot.length + head.length < 3) continue;
      part.faces.push([...foot, ...head]);
      uvs.push([...footUvs, ...headUvs]);
    }
    [below, v] = [above, top];
  }
  const last = rings.at(-1)!;
  if (last.points.length > 2) {
    const lid = add(last);
    part.faces.push(last.points.map((_, i) => lid(i)));
    uvs.push(last.points.flatMap(([x, y, z]) => [x / repeat, (y + z) / repeat]));
  }
  return { ...part, uvs };
}

/** A place on a tube's spine, and its radius there. */
export type Joint = readonly [x: number, y: number, z: number, radius: number];

export const centreOf = ([x, y, z]: Joint): Point => [x, y, z];

/** A Catmull-Rom curve through the joints, with that many steps from one to the next. */
export function curve(joints: readonly Joint[], steps: number): Joint[] {
  if (joints.length < 3) return [...joints];
  const at = (index: number): Joint => joints[Math.max(0, Math.min(joints.length - 1, index))];
  return Array.from({ length: (joints.length - 1) * steps + 1 }, (_, n): Joint => {
    const [i, t] = [Math.floor(n / steps), (n % steps) / steps];
    const [x, y, z] = [0, 1, 2].map((axis) => {
      const [a, b, c, d] = [at(i - 1)[axis], at(i)[axis], at(i + 1)[axis], at(i + 2)[axis]];
      return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    });
    return [x, y, z, at(i)[3] + (at(i + 1)[3] - at(i)[3]) * t];
  });
}

/** The rings of a tube. Its ends are round, flat, or left open where nobody could tell. */
export function tubeRings(joints: Joint[], sides: number, ends: 'round' | 'flat' | 'open'): Ring[] {
  const centres = joints.map(centreOf);
  const tangents = centres.map((centre, i) => unit(plus(centres[i + 1] ?? centre, centres[i - 1] ?? centre, -1)));
  let across: Point = Math.abs(tangents[0][1]) > 0.9 ? [1, 0, 0] : [0, 1, 0];
  const ringAt = (centre: Point, tangent: Point, radius: number): Ring => {
    across = unit(plus(across, tangent, -dot(across, tangent)));
    const other = cross(tangent, across);
    const points = Array.from({ length: radius > 0 ? sides : 1 }, (_, i) => {
      const angle = (2 * Math.PI * (i + 0.5)) / sides;
      return plus(plus(centre, across, radius * Math.cos(angle)), other, radius * Math.sin(angle));
    });
    return { points };
  };
  const rings = joints.map((joint, i) => ringAt(centres[i], tangents[i], joint[3]));
  const tip = (i: number, way: number): Ring => ({ points: [plus(centres[i], tangents[i], way * joints[i][3])] });
  if (ends === 'open') return rings;
  if (ends === 'round') return [tip(0, -0.8), ...rings, tip(joints.length - 1, 0.8)];
  rings[0].isSharp = true;
  return [tip(0, 0), ...rings];
}

/** Flat quads, cut into pieces of about `piece` across so that baked shade has vertices to lie on. */
export function panels(paint: Paint, quads: Point[][], piece: number): Part {
  const [points, faces]: [Point[], number[][]] = [[], []];
  for (const [a, b, c, d] of quads) {
    const cuts = (length: number): number => Math.max(1, Math.min(4, Math.round(length / piece)));
    const [columns, rows, first] = [cuts(distance(a, b)), cuts(distance(a, d)), points.length];
    for (let row = 0; row <= rows; row++) {
      const [left, right] = [between(a, d, row / rows), between(b, c, row / rows)];
      for (let column = 0; column <= columns; column++) {
        const here = first + row * (columns + 1) + column;
        points.push(between(left, right, column / columns));
        if (row < rows && column < columns) faces.push([here, here + 1, here + columns + 2, here + columns + 1]);
      }
    }
  }
  return { paint, points, faces, crease: 1 };
}
