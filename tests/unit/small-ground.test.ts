import { expect, test } from 'vitest';

import { SMALL_TEXTURE_SIZE, TEXTURE_SIZE } from '../../src/art/ground/fields.ts';
import { MATERIALS } from '../../src/art/ground/materials.ts';
import { GroundPainter } from '../../src/art/ground/painter.ts';
import { groundTile, materialOf } from '../../src/art/ground/tiles.ts';
import { BLIGHT_ID, cliffType, TILES } from '../../src/catalog/tiles.ts';

const SHRINK = TEXTURE_SIZE / SMALL_TEXTURE_SIZE;

function shrunk(full) {
  const small = new Float64Array(SMALL_TEXTURE_SIZE ** 2 * 4);
  for (let y = 0, at = 0; y < TEXTURE_SIZE; y++) {
    for (let x = 0; x < TEXTURE_SIZE; x++) {
      const to = (Math.floor(y / SHRINK) * SMALL_TEXTURE_SIZE + Math.floor(x / SHRINK)) * 4;
      for (let channel = 0; channel < 4; channel++) small[to + channel] += full[at++] / SHRINK ** 2;
    }
  }
  return small;
}

function channelOf(pixels, channel) {
  const values = Float64Array.from(pixels).filter((_, at) => at % 4 === channel);
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const centred = values.map((value) => value - mean);
  return { mean, centred, spread: Math.hypot(...centred) };
}

const tiles = [...TILES.values(), groundTile(BLIGHT_ID, 'L')];
const tileOf = (material) => tiles.find((tile) => materialOf(tile).material === material);
const PAINTINGS = [
  ...Object.keys(MATERIALS).map((name) => [name, (painter) => painter.tile(tileOf(name))]),
  ...[false, true].map((city) => [
    city ? 'masonry' : 'a rock wall',
    (painter) => painter.wall({ ...cliffType('CLdi'), city }, 'L'),
  ]),
  ...['meadow', 'soil', 'wear'].map((kind) => [kind, (painter) => painter.details(kind)]),
];
const [full, small] = [new GroundPainter(), new GroundPainter(SMALL_TEXTURE_SIZE)];

test.each(PAINTINGS)('%s painted small looks like the full texture shrunk', (name, paint) => {
  const [wanted, painted] = [shrunk(paint(full)), paint(small)];
  expect(painted.length).toBe(wanted.length);
  for (const channel of [0, 1, 2, 3]) {
    const [a, b] = [channelOf(wanted, channel), channelOf(painted, channel)];
    // At full size the embers' red passes 255, and is cut off before it is averaged.
    const isClipped = name === 'lavaCracks' && channel === 0;
    expect(Math.abs(a.mean - b.mean)).toBeLessThan(isClipped ? 4 : channel === 3 ? 1.5 : 0.5);
    // Under one level of 255, rounding is most of the pattern.
    if (a.spread / SMALL_TEXTURE_SIZE < 1) continue;
    const correlation = a.centred.reduce((sum, value, i) => sum + value * b.centred[i], 0) / a.spread / b.spread;
    expect(correlation).toBeGreaterThan(channel === 3 ? 0.97 : 0.7);
    // Aliased joints or strokes would add contrast.
    expect(b.spread / a.spread).toBeLessThan(1.15);
    expect(b.spread / a.spread).toBeGreaterThan(0.55);
  }
});
