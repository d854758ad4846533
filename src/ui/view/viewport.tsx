import { useEffect, useRef, type ReactNode } from 'react';
import { mountScene } from '../../scene/mount.tsx';
import { useAnalysis } from '../../store/analysis.ts';
import { usePointer } from '../../store/pointer.ts';
import { useViewer } from '../../store/viewer.ts';
import type { PageMap } from '../../worker/messages.ts';
import { isEmbedded } from '../address.ts';
import { describe } from '../describe.ts';
import { MeasureCard } from '../panels/analysis/measure-card.tsx';
import { SelectionCard } from '../panels/selection/selection-card.tsx';
import { LayerBar } from './layer-bar.tsx';
import { Minimap } from './minimap.tsx';
import { ViewButtons } from './view-buttons.tsx';

/** The 3D view, and the controls that float over it. */
export function Viewport(): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const signs = useRef<HTMLCanvasElement>(null);
  const map = useViewer((state) => state.doc?.map);
  const scene = useViewer((state) => state.terrain);
  const selection = useViewer((state) => state.selection);
  const isMeasuring = useAnalysis((state) => state.points !== null);
  useEffect(() => mountScene(canvas.current!, signs.current!, isEmbedded), []);

  return (
    <div className="viewport">
      <canvas
        ref={canvas}
        className="scene"
        tabIndex={scene ? 0 : -1}
        role="img"
        aria-label="3D view of the map. Press ? for the keys."
      />
      <canvas ref={signs} className="signs" aria-hidden />
      {map && <LayerBar map={map} />}
      {map && !scene && (
        <p className="no-terrain">This map has no terrain that can be drawn. Its info is in the side panel.</p>
      )}
      {map?.terrain && scene && (
        <div className="navigation">
          <Minimap map={map} terrain={map.terrain} picture={scene.minimap} />
          <ViewButtons />
        </div>
      )}
      {isMeasuring ? <MeasureCard /> : map && selection && <SelectionCard map={map} selection={selection} />}
      {map && <Tooltip map={map} />}
    </div>
  );
}

function Tooltip({ map }: { map: PageMap }): ReactNode {
  const { hovered, x, y } = usePointer();
  if (!hovered) return null;
  const { name, detail } = describe(map, hovered);
  return (
    <div
      className="tooltip card"
      role="tooltip"
      style={{ left: `min(${x + 14}px, 100% - 170px)`, top: `min(${y + 18}px, 100% - 50px)` }}
    >
      {name} <span className="muted">{detail}</span>
    </div>
  );
}
