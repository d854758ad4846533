import { ExternalLink } from 'lucide-react';
import type { ReactNode, SyntheticEvent } from 'react';
import { useDerived, useViewer } from '../../viewer/context.tsx';
import { MapText } from '../../widgets/map-text.tsx';
import { currentAddress } from '../address.ts';

/** All the frame that an embedded viewer has. In someone else's document the map's name is not the top heading. */
export function EmbedBar({
  heading: Heading = 'h1',
  children,
}: {
  heading?: 'h1' | 'h2';
  children?: ReactNode;
}): ReactNode {
  const title = useDerived(({ doc }) => doc?.title);
  const Bar = Heading === 'h1' ? 'footer' : 'div';
  return (
    <Bar className="status-line">
      {title !== undefined && (
        <Heading className="map-name">
          <MapText text={title} />
        </Heading>
      )}
      <span className="spacer" />
      {title !== undefined && <span className="mouse-only">Ctrl + scroll zooms</span>}
      {children}
    </Bar>
  );
}

export function FullViewerLink(): ReactNode {
  const viewer = useViewer();
  useDerived(({ doc }) => doc?.id);
  const pointAtCurrentView = ({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void =>
    void (currentTarget.href = currentAddress(viewer, false).href);
  return (
    <a
      className="link"
      href={currentAddress(viewer, false).href}
      target="_blank"
      rel="noopener"
      onFocus={pointAtCurrentView}
      onPointerDown={pointAtCurrentView}
    >
      Open in Farsight <ExternalLink size={12} aria-hidden />
    </a>
  );
}
