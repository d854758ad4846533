import { Video } from 'lucide-react';
import type { ReactNode } from 'react';
import { plainText } from '../../../formats/text/colour-codes.ts';
import { lookThrough, reveal } from '../../../scene/navigate.ts';
import { useViewer, type OpenDocument } from '../../../store/viewer.ts';
import { IconButton } from '../../common/buttons.tsx';
import { coordinates } from '../../common/format.ts';
import { MapText } from '../../common/map-text.tsx';
import { VirtualList } from '../../common/virtual-list.tsx';
import { SourceNote } from '../source-note.tsx';

export function CamerasPanel({ doc: { map } }: { doc: OpenDocument }): ReactNode {
  const current = useViewer(({ selection }) => (selection?.kind === 'camera' ? selection.index : -1));
  return (
    <>
      <SourceNote source={map.sources.cameras} what="cameras" />
      <VirtualList label="List of cameras" count={map.cameras.length} current={current} rowHeight={44}>
        {(index) => {
          const { name, x, y, distance } = map.cameras[index];
          return (
            <div className="row">
              <button
                type="button"
                className="row-main"
                aria-current={index === current}
                onClick={() => reveal({ kind: 'camera', index })}
              >
                <span className="name">
                  <MapText text={name} />
                  <small>
                    at {coordinates(x, y)} · distance {coordinates(distance)}
                  </small>
                </span>
              </button>
              <IconButton icon={Video} label={`Look through ${plainText(name)}`} onClick={() => lookThrough(index)} />
            </div>
          );
        }}
      </VirtualList>
    </>
  );
}
