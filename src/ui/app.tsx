import { useEffect, type ReactNode } from 'react';
import { plainText } from '../formats/text/colour-codes.ts';
import { useViewer } from '../store/viewer.ts';
import { DropZone, FileInputs } from './frame/file-inputs.tsx';
import { Notices } from './frame/notices.tsx';
import { listenToKeys, ShortcutSheet } from './frame/shortcuts.tsx';
import { SidePanel } from './frame/side-panel.tsx';
import { StatusLine } from './frame/status-line.tsx';
import { titleOf, TopBar } from './frame/top-bar.tsx';
import { Welcome } from './frame/welcome.tsx';
import { useUi } from './ui-state.ts';
import { Viewport } from './view/viewport.tsx';

export function App(): ReactNode {
  const doc = useViewer((state) => state.doc);
  const isPanelOpen = useUi((state) => state.isPanelOpen);
  const dialog = useUi((state) => state.dialog);
  useEffect(listenToKeys, []);
  useEffect(() => {
    if (doc) document.title = `${plainText(titleOf(doc))} · Farsight`;
  }, [doc]);

  return (
    <div className="app">
      <FileInputs />
      <TopBar />
      <main className="stage">
        <Viewport />
        {!doc && <Welcome />}
        <Notices />
      </main>
      {doc && isPanelOpen && <SidePanel key={doc.id} doc={doc} />}
      {doc && <StatusLine doc={doc} />}
      {dialog === 'shortcuts' && <ShortcutSheet />}
      <DropZone />
    </div>
  );
}
