import { Check, Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useViewer } from '../../viewer/context.tsx';
import { currentAddress } from '../address.ts';
import { IconButton } from '../../widgets/buttons.tsx';

export function LinkSection({ hasAddress }: { hasAddress: boolean }): ReactNode {
  const viewer = useViewer();
  if (!hasAddress) {
    return (
      <p className="section muted">
        This map is only on your device, so no link can show it. Open a map by its web address, and you get a link and
        an embed code here.
      </p>
    );
  }
  const embedded = currentAddress(viewer);
  embedded.searchParams.set('embed', '');
  return (
    <div className="section stack">
      <Copyable label="Link to this view" text={currentAddress(viewer).href} />
      <Copyable
        label="Embed code"
        text={`<iframe src="${embedded.href.replaceAll('&', '&amp;')}" title="Map" width="800" height="500" loading="lazy" allow="fullscreen"></iframe>`}
      />
    </div>
  );
}

function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  // Where the clipboard is refused, the text can still be selected.
  const copy = (): void =>
    void navigator.clipboard?.writeText(text).then(
      () => setCopied(true),
      () => undefined,
    );
  return (
    <div className="copyable">
      <span>{label}</span>
      <input type="text" readOnly aria-label={label} value={text} onFocus={(event) => event.target.select()} />
      <IconButton icon={isCopied ? Check : Copy} label={isCopied ? 'Copied' : `Copy: ${label}`} onClick={copy} />
    </div>
  );
}
