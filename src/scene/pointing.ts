import { listenToAiming } from '../camera/aiming.ts';
import { listenToPointer, type GestureHooks } from '../camera/gestures.ts';
import { pickGround } from '../camera/pick-ground.ts';
import { rayThrough, unitsPerPixel } from '../camera/pose.ts';
import type { Position } from '../camera/taps.ts';
import type { Region } from '../formats/w3r.ts';
import { FADE_SCALES } from '../layers/markers.ts';
import { regions as regionLayer } from '../layers/regions.tsx';
import { refOf } from '../scene-data/instances.ts';
import type { MapDocument, PointerState } from '../viewer/map-document.ts';
import { choose, openCluster } from '../viewer/navigate.ts';
import { hitAt } from '../viewer/selection.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { updateHitBoxes } from './draw-markers.ts';
import { pickInstance } from './picking.ts';

const SLACK_PIXELS = 6;
/** How far beside a marker still counts as on it, in pixels. */
const MARKER_REACH = { mouse: 6, finger: 16 };

const areaOf = (region: Region): number => (region.right - region.left) * (region.top - region.bottom);

/** What lies at a pixel of the view: a label or a marker near it, else an object, else the smallest shown region. */
function pointAt(
  viewer: Viewer,
  { terrain, map, drawn, shown, hitBoxes }: MapDocument,
  [x, y]: Position,
  isPrecise = false,
): PointerState {
  if (!terrain) return { ground: null, hovered: null, x, y };
  const { rig } = viewer;
  const ray = rayThrough(rig.camera, rig.viewport, x, y);
  const ground = pickGround(terrain.surface, ray);
  const scale = unitsPerPixel(rig.pose, rig.viewport);
  const marker = hitAt(hitBoxes, x, y, MARKER_REACH[isPrecise ? 'mouse' : 'finger']);
  // From close by, a creep beside its camp's badge is large enough to be meant.
  const mayMeanUnit = marker && scale < FADE_SCALES[0] && !hitAt(hitBoxes, x, y, 0);
  let hovered = marker?.selection;

  if ((!marker || mayMeanUnit) && drawn && shown) {
    const slack = (distance: number): number =>
      SLACK_PIXELS * (rig.pose.orthographic ? scale : (scale * distance) / rig.pose.distance);
    const limit = ground ? ground.distanceTo(ray.origin) + 30 : Infinity;
    const hit = pickInstance(drawn, shown, ray, limit, slack);
    const object = hit >= 0 ? refOf(drawn.instances, hit) : undefined;
    if (!marker || object?.kind === 'unit') hovered = object;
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
  return {
    ground: ground ? [ground.x, ground.y, ground.z] : null,
    hovered: hovered ?? null,
    cluster: hovered === marker?.selection ? marker?.cluster : undefined,
    x,
    y,
  };
}

/** Lets the pointer move the camera, and lets it and the keys hover over, select and measure in whichever map is shown. */
export function followPointer(viewer: Viewer, canvas: HTMLCanvasElement): void {
  let pendingHover = 0;
  const hooks: GestureHooks = {
    click(x, y, isPrecise) {
      const { doc } = viewer;
      if (!doc) return;
      const { ground, hovered, cluster } = pointAt(viewer, doc, [x, y], isPrecise);
      // A measurement to a unit runs to its middle, wherever on it or its marker the click fell.
      const point = hovered?.kind === 'unit' ? doc.map.units[hovered.index] : ground && { x: ground[0], y: ground[1] };
      if (doc.state.isMeasuring) {
        if (point) doc.addPoint(point);
      } else if (cluster) openCluster(viewer, cluster);
      else choose(viewer, hovered, viewer.rig.grab(x, y));
    },
    hover(position, isPrecise) {
      cancelAnimationFrame(pendingHover);
      pendingHover = requestAnimationFrame(() => {
        const { doc } = viewer;
        doc?.pointer.setState(position ? pointAt(viewer, doc, position, isPrecise) : { ground: null, hovered: null });
      });
    },
    yieldsScrolling: viewer.options.isEmbedded,
  };
  const click: GestureHooks['click'] = (...at) => {
    // Keys can outrun the frames.
    if (viewer.doc) updateHitBoxes(viewer, viewer.doc);
    hooks.click(...at);
  };
  viewer.lifetime.onEnd(listenToPointer(canvas, viewer.rig, hooks));
  viewer.lifetime.onEnd(listenToAiming(canvas, viewer.rig, { ...hooks, click }));
}
