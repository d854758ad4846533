import { Vector2, type WebGLRenderer } from 'three';
import { ByteTexture } from './gpu.ts';

/** An upload blocks the page while the GPU's process takes it in. */
const BAND_BYTES = 1 << 20;

/** A texture that goes to the GPU in bands of rows, so that a large one need not do so within one task. */
export class BandedTexture extends ByteTexture {
  #rowsSent = 0;

  /** Gives whether another band is left. */
  uploadBand(renderer: WebGLRenderer): boolean {
    const { width, height, data } = this.image;
    if (this.#rowsSent === height) return false;
    if (this.#rowsSent === 0) {
      // Only its memory, for now. A context that is restored later takes it whole.
      this.source.dataReady = false;
      renderer.initTexture(this);
      this.source.dataReady = true;
    }
    const rowBytes = data!.length / height;
    const [from, to] = [this.#rowsSent, Math.min(height, this.#rowsSent + Math.ceil(BAND_BYTES / rowBytes))];
    const band = new ByteTexture(data!.subarray(from * rowBytes, to * rowBytes) as Uint8Array, width, to - from, false);
    renderer.copyTextureToTexture(band, this, null, new Vector2(0, from));
    return (this.#rowsSent = to) < height;
  }
}
