import { rig } from './camera/rig.ts';

const waiting: ((picture: Promise<Blob | null>) => void)[] = [];

/** The next frame as a PNG, with its markers and labels. */
export function captureView(): Promise<Blob | null> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    rig.finish();
  });
}

/** To be called straight after drawing: the browser clears the drawing buffer once it has shown it. */
export function serveCaptures(scene: HTMLCanvasElement, signs: HTMLCanvasElement): void {
  for (const resolve of waiting.splice(0)) {
    const canvas = new OffscreenCanvas(signs.width, signs.height);
    for (const layer of [scene, signs]) canvas.getContext('2d')!.drawImage(layer, 0, 0, canvas.width, canvas.height);
    resolve(canvas.convertToBlob());
  }
}
