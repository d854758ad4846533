import { defaultToggles, togglesOf, withAll, type Toggle } from './toggles.ts';
import type { MapDocument } from './map-document.ts';
import type { Viewer } from './viewer.ts';

/** Changes the viewer's toggles, and knows which are the user's own choice and which hold for one map only. */
export class LayerChoices {
  readonly #viewer: Viewer;
  /** Set by the user or by the page around the viewer. */
  readonly #chosen = new Set<string>();
  /** On until the next map. */
  readonly #temporary = new Set<string>();
  #isFromLink = false;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  choose({ name }: Toggle, isOn: boolean): void {
    this.#chosen.add(name);
    this.#temporary.delete(name);
    this.#set([name], isOn);
  }

  /** These and no others, for every map. Null returns to the defaults. */
  chooseAll(names: readonly string[] | null): void {
    const { layers, store, doc } = this.#viewer;
    const all = togglesOf(layers);
    this.#chosen.clear();
    this.#temporary.clear();
    if (names) for (const { name } of all) this.#chosen.add(name);
    store.setState({ toggles: new Set(names ?? defaultToggles(all)) });
    if (doc && !names) this.suitMap(doc);
  }

  /** A link tells how its own map was seen, so it does not decide on the next map's camps. */
  followLink(names: readonly string[]): void {
    const { layers, store } = this.#viewer;
    this.#isFromLink = true;
    for (const { name, isForMelee } of layers)
      if (isForMelee && names.includes(name) && !this.#chosen.has(name)) this.#temporary.add(name);
    store.setState({ toggles: new Set(names) });
  }

  turnOnForThisMap(toggle: Toggle): void {
    if (this.#viewer.isOn(toggle)) return;
    this.#temporary.add(toggle.name);
    this.#set([toggle.name], true);
  }

  leaveMap(): void {
    this.#set([...this.#temporary], false);
    this.#temporary.clear();
    this.#isFromLink = false;
  }

  /** Turns on what a melee map opens with, once it is ready: until then the worker has better things to do. */
  suitMap(doc: MapDocument): void {
    const isReady = (): boolean => doc.state.reached.includes('ready');
    if (isReady()) return void this.#askIfMelee(doc);
    const stop = doc.store.subscribe(() => {
      if (!isReady()) return;
      stop();
      void this.#askIfMelee(doc);
    });
  }

  async #askIfMelee(doc: MapDocument): Promise<void> {
    const { replies, lifetime } = doc;
    // Game files that arrive meanwhile clear the replies.
    while (!lifetime.hasEnded && !replies.get('isMelee')) await replies.need('isMelee');
    const { doc: shown, comparison } = this.#viewer.store.getState();
    if (shown !== doc || comparison || this.#isFromLink || !replies.get('isMelee')?.reply) return;
    for (const layer of this.#viewer.layers)
      if (layer.isForMelee && !this.#chosen.has(layer.name)) this.turnOnForThisMap(layer);
  }

  #set(names: string[], isOn: boolean): void {
    this.#viewer.store.setState(({ toggles }) => ({ toggles: withAll(toggles, names, isOn) }));
  }
}
