import { expect, test } from 'vitest';

import { GroundPainter } from '../../src/art/ground/painter.ts';
import { materialOf } from '../../src/art/ground/tiles.ts';

import { TILES, tileType } from '../../src/catalog/tiles.ts';

test('every tile is painted in its own hue, with texture, and without a seam', () => {
  const painter = new GroundPainter();
  for (const tile of [...TILES.values()].filter(({ id }) => id[0] !== 'c' && !['Oaby', 'Maph'].includes(id))) {
    const pixels = painter.tile(tile);
    const mean = [0, 0, 0];
    for (let at = 0; at < pixels.length; at += 44)
      mean.forEach((_, channel) => (mean[channel] += pixels[at + channel]));
    const cosine =
      mean.reduce((sum, value, i) => sum + value * tile.colour[i], 0) /
      Math.hypot(...mean) /
      Math.hypot(...tile.colour);
    expect(cosine, tile.id).toBeGreaterThan(0.85);

    const step = (a, b) =>
      Array.from({ length: 512 }, (_, y) =>
        Math.abs(pixels[(y * 512 + a) * 4 + 1] - pixels[(y * 512 + b) * 4 + 1]),
      ).reduce((x, y) => x + y);
    expect(step(100, 300), tile.id).toBeGreaterThan(100);
    expect(step(511, 0), tile.id).toBeLessThan(2 * Math.max(step(255, 256), step(0, 1), step(510, 511)));
  }
});

test('what a painter has painted before does not change its pixels', () => {
  const warm = new GroundPainter();
  warm.warmUp();
  for (const tile of ['Lgrs', 'Zsan'].map((id) => tileType(id, 'L'))) {
    expect(Buffer.compare(warm.tile(tile), new GroundPainter().tile(tile)), tile.id).toBe(0);
  }
});

test('a tile’s material follows its name, and an unknown id borrows one', () => {
  const materials = ['Lgrs', 'Zsan', 'Nice', 'Ywmb', 'Dlav', 'Avin', 'eCt8', 'Hgrs', 'Lzzz'].map(
    (id) => materialOf(tileType(id, 'L')).material,
  );
  expect(materials).toEqual(['grass', 'sand', 'ice', 'marble', 'lava', 'vines', 'cobbles', 'grass', 'dirt']);
});
