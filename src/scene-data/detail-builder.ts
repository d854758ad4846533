import type { Detail, ShapeMesh } from '../art/modelling/mesh.ts';
import { MATERIALS } from '../art/modelling/paint.ts';
import { buildShape } from '../art/shapes/index.ts';
import { paintTexture } from '../art/textures/index.ts';

export interface DetailWish {
  /** A built-in model's. */
  key: string;
  detail: Detail;
}

export interface DetailBatch {
  meshes: (DetailWish & { mesh: ShapeMesh })[];
  /** Those that these meshes are the first to use. */
  textures: [layer: number, texels: Uint8ClampedArray][];
}

/** How long the page's other requests may have to wait. */
const BATCH_MS = 400;

/** Gives a function that builds the first of the wished meshes, and as many more as there is time for. */
export function detailBuilder(): (wishes: DetailWish[]) => DetailBatch {
  const painted = new Set<number>();
  return (wishes) => {
    const batch: DetailBatch = { meshes: [], textures: [] };
    const until = performance.now() + BATCH_MS;
    for (const wish of wishes) {
      const mesh = buildShape(wish.key, wish.detail);
      batch.meshes.push({ ...wish, mesh });
      for (let at = 2; at < mesh.uvs.length; at += 4) {
        const layer = mesh.uvs[at];
        if (!painted.has(layer)) batch.textures.push([layer, paintTexture(MATERIALS[layer])]);
        painted.add(layer);
      }
      if (performance.now() > until) break;
    }
    return batch;
  };
}
