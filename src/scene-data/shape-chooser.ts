import { mat4 } from 'gl-matrix';
import type { Atmosphere } from '../art/atmosphere.ts';
import { deadLook, helperLook, lookOf, type Look } from '../art/looks/look.ts';
import { buildShape } from '../art/shapes/index.ts';
import { FAR, type ShapeMesh } from '../art/modelling/mesh.ts';
import type { MeasureModel } from '../assets/model-box.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { START_LOCATION } from '../formats/units.ts';
import type { SceneModel } from './far-mesh.ts';
import type { Extent } from './instances.ts';
import type { Placement } from './placements.ts';
import { fitToBox, fitToStock } from './stand-ins.ts';

export interface BuiltInModel extends SceneModel {
  key: string;
  /** Finer meshes are built from the key when they are needed. */
  far: ShapeMesh;
}

/** How all the objects of one type, variation and state are drawn. */
interface Choice {
  look: Look;
  model: number;
  /** From the shape to the frame of the model that it stands for. */
  fit: mat4;
  /** Whether nothing tells the size of that model: it is only an effect, or an import that the map lacks. */
  isBlind: boolean;
}

/** What hangs below the foot widens a shape, so that the sphere around it still holds the whole. */
function extentOf({ bounds: { min, max } }: ShapeMesh): Extent {
  const [x, y] = [0, 1].map((axis) => Math.max(-min[axis], max[axis]));
  // Few shapes reach into the corners of their box.
  return { radius: Math.max(1, x, y, Math.hypot(x, y) * 0.8, -min[2]), height: Math.max(1, max[2]) };
}

/** Far meshes that were built ahead, by their keys. Whoever uses one takes it out, since its buffers may be moved. */
export type ReadyShapes = Map<string, ShapeMesh>;

export const shapeKey = ({ shape, forms }: Look, variation: number): string =>
  forms > 1 ? `${shape}:${Math.abs(variation) % forms}` : shape;

/** Chooses and builds shapes, each once. */
export class ShapeChooser {
  readonly models: BuiltInModel[] = [];
  readonly #indices = new Map<string, number>();
  readonly #byType = new Map<ObjectType, { look: Look; choices: Map<number, Choice> }>();
  readonly #atmosphere: Atmosphere;
  readonly #measure: MeasureModel | undefined;
  readonly #ready: ReadyShapes | undefined;

  constructor(atmosphere: Atmosphere, measure: MeasureModel | undefined, ready?: ReadyShapes) {
    this.#ready = ready;
    this.#atmosphere = atmosphere;
    this.#measure = measure;
  }

  lookFor(type: ObjectType): Look {
    if (!this.#byType.has(type)) this.#byType.set(type, { look: lookOf(type, this.#atmosphere), choices: new Map() });
    return this.#byType.get(type)!.look;
  }

  choiceFor(placement: Placement): Choice {
    const { type, variation, isDead } = placement;
    this.lookFor(type);
    const known = this.#byType.get(type)!;
    const key = variation * 2 + Number(isDead);
    if (!known.choices.has(key))
      known.choices.set(key, this.#choose(placement, isDead ? deadLook(known.look, type) : known.look));
    return known.choices.get(key)!;
  }

  #choose({ type, variation, isDead }: Placement, named: Look): Choice {
    // An effect keeps its own size, since whatever geometry it has is only a glow or a sheet.
    if (named.shape === 'sparkles') return { ...this.#unmeasured(named, type, variation), isBlind: true };
    const box = named.isHelper || type.id === START_LOCATION ? undefined : this.#measure?.(type, variation, isDead);
    const look = box === null && !named.isEffect ? helperLook(named) : named;
    if (!box) return this.#unmeasured(look, type, variation);
    const model = this.#modelOf(look.shape === 'marker' ? { ...look, shape: 'block' } : look, variation);
    // The model's own heights hold, where a stock shape has to find the water or the banks.
    return {
      look: { ...look, rests: undefined },
      model,
      fit: fitToBox(this.models[model].far.bounds, look, box),
      isBlind: false,
    };
  }

  #unmeasured(look: Look, type: ObjectType, variation: number): Choice {
    const model = this.#modelOf(look, variation);
    if (look.size)
      return { look, model, fit: fitToStock(this.models[model].far.bounds, look.size, type), isBlind: false };
    // A type's trees all face one way and have ten variations; turning each stands in for the forms that we lack.
    const fit = mat4.fromZRotation(mat4.create(), look.turn + (look.forms > 1 && type.isTree ? variation * 2.4 : 0));
    return {
      look,
      model,
      fit: mat4.scale(fit, fit, look.scale),
      isBlind: !look.isStock && !look.isHelper,
    };
  }

  #modelOf(look: Look, variation: number): number {
    const [key, { isBuilding }] = [shapeKey(look, variation), look];
    if (!this.#indices.has(key)) {
      const far = this.#ready?.get(key) ?? buildShape(key, FAR);
      this.#ready?.delete(key);
      this.#indices.set(key, this.models.length);
      this.models.push({ key, far, isBuilding, ...extentOf(far) });
    }
    return this.#indices.get(key)!;
  }
}
