import { BufferAttribute, BufferGeometry, DoubleSide, DynamicDrawUsage, InterleavedBuffer } from 'three';
import { CustomBlending, InterleavedBufferAttribute, Mesh, Sphere, type WebGLRenderer } from 'three';
import type { Rig } from '../camera/rig.ts';
import { radians } from '../math/scalar.ts';
import type { SceneModel } from '../scene-data/far-mesh.ts';
import { ACCENT, INSTANCE_FLOATS, scaleAlong, TINT, X_AXIS } from '../scene-data/instances.ts';
import type { ObjectScene } from '../scene-data/object-scene.ts';
import type { FarMeshes } from './far-meshes.ts';
import type { GpuCache } from './gpu-cache.ts';
import { ORDER, OwningGroup } from './gpu.ts';
import { objectShader } from './object-shader.ts';
import { SpriteAtlas, type Sprite } from './sprite-atlas.ts';
import type { Uniforms } from './uniforms.ts';

/** How far the camera may turn before the sprites are drawn anew, on a quick device and on another. */
const [QUICK_TURN, SLOW_TURN] = [radians(1), radians(7)];
/** Sprites have radii of this many texels times a power of two, and never fewer texels than pixels. */
const SMALLEST_RADIUS = 5;
const SIZES = 6;
const OVERSAMPLING = 1.15;
const CORNER_FLOATS = 6;
const QUAD = [0, 1, 2, 0, 2, 3];

function quadIndices(count: number): Uint32Array {
  const indices = new Uint32Array(count * QUAD.length);
  for (let at = 0; at < indices.length; at++) indices[at] = at < QUAD.length ? QUAD[at] : indices[at - QUAD.length] + 4;
  return indices;
}

/** Far objects as quads, all in one draw. Their edges are blended, so the farthest must be placed first. Objects that look alike share a sprite. */
export class Impostors extends OwningGroup {
  readonly #scene: ObjectScene<SceneModel>;
  readonly #gpu: GpuCache;
  readonly #atlas: SpriteAtlas;
  /** By likeness and size. */
  readonly #sprites = new Map<number, Sprite | undefined>();
  readonly #corners: InterleavedBuffer;
  readonly #mesh: Mesh;
  #count = 0;
  #turn = 0;
  /** Whether the atlas holds only what one frame needed, so that emptying it would make no room. */
  #isFresh = false;
  #isCrowded = false;

  constructor(
    scene: ObjectScene<SceneModel>,
    meshes: FarMeshes,
    counts: ArrayLike<number>,
    uniforms: Uniforms,
    gpu: GpuCache,
  ) {
    super();
    this.#scene = scene;
    this.#gpu = gpu;
    this.#atlas = this.own(new SpriteAtlas(scene, meshes, counts, uniforms, gpu.sprites.target));
    const { count } = scene.instances;
    this.#corners = new InterleavedBuffer(new Float32Array(count * 4 * CORNER_FLOATS), CORNER_FLOATS).setUsage(
      DynamicDrawUsage,
    );
    const geometry = this.own(new BufferGeometry())
      .setIndex(new BufferAttribute(quadIndices(count), 1))
      .setAttribute('position', new InterleavedBufferAttribute(this.#corners, 3, 0))
      .setAttribute('uv', new InterleavedBufferAttribute(this.#corners, 2, 3))
      .setAttribute('tint', new InterleavedBufferAttribute(this.#corners, 1, 5));
    geometry.boundingSphere = new Sphere();
    const own = { uSprites: { value: this.#atlas.texture } };
    const material = objectShader('impostor', { ...uniforms, ...own }, { blending: CustomBlending, side: DoubleSide });
    this.#mesh = Object.assign(new Mesh(geometry, this.own(material)), {
      frustumCulled: false,
      renderOrder: ORDER.sprites,
    });
    this.add(this.#mesh);
  }

  begin({ camera }: Rig): void {
    const { isQuick, sprites } = this.#gpu;
    const hasTurned = camera.quaternion.angleTo(this.#atlas.direction) > (isQuick ? QUICK_TURN : SLOW_TURN);
    if (this.#isFresh) this.#isCrowded = this.#atlas.isFull;
    this.#count = 0;
    this.#isFresh = hasTurned || sprites.turn !== this.#turn || (this.#atlas.isFull && !this.#isCrowded);
    if (!this.#isFresh) return;
    this.#turn = ++sprites.turn;
    this.#sprites.clear();
    this.#atlas.turnTo(camera.quaternion);
  }

  /** `pixels` is its radius on screen. Gives false if there is no room for its sprite. */
  place(instance: number, pixels: number): boolean {
    const { data, likeness } = this.#scene.instances;
    const like = likeness[instance];
    const needed = (pixels * this.#gpu.pixelRatio * OVERSAMPLING) / SMALLEST_RADIUS;
    const size = Math.min(SIZES - 1, Math.max(0, Math.ceil(Math.log2(needed))));
    const key = like * SIZES + size;
    if (!this.#sprites.has(key)) this.#sprites.set(key, this.#atlas.spriteOf(like, SMALLEST_RADIUS << size));
    const corners = this.#sprites.get(key)?.corners;
    if (!corners) return false;

    const at = instance * INSTANCE_FLOATS;
    let tint = 0;
    // Objects of a kind differ in their accent, which is most of what shows of them.
    for (let shift = 16; shift >= 0; shift -= 8) {
      const accent =
        (((data[at + ACCENT] >> shift) & 255) + 1) / (((data[like * INSTANCE_FLOATS + ACCENT] >> shift) & 255) + 1);
      tint |= Math.min(255, (((data[at + TINT] >> shift) & 255) * accent) / 2) << shift;
    }
    const scale = scaleAlong(data, instance, X_AXIS);
    const out = this.#corners.array;
    for (let from = 0, to = this.#count++ * 4 * CORNER_FLOATS; from < corners.length; from += 5, to += CORNER_FLOATS) {
      for (let k = 0; k < 3; k++) out[to + k] = data[at + k] + corners[from + k] * scale;
      out[to + 3] = corners[from + 3];
      out[to + 4] = corners[from + 4];
      out[to + 5] = tint;
    }
    return true;
  }

  finish(renderer: WebGLRenderer): void {
    this.#atlas.paint(renderer);
    this.#mesh.visible = this.#count > 0;
    this.#mesh.geometry.setDrawRange(0, this.#count * 6);
    if (this.#count === 0) return;
    this.#corners.clearUpdateRanges();
    this.#corners.addUpdateRange(0, this.#count * 4 * CORNER_FLOATS);
    this.#corners.needsUpdate = true;
  }
}
