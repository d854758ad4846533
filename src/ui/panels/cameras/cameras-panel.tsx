import { Video } from 'lucide-react';
import type { ReactNode } from 'react';
import { plainText } from '../../../formats/text/colour-codes.ts';
import { lookThrough, reveal } from '../../../viewer/navigate.ts';
import { useDocumentState, useMap, useViewer } from '../../../viewer/context.tsx';
import { IconButton } from '../../../widgets/buttons.tsx';
import { coordinates } from '../../../widgets/format.ts';
import { MapText } from '../../../widgets/map-text.tsx';
import { NamedList } from '../named-list.tsx';

export function CamerasPanel(): ReactNode {
  const [viewer, map] = [useViewer(), useMap()];
  const current = useDocumentState(({ selection }) => (selection?.kind === 'camera' ? selection.index : -1));
  return (
    <NamedList what="cameras" entries={map.cameras} source={map.sources.cameras} current={current}>
      {(index) => {
        const { name, x, y, distance } = map.cameras[index];
        return (
          <div className="row">
            <button
              type="button"
              className="row-main"
              aria-current={index === current}
              onClick={() => reveal(viewer, { kind: 'camera', index })}
            >
              <span className="name">
                <MapText text={name} />
                <small>
                  at {coordinates(x, y)} · distance {coordinates(distance)}
                </small>
              </span>
            </button>
            <IconButton
              icon={Video}
              label={`Look through ${plainText(name)}`}
              onClick={() => lookThrough(viewer, index)}
            />
          </div>
        );
      }}
    </NamedList>
  );
}
