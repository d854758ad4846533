import { mat4, quat, vec3 } from 'gl-matrix';
import type { Model, ModelNode, Sequence, Track } from '../formats/model/types.ts';

const BILLBOARDED = 0x08;
const BILLBOARDED_ABOUT_Z = 0x40;
const MAX_DEPTH = 256;
/** Tags that name a form of the model, such as an upgrade, rather than something that it does. */
const FORM_TAGS = new Set('alternate alternateex upgrade first second third fourth fifth swim'.split(' '));

/** The sequence that shows a model idle, in the form that `wanted` tags name. */
export function standOf({ sequences }: Model, wanted: readonly string[]): Sequence {
  const cost = ({ name, rarity }: Sequence): number => {
    const tags: string[] = name.toLowerCase().match(/[a-z]+/g) ?? [];
    const extra = tags.filter((tag) => tag !== 'stand' && !wanted.includes(tag));
    const isDying = /death|decay|dissipate/i.test(name);
    const lacking = wanted.filter((tag) => !tags.includes(tag)).length;
    const base = tags.includes('stand') ? 0 : isDying ? 2000 : tags.includes('birth') ? 1500 : 1000;
    return (
      base + 20 * lacking + extra.reduce((sum, tag) => sum + (FORM_TAGS.has(tag) ? 30 : 5), 0) + Math.min(rarity, 4)
    );
  };
  return sequences.toSorted((a, b) => cost(a) - cost(b))[0] ?? { name: '', start: 0, end: 0, rarity: 0 };
}

/** A moment of one sequence. */
export class Moment {
  readonly #model: Model;
  readonly #sequence: Sequence;
  readonly #share: number;
  readonly #nodes: Map<number, ModelNode>;
  readonly #placed = new Map<number, Placed>();

  /** `share` runs from 0 to 1 over the sequence. */
  constructor(model: Model, sequence: Sequence, share: number) {
    this.#model = model;
    this.#sequence = sequence;
    this.#share = share;
    this.#nodes = new Map(model.nodes.map((node) => [node.id, node]));
  }

  valueOf(track: Track | undefined, otherwise: ArrayLike<number>): ArrayLike<number> {
    if (!track) return otherwise;
    let { start, end } = this.#sequence;
    let share = this.#share;
    const period: number | undefined = this.#model.globalSequences[track.globalSequence];
    if (period !== undefined) {
      // A loop of its own runs a whole number of times, so that the baked sequence closes.
      share = (share * Math.max(1, Math.round((end - start) / (period || 1)))) % 1;
      [start, end] = [0, period];
    }
    const time = start + (end - start) * share;
    const { times, values } = track;
    let [before, after] = [-1, -1];
    for (let key = 0; key < times.length && after < 0; key++) {
      if (times[key] < start || times[key] > end) continue;
      if (times[key] <= time) before = key;
      else after = key;
    }
    if (before < 0 || after < 0 || track.interpolation === 0) return values[before < 0 ? after : before] ?? otherwise;
    return between(track, before, after, (time - times[before]) / (times[after] - times[before]));
  }

  /** Where a node has moved what hangs from it. A node that does not exist moves nothing. */
  place(id: number, depth = 0): Placed {
    const node = this.#nodes.get(id);
    if (!node || depth > MAX_DEPTH) return UNMOVED;
    const known = this.#placed.get(id);
    if (known) return known;
    const parent = this.place(node.parent, depth + 1);
    const pivot = [0, 1, 2].map((axis) => this.#model.pivots[id * 3 + axis] ?? 0);
    const { KGTR, KGRT, KGSC } = node.tracks;
    const [turn, shift, scale] = [
      this.valueOf(KGRT, [0, 0, 0, 1]),
      this.valueOf(KGTR, [0, 0, 0]),
      this.valueOf(KGSC, [1, 1, 1]),
    ];
    const matrix = mat4.fromRotationTranslationScaleOrigin(
      mat4.create(),
      Array.from(turn),
      Array.from(shift),
      Array.from(scale),
      pivot,
    );
    mat4.multiply(matrix, parent.matrix, matrix);

    let { billboard } = parent;
    if (node.flags & (BILLBOARDED | BILLBOARDED_ABOUT_Z)) {
      // The shader turns it to the camera, so here it keeps only its place and size.
      const centre = vec3.transformMat4(vec3.create(), pivot, matrix);
      const size = mat4.getScaling(vec3.create(), matrix);
      mat4.fromRotationTranslationScaleOrigin(
        matrix,
        quat.create(),
        vec3.subtract(vec3.create(), centre, pivot),
        size,
        pivot,
      );
      billboard = [...centre, node.flags & BILLBOARDED ? 1 : 2];
    }
    this.#placed.set(id, { matrix, billboard });
    return { matrix, billboard };
  }
}

export interface Placed {
  matrix: mat4;
  /** The point that it turns about, then 0 for no billboard, 1 for a free one, 2 for an upright one. */
  billboard: number[];
}

const UNMOVED: Placed = { matrix: mat4.create(), billboard: [0, 0, 0, 0] };

function between(
  { values, inTangents, outTangents, interpolation }: Track,
  before: number,
  after: number,
  t: number,
): ArrayLike<number> {
  const [from, to] = [Array.from(values[before]), Array.from(values[after])];
  if (from.length === 4) return quat.normalize(quat.create(), quat.slerp(quat.create(), from, to, t));
  if (!outTangents[before]) return from.map((value, i) => value + (to[i] - value) * t);
  const s = 1 - t;
  const [a, b, c, d] =
    interpolation === 2
      ? [s * s * (1 + 2 * t), t * s * s, -t * t * s, t * t * (3 - 2 * t)]
      : [s ** 3, 3 * t * s * s, 3 * t * t * s, t ** 3];
  return from.map((value, i) => a * value + b * outTangents[before][i] + c * inTangents[after][i] + d * to[i]);
}
