import { hasShared } from './shared.ts';

export function setup() {
  if (!hasShared) console.log('The real-map suite is skipped, because there is no ../shared/maps beside the project.');
}
