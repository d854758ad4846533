import type { FolderFile } from '../archive/folder.ts';

const SLICE_BYTES = 4 << 20;

/** 64 bits that tell files apart, by slices and with no promise, which the platforms' own hashes cannot. Not secure. */
export class Digest {
  #low = 0x811c9dc5 | 0;
  #high = 0x2545f491;

  add(bytes: Uint8Array): this {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let [low, high] = [this.#low, this.#high ^ bytes.length];
    for (let at = 0; at < bytes.length; at += 4) {
      const word =
        at + 4 <= bytes.length ? view.getInt32(at, true) : bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
      low = Math.imul(low ^ word, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high + word, 0x85ebca6b) ^ low;
      high ^= high >>> 13;
    }
    [this.#low, this.#high] = [low, high];
    return this;
  }

  addText(text: string): this {
    return this.add(new TextEncoder().encode(text));
  }

  toString(): string {
    return [this.#high, this.#low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
  }
}

/** The same for the same contents, whatever the file or the folder is called. */
export function digestOf(files: readonly FolderFile[]): string {
  const digest = new Digest();
  for (const { path, source } of files) {
    digest.addText(path.replace(/^[^/]*/, ''));
    for (let at = 0; at < source.size; at += SLICE_BYTES) digest.add(source.read(at, SLICE_BYTES));
  }
  return digest.toString();
}
