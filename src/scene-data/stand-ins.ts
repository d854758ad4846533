import { mat4 } from 'gl-matrix';
import type { Look } from '../art/looks/look.ts';
import type { ShapeMesh } from '../art/shapes/kit.ts';
import type { ModelBox } from '../assets/model-box.ts';
import { clamp } from '../math/scalar.ts';

/** How far a creature or plant may be drawn out of its own proportions to fill a box. */
const MAX_DISTORTION = 1.5;

/** The most that a stand-in is scaled when its model's size is not known, for the scale then says little. */
export const MAX_BLIND_SCALE = 2;
/** Wider than this, an import that no rule names is a sky, a sea or a floor, and a solid stand-in would hide the map. */
export const MAX_NAMELESS_RADIUS = 1500;

/** The lowest and highest x, y and z. What a shape has below the ground is only there to meet a slope. */
function boundsOf({ positions }: ShapeMesh): [min: number[], max: number[]] {
  const [min, max] = [
    [Infinity, Infinity, 0],
    [-Infinity, -Infinity, 1],
  ];
  positions.forEach((value, at) => {
    if (at % 3 < 2) min[at % 3] = Math.min(min[at % 3], value);
    max[at % 3] = Math.max(max[at % 3], value);
  });
  return [min, max];
}

/** The matrix that makes a built-in shape fill the box of the imported model that it stands in for. */
export function fitToBox(shape: ShapeMesh, look: Look, box: ModelBox): mat4 {
  const [min, max] = boundsOf(shape);
  const own = max.map((value, axis) => Math.max(1, value - min[axis]));
  const isTurned = !look.hasFront && (own[0] - own[1]) * (box.size[0] - box.size[1]) < 0;
  const size = isTurned ? [box.size[1], box.size[0], box.size[2]] : box.size;
  const scale = size.map((value, axis) => Math.max(value, 1) / own[axis]);
  // A spear or a wing widens the box, but not the body.
  if (look.hasFront) for (const axis of [0, 1]) scale[axis] = clamp(scale[axis], 0, scale[2] * MAX_DISTORTION);

  const fit = mat4.fromZRotation(mat4.create(), box.turn);
  mat4.translate(fit, fit, box.foot);
  if (isTurned) mat4.rotateZ(fit, fit, Math.PI / 2);
  mat4.scale(fit, fit, scale);
  return mat4.translate(fit, fit, [-(min[0] + max[0]) / 2, -(min[1] + max[1]) / 2, 0]);
}
