import { Vector4 } from 'three';
import type { RealWater } from '../scene-data/real-terrain.ts';
import type { TextureLayers } from '../scene-data/ground-art.ts';
import type { TerrainShape } from '../scene-data/terrain-scene.ts';
import { DEPTH_BIAS, DEPTH_SPAN } from '../scene-data/water.ts';
import { ByteTexture, chunkMeshes, LayersUniform, ORDER, OwningGroup, shader } from './gpu.ts';
import type { Uniforms } from './uniforms.ts';

type Parts = Pick<TerrainShape, 'water' | 'geometry'> & { surface: { columns: number; rows: number } };

export class WaterMesh extends OwningGroup {
  readonly opacity = { value: 1 };
  readonly #frames = this.own(new LayersUniform());
  /** Frames a second, and their number. */
  readonly #frameRate = { value: [0, 1] };

  constructor({ water, surface, geometry }: Parts, real: RealWater | null, shared: Uniforms) {
    super();
    const uniforms = {
      ...shared,
      uDepths: { value: this.own(new ByteTexture(water.depths, surface.columns, surface.rows, true)) },
      uFrames: this.#frames,
      uFrameRate: this.#frameRate,
      uColours: { value: (real ?? water).colours.map((colour) => new Vector4().fromArray(colour)) },
      uLiveliness: { value: Number(!water.isVoid) },
      uOpacity: this.opacity,
    };
    this.#frameRate.value[0] = real?.framesASecond ?? 0;
    const defines = { FRAMES: real !== null, DEPTH_BIAS: DEPTH_BIAS.toFixed(1), DEPTH_SPAN: DEPTH_SPAN.toFixed(1) };
    const material = this.own(shader('water', uniforms, { defines, transparent: true, depthWrite: false }));
    for (const mesh of chunkMeshes(this, { ...geometry.water, ...geometry.water.coarse }, material))
      this.add(Object.assign(mesh, { renderOrder: ORDER.water }));
  }

  /** For real water. */
  setFrames(frames: TextureLayers): void {
    this.#frames.set(frames);
    this.#frameRate.value[1] = frames.texels.length / (frames.side ** 2 * 4);
  }
}
