import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { plainText } from '../formats/text/colour-codes.ts';
import { useDerived, useViewer, useViewerState, WithDocument } from '../viewer/context.tsx';
import { Contained } from '../widgets/contained.tsx';
import { APP_COMMANDS } from './frame/app-commands.ts';
import { EmbedBar, FullViewerLink } from './frame/embed-bar.tsx';
import { DropZone, FileInputs } from './frame/file-inputs.tsx';
import { Notices } from './frame/notices.tsx';
import { Shortcuts } from './frame/shortcuts.tsx';
import { SidePanel } from './frame/side-panel.tsx';
import { StatusLine } from './frame/status-line.tsx';
import { TopBar } from './frame/top-bar.tsx';
import { Welcome } from './frame/welcome.tsx';
import { useUi, useUiState } from './ui-state.ts';
import { Viewport } from './view/viewport.tsx';

const ExportDialog = lazy(() => import('./dialogs/export-dialog.tsx'));
const SettingsDialog = lazy(async () => ({ default: (await import('./dialogs/settings-dialog.tsx')).SettingsDialog }));
const InsidePane = lazy(() => import('./inside/inside-pane.tsx'));
const NonMapPane = lazy(() => import('./inside/non-map-pane.tsx'));

/** The frame of the site's page. Embedded, it has no top bar and no side panel. */
export function App(): ReactNode {
  const [viewer, ui] = [useViewer(), useUi()];
  const { isEmbedded } = viewer.options;
  const title = useDerived(({ doc }) => doc?.title);
  const hasMap = title !== undefined;
  const hasDraft = useViewerState((state) => state.draft !== null);
  const isPanelOpen = useUiState((state) => state.isPanelOpen);
  const dialog = useUiState((state) => state.dialog);
  const inside = useUiState((state) => state.inside);
  const nonMapId = useViewerState((state) => state.nonMapFile?.id);
  const isCovered = Boolean(inside || nonMapId);
  useEffect(() => viewer.store.setState({ isCovered }), [viewer, isCovered]);
  useEffect(() => void (hasMap && (document.title = `${plainText(title)} · Farsight`)), [hasMap, title]);

  function closePane(): void {
    ui.setState({ inside: null });
    viewer.opener.closeNonMapFile();
  }

  return (
    <div className={isEmbedded ? 'app embedded' : 'app'}>
      <FileInputs />
      {!isEmbedded && <TopBar />}
      <main className={hasDraft ? 'map-area drafting' : 'map-area'} inert={isCovered}>
        <Viewport />
        <Contained name="first page">{!hasMap && <Welcome />}</Contained>
      </main>
      <Notices />
      {hasMap && isPanelOpen && !isEmbedded && <SidePanel isCovered={isCovered} />}
      {isCovered && (
        <Contained name="pane" onFailure={closePane}>
          <Suspense>
            {nonMapId ? (
              <NonMapPane key={nonMapId} />
            ) : (
              <WithDocument>{inside && <InsidePane tab={inside} />}</WithDocument>
            )}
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
            <StatusLine />
          </Contained>
        </WithDocument>
      )}
      <Contained name="dialog" retryOn={dialog} onFailure={() => ui.setState({ dialog: null })}>
        <Suspense>
          <WithDocument>{dialog === 'export' && <ExportDialog />}</WithDocument>
          {dialog === 'settings' && <SettingsDialog />}
        </Suspense>
      </Contained>
      <Shortcuts target={window} more={APP_COMMANDS} />
      <DropZone />
    </div>
  );
}
