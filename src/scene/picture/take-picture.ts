import { Rig } from '../../camera/rig.ts';
import type { Lifetime } from '../../client/lifetime.ts';
import { hairline, signScale, type Frame } from '../../export/picture/frame.ts';
import { MarkerCanvas } from '../../render/marker-canvas.ts';
import { whenIdle } from '../../viewer/api.ts';
import type { MapDocument } from '../../viewer/map-document.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { drawLayerMarkers } from '../draw-markers.ts';
import { samplingOf, shotOf, tilesOf } from './shots.ts';

/** The pixels of a view, which has room for one round of labels. */
const SCREENFUL = 1280 * 720;

/** The map from above as a PNG, drawn by the frame loop one tile after another. `onProgress` hears a share of 1. */
export function takePicture(
  viewer: Viewer,
  doc: MapDocument,
  frame: Frame,
  lifetime: Lifetime,
  onProgress: (share: number) => void,
): Promise<Uint8Array> {
  return viewer.workers.borrow(lifetime, async (worker) => {
    await worker.ask('beginPng', { width: frame.width, height: frame.height });
    while (doc.state.isPlacing || doc.shownArt?.isComplete === false) await lifetime.within(whenIdle(viewer));
    const uncover = await coverView(viewer);
    try {
      for await (const band of drawBands(viewer, doc, frame, lifetime, onProgress))
        await worker.ask('addPngRows', band);
    } finally {
      viewer.rig.shoot(null);
      void viewer.frames.take(uncover);
    }
    return worker.ask('finishPng');
  });
}

/** Shows a still of the view in place of the canvas that the tiles pass through. Gives the function that undoes it. */
function coverView(viewer: Viewer): Promise<() => void> {
  return viewer.frames.take((scene, markers) => {
    const { width, height, className } = markers;
    const still = Object.assign(document.createElement('canvas'), { width, height, className, ariaHidden: 'true' });
    still.getContext('2d')!.drawImage(scene, 0, 0, width, height);
    scene.after(still);
    scene.style.display = 'none';
    return () => {
      scene.style.display = '';
      still.remove();
    };
  });
}

/** RGBA rows, one row of tiles at a time. */
async function* drawBands(
  viewer: Viewer,
  doc: MapDocument,
  frame: Frame,
  lifetime: Lifetime,
  onProgress: (share: number) => void,
): AsyncGenerator<Uint8ClampedArray> {
  const [rows, sampling] = [tilesOf(frame), samplingOf(frame)];
  const canvas = Object.assign(document.createElement('canvas'), { width: frame.width, height: rows[0][0].height });
  const band = canvas.getContext('2d', { willReadFrequently: true })!;
  let done = 0;
  for (const row of rows) {
    for (const tile of row) {
      viewer.rig.shoot(shotOf(frame, tile, sampling, hairline(frame) * sampling));
      // The first frame asks for the meshes and textures that this tile lacks.
      await lifetime.within(whenIdle(viewer));
      await lifetime.within(viewer.frames.take((scene) => band.drawImage(scene, tile.x, 0, tile.width, tile.height)));
      if (viewer.store.getState().graphicsProblem) throw new Error('The browser took the graphics context away');
      onProgress(++done / (rows.length * row.length));
    }
    const [{ y, height }] = row;
    drawSigns(viewer, doc, frame, band, y);
    yield band.getImageData(0, 0, frame.width, Math.min(height, frame.height - y)).data;
  }
}

/** Every band gets the markers and labels of the whole picture, so that all agree on which labels have room. */
function drawSigns(
  viewer: Viewer,
  doc: MapDocument,
  frame: Frame,
  band: CanvasRenderingContext2D,
  firstRow: number,
): void {
  const [rig, scale] = [new Rig(), signScale(frame)];
  rig.shoot(shotOf(frame, { x: 0, y: 0, width: frame.width, height: frame.height }, 1 / scale, scale));
  const canvas = new MarkerCanvas(band, rig, doc.terrain!.surface);
  band.setTransform(scale, 0, 0, scale, 0, -firstRow);
  drawLayerMarkers(viewer, doc, canvas);
  for (let room = rig.viewport.width * rig.viewport.height; room > 0; room -= SCREENFUL) canvas.drawLabels(null);
  band.resetTransform();
}
