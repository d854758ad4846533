import { BufferAttribute, BufferGeometry, DataTexture, FloatType, Mesh, OrthographicCamera } from 'three';
import { RGBAFormat, Vector2 } from 'three';
import type { IUniform, Material, Texture, WebGLRenderer, WebGLRenderTarget } from 'three';
import type { Rig } from '../camera/rig.ts';
import { TILE } from '../formats/w3e.ts';
import type { HeightGrid } from '../math/grid.ts';
import type { GpuCache } from './gpu-cache.ts';
import { drawInto, OwningGroup, shader } from './gpu.ts';
import { FINEST_TILES, GUTTER, keyOf, PAGE_SIDE, PageChooser, parentOf, tilesOf, type Page } from './page-choice.ts';
import type { Uniforms } from './uniforms.ts';

const INNER = PAGE_SIDE - 2 * GUTTER;
/** Pages across the atlas, and up it for an ordinary view and a large one. */
const [ACROSS, FEW_ROWS, MANY_ROWS] = [16, 6, 16];
const MAX_ORDINARY_PIXELS = 1.3e6;
/** While the camera moves, a frame bakes no more than this where coarser pages can stand in. */
const BAKES_IN_MOTION = 4;
/** In shares of the map's size. */
const OVERHANG = 0.02;

/** Draws any mesh of the ground in the colours of `pages`, which `table` finds. */
export function bakedMaterial(
  uniforms: Uniforms,
  table: DataTexture,
  tiles: Vector2,
  pages: IUniform<Texture>,
): Material {
  const uTableScale = { value: new Vector2(1, 1).divide(tiles) };
  return shader('baked', { ...uniforms, uPageTable: { value: table }, uTableScale, uPages: pages });
}

/**
 * The lit ground, baked page by page into one atlas, so that a frame reads two textures for a pixel where the
 * terrain's own shader reads up to eight.
 */
export class GroundPages extends OwningGroup {
  readonly material: Material;
  readonly #surface: HeightGrid;
  readonly #chooser: PageChooser;
  readonly #table: DataTexture;
  readonly #camera = new OrthographicCamera(0, 1, 1, 0, -1, 1);
  readonly #gpu: GpuCache;
  readonly #atlas: WebGLRenderTarget;
  readonly #sheet: Mesh;
  #turn = 0;
  /** By a page's key, the longest unused first. */
  readonly #slots = new Map<number, number>();
  #tabled = '';

  /** `paint` draws the ground from above on a flat sheet. */
  constructor(surface: HeightGrid, uniforms: Uniforms, paint: Material, gpu: GpuCache) {
    super();
    this.#gpu = gpu;
    this.#atlas = gpu.pages.target;
    this.#surface = surface;
    this.#chooser = new PageChooser(surface);
    const [width, height] = [surface.columns, surface.rows].map((samples) =>
      Math.ceil(((samples - 1) * surface.step) / TILE / FINEST_TILES),
    );
    this.#table = this.own(new DataTexture(new Float32Array(width * height * 4), width, height, RGBAFormat, FloatType));
    const tiles = new Vector2(width, height).multiplyScalar(FINEST_TILES);
    this.material = this.own(bakedMaterial(uniforms, this.#table, tiles, { value: this.#atlas.texture }));
    // It reaches a little beyond the map, so that the pages at the edge have their border.
    const [across, up] = [surface.columns, surface.rows].map((samples) => (samples - 1) * surface.step);
    const corners = [0, 1, 3, 0, 3, 2].flatMap((corner) => [
      surface.left + across * (corner & 1 ? 1 + OVERHANG : -OVERHANG),
      surface.bottom + up * (corner & 2 ? 1 + OVERHANG : -OVERHANG),
      0,
    ]);
    const sheet = this.own(new BufferGeometry()).setAttribute(
      'position',
      new BufferAttribute(new Float32Array(corners), 3),
    );
    this.#sheet = Object.assign(new Mesh(sheet, paint), { frustumCulled: false });
  }

  /** For when what is baked has changed. */
  forget(): void {
    this.#slots.clear();
  }

  /** Bakes what a view lacks. `finestLevel` is the one that has all of the textures' detail. */
  update(renderer: WebGLRenderer, rig: Rig, ratio: number, finestLevel: number): void {
    const { width, height } = rig.viewport;
    const most = Math.floor(renderer.capabilities.maxTextureSize / PAGE_SIDE);
    const rows = Math.min(most, width * height * ratio * ratio > MAX_ORDINARY_PIXELS ? MANY_ROWS : FEW_ROWS);
    if (this.#turn !== this.#gpu.pages.turn) this.forget();
    this.#turn = ++this.#gpu.pages.turn;
    if (this.#atlas.height < rows * PAGE_SIDE) {
      this.#atlas.setSize(Math.min(most, ACROSS) * PAGE_SIDE, rows * PAGE_SIDE);
      this.forget();
    }
    const capacity = (this.#atlas.width * this.#atlas.height) / PAGE_SIDE ** 2;
    let wanted = this.#chooser.choose(rig, ratio, finestLevel);
    while (wanted.length > capacity * 0.9) wanted = this.#chooser.choose(rig, (ratio *= 0.8), finestLevel);

    let bakes = rig.isMoving ? BAKES_IN_MOTION : Infinity;
    const shown = wanted.map((page) =>
      this.#slots.has(keyOf(page)) || bakes-- > 0 ? page : (this.#bakedAbove(page) ?? page),
    );
    const lacking = shown.filter((page) => !this.#touch(page));
    for (const page of lacking) {
      const [oldest, slot] = this.#slots.size < capacity ? [-1, this.#slots.size] : this.#slots.entries().next().value!;
      this.#slots.delete(oldest);
      this.#slots.set(keyOf(page), slot);
      this.#bake(renderer, page, slot);
    }
    this.#fillTable(wanted, shown);
  }

  #bakedAbove(page: Page): Page | undefined {
    for (let above = page; above.level <= this.#chooser.root.level; above = parentOf(above))
      if (this.#slots.has(keyOf(above))) return above;
    return undefined;
  }

  /** Gives whether it is baked. */
  #touch(page: Page): boolean {
    const slot = this.#slots.get(keyOf(page));
    if (slot !== undefined && this.#slots.delete(keyOf(page))) this.#slots.set(keyOf(page), slot);
    return slot !== undefined;
  }

  #cornerOf(slot: number): [x: number, y: number] {
    const across = this.#atlas.width / PAGE_SIDE;
    return [(slot % across) * PAGE_SIDE, Math.floor(slot / across) * PAGE_SIDE];
  }

  #bake(renderer: WebGLRenderer, page: Page, slot: number): void {
    const side = tilesOf(page) * TILE;
    const border = (side * GUTTER) / INNER;
    const [left, bottom] = [this.#surface.left + page.column * side, this.#surface.bottom + page.row * side];
    const [right, top] = [left + side + border, bottom + side + border];
    Object.assign(this.#camera, { left: left - border, bottom: bottom - border, right, top }).updateProjectionMatrix();
    this.#atlas.viewport.set(...this.#cornerOf(slot), PAGE_SIDE, PAGE_SIDE);
    drawInto(renderer, this.#atlas, () => renderer.render(this.#sheet, this.#camera));
  }

  /** Each of the `wanted` squares is shown from the page of the same index. */
  #fillTable(wanted: Page[], shown: Page[]): void {
    const slots = shown.map((page) => this.#slots.get(keyOf(page))!);
    const state = [this.#atlas.height, wanted.map(keyOf), shown.map(keyOf), slots].join();
    if (state === this.#tabled) return;
    this.#tabled = state;
    const { width, height, data } = this.#table.image;
    wanted.forEach(({ level, column, row }, index) => {
      const page = shown[index];
      const [x, y] = this.#cornerOf(slots[index]);
      const texels = [
        INNER / tilesOf(page),
        INNER / tilesOf(page),
        x + GUTTER - page.column * INNER,
        y + GUTTER - page.row * INNER,
      ];
      const entry = Float32Array.from(texels, (value, k) => value / (k & 1 ? this.#atlas.height : this.#atlas.width));
      for (let j = row << level; j < Math.min(height, (row + 1) << level); j++) {
        for (let i = column << level; i < Math.min(width, (column + 1) << level); i++)
          data!.set(entry, (j * width + i) * 4);
      }
    });
    this.#table.needsUpdate = true;
  }
}
