import { ReadError } from '../errors.ts';
import type { Geoset } from '../formats/model/types.ts';
import type { Timeline } from './animation.ts';
import type { Channels } from './channels.ts';
import { PLACED_FLOATS } from './moment.ts';
import { groupsOf, readSkin, type Mixture } from './skinning.ts';

const FRAMES_A_SECOND = 15;
/** A skin's weights are rounded to this many steps, or nearly every vertex would have a mixture of its own. */
const WEIGHT_STEPS = 15;
const MAX_MIXTURES = 40_000;

/** A step in the tree of mixtures, which branches by node and weight. */
interface Branch {
  channel?: number;
  next?: Map<number, Branch>;
}

/** The distinct mixtures of nodes that a model's vertices hang from, so that the GPU needs one matrix a vertex. */
export class Palette {
  readonly #timeline: Timeline;
  readonly #channels: Channels;
  readonly #root: Branch = {};
  #count = 0;

  constructor(timeline: Timeline, channels: Channels) {
    this.#timeline = timeline;
    this.#channels = channels;
  }

  /** The channel of each vertex. */
  channelsOf(geoset: Geoset): Float32Array {
    const result = new Float32Array(geoset.positions.length / 3);
    const groups = groupsOf(geoset).map((group) => this.#channelOf(group));
    const mixture: Mixture = { nodes: [0, 0, 0, 0], weights: [0, 0, 0, 0] };
    for (let vertex = 0; vertex < result.length; vertex++) {
      result[vertex] = readSkin(this.#timeline.model, geoset, vertex, mixture, WEIGHT_STEPS)
        ? this.#channelOf(mixture)
        : (groups[geoset.vertexGroups[vertex]] ?? groups[groups.length - 1]);
    }
    return result;
  }

  #channelOf(mixture: Mixture): number {
    let branch = this.#root;
    for (let k = 0; k < mixture.nodes.length; k++) {
      if (mixture.weights[k] === 0) continue;
      const key = mixture.nodes[k] * 256 + Math.round(mixture.weights[k] * 255);
      branch.next ??= new Map();
      if (!branch.next.has(key)) branch.next.set(key, {});
      branch = branch.next.get(key)!;
    }
    return (branch.channel ??= this.#add([...mixture.nodes], [...mixture.weights]));
  }

  #add(nodes: number[], weights: number[]): number {
    if (++this.#count > MAX_MIXTURES)
      throw new ReadError(`it has over ${MAX_MIXTURES} mixtures of bones, which is the limit`);
    return this.#channels.add({
      clocks: nodes.reduce(
        (clocks, node, k) => (weights[k] > 0 ? clocks | this.#timeline.clocksOfNode(node) : clocks),
        0,
      ),
      texels: PLACED_FLOATS / 4,
      framesASecond: FRAMES_A_SECOND,
      write: (moment, out, at) => moment.writePlaced(nodes, weights, out, at),
    });
  }
}
