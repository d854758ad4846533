/** Retakes the docs' pictures of the sample map from the built site: `npm run pictures`. */
import { readFileSync } from 'node:fs';
import { serve } from '../src/cli/serve.ts';
import { openMap } from '../src/map/open-map.ts';
import { launchChromium } from './chromium.ts';

const { server, url } = await serve({ site: 'dist', port: 0 });
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, reducedMotion: 'reduce' });
page.setDefaultTimeout(120_000);

async function take(name: string): Promise<void> {
  await page.evaluate(() => window.farsight.idle());
  await page.screenshot({ path: `docs/pictures/${name}.jpg`, quality: 84 });
}

await page.goto(`${url}?map=sample.w3x`);
await page.waitForFunction(() => performance.getEntriesByName('farsight:ready').length);
await page.locator('.verdict:not(.muted)').waitFor();
await take('overview');

const whole = await page.evaluate(() => window.farsight.getView());
const { units } = await openMap(readFileSync('public/sample.w3x'));
const { x, y, z } = units.find(({ id }) => id === 'Hpal')!;
await page.evaluate((view) => window.farsight.setView(view), {
  x: x - 260,
  y: y + 40,
  z: z + 60,
  distance: 1750,
  pitch: 34,
  yaw: 150,
});
await take('close-up');
await page.evaluate((view) => window.farsight.setView(view), whole);

await page.getByRole('button', { name: 'Analyse' }).click();
await page.getByRole('row', { name: 'Nearest start' }).getByRole('button').first().click();
await page.getByText('Time', { exact: true }).waitFor();
await take('analysis');

await page.getByRole('tab', { name: 'Camps' }).click();
await page
  .getByRole('button', { name: /^Level/ })
  .last()
  .click();
await take('close');

await page.keyboard.press('Escape');
await page.evaluate(() => window.farsight.show('whole'));
await page.getByRole('button', { name: 'Inside the map' }).click();
await page.getByRole('tab', { name: 'Script' }).click();
await page.locator('.cm-line span').first().waitFor();
await take('inside');

await browser.close();
server.close();
