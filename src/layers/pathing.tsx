import type { ReactNode } from 'react';
import { NO_BUILD, NO_FLY, NO_WALK } from '../formats/cells.ts';
import { UniformTexture, useMapScene, useUniform } from '../render/map-scene.tsx';
import { useIsOn, useMap, useReply, useViewerState } from '../viewer/context.tsx';
import type { Toggle } from '../viewer/toggles.ts';
import { Swatch } from '../widgets/facts.tsx';
import { LayerToggle } from '../widgets/toggles.tsx';
import type { Layer } from './layer.ts';

const [OFF, ON] = [41, 240];
const BLOCKS = [
  { name: 'noWalk', label: 'No walk', isOnAtFirst: true, bit: NO_WALK, colour: [ON, OFF, OFF] },
  { name: 'noFly', label: 'No fly', isOnAtFirst: true, bit: NO_FLY, colour: [OFF, ON, OFF] },
  { name: 'noBuild', label: 'No build', isOnAtFirst: true, bit: NO_BUILD, colour: [OFF, OFF, ON] },
];
export const footprints: Toggle = { name: 'footprints', label: 'Add trees, buildings and blockers' };

export const pathing: Layer = {
  name: 'pathing',
  label: 'Pathing',
  place: 'bar',
  key: '1',
  options: [...BLOCKS, footprints],
  lacks: (map) => !map.pathing,
  isOnGround: true,
  Scene,
  Legend,
};

function Scene(): ReactNode {
  const { uniforms } = useMapScene();
  const stored = useMap().pathing?.cells;
  const added = useReply('footprints', useIsOn(footprints) ? [] : null);
  const bits = useViewerState(({ toggles }) =>
    BLOCKS.reduce((sum, { name, bit }) => sum + (toggles.has(name) ? bit : 0), 0),
  );
  useUniform(uniforms.uPathingBits, bits);
  if (added.error) throw new Error(added.error);
  return (
    <>
      {stored && <UniformTexture uniform={uniforms.uPathing} texels={stored} />}
      {added.reply && <UniformTexture uniform={uniforms.uFootprints} texels={added.reply} />}
    </>
  );
}

function Legend(): ReactNode {
  return (
    <div className="legend card" role="group" aria-label="Legend">
      {BLOCKS.map((block) => (
        <LayerToggle key={block.name} toggle={block}>
          <Swatch colour={block.colour} /> {block.label}
        </LayerToggle>
      ))}
      <p className="muted">
        <Swatch colour={[ON, OFF, ON]} /> no walk or build <Swatch colour={[ON, ON, ON]} /> all three
      </p>
      <LayerToggle toggle={footprints} />
    </div>
  );
}
