import { Vector4, type Material } from 'three';
import type { Rig } from '../camera/rig.ts';
import { smoothstep } from '../math/scalar.ts';
import type { RealWater } from '../scene-data/real-terrain.ts';
import type { TextureLayers } from '../scene-data/ground-art.ts';
import type { TerrainShape } from '../scene-data/terrain-scene.ts';
import { DEPTH_BIAS, DEPTH_SPAN } from '../scene-data/water.ts';
import { attributesOf, ChunkedMesh, nearestScale, withBoxes, type BoxedChunk } from './chunked-mesh.ts';
import { ByteTexture, LayersUniform, ORDER, OwningGroup, shader } from './gpu.ts';
import type { Uniforms } from './uniforms.ts';

/** Between these many map units a pixel, ripples grow too small to see and fade away. */
const RIPPLE_SCALES = [8, 12] as const;

type Parts = Pick<TerrainShape, 'water' | 'geometry'> & { surface: { columns: number; rows: number } };

export class WaterMesh extends OwningGroup {
  readonly opacity = { value: 1 };
  readonly #detail = { value: 1 };
  /** With ripples, then without. */
  readonly #materials: Material[];
  readonly #sheet: ChunkedMesh;
  /** Where there is water. The sheet's few triangles span too much of the map to tell. */
  readonly #extent: BoxedChunk[];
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
      uDetail: this.#detail,
      uOpacity: this.opacity,
    };
    this.#frameRate.value[0] = real?.framesASecond ?? 0;
    const defines = { FRAMES: real !== null, DEPTH_BIAS: DEPTH_BIAS.toFixed(1), DEPTH_SPAN: DEPTH_SPAN.toFixed(1) };
    this.#materials = [false, true].map((CALM) =>
      this.own(shader('water', uniforms, { defines: { ...defines, CALM }, transparent: true, depthWrite: false })),
    );
    const attributes = attributesOf({ position: [geometry.water.positions, 3] });
    this.#sheet = this.own(new ChunkedMesh(geometry.water.coarse, attributes, this.#materials[0], ORDER.water));
    this.#extent = withBoxes(geometry.water.chunks);
    this.add(this.#sheet);
  }

  /** Gives whether any water in view is near enough to be seen moving. A saved picture has ripples at any scale. */
  follow(rig: Rig, pixelRatio: number): boolean {
    const scale = nearestScale(this.#extent, rig) / pixelRatio;
    return this.showRipples(rig.shot ? 1 : 1 - smoothstep(...RIPPLE_SCALES, scale));
  }

  showRipples(share: number): boolean {
    this.#detail.value = share;
    this.#sheet.material = this.#materials[Number(share === 0)];
    return share > 0;
  }

  /** For real water. */
  setFrames(frames: TextureLayers): void {
    this.#frames.set(frames);
    this.#frameRate.value[1] = frames.texels.length / (frames.side ** 2 * 4);
  }
}
