import { useMemo } from 'react';
import { Vector4 } from 'three';
import { FLAG_FOG, type Fog } from '../formats/w3i-types.ts';
import { useBeforeDraw, useMapScene, useUniform } from '../render/map-scene.tsx';
import { unitColour } from '../render/uniforms.ts';
import { useMap, useViewer } from '../viewer/context.tsx';
import type { PageMap } from '../worker/messages.ts';
import type { Layer } from './layer.ts';

/** The map's fog is set for the game's camera. From farther off, it is shown as thick as it is from this distance. */
const VIEW_DISTANCE = 3300;
/** The unit of an exponential fog's density is not documented; this gives about the editor's range. */
const DENSITY_UNIT = 1 / 2000;

const fogOf = ({ info }: PageMap): Fog | null => (info && info.flags & FLAG_FOG ? info.fog : null);

export const fog: Layer = { name: 'fog', label: 'The map’s fog', place: 'menu', lacks: (map) => !fogOf(map), Scene };

function Scene(): null {
  const { rig } = useViewer();
  const { uniforms } = useMapScene();
  const stored = fogOf(useMap());
  const colour = useMemo(
    () => new Vector4(...unitColour(stored?.colour ?? [0, 0, 0]).toArray(), Number(stored !== null)),
    [stored],
  );
  useUniform(uniforms.uFogColour, colour);
  useBeforeDraw(() => {
    if (!stored) return;
    colour.w = Number(!rig.shot);
    const density = stored.style % 3 === 0 ? 0 : stored.density * DENSITY_UNIT;
    uniforms.uFog.value.set(stored.start, stored.end, density, Math.min(1, VIEW_DISTANCE / rig.pose.distance));
  });
  return null;
}
