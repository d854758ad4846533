import { Box3, BufferAttribute, BufferGeometry, Mesh, Sphere, type Material } from 'three';
import { unitsPerPixel } from '../camera/pose.ts';
import type { Rig } from '../camera/rig.ts';
import type { Chunk, Level } from '../terrain/mesh.ts';
import { OwningGroup } from './gpu.ts';

const MAX_DRAWS = 6;

export type Attributes = Record<string, BufferAttribute>;
type Run = [start: number, end: number];

/** For meshes that share their vertices. */
export const attributesOf = (arrays: Record<string, [values: Float32Array, size: number]>): Attributes =>
  Object.fromEntries(Object.entries(arrays).map(([name, [values, size]]) => [name, new BufferAttribute(values, size)]));

/** At most `most` runs of indices that cover the chunks, which are in order. The narrowest gaps are drawn too. */
export function runsOver(chunks: Pick<Chunk, 'start' | 'count'>[], most: number): Run[] {
  const gapBefore = (at: number): number => chunks[at].start - chunks[at - 1].start - chunks[at - 1].count;
  const breaks = [...chunks.keys()].filter((at) => at > 0 && gapBefore(at) > 0);
  const kept = new Set(breaks.sort((a, b) => gapBefore(b) - gapBefore(a)).slice(0, most - 1));
  const runs: Run[] = [];
  chunks.forEach(({ start, count }, at) => {
    if (at === 0 || kept.has(at)) runs.push([start, start + count]);
    else runs.at(-1)![1] = start + count;
  });
  return runs;
}

export type BoxedChunk = Chunk & { box: Box3 };

export const withBoxes = (chunks: Chunk[]): BoxedChunk[] =>
  chunks.map((chunk) => ({ ...chunk, box: new Box3().setFromArray(chunk.bounds) }));

function inView(chunks: BoxedChunk[], rig: Rig): BoxedChunk[] {
  const frustum = rig.frustum();
  return chunks.filter(({ box }) => frustum.intersectsBox(box));
}

/** Map units to a CSS pixel at the nearest chunk in view; infinite if none is. */
export function nearestScale(chunks: BoxedChunk[], rig: Rig): number {
  const { pose, camera, viewport } = rig;
  const nearest = Math.min(...inView(chunks, rig).map(({ box }) => box.distanceToPoint(camera.position)));
  return unitsPerPixel(pose, viewport) * (pose.orthographic && nearest < Infinity ? 1 : nearest / pose.distance);
}

/** A part of the terrain. It is culled in many small chunks, and those in view share a few draws. */
export class ChunkedMesh extends OwningGroup {
  readonly chunks: BoxedChunk[];
  readonly #draws: Mesh[];

  constructor({ indices, chunks }: Level, attributes: Attributes, material: Material, renderOrder: number) {
    super();
    this.chunks = withBoxes(chunks);
    const index = new BufferAttribute(indices, 1);
    this.#draws = chunks.slice(0, MAX_DRAWS).map(() => {
      const geometry = Object.assign(this.own(new BufferGeometry()), {
        attributes,
        index,
        boundingSphere: new Sphere(),
      });
      return Object.assign(new Mesh(geometry, material), { frustumCulled: false, renderOrder });
    });
    for (const mesh of this.#draws) this.add(mesh);
    this.#show(chunks);
  }

  set material(material: Material) {
    for (const mesh of this.#draws) mesh.material = material;
  }

  cull(rig: Rig): void {
    this.#show(inView(this.chunks, rig));
  }

  #show(chunks: Chunk[]): void {
    const runs = runsOver(chunks, MAX_DRAWS);
    this.#draws.forEach((mesh, at) => {
      mesh.visible = at < runs.length;
      if (mesh.visible) mesh.geometry.setDrawRange(runs[at][0], runs[at][1] - runs[at][0]);
    });
  }
}
