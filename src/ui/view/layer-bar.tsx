import { Layers as LayersIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { LAYERS } from '../../layers/index.ts';
import type { Layer } from '../../layers/layer.ts';
import { useDerived, useViewerState } from '../../viewer/context.tsx';
import { Menu } from '../../widgets/buttons.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { LayerToggle, SettingToggle } from '../../widgets/toggles.tsx';

export function LayerBar(): ReactNode {
  const toggles = useViewerState((state) => state.toggles);
  const togglesIn = (place: Layer['place']): ReactNode =>
    LAYERS.map((layer) => layer.place === place && <Toggle key={layer.name} layer={layer} />);
  return (
    <div className="layer-area">
      <div className="layer-bar card" role="group" aria-label="Layers">
        <div className="toggles">{togglesIn('bar')}</div>
        <Menu icon={LayersIcon} label="More">
          {togglesIn('menu')}
          <hr />
          <SettingToggle name="realArt" />
          <SettingToggle name="animate" />
        </Menu>
      </div>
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

function Toggle({ layer }: { layer: Layer }): ReactNode {
  return <LayerToggle toggle={layer} lacks={useDerived(({ doc }) => Boolean(doc && layer.lacks?.(doc.map)))} />;
}
