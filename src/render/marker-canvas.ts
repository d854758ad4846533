import { Vector3 } from 'three';
import type { Place } from '../analysis/place.ts';
import type { Rig } from '../camera/rig.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { css } from '../math/colour.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { isSame, type HitBox, type Selection } from '../viewer/selection.ts';
import { FONT } from './glyphs.ts';

export interface Label {
  text: string;
  colour: readonly number[];
  place: readonly number[];
  /** Of what it names, in map units. Large and near things are named first. */
  size: number;
  selection: Selection;
}

type Pixel = [x: number, y: number];

const MAX_LABELS = 70;
const MAX_LABEL_LENGTH = 28;

/** One frame of what keeps its size on screen: markers for what is too far off to make out, and labels. */
export class MarkerCanvas {
  readonly context: CanvasRenderingContext2D;
  readonly rig: Rig;
  readonly surface: HeightGrid;
  readonly hitBoxes: HitBox[] = [];
  readonly #labels: (Label & { at: Pixel })[] = [];

  constructor(context: CanvasRenderingContext2D, rig: Rig, surface: HeightGrid) {
    this.context = context;
    this.rig = rig;
    this.surface = surface;
  }

  /** The pixel that is `lift` above the ground at a place; undefined if it is out of view. */
  over({ x, y }: Place, lift: number): Pixel | undefined {
    return this.rig.project(x, y, heightAt(this.surface, x, y) + lift);
  }

  addHitBox([x, y]: Pixel, radius: number, selection: Selection): void {
    this.hitBoxes.push({ x, y, halfWidth: radius, halfHeight: radius, selection });
  }

  addLabel(label: Label): void {
    const at = this.rig.project(label.place[0], label.place[1], label.place[2]);
    if (at) this.#labels.push({ ...label, at });
  }

  /** A label that would touch a marker or one of a higher rank is left out, until a closer view makes room. */
  drawLabels(selected: Selection | null): void {
    const { context, hitBoxes, rig } = this;
    const ranked = this.#labels.map((label) => ({
      ...label,
      rank: isSame(label.selection, selected)
        ? Infinity
        : label.size / rig.camera.position.distanceTo(new Vector3(...label.place)),
    }));
    context.font = `500 11px ${FONT}`;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    const limit = hitBoxes.length + MAX_LABELS;
    for (const { text: name, colour, at, selection } of ranked.sort((a, b) => b.rank - a.rank)) {
      if (hitBoxes.length >= limit) break;
      const [x, y] = at.map(Math.round);
      const isTaken = (halfWidth: number): boolean =>
        hitBoxes.some(
          (box) => Math.abs(x - box.x) < halfWidth + box.halfWidth + 10 && Math.abs(y - box.y) < box.halfHeight + 20,
        );
      if (isTaken(0)) continue;
      const whole = plainText(name);
      const text = whole.length > MAX_LABEL_LENGTH ? `${whole.slice(0, MAX_LABEL_LENGTH - 1)}…` : whole;
      const halfWidth = context.measureText(text).width / 2 + 5;
      if (isTaken(halfWidth)) continue;
      hitBoxes.push({ x, y, halfWidth, halfHeight: 8, selection });
      context.beginPath();
      context.roundRect(x - halfWidth, y - 8, halfWidth * 2, 16, 4);
      context.fillStyle = '#10141ad0';
      context.fill();
      context.fillStyle = css(colour);
      context.fillRect(x - halfWidth, y - 6, 2, 12);
      context.fillStyle = '#eef1f5';
      context.fillText(text, x + 1, y + 0.5);
    }
  }
}
