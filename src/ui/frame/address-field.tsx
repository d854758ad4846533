import { use, useEffect, useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { messageOf } from '../../errors.ts';
import { useViewer } from '../../viewer/context.tsx';
import { readLink } from '../../viewer/link.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { BrowserContext } from '../gallery/browser.ts';
import { pickedFiles } from './dropped-files.ts';
import { readTypedAddress } from './typed-address.ts';

function openTyped({ opener }: Viewer, text: string): void {
  const { url, hash } = readTypedAddress(text);
  void opener.openUrl(url, hash ? { link: () => readLink(hash) } : undefined);
}

export function AddressField(): ReactNode {
  const viewer = useViewer();
  const [text, setText] = useState('');
  const [problem, setProblem] = useState('');
  const problemId = useId();
  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    try {
      openTyped(viewer, text);
    } catch (error) {
      // A menu around the field stays open.
      event.stopPropagation();
      setProblem(messageOf(error));
    }
  }
  return (
    <form className="address-field" onSubmit={submit}>
      <input
        type="text"
        inputMode="url"
        enterKeyHint="go"
        autoCapitalize="off"
        spellCheck={false}
        placeholder="Paste a map’s address"
        aria-label="Web address of a map"
        aria-invalid={problem !== ''}
        aria-describedby={problem ? problemId : undefined}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setProblem('');
        }}
      />
      <button type="submit" className="button">
        Go
      </button>
      {problem && (
        <p id={problemId} role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}

/** Opens an address or files that are pasted anywhere on the page but in a field. */
export function usePastedMaps(): void {
  const [viewer, browser] = [useViewer(), use(BrowserContext)];
  useEffect(() => {
    if (viewer.options.isEmbedded) return undefined;
    function onPaste({ target, clipboardData }: ClipboardEvent): void {
      if (!clipboardData || (target as Element).closest?.('input:not([type=checkbox]), textarea, dialog, .code'))
        return;
      const [files, text] = [pickedFiles(clipboardData.files), clipboardData.getData('text')];
      try {
        if (files.length > 0) void (browser ?? viewer.opener).openFiles(files);
        else if (text.trim()) openTyped(viewer, text);
      } catch (error) {
        viewer.report('Could not open what was pasted.', error);
      }
    }
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, [viewer, browser]);
}
