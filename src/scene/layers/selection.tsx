import type { ReactNode } from 'react';
import { campsOf } from '../../analysis/camps.ts';
import { instanceOf, INSTANCE_FLOATS } from '../../scene-data/instances.ts';
import { heightAt, type HeightGrid } from '../../math/grid.ts';
import { useCast } from '../../store/art.ts';
import type { Selection } from '../../store/viewer.ts';
import type { PageMap } from '../../worker/messages.ts';
import { circle, drape, Lines, rectangle } from '../lines.ts';
import { useRedraw, useResources } from '../use-layer.ts';
import { drawFrustum } from './cameras.tsx';

const CREEP_RADIUS = 60;
const PEN = { colour: [255, 214, 92], width: 2.5 };

/** A ring under the selected object, or a bold outline of the selected region or camera. */
export function SelectionLayer({
  map,
  surface,
  selection,
}: {
  map: PageMap;
  surface: HeightGrid;
  selection: Selection;
}): ReactNode {
  const cast = useCast();
  const mesh = useResources(
    (resources) => {
      const lines = new Lines();
      const { kind, index } = selection;
      if (kind === 'region') lines.addOutlined(drape(surface, rectangle(map.regions[index])), PEN);
      else if (kind === 'camera') drawFrustum(lines, map.cameras[index], surface, PEN);
      else if (kind === 'camp') {
        for (const member of campsOf(map)[index].members) {
          const { x, y } = map.units[member];
          lines.addOutlined(drape(surface, circle([x, y, 0], CREEP_RADIUS)), PEN);
        }
      } else if (cast) {
        const { instances, bodies } = cast;
        const instance = instanceOf(instances, { kind, index });
        const [x, y, z, , sx, sy] = instances.data.subarray(instance * INSTANCE_FLOATS);
        const foot = [x, y, z + 4];
        lines.addOutlined(circle(foot, bodies[instances.model[instance]].radius * Math.max(sx, sy) + 12), PEN);
        lines.add([foot, [x, y, Math.min(z, heightAt(surface, x, y))]], { ...PEN, width: 1.5, opacity: 0.7 });

        const gate = kind === 'unit' ? map.units[index].waygate : -1;
        const target = map.regions.find((region) => gate >= 0 && region.number === gate);
        if (target) {
          const centre = [(target.left + target.right) / 2, (target.bottom + target.top) / 2];
          lines.addOutlined([foot, [...centre, heightAt(surface, centre[0], centre[1])]], { ...PEN, width: 1.5 });
          lines.addOutlined(drape(surface, rectangle(target)), PEN);
        }
      }
      return lines.toMesh(resources);
    },
    [map, surface, selection, cast],
  );
  useRedraw();
  return <primitive object={mesh} />;
}
