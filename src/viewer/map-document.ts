import memoizeOne from 'memoize-one';
import { createStore, type StoreApi } from 'zustand';
import type { Place } from '../analysis/place.ts';
import { campsOf, type Camp } from '../analysis/camps.ts';
import { Cancelled, Lifetime } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import type { Picture } from '../formats/image/picture.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { drawnObjects, type DrawnObjects } from '../scene-data/drawn-objects.ts';
import type { Instances } from '../scene-data/instances.ts';
import type { OpenedMap, OpenRequest, PageMap, ReplyOf } from '../worker/messages.ts';
import { ArtStream, type RealArt } from './art-stream.ts';
import { groupsOf, type ObjectGroup } from './describe.ts';
import { Milestones, type Milestone } from './milestones.ts';
import { Replies } from './replies.ts';
import type { HitBox, Selection } from './selection.ts';
import { ShapeDetails } from './shape-details.ts';
import { withAll, type LayerInfo, type ToggleSet } from './toggles.ts';
import type { Viewer } from './viewer.ts';

export type TerrainData = ReplyOf<'terrain'> & { art: ReplyOf<'groundArt'> };

export interface DocumentState {
  /** Replaced when game files bring other names and numbers. */
  map: PageMap;
  /** Whether the objects are still on their way. */
  isPlacing: boolean;
  objects: ReplyOf<'objects'> | null;
  /** Null until it is asked for, and while there is none. */
  art: RealArt | null;
  modelsTried: number;
  /** 0 until it is known. */
  modelsInAll: number;
  reached: readonly Milestone[];
  /** The object groups that the lists have hidden. */
  hidden: ReadonlySet<string>;
  selection: Selection | null;
  /** The measure tool's points so far; null while the tool is off. */
  measured: Place[] | null;
}

export interface PointerState {
  /** The map position under the cursor. */
  ground: [x: number, y: number, z: number] | null;
  hovered: Selection | null;
  /** Pixels from the view's top-left corner. */
  x: number;
  y: number;
}

/** What the opener hands over. The worker becomes the document's. */
export interface DocumentParts extends OpenedMap {
  request: OpenRequest;
  worker: WorkerClient;
  terrain: TerrainData | null;
}

/** One open map, with its worker and all that refers to it. Nothing of it outlives `dispose`. */
export class MapDocument {
  readonly id: number;
  readonly lifetime: Lifetime;
  readonly worker: WorkerClient;
  /** Opens this very map again. */
  readonly request: OpenRequest;
  /** The titles of all the maps among the files, and which one this is. */
  readonly choices: string[];
  readonly index: number;
  /** The minimap picture inside the map. */
  readonly picture: Picture | null;
  readonly terrain: TerrainData | null;
  readonly store: StoreApi<DocumentState>;
  /** A store of its own, so that only the status line and the tooltip hear of each move. */
  readonly pointer = createStore<PointerState>(() => ({ ground: null, hovered: null, x: 0, y: 0 }));
  readonly milestones = new Milestones(this);
  readonly replies: Replies;
  readonly art: ArtStream;
  readonly details: ShapeDetails;
  /** The markers and labels of the last frame that showed this map. */
  hitBoxes: HitBox[] = [];

  readonly #viewer: Viewer;
  readonly #asRead: PageMap;
  readonly #camps = memoizeOne(campsOf);
  readonly #groups = memoizeOne(groupsOf);
  readonly #shown = memoizeOne(shownInstances);
  readonly #drawn = memoizeOne(
    (objects: ReplyOf<'objects'>, batches: RealArt['batches'] | undefined, data: Float32Array | undefined) =>
      drawnObjects(
        objects,
        batches?.flatMap((batch) => batch.models),
        data,
      ),
  );

  constructor(viewer: Viewer, { map, worker, request, choices, index, picture, terrain }: DocumentParts) {
    this.id = viewer.nextId();
    this.lifetime = new Lifetime(viewer.lifetime);
    this.lifetime.onEnd(() => worker.close());
    this.worker = worker;
    this.request = { ...request, index };
    this.choices = choices;
    this.index = index;
    this.picture = picture;
    this.terrain = terrain;
    this.#viewer = viewer;
    this.#asRead = map;
    this.store = createStore<DocumentState>(() => ({
      map,
      isPlacing: terrain !== null,
      objects: null,
      art: null,
      modelsTried: 0,
      modelsInAll: 0,
      reached: [],
      hidden: new Set(),
      selection: null,
      measured: null,
    }));
    this.replies = new Replies(worker, this.lifetime);
    this.art = new ArtStream(viewer, this);
    this.details = new ShapeDetails(viewer, this);
    for (const store of [this.store, this.replies.store]) store.subscribe(viewer.notify);
  }

  get state(): DocumentState {
    return this.store.getState();
  }

  get map(): PageMap {
    return this.state.map;
  }

  get fileName(): string {
    return this.choices[this.index];
  }

  /** The map's name, with its colour codes, or else its file's. */
  get title(): string {
    const { info } = this.map;
    return info && plainText(info.name) ? info.name : this.fileName;
  }

  get camps(): Camp[] {
    return this.#camps(this.map);
  }

  get groups(): Map<string, ObjectGroup> {
    return this.#groups(this.map);
  }

  /** The real art, unless the built-in look is chosen. */
  get shownArt(): RealArt | null {
    return this.#viewer.settings.getState().realArt ? this.state.art : null;
  }

  /** The objects as they are drawn now, with whatever real models are shown. */
  get drawn(): DrawnObjects | null {
    const [{ objects }, art] = [this.state, this.shownArt];
    return objects && this.#drawn(objects, art?.batches, art?.plan?.data);
  }

  /** For each instance, whether the layer toggles and the lists let it show. */
  get shown(): Uint8Array | null {
    const [{ drawn }, { layers, store }] = [this, this.#viewer];
    return drawn && this.#shown(drawn.instances, layers, store.getState().toggles, this.state.hidden);
  }

  /** Whether a frame has shown its objects, and no layer is waiting for the worker. */
  get isSettled(): boolean {
    const isWaiting = this.replies.isWaiting || this.details.isWaiting;
    return this.state.reached.includes(this.terrain ? 'built-in' : 'ready') && !isWaiting;
  }

  /** Takes the objects when they come, and goes on to the real art. */
  async placeObjects(objects: Promise<ReplyOf<'objects'>>): Promise<void> {
    try {
      this.store.setState({ objects: await objects, isPlacing: false });
      this.art.start();
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.store.setState({ isPlacing: false });
      this.#viewer.report(`Could not draw everything in ${this.fileName}.`, error);
    }
  }

  /** With the types that came with it, or without any. */
  showArt(art: RealArt | null): void {
    const types = art?.plan?.types ?? this.#asRead.types;
    if (types === this.map.types) return this.store.setState({ art });
    this.store.setState({ art, map: { ...this.#asRead, types } });
    this.replies.clear();
    this.pointer.setState({ hovered: null });
    const { selection } = this.state;
    if (selection && !this.has(selection)) this.select(null);
  }

  has({ kind, index }: Selection): boolean {
    const { units, doodads, regions, cameras } = this.map;
    const lists = {
      unit: units,
      doodad: doodads.type,
      terrainDoodad: doodads.terrainDoodads,
      region: regions,
      camera: cameras,
    };
    return index < (kind === 'camp' ? this.camps : lists[kind]).length;
  }

  select(selection: Selection | null): void {
    this.store.setState({ selection });
  }

  setHidden(groups: string[], isHidden: boolean): void {
    this.store.setState(({ hidden }) => ({ hidden: withAll(hidden, groups, isHidden) }));
  }

  measure(points: Place[] | null): void {
    this.store.setState({ measured: this.terrain && points });
  }

  toggleMeasuring(): void {
    this.measure(this.state.measured ? null : []);
  }

  /** A third point begins the next measurement. */
  addPoint({ x, y }: Place): void {
    const { measured } = this.state;
    this.measure(measured?.length === 1 ? [measured[0], { x, y }] : [{ x, y }]);
  }

  /** Forgets what only holds while it is the map in view. */
  leave(): void {
    this.hitBoxes = [];
    this.pointer.setState({ ground: null, hovered: null });
    this.store.setState({ selection: null, measured: null });
  }

  dispose(): void {
    this.lifetime.end();
  }
}

function shownInstances(
  instances: Instances,
  layers: readonly LayerInfo[],
  toggles: ToggleSet,
  hidden: ReadonlySet<string>,
): Uint8Array {
  const shownLayers = new Set(layers.filter(({ name }) => toggles.has(name)).map(({ shows }) => shows));
  const byGroup = instances.groups.map((group) => !hidden.has(group));
  return instances.layer.map((layer, i) => Number(shownLayers.has(layer) && byGroup[instances.group[i]]));
}
