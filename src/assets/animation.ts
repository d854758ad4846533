import type { Track } from '../formats/model/track.ts';
import type { Model, ModelNode, Sequence } from '../formats/model/types.ts';
import { Curve } from './curve.ts';

export const MAX_DEPTH = 256;
/** A set of clocks is the bits of a number. */
const MAX_CLOCKS = 30;
/** Tags that name a form of the model, such as an upgrade, rather than something that it does. */
const FORM_TAGS = new Set('alternate upgrade first second third fourth fifth swim'.split(' '));

/** The sequence that shows a model idle, in the form that `formTags` name. */
export function standOf({ sequences }: Model, formTags: readonly string[]): Sequence {
  // `alternateex` marks a unit that is made in its other form, whose sequences are tagged `alternate`.
  const plain = (tag: string): string => (tag === 'alternateex' ? 'alternate' : tag);
  const wanted = formTags.map(plain);
  const cost = ({ name, rarity }: Sequence): number => {
    const tags =
      name
        .toLowerCase()
        .match(/[a-z]+/g)
        ?.map(plain) ?? [];
    const extra = tags.filter((tag) => tag !== 'stand' && !wanted.includes(tag));
    const isDying = /death|decay|dissipate/i.test(name);
    const lacking = wanted.filter((tag) => !tags.includes(tag)).length;
    const base = tags.includes('stand') ? 0 : isDying ? 2000 : tags.includes('birth') ? 1500 : 1000;
    return (
      base + 20 * lacking + extra.reduce((sum, tag) => sum + (FORM_TAGS.has(tag) ? 30 : 5), 0) + Math.min(rarity, 4)
    );
  };
  const costs = sequences.map(cost);
  const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
  return sequences[costs.indexOf(least)] ?? { name: '', start: 0, end: 0, rarity: 0 };
}

/** A model in one sequence. Its tracks run by clocks: the sequence is clock 0, and global sequences have the others. */
export class Timeline {
  readonly model: Model;
  readonly nodes = new Map<number, ModelNode>();
  /** Of each clock, in seconds. */
  readonly periods: number[];
  readonly #sequence: Sequence;
  readonly #curves = new Map<Track, Curve | undefined>();
  readonly #nodeClocks = new Map<number, number>();

  constructor(model: Model, sequence: Sequence) {
    this.model = model;
    this.#sequence = sequence;
    const emitters = [...model.particleEmitters, ...model.ribbonEmitters];
    for (const node of [...emitters.map((emitter) => emitter.node), ...model.nodes]) this.nodes.set(node.id, node);
    const lengths = [Math.max(0, sequence.end - sequence.start), ...new Set(model.globalSequences)];
    this.periods = lengths.slice(0, MAX_CLOCKS).map((length) => length / 1000);
  }

  /** Undefined if the track says nothing about this sequence. */
  curveOf(track: Track | undefined): Curve | undefined {
    if (!track) return undefined;
    if (this.#curves.has(track)) return this.#curves.get(track);
    const period: number | undefined = this.model.globalSequences[track.globalSequence];
    const curve =
      period === undefined
        ? Curve.of(track, this.#sequence, 0)
        : Curve.of(track, { start: 0, end: period }, Math.abs(this.periods.indexOf(period / 1000, 1)));
    this.#curves.set(track, curve);
    return curve;
  }

  /** The greatest value that a track of single numbers has at a key. */
  peakOf(track: Track | undefined, otherwise: number): number {
    return this.curveOf(track)?.keys.reduce((peak, key) => Math.max(peak, key[1]), -Infinity) ?? otherwise;
  }

  /** The clocks by which some tracks change. */
  clocksOf(...tracks: (Track | undefined)[]): number {
    return tracks.reduce((clocks, track) => {
      const curve = this.curveOf(track);
      return curve?.changes() ? clocks | (1 << curve.clock) : clocks;
    }, 0);
  }

  /** The clocks by which a node moves. */
  clocksOfNode(id: number, depth = 0): number {
    const node = this.nodes.get(id);
    if (!node || depth > MAX_DEPTH) return 0;
    const { KGTR, KGRT, KGSC } = node.tracks;
    const clocks =
      this.#nodeClocks.get(id) ?? this.clocksOf(KGTR, KGRT, KGSC) | this.clocksOfNode(node.parent, depth + 1);
    this.#nodeClocks.set(id, clocks);
    return clocks;
  }

  /** How far each clock has come, from 0 to 1, at a share of the sequence's first run. */
  sharesAt(share: number): number[] {
    return this.periods.map((period, clock) => (clock === 0 ? share : ((share * this.periods[0]) / period) % 1 || 0));
  }
}
