type Capture = (picture: Promise<Blob | null>) => void;

/** Where the viewer and its frame loop meet. */
export class Frames {
  /** How many frames the GPU has yet to finish. */
  unfinished = 0;
  /** Set by the frame loop, while there is one. */
  request: (() => void) | undefined;
  readonly #captures: Capture[] = [];

  /** The next frame as a PNG, with its markers and labels. */
  capture(): Promise<Blob | null> {
    return new Promise((resolve) => {
      this.#captures.push(resolve);
      this.request?.();
    });
  }

  /** To be called straight after drawing: the browser clears the drawing buffer once it has shown it. */
  serveCaptures(scene: HTMLCanvasElement, markers: HTMLCanvasElement): void {
    for (const resolve of this.#captures.splice(0)) {
      const canvas = new OffscreenCanvas(markers.width, markers.height);
      for (const part of [scene, markers]) canvas.getContext('2d')!.drawImage(part, 0, 0, canvas.width, canvas.height);
      resolve(canvas.convertToBlob());
    }
  }
}
