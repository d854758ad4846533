import { X } from 'lucide-react';
import { Suspense, useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { meleeStarts } from '../../analysis/sites.ts';
import { useDerived, useTakenIn, useViewerState, WithDocument } from '../../viewer/context.tsx';
import { IconButton } from '../../widgets/buttons.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { Splitter } from '../../widgets/splitter.tsx';
import { Tabs } from '../../widgets/tabs.tsx';
import { destinationOf, DESTINATIONS, isBroad, needsComparison, type Tab } from '../destinations.ts';
import { coversMap, panelSize, useLayout, useRoom } from '../layout.ts';
import { closePanel, showTab, useUi, useUiState } from '../ui-state.ts';
import { PanelView } from './panel-views.tsx';

/** Once opened it stays mounted, so that a list keeps its place while the panel makes way for the map. */
export function SidePanel({ isInert }: { isInert: boolean }): ReactNode {
  const isOpen = useUiState((state) => state.isPanelOpen);
  const [wasOpened, setOpened] = useState(isOpen);
  if (isOpen && !wasOpened) setOpened(true);
  return wasOpened && <Panel isOpen={isOpen} isInert={isInert} />;
}

function Panel({ isOpen, isInert }: { isOpen: boolean; isInert: boolean }): ReactNode {
  const [ui, layout] = [useUi(), useLayout()];
  const tab = useUiState((state) => state.tab);
  const sizes = useUiState((state) => state.sizes);
  const destination = destinationOf(tab);
  const starts = useDerived(({ doc }) => (doc && destination === 'Analyse' ? meleeStarts(doc.map).length : 0));
  const { kind, ...extent } = panelSize(tab, layout, useRoom(), useStore(sizes), starts);
  const [isUpright, covers] = [layout === 'upright', coversMap(tab, layout)];
  const root = useRef<HTMLDivElement>(null);
  useFocusWithin(root, isOpen, isBroad(tab));

  function closeByKey(event: KeyboardEvent): void {
    const { type, value } = event.target as HTMLInputElement;
    if (event.key !== 'Escape' || event.defaultPrevented || (type === 'search' && value)) return;
    // Beside a wide map a list is in nobody's way, and the key is the map's.
    if (layout === 'wide' && !isBroad(tab)) return;
    event.preventDefault();
    closePanel(ui);
  }

  return (
    <div
      ref={root}
      id="side-panel"
      className={covers ? 'side-panel covering' : 'side-panel'}
      style={covers ? undefined : { [isUpright ? 'height' : 'width']: extent.size }}
      role={covers ? 'main' : 'complementary'}
      aria-label={destination === 'Inside' ? 'Inside the map' : (destination ?? 'Where the art comes from')}
      tabIndex={-1}
      hidden={!isOpen}
      inert={isInert}
      onKeyDown={closeByKey}
    >
      <PanelContents tab={tab} />
      {!covers && (
        <Splitter
          label="Size of the panel"
          edge={isUpright ? 'top' : 'left'}
          {...extent}
          onResize={(size) => sizes.setState({ [kind]: size })}
        />
      )}
    </div>
  );
}

/** The keyboard's focus comes to a broad tab, and goes back when the panel closes or that tab does. */
function useFocusWithin(root: { current: HTMLElement | null }, isOpen: boolean, takesFocus: boolean): void {
  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const [panel, before] = [root.current!, document.activeElement as HTMLElement | null];
    if (takesFocus && !panel.contains(before)) panel.focus();
    const giveBack = (): void => {
      const focused = document.activeElement;
      const isLost =
        focused === document.body || (panel.contains(focused) && (panel.hidden || focused?.role !== 'tab'));
      if (isLost && (takesFocus || panel.hidden)) before?.focus({ preventScroll: true });
    };
    // Later, because the map that it covered is inert until this change has been made.
    return () => queueMicrotask(giveBack);
  }, [root, isOpen, takesFocus]);
  // A link that is followed goes away, and would take the focus and Escape with it.
  const shown = useUiState((state) => state);
  useEffect(
    () => void (takesFocus && document.activeElement === document.body && root.current!.focus()),
    [root, shown, takesFocus],
  );
}

function PanelContents({ tab }: { tab: Tab }): ReactNode {
  const ui = useUi();
  const docId = useViewerState((state) => state.doc?.id);
  const isComparing = useViewerState((state) => state.comparison !== null);
  const isCampaign = useDerived(({ doc }) => Boolean(doc?.map.campaign));
  const destination = destinationOf(tab);
  const all: readonly Tab[] = destination ? DESTINATIONS[destination] : [];
  const tabs = all.filter((name) => (name === 'Campaign files' ? isCampaign : isComparing || !needsComparison(name)));
  const hasTabs = tabs.length > 1;
  // The comparison keeps its place in the list when the other version is shown.
  const spansMaps = tab === 'Versions';
  const isDue = useTakenIn(docId, 0) === docId;
  const view = <PanelView tab={tab} />;
  return (
    <>
      <div className="panel-head">
        {hasTabs ? (
          <Tabs label={destination!} controls="panel" tabs={tabs} current={tab} onChoose={(to) => showTab(ui, to)} />
        ) : (
          <h2>{destination ? 'Compare two versions' : 'Game files and art'}</h2>
        )}
        <IconButton
          icon={X}
          label={isBroad(tab) ? 'Back to the map' : 'Close the panel'}
          onClick={() => closePanel(ui)}
        />
      </div>
      <div
        id="panel"
        key={spansMaps ? tab : `${tab} ${docId}`}
        className={isBroad(tab) ? 'pane pane-body' : 'panel'}
        role={hasTabs ? 'tabpanel' : 'group'}
        aria-label={`${tab} panel`}
        tabIndex={isBroad(tab) ? undefined : 0}
      >
        {hasTabs && <h2 className="unseen">{tab}</h2>}
        <Contained name={`${tab} panel`} retryOn={docId}>
          {(spansMaps || isDue) && <Suspense>{spansMaps ? view : <WithDocument>{view}</WithDocument>}</Suspense>}
        </Contained>
      </div>
    </>
  );
}
