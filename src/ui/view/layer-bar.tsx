import { Layers as LayersIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { LAYERS } from '../../layers/index.ts';
import type { Layer } from '../../layers/layer.ts';
import { useDerived, useViewerState } from '../../viewer/context.tsx';
import { Menu } from '../../widgets/buttons.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { LayerToggle, SettingToggle } from '../../widgets/toggles.tsx';

export function LayerBar(): ReactNode {
  const togglesIn = (place: Layer['place']): ReactNode =>
    LAYERS.map((layer) => layer.place === place && <Toggle key={layer.name} layer={layer} />);
  return (
    <div className="layer-bar card" role="group" aria-label="Layers" data-map-control>
      <div className="toggles">{togglesIn('bar')}</div>
      <Menu icon={LayersIcon} label="More">
        {togglesIn('menu')}
        <hr />
        <SettingToggle name="realArt" />
        <SettingToggle name="animate" />
      </Menu>
    </div>
  );
}

function Toggle({ layer }: { layer: Layer }): ReactNode {
  return <LayerToggle toggle={layer} lacks={useDerived(({ doc }) => Boolean(doc && layer.lacks?.(doc.map)))} />;
}

/** One card for all the layers that are on. Without rows it does not show. */
export function Legends(): ReactNode {
  const toggles = useViewerState((state) => state.toggles);
  return (
    <div className="legend card" role="group" aria-label="Legend" tabIndex={0} data-map-control>
      {LAYERS.map(
        ({ name, Legend }) =>
          Legend &&
          toggles.has(name) && (
            <Contained key={name} name="legend">
              <Legend />
            </Contained>
          ),
      )}
    </div>
  );
}
