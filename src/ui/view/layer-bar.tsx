import { Layers as LayersIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { fogOf } from '../../scene/layers/air.tsx';
import { CUT_OFF_COLOUR } from '../../scene/washes.ts';
import { setLayer, useViewer, type LayerName } from '../../store/viewer.ts';
import type { PageMap } from '../../worker/messages.ts';
import { Menu } from '../common/buttons.tsx';
import { Swatch } from '../common/facts.tsx';
import { SettingToggle } from '../dialogs/settings-dialog.tsx';
import { LookSwitch } from '../panels/art/art-panel.tsx';
import { coordinates } from '../common/format.ts';

export const MAIN_LAYERS: [name: LayerName, label: string][] = [
  ['pathing', 'Pathing'],
  ['shadows', 'Shadows'],
  ['water', 'Water'],
  ['doodads', 'Doodads'],
  ['units', 'Units'],
  ['regions', 'Regions'],
  ['cameras', 'Cameras'],
  ['grid', 'Grid'],
];

interface ToggleProps {
  name: LayerName;
  /** Set when the map has nothing for this layer. */
  lacks?: boolean;
  children: ReactNode;
}

export function LayerToggle({ name, lacks, children }: ToggleProps): ReactNode {
  const isOn = useViewer((state) => state.layers[name]);
  return (
    <label className={lacks ? 'toggle lacking' : 'toggle'} title={lacks ? 'This map has none' : undefined}>
      <input type="checkbox" checked={isOn} onChange={(event) => setLayer(name, event.target.checked)} />
      {children}
    </label>
  );
}

export function LayerBar({ map }: { map: PageMap }): ReactNode {
  const layers = useViewer((state) => state.layers);
  const lacks: Partial<Record<LayerName, boolean>> = {
    pathing: !map.pathing,
    shadows: !map.shadows,
    regions: map.regions.length === 0,
    cameras: map.cameras.length === 0,
  };
  return (
    <div className="layer-area">
      <div className="layer-bar card" role="group" aria-label="Layers">
        <div className="toggles">
          {MAIN_LAYERS.map(([name, label]) => (
            <LayerToggle key={name} name={name} lacks={lacks[name]}>
              {label}
            </LayerToggle>
          ))}
        </div>
        <MoreLayers map={map} />
      </div>
      {layers.pathing && <PathingLegend />}
      {layers.heights && <HeightLegend />}
      {layers.territory && (
        <p className="legend card height-legend">
          Ground has the colour of the nearest start. <Swatch colour={CUT_OFF_COLOUR} /> Striped: out of reach
        </p>
      )}
    </div>
  );
}

function MoreLayers({ map }: { map: PageMap }): ReactNode {
  return (
    <Menu icon={LayersIcon} label="More">
      <LayerToggle name="markers">Markers from afar</LayerToggle>
      <LayerToggle name="camps">Creep camps by level</LayerToggle>
      <LayerToggle name="territory">Ground by nearest start</LayerToggle>
      <LayerToggle name="heights">Height colours and contours</LayerToggle>
      <LayerToggle name="bounds">Camera bounds</LayerToggle>
      <LayerToggle name="helpers">Blockers and other invisible helpers</LayerToggle>
      <LayerToggle name="fog" lacks={!fogOf(map.info)}>
        The map’s fog
      </LayerToggle>
      <hr />
      <LookSwitch />
      <SettingToggle name="animate">Animation</SettingToggle>
    </Menu>
  );
}

const [OFF, ON] = [41, 240];

function PathingLegend(): ReactNode {
  return (
    <div className="legend card" role="group" aria-label="Legend">
      <LayerToggle name="noWalk">
        <Swatch colour={[ON, OFF, OFF]} /> No walk
      </LayerToggle>
      <LayerToggle name="noFly">
        <Swatch colour={[OFF, ON, OFF]} /> No fly
      </LayerToggle>
      <LayerToggle name="noBuild">
        <Swatch colour={[OFF, OFF, ON]} /> No build
      </LayerToggle>
      <p className="muted">
        <Swatch colour={[ON, OFF, ON]} /> no walk or build <Swatch colour={[ON, ON, ON]} /> all three
      </p>
      <LayerToggle name="footprints">Add trees, buildings and blockers</LayerToggle>
    </div>
  );
}

function HeightLegend(): ReactNode {
  const geometry = useViewer((state) => state.terrain?.geometry);
  if (!geometry) return null;
  return (
    <p className="legend card height-legend">
      {coordinates(geometry.minZ)} <span className="ramp" /> {coordinates(geometry.maxZ)}
      <span className="muted">contours every 32</span>
    </p>
  );
}
