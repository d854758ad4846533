import { BufferAttribute, BufferGeometry, DoubleSide, Mesh } from 'three';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { lerp } from '../math/scalar.ts';
import { ORDER, shader, OwningGroup } from './gpu.ts';
import type { Uniforms } from './uniforms.ts';

export type Point = readonly number[];

export interface Pen {
  colour: readonly number[];
  /** In CSS pixels. */
  width: number;
  opacity?: number;
}

/** Lines of a fixed width on screen, drawn over everything in one call. */
export class Lines {
  readonly #positions: number[] = [];
  readonly #others: number[] = [];
  readonly #sides: number[] = [];
  readonly #tints: number[] = [];

  add(points: readonly Point[], { colour, width, opacity = 1 }: Pen): void {
    for (let i = 1; i < points.length; i++) {
      for (let corner = 0; corner < 4; corner++) {
        const [here, there] = corner < 2 ? [points[i - 1], points[i]] : [points[i], points[i - 1]];
        this.#positions.push(here[0], here[1], here[2]);
        this.#others.push(there[0], there[1], there[2]);
        this.#sides.push(corner & 1 ? width / 2 : -width / 2);
        this.#tints.push(colour[0], colour[1], colour[2], opacity * 255);
      }
    }
  }

  /** With a dark edge, to stand out on any ground. */
  addOutlined(points: readonly Point[], pen: Pen): void {
    this.add(points, { colour: [10, 12, 16], width: pen.width + 2, opacity: 0.5 });
    this.add(points, pen);
  }

  toGeometry(): BufferGeometry {
    const geometry = new BufferGeometry();
    geometry.setAttribute('position', new BufferAttribute(new Float32Array(this.#positions), 3));
    geometry.setAttribute('other', new BufferAttribute(new Float32Array(this.#others), 3));
    geometry.setAttribute('side', new BufferAttribute(new Float32Array(this.#sides), 1));
    geometry.setAttribute('tint', new BufferAttribute(new Uint8Array(this.#tints), 4, true));
    const quad = [0, 1, 2, 0, 2, 3];
    const indices = new Uint32Array(this.#sides.length * 1.5).map((_, i) => Math.floor(i / 6) * 4 + quad[i % 6]);
    return geometry.setIndex(new BufferAttribute(indices, 1));
  }
}

export class LineMesh extends OwningGroup {
  constructor(lines: Lines, uniforms: Uniforms) {
    super();
    const settings = { transparent: true, depthTest: false, side: DoubleSide, forceSinglePass: true };
    const mesh = new Mesh(this.own(lines.toGeometry()), this.own(shader('line', uniforms, settings)));
    this.add(Object.assign(mesh, { frustumCulled: false, renderOrder: ORDER.lines }));
  }
}

const MAX_STEPS = 400;
/** How far a draped line may stray from the ground before it gets another point. */
const TOLERANCE = 3;

/** Lays a path of x, y points on the surface. */
export function drape(surface: HeightGrid, path: readonly Point[]): Point[] {
  const on = (x: number, y: number): Point => [x, y, heightAt(surface, x, y) + 2];
  const points = [on(path[0][0], path[0][1])];
  for (let i = 1; i < path.length; i++) {
    const [[x0, y0], [x1, y1]] = [path[i - 1], path[i]];
    const steps = Math.min(MAX_STEPS, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / surface.step));
    const at = (step: number): Point => on(lerp(x0, x1, step / steps), lerp(y0, y1, step / steps));
    let [anchor, low, high] = [0, -Infinity, Infinity];
    for (let step = 1; step <= steps; step++) {
      const slope = (offset: number): number => (at(step)[2] + offset - points.at(-1)![2]) / (step - anchor);
      if (slope(0) < low || slope(0) > high) {
        points.push(at(step - 1));
        [anchor, low, high] = [step - 1, -Infinity, Infinity];
      }
      [low, high] = [Math.max(low, slope(-TOLERANCE)), Math.min(high, slope(TOLERANCE))];
    }
    points.push(on(x1, y1));
  }
  return points;
}

export function rectangle({ left, bottom, right, top }: Record<'left' | 'bottom' | 'right' | 'top', number>): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
    [left, bottom],
  ];
}

export function circle([x, y, z]: Point, radius: number): Point[] {
  return Array.from({ length: 33 }, (_, i) => [
    x + radius * Math.cos((i * Math.PI) / 16),
    y + radius * Math.sin((i * Math.PI) / 16),
    z,
  ]);
}
