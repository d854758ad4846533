import { Box3, Vector3 } from 'three';
import { unitsPerPixel } from '../camera/pose.ts';
import type { Rig } from '../camera/rig.ts';
import { TILE } from '../formats/w3e.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';

/** A square of the ground. One of level 0 is `FINEST_TILES` across, and each level doubles that. */
export interface Page {
  level: number;
  column: number;
  row: number;
}

export const FINEST_TILES = 2;
/** In texels: a page's side, and its border, which repeats its neighbours so that filtering finds no seam. */
export const [PAGE_SIDE, GUTTER] = [256, 1];

/** A page is halved if a texel of it would cover more pixels than this, where it is nearest. */
const MAX_MAGNIFICATION = 1.4;
/** For what lies between the heights that are sampled, in shares of a page's side. */
const HEIGHT_MARGIN = 0.12;

export const keyOf = ({ level, column, row }: Page): number => (level * 2 ** 14 + row) * 2 ** 14 + column;
export const tilesOf = ({ level }: Page): number => FINEST_TILES * 2 ** level;
export const parentOf = ({ level, column, row }: Page): Page => ({
  level: level + 1,
  column: column >> 1,
  row: row >> 1,
});

/** Chooses the pages that cover a view, each about as fine as the pixels that show it. */
export class PageChooser {
  readonly #surface: HeightGrid;
  readonly #boxes = new Map<number, Box3 | null>();

  constructor(surface: HeightGrid) {
    this.#surface = surface;
  }

  get root(): Page {
    const { columns, rows, step } = this.#surface;
    const tiles = ((Math.max(columns, rows) - 1) * step) / TILE;
    return { level: Math.max(0, Math.ceil(Math.log2(tiles / FINEST_TILES))), column: 0, row: 0 };
  }

  /** Null beside the map. */
  #boxOf(page: Page): Box3 | null {
    const known = this.#boxes.get(keyOf(page));
    if (known !== undefined) return known;
    const { left, bottom, columns, rows, step, z } = this.#surface;
    const cells = (tilesOf(page) * TILE) / step;
    const [west, south] = [page.column * cells, page.row * cells];
    const [east, north] = [Math.min(columns - 1, west + cells), Math.min(rows - 1, south + cells)];
    let box: Box3 | null = null;
    if (west < east && south < north) {
      let [low, high] = [Infinity, -Infinity];
      // Tilepoints have the extremes; a large page is only sampled.
      const stride = Math.max(TILE / step, cells / 16);
      for (let j = south; j <= north; j += stride) {
        for (let i = west; i <= east; i += stride) {
          low = Math.min(low, z[j * columns + i]);
          high = Math.max(high, z[j * columns + i]);
        }
      }
      const margin = cells * step * HEIGHT_MARGIN;
      box = new Box3(
        new Vector3(left + west * step, bottom + south * step, low - margin),
        new Vector3(left + east * step, bottom + north * step, high + margin),
      );
    }
    this.#boxes.set(keyOf(page), box);
    return box;
  }

  /** `ratio` is the view's pixels to a CSS pixel. */
  choose(rig: Rig, ratio: number, finestLevel: number): Page[] {
    const { camera, pose, viewport } = rig;
    const [frustum, scale] = [rig.frustum(), unitsPerPixel(pose, viewport) / ratio];
    const nearest = new Vector3();
    const pages: Page[] = [];
    const pixelAt = (box: Box3): number => {
      if (pose.orthographic) return scale;
      box.clampPoint(camera.position, nearest);
      nearest.z = heightAt(this.#surface, nearest.x, nearest.y);
      const away = nearest.distanceTo(camera.position);
      // Seen at a slant, a pixel is longer than it is wide; the mean of the two keeps both blur and shimmer low.
      const slant = Math.max(0.05, Math.abs(camera.position.z - nearest.z) / away);
      return (scale * away) / pose.distance / Math.sqrt(slant);
    };
    const visit = (page: Page): void => {
      const box = this.#boxOf(page);
      if (!box || !frustum.intersectsBox(box)) return;
      const texel = (tilesOf(page) * TILE) / PAGE_SIDE;
      if (page.level <= finestLevel || texel <= pixelAt(box) * MAX_MAGNIFICATION) return void pages.push(page);
      for (let k = 0; k < 4; k++)
        visit({ level: page.level - 1, column: page.column * 2 + (k & 1), row: page.row * 2 + (k >> 1) });
    };
    visit(this.root);
    return pages;
  }
}
