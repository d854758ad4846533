import type { View } from './api-types.ts';
import type { Selection } from './selection.ts';

const VIEW_NAMES = ['whole', 'top'] as const;
const SELECTION_KINDS: readonly Selection['kind'][] = ['unit', 'doodad', 'terrainDoodad', 'region', 'camera', 'camp'];
const POSE_FIELDS = ['x', 'y', 'z', 'distance', 'yaw', 'pitch', 'roll', 'fov'] as const;
const VERSION = '1';
const FARTHEST = 1e7;

/** What the fragment of the page's address keeps. */
export interface Link {
  view?: (typeof VIEW_NAMES)[number] | View;
  /** The names of the layers and options that are on. */
  layers?: string[];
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
    layers,
    select: selection && `${selection.kind}:${selection.index}`,
    n: index ? index + 1 : undefined,
  };
  return `#${Object.entries(parts)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${String(value)}`))
    .join('&')}`;
}

export const readLayers = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

export function readView(text: string): Link['view'] {
  const parts = text.split(',');
  const numbers = POSE_FIELDS.map((field, i) => [field, parseFloat(parts[i])] as const);
  const pose = { ...Object.fromEntries(numbers), orthographic: parts[POSE_FIELDS.length] === 'flat' } as View;
  const isSound =
    numbers.every(([, value]) => Math.abs(value) < FARTHEST) && pose.distance > 0 && pose.fov >= 1 && pose.fov < 180;
  return isSound ? pose : VIEW_NAMES.find((name) => name === text);
}

/** A part that makes no sense is left out, and the rest still counts. */
export function readLink(fragment: string): Link {
  const parts = new URLSearchParams(fragment.replace(/^#/, ''));
  const layers = parts.get('layers');
  const [, kindName, index] = /^(\w+):(\d+)$/.exec(parts.get('select') ?? '') ?? [];
  const kind = SELECTION_KINDS.find((known) => known === kindName);
  return {
    view: readView(parts.get('view') ?? ''),
    layers: layers === null ? undefined : readLayers(layers),
    selection: kind && { kind, index: Number(index) },
    index: /^[1-9]\d{0,3}$/.test(parts.get('n') ?? '') ? Number(parts.get('n')) - 1 : undefined,
  };
}
