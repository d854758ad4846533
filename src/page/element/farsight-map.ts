import { messageOf } from '../../errors.ts';
import { Cancelled, Lifetime } from '../../client/lifetime.ts';
import type { View, ViewerApi, ViewerSettings } from '../../viewer/api-types.ts';
import type { ElementViewer } from './element-viewer.tsx';
import type { FarsightMapElement, FarsightMapEventMap } from './types.ts';

const ATTRIBUTES = ['src', 'view', 'layers'] as const;
/** A little ahead of the scrolling. */
const LOAD_MARGIN = '200px';
/** Its size from the start, so that the page does not jump. The page's own rules override these. */
const HOST_STYLE = `
  :host { position: relative; display: block; aspect-ratio: 16 / 10; overflow: hidden; background: #14181e }
  :host([hidden]) { display: none }`;
const NO_VIEW: View = { x: 0, y: 0, z: 0, distance: 1650, yaw: 90, pitch: 56, roll: 0, fov: 44, orthographic: false };

/** The element is small. The viewer's code is fetched when the first one comes into view. */
export function defineElement(tag: string): void {
  class FarsightMap extends HTMLElement implements FarsightMapElement {
    static readonly observedAttributes = ATTRIBUTES;
    declare src: string;
    declare view: string;
    declare layers: string;

    readonly #root = this.attachShadow({ mode: 'open' });
    /** From being put in a page to being taken out. */
    #lifetime: Lifetime | undefined;
    #starting: Promise<void> | undefined;
    #viewer: ElementViewer | undefined;
    #isInView = false;
    /** Given to `open`, and shown in place of `src` until that changes. */
    #file: Blob | undefined;
    #settings: Partial<ViewerSettings> = {};
    /** Camera moves that were asked for before there was a map. */
    readonly #moves: ((api: ViewerApi) => void)[] = [];

    constructor() {
      super();
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(HOST_STYLE);
      this.#root.adoptedStyleSheets = [sheet];
    }

    connectedCallback(): void {
      // A framework may have set properties before the element was defined, and they would hide the accessors.
      for (const name of ATTRIBUTES.filter((own) => Object.hasOwn(this, own))) {
        const value = this[name];
        Reflect.deleteProperty(this, name);
        this[name] = value;
      }
      if (this.#lifetime) return;
      const observer = new IntersectionObserver((entries) => this.#setInView(entries.at(-1)!.isIntersecting), {
        rootMargin: LOAD_MARGIN,
      });
      observer.observe(this);
      this.#lifetime = new Lifetime();
      this.#lifetime.onEnd(() => observer.disconnect());
      if (this.#file) void this.#start();
    }

    disconnectedCallback(): void {
      // Being moved is being taken out and put back at once.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#lifetime?.end();
        this.#lifetime = undefined;
        this.#stop();
      });
    }

    attributeChangedCallback(name: (typeof ATTRIBUTES)[number], before: string | null, now: string | null): void {
      if (before === now) return;
      if (name !== 'src') return this.#viewer?.applyAttribute(name);
      this.#file = undefined;
      void this.#viewer?.open(this.src);
    }

    open(file: Blob): Promise<void> {
      this.#file = file;
      return this.#viewer ? this.#viewer.open(file) : this.#start();
    }

    getView(): View {
      return this.#viewer?.api.getView() ?? { ...NO_VIEW };
    }

    setView(changes: Partial<View>): void {
      this.#move((api) => api.setView(changes));
    }

    show(view: Parameters<ViewerApi['show']>[0]): void {
      this.#move((api) => api.show(view));
    }

    configure(changes: Partial<ViewerSettings>): void {
      this.#settings = { ...this.#settings, ...changes };
      this.#viewer?.api.configure(changes);
    }

    hasGameFiles(): boolean {
      return this.#viewer?.api.hasGameFiles() ?? false;
    }

    project(x: number, y: number, z: number): [x: number, y: number] | undefined {
      return this.#viewer?.api.project(x, y, z);
    }

    /** Loads the map, if it has not yet come into view. */
    async idle(): Promise<void> {
      await this.#start();
      await this.#viewer?.idle();
    }

    #move(move: (api: ViewerApi) => void): void {
      if (this.#viewer?.hasMap) move(this.#viewer.api);
      else this.#moves.push(move);
    }

    #setInView(isInView: boolean): void {
      this.#isInView = isInView;
      // A browser keeps only so many graphics contexts, and takes them from the elements that came first.
      if (isInView && this.#viewer?.hasLostContext) {
        const view = this.getView();
        this.#stop();
        this.setView(view);
      }
      this.#viewer?.setInView(isInView);
      if (isInView) void this.#start();
    }

    #start(): Promise<void> {
      return this.#lifetime ? (this.#starting ??= this.#load(this.#lifetime)) : Promise.resolve();
    }

    async #load(lifetime: Lifetime): Promise<void> {
      const send = <Name extends keyof FarsightMapEventMap>(
        type: Name,
        detail: FarsightMapEventMap[Name]['detail'],
      ): void => void this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
      try {
        const { ElementViewer } = await lifetime.within(import('./element-viewer.tsx'));
        const viewer = (this.#viewer = new ElementViewer(this, this.#root, send, this.#moves));
        viewer.api.configure(this.#settings);
        viewer.setInView(this.#isInView);
        await viewer.open(this.#file ?? this.src);
      } catch (error) {
        if (!(error instanceof Cancelled))
          send('error', { message: `Could not load the viewer. ${messageOf(error)}.` });
      }
    }

    #stop(): void {
      this.#viewer?.dispose();
      this.#viewer = this.#starting = undefined;
    }
  }

  for (const name of ATTRIBUTES) {
    Object.defineProperty(FarsightMap.prototype, name, {
      get(this: HTMLElement): string {
        return this.getAttribute(name) ?? '';
      },
      set(this: HTMLElement, value: string | null | undefined): void {
        if (value === null || value === undefined) this.removeAttribute(name);
        else this.setAttribute(name, value);
      },
    });
  }
  customElements.define(tag, FarsightMap);
}
