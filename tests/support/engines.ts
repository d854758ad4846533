import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest';
import { ROOT } from './cli.ts';
import { ENGINE_NAMES, launchEngine } from './drivers.ts';
import { siteServer, SUB_PATH } from './server.ts';

/** Runs in the page before its own scripts. WebDriver reports neither errors nor downloads, so the page keeps them. */
function watch() {
  const problems = [];
  const downloads = [];
  // A custom element keeps its parts in a shadow root.
  const all = (selector, root = document) => [
    ...root.querySelectorAll(selector),
    ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => (shadowRoot ? all(selector, shadowRoot) : [])),
  ];
  window.watched = { problems, downloads, all };

  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
  addEventListener('securitypolicyviolation', (event) => problems.push(`Refused by ${event.violatedDirective}`));
  // three reports a shader's errors here.
  console.error = (...parts) => problems.push(parts.join(' '));
  new MutationObserver(() => {
    for (const { textContent } of all('[role=alert]')) if (!problems.includes(textContent)) problems.push(textContent);
  }).observe(document, { childList: true, subtree: true });

  const { click } = HTMLElement.prototype;
  const { createObjectURL } = URL;
  const blobs = new Map();
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = function () {
    if (this.download) downloads.push({ name: this.download, blob: blobs.get(this.href) });
    else click.call(this);
  };
}

/** A route for a page, which must have a `<head>`. Every page that an engine visits must be served by one. */
export const watchedPage = (html) => (_request, response) =>
  response
    .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
    .end(html.replace('<head>', '<head><script src="/watch.js"></script>'));

/** The built site for `inEachEngine`. `routes` serves more addresses, by their path. */
export const watchedSite = ({ routes = {} } = {}) =>
  siteServer({
    [SUB_PATH]: watchedPage(readFileSync(join(ROOT, 'dist/index.html'), 'utf8')),
    '/watch.js': (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(`(${watch})()`),
    ...routes,
  });

/** Declares the same tests for each engine. Any alert, page error or shader error fails the test that it occurs in. */
export function inEachEngine(declare) {
  describe.each(ENGINE_NAMES)('%s', (name) => {
    const page = {};
    beforeAll(async () => {
      try {
        Object.assign(page, await launchEngine(name));
      } catch (error) {
        if (process.env.FARSIGHT_ALL_ENGINES === '1') throw error;
        // Some reporters hide the console of tests that do not fail.
        process.stdout.write(`The tests in ${name} are skipped: ${error.message}\n`);
      }
    });
    beforeEach(({ skip }) => skip(!page.goto));
    afterEach(async () => {
      if (page.goto) expect(await page.evaluate(() => window.watched.problems.splice(0))).toEqual([]);
    });
    afterAll(() => page.close?.());
    declare(page);
  });
}

/** The text of everything that a selector matches. */
export const textsOf = (page, selector) =>
  page.evaluate((query) => window.watched.all(query).map((element) => element.textContent), selector);

/** Waits for an element whose label or text has `name` in it, and clicks it. */
export async function press(page, selector, name) {
  const attempt = (query, words) => {
    const found = window.watched
      .all(query)
      .find((element) => !element.disabled && (element.ariaLabel ?? element.textContent).includes(words));
    found?.click();
    return Boolean(found);
  };
  await expect.poll(() => page.evaluate(attempt, selector, name), { message: `${selector} ${name}` }).toBe(true);
}

/** Hands a map to the page's file input, and waits until it is drawn. */
export async function openIn(page, bytes) {
  const marks = () => page.evaluate(() => performance.getEntriesByName('farsight:ready').length);
  await expect.poll(() => textsOf(page, 'input[type=file]')).not.toEqual([]);
  const before = await marks();
  await page.evaluate((numbers) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(numbers)], 'map.w3x'));
    const [input] = window.watched.all('input[type=file]');
    input.files = transfer.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  }, Array.from(bytes));
  await expect.poll(marks).toBeGreaterThan(before);
}

/** The colour of the 3D view in a screenshot, at each of some map positions. */
export async function coloursAt(page, ...positions) {
  const showControls = (visibility) =>
    page.evaluate((value) => {
      for (const { style } of window.watched.all('.viewport > :not(canvas), .notices')) style.visibility = value;
    }, visibility);
  await showControls('hidden');
  const pixels = await page.evaluate(async (points) => {
    await window.farsight.idle();
    const { left, top } = window.watched.all('canvas')[0].getBoundingClientRect();
    return points.map((point) => window.farsight.project(...point)).map(([x, y]) => [left + x, top + y]);
  }, positions);
  const { data, width } = await page.screenshot();
  await showControls('');
  return pixels.map(([x, y]) => [...data.subarray((Math.floor(y) * width + Math.floor(x)) * 4).subarray(0, 3)]);
}

/** Waits for the page to save a file, and gives its name and text. */
export async function download(page) {
  await expect.poll(() => page.evaluate(() => window.watched.downloads.length)).toBeGreaterThan(0);
  return page.evaluate(async () => {
    const { name, blob } = window.watched.downloads.shift();
    return { name, text: await blob.text() };
  });
}
