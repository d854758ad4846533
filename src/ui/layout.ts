import { useSyncExternalStore } from 'react';
import { clamp } from '../math/scalar.ts';
import type { PanelSizes, SizeKind } from '../storage/panel-sizes.ts';
import { destinationOf, isBroad, type Tab } from './destinations.ts';

/**
 * `wide`: the panel is beside the map, and open from the start. `compact`: it is beside the map when asked for.
 * `upright`: it is under the map when asked for, and the destinations are at the bottom.
 */
export type Layout = 'wide' | 'compact' | 'upright';

export function currentLayout(): Layout {
  if (innerWidth >= 1000 && innerHeight >= 500) return 'wide';
  return innerWidth < 600 || innerHeight > innerWidth ? 'upright' : 'compact';
}

/** Whether the panel and a card together would leave no map to see. */
export const isCramped = (): boolean => innerWidth < 700 || innerHeight < 500;

export const coversMap = (tab: Tab, layout: Layout): boolean => layout !== 'wide' && isBroad(tab);

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export const useLayout = (): Layout => useSyncExternalStore(onResize, currentLayout);

/** The window's extent along which the panel is resized. */
export const useRoom = (): number =>
  useSyncExternalStore(onResize, () => (currentLayout() === 'upright' ? innerHeight : innerWidth));

export interface PanelSize {
  kind: SizeKind;
  size: number;
  min: number;
  max: number;
}

/** What the map keeps at the least: beside the panel, and above it together with the bars. */
const MAP_WIDTH = 320;
const MAP_AND_BARS_HEIGHT = 260;
/** The melee report's labels and margins, and a start's column with long numbers and with usual ones. */
const REPORT_BASE = 170;
const REPORT_COLUMNS = [76, 64];

/** The report is in one piece if that leaves the map nearly half of the window. Otherwise its starts wrap. */
function reportWidth(room: number, starts: number): number {
  const widths = [starts, Math.ceil(starts / 2)].flatMap((columns) =>
    REPORT_COLUMNS.map((each) => REPORT_BASE + columns * each),
  );
  return widths.find((width) => width <= room * 0.55) ?? 0;
}

/** `starts` counts the columns of the melee report. */
export function panelSize(tab: Tab, layout: Layout, room: number, chosen: PanelSizes, starts = 0): PanelSize {
  const sized = (kind: SizeKind, usual: number, min: number, spared: number): PanelSize => {
    const max = Math.max(min, room - spared);
    return { kind, min, max, size: Math.round(clamp(chosen[kind] ?? usual, min, max)) };
  };
  if (layout === 'upright') return sized('sheet', room * 0.44, 140, MAP_AND_BARS_HEIGHT);
  if (isBroad(tab)) return sized('contents', room * (tab === 'Script changes' ? 0.72 : 0.6), 420, MAP_WIDTH);
  const list = layout === 'wide' ? clamp(room * 0.22, 360, 520) : 340;
  if (destinationOf(tab) !== 'Analyse') return sized('list', list, 280, MAP_WIDTH);
  return sized('report', Math.max(list, layout === 'wide' ? reportWidth(room, starts) : 0), 280, MAP_WIDTH);
}
