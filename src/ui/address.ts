import { campsOf } from '../analysis/camps.ts';
import { poseFromView, viewOfPose } from '../scene/camera/pose.ts';
import { rig } from '../scene/camera/rig.ts';
import { onCameraChange } from '../scene/use-rig.ts';
import { readLink, writeLink, type Link } from '../store/link.ts';
import { openUrl } from '../store/open.ts';
import { useViewer, type OpenDocument, type Selection } from '../store/viewer.ts';

/** Browsers limit how often the address may change. */
const SETTLE_MS = 250;

const query = new URLSearchParams(location.search);
export const isEmbedded = query.has('embed');

/** The address of what is shown now. */
export function currentAddress(keepsEmbed = isEmbedded): URL {
  const { doc, layers, selection } = useViewer.getState();
  const url = new URL(location.href);
  if (!keepsEmbed) url.searchParams.delete('embed');
  if (!doc) return url;
  if (!doc.request.url) url.searchParams.delete('map');
  else if (url.searchParams.get('map') !== doc.request.url) url.searchParams.set('map', doc.request.url);
  const view = rig.view === 'whole' || rig.view === 'top' ? rig.view : viewOfPose(rig.goal);
  url.hash = writeLink({ view, layers, selection: selection ?? undefined, index: doc.index });
  return url;
}

function exists({ map }: OpenDocument, { kind, index }: Selection): boolean {
  const { units, doodads, regions, cameras } = map;
  const lists = {
    unit: units,
    doodad: doodads.type,
    terrainDoodad: doodads.terrainDoodads,
    region: regions,
    camera: cameras,
  };
  return index < (kind === 'camp' ? campsOf(map) : lists[kind]).length;
}

function follow({ view, layers, selection }: Link, doc: OpenDocument, isNew: boolean): void {
  useViewer.setState({ ...(layers && { layers }), selection: selection && exists(doc, selection) ? selection : null });
  const aim = typeof view === 'object' ? poseFromView(view) : view;
  if (isNew) rig.opening = aim;
  else if (aim) rig.jumpTo(aim);
}

/** Opens what the address names, and from then on keeps the address true. False if it names no map. */
export function followAddress(): boolean {
  const url = query.get('map');
  const link = readLink(location.hash);
  let timer = 0;
  const update = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      try {
        history.replaceState(null, '', currentAddress());
      } catch {
        // A sandboxed frame may not change its address.
      }
    }, SETTLE_MS);
  };
  onCameraChange(update);
  useViewer.subscribe(({ doc }, before) => {
    if (doc && !before.doc && doc.request.url === url) follow(link, doc, true);
    update();
  });
  window.addEventListener('hashchange', () => {
    const { doc } = useViewer.getState();
    if (doc) follow(readLink(location.hash), doc, false);
  });
  if (url) void openUrl(url, link.index);
  return Boolean(url);
}
