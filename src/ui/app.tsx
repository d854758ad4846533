import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { plainText } from '../formats/text/colour-codes.ts';
import { rememberOpenMap } from '../store/recent.ts';
import { useRelative } from '../store/relative.ts';
import { useViewer } from '../store/viewer.ts';
import { Contained } from './common/contained.tsx';
import { isEmbedded } from './address.ts';
import { SettingsDialog } from './dialogs/settings-dialog.tsx';
import { EmbedBar } from './frame/embed-bar.tsx';
import { DropZone, FileInputs } from './frame/file-inputs.tsx';
import { Notices } from './frame/notices.tsx';
import { listenToKeys, ShortcutSheet } from './frame/shortcuts.tsx';
import { SidePanel } from './frame/side-panel.tsx';
import { StatusLine } from './frame/status-line.tsx';
import { titleOf, TopBar } from './frame/top-bar.tsx';
import { Welcome } from './frame/welcome.tsx';
import { useUi } from './ui-state.ts';
import { Viewport } from './view/viewport.tsx';

const ExportDialog = lazy(() => import('./dialogs/export-dialog.tsx'));
const InsidePane = lazy(() => import('./inside/inside-pane.tsx'));
const RelativePane = lazy(() => import('./inside/relative-pane.tsx'));

export function App(): ReactNode {
  const doc = useViewer((state) => state.doc);
  const isPanelOpen = useUi((state) => state.isPanelOpen);
  const dialog = useUi((state) => state.dialog);
  const inside = useUi((state) => state.inside);
  const relative = useRelative((state) => state.relative);
  const isCovered = Boolean(inside || relative);
  useEffect(() => useViewer.setState({ isCovered }), [isCovered]);
  const isSettled = useViewer((state) => state.loading === null);
  const request = doc?.request;
  useEffect(() => void (request && isSettled && !isEmbedded && rememberOpenMap()), [request, isSettled]);
  useEffect(listenToKeys, []);
  useEffect(() => {
    if (doc) document.title = `${plainText(titleOf(doc))} · Farsight`;
  }, [doc]);

  return (
    <div className={isEmbedded ? 'app embedded' : 'app'}>
      <FileInputs />
      {!isEmbedded && <TopBar />}
      <main className="stage" inert={isCovered}>
        <Viewport />
        {!doc && <Welcome />}
      </main>
      <Notices />
      {doc && isPanelOpen && !isEmbedded && <SidePanel doc={doc} isCovered={isCovered} />}
      <Contained key={`${doc?.id} ${isCovered} ${!isCovered && dialog}`}>
        <Suspense>
          {relative ? (
            <RelativePane key={relative.name} relative={relative} />
          ) : (
            doc && inside && <InsidePane doc={doc} tab={inside} />
          )}
        </Suspense>
        <Suspense>{doc && dialog === 'export' && <ExportDialog doc={doc} />}</Suspense>
      </Contained>
      {isEmbedded ? <EmbedBar /> : doc && <StatusLine doc={doc} />}
      {dialog === 'shortcuts' && <ShortcutSheet />}
      {dialog === 'settings' && <SettingsDialog />}
      <DropZone />
    </div>
  );
}
