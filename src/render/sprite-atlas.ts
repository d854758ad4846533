import { Color, OrthographicCamera, Vector3, Vector4 } from 'three';
import type { Quaternion, Texture, WebGLRenderer, WebGLRenderTarget } from 'three';
import type { SceneModel } from '../scene-data/far-mesh.ts';
import { INSTANCE_FLOATS, scaleAlong, sphereOf, TINT, X_AXIS, Y_AXIS, Z_AXIS } from '../scene-data/instances.ts';
import type { ObjectScene } from '../scene-data/object-scene.ts';
import { FarDraws, type FarMeshes } from './far-meshes.ts';
import { ByteTexture, drawInto, OwningGroup } from './gpu.ts';
import type { Uniforms } from './uniforms.ts';

const AXES = [X_AXIS, Y_AXIS, Z_AXIS];
/** Clear texels around a sprite, for filtering. */
const BORDER = 1;
/** A sprite's quad comes toward the camera by this share of its radius, so that uneven ground does not cut it. */
const LIFT = 0.18;

/** One object as the camera sees it. */
export interface Sprite {
  /** Four corners, counter-clockwise from the bottom left: each x, y, z from the foot at a scale of 1, then u, v. */
  corners: Float32Array;
}

/** Pictures of far meshes, all from one direction, lit by the sun as they stand. */
export class SpriteAtlas extends OwningGroup {
  /** Whether a sprite has found no room since the last `turnTo`. */
  isFull = false;
  readonly #scene: ObjectScene<SceneModel>;
  readonly #target: WebGLRenderTarget;
  readonly #camera: OrthographicCamera;
  readonly #draws: FarDraws;
  /** The camera's right, its up, and the way toward it. */
  readonly #basis = [new Vector3(), new Vector3(), new Vector3()];
  /** The same in the frame of the model being measured. */
  readonly #axes = this.#basis.map(() => new Float64Array(3));
  /** By height in texels, the row that is being filled. */
  readonly #shelves = new Map<number, { x: number; y: number }>();
  readonly #row = new Float32Array(INSTANCE_FLOATS);
  #top = 0;
  #isStale = true;

  constructor(
    scene: ObjectScene<SceneModel>,
    meshes: FarMeshes,
    counts: ArrayLike<number>,
    uniforms: Uniforms,
    target: WebGLRenderTarget,
  ) {
    super();
    this.#target = target;
    this.#camera = new OrthographicCamera(0, target.width, target.height, 0, -target.width, target.width);
    this.#scene = scene;
    const uLight = { value: this.own(new ByteTexture(new Uint8Array(4).fill(255), 1, 1, false)) };
    const inTheOpen = { ...uniforms, uLight, uFogColour: { value: new Vector4(0, 0, 0, 0) } };
    this.#draws = this.own(new FarDraws(meshes, counts, inTheOpen));
  }

  get texture(): Texture {
    return this.#target.texture;
  }

  get direction(): Quaternion {
    return this.#camera.quaternion;
  }

  /** Empties the atlas. */
  turnTo(direction: Quaternion): void {
    this.#camera.quaternion.copy(direction);
    this.#camera.updateMatrixWorld();
    this.#camera.matrixWorld.extractBasis(this.#basis[0], this.#basis[1], this.#basis[2]);
    this.#shelves.clear();
    this.#draws.reset();
    [this.#top, this.isFull, this.#isStale] = [0, false, true];
  }

  #reserve(width: number, ownHeight: number): { x: number; y: number } | undefined {
    const height = Math.ceil(ownHeight / 6) * 6;
    let shelf = this.#shelves.get(height);
    if (!shelf || shelf.x + width > this.#target.width) {
      if (this.#top + height > this.#target.height || width > this.#target.width) return void (this.isFull = true);
      this.#shelves.set(height, (shelf = { x: 0, y: this.#top }));
      this.#top += height;
    }
    shelf.x += width;
    return { x: shelf.x - width, y: shelf.y };
  }

  /** The bounds of an instance on screen, in map units from its foot, with the depths of its lowest and highest points. */
  #measure(instance: number): number[] {
    const { models, instances } = this.#scene;
    const { positions } = models[instances.model[instance]].far;
    const { data } = instances;
    const [right, up, back] = this.#axes;
    for (let k = 0; k < 3; k++) {
      const at = instance * INSTANCE_FLOATS + AXES[k];
      for (let way = 0; way < 3; way++) {
        const to = this.#basis[way];
        this.#axes[way][k] = data[at] * to.x + data[at + 1] * to.y + data[at + 2] * to.z;
      }
    }
    let [left, end, bottom, top, lowest, highest] = [Infinity, -Infinity, Infinity, -Infinity, 0, 0];
    for (let at = 0; at < positions.length; at += 3) {
      const u = positions[at] * right[0] + positions[at + 1] * right[1] + positions[at + 2] * right[2];
      const v = positions[at] * up[0] + positions[at + 1] * up[1] + positions[at + 2] * up[2];
      if (u < left) left = u;
      if (u > end) end = u;
      if (v < bottom) {
        bottom = v;
        lowest = at;
      }
      if (v > top) {
        top = v;
        highest = at;
      }
    }
    const depthOf = (at: number): number =>
      positions[at] * back[0] + positions[at + 1] * back[1] + positions[at + 2] * back[2];
    return [left, end, bottom, top, depthOf(lowest), depthOf(highest)];
  }

  /** A sprite of an instance whose sphere has a radius of that many texels. Undefined if there is no room. */
  spriteOf(instance: number, texels: number): Sprite | undefined {
    const { models, instances } = this.#scene;
    const { data, model } = instances;
    const radius = sphereOf({ x: 0, y: 0, z: 0 }, data, instance, models[model[instance]]);
    const zoom = texels / radius;
    const [left, end, bottom, top, near, far] = this.#measure(instance);
    const [width, height] = [end - left, top - bottom].map((length) => Math.ceil(length * zoom) + 2 * BORDER);
    const cell = this.#reserve(width, height);
    if (!cell) return undefined;

    const [right, up, back] = this.#basis;
    const [footX, footY] = [cell.x + BORDER - left * zoom, cell.y + BORDER - bottom * zoom];
    const row = this.#row;
    for (let k = 0; k < INSTANCE_FLOATS; k++) row[k] = data[instance * INSTANCE_FLOATS + k] * (k % 4 < 3 ? zoom : 1);
    for (let k = 0; k < 3; k++) row[k] = right.getComponent(k) * footX + up.getComponent(k) * footY;
    row[TINT] = 0xffffff;
    this.#draws.place(model[instance], row, 0);

    // The quad leans as the object does: it lies flat for a floor and stands up for a tree.
    const corners = new Float32Array(20);
    const size = scaleAlong(data, instance, X_AXIS);
    for (let corner = 0; corner < 4; corner++) {
      const x = cell.x + (corner === 1 || corner === 2 ? width - 0.5 : 0.5);
      const y = cell.y + (corner >= 2 ? height - 0.5 : 0.5);
      const depth = (corner >= 2 ? far : near) + radius * LIFT;
      for (let k = 0; k < 3; k++) {
        const across = (right.getComponent(k) * (x - footX) + up.getComponent(k) * (y - footY)) / zoom;
        corners[corner * 5 + k] = (across + back.getComponent(k) * depth) / size;
      }
      corners[corner * 5 + 3] = x / this.#target.width;
      corners[corner * 5 + 4] = y / this.#target.height;
    }
    return { corners };
  }

  /** Draws the sprites that were made since the last call. */
  paint(renderer: WebGLRenderer): void {
    if (!this.#draws.upload()) return;
    const [colour, alpha] = [renderer.getClearColor(new Color()), renderer.getClearAlpha()];
    drawInto(renderer, this.#target, () => {
      if (this.#isStale) {
        renderer.setClearColor(0, 0);
        renderer.clear();
      }
      renderer.render(this.#draws, this.#camera);
    });
    renderer.setClearColor(colour, alpha);
    this.#isStale = false;
    this.#draws.reset();
  }
}
