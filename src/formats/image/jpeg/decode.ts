import { createPicture, type Picture } from '../picture.ts';
import { readAc, skipAc } from './baseline.ts';
import { bitsOf, damaged, readBits, readSigned, readSymbol, type Bits, type HuffmanTable } from './huffman.ts';
import { fillBlock, inverseDct, meanOf, MULTIPLIER_BITS, multipliersOf, ZIGZAG } from './idct.ts';
import { readBand, refineBand } from './progressive.ts';
import type { Jpeg, Scan } from './segments.ts';

/** Where each channel lies in an RGBA pixel. */
const BGRA = [2, 1, 0, 3];

interface Plane {
  offset: number;
  isUsed: boolean;
  /** Blocks in a minimum coded unit. */
  across: number;
  down: number;
  multipliers: number[];
  /** Of a progressive picture, until its last scan. */
  coefficients: Int16Array;
  /** The previous block's DC coefficient. */
  prediction: number;
}

/** Decodes scans straight into RGBA pixels, which are padded to whole minimum coded units. */
class Decoder {
  readonly #jpeg: Jpeg;
  readonly #planes: Plane[];
  /** Blocks in a minimum coded unit, and units in the picture. */
  readonly #across: number;
  readonly #down: number;
  readonly #columns: number;
  readonly #rows: number;
  /** Pixels along a block: 8, or 1 for its mean alone. */
  readonly #side: number;
  readonly #stride: number;
  readonly #out: Uint8ClampedArray;
  readonly #block = new Int32Array(64);
  #emptyBands = 0;

  constructor(jpeg: Jpeg, hasAlpha: boolean, side: number) {
    this.#jpeg = jpeg;
    this.#side = side;
    this.#across = Math.max(...jpeg.channels.map(({ across }) => across));
    this.#down = Math.max(...jpeg.channels.map(({ down }) => down));
    this.#columns = Math.ceil(jpeg.width / (8 * this.#across));
    this.#rows = Math.ceil(jpeg.height / (8 * this.#down));
    this.#stride = this.#columns * this.#across * side * 4;
    this.#out = new Uint8ClampedArray(this.#stride * this.#rows * this.#down * side);
    if (!hasAlpha) new Int32Array(this.#out.buffer).fill(255 << 24);
    const multipliers = jpeg.quantisers.map((steps) => steps && multipliersOf(steps));
    this.#planes = jpeg.channels.map(({ across, down, quantiser }, index) => {
      const own = multipliers[quantiser];
      if (!own) throw damaged();
      const kept = jpeg.isProgressive ? this.#columns * across * this.#rows * down * side * side : 0;
      const [offset, isUsed] = [BGRA[index], index < 3 || hasAlpha];
      return { offset, isUsed, across, down, multipliers: own, coefficients: new Int16Array(kept), prediction: 0 };
    });
  }

  decode(picture: Omit<Picture, 'pixels'>): Picture {
    for (const scan of this.#jpeg.scans) {
      const isNeeded = scan.parts.some(({ channel }) => this.#planes[channel].isUsed);
      if (isNeeded && (this.#side > 1 || scan.first === 0)) this.#readScan(scan);
    }
    for (const plane of this.#planes) {
      if (!plane.isUsed) continue;
      if (this.#jpeg.isProgressive) this.#drawPlane(plane);
      if (plane.across < this.#across || plane.down < this.#down) this.#stretch(plane);
    }
    const { width, height, hasAlpha } = picture;
    if (width * height * 4 === this.#out.length)
      return { width, height, pixels: new Uint8Array(this.#out.buffer), hasAlpha };
    const cut = createPicture(width, height, hasAlpha);
    for (let y = 0; y < height; y++)
      cut.pixels.set(this.#out.subarray(y * this.#stride, y * this.#stride + width * 4), y * width * 4);
    return cut;
  }

  #readScan(scan: Scan): void {
    const bits = bitsOf(scan.data);
    const { width, height } = this.#jpeg;
    // A scan of one channel has units of one block, and none that lies wholly outside the picture.
    const alone = scan.parts.length === 1 ? this.#planes[scan.parts[0].channel] : undefined;
    const columns = alone ? Math.ceil((width * alone.across) / this.#across / 8) : this.#columns;
    const count = columns * (alone ? Math.ceil((height * alone.down) / this.#down / 8) : this.#rows);
    const interval = scan.restartInterval || count;
    for (let start = 0; start < count; start += interval) {
      if (start > 0) bits.position = bits.restarts[start / interval - 1] ?? bits.end;
      for (const plane of this.#planes) plane.prediction = 0;
      this.#emptyBands = 0;
      for (let unit = start, end = Math.min(count, start + interval); unit < end; unit++)
        this.#readUnit(bits, scan, unit % columns, (unit / columns) | 0);
    }
  }

  #readUnit(bits: Bits, scan: Scan, column: number, row: number): void {
    const { parts } = scan;
    for (let i = 0; i < parts.length; i++) {
      const { channel, dc, ac } = parts[i];
      const plane = this.#planes[channel];
      const across = parts.length > 1 ? plane.across : 1;
      const down = parts.length > 1 ? plane.down : 1;
      for (let y = row * down; y < (row + 1) * down; y++) {
        for (let x = column * across; x < (column + 1) * across; x++) {
          if (scan.first === 0 && !scan.isRefinement) plane.prediction += readSigned(bits, readSymbol(bits, dc) & 15);
          if (this.#jpeg.isProgressive) this.#addToBlock(bits, scan, ac, plane, x, y);
          else this.#readBlock(bits, ac, plane, x, y);
          if (bits.position > bits.end) throw damaged();
        }
      }
    }
  }

  #readBlock(bits: Bits, ac: HuffmanTable, plane: Plane, x: number, y: number): void {
    let hasAc = false;
    if (plane.isUsed && this.#side > 1) hasAc = readAc(bits, ac, plane.multipliers, this.#block);
    else skipAc(bits, ac);
    if (plane.isUsed) this.#drawBlock(plane, x, y, plane.prediction, hasAc);
  }

  #addToBlock(bits: Bits, scan: Scan, ac: HuffmanTable, plane: Plane, x: number, y: number): void {
    const { coefficients } = plane;
    const at = (y * this.#columns * plane.across + x) * this.#side * this.#side;
    if (scan.first === 0) coefficients[at] |= (scan.isRefinement ? readBits(bits, 1) : plane.prediction) << scan.lowBit;
    else if (scan.isRefinement) this.#emptyBands = refineBand(bits, ac, scan, coefficients, at, this.#emptyBands);
    else this.#emptyBands = readBand(bits, ac, scan, coefficients, at, this.#emptyBands);
  }

  #drawPlane(plane: Plane): void {
    const { coefficients, multipliers } = plane;
    const block = this.#block;
    const size = this.#side * this.#side;
    for (let y = 0, at = 0; y < this.#rows * plane.down; y++) {
      for (let x = 0; x < this.#columns * plane.across; x++, at += size) {
        let hasAc = false;
        for (let k = 1; k < size; k++) {
          if (coefficients[at + k] === 0) continue;
          block[ZIGZAG[k]] = (coefficients[at + k] * multipliers[k]) >> MULTIPLIER_BITS;
          hasAc = true;
        }
        this.#drawBlock(plane, x, y, coefficients[at], hasAc);
      }
    }
  }

  #drawBlock(plane: Plane, x: number, y: number, dc: number, hasAc: boolean): void {
    const to = (y * this.#stride + x * 4) * this.#side + plane.offset;
    const scaled = (dc * plane.multipliers[0]) >> MULTIPLIER_BITS;
    if (hasAc) {
      this.#block[0] = scaled;
      inverseDct(this.#block, this.#out, to, this.#stride);
    } else if (this.#side > 1) fillBlock(meanOf(scaled), this.#out, to, this.#stride);
    else this.#out[to] = meanOf(scaled);
  }

  /** A subsampled channel lies in the top left corner. Going backwards, it can be spread out in place. */
  #stretch({ offset, across, down }: Plane): void {
    const [out, stride] = [this.#out, this.#stride];
    for (let y = out.length / stride - 1; y >= 0; y--) {
      const from = Math.floor((y * down) / this.#down) * stride + offset;
      for (let x = stride / 4 - 1; x >= 0; x--)
        out[y * stride + x * 4 + offset] = out[from + Math.floor((x * across) / this.#across) * 4];
    }
  }
}

/**
 * The channels are plain B, G, R and A, which general JPEG decoders take for CMYK.
 * If `maxSide` allows, the picture is an eighth of the size, for which each block's DC coefficient is enough.
 */
export function decodeJpeg(jpeg: Jpeg, alphaInUse: boolean, maxSide: number): Picture {
  const hasAlpha = alphaInUse && jpeg.channels.length === 4;
  const shift = Math.max(jpeg.width, jpeg.height) >> 2 > maxSide ? 3 : 0;
  const [width, height] = [Math.max(1, jpeg.width >> shift), Math.max(1, jpeg.height >> shift)];
  return new Decoder(jpeg, hasAlpha, 8 >> shift).decode({ width, height, hasAlpha });
}
