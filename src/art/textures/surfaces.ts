import { hash } from '../../math/random.ts';
import { smoothstep } from '../../math/scalar.ts';
import { waves, type Swatch } from './swatch.ts';

const DOWN = -Math.PI / 2;

const mottle = (u: number, v: number): number => waves(u, v, 5) * 0.5 + waves(u, v, 16) * 0.3 + waves(u, v, 64) * 0.25;

/** Where a point lies in staggered rows of tiles, from 0 to 1 each way, and a number for its tile. */
function course(
  u: number,
  v: number,
  columns: number,
  rows: number,
  unevenness = 0,
): [x: number, y: number, own: number] {
  const row = Math.floor(v * rows);
  const along = u * columns + (row & 1) * 0.5 + hash(row) * unevenness;
  return [along % 1, (v * rows) % 1, hash(Math.floor(along) % columns, row % rows)];
}

/** Rounded tiles that overlap downward. */
function lapped(u: number, v: number, columns: number, rows: number, roundness: number): number {
  const [x, y, own] = course(u, v, columns, rows);
  const edge = y - roundness * (2 * x - 1) ** 2;
  if (edge < 0) return 0.56;
  return (1.16 - 0.42 * y * y + (own - 0.5) * 0.26) * (0.62 + 0.38 * smoothstep(0, 0.07, Math.min(x, 1 - x, edge)));
}

/** The seamless textures of solids. */
export const SURFACES = {
  skin: (s) => s.fill((u, v) => 1 + mottle(u, v) * 0.2),
  plaster: (s) => s.fill((u, v) => 1 + mottle(u, v) * 0.24 + waves(u, v, 24, 3) * 0.08),
  bark: (s) =>
    s.fill((u, v) => {
      const furrow = Math.abs(waves(u, v, 14, 3) + waves(u, v, 32, 10) * 0.35);
      return 0.58 + 0.5 * smoothstep(0, 0.2, furrow) + waves(u, v, 64, 24) * 0.25;
    }),
  foliage: (s) =>
    s
      .fill(() => 0.55)
      .times(1100, (t) =>
        s.leaf(s.random(), s.random(), DOWN + s.random(-1.2, 1.2), 0.08, 0.045, 0.6 + t * 0.5 + s.random(0, 0.2)),
      ),
  thatch: (s) =>
    s
      .fill(() => 0.6)
      .times(2200, () => {
        const top = Math.floor(s.random(0, 4)) / 4 + s.random(-0.04, 0.04);
        s.leaf(s.random(), top, DOWN + s.random(-0.1, 0.1), s.random(0.14, 0.24), 0.01, s.random(0.7, 1.25));
      }),
  fur: (s) =>
    s
      .fill(() => 0.85)
      .times(1300, () =>
        s.leaf(
          s.random(),
          s.random(),
          DOWN + s.random(-0.3, 0.3),
          0.16,
          0.024,
          s.random(0.8, 1.2),
          s.random(-0.5, 0.5),
        ),
      ),
  shingle: (s) => s.fill((u, v) => lapped(u, v, 7, 8, 0.22) + mottle(u, v) * 0.16),
  scales: (s) => s.fill((u, v) => 0.4 + lapped(u, v, 8, 10, 0.5) * 0.6 + waves(u, v, 4) * 0.14),
  plank: (s) =>
    s.fill((u, v) => {
      const [along, across, own] = course(v, u, 1, 6, 1);
      const joint = smoothstep(0, 0.1, Math.min(across, 1 - across, along * 6));
      return (0.55 + 0.45 * joint) * (1 + (own - 0.5) * 0.26 + waves(u, v, 72, 4) * 0.3 + waves(u, v, 8) * 0.1);
    }),
  masonry: (s) =>
    s.fill((u, v) => {
      const [x, y, own] = course(u + 1 + waves(u, v, 12) * 0.012, v + 1 + waves(u, v, 10) * 0.014, 4, 8, 0.3);
      const joint = smoothstep(0.02, 0.13, Math.min(x * 2, 2 - x * 2, y, 1 - y));
      return (0.58 + 0.42 * joint) * (0.94 + 0.14 * y + (own - 0.5) * 0.28 + mottle(u, v) * 0.26);
    }),
  rock: (s) =>
    s.fill((u, v) => {
      const strata = waves(u, v, 3, 7) + waves(u, v, 11) * 0.3 + waves(u, v, 40) * 0.08;
      const ledge = (strata * 3 + 6) % 1;
      return (0.92 + 0.2 * ledge) * (0.76 + 0.24 * smoothstep(0, 0.12, ledge)) + mottle(u, v) * 0.4;
    }),
  cloth: (s) =>
    s.fill((u, v) => 1 + waves(u, v, 9, 2) * 0.26 + waves(u, v, 128, 32) * 0.1 + waves(u, v, 32, 128) * 0.1),
  metal: (s) => s.fill((u, v) => 1 + waves(u, v, 6) * 0.24 + waves(u, v, 6, 96) * 0.12 + waves(u, v, 40) * 0.08),
  crystal: (s) =>
    s.fill((u, v) => 1 + waves(u, v, 7, 2) * 0.4 + 0.4 * smoothstep(0.04, 0, Math.abs(waves((u + v) % 1, v, 5, 2)))),
} satisfies Record<string, (swatch: Swatch) => Swatch>;
