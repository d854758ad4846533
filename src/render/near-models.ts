import { Group } from 'three';
import { texturesOf, type PreparedModel } from '../assets/prepare-model.ts';
import type { Rig } from '../camera/rig.ts';
import { scaleAlong, X_AXIS } from '../scene-data/instances.ts';
import type { RealModel } from '../scene-data/real-objects.ts';
import type { RealArt } from '../viewer/art-stream.ts';
import { sideFor } from '../viewer/texture-budget.ts';
import { Batch } from './batch.ts';
import { MIN_EFFECT_PIXELS, shareBudget } from './effect-budget.ts';
import { EffectMeshes, type PlacedEffects } from './effect-meshes.ts';
import type { GpuCache } from './gpu-cache.ts';
import { OwningGroup } from './gpu.ts';
import { modelMeshes } from './model-meshes.ts';
import type { ScreenSizes } from './screen-sizes.ts';
import { SplatMesh } from './splat-mesh.ts';
import { TextureCache } from './texture-cache.ts';
import type { Uniforms } from './uniforms.ts';

/** Radii on screen, in pixels, from which a model moves, and from which its splat shows. */
const [MOVING_PIXELS, SPLAT_PIXELS] = [36, 20];
/** Effects show where a pixel is no more map units than this. */
const MAX_EFFECT_SCALE = 10;
/** The most draws that whole models take, unless they are this large on screen. The largest come first. */
const [MAX_DRAWS, ALWAYS_WHOLE_PIXELS] = [150, 72];
const MAX_EFFECT_SIDE = 256;

type Scene = NonNullable<RealArt['objects']>;

/** The real models that are near enough to be drawn whole, with their textures, effects and splats. */
export class NearModels extends OwningGroup {
  readonly #scene: Scene;
  readonly #counts: ArrayLike<number>;
  readonly #uniforms: Uniforms;
  readonly #gpu: GpuCache;
  readonly #textures: TextureCache;
  readonly #effects: EffectMeshes;
  readonly #splats: SplatMesh;
  /** By model, twice: standing, then moving. */
  readonly #levels = new Map<number, { batch: Batch; group: Group }>();
  /** By model, those that this view draws whole. */
  readonly #whole = new Map<number, PreparedModel>();
  /** The instances whose model has particles or ribbons. */
  readonly #withEffects: number[] = [];
  #placedEffects: PlacedEffects[] = [];
  #withSplats = new Uint8Array(0);

  constructor(scene: Scene, counts: ArrayLike<number>, uniforms: Uniforms, gpu: GpuCache) {
    super();
    this.#scene = scene;
    this.#counts = counts;
    this.#uniforms = uniforms;
    this.#gpu = gpu;
    const hasEffects = scene.models.map((model) => 'job' in model && model.effectRadius > 0);
    scene.instances.model.forEach((model, instance) => hasEffects[model] && this.#withEffects.push(instance));
    const textures = (this.#textures = this.own(new TextureCache(gpu, scene.near.textures)));
    this.#effects = this.own(new EffectMeshes({ textures, uniforms }));
    this.#splats = this.own(new SplatMesh(scene.splats, (key) => textures.uniform(key, 0), uniforms));
  }

  /** Whether anything that was placed has an animation. */
  get isMoving(): boolean {
    return [...this.#levels].some(([key, { batch }]) => key % 2 === 1 && batch.count > 0);
  }

  get hasEffects(): boolean {
    return this.#effects.children.length > 0;
  }

  /** Decides what a view draws whole, and asks for what that lacks. `largest` has the models that are near enough. */
  choose(rig: Rig, largest: Map<number, number>, sizes: ScreenSizes, shown: Uint8Array): void {
    const { models, instances, near, splats } = this.#scene;
    const [jobs, sides] = [new Set<number>(), new Map<string, number>()];
    const want = (keys: string[], side: number): boolean => {
      for (const key of keys) sides.set(key, Math.max(side, sides.get(key) ?? 0));
      return keys.every((key) => near.textures.has(key));
    };
    const preparedOf = ({ job }: RealModel): PreparedModel | undefined => {
      if (!near.models.has(job)) jobs.add(job);
      return near.models.get(job);
    };
    const sideAt = (pixels: number): number => sideFor(pixels * this.#gpu.pixelRatio);

    this.#whole.clear();
    let draws = 0;
    for (const [index, pixels] of [...largest].sort((a, b) => b[1] - a[1])) {
      const model = models[index] as RealModel;
      // One that moves may be in view both moving and standing.
      if (
        (draws += model.draws * (pixels > MOVING_PIXELS && this.#counts[index] > 1 ? 2 : 1)) > MAX_DRAWS &&
        pixels < ALWAYS_WHOLE_PIXELS
      )
        break;
      const prepared = model.draws > 0 ? preparedOf(model) : undefined;
      if (prepared && want(texturesOf({ ...prepared, effects: [] }), sideAt(pixels))) this.#whole.set(index, prepared);
    }

    const claims: PlacedEffects[] = [];
    for (const instance of this.#withEffects) {
      if (!shown[instance]) continue;
      const model = models[instances.model[instance]] as RealModel;
      const pixels = sizes.of(instance, { radius: model.effectRadius, height: 0 });
      const isNear = pixels * MAX_EFFECT_SCALE > model.effectRadius * scaleAlong(instances.data, instance, X_AXIS);
      const prepared = isNear && pixels > MIN_EFFECT_PIXELS ? preparedOf(model) : undefined;
      if (prepared) claims.push({ model: prepared, instance, pixels });
    }
    this.#placedEffects = shareBudget(claims, rig.viewport.width * rig.viewport.height)
      .map(({ claim }) => claim)
      .filter(({ model, pixels }) =>
        want(texturesOf({ ...model, parts: [] }), Math.min(MAX_EFFECT_SIDE, sideAt(pixels / 2))),
      );

    this.#withSplats = new Uint8Array(instances.count);
    for (const { texture, splats: own } of splats.parts) {
      for (const { instance } of own) {
        const pixels = sizes.pixels[instance];
        this.#withSplats[instance] = Number(pixels > SPLAT_PIXELS && want([texture], sideAt(pixels)));
      }
    }
    near.need([...jobs], sides, this.#gpu.takesDxt);
  }

  begin(): void {
    this.#textures.refresh();
    for (const { batch } of this.#levels.values()) batch.count = 0;
  }

  /** Gives false if its model is not drawn whole. */
  place(instance: number, pixels: number, highlight: number, animates: boolean): boolean {
    const { data, model, firstDoodad } = this.#scene.instances;
    const prepared = this.#whole.get(model[instance]);
    if (!prepared) return false;
    const isMoving = animates && prepared.motion !== null && pixels > MOVING_PIXELS;
    const key = model[instance] * 2 + Number(isMoving);
    if (!this.#levels.has(key)) {
      const batch = new Batch(this.#counts[model[instance]]);
      const meshes = modelMeshes(this, prepared, batch, {
        textures: this.#textures,
        uniforms: this.#uniforms,
        isMoving,
        isDoodad: instance >= firstDoodad,
      });
      this.#levels.set(key, { batch, group: meshes.reduce((parts, mesh) => parts.add(mesh), new Group()) });
    }
    this.#levels.get(key)!.batch.add(data, instance, highlight);
    return true;
  }

  finish({ viewport }: Rig, animates: boolean): void {
    this.#effects.fill(this.#placedEffects, this.#scene.instances.data, viewport.width * viewport.height, animates);
    this.#splats.show(this.#withSplats);
    this.clear().add(this.#effects, this.#splats);
    for (const { batch, group } of this.#levels.values()) {
      batch.upload();
      if (batch.count > 0) this.add(group);
    }
  }
}
