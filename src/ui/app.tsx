import { lazy, Suspense, useEffect, type CSSProperties, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { plainText } from '../formats/text/colour-codes.ts';
import { useDerived, useTakenIn, useViewer, useViewerState, WithDocument } from '../viewer/context.tsx';
import { Contained } from '../widgets/contained.tsx';
import { usePastedMaps } from './frame/address-field.tsx';
import { APP_COMMANDS } from './frame/app-commands.ts';
import { DestinationBar } from './frame/destination-bar.tsx';
import { EmbedBar, FullViewerLink } from './frame/embed-bar.tsx';
import { DropZone, FileInputs } from './frame/file-inputs.tsx';
import { Notices } from './frame/notices.tsx';
import { Shortcuts } from './frame/shortcuts.tsx';
import { SidePanel } from './frame/side-panel.tsx';
import { TopBar } from './frame/top-bar.tsx';
import { Welcome } from './frame/welcome.tsx';
import { GalleryPane, useIsBrowsing } from './gallery/slots.tsx';
import { coversMap, panelSize, useLayout, useRoom } from './layout.ts';
import { useUi, useUiState } from './ui-state.ts';
import { Viewport } from './view/viewport.tsx';

const ExportDialog = lazy(() => import('./dialogs/export-dialog.tsx'));
const SettingsDialog = lazy(async () => ({ default: (await import('./dialogs/settings-dialog.tsx')).SettingsDialog }));
const StatusLine = lazy(async () => ({ default: (await import('./frame/status-line.tsx')).StatusLine }));
const NonMapPane = lazy(() => import('./inside/non-map-pane.tsx'));

/** The frame of the site's page. Embedded, it has no top bar and no panel. */
export function App(): ReactNode {
  const viewer = useViewer();
  const { isEmbedded } = viewer.options;
  const layout = useLayout();
  const title = useTakenIn(useDerived(({ doc }) => doc?.title));
  const isBrowsing = useIsBrowsing();
  const showsMap = title !== undefined && !isBrowsing;
  const nonMapId = useViewerState((state) => state.nonMapFile?.id);
  const isUnderPanel = useUiState(({ tab, isPanelOpen }) => isPanelOpen && coversMap(tab, layout));
  const isCovered = isUnderPanel || isBrowsing || nonMapId !== undefined;
  useEffect(() => viewer.store.setState({ isCovered }), [viewer, isCovered]);
  useEffect(() => void (showsMap && (document.title = `${plainText(title)} · Farsight`)), [showsMap, title]);
  usePastedMaps();

  return (
    <div className={isEmbedded ? 'app embedded' : `app ${layout}`}>
      <FileInputs />
      {!isEmbedded && <TopBar title={showsMap ? title : undefined} />}
      <MapArea isCovered={isCovered} isVacant={title === undefined} />
      <div className="gallery-area" inert={nonMapId !== undefined}>
        <GalleryPane />
      </div>
      <Notices />
      {showsMap && !isEmbedded && <SidePanel isInert={nonMapId !== undefined} />}
      {showsMap && !isEmbedded && layout === 'upright' && <DestinationBar />}
      {nonMapId !== undefined && (
        <Contained name="pane" onFailure={() => viewer.opener.closeNonMapFile()}>
          <Suspense>
            <NonMapPane key={nonMapId} />
          </Suspense>
        </Contained>
      )}
      {isEmbedded ? (
        <EmbedBar>
          <FullViewerLink />
        </EmbedBar>
      ) : (
        <WithDocument>
          <Contained name="status line">
            {showsMap && (
              <Suspense fallback={<div className="status-line" />}>
                <StatusLine />
              </Suspense>
            )}
          </Contained>
        </WithDocument>
      )}
      <Dialogs />
      {!isBrowsing && <Shortcuts target={window} more={isEmbedded ? undefined : APP_COMMANDS} />}
      <DropZone />
    </div>
  );
}

function MapArea({ isCovered, isVacant }: { isCovered: boolean; isVacant: boolean }): ReactNode {
  const { options } = useViewer();
  const isBrowsing = useIsBrowsing();
  const hasPicture = useViewerState(({ draft, doc }) => draft !== null || doc !== null);
  const sizes = useStore(useUiState((state) => state.sizes));
  const { size } = panelSize('Info', useLayout(), useRoom(), sizes);
  // An embed that names its map shows that map, or why it cannot.
  const invites = isVacant && !isBrowsing && !(options.isEmbedded && new URLSearchParams(location.search).get('map'));
  return (
    <main
      className={['map-area', isVacant && 'vacant', isVacant && hasPicture && 'drafting'].filter(Boolean).join(' ')}
      style={isVacant ? ({ '--panel-width': `${size}px` } as CSSProperties) : undefined}
      inert={isCovered}
    >
      <Viewport />
      <Contained name="first page">{invites && <Welcome />}</Contained>
    </main>
  );
}

function Dialogs(): ReactNode {
  const ui = useUi();
  const dialog = useUiState((state) => state.dialog);
  return (
    <Contained name="dialog" retryOn={dialog} onFailure={() => ui.setState({ dialog: null })}>
      <Suspense>
        <WithDocument>{dialog === 'export' && <ExportDialog />}</WithDocument>
        {dialog === 'settings' && <SettingsDialog />}
      </Suspense>
    </Contained>
  );
}
