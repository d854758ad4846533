import { ExternalLink } from 'lucide-react';
import type { ReactNode, SyntheticEvent } from 'react';
import { useViewer } from '../../store/viewer.ts';
import { currentAddress } from '../address.ts';
import { MapText } from '../common/map-text.tsx';
import { titleOf } from './top-bar.tsx';

const pointAtCurrentView = ({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void =>
  void (currentTarget.href = currentAddress(false).href);

/** All the frame that an embedded viewer has. */
export function EmbedBar(): ReactNode {
  const doc = useViewer((state) => state.doc);
  return (
    <footer className="status-line">
      {doc && (
        <h1>
          <MapText text={titleOf(doc)} />
        </h1>
      )}
      <span className="spacer" />
      <span className="mouse-only">Ctrl + scroll zooms</span>
      <a
        className="link"
        href={currentAddress(false).href}
        target="_blank"
        rel="noopener"
        onFocus={pointAtCurrentView}
        onPointerDown={pointAtCurrentView}
      >
        Open in Farsight <ExternalLink size={12} aria-hidden />
      </a>
    </footer>
  );
}
