import { Undo2, Video } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { plainText } from '../../formats/text/colour-codes.ts';
import { useNamedView, useViewer } from '../../viewer/context.tsx';
import { useFocusReturn } from './map-card.tsx';

/** Names the camera that is looked through, and leads back. */
export function CameraNote({ name }: { name: string }): ReactNode {
  const { rig } = useViewer();
  const note = useRef<HTMLElement>(null);
  useFocusReturn(note);
  return (
    <section ref={note} className="camera-note card" aria-label="Camera view" data-map-control>
      <Video size={16} aria-hidden />
      <p aria-live="polite">
        <span className="muted">{useNamedView() === 'camera' ? 'Looking through' : 'Moved from'}</span>{' '}
        <b>{plainText(name)}</b>
      </p>
      <button type="button" className="button" title="Escape" onClick={() => rig.endVisit()}>
        <Undo2 size={15} aria-hidden /> Go back
      </button>
    </section>
  );
}
