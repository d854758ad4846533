import { Box2, Vector2, Vector3 } from 'three';
import { cameraFor, forwardOf, unitsPerPixel, type Pose, type Viewport } from './pose.ts';

/** In pixels from the view's top-left corner. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A map position. */
export type Point = Record<'x' | 'y' | 'z', number>;

/** What is to be kept from under covers and, if `isWhole`, inside the view too. */
export interface Subject {
  points: readonly Point[];
  isWhole: boolean;
}

/** The room around what is framed, in pixels. */
export const MARGIN = 28;
/** A strip that is narrower than this can show nothing. */
const MIN_SIDE = 72;
const ROUNDS = 40;
const SETTLED_PIXELS = 0.02;

export const areaOf = ({ width, height }: Viewport): Area => ({ left: 0, top: 0, right: width, bottom: height });

export const overlaps = (a: Area, b: Area): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const holds = (outer: Area, inner: Area): boolean =>
  inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;

export const inset = ({ left, top, right, bottom }: Area, by: number): Area => ({
  left: left + by,
  top: top + by,
  right: right - by,
  bottom: bottom - by,
});

/** The shorter side counts for more, since few things are shaped like a strip. */
function roomIn({ left, top, right, bottom }: Area): number {
  const [width, height] = [right - left, bottom - top];
  return Math.min(width, height) < MIN_SIDE ? 0 : width * height * Math.min(width, height);
}

function roomiest(area: Area, covers: readonly Area[]): Area {
  const cover = roomIn(area) > 0 && covers.find((other) => overlaps(area, other));
  if (!cover) return area;
  const sides = [{ left: cover.right }, { right: cover.left }, { top: cover.bottom }, { bottom: cover.top }];
  return sides.map((side) => roomiest({ ...area, ...side }, covers)).reduce((a, b) => (roomIn(b) > roomIn(a) ? b : a));
}

/** The roomiest rectangle of an area that nothing covers; all of it, if next to nothing is left. */
export function freePart(area: Area, covers: readonly Area[]): Area {
  const free = roomiest(area, covers);
  return roomIn(free) > 0 ? free : area;
}

/** The box around some map positions on screen; undefined if one is behind the camera. */
export function boxOnScreen(pose: Pose, viewport: Viewport, points: readonly Point[]): Area | undefined {
  const [camera, forward, box] = [cameraFor(pose, viewport, pose.distance), forwardOf(pose), new Box2()];
  for (const point of points) {
    if (!pose.orthographic && new Vector3().copy(point).sub(camera.position).dot(forward) < 1) return undefined;
    const { x, y } = new Vector3().copy(point).project(camera);
    box.expandByPoint(new Vector2(((x + 1) * viewport.width) / 2, ((1 - y) * viewport.height) / 2));
  }
  return { left: box.min.x, top: box.min.y, right: box.max.x, bottom: box.max.y };
}

export function isInSight(
  pose: Pose,
  viewport: Viewport,
  { points, isWhole }: Subject,
  covers: readonly Area[],
): boolean {
  const box = boxOnScreen(pose, viewport, points);
  if (!box) return !isWhole;
  return (
    (!isWhole || holds(areaOf(viewport), box)) && !covers.some((cover) => overlaps(inset(cover, -MARGIN / 2), box))
  );
}

/** Moves by pixels to the right and up the screen, as on level ground seen from above. */
export function panned(pose: Pose, viewport: Viewport, right: number, up: number): Pose {
  const scale = unitsPerPixel(pose, viewport);
  const [cos, sin] = [Math.cos(pose.yaw) * scale, Math.sin(pose.yaw) * scale];
  return { ...pose, x: pose.x + up * cos + right * sin, y: pose.y + up * sin - right * cos };
}

/**
 * Pans and backs away, but never turns, until the points lie in an area. `nudge` pans no farther than it must, `centre`
 * puts them in the middle, and `fill` also comes as close as it can.
 */
export function fitted(
  from: Pose,
  viewport: Viewport,
  points: readonly Point[],
  area: Area,
  how: 'nudge' | 'centre' | 'fill',
): Pose {
  const beyond = (before: number, after: number): number =>
    how === 'nudge' ? Math.min(0, before) + Math.max(0, after) : (before + after) / 2;
  let pose = from;
  for (let round = 0; round < ROUNDS; round++) {
    const box = boxOnScreen(pose, viewport, points);
    if (!box) {
      pose = { ...pose, distance: pose.distance * 1.5 };
      continue;
    }
    const size = Math.max(
      (box.right - box.left) / (area.right - area.left),
      (box.bottom - box.top) / (area.bottom - area.top),
    );
    // Perspective makes each step a guess, so it is damped, and what is far outside counts as just outside.
    const step = (pixels: number): number => 0.7 * Math.sign(pixels) * Math.min(Math.abs(pixels), viewport.width);
    const right = step(beyond(box.left - area.left, box.right - area.right));
    const down = step(beyond(box.top - area.top, box.bottom - area.bottom)) / Math.max(0.3, Math.sin(pose.pitch));
    if (how === 'fill' && Math.abs(right) + Math.abs(down) + Math.abs(size - 1) * viewport.width < SETTLED_PIXELS)
      break;
    const distance = pose.distance * Math.sqrt(Math.min(size, 4));
    pose = panned(pose, viewport, right, -down);
    pose.distance = how === 'fill' ? distance : Math.max(distance, from.distance);
  }
  return pose;
}
