import { mat4 } from 'gl-matrix';
import type { Look } from '../art/looks/look.ts';
import type { Bounds } from '../art/modelling/part.ts';
import type { ModelBox } from '../assets/model-box.ts';
import type { ModelSize } from '../catalog/model-sizes.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { clamp } from '../math/scalar.ts';

/** How far a creature or plant may be drawn out of its own proportions to fill a box. */
const MAX_DISTORTION = 1.5;
const MAX_BODY_DISTORTION = 1.15;

/** The most that a stand-in is scaled when its model's size is not known, for the scale then says little. */
export const MAX_BLIND_SCALE = 2;
/** Wider than this, an import that no rule names is a sky, a sea or a floor, and a solid stand-in would hide the map. */
export const MAX_NAMELESS_RADIUS = 1500;

/** A shape's length, width and height. What it has below the ground is only there to meet a slope. */
const sizeOf = ({ min, max }: Bounds): number[] =>
  max.map((value, axis) => Math.max(1, value - (axis < 2 ? min[axis] : 0)));

/** The matrix that gives a built-in shape the height of the stock model that it stands for, and nearly its girth. */
export function fitToStock(bounds: Bounds, real: ModelSize, { isBuilding, moveType }: ObjectType): mat4 {
  const [length, width, height] = sizeOf(bounds);
  const across = Math.sqrt((real.length * real.width) / (length * width));
  const fit = mat4.create();
  // A flyer is known by its span, and hangs at its height.
  if (moveType === 'fly' && !isBuilding)
    return mat4.scale(fit, mat4.translate(fit, fit, [0, 0, real.top - height * across]), [across, across, across]);
  const [up, most] = [Math.max(real.top, 1) / height, isBuilding ? MAX_DISTORTION : MAX_BODY_DISTORTION];
  const girth = clamp(across, up / most, up * most);
  return mat4.fromScaling(fit, [girth, girth, up]);
}

/** The matrix that makes a built-in shape fill the box of the imported model that it stands in for. */
export function fitToBox(bounds: Bounds, look: Look, box: ModelBox): mat4 {
  const [{ min, max }, own] = [bounds, sizeOf(bounds)];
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
