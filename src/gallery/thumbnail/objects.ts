import type { Atmosphere } from '../../art/atmosphere.ts';
import { lookOf } from '../../art/looks/look.ts';
import type { ObjectType } from '../../catalog/object-type.ts';
import { footprintSize } from '../../catalog/pathing.ts';
import { CELL } from '../../formats/cells.ts';
import type { Doodads } from '../../formats/doo.ts';
import { START_LOCATION } from '../../formats/units.ts';
import { TILE } from '../../formats/w3e.ts';
import { mixed, type Colour } from '../../math/colour.ts';
import { groupBy } from '../../math/group-by.ts';
import { hash } from '../../math/random.ts';
import { clamp, lerp } from '../../math/scalar.ts';
import type { Outline } from '../read-card.ts';
import type { Coverage, Figure } from './coverage.ts';
import type { Plan } from './plan.ts';

/** How a type looks from far above: a dome or a box. Lengths are in map units, and the radii along its own axes. */
interface Form {
  radiusX: number;
  radiusY: number;
  height: number;
  turn: number;
  isBox: boolean;
  /** RGB twice: each object takes a colour between the two. */
  colours: Float32Array;
}

/** One object, in pixels. */
export interface Stamp extends Figure {
  /** The height of its highest point, in map units. */
  top: number;
  red: number;
  green: number;
  blue: number;
}

const TREE = /tree|conifer|broadleaf|acacia|palm/i;
const MAX_RADIUS = 6 * TILE;
const SNOW: Colour = [226, 236, 244];

function formOf(type: ObjectType, atmosphere: Atmosphere): Form | undefined {
  const { shape, accent, blush, scale, turn, rests, isHelper, isEffect } = lookOf(type, atmosphere);
  if (isHelper || isEffect) return undefined;
  // A pale or grey accent is only the trim of a shape that is mostly stone or timber.
  const isTrim = Math.min(...accent) > 150 && !TREE.test(shape);
  const colour =
    shape === 'snowyConifer' ? mixed(accent, SNOW, 0.4) : isTrim ? mixed(atmosphere.stone, accent, 0.25) : accent;
  const colours = Float32Array.from([...colour, ...(blush ?? colour)], (value, i) => (value * type.tint[i % 3]) / 255);
  const form = (radiusX: number, radiusY: number, height: number, isBox: boolean): Form => {
    return {
      radiusX: radiusX * type.scale,
      radiusY: radiusY * type.scale,
      height: height * type.scale,
      turn,
      isBox,
      colours,
    };
  };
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

const sized = (length: number, scale: number): number => Math.min(length * Math.abs(scale), MAX_RADIUS) || 0;

/** Undefined if it lies outside the picture or under water. The object's own numbers are at `at` in its columns. */
function stampOf(
  plan: Plan,
  form: Form,
  position: Float32Array,
  scale: Float32Array,
  at: number,
  angle: number,
): Stamp | undefined {
  const x = plan.column(position[at]);
  const y = plan.row(position[at + 1]);
  if (!(x >= 0 && y >= 0 && x < plan.width && y < plan.height)) return undefined;
  const pixel = (y | 0) * plan.width + (x | 0);
  const height = sized(form.height, scale[at + 2]);
  if (height < plan.depths[pixel] && !form.isBox) return undefined;
  const { colours } = form;
  const gain = 0.84 + 0.32 * hash(pixel, 0, 0);
  const blush = hash(pixel, 1, 0) ** 2;
  return {
    x,
    y,
    radiusX: (sized(form.radiusX, scale[at]) * plan.zoom) / TILE,
    radiusY: (sized(form.radiusY, scale[at + 1]) * plan.zoom) / TILE,
    angle: angle + form.turn,
    isBox: form.isBox,
    top: plan.z[pixel] + plan.depths[pixel] + height * (0.7 + 0.3 * gain),
    red: lerp(colours[0], colours[3], blush) * gain,
    green: lerp(colours[1], colours[4], blush) * gain,
    blue: lerp(colours[2], colours[5], blush) * gain,
  };
}

function stampsOfDoodads(
  plan: Plan,
  { count, type, life, position, scale, angle }: Doodads,
  forms: (Form | undefined)[],
): Stamp[] {
  const stamps: Stamp[] = [];
  for (let i = 0; i < count; i++) {
    const form = forms[type[i]];
    const stamp = form && life[i] > 0 && stampOf(plan, form, position, scale, i * 3, angle[i]);
    if (stamp) stamps.push(stamp);
  }
  return stamps;
}

/** The doodads and buildings, lowest first. */
export function stampsOf(plan: Plan, { doodads, units, types }: Outline, atmosphere: Atmosphere): Stamp[] {
  const stamps = stampsOfDoodads(
    plan,
    doodads,
    doodads.ids.map((id) => formOf(types.doodads[id], atmosphere)),
  );
  const buildings = units.filter(({ id }) => id !== START_LOCATION && types.units[id].isBuilding);
  for (const alike of groupBy(buildings, ({ id }) => id)) {
    const form = formOf(types.units[alike[0].id], atmosphere);
    for (const { x, y } of alike) {
      const stamp = form && stampOf(plan, form, Float32Array.of(x, y), Float32Array.of(1, 1, 1), 0, 0);
      if (stamp) stamps.push(stamp);
    }
  }
  return stamps.sort((a, b) => a.top - b.top);
}

/** Gives the objects their height, so that they cast shadows. */
export function raiseStamps({ tops, z }: Plan, coverage: Coverage, stamps: Stamp[]): void {
  const { pixels, shares } = coverage;
  for (const stamp of stamps) {
    for (let i = coverage.take(stamp) - 1; i >= 0; i--) {
      const pixel = pixels[i];
      tops[pixel] = Math.max(tops[pixel], z[pixel] + (stamp.top - z[pixel]) * shares[i]);
    }
  }
}

export function paintStamps(plan: Plan, coverage: Coverage, stamps: Stamp[], [red, green, blue]: number[]): void {
  const { pixels, shares, sunward } = coverage;
  for (const stamp of stamps) {
    const roundness = stamp.isBox ? 0.25 : Math.min(0.75, 3 / stamp.radiusX);
    for (let i = coverage.take(stamp) - 1; i >= 0; i--) {
      const gain = 0.86 + roundness * clamp(sunward[i], -0.75, 0.6);
      plan.mix(pixels[i], stamp.red * red * gain, stamp.green * green * gain, stamp.blue * blue * gain, shares[i]);
    }
  }
}
