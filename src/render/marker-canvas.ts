import type { Place } from '../analysis/place.ts';
import type { Rig } from '../camera/rig.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { css, type Colour } from '../math/colour.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { placeMarkers, type Pin, type Placed } from '../scene-data/marker-placement.ts';
import { isSame, type HitBox, type Selection } from '../viewer/selection.ts';
import { DARK_EDGE, drawCluster, drawLeader, FONT } from './glyphs.ts';

export interface Label {
  text: string;
  colour: readonly number[];
  place: readonly number[];
  /** Of what it names, in map units. Large things are named first. */
  size: number;
  selection: Selection;
}

export interface Marker extends Pin {
  draw(x: number, y: number): void;
  selection?: Selection;
  opacity?: number;
  /** Its share of a cluster's ring. */
  colour?: Colour;
  /** Lines to write beside it where there is room. */
  caption?(): string[];
}

type Pixel = [x: number, y: number];

const MAX_LABELS = 70;
const MAX_LABEL_LENGTH = 28;
const MAX_CAPTIONS = 60;
const LINE = 13;
const TEXT_COLOUR = '#eef1f5';

/** One frame of what keeps its size on screen: markers for what is too far off to make out, and labels. */
export class MarkerCanvas {
  readonly context: CanvasRenderingContext2D;
  readonly rig: Rig;
  readonly surface: HeightGrid;
  readonly hitBoxes: HitBox[] = [];
  readonly #markers: Marker[] = [];
  readonly #labels: (Label & { at: Pixel })[] = [];
  readonly #onTop: (() => void)[] = [];

  constructor(context: CanvasRenderingContext2D, rig: Rig, surface: HeightGrid) {
    this.context = context;
    this.rig = rig;
    this.surface = surface;
  }

  /** The pixel that is `lift` above the ground at a place; undefined if it is out of view. */
  over({ x, y }: Place, lift: number): Pixel | undefined {
    return this.rig.project(x, y, heightAt(this.surface, x, y) + lift);
  }

  addHitBox([x, y]: Pixel, radius: number, selection: Selection, cluster?: Selection[]): void {
    this.hitBoxes.push({ x, y, halfWidth: radius, halfHeight: radius, selection, cluster });
  }

  addMarker(marker: Marker): void {
    this.#markers.push(marker);
  }

  /** For marks that must neither move nor be left out. */
  addOnTop(draw: () => void): void {
    this.#onTop.push(draw);
  }

  addLabel(label: Label): void {
    const at = this.rig.project(label.place[0], label.place[1], label.place[2]);
    if (at) this.#labels.push({ ...label, at });
  }

  drawMarkers(): void {
    const { context } = this;
    const placed = placeMarkers(this.#markers);
    for (const { x, y, radius, pins } of placed) {
      const [pin] = pins;
      context.globalAlpha = pin.opacity ?? 1;
      if (pins.length === 1 && Math.hypot(pin.x - x, pin.y - y) > radius) drawLeader(context, pin.x, pin.y, x, y);
    }
    for (const { x, y, radius, pins } of placed.toReversed()) {
      const [{ draw, selection, opacity = 1 }] = pins;
      const cluster = pins.length > 1 ? pins.map((pin) => pin.selection!) : undefined;
      context.globalAlpha = opacity;
      if (cluster)
        drawCluster(
          context,
          pins.map((pin) => pin.colour!),
          x,
          y,
          radius,
        );
      else draw(x, y);
      if (selection) this.addHitBox([x, y], radius, selection, cluster);
    }
    context.globalAlpha = 1;
    for (const draw of this.#onTop) draw();
    for (const marker of placed.filter(({ pins }) => pins[0].caption).slice(0, MAX_CAPTIONS)) this.#drawCaption(marker);
  }

  /** A label that would touch a marker moves under or over it, or is left out until a closer view makes room. */
  drawLabels(selected: Selection | null): void {
    const { context, hitBoxes } = this;
    const rank = (label: Label): number => (isSame(label.selection, selected) ? Number.MAX_VALUE : label.size);
    const limit = hitBoxes.length + MAX_LABELS;
    this.#useLabelFont();
    for (const { text: name, colour, at, selection } of this.#labels.toSorted((a, b) => rank(b) - rank(a))) {
      if (hitBoxes.length >= limit) break;
      const [x, middle] = at.map(Math.round);
      const rows = [middle, middle + 22, middle - 22].filter((y) => this.#isFree(x, y, 0, 8, 11));
      if (rows.length === 0) continue;
      const whole = plainText(name);
      const text = whole.length > MAX_LABEL_LENGTH ? `${whole.slice(0, MAX_LABEL_LENGTH - 1)}…` : whole;
      const halfWidth = context.measureText(text).width / 2 + 5;
      const y = rows.find((row) => this.#isFree(x, row, halfWidth, 8, 11));
      // Beside another label, a displaced one would seem to name the wrong thing.
      const isDisplacedByLabel = y !== middle && !this.#isFree(x, middle, halfWidth, 8, 11, true);
      if (y === undefined || isDisplacedByLabel) continue;
      hitBoxes.push({ x, y, halfWidth, halfHeight: 8, selection, isLabel: true });
      this.#drawPlate(x, y, halfWidth, 8);
      context.fillStyle = css(colour);
      context.fillRect(x - halfWidth, y - 6, 2, 12);
      context.fillStyle = TEXT_COLOUR;
      context.fillText(text, x + 1, y + 0.5);
    }
  }

  /** Under its marker, or else over it or to a side. */
  #drawCaption({ x, y, radius, pins: [{ caption, selection }] }: Placed<Marker>): void {
    const { context } = this;
    const lines = caption!();
    this.#useLabelFont();
    const halfWidth = Math.max(...lines.map((line) => context.measureText(line).width)) / 2 + 5;
    const halfHeight = (lines.length * LINE) / 2 + 2;
    const [across, down] = [radius + halfWidth + 2, radius + halfHeight + 2];
    const sides: Pixel[] = [
      [x, y + down],
      [x, y - down],
      [x + across, y],
      [x - across, y],
    ];
    const at = sides.find((side) => this.#isFree(...side, halfWidth, halfHeight, 2));
    if (!at) return;
    this.hitBoxes.push({ x: at[0], y: at[1], halfWidth, halfHeight, selection: selection!, isLabel: true });
    this.#drawPlate(...at, halfWidth, halfHeight);
    context.fillStyle = TEXT_COLOUR;
    lines.forEach((line, i) => context.fillText(line, at[0], at[1] + (i - (lines.length - 1) / 2) * LINE + 0.5));
  }

  /** `spacing` is kept from labels only. */
  #isFree(x: number, y: number, halfWidth: number, halfHeight: number, spacing: number, ofLabels = false): boolean {
    return !this.hitBoxes.some((box) => {
      const gap = box.isLabel ? spacing : ofLabels ? -Infinity : 1;
      return (
        Math.abs(x - box.x) < halfWidth + box.halfWidth + gap && Math.abs(y - box.y) < halfHeight + box.halfHeight + gap
      );
    });
  }

  #useLabelFont(): void {
    Object.assign(this.context, { font: `500 11px ${FONT}`, textAlign: 'center', textBaseline: 'middle' });
  }

  #drawPlate(x: number, y: number, halfWidth: number, halfHeight: number): void {
    const { context } = this;
    context.beginPath();
    context.roundRect(x - halfWidth, y - halfHeight, halfWidth * 2, halfHeight * 2, 4);
    context.fillStyle = DARK_EDGE;
    context.fill();
  }
}
