import { useFrame } from '@react-three/fiber';
import { useRef, type ReactNode } from 'react';
import { BufferAttribute, Group, Mesh, type Material } from 'three';
import { instanceOf } from '../../scene-data/instances.ts';
import type { ObjectScene } from '../../scene-data/object-scene.ts';
import type { RealModel } from '../../scene-data/real-objects.ts';
import { useCast, useShownArt } from '../../store/art.ts';
import { useSettings } from '../../store/settings.ts';
import { isObject, useViewer } from '../../store/viewer.ts';
import type { ReplyOf } from '../../worker/messages.ts';
import { rig } from '../camera/rig.ts';
import { byteTexture, ORDER, shader, type Resources } from '../gpu.ts';
import { moving, prefersStillness } from '../pacing.ts';
import { modelMeshes, TextureShelf } from '../real/model-meshes.ts';
import { BLANK, onTerrain, world } from '../uniforms.ts';
import { useRedraw, useResources } from '../use-layer.ts';
import { shownInstances } from '../visibility.ts';
import { Batch, screenSizer } from './batch.ts';

/** Radii on screen, in pixels: below the first an object is left out, and above the second it has its near form. */
const MIN_PIXELS = 1.1;
const NEAR_PIXELS = 20;
const HIGHLIGHT = 0.16;

/** One model at one level of detail. */
interface Slot {
  batch: Batch;
  group: Group;
}

function slotOf(capacity: number, meshes: (batch: Batch) => Mesh[]): Slot {
  const batch = new Batch(capacity);
  const group = new Group();
  for (const mesh of meshes(batch)) group.add(mesh);
  return { batch, group };
}

export const objectMaterial = (resources: Resources): Material => resources.own(shader('object', world));

export function shapeMesh(
  resources: Resources,
  { positions, colours, indices }: Pick<ObjectScene['models'][number]['far'], 'positions' | 'colours' | 'indices'>,
  batch: Batch,
  material: Material,
): Mesh {
  const attributes = { position: new BufferAttribute(positions, 3), paint: new BufferAttribute(colours, 4) };
  const mesh = new Mesh(resources.own(batch.geometry(new BufferAttribute(indices, 1), attributes)), material);
  return Object.assign(mesh, { frustumCulled: false, renderOrder: ORDER.objects });
}

function builtInSlots({ instances, models }: ObjectScene, resources: Resources): Slot[][] {
  const material = objectMaterial(resources);
  const counts = new Uint32Array(models.length);
  for (const model of instances.model) counts[model]++;
  return models.map(({ far, near }, model) =>
    [far, near].map((shape) => slotOf(counts[model], (batch) => [shapeMesh(resources, shape, batch, material)])),
  );
}

/** A real model is the same near and far, except that near it moves. */
function realSlots(model: RealModel, resources: Resources, textures: TextureShelf): Slot[] {
  return (model.motion ? [false, true] : [false]).map((isMoving) =>
    slotOf(model.instances.length, (batch) => modelMeshes(model, batch, { resources, textures, world, isMoving })),
  );
}

/** Doodads and units: one instanced draw for each model and level of detail, refilled when the view changes. */
export function ObjectLayer({ objects }: { objects: ReplyOf<'objects'> }): ReactNode {
  const { instances, bodies } = useCast() ?? { instances: objects.instances, bodies: [] };
  const art = useShownArt();
  const layers = useViewer((state) => state.layers);
  const hidden = useViewer((state) => state.hidden);
  const selection = useViewer((state) => state.selection);
  const animates = useSettings((settings) => settings.animate) && !prefersStillness();
  const shown = shownInstances(instances, { layers, hidden });
  const selected = isObject(selection) ? instanceOf(instances, selection) : -1;
  const filledFor = useRef<unknown>(null);

  const builtIn = useResources((resources) => builtInSlots(objects, resources), [objects]);
  const real = useResources(
    (resources) => ({ resources, textures: resources.own(new TextureShelf()), slots: [] as Slot[][], batches: 0 }),
    [art?.plan],
  );
  // Batches only ever join the end of the list, so each is uploaded once.
  for (const { models, textures } of art?.batches.slice(real.batches) ?? []) {
    for (const [key, picture] of Object.entries(textures)) real.textures.pictures.set(key, picture);
    real.slots.push(...models.map((model) => realSlots(model, real.resources, real.textures)));
    real.batches++;
  }
  const slots = [...builtIn, ...real.slots];
  const root = useResources(() => new Group(), []);

  const baked = art?.batches.at(-1)?.end?.shadows ?? objects.shadows;
  const shadows = useResources(
    (resources) => resources.own(byteTexture(baked.texels, baked.width, baked.height, true)),
    [baked],
  );

  useRedraw(() => {
    filledFor.current = null;
    onTerrain.uObjectShadows.value = shadows;
    onTerrain.uObjectShade.value.set(Number(layers.doodads), Number(layers.units));
    return () => {
      onTerrain.uObjectShadows.value = BLANK;
      moving.models = false;
    };
  });

  useFrame(() => {
    if (filledFor.current === rig.camera || bodies.length !== slots.length) return;
    filledFor.current = rig.camera;
    const pixelsOf = screenSizer(instances.data);
    for (const { batch } of slots.flat()) batch.count = 0;
    for (let i = 0; i < instances.count; i++) {
      const model = instances.model[i];
      const pixels = shown[i] ? pixelsOf(i, bodies[model]) : 0;
      if (pixels < MIN_PIXELS) continue;
      const isNear = pixels > NEAR_PIXELS && (animates || model < builtIn.length);
      (slots[model][Number(isNear)] ?? slots[model][0]).batch.add(instances.data, i, i === selected ? HIGHLIGHT : 0);
    }
    root.clear();
    for (const { batch, group } of slots.flat()) {
      batch.upload();
      if (batch.count > 0) root.add(group);
    }
    moving.models = real.slots.some(([, near]) => near?.batch.count > 0);
  });
  return <primitive object={root} />;
}
