import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { plainText } from '../formats/text/colour-codes.ts';
import { useRelative } from '../store/relative.ts';
import { useViewer } from '../store/viewer.ts';
import { Contained } from './common/contained.tsx';
import { DropZone, FileInputs } from './frame/file-inputs.tsx';
import { Notices } from './frame/notices.tsx';
import { listenToKeys, ShortcutSheet } from './frame/shortcuts.tsx';
import { SidePanel } from './frame/side-panel.tsx';
import { StatusLine } from './frame/status-line.tsx';
import { titleOf, TopBar } from './frame/top-bar.tsx';
import { Welcome } from './frame/welcome.tsx';
import { useUi } from './ui-state.ts';
import { Viewport } from './view/viewport.tsx';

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
  useEffect(listenToKeys, []);
  useEffect(() => {
    if (doc) document.title = `${plainText(titleOf(doc))} · Farsight`;
  }, [doc]);

  return (
    <div className="app">
      <FileInputs />
      <TopBar />
      <main className="stage" inert={isCovered}>
        <Viewport />
        {!doc && <Welcome />}
      </main>
      <Notices />
      {doc && isPanelOpen && <SidePanel doc={doc} isCovered={isCovered} />}
      <Contained key={`${doc?.id} ${isCovered}`}>
        <Suspense>
          {relative ? (
            <RelativePane key={relative.name} relative={relative} />
          ) : (
            doc && inside && <InsidePane doc={doc} tab={inside} />
          )}
        </Suspense>
      </Contained>
      {doc && <StatusLine doc={doc} />}
      {dialog === 'shortcuts' && <ShortcutSheet />}
      <DropZone />
    </div>
  );
}
