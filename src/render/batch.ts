import { DynamicDrawUsage, InstancedBufferGeometry, InstancedInterleavedBuffer } from 'three';
import { InterleavedBufferAttribute, Sphere, type BufferAttribute } from 'three';
import { HIGHLIGHT, INSTANCE_FLOATS } from '../scene-data/instances.ts';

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
