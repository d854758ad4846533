import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { View } from '../src/viewer/api-types.ts';
import { SIZE } from './harness.ts';
import type { Options } from './options.ts';
import type { Frame } from './probe.ts';
import { sample } from './report.ts';

/** A sixth of a turn in a second, at sixty frames a second. */
const STEP_DEGREES = 1;

/**
 * Times the steps of an orbit, after an untimed arrival. No two steps have the same camera, so whatever a program
 * keeps from one frame to the next is paid for. `picture` names the screenshot, if those are wanted.
 */
export async function timeOrbit(
  options: Options,
  page: Page,
  view: View,
  picture: string,
  draw: (view: View) => Promise<Frame>,
): Promise<Frame[]> {
  let { yaw } = view;
  await draw(view);
  const frames = await sample(options.frames, options, () => draw({ ...view, yaw: (yaw += STEP_DEGREES) }));
  const odd = frames.find(({ width, height }) => width !== SIZE.width || height !== SIZE.height);
  if (odd && options.quality !== 'low') throw new Error(`${picture} was drawn at ${odd.width}×${odd.height}`);
  if (options.pictures) await page.screenshot({ path: join(options.pictures, `${picture}.png`) });
  return frames;
}
