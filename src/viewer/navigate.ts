import { apart, type Place } from '../analysis/place.ts';
import { poseOfCamera } from '../camera/pose.ts';
import { INSTANCE_FLOATS, instanceOf } from '../scene-data/instances.ts';
import type { Selection } from './selection.ts';
import type { LayerInfo } from './toggles.ts';
import type { Viewer } from './viewer.ts';

const CLOSE_DISTANCE = 2000;

/** Selects something in the shown map, makes sure that it shows, and flies to it. */
export function reveal(viewer: Viewer, selection: Selection): void {
  const { doc, rig } = viewer;
  if (!doc) return;
  const turnOn = (what: LayerInfo['shows']): void => {
    for (const layer of viewer.layers) if (layer.shows === what) viewer.setOn(layer, true);
  };
  const { kind, index } = selection;
  doc.measure(null);
  doc.select(selection);
  turnOn(kind);
  if (kind === 'region') {
    const { left, bottom, right, top } = doc.map.regions[index];
    const distance = Math.max(CLOSE_DISTANCE, 2.6 * Math.max(right - left, top - bottom));
    rig.flyTo((left + right) / 2, (bottom + top) / 2, distance);
  } else if (kind === 'camera') {
    const { x, y, distance } = doc.map.cameras[index];
    rig.flyTo(x, y, Math.max(CLOSE_DISTANCE, distance * 3.5));
  } else if (kind === 'camp') {
    flyOver(viewer, doc.camps[index]);
  } else if (doc.drawn) {
    const { instances } = doc.drawn;
    const instance = instanceOf(instances, { kind, index });
    turnOn(instances.layer[instance]);
    doc.setHidden([instances.groups[instances.group[instance]]], false);
    const [x, y] = instances.data.subarray(instance * INSTANCE_FLOATS);
    rig.flyTo(x, y, CLOSE_DISTANCE);
  }
}

/** Flies to where a circle of that radius is in view. */
export function flyOver({ rig }: Viewer, { x, y }: Place, radius = 0): void {
  rig.flyTo(x, y, Math.max(CLOSE_DISTANCE * 1.3, radius * 5));
}

export function showRoute(viewer: Viewer, from: Place, to: Place): void {
  viewer.doc?.measure([from, to]);
  if (viewer.rig.view === 'whole' || viewer.rig.view === 'top') return;
  flyOver(viewer, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, apart(from, to) / 1.6);
}

export function lookThrough({ doc, rig }: Viewer, index: number): void {
  if (!doc?.terrain) return;
  doc.select({ kind: 'camera', index });
  rig.lookThrough(poseOfCamera(doc.map.cameras[index], doc.terrain.surface));
}
