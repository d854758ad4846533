import { expect } from 'vitest';

/** An init script that stands between the page and its workers: it can hold answers back, and counts what is alive. */
export function watchWorkers() {
  const watched = (window.workers = { running: 0, holds: [], held: [], maps: [], change: undefined });
  window.Worker = class extends Worker {
    #names = new Map();
    #file = '';
    #isRunning = true;
    #kept = [];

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
      this.#names.set(message.id, message.name);
      if (message.name === 'open') {
        this.#file = message.request[0].files[0].path;
        watched.maps.push({ file: this.#file, parts: this.#kept });
      }
      super.postMessage(message, ...rest);
    }

    addEventListener(type, listener) {
      if (type !== 'message') return super.addEventListener(type, listener);
      super.addEventListener(type, (event) => {
        const { id, reply } = event.data;
        const label = `${this.#file} ${this.#names.get(id)}`.trim();
        watched.change?.(label, reply);
        if (reply instanceof Object)
          for (const part of [reply, ...Object.values(reply)])
            if (part instanceof Object) this.#kept.push(new WeakRef(part));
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
