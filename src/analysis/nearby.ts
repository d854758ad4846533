interface Branch {
  /** The box around the points that are left in it. */
  low: number[];
  high: number[];
  left: number;
  parent?: Branch;
  halves?: [Branch, Branch];
  /** Of a leaf: the index of its point. */
  index: number;
}

/** A search for the nearest settles for its best after this many branches, which only a ring of near ties needs. */
const MAX_VISITS = 256;

/** The square of the distance to a branch's box. */
function gapTo({ low, high, left }: Branch, point: number[]): number {
  if (left === 0) return Infinity;
  let sum = 0;
  for (let axis = 0; axis < point.length; axis++)
    sum += Math.max(0, low[axis] - point[axis], point[axis] - high[axis]) ** 2;
  return sum;
}

function refit(branch: Branch): void {
  const [first, second] = branch.halves!;
  const a = first.left > 0 ? first : second;
  const b = second.left > 0 ? second : first;
  branch.left = first.left + second.left;
  for (let axis = 0; axis < a.low.length; axis++) {
    branch.low[axis] = Math.min(a.low[axis], b.low[axis]);
    branch.high[axis] = Math.max(a.high[axis], b.high[axis]);
  }
}

function widestAxis(points: number[][], indices: number[]): number {
  const spans = points[indices[0]].map((first, axis) => {
    let [low, high] = [first, first];
    for (const index of indices) {
      low = Math.min(low, points[index][axis]);
      high = Math.max(high, points[index][axis]);
    }
    return high - low;
  });
  return spans.indexOf(Math.max(...spans));
}

/**
 * Finds points near a point, by their indices. It is a k-d tree whose boxes shrink as points are removed, so that a
 * crowd costs no more than the same number spread out. A point that is not finite is near nothing.
 */
export class Nearby {
  readonly #leaves = new Map<number, Branch>();
  readonly #root: Branch | undefined;

  constructor(points: number[][]) {
    const indices = [...points.keys()].filter((index) => points[index].every(Number.isFinite));
    this.#root = indices.length > 0 ? this.#grow(points, indices) : undefined;
  }

  #grow(points: number[][], indices: number[]): Branch {
    const [index] = indices;
    const point = points[index];
    const branch: Branch = { low: point, high: point, left: 1, parent: undefined, halves: undefined, index };
    if (indices.length === 1) {
      this.#leaves.set(index, branch);
      return branch;
    }
    const axis = widestAxis(points, indices);
    indices.sort((a, b) => points[a][axis] - points[b][axis]);
    const middle = indices.length >> 1;
    branch.halves = [this.#grow(points, indices.slice(0, middle)), this.#grow(points, indices.slice(middle))];
    for (const half of branch.halves) half.parent = branch;
    [branch.low, branch.high] = [[...point], [...point]];
    refit(branch);
    return branch;
  }

  has(index: number): boolean {
    return this.#leaves.has(index);
  }

  remove(index: number): void {
    const leaf = this.#leaves.get(index);
    if (!leaf) return;
    this.#leaves.delete(index);
    leaf.left = 0;
    for (let branch = leaf.parent; branch; branch = branch.parent) refit(branch);
  }

  within(point: number[], reach: number): number[] {
    const found: number[] = [];
    const waiting = this.#root ? [this.#root] : [];
    for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
      if (!(gapTo(branch, point) <= reach ** 2)) continue;
      if (branch.halves) waiting.push(...branch.halves);
      else found.push(branch.index);
    }
    return found;
  }

  /** The nearest point whose squared distance is below `limit`. Of several on one spot, the first. */
  nearest(point: number[], limit: number): { index: number; squared: number } | undefined {
    let [index, squared] = [-1, limit];
    const waiting = this.#root ? [this.#root] : [];
    for (let visits = 0; waiting.length > 0 && visits < MAX_VISITS; visits++) {
      const branch = waiting.pop()!;
      const gap = gapTo(branch, point);
      if (!(gap < squared)) continue;
      const { halves } = branch;
      if (!halves) [index, squared] = [branch.index, gap];
      else if (gapTo(halves[0], point) <= gapTo(halves[1], point)) waiting.push(halves[1], halves[0]);
      else waiting.push(halves[0], halves[1]);
    }
    return index < 0 ? undefined : { index, squared };
  }
}
