import { lazy, Suspense, type ReactNode } from 'react';
import { TILESET_NAMES } from '../../../catalog/tiles.ts';
import type { Warning } from '../../../map/types.ts';
import { useDocument, useDocumentState, useMap, useViewerState } from '../../../viewer/context.tsx';
import { Facts } from '../../../widgets/facts.tsx';
import { MapText } from '../../../widgets/map-text.tsx';
import { PictureView } from '../../../widgets/picture.tsx';

const MeleeSummary = lazy(() => import('./melee-summary.tsx'));
const InfoDetails = lazy(() => import('./info-details.tsx'));

/** The controller of a slot that a person can take. */
const HUMAN = 1;

export function InfoPanel(): ReactNode {
  const { picture, title } = useDocument();
  const { info, terrain, warnings } = useMap();
  // Until the picture is whole it needs the processor and the worker.
  const isReady = useDocumentState(({ reached }) => reached.includes('ready'));
  const isDue = useViewerState((state) => state.graphicsProblem !== null) || isReady;
  const tileset = terrain?.tileset ?? info?.tileset;
  return (
    <div className="prose">
      {warnings.length > 0 && <Warnings warnings={warnings} />}
      <div className="cover">
        {picture && <PictureView picture={picture} label="The map’s own minimap picture" />}
        <div>
          <p className="title">
            <MapText text={title} />
          </p>
          {info?.author && (
            <p className="muted">
              by <MapText text={info.author} />
            </p>
          )}
        </div>
      </div>
      <div className="key-facts">
        <Facts
          facts={[
            [
              'Players',
              info && (info.players.filter(({ controller }) => controller === HUMAN).length || info.players.length),
            ],
            ['Size', terrain && `${terrain.width} × ${terrain.height}`],
            ['Tileset', tileset && (TILESET_NAMES[tileset] ?? 'Unknown')],
          ]}
        />
      </div>
      {isDue && (
        <Suspense>
          <MeleeSummary />
          {info?.description && (
            <p>
              <MapText text={info.description} />
            </p>
          )}
          {info?.suggestedPlayers && (
            <p className="muted">
              Suggested players: <MapText text={info.suggestedPlayers} />
            </p>
          )}
          <InfoDetails />
        </Suspense>
      )}
    </div>
  );
}

function Warnings({ warnings }: { warnings: Warning[] }): ReactNode {
  return (
    <ul className="warnings" aria-label="Warnings">
      {warnings.map(({ member, message }, index) => (
        <li key={index}>
          <code>{member}</code> {message}.
        </li>
      ))}
    </ul>
  );
}
