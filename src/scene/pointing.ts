import { listenToPointer } from '../camera/gestures.ts';
import { pickGround } from '../camera/pick-ground.ts';
import { rayThrough, unitsPerPixel } from '../camera/pose.ts';
import type { Region } from '../formats/w3r.ts';
import { regions as regionLayer } from '../layers/regions.tsx';
import { refOf } from '../scene-data/instances.ts';
import type { MapDocument, PointerState } from '../viewer/map-document.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { pickInstance } from './picking.ts';

const SLACK_PIXELS = 6;

const areaOf = (region: Region): number => (region.right - region.left) * (region.top - region.bottom);

/** What lies under a pixel of the view: a marker or label, else an object, else the smallest shown region. */
function pointAt(
  viewer: Viewer,
  { terrain, map, drawn, shown, hitBoxes }: MapDocument,
  x: number,
  y: number,
): PointerState {
  if (!terrain) return { ground: null, hovered: null, x, y };
  const { rig } = viewer;
  const ray = rayThrough(rig.camera, rig.viewport, x, y);
  const ground = pickGround(terrain.surface, ray);
  let hovered = hitBoxes.findLast(
    (box) => Math.abs(x - box.x) <= box.halfWidth && Math.abs(y - box.y) <= box.halfHeight,
  )?.selection;

  if (!hovered && drawn && shown) {
    const scale = SLACK_PIXELS * unitsPerPixel(rig.pose, rig.viewport);
    const slack = (distance: number): number =>
      rig.pose.orthographic ? scale : (scale * distance) / rig.pose.distance;
    const limit = ground ? ground.distanceTo(ray.origin) + 30 : Infinity;
    const hit = pickInstance(drawn, shown, ray, limit, slack);
    if (hit >= 0) hovered = refOf(drawn.instances, hit);
  }
  if (!hovered && ground && viewer.isOn(regionLayer)) {
    const [smallest] = map.regions
      .filter(
        ({ left, bottom, right, top }) =>
          ground.x >= left && ground.x <= right && ground.y >= bottom && ground.y <= top,
      )
      .toSorted((a, b) => areaOf(a) - areaOf(b));
    if (smallest) hovered = { kind: 'region', index: map.regions.indexOf(smallest) };
  }
  return { ground: ground ? [ground.x, ground.y, ground.z] : null, hovered: hovered ?? null, x, y };
}

/** Lets the pointer move the camera, and hover over, select and measure in whichever map is shown. */
export function followPointer(viewer: Viewer, canvas: HTMLCanvasElement): void {
  let pendingHover = 0;
  const stop = listenToPointer(canvas, viewer.rig, {
    click(x, y) {
      const { doc } = viewer;
      if (!doc) return;
      const { ground, hovered } = pointAt(viewer, doc, x, y);
      // A measurement to a unit runs to its middle, wherever on it or its marker the click fell.
      const point = hovered?.kind === 'unit' ? doc.map.units[hovered.index] : ground && { x: ground[0], y: ground[1] };
      if (!doc.state.measured) doc.select(hovered);
      else if (point) doc.addPoint(point);
    },
    hover(position) {
      cancelAnimationFrame(pendingHover);
      pendingHover = requestAnimationFrame(() => {
        const { doc } = viewer;
        doc?.pointer.setState(position ? pointAt(viewer, doc, ...position) : { ground: null, hovered: null });
      });
    },
    yieldsScrolling: viewer.options.isEmbedded,
  });
  viewer.lifetime.onEnd(stop);
}
