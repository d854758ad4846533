import type { Area } from '../../camera/framing.ts';
import type { Viewer } from '../../viewer/viewer.ts';

const PANELS = '[data-covers-map]';
const CONTROLS = '[data-map-control]';

/** Keeps the camera told of what lies over the view, wherever in the page it is mounted. Gives a function that stops. */
export function watchCovers({ container, rig }: Viewer): () => void {
  const root = container.getRootNode() as Document | ShadowRoot;
  let watched: Element[] = [];

  function measure(): void {
    const view = container.getBoundingClientRect();
    const areasOf = (selector: string): Area[] =>
      watched
        .filter((element) => element.matches(selector))
        .map((element) => element.getBoundingClientRect())
        .filter(({ width, height }) => width > 0 && height > 0)
        .map(({ left, top, right, bottom }) => ({
          left: left - view.left,
          top: top - view.top,
          right: right - view.left,
          bottom: bottom - view.top,
        }));
    rig.setCovers({ panels: areasOf(PANELS), controls: areasOf(CONTROLS) });
  }

  // Measuring only from here never forces a layout.
  const sizes = new ResizeObserver(measure);
  function collect(): void {
    const found = [container, ...root.querySelectorAll(`${PANELS}, ${CONTROLS}`)];
    if (found.length === watched.length && found.every((element, i) => element === watched[i])) return;
    watched = found;
    sizes.disconnect();
    for (const element of found) sizes.observe(element);
  }

  const changes = new MutationObserver(collect);
  changes.observe(root, { subtree: true, childList: true, attributeFilter: ['data-covers-map'] });
  collect();
  return () => [changes, sizes].forEach((observer) => observer.disconnect());
}
