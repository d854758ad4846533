type Capture<T = void> = (scene: HTMLCanvasElement, markers: HTMLCanvasElement) => T;

/** Where the viewer and its frame loop meet. */
export class Frames {
  /** How many frames the GPU has yet to finish. */
  unfinished = 0;
  /** Set by the frame loop, while there is one. */
  request: (() => void) | undefined;
  readonly #captures: Capture[] = [];

  /** Reads the canvases as soon as the next frame is on them. */
  take<T>(read: Capture<T>): Promise<T> {
    return new Promise((resolve) => {
      // As a promise, a failure reaches the caller and not the frame loop.
      this.#captures.push((...canvases) => resolve((async () => read(...canvases))()));
      this.request?.();
    });
  }

  /** The next frame as a PNG, with its markers and labels. */
  async capture(): Promise<Blob | null> {
    return this.take((scene, markers) => {
      const canvas = new OffscreenCanvas(markers.width, markers.height);
      for (const part of [scene, markers]) canvas.getContext('2d')!.drawImage(part, 0, 0, canvas.width, canvas.height);
      return canvas.convertToBlob();
    });
  }

  /** To be called straight after drawing: the browser clears the drawing buffer once it has shown it. */
  serveCaptures(scene: HTMLCanvasElement, markers: HTMLCanvasElement): void {
    for (const capture of this.#captures.splice(0)) capture(scene, markers);
  }
}
