import { NEUTRAL_HOSTILE, playerColour, playerOf } from '../../catalog/players.ts';
import { radiusOf, UNIT_LAYER } from '../../scene-data/instances.ts';
import type { Camera } from '../../formats/w3c.ts';
import { TILE } from '../../formats/w3e.ts';
import type { Region } from '../../formats/w3r.ts';
import { rgb } from '../../math/colour.ts';
import { clamp, radians, smoothstep } from '../../math/scalar.ts';
import type { ExportScene } from '../export-scene.ts';
import { hairline, signScale, type Frame } from './frame.ts';
import { drawBadge, drawDisc, drawNumber } from './glyphs.ts';
import { Ink, type Point } from './ink.ts';
import { MAX_DRAWN_REGIONS, regionColour } from '../../scene-data/region-overlay.ts';
import { placeMarkers } from '../../scene-data/marker-placement.ts';
import { CAMERA_COLOUR, HOSTILE_DOT, MAX_DOTS, priorityOf } from '../../scene-data/markers.ts';

const GRIDS = [
  { step: TILE, colour: rgb(0xf2f2f2), opacity: 0.26 },
  { step: 4 * TILE, colour: rgb(0xffdb5c), opacity: 0.55 },
];
const MAX_MARKERS = 3000;
/** In map units a pixel. */
const MAX_PINNED_SCALE = 12;
const MAX_DRAWN_CAMERAS = 5000;
/** The game's field of view "70" is about 57° across. */
const FOV_A_UNIT = radians(57 / 70);

const pixelOf = (frame: Frame, x: number, y: number): Point => [
  (x - frame.left) / frame.pixelWidth,
  (frame.top - y) / frame.pixelHeight,
];

/** Lines between the tiles and stronger ones at every fourth, which fade before they crowd together. */
function drawGrid(ink: Ink, frame: Frame): void {
  const { width, height, left, top, pixelWidth, pixelHeight } = frame;
  const pen = hairline(frame);
  for (const { step, colour, opacity } of GRIDS) {
    const strength = opacity * clamp(1.6 - (6 * pen * pixelWidth) / step, 0, 1);
    if (strength === 0) continue;
    // The fine lines follow the tiles, and the strong ones the map's origin, as in the World Editor.
    const [west, north] =
      step === TILE ? [0, 0] : [Math.ceil(left / step) * step - left, top - Math.floor(top / step) * step];
    const line = (...ends: Point[]): void => ink.stroke(ends, pen, colour, strength);
    for (let x = west / pixelWidth; x <= width; x += step / pixelWidth) line([x, 0], [x, height]);
    for (let y = north / pixelHeight; y <= height; y += step / pixelHeight) line([0, y], [width, y]);
  }
}

function drawRegion(ink: Ink, frame: Frame, region: Region): void {
  const { left, bottom, right, top } = region;
  const corners = [left, right, right, left].map((x, k) => pixelOf(frame, x, k < 2 ? bottom : top));
  ink.stroke([...corners, corners[0]], 1.4 * hairline(frame), regionColour(region), 0.95);
}

/** A wedge at the eye as wide as the view, and the line of sight on to a ring at the target. */
function drawCamera(ink: Ink, frame: Frame, camera: Camera): void {
  const [yaw, distance] = [radians(camera.rotation), Math.abs(camera.distance)];
  const back = distance * Math.cos(radians(camera.angleOfAttack));
  const [eyeX, eyeY] = [camera.x - Math.cos(yaw) * back, camera.y - Math.sin(yaw) * back];
  const toward = (x: number, y: number, angle: number, far: number): Point =>
    pixelOf(frame, x + Math.cos(angle) * far, y + Math.sin(angle) * far);
  const [half, reach] = [(clamp(camera.fieldOfView, 10, 170) * FOV_A_UNIT) / 2, clamp(distance * 0.4, 150, 600)];
  const [eye, target] = [pixelOf(frame, eyeX, eyeY), pixelOf(frame, camera.x, camera.y)];
  const wedge = [-half, half].map((side) => toward(eyeX, eyeY, yaw + radians(camera.localYaw) + side, reach));
  const ring = Array.from({ length: 17 }, (_, k) => toward(camera.x, camera.y, (k * Math.PI) / 8, 36));
  const width = 1.3 * hairline(frame);
  ink.stroke([eye, target], width, CAMERA_COLOUR, 0.5);
  ink.stroke([eye, ...wedge, eye], width, CAMERA_COLOUR, 0.9);
  ink.stroke(ring, width, CAMERA_COLOUR, 0.9);
}

/** Dots for the players' units and the creeps, while their models are too small to make out. */
function drawDots(ink: Ink, frame: Frame, { map, objects }: ExportScene): void {
  const opacity = smoothstep(10, 15, frame.pixelWidth) * 0.9;
  const scale = Math.min(1, signScale(frame));
  map.units.slice(0, opacity > 0 ? MAX_DOTS : 0).forEach((unit, instance) => {
    const player = playerOf(unit.owner, map.firstNeutral);
    if (player > NEUTRAL_HOSTILE || objects.instances.layer[instance] !== UNIT_LAYER) return;
    const radius = (map.types.units[unit.id].isBuilding ? 2.8 : 1.7) * scale;
    const colour = player === NEUTRAL_HOSTILE ? HOSTILE_DOT : playerColour(player);
    drawDisc(ink, pixelOf(frame, unit.x, unit.y), radius, colour, opacity);
  });
}

function drawBadges(ink: Ink, frame: Frame, { map, objects, layers }: ExportScene): void {
  const { models, instances, markers } = objects;
  const radius = 7.5 * signScale(frame);
  const ranked = markers.toSorted((a, b) => priorityOf(a.kind) - priorityOf(b.kind)).slice(0, MAX_MARKERS);
  const pins = ranked.map(({ kind, instance, player }) => {
    const [x, y] = pixelOf(frame, map.units[instance].x, map.units[instance].y);
    const body = radiusOf(instances.data, instance, models[instances.model[instance]]);
    const isStart = kind === 'start';
    // A building that is large enough to make out keeps its badge above it, like a pin.
    const isLifted = !isStart && layers.has('units') && frame.pixelHeight < MAX_PINNED_SCALE;
    const lift = isLifted ? body / frame.pixelHeight + radius / 2 : 0;
    const size = isStart ? (radius * 4) / 3 : radius;
    // A picture cannot be zoomed, so starts move aside instead of clustering, and none is left out.
    return { x, y: y - lift, radius: size, priority: priorityOf(kind), isKept: isStart, kind, player };
  });
  for (const {
    x,
    y,
    pins: [pin],
  } of placeMarkers(pins).toReversed()) {
    if (pin.kind === 'start') drawNumber(ink, pin.player + 1, playerColour(pin.player), [x, y], pin.radius);
    else drawBadge(ink, pin.kind, [x, y], pin.radius);
  }
}

/** What lies over the finished picture: the grid, regions' outlines, cameras and markers. */
export function drawMarkers(source: ExportScene, frame: Frame): Ink {
  const { map, layers } = source;
  const ink = new Ink(frame);
  if (layers.has('grid')) drawGrid(ink, frame);
  if (layers.has('regions'))
    for (const region of map.regions.slice(0, MAX_DRAWN_REGIONS)) drawRegion(ink, frame, region);
  if (layers.has('cameras'))
    for (const camera of map.cameras.slice(0, MAX_DRAWN_CAMERAS)) drawCamera(ink, frame, camera);
  if (layers.has('markers') && layers.has('units')) drawDots(ink, frame, source);
  if (layers.has('markers')) drawBadges(ink, frame, source);
  return ink;
}
