import type { Geoset, Model, Sequence } from '../formats/model/types.ts';
import { Moment } from './animation.ts';

/** Floats an entry: three rows of a matrix, then the billboard. */
export const ENTRY_FLOATS = 16;
const FRAMES_A_SECOND = 15;
const MAX_FRAMES = 90;
const MAX_BAKED_ENTRIES = 40_000;

type Weights = [node: number, weight: number][];

export interface BakedAnimation {
  /** `entries` entries for each frame. */
  matrices: Float32Array;
  entries: number;
  frames: number;
  seconds: number;
}

/** The distinct mixtures of nodes that a model's vertices hang from, so that the GPU needs one matrix a vertex. */
export class Palette {
  readonly #model: Model;
  readonly #indices = new Map<string, number>();
  readonly #mixtures: Weights[] = [];

  constructor(model: Model) {
    this.#model = model;
  }

  entriesOf({ positions, skin, vertexGroups, groupSizes, groupNodes }: Geoset): Float32Array {
    let next = 0;
    const groups = Array.from(groupSizes.subarray(0, 256), (size) => {
      const nodes = Array.from(groupNodes.subarray(next, (next += size)).subarray(0, 16));
      return this.#indexOf(nodes.map((node) => [node, 1 / nodes.length]));
    });
    return new Float32Array(positions.length / 3).map((_, vertex) => {
      if (skin.length < (vertex + 1) * 8) return groups[vertexGroups[vertex]] ?? this.#indexOf([]);
      const weights = [0, 1, 2, 3].map((k): Weights[number] => [
        this.#model.nodes[skin[vertex * 8 + k]]?.id ?? -1,
        skin[vertex * 8 + 4 + k] / 255,
      ]);
      return this.#indexOf(weights.filter(([, weight]) => weight > 0));
    });
  }

  #indexOf(weights: Weights): number {
    const key = weights.join();
    if (!this.#indices.has(key))
      this.#indices.set(key, this.#mixtures.push(weights.length > 0 ? weights : [[-1, 1]]) - 1);
    return this.#indices.get(key)!;
  }

  /** A sequence that moves nothing comes out as one frame, and so does the one moment `onlyAt`. */
  bake(sequence: Sequence, onlyAt?: number): BakedAnimation {
    const entries = this.#mixtures.length;
    const seconds = Math.max(0, sequence.end - sequence.start) / 1000;
    const frames = Math.max(
      1,
      Math.min(
        Math.round(seconds * FRAMES_A_SECOND),
        onlyAt === undefined ? MAX_FRAMES : 1,
        Math.floor(MAX_BAKED_ENTRIES / (entries || 1)),
      ),
    );
    const matrices = new Float32Array(frames * entries * ENTRY_FLOATS);
    for (let frame = 0, at = 0; frame < frames; frame++) {
      const moment = new Moment(this.#model, sequence, onlyAt ?? frame / frames);
      for (const mixture of this.#mixtures) {
        for (const [node, weight] of mixture) {
          const { matrix } = moment.place(node);
          for (let k = 0; k < 12; k++) matrices[at + k] += (matrix[(k & 3) * 4 + (k >> 2)] || 0) * weight;
        }
        matrices.set(moment.place(mixture[0][0]).billboard, at + 12);
        at += ENTRY_FLOATS;
      }
    }
    const size = entries * ENTRY_FLOATS;
    const isStill = matrices.every((value, at) => Math.abs(value - matrices[at % size]) < 1e-4);
    return isStill
      ? { matrices: matrices.slice(0, size), entries, frames: 1, seconds }
      : { matrices, entries, frames, seconds };
  }
}
