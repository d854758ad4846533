import type { Lifetime } from '../../client/lifetime.ts';

const SLICE_MS = 12;

/** Goes through a long list in short tasks. Throws `Cancelled` if the lifetime ends meanwhile. */
export async function inSlices<T>(lifetime: Lifetime, items: readonly T[], visit: (item: T) => void): Promise<void> {
  let end = performance.now() + SLICE_MS;
  for (const item of items) {
    visit(item);
    if (performance.now() < end) continue;
    await lifetime.within(new Promise((resolve) => setTimeout(resolve)));
    end = performance.now() + SLICE_MS;
  }
}
