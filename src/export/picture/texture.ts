/** Channels from 0 to 1. Shading reuses a few of these, because it runs millions of times. */
export class Texel {
  r = 0.5;
  g = 0.5;
  b = 0.5;
  a = 0.5;

  set(r: number, g: number, b: number): void {
    this.r = r;
    this.g = g;
    this.b = b;
  }

  scale(r: number, g: number, b: number): void {
    this.set(this.r * r, this.g * g, this.b * b);
  }

  mix(r: number, g: number, b: number, share: number): void {
    this.set(this.r + (r - this.r) * share, this.g + (g - this.g) * share, this.b + (b - this.b) * share);
  }
}

/** Two or four bytes a texel, read with bilinear filtering. */
export class Texture {
  readonly width: number;
  readonly height: number;
  readonly #data: Uint8Array;
  readonly #channels: number;

  constructor(data: Uint8Array, width: number, height: number) {
    this.#data = data;
    this.width = width;
    this.height = height;
    this.#channels = data.length / (width * height);
  }

  /** At a position in texels, whose centres lie on whole numbers; the border goes on beyond the edge. */
  clamped(out: Texel, x: number, y: number): void {
    const { width, height } = this;
    const column = x > 0 ? (x < width - 1 ? x : width - 1) : 0;
    const row = y > 0 ? (y < height - 1 ? y : height - 1) : 0;
    const i = column | 0;
    const j = row | 0;
    this.#blend(out, j * width + i, column > i ? 1 : 0, row > j ? width : 0, column - i, row - j);
  }

  /** At a position in repeats of a square texture whose side is a power of two. */
  repeated(out: Texel, u: number, v: number): void {
    const side = this.width;
    const x = u * side - 0.5;
    const y = v * side - 0.5;
    const column = Math.floor(x);
    const row = Math.floor(y);
    const i = column & (side - 1);
    const j = row & (side - 1);
    const east = i === side - 1 ? -i : 1;
    this.#blend(out, j * side + i, east, (j === side - 1 ? -j : 1) * side, x - column, y - row);
  }

  /** The mipmap of a square RGBA texture at which one texel stands for about `texels` of this one's. */
  reduced(texels: number): Texture {
    const level = Math.min(Math.floor(Math.log2(Math.max(texels, 1)) + 0.35), Math.log2(this.width));
    if (level === 0) return this;
    const side = this.width >> level;
    const data = this.#data;
    const sums = new Uint32Array(side * side * 4);
    for (let y = 0, at = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        const to = ((y >> level) * side + (x >> level)) * 4;
        for (let channel = 0; channel < 4; channel++) sums[to + channel] += data[at++];
      }
    }
    return new Texture(new Uint8Array(sums.map((sum) => sum / 4 ** level + 0.5)), side, side);
  }

  #blend(out: Texel, texel: number, east: number, north: number, u: number, v: number): void {
    const data = this.#data;
    const channels = this.#channels;
    const a = texel * channels;
    const b = a + east * channels;
    const c = a + north * channels;
    const d = c + east * channels;
    const wd = (u * v) / 255;
    const wb = u / 255 - wd;
    const wc = v / 255 - wd;
    const wa = 1 / 255 - wb - wc - wd;
    out.r = data[a] * wa + data[b] * wb + data[c] * wc + data[d] * wd;
    out.g = data[a + 1] * wa + data[b + 1] * wb + data[c + 1] * wc + data[d + 1] * wd;
    if (channels === 2) return;
    out.b = data[a + 2] * wa + data[b + 2] * wb + data[c + 2] * wc + data[d + 2] * wd;
    out.a = data[a + 3] * wa + data[b + 3] * wb + data[c + 3] * wc + data[d + 3] * wd;
  }
}
