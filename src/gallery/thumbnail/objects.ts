import { SUN, type Atmosphere } from '../../art/atmosphere.ts';
import { lookOf } from '../../art/looks/look.ts';
import { tintOf, type ObjectType } from '../../catalog/object-type.ts';
import { footprintSize } from '../../catalog/pathing.ts';
import { CELL } from '../../formats/cells.ts';
import { START_LOCATION } from '../../formats/units.ts';
import { TILE } from '../../formats/w3e.ts';
import { mixed, type Colour } from '../../math/colour.ts';
import { hash } from '../../math/random.ts';
import { clamp } from '../../math/scalar.ts';
import type { Outline } from '../read-card.ts';
import type { Plan } from './plan.ts';

/** How a type looks from far above: a dome or a box. Lengths are in map units, and the radii along its own axes. */
interface Form {
  radiusX: number;
  radiusY: number;
  height: number;
  turn: number;
  isBox: boolean;
  colour: Colour;
  blush: Colour;
}

/** One object, in pixels. */
export interface Stamp {
  x: number;
  y: number;
  radiusX: number;
  radiusY: number;
  angle: number;
  isBox: boolean;
  /** The height of its highest point, in map units. */
  top: number;
  colour: Colour;
}

const TREE = /tree|conifer|broadleaf|acacia|palm/i;
const MAX_RADIUS = 6 * TILE;
const SNOW: Colour = [226, 236, 244];

function formOf(type: ObjectType, atmosphere: Atmosphere): Form | undefined {
  const { shape, accent, blush, scale, turn, rests, isHelper, isEffect } = lookOf(type, atmosphere);
  if (isHelper || isEffect) return undefined;
  // A pale or grey accent is only the trim of a shape that is mostly stone or timber.
  const colour = Math.min(...accent) > 150 && !TREE.test(shape) ? mixed(atmosphere.stone, accent, 0.25) : accent;
  const form = (radiusX: number, radiusY: number, height: number, isBox: boolean): Form => {
    return { radiusX, radiusY, height, turn, isBox, colour, blush: blush ?? colour };
  };
  if (shape === 'snowyConifer') return { ...form(76, 76, 230, false), colour: mixed(accent, SNOW, 0.45) };
  if (TREE.test(shape)) {
    const radius = (shape === 'bareTree' ? 56 : 80) * scale[0];
    return form(radius, radius, 230, false);
  }
  if (rests === 'banks') return form(170 * scale[0], 430 * scale[1], 60, true);
  const run = Number(/^\w+:(\d+)$/.exec(shape)?.[1]);
  if (run > 0) return form(26, run / 2, 90, true);
  const [across = 2, along = 2] = footprintSize(type.pathing) ?? [];
  const radius = (Math.sqrt(across * along) * CELL) / 2 / type.scale;
  return type.isBuilding
    ? form(radius * 0.7, radius * 0.7, 170, true)
    : form(radius * 0.8, radius * 0.8, radius * 0.7, false);
}

/** The doodads and buildings, lowest first. */
export function stampsOf(plan: Plan, { doodads, units, types }: Outline, atmosphere: Atmosphere): Stamp[] {
  const forms = new Map<ObjectType, Form | undefined>();
  const stamps: Stamp[] = [];
  const perUnit = plan.zoom / TILE;
  const add = (
    type: ObjectType,
    position: ArrayLike<number>,
    angle: number,
    scale: ArrayLike<number>,
    variation: number,
  ): void => {
    if (!forms.has(type)) forms.set(type, formOf(type, atmosphere));
    const [form, x, y] = [forms.get(type), plan.column(position[0]), plan.row(position[1])];
    if (!form || !(x >= 0 && y >= 0 && x < plan.width && y < plan.height)) return;
    const pixel = Math.floor(y) * plan.width + Math.floor(x);
    const sized = (length: number, axis: number): number =>
      Math.min(length * Math.abs(scale[axis] * type.scale), MAX_RADIUS) || 0;
    const height = sized(form.height, 2);
    if (height < plan.depths[pixel] && !form.isBox) return;
    const [tint, gain] = [tintOf(type, variation), (0.84 + 0.32 * hash(pixel)) / 255];
    const [red, green, blue] = mixed(form.colour, form.blush, hash(pixel, 1) ** 2);
    stamps.push({
      x,
      y,
      radiusX: sized(form.radiusX, 0) * perUnit,
      radiusY: sized(form.radiusY, 1) * perUnit,
      angle: angle + form.turn,
      isBox: form.isBox,
      top: plan.z[pixel] + plan.depths[pixel] + height * (0.9 + 0.2 * hash(pixel, 2)),
      colour: [red * tint[0] * gain, green * tint[1] * gain, blue * tint[2] * gain],
    });
  };
  for (let i = 0; i < doodads.count; i++) {
    const [position, scale] = [doodads.position.subarray(i * 3), doodads.scale.subarray(i * 3)];
    if (doodads.life[i] > 0)
      add(types.doodads[doodads.ids[doodads.type[i]]], position, doodads.angle[i], scale, doodads.variation[i]);
  }
  for (const { id, x, y } of units)
    if (id !== START_LOCATION && types.units[id].isBuilding) add(types.units[id], [x, y], 0, [1, 1, 1], 0);
  return stamps.sort((a, b) => a.top - b.top);
}

/** Visits the pixels under a stamp, with the share that it covers and how far toward the sun they lie, from −1 to 1. */
function cover(
  { width, height }: Plan,
  stamp: Stamp,
  visit: (pixel: number, share: number, sunward: number) => void,
): void {
  const { x, y, radiusX, radiusY, isBox } = stamp;
  const least = Math.min(radiusX, radiusY);
  if (!(least > 0.15)) return;
  const reach = (isBox ? Math.hypot(radiusX, radiusY) : Math.max(radiusX, radiusY)) + 0.5;
  const cos = Math.cos(stamp.angle);
  const sin = Math.sin(stamp.angle);
  const most = Math.min(1, least * 1.4);
  for (let row = Math.max(0, Math.floor(y - reach)); row < Math.min(height, y + reach); row++) {
    for (let column = Math.max(0, Math.floor(x - reach)); column < Math.min(width, x + reach); column++) {
      const east = column + 0.5 - x;
      const north = row + 0.5 - y;
      const u = Math.abs(east * cos + north * sin);
      const v = Math.abs(north * cos - east * sin);
      const inside = isBox
        ? Math.min(radiusX - u, radiusY - v)
        : (1 - Math.sqrt((u / radiusX) ** 2 + (v / radiusY) ** 2)) * least;
      if (inside > -0.5)
        visit(row * width + column, Math.min(most, inside + 0.5), (east * SUN[0] + north * SUN[1]) / (reach - 0.5));
    }
  }
}

/** Gives the objects their height, so that they cast shadows. */
export function raiseStamps(plan: Plan, stamps: Stamp[]): void {
  const { tops, z } = plan;
  for (const stamp of stamps)
    cover(
      plan,
      stamp,
      (pixel, share) => void (tops[pixel] = Math.max(tops[pixel], z[pixel] + (stamp.top - z[pixel]) * share)),
    );
}

export function paintStamps(plan: Plan, stamps: Stamp[], daylight: number[]): void {
  for (const stamp of stamps) {
    const [red, green, blue] = stamp.colour.map((value, channel) => value * daylight[channel]);
    const roundness = stamp.isBox ? 0.25 : Math.min(0.75, 3 / stamp.radiusX);
    cover(plan, stamp, (pixel, share, sunward) => {
      const gain = 0.86 + roundness * clamp(sunward, -0.75, 0.6);
      plan.mix(pixel, red * gain, green * gain, blue * gain, share);
    });
  }
}

/** A flat disc, for markers. */
export function paintDisc(
  plan: Plan,
  x: number,
  y: number,
  radius: number,
  [red, green, blue]: Colour,
  opacity = 1,
): void {
  const disc = { x, y, radiusX: radius, radiusY: radius, angle: 0, isBox: false, top: 0, colour: SNOW };
  cover(plan, disc, (pixel, share) => plan.mix(pixel, red, green, blue, share * opacity));
}
