import {
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import { Frustum, Sphere, type BufferAttribute, type Vector3 } from 'three';
import {
  HIGHLIGHT,
  INSTANCE_FLOATS,
  sphereOf,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Extent,
  type Instances,
} from '../scene-data/instances.ts';
import { unitsPerPixel } from '../camera/pose.ts';
import type { Rig } from '../camera/rig.ts';

/** The instances of one model that are drawn this frame. */
export class Batch {
  count = 0;
  readonly #buffer: InstancedInterleavedBuffer;
  readonly #geometries: InstancedBufferGeometry[] = [];

  constructor(capacity: number) {
    this.#buffer = new InstancedInterleavedBuffer(new Float32Array(capacity * INSTANCE_FLOATS), INSTANCE_FLOATS);
    this.#buffer.setUsage(DynamicDrawUsage);
  }

  /** A geometry that draws this batch; shaders/objects/instance.glsl names its attributes. */
  geometry(index: BufferAttribute | null, attributes: Record<string, BufferAttribute>): InstancedBufferGeometry {
    const geometry = new InstancedBufferGeometry().setIndex(index);
    for (const [name, attribute] of Object.entries(attributes)) geometry.setAttribute(name, attribute);
    ['place', 'xAxis', 'yAxis', 'zAxis'].forEach((name, row) =>
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.#buffer, 4, row * 4)),
    );
    geometry.boundingSphere = new Sphere();
    this.#geometries.push(geometry);
    return geometry;
  }

  add(data: Float32Array, instance: number, highlight: number): void {
    const { array } = this.#buffer;
    const to = this.count++ * INSTANCE_FLOATS;
    for (let k = 0, from = instance * INSTANCE_FLOATS; k < INSTANCE_FLOATS; k++) array[to + k] = data[from + k];
    array[to + HIGHLIGHT] = highlight;
  }

  upload(): void {
    for (const geometry of this.#geometries) geometry.instanceCount = this.count;
    if (this.count === 0) return;
    this.#buffer.clearUpdateRanges();
    this.#buffer.addUpdateRange(0, this.count * INSTANCE_FLOATS);
    this.#buffer.needsUpdate = true;
  }
}

const DEPTH_BUCKETS = 1024;

/** The radii of instances on screen, in CSS pixels; 0 for those out of view. */
export class ScreenSizes {
  /** By instance, as whoever owns this has noted them. */
  readonly pixels: Float32Array;
  readonly #data: Float32Array;
  readonly #sphere = new Sphere();
  #frustum = new Frustum();
  /** Null in an orthographic view. */
  #eye: Vector3 | null = null;
  #scale = 1;

  constructor({ count, data }: Instances) {
    this.pixels = new Float32Array(count);
    this.#data = data;
  }

  lookFrom(rig: Rig): void {
    const { camera, pose, viewport } = rig;
    this.#frustum = rig.frustum();
    this.#eye = pose.orthographic ? null : camera.position;
    this.#scale = (pose.orthographic ? 1 : pose.distance) / unitsPerPixel(pose, viewport);
  }

  /** Whether an instance's own box reaches into view. Beside a tall object, much of its sphere is empty. */
  isInView(instance: number, { radius, height }: Extent): boolean {
    const [data, at] = [this.#data, instance * INSTANCE_FLOATS];
    return this.#frustum.planes.every(({ normal: { x, y, z }, constant }) => {
      const along = (row: number): number => data[at + row] * x + data[at + row + 1] * y + data[at + row + 2] * z;
      const [up, across] = [along(Z_AXIS), Math.hypot(along(X_AXIS), along(Y_AXIS))];
      // A model may hang below its foot by as much as its radius.
      return along(0) + constant + across * radius + Math.max(up * height, -up * radius) > 0;
    });
  }

  /** The visible instances from the farthest to the nearest, to within a thousandth of their range. */
  backToFront(least: number): Uint32Array {
    const [data, { pixels }, { x, y, z }] = [this.#data, this, this.#frustum.planes[4].normal];
    const depths = new Float32Array(pixels.length);
    let [low, high, count] = [Infinity, -Infinity, 0];
    for (let i = 0, at = 0; i < pixels.length; i++, at += INSTANCE_FLOATS) {
      if (pixels[i] < least) continue;
      depths[i] = data[at] * x + data[at + 1] * y + data[at + 2] * z;
      [low, high] = [Math.min(low, depths[i]), Math.max(high, depths[i])];
      count++;
    }
    const [starts, order] = [new Uint32Array(DEPTH_BUCKETS + 2), new Uint32Array(count)];
    const scale = DEPTH_BUCKETS / (high - low || 1);
    for (let i = 0; i < pixels.length; i++) if (pixels[i] >= least) starts[(((depths[i] - low) * scale) | 0) + 1]++;
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    for (let i = 0; i < pixels.length; i++)
      if (pixels[i] >= least) order[starts[((depths[i] - low) * scale) | 0]++] = i;
    return order;
  }

  of(instance: number, extent: Extent): number {
    const sphere = this.#sphere;
    sphere.radius = sphereOf(sphere.center, this.#data, instance, extent);
    if (!this.#frustum.intersectsSphere(sphere)) return 0;
    return (sphere.radius * this.#scale) / (this.#eye ? Math.max(1, sphere.center.distanceTo(this.#eye)) : 1);
  }
}
