import type { ReactNode } from 'react';
import { weatherName } from '../../../catalog/words.ts';
import { useMap } from '../../../viewer/context.tsx';
import { Swatch } from '../../../widgets/facts.tsx';
import { coordinates, soundName } from '../../../widgets/format.ts';
import { NamedList } from '../named-list.tsx';

export function RegionsPanel(): ReactNode {
  const { regions } = useMap();
  return (
    <NamedList
      kind="region"
      partsOf={(index) => {
        const { colour, left, bottom, right, top, weather, sound } = regions[index];
        const extras = [weather && weatherName(weather), sound && `sound: ${soundName(sound)}`].filter(Boolean);
        const size = `${coordinates(right - left)} × ${coordinates(top - bottom)}`;
        return { icon: <Swatch colour={colour} />, detail: [size, ...extras].join(' · ') };
      }}
    />
  );
}
