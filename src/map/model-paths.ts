import { withoutExtension } from '../archive/stack.ts';
import type { ObjectType } from '../catalog/object-type.ts';

export const MODEL_ENDINGS = ['mdx', 'mdl'];

/** The paths to try, best first. */
export function modelPaths({ model, variations, kind }: ObjectType, variation: number): string[] {
  const stem = withoutExtension(model);
  if (stem === '') return [];
  if (kind === 'unit' || kind === 'item') return [`${stem}_V1`, stem];
  const numbered = stem + Math.min(Math.max(variation, 0), variations - 1);
  return variations > 1 ? [numbered, stem, `${stem}0`] : [stem, `${stem}0`];
}
