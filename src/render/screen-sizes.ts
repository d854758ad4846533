import { unitsPerPixel } from '../camera/pose.ts';
import type { Rig } from '../camera/rig.ts';
import {
  INSTANCE_FLOATS,
  sphereOf,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Extent,
  type Instances,
} from '../scene-data/instances.ts';

const DEPTH_BUCKETS = 1024;
/** Where the far plane starts among the frustum's numbers. */
const FAR_PLANE = 16;

/** The radii of instances on screen, in CSS pixels; 0 for those out of view. */
export class ScreenSizes {
  /** By instance, as `measure` has left them and their owner has corrected them. */
  readonly pixels: Float32Array;
  readonly #data: Float32Array;
  readonly #spheres: Float32Array;
  /** The frustum's six, each as its normal and its constant. */
  readonly #planes = new Float64Array(24);
  /** The eye's x, y and z, then the pixels to a map unit at a distance of 1. */
  readonly #eye = new Float64Array(4);
  #isOrthographic = false;

  constructor({ count, data, spheres }: Instances) {
    this.pixels = new Float32Array(count);
    this.#data = data;
    this.#spheres = spheres;
  }

  lookFrom(rig: Rig): void {
    const { camera, pose, viewport } = rig;
    this.#planes.set(rig.frustum().planes.flatMap(({ normal, constant }) => [...normal, constant]));
    this.#eye.set([...camera.position, (pose.orthographic ? 1 : pose.distance) / unitsPerPixel(pose, viewport)]);
    this.#isOrthographic = pose.orthographic;
  }

  /** Notes the size of each instance that is `shown`, and gives those that are larger than `least`. */
  measure(shown: Uint8Array, least: number): number[] {
    const [spheres, { pixels }] = [this.#spheres, this];
    const large: number[] = [];
    for (let i = 0, at = 0; i < pixels.length; i++, at += 4) {
      pixels[i] = shown[i] ? this.#ofSphere(spheres[at], spheres[at + 1], spheres[at + 2], spheres[at + 3]) : 0;
      if (pixels[i] > least) large.push(i);
    }
    return large;
  }

  /** The size of something else in an instance's place. */
  of(instance: number, extent: Extent): number {
    const centre = { x: 0, y: 0, z: 0 };
    const radius = sphereOf(centre, this.#data, instance, extent);
    return this.#ofSphere(centre.x, centre.y, centre.z, radius);
  }

  #ofSphere(x: number, y: number, z: number, radius: number): number {
    const planes = this.#planes;
    const eye = this.#eye;
    for (let at = 0; at < planes.length; at += 4)
      if (planes[at] * x + planes[at + 1] * y + planes[at + 2] * z + planes[at + 3] < -radius) return 0;
    const away = this.#isOrthographic ? 1 : Math.sqrt((x - eye[0]) ** 2 + (y - eye[1]) ** 2 + (z - eye[2]) ** 2);
    return (radius * eye[3]) / Math.max(1, away);
  }

  /** How far a row of an instance reaches along a plane's normal. */
  #along(plane: number, row: number): number {
    const data = this.#data;
    const planes = this.#planes;
    return data[row] * planes[plane] + data[row + 1] * planes[plane + 1] + data[row + 2] * planes[plane + 2];
  }

  /** Whether an instance's own box reaches into view. Beside a tall object, much of its sphere is empty. */
  isInView(instance: number, { radius, height }: Extent): boolean {
    const at = instance * INSTANCE_FLOATS;
    for (let plane = 0; plane < this.#planes.length; plane += 4) {
      const up = this.#along(plane, at + Z_AXIS);
      const across = Math.sqrt(this.#along(plane, at + X_AXIS) ** 2 + this.#along(plane, at + Y_AXIS) ** 2);
      // A model may hang below its foot by as much as its radius.
      const reach = across * radius + Math.max(up * height, -up * radius);
      if (this.#along(plane, at) + this.#planes[plane + 3] + reach <= 0) return false;
    }
    return true;
  }

  /** The visible instances but those `leftOut`, from the farthest to the nearest, to within a thousandth of their range. */
  backToFront(least: number, leftOut: Uint8Array): Uint32Array {
    const depths = new Float32Array(this.pixels.length);
    const chosen = this.#largerThan(least, leftOut, depths);
    return sortedBy(chosen, depths);
  }

  #largerThan(least: number, leftOut: Uint8Array, depths: Float32Array): Uint32Array {
    const { pixels } = this;
    const chosen = new Uint32Array(pixels.length);
    let count = 0;
    for (let i = 0; i < pixels.length; i++) {
      if (pixels[i] < least || leftOut[i]) continue;
      depths[count] = this.#along(FAR_PLANE, i * INSTANCE_FLOATS);
      chosen[count++] = i;
    }
    return chosen.subarray(0, count);
  }
}

/** A counting sort. */
function sortedBy(items: Uint32Array, depths: Float32Array): Uint32Array {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < items.length; i++) {
    low = Math.min(low, depths[i]);
    high = Math.max(high, depths[i]);
  }
  const [starts, order] = [new Uint32Array(DEPTH_BUCKETS + 2), new Uint32Array(items.length)];
  const scale = DEPTH_BUCKETS / (high - low || 1);
  for (let i = 0; i < items.length; i++) starts[(((depths[i] - low) * scale) | 0) + 1]++;
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
  for (let i = 0; i < items.length; i++) order[starts[((depths[i] - low) * scale) | 0]++] = items[i];
  return order;
}
