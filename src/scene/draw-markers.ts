import { LAYERS } from '../layers/index.ts';
import { MarkerCanvas } from '../render/marker-canvas.ts';
import type { MapDocument } from '../viewer/map-document.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { addRouteEnds } from './route.tsx';

/** Draws the markers and labels of the layers that are on, and leaves their hit boxes with the map. */
export function drawMarkers(viewer: Viewer, element: HTMLCanvasElement, ratio: number, isGpuQuick: boolean): void {
  const { doc, rig } = viewer;
  // A picture draws its own, across its tiles.
  if (rig.shot) return;
  const { width, height } = rig.viewport;
  if (element.width !== Math.floor(width * ratio)) element.width = width * ratio;
  if (element.height !== Math.floor(height * ratio)) element.height = height * ratio;
  // This hint keeps the canvas off a slow GPU, where it would queue behind the scene.
  const context = element.getContext('2d', { willReadFrequently: !isGpuQuick })!;
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width, height);
  if (!doc?.terrain) return;

  drawOn(context, viewer, doc);
}

/** Brings the hit boxes up to the camera, without waiting for a frame. */
export function updateHitBoxes(viewer: Viewer, doc: MapDocument): void {
  if (doc.terrain)
    drawOn(document.createElement('canvas').getContext('2d', { willReadFrequently: true })!, viewer, doc);
}

function drawOn(context: CanvasRenderingContext2D, viewer: Viewer, doc: MapDocument): void {
  const canvas = new MarkerCanvas(context, viewer.rig, doc.terrain!.surface);
  drawLayerMarkers(viewer, doc, canvas);
  if (viewer.rig.view !== 'camera') canvas.drawLabels(doc.state.selection);
  doc.hitBoxes = canvas.hitBoxes;
}

/** Labels are only collected, for `drawLabels`. */
export function drawLayerMarkers(viewer: Viewer, doc: MapDocument, canvas: MarkerCanvas): void {
  for (const layer of LAYERS.filter((candidate) => viewer.isOn(candidate))) {
    try {
      layer.drawMarkers?.(canvas, doc, viewer);
    } catch (error) {
      // Otherwise it would fail again in every frame.
      viewer.setOn(layer, false);
      viewer.report(`The layer “${layer.label}” could not be shown:`, error);
    }
    canvas.context.globalAlpha = 1;
  }
  addRouteEnds(canvas, doc);
  canvas.drawMarkers();
}
