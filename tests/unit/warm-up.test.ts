import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { bytesSource } from '../../src/archive/archive.ts';
import { atmosphereOf } from '../../src/art/atmosphere.ts';
import { FAR } from '../../src/art/modelling/mesh.ts';
import { buildShape } from '../../src/art/shapes/index.ts';
import { stockType } from '../../src/catalog/objects.ts';
import { ShapeChooser } from '../../src/scene-data/shape-chooser.ts';
import { warmUpOn } from '../../src/worker/warm-up-map.ts';
import { SAMPLE } from '../support/cli.ts';

// Node has no synchronous reading of blobs.
vi.mock('../../src/worker/blob-source.ts', () => ({
  folderFiles: (files) => files.map(({ path, blob }) => ({ path, source: bytesSource(blob) })),
}));

test('a worker that has warmed up has the stock far shapes ready, and hands each over once', async () => {
  const blob = new Uint8Array(readFileSync(SAMPLE));
  const ready = new Map();
  for await (const textures of warmUpOn(blob, undefined, ready)) expect(textures).toBeUndefined();
  const before = new Map(ready);

  const shapes = new ShapeChooser(atmosphereOf('L'), undefined, ready);
  shapes.choiceFor({ type: stockType('unit', 'Udre'), variation: 0, isDead: false });
  shapes.choiceFor({ type: stockType('destructable', 'ZTtw'), variation: 2, isDead: false });
  expect(shapes.models).toHaveLength(2);
  for (const { key, far } of shapes.models) {
    expect([far === before.get(key), ready.has(key)]).toEqual([true, false]);
    expect(far).toEqual(buildShape(key, FAR));
  }
});
