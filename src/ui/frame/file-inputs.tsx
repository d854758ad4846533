import { useEffect, useState, type ChangeEvent, type ReactNode } from 'react';
import { open, openFiles } from '../../store/open.ts';
import { pickedFiles, takeDrop } from './dropped-files.ts';

export const pickFile = (): void => document.getElementById('map-file')?.click();
export const pickFolder = (): void => document.getElementById('map-folder')?.click();

/** React's types do not know this attribute. */
export const FOLDER_INPUT = { webkitdirectory: '' };

function openPicked({ currentTarget: input }: ChangeEvent<HTMLInputElement>): void {
  const files = pickedFiles(input.files);
  // Otherwise choosing the same file again would be no change.
  input.value = '';
  if (files.length > 0) void openFiles(files);
}

/** There is no `accept` list, because maps arrive under any extension. */
export function FileInputs(): ReactNode {
  return <input id="map-file" type="file" multiple hidden aria-label="Map file" onChange={openPicked} />;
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
      void open(drop.name, async () => ({ files: await drop.read() }));
    });
    return () => stop.abort();
  }, []);

  return (
    <>
      <input id="map-folder" type="file" hidden aria-label="Map folder" {...FOLDER_INPUT} onChange={openPicked} />
      {isDragging && <div className="drop-hint">Drop to open</div>}
    </>
  );
}
