import { Box3, Vector3, type Ray } from 'three';
import { heightAt, type HeightGrid } from '../math/grid.ts';

/** No terrain reaches beyond this height or depth. */
const Z_LIMIT = 16_384;

/** Where a ray first meets the terrain's surface. */
export function pickGround(surface: HeightGrid, ray: Ray): Vector3 | undefined {
  const { left, bottom, columns, rows, step } = surface;
  const box = new Box3(
    new Vector3(left, bottom, -Z_LIMIT),
    new Vector3(left + (columns - 1) * step, bottom + (rows - 1) * step, Z_LIMIT),
  );
  const point = box.containsPoint(ray.origin) ? ray.origin.clone() : ray.intersectBox(box, new Vector3());
  if (!point) return undefined;
  box.expandByScalar(1);
  const clearance = (): number => point.z - heightAt(surface, point.x, point.y);
  // A ray that enters below the surface has hit the rim.
  if (clearance() < 0) return undefined;
  while (clearance() > 0) {
    if (!box.containsPoint(point.addScaledVector(ray.direction, step / 2))) return undefined;
  }
  for (let stride = step / 4; stride > 0.005; stride /= 2) {
    point.addScaledVector(ray.direction, clearance() > 0 ? stride : -stride);
  }
  return point;
}
