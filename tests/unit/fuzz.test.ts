import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ReadError } from '../../src/errors.ts';
import { FUZZ_TARGETS } from '../support/fuzz-targets.ts';

const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
const seed = Number(process.env.FUZZ_SEED ?? 1);
/** The inputs are a few kilobytes; a member up to 32 MB is believed without proof, and may be copied once. */
const MAX_GROWTH = 128 << 20;

const word = fc.oneof(fc.constantFrom(0, 1, -1, 255, 0xffff, 0x7fffffff, 0x1000000, 8192), fc.integer());
const edit = fc.tuple(fc.constantFrom('byte', 'word', 'word', 'cut', 'drop'), fc.nat({ max: 9999 }), word);

function mutate(original, edits) {
  let bytes = new Uint8Array(original);
  for (const [kind, share, value] of edits) {
    const at = Math.floor((share * bytes.length) / 10_000);
    if (kind === 'cut') bytes = bytes.slice(0, at);
    else if (kind === 'drop')
      bytes = Uint8Array.from([...bytes.subarray(0, at), ...bytes.subarray(at + (value & 7) + 1)]);
    else for (let i = 0; i < (kind === 'byte' ? 1 : 4); i++) bytes[at + i] = value >> (8 * i);
  }
  return bytes;
}

test.each(Object.entries(FUZZ_TARGETS))(
  '%s gives a result or a clear error',
  async (_, [original, read]) => {
    await read(original);
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
      const before = process.memoryUsage().arrayBuffers;
      const outcome = await (async () => read(mutate(original, edits)))().then(
        () => 'read',
        // A TypeError or RangeError is a reader stumbling, not a reader explaining.
        (error) => (error instanceof ReadError && error.message.length > 8 ? 'refused' : error),
      );
      expect(['read', 'refused']).toContain(outcome);
      expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(MAX_GROWTH);
    });
    await fc.assert(property, { seed, numRuns, unbiased: true });
  },
  Math.max(180_000, numRuns * 100),
);
