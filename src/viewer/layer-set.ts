import { SMALL_TEXTURE_SIZE } from '../art/ground/fields.ts';
import type { Lifetime } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import { fullSideOf, isReal, joinLayers, type LayerSource, type TextureLayers } from '../scene-data/ground-art.ts';
import { Demand } from './demand.ts';
import type { Viewer } from './viewer.ts';

/** Where a set's layers are made, and how long they are wanted. */
export interface Workshop {
  viewer: Viewer;
  worker: WorkerClient;
  lifetime: Lifetime;
}

async function make(
  { viewer, worker, lifetime }: Workshop,
  sources: LayerSource[],
  side: number,
): Promise<TextureLayers> {
  const keys = [...new Set(sources.filter(isReal).map(({ texture }) => texture))];
  const files = keys.length > 0 ? await lifetime.within(worker.ask('textureFiles', keys)) : [];
  return viewer.workers.run(lifetime, 'textureLayers', sources, files, side);
}

/** The layers of one array texture: small ones at once for far views, and full ones when they are called for. */
export class LayerSet {
  readonly demand: Demand;
  readonly #workshop: Workshop;
  readonly #sources: LayerSource[];
  #shown: TextureLayers;
  #full: Promise<TextureLayers> | undefined;

  private constructor(workshop: Workshop, sources: LayerSource[], small: TextureLayers) {
    this.demand = new Demand(workshop.viewer, workshop.lifetime, 'The terrain could not be drawn in detail.');
    this.#workshop = workshop;
    this.#sources = sources;
    this.#shown = small;
  }

  /** `smallCount` is how many of the layers a far view needs. */
  static async of(workshop: Workshop, sources: LayerSource[], smallCount = sources.length): Promise<LayerSet> {
    return new LayerSet(workshop, sources, await make(workshop, sources.slice(0, smallCount), SMALL_TEXTURE_SIZE));
  }

  /** The full layers once any frame has needed them and they have come, and until then the small ones. */
  get shown(): TextureLayers {
    return this.#shown;
  }

  /** To be called for each frame. */
  need(needsFull: boolean): void {
    const isLacking = needsFull && this.demand.version === 0;
    void this.demand.need(isLacking && (async () => void (this.#shown = await this.makeFull())));
  }

  /** One at a time in each of the pool's workers, so that no other job waits for long. */
  makeFull(): Promise<TextureLayers> {
    const side = fullSideOf(this.#sources);
    const [queue, layers] = [this.#sources.entries(), Array<Uint8Array>(0)];
    const lane = async (): Promise<void> => {
      for (const [index, source] of queue) layers[index] = (await make(this.#workshop, [source], side)).texels;
    };
    const lanes = { length: this.#workshop.viewer.workers.size };
    return (this.#full ??= Promise.all(Array.from(lanes, lane)).then(() => joinLayers(layers, side)));
  }
}
