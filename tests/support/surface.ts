/** Numbers the vertices so that those at one position share the number of the first. */
function weld(positions) {
  // Adding 0 makes -0 the same as 0.
  const bits = new Int32Array(positions.map((value) => value + 0).buffer);
  const ids = new Int32Array(positions.length / 3);
  const shift = Math.clz32(ids.length * 2 + 1);
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
  for (let vertex = 0; vertex < ids.length; vertex++) {
    const x = bits[vertex * 3];
    const y = bits[vertex * 3 + 1];
    const z = bits[vertex * 3 + 2];
    let slot = mix(mix(mix(x) ^ y) ^ z) >>> shift;
    for (let at = slots[slot] * 3; at >= 0; at = slots[slot] * 3) {
      if (bits[at] === x && bits[at + 1] === y && bits[at + 2] === z) break;
      slot = (slot + 1) % slots.length;
    }
    if (slots[slot] < 0) slots[slot] = vertex;
    ids[vertex] = slots[slot];
  }
  return ids;
}

const mix = (word) => Math.imul(word ^ (word >>> 15), 0x9e3779b1);

function joined(Type, first, second) {
  const all = new Type(first.length + second.length);
  all.set(first);
  all.set(second, first.length);
  return all;
}

function countSeams(normals, ids) {
  let seams = 0;
  for (let vertex = 0; vertex < ids.length; vertex++) {
    const a = vertex * 3;
    const b = ids[vertex] * 3;
    if (!(normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2] > 0.9999))
      seams++;
  }
  return seams;
}

function measureTriangles(positions, corners) {
  let [folded, area] = [0, 0];
  for (let at = 0; at < corners.length; at += 3) {
    const a = corners[at] * 3;
    const b = corners[at + 1] * 3;
    const c = corners[at + 2] * 3;
    const doubleArea =
      (positions[b] - positions[a]) * (positions[c + 1] - positions[a + 1]) -
      (positions[c] - positions[a]) * (positions[b + 1] - positions[a + 1]);
    if (!(doubleArea > 0)) folded++;
    area += doubleArea / 2;
  }
  return { folded, area };
}

/** Edge `n` leaves corner `n` for this one. */
const nextCorner = (edge) => (edge % 3 === 2 ? edge - 2 : edge + 1);

/** The edges that no other runs back along, and how many run the same way as another. */
function matchEdges(corners, vertexCount) {
  // A linked list for each vertex, of the edges that leave it.
  const heads = new Int32Array(vertexCount).fill(-1);
  const links = new Int32Array(corners.length);
  const has = (from, to) => {
    for (let edge = heads[from]; edge >= 0; edge = links[edge]) if (corners[nextCorner(edge)] === to) return true;
    return false;
  };
  let doubled = 0;
  for (let edge = 0; edge < corners.length; edge++) {
    if (has(corners[edge], corners[nextCorner(edge)])) doubled++;
    links[edge] = heads[corners[edge]];
    heads[corners[edge]] = edge;
  }
  const unmatched = [];
  for (let edge = 0; edge < corners.length; edge++)
    if (!has(corners[nextCorner(edge)], corners[edge])) unmatched.push([corners[edge], corners[nextCorner(edge)]]);
  return { doubled, unmatched };
}

/**
 * What is wrong with a terrain's ground and cliffs taken as one surface. Triangles that all face up, meet edge to edge
 * and leave no open edge but the map's border cover the map exactly once.
 */
export function surfaceFaults(terrain, { ground, cliffs }) {
  const positions = joined(Float32Array, ground.positions, cliffs.positions);
  const ids = weld(positions);
  const corners = joined(Int32Array, ground.indices, cliffs.indices);
  const [groundCorners, groundVertices] = [ground.indices.length, ground.positions.length / 3];
  for (let at = 0; at < corners.length; at++)
    corners[at] = ids[corners[at] + (at < groundCorners ? 0 : groundVertices)];

  const { offsetX, offsetY, width, height } = terrain;
  const onSide = ([a, b], axis, low, tiles) =>
    positions[a * 3 + axis] === positions[b * 3 + axis] && [low, low + tiles * 128].includes(positions[a * 3 + axis]);
  const { folded, area } = measureTriangles(positions, corners);
  const { doubled, unmatched } = matchEdges(corners, ids.length);
  return {
    folded,
    doubled,
    open: unmatched.filter((edge) => !onSide(edge, 0, offsetX, width) && !onSide(edge, 1, offsetY, height)).length,
    seams: countSeams(joined(Float32Array, ground.normals, cliffs.normals), ids),
    area: Math.round(area / 128 ** 2 - width * height) + 0,
  };
}

export const NO_FAULTS = { folded: 0, doubled: 0, open: 0, seams: 0, area: 0 };
