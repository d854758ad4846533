import { Cancelled, LatestTask, type Lifetime } from '../client/lifetime.ts';
import type { RealTerrain } from '../scene-data/real-terrain.ts';
import type { ReplyOf } from '../worker/messages.ts';
import { LayerSet } from './layer-set.ts';
import type { MapDocument } from './map-document.ts';
import { NearArt } from './near-art.ts';
import type { Viewer } from './viewer.ts';

export type RealMeshes = NonNullable<RealTerrain['cover']> & ReplyOf<'uncovered'>;

/** The real art that has arrived so far. Each part is null until it has. */
export interface RealArt {
  plan: ReplyOf<'planArt'> | null;
  terrain:
    (RealTerrain & Record<'groundLayers' | 'waterFrames', LayerSet | null> & { meshes: RealMeshes | null }) | null;
  objects: (ReplyOf<'realObjects'> & { near: NearArt }) | null;
  isComplete: boolean;
  /** Whether the game files in use will survive a reload. They are stored once the art has been drawn. */
  isCached: boolean | null;
}

const NO_ART: RealArt = { plan: null, terrain: null, objects: null, isComplete: false, isCached: null };
/** Each showing costs a scene and a frame, which a slow device pays for with the time that the rest needs. */
const SHOW_EVERY_MS = 2500;
/** Of the textures that colour far meshes. */
const THUMBNAIL_SIDE = 32;

/** Loads one map's real art, whether or not that map is the one shown. */
export class ArtStream {
  readonly #viewer: Viewer;
  readonly #doc: MapDocument;
  readonly #task: LatestTask;

  constructor(viewer: Viewer, doc: MapDocument) {
    this.#viewer = viewer;
    this.#doc = doc;
    this.#task = new LatestTask(doc.lifetime);
  }

  /** Starts over. What an earlier run brought stays in view until this one is complete. */
  start(): void {
    void this.#stream(this.#task.start());
  }

  /** Back to the built-in look and the catalog's names. Resolves once the worker has let go too. */
  drop(): Promise<void> {
    this.#task.cancel();
    // The worker first, because what the change makes others ask must be answered without the game's tables.
    const dropped = this.#doc.worker.ask('dropArt');
    this.#doc.showArt(null);
    return dropped;
  }

  /** The built-in look stays wherever it fails. */
  async #stream(run: Lifetime): Promise<void> {
    const [viewer, doc] = [this.#viewer, this.#doc];
    doc.store.setState({ art: { ...(doc.state.art ?? NO_ART), isComplete: false, isCached: null }, modelsInAll: 0 });
    let art = NO_ART;
    try {
      viewer.gameFiles.brief(doc.worker);
      const { x, y } = viewer.rig.goal;
      const plan = await run.within(doc.worker.ask('planArt', viewer.doc === doc ? { x, y } : undefined));
      const near = new NearArt(viewer, doc.worker, run);
      const terrain = this.#terrain(run, plan.terrain);
      // It is awaited below, unless the models fail first.
      terrain.catch(() => undefined);
      const soFar = async (): Promise<RealArt> => {
        const { surface } = await run.within(doc.whenShaped);
        const [objects, shown] = await run.within(Promise.all([doc.worker.ask('realObjects', surface), terrain]));
        return { ...NO_ART, plan, terrain: shown, objects: { ...objects, near } };
      };
      await this.#loadModels(run, plan.total, doc.drawn ? undefined : async () => doc.showArt(await soFar()));
      art = await soFar();
    } catch (error) {
      if (error instanceof Cancelled || run.hasEnded) return;
      viewer.report(`Could not load all the art of ${doc.fileName}.`, error);
    }
    doc.showArt({ ...art, isComplete: true });
    await this.#keep(run, art);
  }

  async #terrain(lifetime: Lifetime, terrain: RealTerrain): Promise<RealArt['terrain']> {
    const workshop = { viewer: this.#viewer, worker: this.#doc.worker, lifetime };
    const { cover } = terrain;
    const [uncovered, groundLayers, waterFrames] = await Promise.all([
      cover && this.#viewer.workers.run(lifetime, 'uncovered', this.#doc.map.terrain!, cover.tiles),
      terrain.ground && LayerSet.of(workshop, terrain.ground.sources),
      terrain.water && LayerSet.of(workshop, terrain.water.sources, 1),
    ]);
    return { ...terrain, groundLayers, waterFrames, meshes: cover && { ...cover, ...uncovered! } };
  }

  /** The map's worker poses the next batch while the pool decodes the textures of the last. */
  async #loadModels(run: Lifetime, total: number, show?: () => Promise<void>): Promise<void> {
    const { worker, store } = this.#doc;
    let simplified = Promise.resolve();
    for (let [tried, shownAt] = [0, performance.now()]; tried < total;) {
      const batch = await run.within(worker.ask('poseModels'));
      tried = batch.tried;
      const thumbnails = this.#viewer.workers.run(run, 'thumbnails', batch.textures, THUMBNAIL_SIDE);
      simplified = Promise.all([thumbnails, simplified]).then(([own]) => run.within(worker.ask('simplifyModels', own)));
      // The last link of the chain carries any failure.
      simplified.catch(() => undefined);
      if (performance.now() - shownAt < SHOW_EVERY_MS / 4) continue;
      store.setState({ modelsTried: tried, modelsInAll: total });
      if (performance.now() - shownAt < SHOW_EVERY_MS || tried > total * 0.75) continue;
      await show?.();
      shownAt = performance.now();
    }
    await simplified;
  }

  async #keep(run: Lifetime, { plan }: RealArt): Promise<void> {
    const doc = this.#doc;
    try {
      await run.within(doc.milestones.whenArtShown());
      const isCached = !plan || (await run.within(doc.worker.ask('keepArt')));
      doc.store.setState({ art: { ...doc.state.art!, isCached } });
      performance.mark('farsight:art');
    } catch (error) {
      this.#viewer.report('Could not keep the game files.', error);
    }
  }
}
