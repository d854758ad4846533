import { unitsPerPixel } from '../camera/pose.ts';
import { NEUTRAL_HOSTILE, playerColour, playerOf } from '../catalog/players.ts';
import { css } from '../math/colour.ts';
import { smoothstep } from '../math/scalar.ts';
import { disc, drawBadge, drawNumber } from '../render/glyphs.ts';
import type { MarkerCanvas } from '../render/marker-canvas.ts';
import { INSTANCE_FLOATS, scaleAlong, UNIT_LAYER, Z_AXIS } from '../scene-data/instances.ts';
import { HOSTILE_DOT, MAX_DOTS, priorityOf } from '../scene-data/markers.ts';
import type { MapDocument } from '../viewer/map-document.ts';
import type { Layer } from './layer.ts';

/** Below these many map units a pixel, buildings can be made out and their markers fade. */
export const FADE_SCALES = [4.5, 8] as const;

/** From this far off, markers of full size would hide the map. */
export const CROWDED_SCALE = 55;

export const markers: Layer = {
  name: 'markers',
  label: 'Markers from afar',
  place: 'menu',
  isOnAtFirst: true,
  drawMarkers,
};

function drawMarkers(canvas: MarkerCanvas, { map, drawn, shown }: MapDocument): void {
  if (!drawn || !shown) return;
  const { context, rig } = canvas;
  const { instances, models } = drawn;
  const scale = unitsPerPixel(rig.pose, rig.viewport);
  const above = (instance: number, share: number): [number, number] | undefined => {
    const [x, y, z] = instances.data.subarray(instance * INSTANCE_FLOATS);
    const tall = scaleAlong(instances.data, instance, Z_AXIS);
    return shown[instance] ? rig.project(x, y, z + models[instances.model[instance]].height * tall * share) : undefined;
  };

  context.globalAlpha = smoothstep(10, 15, scale / (rig.shot?.penScale ?? 1)) * 0.9;
  for (let i = 0; context.globalAlpha > 0 && i < Math.min(instances.firstDoodad, MAX_DOTS); i++) {
    const unit = map.units[i];
    const player = playerOf(unit.owner, map.firstNeutral);
    const at = player <= NEUTRAL_HOSTILE && instances.layer[i] === UNIT_LAYER && above(i, 0.5);
    const radius = map.types.units[unit.id].isBuilding ? 2.8 : 1.7;
    if (at) disc(context, ...at, radius, css(player === NEUTRAL_HOSTILE ? HOSTILE_DOT : playerColour(player)));
  }

  const opacity = rig.shot ? 1 : smoothstep(...FADE_SCALES, scale);
  if (opacity === 0) return;
  const size = rig.shot || scale < CROWDED_SCALE ? 1 : 0.8;
  for (const { kind, instance, player } of drawn.markers) {
    const isStart = kind === 'start';
    const at = above(instance, isStart ? 0.3 : 1);
    if (!at) continue;
    const [radius, colour] = [(isStart ? 10 : 7.5) * size, playerColour(player)];
    canvas.addMarker({
      x: at[0],
      y: at[1] - (isStart ? 0 : radius * 0.7),
      radius,
      priority: priorityOf(kind),
      // A saved picture cannot be zoomed or asked.
      clusters: isStart && !rig.shot,
      isKept: isStart && rig.shot !== null,
      colour,
      opacity,
      selection: { kind: 'unit', index: instance },
      draw: (x, y) =>
        isStart
          ? drawNumber(context, String(player + 1), colour, x, y, radius)
          : drawBadge(context, kind, x, y, radius),
    });
  }
}
