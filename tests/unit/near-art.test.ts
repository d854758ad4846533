import { CompressedTexture, RGBA_S3TC_DXT1_Format } from 'three';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Cancelled, Lifetime } from '../../src/client/lifetime.ts';
import { WorkerPool } from '../../src/client/worker-pool.ts';
import { TextureCache } from '../../src/render/texture-cache.ts';
import { Demand } from '../../src/viewer/demand.ts';
import { NearArt } from '../../src/viewer/near-art.ts';
import { planTextures, sideFor, TEXTURE_BUDGET } from '../../src/viewer/texture-budget.ts';
import { poolHandlers } from '../../src/worker/pool-handlers.ts';
import { mipmappedDds } from '../support/pictures.ts';

const bytesAt = (side) => (side * side * 16) / 3;
const heldAt = (side, fields) => ({ side, isWhole: false, bytes: bytesAt(side), ...fields });
const fakeViewer = (fields) => ({ report: vi.fn<() => void>(), frames: { request: vi.fn<() => void>() }, ...fields });

describe('the texture budget', () => {
  const plan = (wanted, held, budget) =>
    planTextures(new Map(Object.entries(wanted)), new Map(Object.entries(held)), budget);

  test('a side is a power of two from 32 to 1024', () => {
    expect([0, 10, 11, 100, 1e6].map(sideFor)).toEqual([32, 32, 64, 512, 1024]);
  });

  test('fetches only what is lacking or too small, unless the file has no more', () => {
    const held = { large: heldAt(512), small: heldAt(64), whole: heldAt(64, { isWhole: true }), unused: heldAt(64) };
    expect(plan({ lacking: 32, large: 128, small: 128, whole: 128 }, held)).toEqual({
      fetch: Object.entries({ lacking: 32, small: 128 }),
      drop: [],
    });
  });

  test('drops the longest unused first, and no more than it must', () => {
    const held = { oldest: heldAt(64), shown: heldAt(64), older: heldAt(64), old: heldAt(64) };
    expect(plan({ shown: 64, next: 64 }, held, bytesAt(64) * 3.5).drop).toEqual(['oldest', 'older']);
  });

  test('gives up the largest sizes first, also of what it holds', () => {
    const { fetch } = plan({ held: 1024, near: 1024, far: 64 }, { held: heldAt(1024) }, bytesAt(256) * 3);
    expect(Object.fromEntries(fetch)).toEqual({ held: 256, near: 256, far: 64 });
  });

  test('holds for a thousand textures close up, and then asks for nothing more', () => {
    const wanted = new Map(Array.from({ length: 1000 }, (_, i) => [`${i}`, 1024 >> (i % 4)]));
    const held = new Map(planTextures(wanted, new Map()).fetch.map(([key, side]) => [key, heldAt(side)]));
    const total = [...held.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    expect([held.size, total <= TEXTURE_BUDGET, total > TEXTURE_BUDGET / 4]).toEqual([1000, true, true]);
    expect(planTextures(wanted, held)).toEqual({ fetch: [], drop: [] });
  });
});

describe('a demand', () => {
  test('has one request under way, and waits until a frame has taken the answer', async () => {
    const [viewer, fetch] = [fakeViewer(), vi.fn<() => Promise<void>>(async () => undefined)];
    const demand = new Demand(viewer, new Lifetime(), 'No.');
    await Promise.all([demand.need(fetch), demand.need(fetch)]);
    expect([fetch.mock.calls.length, viewer.frames.request.mock.calls.length]).toEqual([1, 1]);
    expect([demand.version, demand.isWaiting]).toEqual([1, true]);
    await demand.need(false);
    expect(demand.isWaiting).toBe(false);
    await demand.need(fetch);
    expect(demand.version).toBe(2);
  });

  test('reports a failure once, and does not try again', async () => {
    const [viewer, error] = [fakeViewer(), new Error('broken')];
    const demand = new Demand(viewer, new Lifetime(), 'No.');
    for (let frame = 0; frame < 3; frame++) await demand.need(() => Promise.reject(error));
    expect([viewer.report.mock.calls, demand.isWaiting]).toEqual([[['No.', error]], false]);
  });

  test('neither fetches nor reports once its owner has gone', async () => {
    const [viewer, lifetime, fetch] = [fakeViewer(), new Lifetime(), vi.fn<() => void>()];
    const demand = new Demand(viewer, lifetime, 'No.');
    lifetime.end();
    await demand.need(fetch);
    expect([fetch.mock.calls, viewer.report.mock.calls, demand.isWaiting]).toEqual([[], [], false]);
  });
});

describe('a DXT texture', () => {
  const levels = [256, 64, 16, 4, 1, 1, 1].map((blocks) => Array(blocks).fill([0, 0xf8, 0, 0, 0, 0, 0, 0]).flat());

  async function fetched(takesDxt) {
    const pool = poolHandlers();
    const workers = { size: 2, run: (_, name, ...request) => pool[name](...request) };
    const worker = { ask: async (_, keys) => keys.map((key) => ({ key, bytes: mipmappedDds(64, 64, levels) })) };
    const near = new NearArt(fakeViewer({ workers }), worker, new Lifetime());
    near.need([], new Map([['skin', 32]]), takesDxt);
    await vi.waitUntil(() => near.demands.textures.version === 1, { interval: 1, timeout: 60_000 });
    const cache = new TextureCache({ blank: 'blank' }, near.textures);
    return { near, cache, bytes: near.textures.get('skin').bytes, uniform: cache.uniform('skin', 0) };
  }

  test('stays compressed up to the GPU, from the level that is needed', async () => {
    const { bytes, uniform } = await fetched(true);
    expect(uniform.value).toBeInstanceOf(CompressedTexture);
    expect([uniform.value.format, bytes]).toEqual([RGBA_S3TC_DXT1_Format, 87 * 8]);
    expect(uniform.value.mipmaps.map(({ width }) => width)).toEqual([32, 16, 8, 4, 2, 1]);
  });

  test('is decoded for a GPU that does not take it', async () => {
    const { bytes, uniform } = await fetched(false);
    expect([bytes, ...uniform.value.image.data.subarray(0, 4)]).toEqual([bytesAt(32), 255, 0, 0, 255]);
  });

  test('leaves the GPU when it is dropped', async () => {
    const { near, cache, uniform } = await fetched(true);
    const dispose = vi.spyOn(uniform.value, 'dispose');
    near.textures.delete('skin');
    cache.refresh();
    expect([dispose.mock.calls.length, uniform.value]).toEqual([1, 'blank']);
  });
});

class FakeWorker extends EventTarget {
  asked = [];
  isRunning = true;

  postMessage(message, moved) {
    this.asked.push({ ...message, moved });
  }

  terminate() {
    this.isRunning = false;
  }

  answer(reply) {
    this.dispatchEvent(new MessageEvent('message', { data: { id: this.asked.shift().id, reply } }));
  }
}

describe('the pool of workers', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers().unstubAllGlobals());

  function poolOf(hardwareConcurrency, keepsSpares = false) {
    vi.stubGlobal('navigator', { hardwareConcurrency }).stubGlobal('window', globalThis);
    const [lifetime, workers] = [new Lifetime(), []];
    const startWorker = () => workers[workers.push(new FakeWorker()) - 1];
    const pool = new WorkerPool(lifetime, { startWorker, keepsSpares }, async () => false);
    /** Gives the promises of their replies or errors. */
    async function start(count, name = 'thumbnails', owner = lifetime, request = []) {
      const jobs = Array.from({ length: count }, () => pool.run(owner, name, request).catch((error) => error));
      await vi.advanceTimersByTimeAsync(0);
      return jobs;
    }
    return { pool, lifetime, workers, start, running: () => workers.map(({ isRunning }) => isRunning) };
  }

  test('leaves a core to the map’s worker, and has from one to four', () => {
    expect([undefined, 1, 2, 4, 64].map((cores) => poolOf(cores).pool.size)).toEqual([1, 1, 1, 3, 4]);
  });

  test('grows only when all are busy, and gives a job to the least busy', async () => {
    const { workers, start } = poolOf(3);
    const [first] = await start(1);
    workers[0].answer('done');
    expect(await first).toBe('done');
    await start(1);
    expect(workers).toHaveLength(1);
    await start(2);
    expect(workers.map(({ asked }) => asked.length)).toEqual([2, 1]);
  });

  test('moves a texture’s bytes instead of copying them', async () => {
    const { workers, start, lifetime } = poolOf(2);
    const bytes = new Uint8Array(4);
    await start(1, 'thumbnails', lifetime, [{ key: 'skin', bytes }]);
    expect(workers[0].asked[0].moved.map((buffer) => buffer === bytes.buffer)).toEqual([true]);
  });

  test('replaces a worker that has died, whose job fails', async () => {
    const { workers, start, running } = poolOf(2);
    const [job] = await start(1);
    workers[0].dispatchEvent(new Event('error'));
    expect((await job).message).toMatch(/worker stopped/);
    await start(1);
    expect(running()).toEqual([false, true]);
  });

  test('ends a cancelled terrain with its worker, unless another job waits there', async () => {
    for (const others of [0, 1]) {
      const [{ start, running }, owner] = [poolOf(2), new Lifetime()];
      const [job] = await start(1, 'terrain', owner);
      await start(others);
      owner.end();
      expect([await job, ...running()]).toEqual([expect.any(Cancelled), others > 0]);
    }
  });

  test.each([false, true])('closes when idle, but for a spare (%s), and with its viewer', async (keepsSpares) => {
    const { workers, start, running, lifetime } = poolOf(4, keepsSpares);
    await start(3);
    for (const worker of workers.slice(0, 2)) worker.answer();
    await vi.runAllTimersAsync();
    expect(running()).toEqual([keepsSpares, false, true]);
    lifetime.end();
    expect(running()).toEqual([false, false, false]);
  });
});
