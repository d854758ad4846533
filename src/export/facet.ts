/** Writes the unit normal of the triangle with these vertices; straight up if it has no area. */
export function facetNormal(out: Float64Array, positions: Float32Array, a: number, b: number, c: number): void {
  const ux = positions[b * 3] - positions[a * 3];
  const uy = positions[b * 3 + 1] - positions[a * 3 + 1];
  const uz = positions[b * 3 + 2] - positions[a * 3 + 2];
  const vx = positions[c * 3] - positions[a * 3];
  const vy = positions[c * 3 + 1] - positions[a * 3 + 1];
  const vz = positions[c * 3 + 2] - positions[a * 3 + 2];
  const x = uy * vz - uz * vy;
  const y = uz * vx - ux * vz;
  const z = ux * vy - uy * vx;
  const length = Math.sqrt(x * x + y * y + z * z);
  out[0] = length > 0 ? x / length : 0;
  out[1] = length > 0 ? y / length : 0;
  out[2] = length > 0 ? z / length : 1;
}

/** The axis, 0 for X or 1 for Y, that a wall's texture runs along. */
export const wallAxis = (facet: Float64Array): number => (Math.abs(facet[0]) > Math.abs(facet[1]) * 1.2 ? 1 : 0);
