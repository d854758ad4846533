import { Cancelled } from '../client/lifetime.ts';
import type { DetailBatch, DetailWish } from '../scene-data/detail-builder.ts';
import type { MapDocument } from './map-document.ts';
import type { Viewer } from './viewer.ts';

/** The finer meshes and the textures of a map's built-in shapes. The worker makes each when a view first needs it. */
export class ShapeDetails implements DetailBatch {
  readonly meshes: DetailBatch['meshes'] = [];
  readonly textures: DetailBatch['textures'] = [];
  readonly #viewer: Viewer;
  readonly #doc: MapDocument;
  #state: 'idle' | 'waiting' | 'answered' | 'failed' = 'idle';

  constructor(viewer: Viewer, doc: MapDocument) {
    this.#viewer = viewer;
    this.#doc = doc;
  }

  /** Until a frame has taken the answer, for that frame may ask for more. */
  get isWaiting(): boolean {
    return this.#state === 'waiting' || this.#state === 'answered';
  }

  /** One request at a time: the frame that follows an answer asks for whatever it still lacks. */
  async need(wishes: DetailWish[]): Promise<void> {
    if (this.#state === 'answered') this.#state = 'idle';
    if (wishes.length === 0 || this.#state !== 'idle') return;
    this.#state = 'waiting';
    try {
      const { meshes, textures } = await this.#doc.worker.ask('shapeDetails', wishes);
      this.meshes.push(...meshes);
      this.textures.push(...textures);
      this.#state = 'answered';
    } catch (error) {
      this.#state = 'failed';
      if (!(error instanceof Cancelled)) this.#viewer.report('Objects could not be drawn in detail.', error);
    }
    this.#viewer.frames.request?.();
  }
}
