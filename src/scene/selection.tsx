import { useCallback, type ReactNode } from 'react';
import { drawFrustum } from '../layers/cameras.tsx';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { circle, drape, rectangle, type Lines } from '../render/lines.ts';
import { Outlines, useMapScene } from '../render/map-scene.tsx';
import { INSTANCE_FLOATS, instanceOf, radiusOf, type ObjectRef } from '../scene-data/instances.ts';
import { useDerived, useDocument, useDocumentState, useMap, useNamedView } from '../viewer/context.tsx';
import type { DrawnObjects } from '../viewer/map-document.ts';
import type { PageMap } from '../worker/messages.ts';

const CREEP_RADIUS = 60;
const PEN = { colour: [255, 214, 92], width: 2.5 };

/** A ring under the selected object, or a bold outline of the selected region or camera. */
export function SelectionOutline(): ReactNode {
  const doc = useDocument();
  const map = useMap();
  const { surface } = useMapScene().data;
  const selection = useDocumentState((state) => state.selection);
  const drawn = useDerived(() => doc.drawn);
  const draw = useCallback(
    (lines: Lines) => {
      const { kind, index } = selection!;
      if (kind === 'region') lines.addOutlined(drape(surface, rectangle(map.regions[index])), PEN);
      else if (kind === 'camera') drawFrustum(lines, map.cameras[index], surface, PEN);
      else if (kind === 'camp') {
        for (const { x, y } of doc.camps[index].members.map((member) => map.units[member]))
          lines.addOutlined(drape(surface, circle([x, y, 0], CREEP_RADIUS)), PEN);
      } else if (drawn) ringObject(lines, map, surface, drawn, { kind, index });
    },
    [doc, map, surface, selection, drawn],
  );
  const view = useNamedView();
  return view !== 'camera' && view !== 'shot' && selection && <Outlines draw={draw} />;
}

/** A waygate also shows where it leads. */
function ringObject(
  lines: Lines,
  map: PageMap,
  surface: HeightGrid,
  { instances, models }: DrawnObjects,
  ref: ObjectRef,
): void {
  const instance = instanceOf(instances, ref);
  const [x, y, z] = instances.data.subarray(instance * INSTANCE_FLOATS);
  const foot = [x, y, z + 4];
  lines.addOutlined(circle(foot, radiusOf(instances.data, instance, models[instances.model[instance]]) + 12), PEN);
  lines.add([foot, [x, y, Math.min(z, heightAt(surface, x, y))]], { ...PEN, width: 1.5, opacity: 0.7 });

  const gate = ref.kind === 'unit' ? map.units[ref.index].waygate : -1;
  const target = map.regions.find((region) => gate >= 0 && region.number === gate);
  if (!target) return;
  const centre = [(target.left + target.right) / 2, (target.bottom + target.top) / 2];
  lines.addOutlined([foot, [...centre, heightAt(surface, centre[0], centre[1])]], { ...PEN, width: 1.5 });
  lines.addOutlined(drape(surface, rectangle(target)), PEN);
}
