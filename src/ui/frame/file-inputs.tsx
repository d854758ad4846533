import { useEffect, useState, type ChangeEvent, type ReactNode } from 'react';
import { findInstallation } from '../../archive/game/recognise.ts';
import { chooseGame } from '../../store/art.ts';
import { compareWith, nameOfFiles, open, openFiles } from '../../store/open.ts';
import type { InputFile } from '../../worker/messages.ts';
import { useUi } from '../ui-state.ts';
import { pickedFiles, takeDrop } from './dropped-files.ts';

export const pickFile = (): void => document.getElementById('map-file')?.click();
export const pickFolder = (): void => document.getElementById('map-folder')?.click();

export const pickOtherVersion = (): void => document.getElementById('other-version')?.click();
export const pickGame = (): void => document.getElementById('game-folder')?.click();

/** React's types do not know this attribute. */
const FOLDER_INPUT = { webkitdirectory: '' };

export const onPicked =
  (use: (files: InputFile[]) => unknown) =>
  ({ currentTarget: input }: ChangeEvent<HTMLInputElement>): void => {
    const files = pickedFiles(input.files);
    // Otherwise choosing the same file again would be no change.
    input.value = '';
    if (files.length > 0) use(files);
  };

const openPicked = onPicked(openFiles);
const comparePicked = onPicked((files) => {
  useUi.setState({ tab: 'Compare', isPanelOpen: true });
  return compareWith(files);
});
const takePickedGame = onPicked((files) => chooseGame(nameOfFiles(files), files));

let latestDrop: Promise<InputFile[]> | undefined;

/** A dropped folder is the game's if it looks like an installation; anything else is taken for maps. */
async function openDrop(name: string, reading: Promise<InputFile[]>, isComparison: boolean): Promise<void> {
  latestDrop = reading;
  const files = await reading.catch(() => []);
  if (latestDrop !== reading) return;
  if (findInstallation(files.map(({ path }) => path))) await chooseGame(name, files);
  else await open(name, async () => ({ files: await reading }), isComparison);
}

/** There is no `accept` list, because maps arrive under any extension. */
export function FileInputs(): ReactNode {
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
  useEffect(() => {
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
      void openDrop(
        drop.name,
        drop.read(),
        event.target instanceof Element && event.target.closest('.panel:has(.compare-zone, .versions)') !== null,
      );
    });
    return () => stop.abort();
  }, []);

  return (
    <>
      <input id="map-folder" type="file" hidden aria-label="Map folder" {...FOLDER_INPUT} onChange={openPicked} />
      <input id="other-version" type="file" hidden aria-label="Version to compare with" onChange={comparePicked} />
      {isDragging && <div className="drop-hint">Drop to open</div>}
    </>
  );
}
