import { BufferAttribute, BufferGeometry, DataTexture, Group, Mesh, RGBAIntegerFormat, UnsignedIntType } from 'three';
import { Vector2, type Material, type WebGLRenderer } from 'three';
import { SMALL_TEXTURE_SIZE, TEXTURE_SIZE } from '../art/ground/fields.ts';
import type { Rig } from '../camera/rig.ts';
import { TILE, type Terrain } from '../formats/w3e.ts';
import type { TextureLayers } from '../scene-data/ground-art.ts';
import type { RealTerrain } from '../scene-data/real-terrain.ts';
import type { TerrainShape } from '../scene-data/terrain-scene.ts';
import { COPING_WIDTH, MIN_TOP_RISE } from '../terrain/copings.ts';
import type { Level, TerrainMesh as Vertices } from '../terrain/mesh.ts';
import type { Relief } from '../terrain/relief.ts';
import type { RealMeshes } from '../viewer/art-stream.ts';
import type { GpuCache } from './gpu-cache.ts';
import { attributesOf, ChunkedMesh, nearestScale, type Attributes } from './chunked-mesh.ts';
import { ByteTexture, LayersUniform, ORDER, OwningGroup, shader } from './gpu.ts';
import { GroundPages } from './ground-pages.ts';
import { hasOverlays, unitColour, type Uniforms } from './uniforms.ts';

/** From this many map units a pixel on, a cliff's ledges and the ground's least bumps are too small to see. */
const COARSE_SCALE = 12;
/** How far the relief may stray, in pixels. */
const RELIEF_PIXELS = 1.6;
/** Below this many map units a pixel, the small textures would blur. */
const SMALL_TEXTURE_SCALE = ((4 * TILE) / SMALL_TEXTURE_SIZE) * 0.8;
const ANISOTROPY = 8;

export type TerrainParts = Pick<TerrainShape, 'geometry' | 'atmosphere' | 'water' | 'surface' | 'slopes' | 'ground'>;

const verticesOf = (mesh: Vertices, more: Parameters<typeof attributesOf>[0] = {}): Attributes =>
  attributesOf({ position: [mesh.positions, 3], normal: [mesh.normals, 3], ...more });

export function reliefMeshes(owner: OwningGroup, { positions, levels }: Relief, material: Material): Mesh[] {
  const position = new BufferAttribute(positions, 3);
  return levels.map(({ indices }) => {
    const geometry = owner.own(new BufferGeometry()).setAttribute('position', position);
    const mesh = new Mesh(geometry.setIndex(new BufferAttribute(indices, 1)), material);
    return Object.assign(mesh, { frustumCulled: false, renderOrder: ORDER.terrain });
  });
}

/**
 * Ground, cliffs and the cut edge around them. Real art replaces the parts that it has. A device that has not proved
 * quick draws the ground from baked pages, and from afar the cliffs too, except while an overlay shows.
 */
export class TerrainMesh extends OwningGroup {
  /** Near, then coarse. */
  readonly ground: ChunkedMesh[];
  readonly #cliffs: ChunkedMesh[];
  /** The game's own cliff models, if any. */
  readonly #pieces: ChunkedMesh[];
  readonly #relief: { mesh: Mesh; tolerance: number }[];
  readonly #live: Record<'ground' | 'cliffs', { plain: Material; withOverlays: Material }>;
  readonly #pages: GroundPages;
  readonly #layers = this.own(new LayersUniform());
  readonly #levels = { value: 0 };
  readonly #uniforms: Uniforms;
  readonly #gpu: GpuCache;
  readonly #shown = new Group();
  #bakedFrom: unknown[] = [];

  constructor(
    scene: TerrainParts,
    size: Pick<Terrain, 'width' | 'height'>,
    realGround: RealTerrain['ground'],
    realMeshes: RealMeshes | null,
    shared: Uniforms,
    gpu: GpuCache,
  ) {
    super();
    this.#uniforms = shared;
    this.#gpu = gpu;
    const { ground, cliffs, rim, relief, floor, minZ } = { ...scene.geometry, ...realMeshes };
    const { table } = realGround ?? scene.ground;
    const uTable = {
      value: this.own(new DataTexture(table, size.width, size.height, RGBAIntegerFormat, UnsignedIntType)),
    };
    uTable.value.needsUpdate = true;
    const uniforms = { ...shared, uTable, uTextureLayers: this.#layers, uTextureLevels: this.#levels };
    const materialOf = (defines: object, more = {}): Material =>
      this.own(shader('terrain', { ...uniforms, ...more }, { defines: { ANISOTROPIC: gpu.isQuick, ...defines } }));
    const liveOf = (defines: object): { plain: Material; withOverlays: Material } => ({
      plain: materialOf(defines),
      withOverlays: materialOf({ ...defines, OVERLAYS: true }),
    });

    const walls = { WALLS: true, COPING_WIDTH: COPING_WIDTH.toFixed(1), MIN_TOP_RISE };
    // These cover few pixels, and one variant spares a stall when the first overlay is turned on.
    const pieces = { PIECES: true, OVERLAYS: true };
    this.#live = { ground: liveOf({}), cliffs: liveOf(walls) };
    const partsOf = (levels: Level[], attributes: Attributes, material: Material): ChunkedMesh[] =>
      levels.map((level) => this.own(new ChunkedMesh(level, attributes, material, ORDER.terrain)));
    this.ground = partsOf([ground, ground.coarse], verticesOf(ground), this.#live.ground.plain);
    const stonework = verticesOf(cliffs, { wall: [cliffs.walls, 2], trim: [cliffs.trims, 3] });
    this.#cliffs = partsOf([cliffs, cliffs.coarse], stonework, this.#live.cliffs.plain);
    const models = realMeshes?.pieces;
    this.#pieces = models
      ? partsOf([models], verticesOf(models, { layerUv: [models.uvs, 3] }), materialOf(pieces))
      : [];

    const { columns, rows } = scene.surface;
    const uSlopes = { value: this.own(new ByteTexture(scene.slopes, columns, rows, true)) };
    this.#pages = this.own(new GroundPages(scene.surface, shared, materialOf({ PAGE: true }, { uSlopes }), gpu));
    // A relief has no holes.
    this.#relief = (realMeshes?.isOpen ? [] : reliefMeshes(this, relief, this.#pages.material)).map((mesh, level) => ({
      mesh,
      tolerance: relief.levels[level].tolerance,
    }));

    const rimMaterial = shader('rim', {
      ...shared,
      uStone: { value: unitColour(scene.atmosphere.stone) },
      uWater: { value: scene.water.colours[1].slice(0, 3) },
      uSlab: { value: new Vector2(floor, minZ - floor) },
    });
    this.add(this.#shown, ...partsOf([rim], verticesOf(rim, { depth: [rim.depths, 2] }), this.own(rimMaterial)));
  }

  /** Map units to a pixel where the terrain in view is nearest. */
  #scaleIn(rig: Rig): number {
    const scales = [this.ground[0], this.#cliffs[0], ...this.#pieces].map(({ chunks }) => nearestScale(chunks, rig));
    return Math.min(...scales) / this.#gpu.pixelRatio;
  }

  needsFullTextures(rig: Rig): boolean {
    return this.#scaleIn(rig) < SMALL_TEXTURE_SCALE;
  }

  /** Readies a frame. All chunks change their detail together, because a coarse edge does not quite meet a fine one. */
  prepare(renderer: WebGLRenderer, rig: Rig, layers: TextureLayers): void {
    const { isQuick, minFilter } = this.#gpu;
    this.#layers.set(layers, { anisotropy: isQuick ? ANISOTROPY : 1, minFilter });
    this.#levels.value = Math.log2(layers.side);
    const scale = this.#scaleIn(rig);
    const level = Number(scale > COARSE_SCALE);
    const variant = hasOverlays(this.#uniforms) ? 'withOverlays' : 'plain';
    // A saved picture is drawn once, so nothing would be gained by baking it first.
    const isBaked = !isQuick && variant === 'plain' && !rig.shot;
    if (isBaked) this.#bake(renderer, rig, layers);

    this.ground[level].material = isBaked ? this.#pages.material : this.#live.ground[variant];
    this.#cliffs[level].material = this.#live.cliffs[variant];
    const relief = this.#relief.findLast(({ tolerance }) => isBaked && level > 0 && tolerance <= scale * RELIEF_PIXELS);
    const parts = [this.ground[level], this.#cliffs[level], ...this.#pieces];
    this.#gpu.hasHardEdges ||= !relief;
    if (!relief) for (const part of parts) part.cull(rig);
    this.#shown.clear().add(...(relief ? [relief.mesh] : parts));
  }

  #bake(renderer: WebGLRenderer, rig: Rig, layers: TextureLayers): void {
    const { uObjectShadows, uObjectShade, uLight } = this.#uniforms;
    const inputs = [layers, uLight.value, uObjectShadows.value, ...uObjectShade.value];
    if (inputs.some((input, i) => input !== this.#bakedFrom[i])) this.#pages.forget();
    this.#bakedFrom = inputs;
    // Shadows and light have twice the detail of the small textures.
    const finestLevel = Math.min(2, Math.log2(TEXTURE_SIZE / layers.side));
    this.#pages.update(renderer, rig, this.#gpu.pixelRatio, finestLevel);
  }
}
