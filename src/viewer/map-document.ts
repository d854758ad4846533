import memoizeOne from 'memoize-one';
import { createStore, type StoreApi } from 'zustand';
import { messageOf } from '../errors.ts';
import type { Place } from '../analysis/place.ts';
import { campsOf, type Camp } from '../analysis/camps.ts';
import { Cancelled, Lifetime } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { Picture } from '../formats/image/picture.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import type { Instances } from '../scene-data/instances.ts';
import type { OpenedMap, OpenRequest, PageMap, ReplyOf } from '../worker/messages.ts';
import { ArtStream, type RealArt } from './art-stream.ts';
import { Demand } from './demand.ts';
import { groupsOf, type ObjectGroup } from './describe.ts';
import { LayerSet } from './layer-set.ts';
import { Milestones, type Milestone } from './milestones.ts';
import { Replies } from './replies.ts';
import type { HitBox, Selection } from './selection.ts';
import { ShapeDetails } from './shape-details.ts';
import { withAll } from './toggles.ts';
import type { Viewer } from './viewer.ts';

export type TerrainData = ReplyOf<'terrain'> & { groundLayers: LayerSet };
export type DrawnObjects = ReplyOf<'objects'> | NonNullable<RealArt['objects']>;

export interface DocumentState {
  /** Replaced when game files bring other names and numbers. */
  map: PageMap;
  /** Whether the objects are still on their way. */
  isPlacing: boolean;
  /** In the built-in look; null until that is needed. */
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
  /** The members of a cluster, to choose from. */
  listed: Selection[] | null;
  /** The ends of the shown route, or the measure tool's points so far. */
  measured: Place[] | null;
  /** Whether a click sets a point. */
  isMeasuring: boolean;
}

export interface PointerState {
  /** The map position under the cursor. */
  ground: [x: number, y: number, z: number] | null;
  hovered: Selection | null;
  /** All that the hovered marker stands for, if it is a cluster. */
  cluster?: Selection[];
  /** Pixels from the view's top-left corner. */
  x: number;
  y: number;
}

/** What the opener hands over. The worker becomes the document's. */
export interface DocumentParts extends OpenedMap {
  request: OpenRequest;
  worker: WorkerClient;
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
  /** Set before the map is shown. Null if it has no terrain that can be drawn. */
  terrain: TerrainData | null = null;
  /** For the work that starts beside the terrain's. It counts as cancelled if there is none. */
  readonly whenShaped: Promise<TerrainData>;
  readonly store: StoreApi<DocumentState>;
  /** A store of its own, so that only the status line and the tooltip hear of each move. */
  readonly pointer = createStore<PointerState>(() => ({ ground: null, hovered: null, x: 0, y: 0 }));
  readonly milestones = new Milestones(this);
  readonly replies: Replies;
  readonly art: ArtStream;
  readonly details: ShapeDetails;
  /** For the code that draws objects. */
  readonly codeDemand: Demand;
  /** The markers and labels of the last frame that showed this map. */
  hitBoxes: HitBox[] = [];

  readonly #viewer: Viewer;
  readonly #asRead: PageMap;
  readonly #campReach: number | undefined;
  readonly #camps = memoizeOne(campsOf);
  readonly #groups = memoizeOne(groupsOf);
  readonly #shown = memoizeOne(shownInstances);

  constructor(viewer: Viewer, { map, worker, request, choices, index, picture, campReach }: DocumentParts) {
    this.id = viewer.nextId();
    this.lifetime = new Lifetime(viewer.lifetime);
    this.lifetime.onEnd(() => worker.close());
    this.worker = worker;
    this.request = { ...request, index };
    this.choices = choices;
    this.index = index;
    this.picture = picture;
    this.#viewer = viewer;
    this.#asRead = map;
    this.#campReach = campReach;
    this.store = createStore<DocumentState>(() => ({
      map,
      isPlacing: map.terrain !== null,
      objects: null,
      art: null,
      modelsTried: 0,
      modelsInAll: 0,
      reached: [],
      hidden: new Set(),
      selection: null,
      listed: null,
      measured: null,
      isMeasuring: false,
    }));
    this.replies = new Replies(worker, this.lifetime);
    this.art = new ArtStream(viewer, this);
    this.details = new ShapeDetails(viewer, this);
    this.codeDemand = new Demand(viewer, this.lifetime, 'Objects could not be drawn.');
    for (const store of [this.store, this.replies.store]) store.subscribe(viewer.notify);
    this.whenShaped = this.#shape(map.terrain);
  }

  /** Terrain that cannot be built costs only itself. */
  async #shape(terrain: Terrain | null): Promise<TerrainData> {
    const { lifetime, worker } = this;
    const [viewer, { info, doodads, types, warnings }] = [this.#viewer, this.map];
    try {
      if (!terrain) throw new Cancelled();
      const shape = await viewer.workers.run(lifetime, 'terrain', terrain, { info, doodads, types });
      const groundLayers = await LayerSet.of({ viewer, worker, lifetime }, shape.ground.sources);
      return (this.terrain = { ...shape, groundLayers });
    } catch (error) {
      if (!(error instanceof Cancelled))
        warnings.push({ member: 'war3map.w3e', message: `Could not be drawn: ${messageOf(error)}` });
      this.store.setState({ isPlacing: false, art: null });
      throw new Cancelled();
    }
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
    return this.#camps(this.map, this.#campReach);
  }

  get groups(): Map<string, ObjectGroup> {
    return this.#groups(this.map);
  }

  /** The real art, unless the built-in look is chosen. */
  get shownArt(): RealArt | null {
    return this.#viewer.settings.getState().realArt ? this.state.art : null;
  }

  /** The objects as they are drawn now. Until the chosen look has come, the other stays. */
  get drawn(): DrawnObjects | null {
    const { objects, art } = this.state;
    return this.shownArt?.objects ?? objects ?? art?.objects ?? null;
  }

  /** The textures that the terrain is drawn with now. */
  get layerSets(): LayerSet[] {
    const real = this.shownArt?.terrain;
    return [real?.groundLayers ?? this.terrain?.groundLayers, real?.waterFrames].filter((set) => !!set);
  }

  /** What frames have asked for. */
  get demands(): Demand[] {
    const { drawn } = this;
    const near = drawn && 'near' in drawn ? Object.values(drawn.near.demands) : [];
    return [this.codeDemand, this.details.demand, ...near, ...this.layerSets.map(({ demand }) => demand)];
  }

  get hasAllObjects(): boolean {
    return !this.state.isPlacing && this.shownArt?.isComplete !== false;
  }

  /** Whether anything that the last frame needed is still on its way. */
  get isLoading(): boolean {
    return !this.hasAllObjects || this.demands.some((one) => one.isWaiting);
  }

  /** For each instance, whether the layer toggles and the lists let it show. */
  get shown(): Uint8Array | null {
    const [{ drawn }, viewer] = [this, this.#viewer];
    const layers = viewer.layers.filter((layer) => typeof layer.shows === 'number' && viewer.isOn(layer));
    return drawn && this.#shown(drawn.instances, layers.map(({ shows }) => shows).join(), this.state.hidden);
  }

  /** Whether a frame has shown its objects, and no layer is waiting for the worker. */
  get isSettled(): boolean {
    const isWaiting = this.replies.isWaiting || this.state.isPlacing || this.demands.some((one) => one.isWaiting);
    return this.state.reached.includes(this.terrain ? 'built-in' : 'ready') && !isWaiting;
  }

  /** With the types that came with it, or without any. */
  showArt(art: RealArt | null): void {
    const types = art?.plan?.types ?? this.#asRead.types;
    const isPlacing = this.state.isPlacing && !(art?.objects && this.#viewer.settings.getState().realArt);
    if (types === this.map.types) return this.store.setState({ art, isPlacing });
    this.store.setState({ art, isPlacing, map: { ...this.#asRead, types } });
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

  /** It takes the place of a cluster's list, and of a route that is only shown. */
  select(selection: Selection | null): void {
    const { isMeasuring, measured } = this.state;
    this.store.setState({ selection, listed: null, measured: isMeasuring ? measured : null });
  }

  list(members: Selection[]): void {
    this.store.setState({ selection: null, listed: members, measured: null, isMeasuring: false });
  }

  setHidden(groups: string[], isHidden: boolean): void {
    this.store.setState(({ hidden }) => ({ hidden: withAll(hidden, groups, isHidden) }));
  }

  measure(points: Place[] | null): void {
    const measured = this.terrain && points;
    this.store.setState({
      measured,
      isMeasuring: measured !== null,
      ...(measured && { selection: null, listed: null }),
    });
  }

  showRoute(from: Place, to: Place): void {
    this.store.setState({ measured: this.terrain && [from, to], isMeasuring: false, selection: null, listed: null });
  }

  toggleMeasuring(): void {
    this.measure(this.state.isMeasuring ? null : []);
  }

  /** A third point begins the next measurement. */
  addPoint({ x, y }: Place): void {
    const { measured } = this.state;
    // The second half of a double click.
    if (measured?.at(-1)?.x === x && measured.at(-1)?.y === y) return;
    this.measure(measured?.length === 1 ? [measured[0], { x, y }] : [{ x, y }]);
  }

  /** Forgets what only holds while it is the map in view. */
  leave(): void {
    this.hitBoxes = [];
    this.pointer.setState({ ground: null, hovered: null });
    this.store.setState({ selection: null, listed: null, measured: null, isMeasuring: false });
  }

  dispose(): void {
    this.lifetime.end();
  }
}

/** `layers` is a list with commas, so that other toggles leave the memoised result alone. */
function shownInstances(instances: Instances, layers: string, hidden: ReadonlySet<string>): Uint8Array {
  const shownLayers = new Set(layers.split(',').filter(Boolean).map(Number));
  const byGroup = instances.groups.map((group) => !hidden.has(group));
  return instances.layer.map((layer, i) => Number(shownLayers.has(layer) && byGroup[instances.group[i]]));
}
