import { apart, type Place } from '../analysis/buckets.ts';
import { campsOf } from '../analysis/camps.ts';
import { measure } from '../store/analysis.ts';
import { HELPER_LAYER, instanceOf, INSTANCE_FLOATS, UNIT_LAYER } from '../scene-data/instances.ts';
import { currentCast } from '../store/art.ts';
import { select, setHidden, setLayer, useViewer, type Selection } from '../store/viewer.ts';
import { poseOfCamera } from './camera/pose.ts';
import { rig } from './camera/rig.ts';

const CLOSE_DISTANCE = 2000;

/** Selects something, makes sure that it shows, and flies to it. */
export function reveal(selection: Selection): void {
  const { doc } = useViewer.getState();
  const cast = currentCast();
  void measure(null);
  select(selection);
  if (!doc) return;
  const { kind, index } = selection;
  if (kind === 'region') {
    const { left, bottom, right, top } = doc.map.regions[index];
    setLayer('regions', true);
    rig.flyTo(
      (left + right) / 2,
      (bottom + top) / 2,
      Math.max(CLOSE_DISTANCE, 2.6 * Math.max(right - left, top - bottom)),
    );
  } else if (kind === 'camera') {
    const { x, y, distance } = doc.map.cameras[index];
    setLayer('cameras', true);
    rig.flyTo(x, y, Math.max(CLOSE_DISTANCE, distance * 3.5));
  } else if (kind === 'camp') {
    setLayer('camps', true);
    flyOver(campsOf(doc.map)[index]);
  } else if (cast) {
    const { data, layer, group, groups } = cast.instances;
    const instance = instanceOf(cast.instances, { kind, index });
    setLayer(layer[instance] === HELPER_LAYER ? 'helpers' : layer[instance] === UNIT_LAYER ? 'units' : 'doodads', true);
    setHidden([groups[group[instance]]], false);
    rig.flyTo(data[instance * INSTANCE_FLOATS], data[instance * INSTANCE_FLOATS + 1], CLOSE_DISTANCE);
  }
}

/** Flies to where a circle of that radius is in view. */
export function flyOver({ x, y }: Place, radius = 0): void {
  rig.flyTo(x, y, Math.max(CLOSE_DISTANCE * 1.3, radius * 5));
}

export function showRoute(from: Place, to: Place): void {
  void measure([from, to]);
  if (rig.view !== 'whole' && rig.view !== 'top')
    flyOver({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, apart(from, to) / 1.6);
}

export function lookThrough(index: number): void {
  const { doc, terrain } = useViewer.getState();
  if (!doc || !terrain) return;
  select({ kind: 'camera', index });
  rig.lookThrough(poseOfCamera(doc.map.cameras[index], terrain.surface));
}
