import { mat4, quat, vec3 } from 'gl-matrix';
import type { Track } from '../formats/model/track.ts';
import { BILLBOARD_FLAGS, DONT_INHERIT, type ModelNode } from '../formats/model/types.ts';
import { MAX_DEPTH, type Timeline } from './animation.ts';

export interface Placed {
  matrix: mat4;
  /**
   * The point that it turns about, then 0 for no billboard, 1 for a free one, and 2, 3 or 4 for one that is locked to
   * its Z, X or Y axis. If that axis is not the model's, it follows in three times 7 bits above the lowest 3.
   */
  billboard: number[];
}

/** Floats that `writePlaced` writes: three rows of a matrix, then the billboard. */
export const PLACED_FLOATS = 16;

const { Billboarded, BillboardedLockX, BillboardedLockY, BillboardedLockZ } = BILLBOARD_FLAGS;
const LOCKS = [
  { flag: BillboardedLockZ, axis: 2, kind: 2 },
  { flag: BillboardedLockX, axis: 0, kind: 3 },
  { flag: BillboardedLockY, axis: 1, kind: 4 },
];
const ANY_BILLBOARD = Billboarded | BillboardedLockX | BillboardedLockY | BillboardedLockZ;
const ANY_UNINHERITED = DONT_INHERIT.Translation | DONT_INHERIT.Rotation | DONT_INHERIT.Scaling;
const [NO_SHIFT, NO_TURN, NO_SCALE] = [
  [0, 0, 0],
  [0, 0, 0, 1],
  [1, 1, 1],
];
/** Of fractions, so that a copy need not change its kind of elements when it is filled. */
const BLANK: readonly number[] = Array.from({ length: 16 }, () => 0.5);
const UNMOVED: Placed = { matrix: mat4.create(), billboard: [0, 0, 0, 0] };

/** The values of a model's tracks, and the places of its nodes, at one time. */
export class Moment {
  readonly timeline: Timeline;
  readonly #shares: number[];
  readonly #placed = new Map<number, Placed>();

  /** `shares` tells how far each of the timeline's clocks has come. */
  constructor(timeline: Timeline, shares: number[]) {
    this.timeline = timeline;
    this.#shares = shares;
  }

  valueOf(track: Track | undefined, otherwise: number[], isStepped = false): number[] {
    const curve = this.timeline.curveOf(track);
    return curve ? curve.at(this.#shares[curve.clock], isStepped) : otherwise;
  }

  numberOf(track: Track | undefined, otherwise: number): number {
    return track ? this.valueOf(track, [otherwise])[0] : otherwise;
  }

  /** Red first. */
  colourOf(track: Track | undefined, otherwise: number[]): number[] {
    return this.valueOf(track, otherwise.toReversed()).toReversed();
  }

  /** The game does not interpolate visibility, whatever its track declares. */
  shows(track: Track | undefined): boolean {
    return this.valueOf(track, [1], true)[0] > 0;
  }

  pivotOf(id: number): number[] {
    const { pivots } = this.timeline.model;
    return [pivots[id * 3] ?? 0, pivots[id * 3 + 1] ?? 0, pivots[id * 3 + 2] ?? 0];
  }

  /** Where a node has moved what hangs from it. A node that does not exist moves nothing. */
  place(id: number, depth = 0): Placed {
    const known = this.#placed.get(id);
    if (known) return known;
    const node = this.timeline.nodes.get(id);
    if (!node || depth > MAX_DEPTH) return UNMOVED;
    const placed = this.#placeUnder(this.place(node.parent, depth + 1), node);
    this.#placed.set(id, placed);
    return placed;
  }

  #placeUnder(parent: Placed, { id, flags, tracks }: ModelNode): Placed {
    const shift = this.valueOf(tracks.KGTR, NO_SHIFT);
    const turn = this.valueOf(tracks.KGRT, NO_TURN);
    const scale = this.valueOf(tracks.KGSC, NO_SCALE);
    const isSpecial = flags & (ANY_BILLBOARD | ANY_UNINHERITED);
    if (!isSpecial && shift === NO_SHIFT && turn === NO_TURN && scale === NO_SCALE) return parent;

    const pivot = this.pivotOf(id);
    // A plain array is several times quicker to make than a typed one.
    const matrix: mat4 = BLANK.slice();
    mat4.fromRotationTranslationScaleOrigin(matrix, turn, shift, scale, pivot);
    const above =
      flags & ANY_UNINHERITED ? inherited(parent.matrix, flags, vec3.add([0, 0, 0], pivot, shift)) : parent.matrix;
    mat4.multiply(matrix, above, matrix);
    if (!(flags & ANY_BILLBOARD)) return { matrix, billboard: parent.billboard };

    // The shader turns it to the camera, so here it keeps only its place and size.
    const centre = vec3.transformMat4([0, 0, 0], pivot, matrix);
    const billboard = [...centre, billboardKind(flags, matrix)];
    const size = mat4.getScaling([0, 0, 0], matrix);
    mat4.fromRotationTranslationScaleOrigin(matrix, NO_TURN, vec3.subtract(centre, centre, pivot), size, pivot);
    return { matrix, billboard };
  }

  /** Adds a node's matrix, times `weight`, to the rows at `at`. */
  #addRows(id: number, weight: number, out: Float32Array | number[], at: number): void {
    const { matrix } = this.place(id);
    for (let k = 0; k < 12; k++) out[at + k] += (matrix[(k & 3) * 4 + (k >> 2)] || 0) * weight;
  }

  /** `out` must hold zeros. A mixture of nodes turns to the camera as its first one does. */
  writePlaced(nodes: ArrayLike<number>, weights: ArrayLike<number>, out: Float32Array | number[], at: number): void {
    for (let k = 0; k < nodes.length; k++) if (weights[k] > 0) this.#addRows(nodes[k], weights[k], out, at);
    const { billboard } = this.place(nodes[0]);
    for (let k = 0; k < 4; k++) out[at + 12 + k] = billboard[k] || 0;
  }
}

/** What a node at `point` takes of its parent's matrix. */
function inherited(parent: mat4, flags: number, point: vec3): mat4 {
  const centre = flags & DONT_INHERIT.Translation ? point : vec3.transformMat4([0, 0, 0], point, parent);
  const turn = flags & DONT_INHERIT.Rotation ? NO_TURN : mat4.getRotation(quat.create(), parent);
  const scale = flags & DONT_INHERIT.Scaling ? NO_SCALE : mat4.getScaling([0, 0, 0], parent);
  return mat4.fromRotationTranslationScaleOrigin(
    mat4.create(),
    turn,
    vec3.subtract([0, 0, 0], centre, point),
    scale,
    point,
  );
}

function billboardKind(flags: number, matrix: mat4): number {
  if (flags & Billboarded) return 1;
  const { axis, kind } = LOCKS.find(({ flag }) => flags & flag)!;
  const along = vec3.normalize([0, 0, 0], [matrix[axis * 4], matrix[axis * 4 + 1], matrix[axis * 4 + 2]]);
  if (!(along[axis] < 0.9999)) return kind;
  const [x, y, z] = Array.from(along, (value) => Math.round(value * 63) + 64);
  return kind | (x << 3) | (y << 10) | (z << 17);
}
