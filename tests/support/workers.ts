import { expect } from 'vitest';

/** An init script that stands between the page and its workers: it can hold answers back, and counts what is alive. */
export function watchWorkers() {
  const watched = (window.workers = { running: 0, holds: [], held: [], maps: [], change: undefined });
  // A pool of one, so that the count of workers does not depend on the machine.
  Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
  window.Worker = class extends Worker {
    #asked = new Map();
    #map = { file: '', parts: [] };
    #isRunning = true;

    constructor(...parts) {
      super(...parts);
      watched.running++;
    }

    terminate() {
      if (this.#isRunning) watched.running--;
      this.#isRunning = false;
      super.terminate();
    }

    postMessage(message, ...rest) {
      const { id, name, request } = message;
      if (name === 'open') watched.maps.push(Object.assign(this.#map, { file: request[0].files[0].path }));
      // The pool shapes the terrain of the map that was opened last.
      this.#asked.set(id, { name, map: ['draft', 'terrain'].includes(name) ? watched.maps.at(-1) : this.#map });
      super.postMessage(message, ...rest);
    }

    addEventListener(type, listener) {
      if (type !== 'message') return super.addEventListener(type, listener);
      super.addEventListener(type, (event) => {
        const { id, reply } = event.data;
        // The element's worker also makes a request of its own.
        if (!this.#asked.has(id)) return listener(event);
        const { name, map } = this.#asked.get(id);
        const label = `${map.file} ${name}`.trim();
        watched.change?.(label, reply);
        if (reply instanceof Object)
          for (const part of [reply, ...Object.values(reply)])
            if (part instanceof Object) map.parts.push(new WeakRef(part));
        if (watched.holds.includes(label)) watched.held.push({ label, deliver: () => listener(event) });
        else listener(event);
      });
    }
  };
}

/** A label is a map's file name and a message's name, such as "a.w3x objects", or a message's name alone. */
export const hold = (page, ...labels) => page.evaluate((more) => window.workers.holds.push(...more), labels);

export const whenHeld = (page, label, count = 1) =>
  expect
    .poll(() => page.evaluate((own) => window.workers.held.filter((held) => held.label === own).length, label))
    .toBe(count);

/** Stops holding, and delivers what was held, newest first. */
export const release = (page, label) =>
  page.evaluate((own) => {
    const { workers } = window;
    workers.holds = workers.holds.filter((other) => other !== own);
    const due = workers.held.filter((held) => held.label === own);
    workers.held = workers.held.filter((held) => held.label !== own);
    for (const { deliver } of due.reverse()) deliver();
  }, label);

export const runningWorkers = (page) => page.evaluate(() => window.workers.running);

/** The maps of which the page still holds any part of any answer, after a collection. */
export async function liveMaps(page) {
  await page.requestGC();
  return page.evaluate(() =>
    window.workers.maps.filter(({ parts }) => parts.some((part) => part.deref())).map(({ file }) => file),
  );
}
