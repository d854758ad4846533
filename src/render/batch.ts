import {
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import { Sphere, type BufferAttribute } from 'three';
import { HIGHLIGHT, INSTANCE_FLOATS, sphereOf, type Extent } from '../scene-data/instances.ts';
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

  /** A geometry that draws this batch; shaders/chunks/instance.glsl names its attributes. */
  geometry(index: BufferAttribute, attributes: Record<string, BufferAttribute>): InstancedBufferGeometry {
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

/** Gives a function that tells an instance's radius on screen in pixels, or 0 if it is out of view. */
export function screenSizer(rig: Rig, data: Float32Array): (instance: number, extent: Extent) => number {
  const { camera, pose, viewport } = rig;
  const frustum = rig.frustum();
  const sphere = new Sphere();
  const scale = 1 / unitsPerPixel(pose, viewport);
  return (instance, extent) => {
    sphere.radius = sphereOf(sphere.center, data, instance, extent);
    if (!frustum.intersectsSphere(sphere)) return 0;
    return sphere.radius * scale * (pose.orthographic ? 1 : pose.distance / sphere.center.distanceTo(camera.position));
  };
}
