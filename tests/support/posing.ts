import { expect } from 'vitest';
import { prepareModel, standPose } from '../../src/assets/prepare-model.ts';
import { trackOf } from './models.ts';

export function prepare(model, tags = []) {
  return prepareModel(model, standPose(model, tags?.join()), ({ path }) => path);
}
export const prepareStill = (model) => prepareModel(model, { ...standPose(model), isStill: true }, ({ path }) => path);

/** What a shader reads from a channel. */
export function bakedAt({ baked }, channel, time, texels = 4) {
  const [first, steps, seconds] = baked.subarray(channel * 4);
  const frame = ((time / seconds) % 1) * steps;
  const at = 4 * (first + Math.floor(frame) * texels);
  return Array.from(baked.subarray(at, at + texels * 4), (value, k) =>
    steps ? value + (baked[at + texels * 4 + k] - value) * (frame % 1) : value,
  );
}
export const near = (...values) => values.map((value) => expect.closeTo(value, 2));
export const rise = (end, globalSequence = -1) => ({
  KGTR: trackOf({ 0: [0, 0, 0], [end]: [0, 0, 100] }, { globalSequence }),
});
export const QUARTER = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
export const heightsOf = ({ positions }) => [...new Set(positions.filter((_, i) => i % 3 === 2).map(Math.round))];
export const sequencesOf = (...names) =>
  names.map((name, i) => ({ name, start: i * 2000, end: i * 2000 + 1000, rarity: name.endsWith('2') ? 4 : 0 }));
