import { mat4 } from 'gl-matrix';
import { createRandom, type Random } from '../../math/random.ts';
import { capsule, cellFor, chained, ellipsoid, skinOf, type Lump } from './flesh.ts';
import { FAR, meshOf, NEAR, PLAIN, type Detail, type ShapeMesh } from './mesh.ts';
import { made, materialOf, type Paint } from './paint.ts';
import { between, cross, plus, unit, type Motion, type Part, type Point } from './part.ts';
import { centreOf, curve, loft, panels, tubeRings, type Joint, type Ring } from './solids.ts';

export type { Joint, Point };

export interface Pose {
  /** Radians about Z, Y and X. A positive tilt leans the top toward +X. */
  turn?: number;
  tilt?: number;
  roll?: number;
  scale?: number | Point;
}

export interface LatheStyle {
  /** Dents it, by this share of its radius. */
  rough?: number;
  /** Pulls every other vertex of a ring in. */
  jag?: number;
  /** Darkens its foot or, if negative, its top. */
  shade?: number;
  tone?: number;
  /** Whether even the sharp corners of its profile are rounded. */
  isRound?: boolean;
}

export interface CardStyle {
  /** The direction of its width; level by default. */
  across?: Point;
  /** How far its middle is raised, as a frond's is. */
  arch?: number;
  /** It is lit as part of a ball about this point; by default as the ground is. */
  centre?: Point;
  /** Leaves out pixels that would be clear or hidden: the share of its length at the root, and of its width there. */
  trim?: readonly [length: number, width: number];
}

export type Shape = (kit: Kit, option: string) => void;

/** A part of a body, and close up the lump that takes its place unless it is too thin to melt. */
interface Piece {
  part: Part;
  lump: Lump | undefined;
}

const SIDES_OF_BOX = [
  [4, 5, 6, 7],
  [0, 1, 5, 4],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 0, 4, 7],
  [3, 2, 1, 0],
];
const PANEL = 44;
/** A profile that bends by more than this many radians has an edge. */
const SHARP_BEND = 0.7;

/** Builds a model from simple solids. The same code gives every level of detail; small parts drop out by themselves. */
export class Kit {
  /** For choices of form. Draw the same numbers at every level, or the form will change with the distance. */
  readonly random: Random;
  readonly detail: Detail;
  readonly #jitter: Random;
  readonly #parts: Part[] = [];
  #frame = mat4.create();
  #motion: Motion = 'none';
  /** Set inside `flesh`. */
  #body: Piece[] | undefined;

  constructor(seed: number, detail: Detail) {
    this.random = createRandom(seed);
    this.#jitter = createRandom(seed + 1);
    this.detail = detail;
  }

  /** At every level but the far one. */
  get isNear(): boolean {
    return this.detail !== FAR;
  }

  /** Whether textures will be drawn. If not, draw solids where cards would be. */
  get hasCards(): boolean {
    return this.detail !== FAR && this.detail !== PLAIN;
  }

  /** Draws in a moved, turned and scaled frame. */
  at(origin: Point, { turn = 0, tilt = 0, roll = 0, scale = 1 }: Pose, draw: () => void): void {
    const outer = this.#frame;
    const frame = (this.#frame = mat4.translate(mat4.create(), outer, origin));
    mat4.rotateX(frame, mat4.rotateY(frame, mat4.rotateZ(frame, frame, turn), tilt), roll);
    mat4.scale(frame, frame, typeof scale === 'number' ? [scale, scale, scale] : scale);
    draw();
    this.#frame = outer;
  }

  /** Parts too small to see from afar. */
  near(draw: () => void): void {
    if (this.isNear) draw();
  }

  both(draw: (side: number) => void): void {
    draw(-1);
    draw(1);
  }

  /** Draws once as written, for the left (+Y), and once mirrored. */
  mirrored(draw: () => void): void {
    this.both((side) => this.at([0, 0, 0], { scale: [1, side, 1] }, draw));
  }

  /** Draws `count` times, each in a frame at that radius that faces outward. */
  around(count: number, radius: number, draw: (index: number) => void, phase = 0): void {
    for (let i = 0; i < count; i++) {
      const turn = (2 * Math.PI * (i + phase)) / count;
      this.at([radius * Math.cos(turn), radius * Math.sin(turn), 0], { turn }, () => draw(i));
    }
  }

  moving(motion: Motion, draw: () => void): void {
    const outer = this.#motion;
    this.#motion = motion;
    draw();
    this.#motion = outer;
  }

  /** Close up, the balls, rods and tubes drawn here melt into one skin. A head in a call of its own gets a finer one. */
  flesh(draw: () => void): void {
    const outer = this.#body;
    const body: Piece[] = (this.#body = []);
    draw();
    this.#body = outer;
    const cell = cellFor(body.flatMap(({ lump }) => lump ?? []));
    const melted: Lump[] = [];
    for (const { lump, part } of body) {
      if (lump && lump.girth > cell * 0.9) melted.push(lump);
      else this.#parts.push(part);
    }
    if (melted.length > 0) this.#parts.push({ ...skinOf(melted, cell), motion: this.#motion });
  }

  #place([x, y, z]: Point): Point {
    const m = this.#frame;
    return [
      m[0] * x + m[4] * y + m[8] * z + m[12],
      m[1] * x + m[5] * y + m[9] * z + m[13],
      m[2] * x + m[6] * y + m[10] * z + m[14],
    ];
  }

  /** Takes a part whose points are placed already. */
  #add(part: Part, lump?: () => Lump): void {
    part.motion = this.#motion;
    if (mat4.determinant(this.#frame) < 0) {
      part.faces = part.faces.map((face) => face.toReversed());
      part.uvs = part.uvs?.map((uvs) => uvs.map((_, at) => uvs[uvs.length - 2 - at + 2 * (at & 1)]));
    }
    if (this.#body && lump) this.#body.push({ part, lump: this.detail === NEAR ? lump() : undefined });
    else this.#parts.push(part);
  }

  /** Up to four sides stay flat, and so do crystals; other solids are round, and get as many sides as the level needs. */
  #loft(paint: Paint, sides: number, ringsOf: (sides: number) => Ring[], lump?: () => Lump): void {
    const material = materialOf(paint);
    const isFlat = sides <= 4 || material === 'crystal';
    const far = Math.min(sides, Math.max(sides > 5 ? 4 : 3, Math.round(sides / 2)));
    const count = isFlat ? sides : this.detail === FAR ? far : this.detail === NEAR ? sides + 4 : sides;
    const rings = ringsOf(count).map((ring) => ({ ...ring, points: ring.points.map((point) => this.#place(point)) }));
    this.#add(loft(paint, rings, isFlat ? 0.95 : material === 'rock' ? 0.8 : -1), lump);
  }

  /** Stands on `base`. `top` scales its upper face in x and y: [1, 0] makes a gable roof, [0, 0] a pyramid. */
  box(paint: Paint, base: Point, [sx, sy, sz]: Point, top: readonly [number, number] = [1, 1]): void {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => {
      const [kx, ky] = i < 4 ? [1, 1] : top;
      return this.#place(
        plus(base, [((i + 1) & 2 ? 0.5 : -0.5) * sx * kx, (i & 2 ? 0.5 : -0.5) * sy * ky, i < 4 ? 0 : sz]),
      );
    });
    const quads = SIDES_OF_BOX.slice(0, this.isNear ? 6 : 5).map((side) => side.map((i) => corners[i]));
    this.#add(panels(paint, quads, this.hasCards ? PANEL : Infinity));
  }

  /** Turns a profile of radius and height pairs, bottom first, about the vertical. */
  lathe(paint: Paint, base: Point, profile: number[], sides = 8, style: LatheStyle = {}, lump?: () => Lump): void {
    const { rough = 0, jag = 0, shade = 0.1, tone = 1, isRound = false } = style;
    const heights = profile.filter((_, i) => i & 1);
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    const slope = (ring: number): number =>
      Math.atan2(profile[ring * 2 + 2] - profile[ring * 2], heights[ring + 1] - heights[ring]);
    const dent = (): number => this.#jitter(-rough, rough);
    const ringsOf = (count: number): Ring[] =>
      heights.map((z, ring) => {
        const [radius, tones] = [profile[ring * 2], [] as number[]];
        // Fewer sides enclose less.
        const swell = count < sides ? 1.1 : 1;
        const points = Array.from({ length: radius === 0 ? 1 : count }, (_, i): Point => {
          const pulled = this.isNear && i & 1 ? jag : 0;
          const [reach, angle] = [radius * (1 - pulled + dent()) * swell, (2 * Math.PI * (i + 0.5)) / count];
          tones.push(tone * (1 + shade * ((z - low) / (high - low || 1) - 0.6) + dent() * 0.3 - pulled * 0.6));
          return plus(base, [reach * Math.cos(angle), reach * Math.sin(angle), z + radius * (dent() + pulled) * 0.5]);
        });
        return { points, tones, isSharp: !isRound && Math.abs(slope(ring) - slope(ring - 1)) > SHARP_BEND };
      });
    this.#loft(paint, sides, ringsOf, lump);
  }

  cylinder(paint: Paint, base: Point, radius: number, height: number, sides = 8, topRadius = radius): void {
    this.lathe(paint, base, [radius, 0, topRadius, height], sides);
  }

  cone(paint: Paint, base: Point, radius: number, height: number, sides = 8): void {
    this.lathe(paint, base, [radius, 0, 0, height], sides);
  }

  /** The profile of a unit circle from a latitude up to its pole. */
  #arc(from: number, steps: number): number[] {
    return Array.from({ length: steps + 1 }, (_, step) => {
      const angle = from + ((Math.PI / 2 - from) * step) / steps;
      return [Math.round(Math.cos(angle) * 1e3) / 1e3, Math.sin(angle)];
    }).flat();
  }

  dome(paint: Paint, base: Point, radius: number, height: number, sides = 10, rough = 0): void {
    const profile = this.#arc(0, [2, 3, 5, 3][this.detail]);
    this.at(base, { scale: [radius, radius, height] }, () =>
      this.lathe(paint, [0, 0, 0], profile, sides, { rough, isRound: true }),
    );
  }

  /** An ellipsoid about its centre. */
  ball(paint: Paint, centre: Point, size: number | Point, rough = 0, sides = 7): void {
    const profile = this.#arc(-Math.PI / 2, [3, 4, sides > 5 ? 7 : 5, 4][this.detail]);
    const style = { rough, shade: rough > 0 ? 0.4 : 0.1, isRound: true };
    this.at(centre, { scale: size }, () =>
      this.lathe(paint, [0, 0, 0], profile, Math.max(5, sides), style, () => ellipsoid(paint, this.#frame)),
    );
  }

  /** A tapering rod between two points. */
  rod(paint: Paint, from: Point, to: Point, radius: number, endRadius = radius, sides = 5): void {
    this.tube(
      paint,
      [
        [...from, radius],
        [...to, endRadius],
      ],
      sides,
    );
  }

  /** A smooth curve through joints: a limb, horn, tail or branch. A radius of 0 makes a point. */
  tube(paint: Paint, joints: readonly Joint[], sides = 5): void {
    const spine = curve(joints, [1, 2, 3, 1][this.detail]);
    const lump = (): Lump => {
      const scale = Math.cbrt(Math.abs(mat4.determinant(this.#frame)));
      const places = spine.map((joint) => this.#place(centreOf(joint)));
      return chained(
        spine
          .slice(1)
          .map((joint, i) => capsule(paint, places[i], places[i + 1], spine[i][3] * scale, joint[3] * scale)),
      );
    };
    const ends = !this.isNear ? 'open' : this.#body ? 'round' : 'flat';
    this.#loft(paint, sides, (count) => tubeRings(spine, count, ends), lump);
  }

  /** A polygon seen from both sides, as a fan about its first point: a wing, a fin, a blade, a flag. */
  sheet(paint: Paint, ...corners: Point[]): void {
    const points = corners.map((point) => this.#place(point));
    const faces = points.slice(2).map((_, i) => [0, i + 1, i + 2]);
    this.#add({ paint, points, faces, crease: 0.5, back: 'lit' });
  }

  /** A cut-out texture, from its root to its tip. Without textures it is a plain diamond. */
  card(paint: Paint, root: Point, tip: Point, width: number, style: CardStyle = {}): void {
    const { across, arch = 0, centre, trim = [0, 0] } = style;
    const along = plus(tip, root, -1);
    const side = unit(across ?? (Math.hypot(along[0], along[1]) < 1e-3 ? [0, 1, 0] : cross([0, 0, 1], along)));
    const spineAt = (t: number): Point => plus(between(root, tip, t), [0, 0, 4 * t * (1 - t)], arch);
    const steps = arch === 0 ? 1 : this.detail === NEAR ? 4 : 2;
    const places = Array.from({ length: steps * 2 + 2 }, (_, point) => {
      const rest = 1 - (point >> 1) / steps;
      return [0.5 + ((point & 1) - 0.5) * (1 - trim[1] * rest), 1 - (1 - trim[0]) * rest];
    });
    const outline = this.hasCards
      ? places.map(([u, v]) => plus(spineAt(v), side, (u - 0.5) * width))
      : [root, plus(spineAt(0.5), side, width * 0.36), tip, plus(spineAt(0.5), side, -width * 0.36)];
    const points = outline.map((point) => this.#place(point));
    const from = centre && this.#place(centre);
    const normals = points.map((point): Point => (from ? plus(unit(plus(point, from, -1)), [0, 0, 0.5]) : [0, 0, 1]));
    const part = { points, normals, crease: -1, back: 'same' } as const;
    if (!this.hasCards) return this.#add({ ...part, paint: made('skin', paint), faces: [[0, 1, 2, 3]] });
    const faces = Array.from({ length: steps }, (_, row) => [row * 2, row * 2 + 1, row * 2 + 3, row * 2 + 2]);
    const uvs = faces.map((face) => face.flatMap((point) => [places[point][0], 0.01 + 0.98 * places[point][1]]));
    this.#add({ ...part, paint, faces, uvs });
  }

  done(): ShapeMesh {
    return meshOf(this.#parts, this.detail);
  }
}
