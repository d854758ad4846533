import { HELPER_LAYER, instanceOf, INSTANCE_FLOATS, UNIT_LAYER } from '../diorama/instances.ts';
import { currentCast } from '../store/art.ts';
import { select, setHidden, setLayer, useViewer, type Selection } from '../store/viewer.ts';
import { poseOfCamera } from './camera/pose.ts';
import { rig } from './camera/rig.ts';

const CLOSE_DISTANCE = 2000;

/** Selects something, makes sure that it shows, and flies to it. */
export function reveal(selection: Selection): void {
  const { doc } = useViewer.getState();
  const cast = currentCast();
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
  } else if (cast) {
    const { data, layer, group, groups } = cast.instances;
    const instance = instanceOf(cast.instances, { kind, index });
    setLayer(layer[instance] === HELPER_LAYER ? 'helpers' : layer[instance] === UNIT_LAYER ? 'units' : 'doodads', true);
    setHidden([groups[group[instance]]], false);
    rig.flyTo(data[instance * INSTANCE_FLOATS], data[instance * INSTANCE_FLOATS + 1], CLOSE_DISTANCE);
  }
}

export function lookThrough(index: number): void {
  const { doc, terrain } = useViewer.getState();
  if (!doc || !terrain) return;
  select({ kind: 'camera', index });
  rig.lookThrough(poseOfCamera(doc.map.cameras[index], terrain.surface));
}
