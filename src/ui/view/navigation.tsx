import { Expand, Gamepad2, Map as MapIcon, Minus, Plus, Ruler, Shrink, Square } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { NORTH } from '../../camera/pose.ts';
import { degrees } from '../../math/scalar.ts';
import { useDerived, useNamedView, useViewer, WithDocument } from '../../viewer/context.tsx';
import { IconButton } from '../../widgets/buttons.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { Minimap } from './minimap.tsx';
import { VIEWS } from './views.ts';

const ICONS = { whole: MapIcon, top: Square, game: Gamepad2 };
const ZOOM_STEP = 0.6;
const POINTS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

/** The controls along the view's right edge. */
export function Navigation(): ReactNode {
  const { rig, options } = useViewer();
  return (
    <div className="navigation">
      <div className="overview" data-map-control>
        <WithDocument>
          <Contained name="minimap">{!options.isEmbedded && <Minimap />}</Contained>
        </WithDocument>
        <ViewButtons />
      </div>
      <div className="zoom-buttons" role="group" aria-label="Camera" data-map-control>
        <Compass />
        <div className="card">
          <IconButton icon={Plus} label="Zoom in" onClick={() => rig.zoom(ZOOM_STEP)} />
          <IconButton icon={Minus} label="Zoom out" onClick={() => rig.zoom(1 / ZOOM_STEP)} />
        </div>
      </div>
    </div>
  );
}

function ViewButtons(): ReactNode {
  const viewer = useViewer();
  const isMeasuring = useDerived(({ doc }) => Boolean(doc?.state.isMeasuring));
  const current = useNamedView();
  return (
    <div className="view-buttons card" role="group" aria-label="Views">
      {VIEWS.map(({ view, label }) => (
        <IconButton
          key={view}
          icon={ICONS[view]}
          label={label}
          aria-pressed={view === current}
          onClick={() => viewer.rig.show(view)}
        />
      ))}
      <IconButton
        icon={Ruler}
        label="Measure a route"
        aria-pressed={isMeasuring}
        onClick={() => viewer.doc?.toggleMeasuring()}
      />
      {document.fullscreenEnabled && <FullScreenButton />}
    </div>
  );
}

function Compass(): ReactNode {
  const { rig } = useViewer();
  // Clockwise from north.
  const heading = useSyncExternalStore(
    rig.subscribe,
    () => ((Math.round(degrees(NORTH - rig.pose.yaw)) % 360) + 360) % 360,
  );
  const label = `Face north (facing ${POINTS[Math.round(heading / 45) % 8]})`;
  return (
    <button type="button" className="compass card" aria-label={label} title={label} onClick={() => rig.faceNorth()}>
      <svg viewBox="-16 -16 32 32" aria-hidden>
        <g transform={`rotate(${-heading})`}>
          <path d="M0-12 4.6 0H-4.6z" fill="#ff7a5c" />
          <path d="M0 11 4 .5H-4z" fill="none" stroke="currentColor" strokeLinejoin="round" />
        </g>
      </svg>
    </button>
  );
}

function onFullScreenChange(listener: () => void): () => void {
  document.addEventListener('fullscreenchange', listener);
  return () => document.removeEventListener('fullscreenchange', listener);
}

/** The frame goes with the map, since cards lead to its panels and errors show in it. */
function FullScreenButton(): ReactNode {
  const viewer = useViewer();
  const frame = viewer.container.closest('.app') ?? viewer.container;
  const isFull = useSyncExternalStore(onFullScreenChange, () => frame.matches(':fullscreen'));
  const toggle = (): void =>
    void (isFull ? document.exitFullscreen() : frame.requestFullscreen()).catch((error: unknown) =>
      viewer.report('Could not fill the screen.', error),
    );
  return (
    <IconButton icon={isFull ? Shrink : Expand} label={isFull ? 'Leave full screen' : 'Full screen'} onClick={toggle} />
  );
}
