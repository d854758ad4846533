import type { PreparedModel } from '../assets/prepare-model.ts';
import type { GpuPicture } from '../assets/texture-files.ts';
import type { Lifetime } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import { Demand } from './demand.ts';
import { planTextures, type Held } from './texture-budget.ts';
import type { Viewer } from './viewer.ts';

/** Texels in one request, after which a frame shows what has come. */
const BATCH_TEXELS = 4e6;

function bytesOf(picture: GpuPicture): number {
  if ('pixels' in picture) return (picture.pixels.length * 4) / 3;
  return picture.mipmaps.reduce((sum, mipmap) => sum + mipmap.length, 0);
}

/** The whole models, and their textures at the sizes that views have needed, of one run of real art. */
export class NearArt {
  /** By job. Undefined for one that could not be made. */
  readonly models = new Map<number, PreparedModel | undefined>();
  /** The longest unused first. */
  readonly textures = new Map<string, Held & { picture: GpuPicture }>();
  readonly demands: Record<'models' | 'textures', Demand>;
  readonly #viewer: Viewer;
  readonly #worker: WorkerClient;
  readonly #run: Lifetime;

  constructor(viewer: Viewer, worker: WorkerClient, run: Lifetime) {
    this.#viewer = viewer;
    this.#worker = worker;
    this.#run = run;
    const demand = (): Demand => new Demand(viewer, run, 'Models could not be drawn in detail.');
    this.demands = { models: demand(), textures: demand() };
  }

  /** Both come largest on screen first. */
  need(jobs: number[], sides: ReadonlyMap<string, number>, takesDxt: boolean): void {
    const { textures, demands } = this;
    for (const key of sides.keys()) {
      const held = textures.get(key);
      if (held && textures.delete(key)) textures.set(key, held);
    }
    const { fetch, drop } = planTextures(sides, textures);
    for (const key of drop) textures.delete(key);
    void demands.models.need(jobs.length > 0 && (() => this.#fetchModels(jobs)));
    void demands.textures.need(fetch.length > 0 && (() => this.#fetchTextures(fetch, takesDxt)));
  }

  async #fetchModels(jobs: number[]): Promise<void> {
    const models = await this.#worker.ask('wholeModels', jobs);
    models.forEach((model, i) => this.models.set(jobs[i], model));
  }

  async #fetchTextures(wanted: [key: string, side: number][], takesDxt: boolean): Promise<void> {
    const { workers } = this.#viewer;
    let texels = 0;
    const batch = wanted.filter(([, side], i) => (texels += side * side) <= BATCH_TEXELS * workers.size || i === 0);
    const share = async (lane: number): Promise<void> => {
      const own = batch.filter((_, i) => i % workers.size === lane);
      const [keys, sides] = [own.map(([key]) => key), own.map(([, side]) => side)];
      const files = await this.#run.within(this.#worker.ask('textureFiles', keys));
      const decoded = await workers.run(this.#run, 'gpuTextures', files, sides, takesDxt);
      decoded.forEach(({ key, picture }, i) => {
        const isWhole = Math.max(picture.width, picture.height) * 2 <= sides[i];
        this.textures.set(key, { picture, side: sides[i], isWhole, bytes: bytesOf(picture) });
      });
    };
    await Promise.all(Array.from({ length: Math.min(workers.size, batch.length) }, (_, lane) => share(lane)));
  }
}
