import type { Geoset, Model } from '../formats/model/types.ts';
import { PLACED_FLOATS, type Moment } from './moment.ts';

const NO_NODE = -1;
const MAX_GROUPS = 256;
const MAX_GROUP_NODES = 16;

/** The nodes that a vertex hangs from. The weights add up to 1. */
export interface Mixture {
  nodes: number[];
  weights: number[];
}

export interface PosedVertices {
  positions: Float32Array;
  normals: Float32Array;
  /** For each vertex, the `billboard` of its node's `Placed`. */
  billboards: Float32Array;
}

/** A geoset's groups, and after them one that moves nothing, for vertices whose group does not exist. */
export function groupsOf({ groupSizes, groupNodes }: Geoset): Mixture[] {
  const groups: Mixture[] = [];
  for (let group = 0, next = 0; group <= Math.min(groupSizes.length, MAX_GROUPS); group++) {
    const size = group < MAX_GROUPS ? (groupSizes[group] ?? 0) : 0;
    const nodes: number[] = [];
    for (let k = next; k < Math.min(next + size, next + MAX_GROUP_NODES, groupNodes.length); k++)
      nodes.push(groupNodes[k]);
    if (nodes.length === 0) nodes.push(NO_NODE);
    groups.push({ nodes, weights: nodes.map(() => 1 / nodes.length) });
    next += size;
  }
  return groups;
}

/** Fills a mixture of four, with weights rounded to `steps`. False if the vertex has no skin. */
export function readSkin(
  model: Model,
  { skin }: Geoset,
  vertex: number,
  { nodes, weights }: Mixture,
  steps = 255,
): boolean {
  if (skin.length < (vertex + 1) * 8) return false;
  let total = 0;
  for (let k = 0; k < 4; k++) {
    nodes[k] = model.nodes[skin[vertex * 8 + k]]?.id ?? NO_NODE;
    total += weights[k] = Math.round((skin[vertex * 8 + 4 + k] * steps) / 255);
  }
  if (total === 0) [nodes[0], weights[0], total] = [NO_NODE, 1, 1];
  for (let k = 0; k < 4; k++) weights[k] /= total;
  return true;
}

/** Writes a geoset's vertices as they stand at a moment, from vertex `first` on. */
export function poseGeoset(geoset: Geoset, moment: Moment, out: PosedVertices, first: number): void {
  const { positions, normals, vertexGroups } = geoset;
  const groups = groupsOf(geoset);
  // One more place, for the vertex at hand if it has a skin.
  const rows = Array<number>((groups.length + 1) * PLACED_FLOATS).fill(0);
  groups.forEach(({ nodes, weights }, group) => moment.writePlaced(nodes, weights, rows, group * PLACED_FLOATS));
  const mixture: Mixture = { nodes: [0, 0, 0, 0], weights: [0, 0, 0, 0] };
  const last = groups.length - 1;

  for (let vertex = 0, from = 0; from < positions.length; vertex++, from += 3) {
    let at = (vertex < vertexGroups.length ? Math.min(vertexGroups[vertex], last) : last) * PLACED_FLOATS;
    if (readSkin(moment.timeline.model, geoset, vertex, mixture)) {
      at = groups.length * PLACED_FLOATS;
      moment.writePlaced(mixture.nodes, mixture.weights, rows.fill(0, at), at);
    }
    const hasNormal = from + 2 < normals.length;
    for (let axis = 0, to = first * 3 + from; axis < 3; axis++, to++, at += 4) {
      const x = rows[at];
      const y = rows[at + 1];
      const z = rows[at + 2];
      out.positions[to] = x * positions[from] + y * positions[from + 1] + z * positions[from + 2] + rows[at + 3];
      if (hasNormal) out.normals[to] = x * normals[from] + y * normals[from + 1] + z * normals[from + 2];
    }
    if (rows[at + 3] > 0) for (let k = 0; k < 4; k++) out.billboards[(first + vertex) * 4 + k] = rows[at + k];
  }
}
