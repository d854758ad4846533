import { BufferAttribute, Group, Mesh, type Material } from 'three';
import type { ShapeMesh } from '../art/modelling/mesh.ts';
import type { Rig } from '../camera/rig.ts';
import type { DrawnObjects } from '../scene-data/drawn-objects.ts';
import type { ObjectScene } from '../scene-data/object-scene.ts';
import type { RealArt } from '../viewer/art-stream.ts';
import { Batch, screenSizer } from './batch.ts';
import { ORDER, OwningGroup, shader } from './gpu.ts';
import { modelMeshes, TextureCache } from './model-meshes.ts';
import type { Uniforms } from './uniforms.ts';

/** Radii on screen, in pixels: below the first an object is left out, and above the second it has its near form. */
const MIN_PIXELS = 1.1;
const NEAR_PIXELS = 20;
const HIGHLIGHT = 0.16;

/** One model at one level of detail. */
interface Level {
  batch: Batch;
  group: Group;
}

function levelOf(capacity: number, meshes: (batch: Batch) => Mesh[]): Level {
  const level = { batch: new Batch(capacity), group: new Group() };
  for (const mesh of meshes(level.batch)) level.group.add(mesh);
  return level;
}

export function shapeMesh(
  owner: OwningGroup,
  { positions, colours, indices }: Pick<ShapeMesh, 'positions' | 'colours' | 'indices'>,
  batch: Batch,
  material: Material,
): Mesh {
  const attributes = { position: new BufferAttribute(positions, 3), paint: new BufferAttribute(colours, 4) };
  const mesh = new Mesh(owner.own(batch.geometry(new BufferAttribute(indices, 1), attributes)), material);
  return Object.assign(mesh, { frustumCulled: false, renderOrder: ORDER.objects });
}

/** The real models of one run of the art stream. */
class RealModels extends OwningGroup {
  readonly levels: Level[][] = [];
  readonly #textures = this.own(new TextureCache());
  #batchesTaken = 0;

  /** Batches only ever join the end of the list, so each is uploaded once. */
  take(batches: RealArt['batches'], uniforms: Uniforms): void {
    const textures = this.#textures;
    for (const batch of batches.slice(this.#batchesTaken)) {
      textures.add(batch.textures);
      // A real model is the same near and far, except that near it moves.
      for (const model of batch.models) {
        this.levels.push(
          (model.motion ? [false, true] : [false]).map((isMoving) =>
            levelOf(model.instances.length, (into) => modelMeshes(this, model, into, { textures, uniforms, isMoving })),
          ),
        );
      }
    }
    this.#batchesTaken = batches.length;
  }
}

export interface ObjectView {
  drawn: DrawnObjects;
  shown: Uint8Array;
  /** An instance, or −1. */
  selected: number;
  animates: boolean;
}

/** Doodads and units: one instanced draw for each model and level of detail. */
export class ObjectMeshes extends OwningGroup {
  readonly #uniforms: Uniforms;
  readonly #builtIn: Level[][];
  #real = new RealModels();
  #plan: RealArt['plan'] | undefined;

  constructor({ instances, models }: ObjectScene, uniforms: Uniforms) {
    super();
    this.#uniforms = uniforms;
    const material = this.own(shader('object', uniforms));
    const counts = new Uint32Array(models.length);
    for (const model of instances.model) counts[model]++;
    this.#builtIn = models.map(({ far, near }, model) =>
      [far, near].map((shape) => levelOf(counts[model], (batch) => [shapeMesh(this, shape, batch, material)])),
    );
  }

  /** Whether the last `fill` left any model moving. */
  get isMoving(): boolean {
    return this.#real.levels.some(([, near]) => near?.batch.count > 0);
  }

  takeArt(art: RealArt | null): void {
    if (art?.plan !== this.#plan) {
      this.#real.dispose();
      this.#real = new RealModels();
      this.#plan = art?.plan;
    }
    this.#real.take(art?.batches ?? [], this.#uniforms);
  }

  /** Hands each instance in view to the draw for its model and size. */
  fill(rig: Rig, { drawn: { instances, bodies }, shown, selected, animates }: ObjectView): void {
    const levels = [...this.#builtIn, ...this.#real.levels];
    const pixelsOf = screenSizer(rig, instances.data);
    for (const { batch } of levels.flat()) batch.count = 0;
    for (let i = 0; i < instances.count; i++) {
      const model = instances.model[i];
      const pixels = shown[i] ? pixelsOf(i, bodies[model]) : 0;
      if (pixels < MIN_PIXELS) continue;
      const isNear = pixels > NEAR_PIXELS && (animates || model < this.#builtIn.length);
      (levels[model][Number(isNear)] ?? levels[model][0]).batch.add(instances.data, i, i === selected ? HIGHLIGHT : 0);
    }
    this.clear();
    for (const { batch, group } of levels.flat()) {
      batch.upload();
      if (batch.count > 0) this.add(group);
    }
  }

  override dispose(): void {
    this.#real.dispose();
    super.dispose();
  }
}
