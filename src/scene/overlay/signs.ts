import { Vector3 } from 'three';
import { regionColour } from '../../scene-data/region-overlay.ts';
import { CAMERA_COLOUR, HOSTILE_DOT, MAX_DOTS } from '../../scene-data/markers.ts';
import { INSTANCE_FLOATS, UNIT_LAYER } from '../../scene-data/instances.ts';
import { NEUTRAL_HOSTILE, playerColour, playerOf } from '../../catalog/players.ts';
import { plainText } from '../../formats/text/colour-codes.ts';
import { css } from '../../math/colour.ts';
import { heightAt } from '../../math/grid.ts';
import { smoothstep } from '../../math/scalar.ts';
import { currentCast } from '../../store/art.ts';
import type { Selection, ViewerState } from '../../store/viewer.ts';
import { eyeOf, poseOfCamera, unitsPerPixel } from '../camera/pose.ts';
import { rig } from '../camera/rig.ts';
import { shownInstances } from '../visibility.ts';
import { drawFindings } from './findings.ts';
import { toScreen, type Box } from './screen.ts';
import { disc, drawBadge, drawNumber, FONT } from './glyphs.ts';

interface Label {
  text: string;
  colour: string;
  at: [number, number];
  selection: Selection;
  rank: number;
}

const MAX_LABELS = 70;
const MAX_LABEL_LENGTH = 28;

/** What the last frame drew, for clicks and to keep labels apart. */
let boxes: Box[] = [];

export function signAt(x: number, y: number): Selection | null {
  return (
    boxes.findLast((box) => Math.abs(x - box.x) <= box.halfWidth && Math.abs(y - box.y) <= box.halfHeight)?.selection ??
    null
  );
}

/** Draws what keeps its size on screen: markers for what is too far off to make out, and labels. */
export function drawSigns(context: CanvasRenderingContext2D, state: ViewerState): void {
  boxes = [];
  if (state.layers.markers) drawMarkers(context, state);
  context.globalAlpha = 1;
  boxes = boxes.concat(drawFindings(context, state));
  if (rig.view !== 'camera') drawLabels(context, labelsOf(state));
}

function drawMarkers(context: CanvasRenderingContext2D, state: ViewerState): void {
  const { doc, objects } = state;
  if (!doc || !objects) return;
  const { markers } = objects;
  const { instances, bodies } = currentCast()!;
  const shown = shownInstances(instances, state);
  const scale = unitsPerPixel(rig.pose, rig.viewport);
  const above = (instance: number, share: number): [number, number] | undefined => {
    const [x, y, z, , , , tall] = instances.data.subarray(instance * INSTANCE_FLOATS);
    return shown[instance] ? toScreen(x, y, z + bodies[instances.model[instance]].height * tall * share) : undefined;
  };

  context.globalAlpha = smoothstep(10, 15, scale) * 0.9;
  for (let i = 0; context.globalAlpha > 0 && i < Math.min(instances.firstDoodad, MAX_DOTS); i++) {
    const unit = doc.map.units[i];
    const player = playerOf(unit.owner, doc.map.firstNeutral);
    const at = player <= NEUTRAL_HOSTILE && instances.layer[i] === UNIT_LAYER && above(i, 0.5);
    const radius = doc.map.types.units[unit.id].isBuilding ? 2.8 : 1.7;
    if (at) disc(context, ...at, radius, css(player === NEUTRAL_HOSTILE ? HOSTILE_DOT : playerColour(player)));
  }

  context.globalAlpha = smoothstep(4.5, 8, scale);
  if (context.globalAlpha === 0) return;
  for (const { kind, instance, player } of markers.toSorted(
    (a, b) => Number(a.kind === 'start') - Number(b.kind === 'start'),
  )) {
    const at = above(instance, kind === 'start' ? 0.3 : 1);
    if (!at) continue;
    const radius = kind === 'start' ? 10 : 7.5;
    const [x, y] = [at[0], at[1] - (kind === 'start' ? 0 : radius * 0.7)];
    if (kind === 'start') drawNumber(context, String(player + 1), playerColour(player), x, y, radius);
    else drawBadge(context, kind, x, y, radius);
    boxes.push({ x, y, halfWidth: radius, halfHeight: radius, selection: { kind: 'unit', index: instance } });
  }
}

function labelsOf({ doc, terrain, layers, selection }: ViewerState): Label[] {
  if (!doc || !terrain) return [];
  const { surface } = terrain;
  const labels: Label[] = [];
  const add = (
    kind: 'region' | 'camera',
    index: number,
    name: string,
    colour: readonly number[],
    place: number[],
    size: number,
  ): void => {
    const at = toScreen(place[0], place[1], place[2]);
    const isSelected = selection?.kind === kind && selection.index === index;
    // Large and near things are named first.
    const rank = isSelected ? Infinity : size / rig.camera.position.distanceTo(new Vector3(...place));
    if (at) labels.push({ text: name, colour: css(colour), at, selection: { kind, index }, rank });
  };
  for (const [index, region] of layers.regions ? doc.map.regions.entries() : []) {
    const [x, y] = [(region.left + region.right) / 2, (region.bottom + region.top) / 2];
    const size = Math.hypot(region.right - region.left, region.top - region.bottom);
    add('region', index, region.name, regionColour(region), [x, y, heightAt(surface, x, y)], size);
  }
  for (const [index, camera] of layers.cameras ? doc.map.cameras.entries() : []) {
    add('camera', index, camera.name, CAMERA_COLOUR, eyeOf(poseOfCamera(camera, surface)).toArray(), 800);
  }
  return labels.toSorted((a, b) => b.rank - a.rank);
}

/** A label that would touch one of a higher rank is left out, until a closer view makes room. */
function drawLabels(context: CanvasRenderingContext2D, labels: Label[]): void {
  context.font = `500 11px ${FONT}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  const limit = boxes.length + MAX_LABELS;
  for (const { text: name, colour, at, selection } of labels) {
    if (boxes.length >= limit) break;
    const [x, y] = at.map(Math.round);
    const isTaken = (halfWidth: number): boolean =>
      boxes.some(
        (box) => Math.abs(x - box.x) < halfWidth + box.halfWidth + 10 && Math.abs(y - box.y) < box.halfHeight + 20,
      );
    if (isTaken(0)) continue;
    const whole = plainText(name);
    const text = whole.length > MAX_LABEL_LENGTH ? `${whole.slice(0, MAX_LABEL_LENGTH - 1)}…` : whole;
    const halfWidth = context.measureText(text).width / 2 + 5;
    if (isTaken(halfWidth)) continue;
    boxes.push({ x, y, halfWidth, halfHeight: 8, selection });
    context.beginPath();
    context.roundRect(x - halfWidth, y - 8, halfWidth * 2, 16, 4);
    context.fillStyle = '#10141ad0';
    context.fill();
    context.fillStyle = colour;
    context.fillRect(x - halfWidth, y - 6, 2, 12);
    context.fillStyle = '#eef1f5';
    context.fillText(text, x + 1, y + 0.5);
  }
}
