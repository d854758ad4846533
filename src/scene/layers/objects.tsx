import { useFrame } from '@react-three/fiber';
import { useRef, type ReactNode } from 'react';
import { BufferAttribute, Group, Mesh } from 'three';
import { instanceOf } from '../../diorama/instances.ts';
import { isObject, useViewer } from '../../store/viewer.ts';
import type { ReplyOf } from '../../worker/messages.ts';
import { rig } from '../camera/rig.ts';
import { byteTexture, ORDER, shader } from '../gpu.ts';
import { BLANK, onTerrain, world } from '../uniforms.ts';
import { useRedraw, useResources } from '../use-layer.ts';
import { shownInstances } from '../visibility.ts';
import { Batch, screenSizer } from './batch.ts';

/** Radii on screen, in pixels: below the first an object is left out, and above the second it has its near model. */
const MIN_PIXELS = 1.1;
const NEAR_PIXELS = 20;
const HIGHLIGHT = 0.16;

/** Doodads and units: one instanced draw for each model and level of detail, refilled when the view changes. */
export function ObjectLayer({ objects }: { objects: ReplyOf<'objects'> }): ReactNode {
  const { instances, models } = objects;
  const layers = useViewer((state) => state.layers);
  const hidden = useViewer((state) => state.hidden);
  const selection = useViewer((state) => state.selection);
  const shown = shownInstances(instances, { layers, hidden });
  const selected = isObject(selection) ? instanceOf(instances, selection) : -1;
  const filledFor = useRef<unknown>(null);

  const { group, batches, shadows } = useResources(
    (resources) => {
      const material = resources.own(shader('object', world));
      const counts = new Uint32Array(models.length);
      for (const model of instances.model) counts[model]++;
      const built = new Group();
      const list = models.flatMap(({ far, near }, model) =>
        [far, near].map(({ positions, colours, indices }) => {
          const batch = new Batch(counts[model]);
          const attributes = { position: new BufferAttribute(positions, 3), paint: new BufferAttribute(colours, 4) };
          const mesh = new Mesh(resources.own(batch.geometry(new BufferAttribute(indices, 1), attributes)), material);
          built.add(Object.assign(mesh, { frustumCulled: false, renderOrder: ORDER.objects }));
          return batch;
        }),
      );
      const { texels, width, height } = objects.shadows;
      return { group: built, batches: list, shadows: resources.own(byteTexture(texels, width, height, true)) };
    },
    [objects],
  );

  useRedraw(() => {
    filledFor.current = null;
    onTerrain.uObjectShadows.value = shadows;
    onTerrain.uObjectShade.value.set(Number(layers.doodads), Number(layers.units));
    return () => (onTerrain.uObjectShadows.value = BLANK);
  });

  useFrame(() => {
    if (filledFor.current === rig.camera) return;
    filledFor.current = rig.camera;
    const pixelsOf = screenSizer(instances.data);
    for (const batch of batches) batch.count = 0;
    for (let i = 0; i < instances.count; i++) {
      const model = instances.model[i];
      const pixels = shown[i] ? pixelsOf(i, models[model]) : 0;
      if (pixels < MIN_PIXELS) continue;
      batches[model * 2 + Number(pixels > NEAR_PIXELS)].add(instances.data, i, i === selected ? HIGHLIGHT : 0);
    }
    batches.forEach((batch, i) => {
      batch.upload();
      group.children[i].visible = batch.count > 0;
    });
  });
  return <primitive object={group} />;
}
