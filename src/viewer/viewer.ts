import { createStore, type StoreApi } from 'zustand';
import { shallow } from 'zustand/shallow';
import { messageOf } from '../errors.ts';
import { FOOTMAN_SPEED, ON_FOOT, type Travel } from '../analysis/travel.ts';
import { poseFromView, viewOfPose, type Pose } from '../camera/pose.ts';
import { Rig, type ViewName } from '../camera/rig.ts';
import { Cancelled, Lifetime } from '../client/lifetime.ts';
import { WorkerPool, type PoolOptions } from '../client/worker-pool.ts';
import { createSettings, type SettingsStore } from '../storage/settings.ts';
import { Comparison } from './comparison.ts';
import { Frames } from './frames.ts';
import { GameFiles, type Game } from './game-files.ts';
import { LayerChoices } from './layer-choices.ts';
import type { Link } from './link.ts';
import type { MapDocument } from './map-document.ts';
import { Opener, type Loading, type OpenNonMapFile } from './opener.ts';
import type { ShownDraft } from './shown-draft.ts';
import { defaultToggles, togglesOf, type LayerInfo, type Toggle, type ToggleSet } from './toggles.ts';

export interface ViewerOptions extends PoolOptions {
  /** Whether settings and game files are kept on the device. */
  usesStorage: boolean;
  /** Whether it lies in someone else's page, which the wheel and a swipe should still scroll. */
  isEmbedded: boolean;
  /** Whether code that the worker loads on demand would have to come over the network. */
  mustDownloadCode?(): boolean;
}

export interface ViewerState {
  /** The map that is shown. In a comparison it is one of the two. */
  doc: MapDocument | null;
  comparison: Comparison | null;
  /** Shown over the map. */
  nonMapFile: OpenNonMapFile | null;
  loading: Loading | null;
  /** The first look at a map that is being opened while no other is open. */
  draft: ShownDraft | null;
  error: string | null;
  /** Why the 3D view cannot be drawn. */
  graphicsProblem: string | null;
  toggles: ToggleSet;
  /** The installation that the user chose in this visit. */
  game: Game | null;
  /** Whether the cache of game files is being emptied, during which no real art loads. */
  isForgetting: boolean;
  travel: Travel;
  /** Of the traveller, in map units a second. */
  speed: number;
  /** Whether the 3D view is out of sight, and so rests. */
  isCovered: boolean;
}

/** Owns all that outlives a map, and the maps. `createViewer` gives it its canvas. */
export class Viewer {
  readonly lifetime = new Lifetime();
  readonly rig = new Rig();
  readonly frames = new Frames();
  readonly opener = new Opener(this);
  readonly gameFiles = new GameFiles(this);
  readonly choices = new LayerChoices(this);
  readonly container: HTMLElement;
  readonly layers: readonly LayerInfo[];
  readonly options: ViewerOptions;
  readonly settings: SettingsStore;
  readonly workers: WorkerPool;
  readonly store: StoreApi<ViewerState>;
  readonly #listeners = new Set<() => void>();
  #lastId = 0;

  constructor(container: HTMLElement, layers: readonly LayerInfo[], options: ViewerOptions) {
    this.container = container;
    this.layers = layers;
    this.options = options;
    this.settings = createSettings(options.usesStorage);
    this.workers = new WorkerPool(this.lifetime, options, (spare) => {
      this.gameFiles.brief(spare);
      return spare.ask('warmUp', options.usesStorage);
    });
    this.store = createStore<ViewerState>(() => ({
      doc: null,
      comparison: null,
      nonMapFile: null,
      loading: null,
      draft: null,
      error: null,
      graphicsProblem: null,
      toggles: new Set(defaultToggles(togglesOf(layers))),
      game: null,
      isForgetting: false,
      travel: ON_FOOT,
      speed: FOOTMAN_SPEED,
      isCovered: false,
    }));
    this.store.subscribe(this.notify);
    this.settings.subscribe(this.notify);
  }

  get doc(): MapDocument | null {
    return this.store.getState().doc;
  }

  /** Every open map: none, one, or the two of a comparison. */
  get documents(): MapDocument[] {
    const { doc, comparison } = this.store.getState();
    return comparison ? [comparison.old, comparison.new] : doc ? [doc] : [];
  }

  /** For React's keys. */
  nextId(): number {
    return ++this.#lastId;
  }

  /** Hears of every change to the viewer, its settings, its maps and its comparison. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly notify = (): void => this.#listeners.forEach((listener) => listener());

  /** Calls the listener whenever one of the values that `read` gives has changed. */
  watch(read: () => unknown[], listener: () => void): () => void {
    let seen = read();
    return this.subscribe(() => {
      const before = seen;
      if (!shallow(before, (seen = read()))) listener();
    });
  }

  /** Tells the user of a failure, after a sentence that says what failed. Cancelled work is no failure. */
  report(what: string, cause: unknown): void {
    if (cause instanceof Cancelled) return;
    this.store.setState({ error: `${what} ${messageOf(cause).replace(/\.?$/, '.')}` });
  }

  isOn({ name }: Toggle): boolean {
    return this.store.getState().toggles.has(name);
  }

  /** The user's own choice, which holds for the next map too. */
  setOn(toggle: Toggle, isOn: boolean): void {
    this.choices.choose(toggle, isOn);
  }

  /** What a link to this view holds. */
  get link(): Link {
    const { doc, rig } = this;
    return {
      view: rig.view === 'whole' || rig.view === 'top' ? rig.view : viewOfPose(rig.goal),
      layers: togglesOf(this.layers).flatMap((toggle) => (this.isOn(toggle) ? toggle.name : [])),
      selection: doc?.state.selection ?? undefined,
      index: doc?.index,
    };
  }

  follow({ view, layers, selection }: Link): void {
    if (layers) this.choices.followLink(layers);
    this.doc?.select(selection && this.doc.has(selection) ? selection : null);
    if (view) this.lookAt(view);
  }

  lookAt(view: NonNullable<Link['view']>): void {
    this.rig.jumpTo(typeof view === 'object' ? poseFromView(view) : view);
  }

  /** Takes over a newly opened map, and closes those before it. */
  show(doc: MapDocument | null): void {
    // The user may have begun to move about its draft.
    const isPlaced = this.store.getState().draft !== null && this.rig.view !== 'whole';
    this.choices.leaveMap();
    this.#arrange(doc, null, isPlaced ? undefined : 'whole');
    if (doc?.terrain) this.choices.suitMap(doc);
  }

  /** Takes over a map as the new version of the open one, or of the old one if two are open. */
  compare(doc: MapDocument): void {
    const [old] = this.documents;
    if (!old) return this.show(doc);
    this.choices.leaveMap();
    this.#arrange(doc, new Comparison(this, old, doc));
  }

  showVersion(doc: MapDocument): void {
    const { comparison } = this.store.getState();
    if (doc !== this.doc && this.documents.includes(doc)) this.#arrange(doc, comparison);
  }

  flip(): void {
    const { doc, comparison } = this.store.getState();
    if (comparison) this.showVersion(comparison.other(doc!));
  }

  /** Takes the old version for the new one. */
  reverseComparison(): void {
    const { doc, comparison } = this.store.getState();
    if (comparison) this.#arrange(doc, new Comparison(this, comparison.new, comparison.old));
  }

  /** Keeps the map that is shown. */
  endComparison(): void {
    this.#arrange(this.doc, null);
  }

  dispose(): void {
    this.lifetime.end();
    this.show(null);
  }

  /** The one place where maps come, go and change places. Without an `aim`, the camera stays. */
  #arrange(doc: MapDocument | null, comparison: Comparison | null, aim?: Pose | ViewName): void {
    const [before, documents] = [this.store.getState(), this.documents];
    if (doc !== before.doc) {
      if (!aim && before.doc) doc?.store.setState({ hidden: before.doc.state.hidden });
      before.doc?.leave();
      const terrain = doc?.terrain;
      if (terrain) this.rig.setTerrain(terrain.surface, terrain.geometry.floor, terrain.geometry.maxZ, aim ?? null);
      else this.rig.clearTerrain();
    }
    this.store.setState({ doc, comparison, draft: null });
    if (comparison !== before.comparison) before.comparison?.dispose();
    for (const other of documents) if (!this.documents.includes(other)) other.dispose();
  }
}
