// Plain JavaScript, because the suite that it sets up runs without Vite's module runner.
import { existsSync } from 'node:fs';

export function setup() {
  if (!existsSync(new URL('../../../shared/maps', import.meta.url)))
    console.log('The real-map suite is skipped, because there is no ../shared/maps beside the project.');
}
