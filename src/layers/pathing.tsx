import type { ReactNode } from 'react';
import { LOOK } from '../art/look.ts';
import { NO_BUILD, NO_FLY, NO_WALK } from '../formats/cells.ts';
import { UniformTexture, useMapScene, useUniform } from '../render/map-scene.tsx';
import { useIsOn, useMap, useReply, useViewerState } from '../viewer/context.tsx';
import type { Toggle } from '../viewer/toggles.ts';
import { FillKey, LegendRow } from '../widgets/legend.tsx';
import { LayerToggle } from '../widgets/toggles.tsx';
import type { Layer } from './layer.ts';

const BLOCKS = [
  { name: 'noWalk', label: 'No walk', isOnAtFirst: true, bit: NO_WALK, look: LOOK.NO_WALK_FILL, pattern: undefined },
  { name: 'noFly', label: 'No fly', isOnAtFirst: true, bit: NO_FLY, look: LOOK.NO_FLY_HATCH, pattern: 'rising' },
  {
    name: 'noBuild',
    label: 'No build',
    isOnAtFirst: true,
    bit: NO_BUILD,
    look: LOOK.NO_BUILD_HATCH,
    pattern: 'falling',
  },
] as const;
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
    <LegendRow>
      {BLOCKS.map((block) => (
        <LayerToggle key={block.name} toggle={block}>
          <FillKey colour={block.look.map((value) => value * 255)} pattern={block.pattern}>
            {block.label}
          </FillKey>
        </LayerToggle>
      ))}
      <LayerToggle toggle={footprints} />
    </LegendRow>
  );
}
