import type { ReactNode } from 'react';
import { weatherName } from '../../../catalog/words.ts';
import { reveal } from '../../../viewer/navigate.ts';
import { useDocumentState, useMap, useViewer } from '../../../viewer/context.tsx';
import { Swatch } from '../../../widgets/facts.tsx';
import { coordinates, soundName } from '../../../widgets/format.ts';
import { MapText } from '../../../widgets/map-text.tsx';
import { NamedList } from '../named-list.tsx';

export function RegionsPanel(): ReactNode {
  const [viewer, map] = [useViewer(), useMap()];
  const current = useDocumentState(({ selection }) => (selection?.kind === 'region' ? selection.index : -1));
  return (
    <NamedList what="regions" entries={map.regions} source={map.sources.regions} current={current}>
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
                <small>{[`${coordinates(right - left)} × ${coordinates(top - bottom)}`, ...extras].join(' · ')}</small>
              </span>
            </button>
          </div>
        );
      }}
    </NamedList>
  );
}
