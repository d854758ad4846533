import { apart, type Place } from '../analysis/place.ts';
import { boxOnScreen, type Point } from '../camera/framing.ts';
import { eyeOf, poseOfCamera } from '../camera/pose.ts';
import { heightAt } from '../math/grid.ts';
import { INSTANCE_FLOATS, instanceOf, type ObjectRef } from '../scene-data/instances.ts';
import { positionOf } from './describe.ts';
import type { MapDocument } from './map-document.ts';
import { isObject, type Selection } from './selection.ts';
import type { LayerInfo } from './toggles.ts';
import type { Viewer } from './viewer.ts';

const CLOSE_DISTANCE = 2000;
/** About a creep's half width and height. */
const BODY = { radius: 64, height: 160 };
/** Starts that are this far from each other can be told apart from close by. */
const MIN_SPREAD = 128;
/** A route that is shorter than this on screen cannot be followed from a view of the whole map. */
const MIN_ROUTE_PIXELS = 90;

/** The corners of a box that stands on the ground at each place. */
export function pointsAt({ terrain }: MapDocument, places: readonly Place[], radius = 0, height = 0): Point[] {
  if (!terrain) return [];
  return places.flatMap(({ x, y }) =>
    Array.from({ length: radius > 0 ? 8 : 1 }, (_, corner) => {
      const [east, north] = [x + (corner & 1 ? radius : -radius), y + (corner & 2 ? radius : -radius)];
      return { x: east, y: north, z: heightAt(terrain.surface, east, north) + (corner & 4 ? height : 0) };
    }),
  );
}

function placeOf({ drawn, map }: MapDocument, object: ObjectRef): Place {
  const [x, y] = drawn
    ? drawn.instances.data.subarray(instanceOf(drawn.instances, object) * INSTANCE_FLOATS)
    : positionOf(map, object);
  return { x, y };
}

/** What must be in sight for a selection to be seen. */
function outlineOf(doc: MapDocument, selection: Selection): Point[] {
  const { map, terrain } = doc;
  const { kind, index } = selection;
  if (!terrain) return [];
  if (kind === 'region') {
    const { left, bottom, right, top } = map.regions[index];
    return pointsAt(
      doc,
      [left, right].flatMap((x) => [bottom, top].map((y) => ({ x, y }))),
    );
  }
  if (kind === 'camera') {
    const pose = poseOfCamera(map.cameras[index], terrain.surface);
    return [eyeOf(pose), pose];
  }
  const places = isObject(selection)
    ? [placeOf(doc, selection)]
    : doc.camps[index].members.map((member) => map.units[member]);
  return pointsAt(doc, places, BODY.radius, BODY.height);
}

/** Selects what was picked at a point, and moves only if its card would hide it. */
export function choose({ doc, rig }: Viewer, selection: Selection | null, at: Point): void {
  doc?.select(selection);
  if (!doc || !selection) return;
  // A region may be larger than the view, and a camera's label far from its target.
  rig.keepUncovered(isObject(selection) || selection.kind === 'camp' ? outlineOf(doc, selection) : [at]);
}

/** Zooms in on the units of a cluster or, if that would not part them, lists them. */
export function openCluster({ doc, rig }: Viewer, members: Selection[]): void {
  if (!doc) return;
  const places = members.map(({ index }) => doc.map.units[index]);
  const outline = pointsAt(doc, places, BODY.radius, BODY.height);
  const middle = (axis: 'x' | 'y'): number => places.reduce((sum, place) => sum + place[axis], 0) / places.length;
  if (places.every((a, i) => places.every((b, j) => j <= i || apart(a, b) >= MIN_SPREAD))) {
    doc.select(null);
    rig.flyTo(middle('x'), middle('y'), Math.min(rig.goal.distance / 2, CLOSE_DISTANCE * 2.5), outline);
  } else {
    doc.list(members);
    rig.keepUncovered(outline);
  }
}

/** Selects something in the shown map, makes sure that it shows, and flies to it. */
export function reveal(viewer: Viewer, selection: Selection): void {
  const { doc, rig } = viewer;
  if (!doc) return;
  const turnOn = (what: LayerInfo['shows']): void => {
    for (const layer of viewer.layers) if (layer.shows === what) viewer.choices.turnOnForThisMap(layer);
  };
  const fly = ({ x, y }: Place, distance: number): void =>
    rig.flyTo(x, y, Math.max(CLOSE_DISTANCE, distance), outlineOf(doc, selection));
  const { kind, index } = selection;
  doc.measure(null);
  doc.select(selection);
  turnOn(kind);
  if (kind === 'region') {
    const { left, bottom, right, top } = doc.map.regions[index];
    fly({ x: (left + right) / 2, y: (bottom + top) / 2 }, 2.6 * Math.max(right - left, top - bottom));
  } else if (kind === 'camera') {
    fly(doc.map.cameras[index], doc.map.cameras[index].distance * 3.5);
  } else if (kind === 'camp') {
    fly(doc.camps[index], CLOSE_DISTANCE * 1.3);
  } else if (doc.drawn) {
    const { instances } = doc.drawn;
    const instance = instanceOf(instances, { kind, index });
    turnOn(instances.layer[instance]);
    doc.setHidden([instances.groups[instances.group[instance]]], false);
    fly(placeOf(doc, { kind, index }), CLOSE_DISTANCE);
  }
}

/** Flies to where a circle of that radius is in view. */
export function flyOver({ doc, rig }: Viewer, place: Place, radius = 0): void {
  if (!doc) return;
  const outline = pointsAt(doc, [place], Math.max(radius, BODY.radius));
  rig.flyTo(place.x, place.y, Math.max(CLOSE_DISTANCE * 1.3, radius * 5), outline);
}

/** Shows the way between two places. The next click selects as usual. */
export function showRoute({ doc, rig }: Viewer, from: Place, to: Place): void {
  if (!doc) return;
  doc.showRoute(from, to);
  const ends = pointsAt(doc, [from, to]);
  const box = boxOnScreen(rig.goal, rig.viewport, ends);
  const isLegible = box && Math.hypot(box.right - box.left, box.bottom - box.top) >= MIN_ROUTE_PIXELS;
  if (isLegible && (rig.view === 'whole' || rig.view === 'top')) return rig.keepInView(ends);
  rig.flyTo((from.x + to.x) / 2, (from.y + to.y) / 2, Math.max(CLOSE_DISTANCE * 1.3, apart(from, to) * 2.5), ends);
}

export function lookThrough({ doc, rig }: Viewer, index: number): void {
  if (!doc?.terrain) return;
  const camera = doc.map.cameras[index];
  doc.measure(null);
  doc.select({ kind: 'camera', index });
  rig.lookThrough(poseOfCamera(camera, doc.terrain.surface), camera.name);
}

/** Undoes one thing: a look through a camera, else a route, else the selection. */
export function goBack({ doc, rig }: Viewer): void {
  if (rig.visit) rig.endVisit();
  else if (doc?.state.measured) doc.measure(null);
  else doc?.select(null);
}
