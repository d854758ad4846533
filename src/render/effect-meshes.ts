import { BufferAttribute, DoubleSide, Mesh, type IUniform } from 'three';
import type { Effect } from '../assets/effects.ts';
import type { PreparedModel } from '../assets/prepare-model.ts';
import { Batch } from './batch.ts';
import { EFFECT_BUDGET, shareBudget, type EffectClaim } from './effect-budget.ts';
import { ORDER, OwningGroup } from './gpu.ts';
import { channelTexture, surfaceMaterial, uniformsOf } from './model-materials.ts';
import type { MeshOptions } from './model-meshes.ts';

const QUAD_INDICES = [0, 2, 1, 1, 2, 3];

/** Four corners a quad, as shaders/objects/effect.vert.glsl takes them. */
function cornersOf(effect: Effect): Float32Array {
  const corners = new Float32Array(effect.quads * 16);
  for (let corner = 0; corner < effect.quads * 4; corner++) {
    const [quad, across, down] = [corner >> 2, corner & 1, (corner >> 1) & 1];
    corners.set(
      effect.kind === 'ribbon' ? [(quad + across) / effect.quads, down] : [across, down, effect.births[quad], quad],
      corner * 4,
    );
  }
  return corners;
}

/** Those of the other kind are set too, since all effects share one program. */
function shapeUniforms(effect: Effect): Record<string, unknown> {
  if (effect.kind === 'ribbon') {
    const unused = { uCycle: 1, uColours: new Float32Array(12), uCells: new Float32Array(6) };
    return { ...unused, uKind: 3, uIsInModelSpace: false, uGravity: effect.gravity };
  }
  return {
    uKind: effect.tailLength === null ? Number(effect.isFlat) : 2,
    uQuads: effect.quads,
    uCycle: effect.cycle,
    uMiddle: effect.middle,
    uSizes: effect.sizes,
    uColours: effect.colours,
    uCells: effect.cells,
    uTailLength: effect.tailLength ?? 0,
    uIsLine: effect.isLine,
    uIsInModelSpace: effect.isInModelSpace,
  };
}

/** The particles and ribbons of one model: a draw for each, instanced by placed object. */
class ModelEffects extends OwningGroup {
  readonly batch = new Batch(EFFECT_BUDGET.objects);
  readonly #model: PreparedModel;
  readonly #poseSeconds: IUniform<number> = { value: -1 };
  readonly #meshes: Mesh[];

  constructor(model: PreparedModel, { textures, uniforms }: Omit<MeshOptions, 'isMoving'>) {
    super();
    this.#model = model;
    const shared = { ...uniforms, uChannels: { value: channelTexture(this, model) }, uPoseSeconds: this.#poseSeconds };
    this.#meshes = model.effects.map((effect) => {
      const { texture, filter, puff, team } = effect;
      const indices = new Uint16Array(effect.quads * 6).map((_, at) => Math.floor(at / 6) * 4 + QUAD_INDICES[at % 6]);
      const geometry = this.batch.geometry(new BufferAttribute(indices, 1), {
        corner: new BufferAttribute(cornersOf(effect), 4),
      });
      const own = uniformsOf({
        ...shapeUniforms(effect),
        uChannel: effect.channel,
        uLife: effect.life,
        uGrid: [effect.columns, effect.rows],
        uPuff: [...puff.colour, texture === null && team === 'none' ? puff.alpha : 0],
        uPuffShape: [puff.ring, puff.falloff],
        uCutoff: filter === 'cutout' ? 0.5 : filter.startsWith('modulate') ? 0.02 : 0,
      });
      // Blending in place of a discard keeps all effects to one program.
      const surface = filter === 'opaque' || filter === 'cutout' ? { ...effect, filter: 'blend' as const } : effect;
      const material = surfaceMaterial(
        'effect',
        surface,
        { ...shared, ...own, uTexture: textures.uniform(texture, effect.wrap) },
        { side: DoubleSide, transparent: true, depthWrite: false },
      );
      const renderOrder = ORDER.blended + 0.5 + effect.order / 100;
      return Object.assign(new Mesh(this.own(geometry), this.own(material)), { frustumCulled: false, renderOrder });
    });
    this.add(...this.#meshes);
  }

  /** `density` is the greatest of those in its batch. */
  upload(density: number, isMoving: boolean): void {
    this.#poseSeconds.value = isMoving ? -1 : this.#model.poseSeconds;
    this.#model.effects.forEach(({ kind, quads }, i) =>
      this.#meshes[i].geometry.setDrawRange(0, 6 * Math.ceil(kind === 'ribbon' ? quads : quads * density)),
    );
    this.batch.upload();
  }
}

export interface PlacedEffects extends EffectClaim {
  model: PreparedModel;
  instance: number;
}

/** All the particles and ribbons of a view, under one budget. It has children while it draws any. */
export class EffectMeshes extends OwningGroup {
  readonly #options: Omit<MeshOptions, 'isMoving'>;
  readonly #models = new Map<PreparedModel, ModelEffects>();

  constructor(options: Omit<MeshOptions, 'isMoving'>) {
    super();
    this.#options = options;
  }

  /** `data` holds the instances, and `screenPixels` is the view's area. Unless `isMoving`, a fire is a still fire. */
  fill(placed: PlacedEffects[], data: Float32Array, screenPixels: number, isMoving: boolean): void {
    const densities = new Map<ModelEffects, number>();
    // The nearest are drawn last.
    for (const { claim, density } of shareBudget(placed, screenPixels).toReversed()) {
      const effects = this.#models.get(claim.model) ?? new ModelEffects(claim.model, this.#options);
      this.#models.set(claim.model, effects);
      if (!densities.has(effects)) effects.batch.count = 0;
      densities.set(effects, Math.max(density, densities.get(effects) ?? 0));
      effects.batch.add(data, claim.instance, density);
    }
    this.clear();
    for (const [effects, density] of densities) {
      effects.upload(density, isMoving);
      this.add(effects);
    }
  }

  override dispose(): void {
    for (const effects of this.#models.values()) effects.dispose();
    this.#models.clear();
    super.dispose();
  }
}
