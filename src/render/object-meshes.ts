import { Group, type Mesh } from 'three';
import { FAR, MIDDLE, NEAR, type ShapeMesh } from '../art/modelling/mesh.ts';
import type { PreparedModel } from '../assets/prepare-model.ts';
import type { Rig } from '../camera/rig.ts';
import type { DrawnObjects } from '../scene-data/drawn-objects.ts';
import { sphereOf } from '../scene-data/instances.ts';
import type { ObjectScene } from '../scene-data/object-scene.ts';
import type { RealArt } from '../viewer/art-stream.ts';
import type { ShapeDetails } from '../viewer/shape-details.ts';
import { Batch, screenSizer } from './batch.ts';
import { EffectMeshes, type PlacedEffects } from './effect-meshes.ts';
import { OwningGroup } from './gpu.ts';
import { modelMeshes } from './model-meshes.ts';
import { ShapeMaterials, shapeMesh } from './shape-materials.ts';
import { TextureCache } from './texture-cache.ts';
import type { Uniforms } from './uniforms.ts';

/** Radii on screen, in pixels, from which an object is drawn at all, with textures, and with all its detail. */
const MIN_PIXELS = 1.1;
const MIDDLE_PIXELS = 20;
const NEAR_PIXELS = 64;
/** Units are few, and are known by small parts, so they get their detail this much sooner. */
const UNIT_WEIGHT = 1.5;
/** A larger object counts as this large: its textures and small parts are no larger than a tree's. */
const MAX_DETAIL_RADIUS = 170;
const HIGHLIGHT = 0.16;

function detailFor(pixels: number, radius: number, isUnit: boolean): number {
  const weight = pixels * Math.min(isUnit ? UNIT_WEIGHT : 1, MAX_DETAIL_RADIUS / radius);
  return weight > NEAR_PIXELS ? NEAR : weight > MIDDLE_PIXELS ? MIDDLE : FAR;
}

/** One model at one level of detail. */
interface Level {
  batch: Batch;
  group: Group;
  isMoving: boolean;
}

function levelOf(capacity: number, isMoving: boolean, meshes: (batch: Batch) => Mesh[]): Level {
  const level = { batch: new Batch(capacity), group: new Group(), isMoving };
  for (const mesh of meshes(level.batch)) level.group.add(mesh);
  return level;
}

/** The real models of one run of the art stream. */
class RealModels extends OwningGroup {
  readonly levels: Level[][] = [];
  readonly models: PreparedModel[] = [];
  readonly effects: EffectMeshes;
  readonly #textures = this.own(new TextureCache());
  #batchesTaken = 0;

  constructor(uniforms: Uniforms) {
    super();
    this.effects = this.own(new EffectMeshes({ textures: this.#textures, uniforms }));
  }

  /** Batches only ever join the end of the list, so each is uploaded once. */
  take(batches: RealArt['batches'], uniforms: Uniforms): void {
    const textures = this.#textures;
    for (const batch of batches.slice(this.#batchesTaken)) {
      textures.add(batch.textures);
      // A real model is the same near and far, except that near it moves.
      for (const model of batch.models) {
        this.models.push(model);
        this.levels.push(
          (model.motion ? [false, true] : [false]).map((isMoving) =>
            levelOf(model.instances.length, isMoving, (into) =>
              modelMeshes(this, model, into, { textures, uniforms, isMoving }),
            ),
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
  readonly #materials: ShapeMaterials;
  readonly #counts: Uint32Array;
  /** By model and level of detail, with gaps for the levels that have not been needed. */
  readonly #builtIn: Level[][];
  #meshesTaken = 0;
  #real: RealModels;
  #animates = false;
  #plan: RealArt['plan'] | undefined;

  constructor({ instances, models }: ObjectScene, uniforms: Uniforms) {
    super();
    this.#uniforms = uniforms;
    this.#real = new RealModels(uniforms);
    this.#materials = new ShapeMaterials(this, uniforms);
    this.#counts = new Uint32Array(models.length);
    for (const model of instances.model) this.#counts[model]++;
    this.#builtIn = models.map(({ far }, model) => [this.#levelOf(model, FAR, far)]);
  }

  #levelOf(model: number, detail: number, shape: ShapeMesh): Level {
    const material = detail === FAR ? this.#materials.plain : this.#materials.textured;
    const isMoving = detail === NEAR && shape.uvs.some((value, at) => at % 4 === 3 && value > 0);
    return levelOf(this.#counts[model], isMoving, (batch) => [shapeMesh(this, shape, batch, material)]);
  }

  /** Whether the last `fill` left any model moving. */
  get isMoving(): boolean {
    if (this.#animates && this.#real.effects.children.length > 0) return true;
    return [...this.#builtIn, ...this.#real.levels].flat().some(({ isMoving, batch }) => isMoving && batch.count > 0);
  }

  #takeDetails({ meshes, textures }: ShapeDetails): void {
    this.#materials.take(textures);
    for (const { model, detail, mesh } of meshes.slice(this.#meshesTaken))
      this.#builtIn[model][detail] = this.#levelOf(model, detail, mesh);
    this.#meshesTaken = meshes.length;
  }

  takeArt(art: RealArt | null): void {
    if (art?.plan !== this.#plan) {
      this.#real.dispose();
      this.#real = new RealModels(this.#uniforms);
      this.#plan = art?.plan;
    }
    this.#real.take(art?.batches ?? [], this.#uniforms);
  }

  /** Hands each instance in view to the draw for its model and size, and asks for the details that are lacking. */
  fill(rig: Rig, { drawn: { instances, bodies }, shown, selected, animates }: ObjectView, details: ShapeDetails): void {
    this.#takeDetails(details);
    const centre = { x: 0, y: 0, z: 0 };
    const lacking = new Map<number, number>();
    const levels = [...this.#builtIn, ...this.#real.levels];
    const pixelsOf = screenSizer(rig, instances.data);
    const effects: PlacedEffects[] = [];
    for (const { batch } of levels.flat()) batch.count = 0;
    for (let i = 0; i < instances.count; i++) {
      const model = instances.model[i];
      const real: PreparedModel | undefined = this.#real.models[model - this.#builtIn.length];
      if (shown[i] && real?.effectRadius)
        effects.push({ model: real, instance: i, pixels: pixelsOf(i, { radius: real.effectRadius, height: 0 }) });
      const pixels = shown[i] ? pixelsOf(i, bodies[model]) : 0;
      if (pixels < MIN_PIXELS) continue;
      const isBuiltIn = model < this.#builtIn.length;
      const own = levels[model];
      const detail = isBuiltIn
        ? detailFor(pixels, sphereOf(centre, instances.data, i, bodies[model]), i < instances.firstDoodad)
        : Number(animates && pixels > MIDDLE_PIXELS);
      if (isBuiltIn && !own[detail]) lacking.set(model, Math.max(detail, lacking.get(model) ?? FAR));
      (own[detail] ?? own[MIDDLE] ?? own[FAR]).batch.add(instances.data, i, i === selected ? HIGHLIGHT : 0);
    }
    void details.need([...lacking].map(([model, detail]) => ({ model, detail: detail === NEAR ? NEAR : MIDDLE })));
    this.#animates = animates;
    this.#real.effects.fill(effects, instances.data, rig.viewport.width * rig.viewport.height, animates);
    this.clear().add(this.#real.effects);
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
