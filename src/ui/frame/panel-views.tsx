import { lazy, useDeferredValue, type ComponentType, type ReactNode } from 'react';
import type { Tab } from '../destinations.ts';
import { InfoPanel } from '../panels/info/info-panel.tsx';

const InsideView = lazy(() => import('../inside/inside-view.tsx'));

const VIEWS: Partial<Record<Tab, ComponentType>> = {
  Info: DeferredInfo,
  Objects: lazy(async () => ({ default: (await import('../panels/objects/objects-panel.tsx')).ObjectsPanel })),
  Regions: lazy(async () => ({ default: (await import('../panels/regions/regions-panel.tsx')).RegionsPanel })),
  Cameras: lazy(async () => ({ default: (await import('../panels/cameras/cameras-panel.tsx')).CamerasPanel })),
  Fairness: lazy(async () => ({ default: (await import('../panels/analysis/fairness-panel.tsx')).FairnessPanel })),
  Camps: lazy(async () => ({ default: (await import('../panels/analysis/camps-panel.tsx')).CampsPanel })),
  Check: lazy(async () => ({ default: (await import('../panels/check/check-panel.tsx')).CheckPanel })),
  Versions: lazy(async () => ({ default: (await import('../panels/compare/compare-panel.tsx')).ComparePanel })),
  Art: lazy(async () => ({ default: (await import('../panels/art/art-panel.tsx')).ArtPanel })),
};

/** The info is long, and is built after the task that takes in a new map. */
function DeferredInfo(): ReactNode {
  return useDeferredValue(true, false) && <InfoPanel />;
}

/** What a tab shows. The broad ones share their code and styles, and load together. */
export function PanelView({ tab }: { tab: Tab }): ReactNode {
  const View = VIEWS[tab];
  return View ? <View /> : <InsideView tab={tab} />;
}
