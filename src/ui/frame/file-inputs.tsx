import { use, useEffect, useState, type ChangeEvent, type ReactNode } from 'react';
import { findInstallation } from '../../archive/game/recognise.ts';
import { LatestTask, type Lifetime } from '../../client/lifetime.ts';
import { useViewer } from '../../viewer/context.tsx';
import { nameOfFiles } from '../../viewer/opener.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import type { InputFile } from '../../worker/messages.ts';
import { BrowserContext, type FolderBrowser } from '../gallery/browser.ts';
import { showTab, useUi } from '../ui-state.ts';
import { pickedFiles, takeDrop, type Drop } from './dropped-files.ts';

export const pickFile = (): void => document.getElementById('map-file')?.click();
export const pickFolder = (): void => document.getElementById('map-folder')?.click();

export const pickOtherVersion = (): void => document.getElementById('other-version')?.click();
export const pickGame = (): void => document.getElementById('game-folder')?.click();

/** React's types do not know this attribute. */
const FOLDER_INPUT = { webkitdirectory: '' };

const onPicked =
  (take: (files: InputFile[]) => unknown) =>
  ({ currentTarget: input }: ChangeEvent<HTMLInputElement>): void => {
    const files = pickedFiles(input.files);
    // Otherwise choosing the same file again would be no change.
    input.value = '';
    if (files.length > 0) take(files);
  };

/** A dropped folder is the game's if it looks like an installation; anything else is taken for maps. */
async function openDrop(
  viewer: Viewer,
  browser: FolderBrowser | null,
  run: Lifetime,
  { name, read }: Drop,
  isComparison: boolean,
): Promise<void> {
  const reading = read();
  const files = await reading.catch(() => []);
  if (run.hasEnded) return;
  if (findInstallation(files.map(({ path }) => path))) await viewer.gameFiles.choose(name, files);
  else if (browser && !isComparison && files.length > 0) await browser.openFiles(files, name);
  else await viewer.opener.open(name, async () => ({ files: await reading }), { isComparison });
}

/** There is no `accept` list, because maps arrive under any extension. */
export function FileInputs(): ReactNode {
  const { opener, gameFiles } = useViewer();
  const browser = use(BrowserContext);
  const openPicked = onPicked((files) => (browser ?? opener).openFiles(files));
  const takePickedGame = onPicked((files) => gameFiles.choose(nameOfFiles(files), files));
  return (
    <>
      <input id="map-file" type="file" multiple hidden aria-label="Map file" onChange={openPicked} />
      <input id="game-folder" type="file" hidden aria-label="Game files" {...FOLDER_INPUT} onChange={takePickedGame} />
    </>
  );
}

/** Takes drops anywhere on the page, and holds the input for a map folder. */
export function DropZone(): ReactNode {
  const [isDragging, setDragging] = useState(false);
  const [viewer, ui, browser] = [useViewer(), useUi(), use(BrowserContext)];
  const openPicked = onPicked((files) => (browser ?? viewer.opener).openFiles(files));
  const comparePicked = onPicked((files) => {
    showTab(ui, 'Versions');
    return viewer.opener.openFiles(files, { isComparison: true });
  });
  useEffect(() => {
    const drops = new LatestTask(viewer.lifetime);
    const stop = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', listener: (event: DragEvent) => void): void =>
      window.addEventListener(type, listener, { signal: stop.signal });
    on('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    });
    on('dragleave', (event) => void (event.relatedTarget || setDragging(false)));
    on('drop', (event) => {
      setDragging(false);
      const drop = event.dataTransfer && takeDrop(event.dataTransfer);
      if (!drop) return;
      event.preventDefault();
      const panel = event.target instanceof Element && event.target.closest('.panel:has(.compare-zone, .versions)');
      void openDrop(viewer, browser, drops.start(), drop, Boolean(panel));
    });
    return () => stop.abort();
  }, [viewer, browser]);

  return (
    <>
      <input id="map-folder" type="file" hidden aria-label="Map folder" {...FOLDER_INPUT} onChange={openPicked} />
      <input id="other-version" type="file" hidden aria-label="Version to compare with" onChange={comparePicked} />
      {isDragging && <div className="drop-hint">Drop to open</div>}
    </>
  );
}
