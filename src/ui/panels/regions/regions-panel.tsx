import type { ReactNode } from 'react';
import { weatherName } from '../../../catalog/words.ts';
import { reveal } from '../../../viewer/navigate.ts';
import { useDocumentState, useMap, useViewer } from '../../../viewer/context.tsx';
import { Swatch } from '../../../widgets/facts.tsx';
import { coordinates, soundName } from '../../../widgets/format.ts';
import { MapText } from '../../../widgets/map-text.tsx';
import { VirtualList } from '../../../widgets/virtual-list.tsx';
import { SourceNote } from '../source-note.tsx';

export function RegionsPanel(): ReactNode {
  const [viewer, map] = [useViewer(), useMap()];
  const current = useDocumentState(({ selection }) => (selection?.kind === 'region' ? selection.index : -1));
  return (
    <>
      <SourceNote source={map.sources.regions} what="regions" />
      <VirtualList label="List of regions" count={map.regions.length} current={current} rowHeight={44}>
        {(index) => {
          const { name, colour, left, bottom, right, top, weather, sound } = map.regions[index];
          const extras = [weather && weatherName(weather), sound && `sound: ${soundName(sound)}`].filter(Boolean);
          return (
            <div className="row">
              <button
                type="button"
                className="row-main"
                aria-current={index === current}
                onClick={() => reveal(viewer, { kind: 'region', index })}
              >
                <Swatch colour={colour} />
                <span className="name">
                  <MapText text={name} />
                  <small>
                    {[`${coordinates(right - left)} × ${coordinates(top - bottom)}`, ...extras].join(' · ')}
                  </small>
                </span>
              </button>
            </div>
          );
        }}
      </VirtualList>
    </>
  );
}
