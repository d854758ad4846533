import { refOf } from '../scene-data/instances.ts';
import type { Region } from '../formats/w3r.ts';
import { currentCast } from '../store/art.ts';
import type { PointerState } from '../store/pointer.ts';
import { useViewer, type Selection } from '../store/viewer.ts';
import { rayThrough, unitsPerPixel } from './camera/pose.ts';
import { rig } from './camera/rig.ts';
import { signAt } from './overlay/signs.ts';
import { pickGround, pickInstance } from './picking.ts';
import { shownInstances } from './visibility.ts';

const SLACK_PIXELS = 6;

const areaOf = (region: Region): number => (region.right - region.left) * (region.top - region.bottom);

/** What lies under a pixel of the view: a marker or label, else an object, else the smallest shown region. */
export function pointAt(x: number, y: number): PointerState {
  const state = useViewer.getState();
  const { doc, terrain, layers } = state;
  const cast = currentCast();
  if (!doc || !terrain) return { ground: null, hovered: null, x, y };
  const ray = rayThrough(rig.camera, rig.viewport, x, y);
  const ground = pickGround(terrain.surface, ray);
  let hovered: Selection | null = signAt(x, y);

  if (!hovered && cast) {
    const scale = SLACK_PIXELS * unitsPerPixel(rig.pose, rig.viewport);
    const slack = (distance: number): number =>
      rig.pose.orthographic ? scale : (scale * distance) / rig.pose.distance;
    const limit = ground ? ground.distanceTo(ray.origin) + 30 : Infinity;
    const hit = pickInstance(cast, shownInstances(cast.instances, state), ray, limit, slack);
    if (hit >= 0) hovered = refOf(cast.instances, hit);
  }
  if (!hovered && ground && layers.regions) {
    const { regions } = doc.map;
    const [smallest] = regions
      .filter(
        ({ left, bottom, right, top }) =>
          ground.x >= left && ground.x <= right && ground.y >= bottom && ground.y <= top,
      )
      .toSorted((a, b) => areaOf(a) - areaOf(b));
    if (smallest) hovered = { kind: 'region', index: regions.indexOf(smallest) };
  }
  return { ground: ground ? [ground.x, ground.y, ground.z] : null, hovered, x, y };
}
