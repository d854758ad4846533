import type { SceneModel } from './far-mesh.ts';
import { INSTANCE_FLOATS, scaleAlong, TEAM, X_AXIS, Y_AXIS, Z_AXIS, type Instances } from './instances.ts';

const AXES = [X_AXIS, Y_AXIS, Z_AXIS];
/** Axes agree if they do to one part in this many. A wall's direction shows far sooner than a tree's. */
const [ROUND_STEPS, LONG_STEPS] = [1.4, 8];
const MAX_ROUND_RATIO = 1.5;
/** Proportions agree within a factor of two to the power of one over this. */
const SCALE_STEPS = 4;

/** By the spread of its vertices about its upright axis, which also tells of one that stands off its own centre. */
function isRound({ far: { positions } }: SceneModel): boolean {
  let [xx, xy, yy] = [1, 0, 1];
  for (let at = 0; at < positions.length; at += 3) {
    xx += positions[at] ** 2;
    xy += positions[at] * positions[at + 1];
    yy += positions[at + 1] ** 2;
  }
  const skew = Math.hypot(xx - yy, 2 * xy);
  return xx + yy + skew < (xx + yy - skew) * MAX_ROUND_RATIO ** 2;
}

/** For each instance, the first one that looks the same from afar but for its size, place and shade. */
export function likenessOf(
  { count, data, model, group }: Omit<Instances, 'likeness'>,
  models: readonly SceneModel[],
): Uint32Array {
  const steps = models.map((one) => (isRound(one) && !one.isBuilding ? ROUND_STEPS : LONG_STEPS));
  const firsts = new Map<number, number>();
  const likeness = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const at = i * INSTANCE_FLOATS;
    const size = scaleAlong(data, i, X_AXIS);
    // A hash: a rare clash only turns one far object another way.
    let hash = (Math.imul(group[i], 7919) + data[at + TEAM]) | 0;
    for (const axis of AXES) {
      const length = scaleAlong(data, i, axis);
      const fineness = (axis === Z_AXIS ? LONG_STEPS / 2 : steps[model[i]]) / length;
      hash = Math.imul(hash, 1021) + Math.round(Math.log2(length / size) * SCALE_STEPS);
      for (let k = 0; k < 3; k++) hash = Math.imul(hash, 1021) + Math.round(data[at + axis + k] * fineness);
    }
    const key = hash * 2 ** 16 + model[i];
    likeness[i] = firsts.get(key) ?? i;
    if (likeness[i] === i) firsts.set(key, i);
  }
  return likeness;
}
