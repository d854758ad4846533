import { DEFAULT_LAYERS, type LayerName, type Layers, type Selection } from './viewer.ts';

const VIEW_NAMES = ['whole', 'top'] as const;
const SELECTION_KINDS: readonly Selection['kind'][] = ['unit', 'doodad', 'terrainDoodad', 'region', 'camera', 'camp'];
const POSE_FIELDS = ['x', 'y', 'z', 'distance', 'yaw', 'pitch', 'roll', 'fov'] as const;
const VERSION = '1';
const FARTHEST = 1e7;

/** With angles in degrees. */
export type LinkPose = Record<(typeof POSE_FIELDS)[number], number> & { orthographic: boolean };

/** What the fragment of the page's address keeps. */
export interface Link {
  view?: (typeof VIEW_NAMES)[number] | LinkPose;
  layers?: Layers;
  selection?: Selection;
  /** Which map of a campaign or zip, from 0. */
  index?: number;
}

export function writeLink({ view, layers, selection, index }: Link): string {
  const pose = typeof view === 'object' && [
    ...POSE_FIELDS.map((field) => Number(view[field].toFixed(2))),
    ...(view.orthographic ? ['flat'] : []),
  ];
  const parts = {
    v: VERSION,
    view: pose || view,
    layers: layers && Object.keys(layers).filter((name) => layers[name as LayerName]),
    select: selection && `${selection.kind}:${selection.index}`,
    n: index ? index + 1 : undefined,
  };
  return `#${Object.entries(parts)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${String(value)}`))
    .join('&')}`;
}

function readView(text: string): Link['view'] {
  const parts = text.split(',');
  const numbers = POSE_FIELDS.map((field, i) => [field, parseFloat(parts[i])] as const);
  const pose = { ...Object.fromEntries(numbers), orthographic: parts[POSE_FIELDS.length] === 'flat' } as LinkPose;
  const isSound =
    numbers.every(([, value]) => Math.abs(value) < FARTHEST) && pose.distance > 0 && pose.fov >= 1 && pose.fov < 180;
  return isSound ? pose : VIEW_NAMES.find((name) => name === text);
}

/** A part that makes no sense is left out, and the rest still counts. */
export function readLink(fragment: string): Link {
  const parts = new URLSearchParams(fragment.replace(/^#/, ''));
  const names = parts.get('layers')?.split(',');
  const [, kindName, index] = /^(\w+):(\d+)$/.exec(parts.get('select') ?? '') ?? [];
  const kind = SELECTION_KINDS.find((known) => known === kindName);
  return {
    view: readView(parts.get('view') ?? ''),
    layers:
      names && (Object.fromEntries(Object.keys(DEFAULT_LAYERS).map((name) => [name, names.includes(name)])) as Layers),
    selection: kind && { kind, index: Number(index) },
    index: /^[1-9]\d{0,3}$/.test(parts.get('n') ?? '') ? Number(parts.get('n')) - 1 : undefined,
  };
}
