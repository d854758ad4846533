import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadAny } from '../../src/cli/non-map.ts';
import { hasShared, SHARED } from '../support/shared.ts';

test.skipIf(!hasShared)('a NetEase replay tells its map and players', () => {
  const { kind, sheets } = loadAny(join(SHARED, 'samples/replay-netease.nwg'), {});
  expect(kind).toBe('a replay');
  expect(sheets[0].rows[0]).toEqual(['Needs the map', 'maps\\frozenthrone\\community\\(2)concealedhill.w3x']);
  expect(sheets[1].rows.map(([name]) => name)).toEqual(['mojusheji', 'RW浪的象征']);
});
