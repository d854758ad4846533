import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Cancelled, LatestTask, Lifetime } from '../../src/client/lifetime.ts';
import { ROOT } from '../support/cli.ts';

test('no chunk imports the worker’s entry, which WebKit would run again', () => {
  const folder = join(ROOT, 'dist/assets');
  const chunks = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const entries = chunks.filter((name) => name.startsWith('worker-'));
  const importers = chunks.filter((name) => readFileSync(join(folder, name), 'utf8').includes(`"./${entries[0]}"`));
  expect([entries.length, importers]).toEqual([1, []]);
});

test('a lifetime ends with its parent, and not the other way round', () => {
  const parent = new Lifetime();
  const [first, second] = [new Lifetime(parent), new Lifetime(parent)];
  const [cleanUp, takenBack] = [vi.fn<() => void>(), vi.fn<() => void>()];
  second.onEnd(cleanUp);
  second.onEnd(takenBack)();
  first.end();
  expect([parent.hasEnded, second.hasEnded]).toEqual([false, false]);
  parent.end();
  expect([cleanUp.mock.calls.length, takenBack.mock.calls.length, new Lifetime(parent).hasEnded]).toEqual([1, 0, true]);
});

test('only the newest run of a task gets its answer, even if the older one has it already', async () => {
  const task = new LatestTask(new Lifetime());
  const older = task.start();
  const newer = task.start();
  await expect(older.within('old')).rejects.toBeInstanceOf(Cancelled);
  expect(await newer.within(Promise.resolve('new'))).toBe('new');
  const waiting = newer.within(new Promise(() => undefined));
  task.cancel();
  await expect(waiting).rejects.toBeInstanceOf(Cancelled);
});
