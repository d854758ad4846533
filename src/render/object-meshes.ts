import { Mesh, type Object3D, type WebGLRenderer } from 'three';
import { FAR, MIDDLE, NEAR, type Detail } from '../art/modelling/mesh.ts';
import type { Rig } from '../camera/rig.ts';
import { clamp } from '../math/scalar.ts';
import type { DetailWish } from '../scene-data/detail-builder.ts';
import { coincide, INSTANCE_FLOATS } from '../scene-data/instances.ts';
import type { DrawnObjects } from '../viewer/map-document.ts';
import type { Details } from '../viewer/shape-details.ts';
import { FarDraws, FarMeshes } from './far-meshes.ts';
import type { GpuCache } from './gpu-cache.ts';
import { ORDER, OwningGroup } from './gpu.ts';
import { Impostors } from './impostors.ts';
import { NearModels } from './near-models.ts';
import { NearShapes } from './near-shapes.ts';
import { ScreenSizes } from './screen-sizes.ts';
import type { Uniforms } from './uniforms.ts';

/** Radii on screen, in pixels, from which an object is drawn at all, with textures, and with all its detail. */
const MIN_PIXELS = 1.1;
const MIDDLE_PIXELS = 20;
const NEAR_PIXELS = 64;
/** On a slow device, a doodad of a crowd also needs this many pixels to a map unit: its finest mesh adds little before. */
const NEAR_CROWD_ZOOM = 1.5;
/** Up to these radii an object is an impostor: if its model is rare, and if there are `CROWD` or more of it. Beyond them a real model is drawn whole. */
const [IMPOSTOR_PIXELS, CROWD_IMPOSTOR_PIXELS, CROWD] = [26, 36, 24];
/** Units are known by small parts, so they leave their far form this much sooner. */
const UNIT_WEIGHT = 1.5;
/** Below this radius, most triangles of a unit's finest mesh are smaller than a pixel. */
const NEAR_UNIT_PIXELS = 88;
/** From this radius on, a built-in shape's motion is worth new frames. */
const MOVING_PIXELS = 44;
/** A larger shape counts as this large: its textures and small parts are no larger than a tree's. */
const MAX_DETAIL_RADIUS = 170;
const HIGHLIGHT = 0.16;
const INSTANCES_A_STEP = 512;

function detailFor(pixels: number, radius: number, isUnit: boolean, isSpared: boolean): Detail {
  const weight = pixels * Math.min(isUnit ? UNIT_WEIGHT : 1, MAX_DETAIL_RADIUS / radius);
  const least = isUnit ? NEAR_UNIT_PIXELS : isSpared ? NEAR_CROWD_ZOOM * radius : 0;
  return weight > NEAR_PIXELS && pixels >= least ? NEAR : weight > MIDDLE_PIXELS ? MIDDLE : FAR;
}

/** Whether a real model is drawn whole. A large building's parts are not small, so it is weighed as a doodad is. */
function isWhole(pixels: number, limit: number, radius: number, isUnit: boolean): boolean {
  return pixels * (isUnit ? clamp(MAX_DETAIL_RADIUS / radius, 1, UNIT_WEIGHT) : 1) > limit;
}

function hasSolids(group: Object3D): boolean {
  return group.children.some((child) => (child instanceof Mesh ? child.renderOrder < ORDER.terrain : hasSolids(child)));
}

export interface ObjectView {
  shown: Uint8Array;
  /** An instance, or −1. */
  selected: number;
  animates: boolean;
}

/** Doodads and units, each in the cheapest form that its size on screen allows: an impostor, a far mesh, or a near one. */
export class ObjectMeshes extends OwningGroup {
  readonly scene: DrawnObjects;
  readonly #details: Details;
  readonly #gpu: GpuCache;
  readonly #counts: Uint32Array;
  readonly #sizes: ScreenSizes;
  /** By instance, the level of detail that the view calls for. */
  readonly #levels: Uint8Array;
  /** The instances that call for more than a far mesh. The nearest come first, to spare the pixels that they hide. */
  #near: number[] = [];
  #hasLargeFarMesh = false;
  readonly #impostors: Impostors;
  readonly #far: FarDraws;
  readonly #shapes: NearShapes;
  readonly #models: NearModels | undefined;

  constructor(scene: DrawnObjects, details: Details, uniforms: Uniforms, gpu: GpuCache) {
    super();
    const { instances, models } = (this.scene = scene);
    this.#details = details;
    this.#gpu = gpu;
    const counts = (this.#counts = new Uint32Array(models.length));
    for (const model of instances.model) counts[model]++;
    this.#sizes = new ScreenSizes(instances);
    this.#levels = new Uint8Array(instances.count);
    const meshes = this.own(new FarMeshes(models));
    this.#impostors = this.own(new Impostors(scene, meshes, counts, uniforms, gpu));
    this.#far = this.own(new FarDraws(meshes, counts, uniforms));
    this.#shapes = this.own(new NearShapes(details, uniforms, gpu));
    this.#models = 'near' in scene ? this.own(new NearModels(scene, counts, uniforms, gpu)) : undefined;
    this.add(this.#impostors, this.#far, this.#shapes, ...(this.#models ? [this.#models] : []));
  }

  /** Whether the last `fill` left any model moving. */
  get isMoving(): boolean {
    return this.#shapes.isMoving || (this.#models?.isMoving ?? false);
  }

  /** Whether the last `fill` drew any near object but foliage, whose outline multisampling would not smooth. */
  get hasHardEdges(): boolean {
    return hasSolids(this.#shapes) || (!!this.#models && hasSolids(this.#models)) || this.#hasLargeFarMesh;
  }

  get hasEffects(): boolean {
    return this.#models?.hasEffects ?? false;
  }

  #impostorLimit(model: number): number {
    return this.#counts[model] >= CROWD ? CROWD_IMPOSTOR_PIXELS : IMPOSTOR_PIXELS;
  }

  /** Decides how finely each instance is drawn, and asks for the details that are lacking. */
  choose(rig: Rig, { shown }: ObjectView): void {
    const { instances, models } = this.scene;
    const [sizes, isSparing] = [this.#sizes, !this.#gpu.isQuick && !rig.shot];
    const [lacking, largest] = [new Map<string, DetailWish>(), new Map<number, number>()];
    sizes.lookFrom(rig);
    this.#levels.fill(FAR);
    const large = sizes.measure(shown, MIDDLE_PIXELS / UNIT_WEIGHT);
    for (const i of large) {
      const [index, pixels] = [instances.model[i], sizes.pixels[i]];
      const model = models[index];
      if (!sizes.isInView(i, model)) {
        sizes.pixels[i] = 0;
        continue;
      }
      const [radius, isUnit] = [instances.spheres[i * 4 + 3], i < instances.firstDoodad];
      if ('key' in model) {
        const { key } = model;
        const isSpared = isSparing && this.#counts[index] >= CROWD;
        const detail = (this.#levels[i] = detailFor(pixels, radius, isUnit, isSpared));
        if (detail > (lacking.get(key)?.detail ?? FAR) && !this.#details.meshes.get(key)?.[detail])
          lacking.set(key, { key, detail });
      } else if (isWhole(pixels, this.#impostorLimit(index), radius, isUnit)) {
        this.#levels[i] = NEAR;
        largest.set(index, Math.max(pixels, largest.get(index) ?? 0));
      }
    }
    const { data } = instances;
    const { x, y, z } = rig.camera.position;
    const away = (at: number): number => Math.hypot(data[at] - x, data[at + 1] - y, data[at + 2] - z);
    const near = large.filter((i) => this.#levels[i] !== FAR).map((i) => [i, away(i * INSTANCE_FLOATS)]);
    this.#near = near.sort((a, b) => a[1] - b[1]).map(([instance]) => instance);
    this.#details.need([...lacking.values()]);
    this.#models?.choose(rig, largest, sizes, shown);
  }

  /**
   * Hands each instance in view to the draw that `choose` has found for it, or to a coarser one that is at hand. It
   * pauses now and then, so that a map's first frame can be spread over tasks.
   */
  *fill(renderer: WebGLRenderer, rig: Rig, { selected, animates }: ObjectView): Generator<void> {
    const { instances, models } = this.scene;
    this.#impostors.begin(rig);
    this.#far.reset();
    this.#hasLargeFarMesh = false;
    this.#shapes.begin();
    this.#models?.begin();
    const isPlaced = new Uint8Array(instances.count);
    let last = -1;
    for (const i of this.#near) {
      // Custom maps stack all their starts on one spot.
      isPlaced[i] = Number(last >= 0 && isPlaced[last] === 1 && i !== selected && coincide(instances, i, last));
      last = i;
      if (isPlaced[i]) continue;
      const [index, highlight] = [instances.model[i], i === selected ? HIGHLIGHT : 0];
      const model = models[index];
      const pixels = this.#sizes.pixels[i];
      const batch =
        'key' in model && this.#shapes.batchOf(model.key, this.#levels[i], this.#counts[index], pixels > MOVING_PIXELS);
      if (batch) batch.add(instances.data, i, highlight);
      isPlaced[i] = Number(!!batch || !!this.#models?.place(i, pixels, highlight, animates));
    }
    const far = this.#sizes.backToFront(MIN_PIXELS, isPlaced);
    for (let from = 0; from < far.length; from += INSTANCES_A_STEP) {
      yield;
      // A saved picture is drawn once, so sprites would gain little.
      this.#placeFar(far.subarray(from, from + INSTANCES_A_STEP), selected, !rig.shot);
    }
    yield;
    this.#impostors.finish(renderer);
    this.#far.upload();
    this.#shapes.finish();
    this.#models?.finish(rig, animates);
  }

  #placeFar(far: Uint32Array, selected: number, usesSprites: boolean): void {
    const { instances, models } = this.scene;
    for (const i of far) {
      const [pixels, index] = [this.#sizes.pixels[i], instances.model[i]];
      if (models[index].far.indices.length === 0) continue;
      const highlight = i === selected ? HIGHLIGHT : 0;
      const isImpostor = usesSprites && pixels < this.#impostorLimit(index) && !highlight;
      if (isImpostor && this.#impostors.place(i, pixels)) continue;
      this.#far.place(index, instances.data, i, highlight);
      this.#hasLargeFarMesh ||= this.#levels[i] !== FAR;
    }
  }
}
