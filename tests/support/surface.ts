/**
 * What is wrong with a terrain's ground and cliffs taken as one surface. Triangles that all face up, meet edge to edge
 * and leave no open edge but the map's border cover the map exactly once.
 */
export function surfaceFaults(terrain, { ground, cliffs }) {
  const faults = { folded: 0, doubled: 0, open: 0, seams: 0, area: 0 };
  const ids = new Map();
  const welded = [];
  const edges = new Set();
  const SPAN = 2 ** 24;

  for (const { positions, normals, indices } of [ground, cliffs]) {
    const idOf = new Int32Array(positions.length / 3).map((_, vertex) => {
      const [x, y, z] = positions.subarray(vertex * 3);
      const normal = normals.subarray(vertex * 3, vertex * 3 + 3);
      const key = `${x} ${y} ${z}`;
      if (!ids.has(key)) ids.set(key, welded.push({ x, y, normal }) - 1);
      const first = welded[ids.get(key)].normal;
      if (!(first[0] * normal[0] + first[1] * normal[1] + first[2] * normal[2] > 0.9999)) faults.seams++;
      return ids.get(key);
    });
    for (let at = 0; at < indices.length; at += 3) {
      const corners = [idOf[indices[at]], idOf[indices[at + 1]], idOf[indices[at + 2]]];
      const [a, b, c] = corners.map((id) => welded[id]);
      const area = ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
      if (!(area > 0)) faults.folded++;
      faults.area += area;
      for (let k = 0; k < 3; k++) {
        const [from, to] = [corners[k], corners[(k + 1) % 3]];
        if (edges.has(from * SPAN + to)) faults.doubled++;
        if (!edges.delete(to * SPAN + from)) edges.add(from * SPAN + to);
      }
    }
  }

  const { offsetX, offsetY, width, height } = terrain;
  for (const edge of edges) {
    const [a, b] = [welded[Math.floor(edge / SPAN)], welded[edge % SPAN]];
    const onSide = (axis, low, tiles) => a[axis] === b[axis] && [low, low + tiles * 128].includes(a[axis]);
    if (!onSide('x', offsetX, width) && !onSide('y', offsetY, height)) faults.open++;
  }
  return { ...faults, area: Math.round(faults.area / 128 ** 2 - width * height) + 0 };
}

export const NO_FAULTS = { folded: 0, doubled: 0, open: 0, seams: 0, area: 0 };
