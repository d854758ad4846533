import { plainText } from '../../formats/text/colour-codes.ts';
import { createViewer } from '../../scene/create-viewer.ts';
import { EmbedBar } from '../../ui/frame/embed-bar.tsx';
import { Notices } from '../../ui/frame/notices.tsx';
import { Shortcuts } from '../../ui/frame/shortcuts.tsx';
import { createViewport, mountFrame } from '../../ui/mount.tsx';
import styles from '../../ui/styles/element.css?inline';
import { Viewport } from '../../ui/view/viewport.tsx';
import type { ViewerApi } from '../../viewer/api-types.ts';
import { apiOf } from '../../viewer/api.ts';
import { describe, idOf } from '../../viewer/describe.ts';
import { readLayers, readView } from '../../viewer/link.ts';
import { isObject } from '../../viewer/selection.ts';
import { defaultToggles } from '../../viewer/toggles.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { startWorker } from './start-worker.ts';
import type { FarsightMapEventMap } from './types.ts';

type Send = <Name extends keyof FarsightMapEventMap>(type: Name, detail: FarsightMapEventMap[Name]['detail']) => void;

/** The viewer inside a `<farsight-map>`. It stores nothing on the visitor's device. */
export class ElementViewer {
  readonly api: ViewerApi;
  readonly #element: HTMLElement;
  readonly #viewer: Viewer;
  #opening = Promise.resolve();

  /** `moves` are run, and taken from the list, when a map arrives. */
  constructor(element: HTMLElement, root: ShadowRoot, send: Send, moves: ((api: ViewerApi) => void)[]) {
    const options = { startWorker, keepsSpares: false, usesStorage: false, isEmbedded: true };
    const viewer = (this.#viewer = createViewer(createViewport(), options));
    this.#element = element;
    this.api = apiOf(viewer);
    this.applyAttribute('layers');
    viewer.watch(
      () => [viewer.doc?.id],
      () => {
        if (!viewer.doc) return;
        this.applyAttribute('view');
        for (const move of moves.splice(0)) move(this.api);
      },
    );
    sendEvents(viewer, send);
    showFrame(viewer, root);
  }

  get hasMap(): boolean {
    return this.#viewer.doc !== null;
  }

  get hasLostContext(): boolean {
    return this.hasMap && this.#viewer.store.getState().graphicsProblem !== null;
  }

  /** An empty address closes the map. */
  open(source: Blob | string): Promise<void> {
    const { opener } = this.#viewer;
    if (source === '') {
      opener.cancel();
      this.#viewer.show(null);
    } else if (typeof source === 'string') this.#opening = opener.openUrl(source);
    else this.#opening = opener.openFiles([{ path: source instanceof File ? source.name : 'map.w3x', blob: source }]);
    return this.#opening;
  }

  async idle(): Promise<void> {
    await this.#opening;
    await this.api.idle();
  }

  applyAttribute(name: 'view' | 'layers'): void {
    const viewer = this.#viewer;
    const text = this.#element.getAttribute(name);
    if (name === 'view') viewer.lookAt(readView(text ?? '') ?? 'whole');
    else viewer.choices.chooseAll(text === null ? null : togglesFor(viewer, text));
  }

  setInView(isInView: boolean): void {
    this.#viewer.store.setState({ isCovered: !isInView });
  }

  dispose(): void {
    this.#viewer.dispose();
  }
}

/** Whoever writes `pathing` alone wants to see it, so a layer with none of its usual options named gets them all. */
function togglesFor({ layers }: Viewer, text: string): string[] {
  const named = readLayers(text);
  const usual = layers.map(({ options = [] }) => defaultToggles(options));
  return [...named, ...usual.filter((names) => !names.some((name) => named.includes(name))).flat()];
}

function sendEvents(viewer: Viewer, send: Send): void {
  // Later, so that a listener that calls back finds the viewer between two steps.
  const on = (read: () => unknown, tell: () => void): void =>
    void viewer.watch(
      () => [read()],
      () => queueMicrotask(() => void (viewer.lifetime.hasEnded || tell())),
    );
  const isReady = (): boolean => Boolean(viewer.doc?.state.reached.includes('ready'));
  on(isReady, () => isReady() && send('ready', { name: plainText(viewer.doc!.title) }));
  on(
    () => viewer.doc?.state.selection ?? null,
    () => {
      const { doc } = viewer;
      const selection = doc?.state.selection;
      if (!doc || !selection) return send('select', null);
      const { name } = describe(doc, selection);
      send('select', { ...selection, name, ...(isObject(selection) && { id: idOf(doc.map, selection) }) });
    },
  );
  for (const kind of ['error', 'graphicsProblem'] as const) {
    const read = (): string | null => viewer.store.getState()[kind];
    on(read, () => read() && send('error', { message: read()! }));
  }
}

function showFrame(viewer: Viewer, root: ShadowRoot): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  const host = Object.assign(document.createElement('div'), { className: 'element-root' });
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  root.append(host);
  mountFrame(
    host,
    viewer,
    <div className="app embedded">
      <div className="map-area">
        <Viewport />
      </div>
      <Notices />
      <EmbedBar heading="h2" />
      <Shortcuts target={host} />
    </div>,
  );
  viewer.lifetime.onEnd(() => {
    host.remove();
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}
