export interface CliffVertices {
  positions: Float32Array;
  normals: Float32Array;
  /** For each vertex: how much of it is wall rather than ground (0 to 1), and its height without the bump. */
  walls: Float32Array;
  /** For each vertex: how far along and how far inward it lies on a coping, and 1 on a ramp's walkable part. */
  trims: Float32Array;
}

export const cliffVertices = (count: number): CliffVertices => ({
  positions: new Float32Array(count * 3),
  normals: new Float32Array(count * 3),
  walls: new Float32Array(count * 2),
  trims: new Float32Array(count * 3),
});

/** A view of the first `count` vertices, or a copy with room for that many. */
export const resized = ({ positions, normals, walls, trims }: CliffVertices, count: number): CliffVertices => ({
  positions: withLength(positions, count * 3),
  normals: withLength(normals, count * 3),
  walls: withLength(walls, count * 2),
  trims: withLength(trims, count * 3),
});

function withLength(values: Float32Array, length: number): Float32Array {
  if (length <= values.length) return values.subarray(0, length);
  const longer = new Float32Array(length);
  longer.set(values);
  return longer;
}
