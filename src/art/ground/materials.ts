import { asBrightAs, greyed, mixed, rgb, scaled, type Colour } from '../../math/colour.ts';
import type { Canvas } from './canvas.ts';
import { TEXTURE_SIZE, type Field, type Fields } from './fields.ts';
import { blocks, cobbles, diamonds, rosettes, type Paving } from './paving.ts';

/** Paints a canvas that starts out in the tile's plain colour. */
export type Recipe = (canvas: Canvas, base: Colour, fields: Fields) => Canvas;

const warm = (colour: Colour, by: number): Colour => scaled(colour, by * 1.16, by * 1.03, by * 0.86);
const cool = (colour: Colour, by: number): Colour => scaled(colour, by * 0.88, by, by * 1.16);
const range = (colour: Colour, low: number, high: number): [Colour, Colour] => [cool(colour, low), warm(colour, high)];

function pebbles(canvas: Canvas, base: Colour, count: number, largest: number): Canvas {
  const stone = greyed(base, 0.3);
  return canvas.scatter(count, [scaled(stone, 0.85), scaled(stone, 1.32)], (x, y, colour) => {
    const size = 1 + canvas.random() ** 3 * largest;
    canvas.blob(x, y, size * canvas.random(1, 1.5), size, colour);
  });
}

function blades(canvas: Canvas, colours: [Colour, Colour], count: number, length: number, where?: Field): Canvas {
  const tuft = (x: number, y: number, colour: Colour): void => {
    const lean = canvas.random(0.7, 2);
    for (let blade = -1; blade <= 1; blade++) {
      canvas.stroke(
        x - blade * 1.5,
        y,
        lean + blade * 0.5,
        length * canvas.random(0.6, 1.2),
        0.75,
        colour,
        blade * 0.04,
      );
    }
  };
  return canvas.scatter(count, colours, tuft, where, 0.04);
}

const earth = (canvas: Canvas, base: Colour): Canvas =>
  canvas
    .tint(warm(base, 1.06), canvas.fields.broad, -0.1, 0.5, 0.5)
    .mottle(canvas.fields.medium, 0.12, 0.55)
    .mottle(canvas.fields.fine, 0.13, 0.1);

const turf = (canvas: Canvas, base: Colour, length: number): Canvas =>
  blades(canvas.mottle(canvas.fields.fine, 0.3), range(base, 0.76, 1.3), 26_000 / length, length)
    .tint(warm(base, 1.3), canvas.fields.medium, 0.05, 0.6, 0.3)
    .mottle(canvas.fields.broad, 0.08);

const foliage = (canvas: Canvas, base: Colour, count: number, size: number): Canvas =>
  canvas.scatter(count, range(base, 0.75, 1.6), (x, y, colour) => {
    canvas.blob(x, y, size * canvas.random(0.7, 1.2), size * 0.48, colour);
  });

const paved =
  (paving: (fields: Fields) => Paving, gap: number, bevel: number, variety: number): Recipe =>
  (canvas, base, fields) =>
    canvas
      .mottle(fields.medium, 0.15, 0.35)
      .mottle(fields.fine, 0.1)
      .stones(paving(fields), { joint: cool(base, 0.52), gap, bevel, variety })
      .tint(cool(base, 0.72), fields.broad, 0.1, 0.7, 0.35);

const waves = (fields: Fields, count: number, bend: number): Field =>
  fields.cached(`waves ${count} ${bend}`, () => {
    const { side, broad } = fields;
    // A small pixel holds the mean of a stretch of the wave.
    const [step, arc] = [TEXTURE_SIZE / side, (Math.PI * count) / side];
    const height = step === 1 ? 0.5 : (0.5 * Math.sin(arc)) / arc;
    return broad.map((value, i) => {
      const y = Math.floor(i / side) * step + (step - 1) / 2;
      return height * Math.sin((y / TEXTURE_SIZE) * count * 2 * Math.PI + value * bend);
    });
  });

const snow: Recipe = (canvas, base, fields) =>
  canvas
    .tint(mixed(base, rgb(0xffffff), 0.4), fields.broad, -0.3, 0.5, 0.7)
    .mottle(fields.medium, 0.03, 0.45)
    .mottle(waves(fields, 11, 15), 0.012, 0.16)
    .mottle(fields.fine, 0.04);

const largeBricks = paved((fields) => blocks(fields, 6, 12), 1.2, 4, 0.24);

const EMBER = rgb(0xff8a1e);

export const MATERIALS = {
  dirt: (canvas, base) => pebbles(earth(canvas, base), base, 420, 1.8),
  roughDirt: (canvas, base, fields) =>
    pebbles(
      earth(canvas, base).mottle(fields.medium, 0.1, 1.1).cracks(cobbles(fields, 13), scaled(base, 0.66), 1.6, 0.3),
      base,
      700,
      3.4,
    ),
  crackedDirt: (canvas, base, fields) =>
    earth(canvas, base).stones(cobbles(fields, 13), { joint: scaled(base, 0.45), gap: 0.7, bevel: 4, variety: 0.14 }),
  grassyDirt: (canvas, base, fields) => {
    const green = asBrightAs(mixed(base, rgb(0x3f6a1c), 0.55), scaled(base, 0.92));
    pebbles(earth(canvas.fill(scaled(base, 1.18, 0.99, 1.15)), base), base, 200, 2);
    return blades(canvas, range(green, 0.8, 1.2), 6500, 6, fields.medium);
  },
  gravel: (canvas, base) => pebbles(earth(canvas, base), base, 3000, 5),
  sand: (canvas, base, fields) =>
    pebbles(
      canvas
        .mottle(waves(fields, 30, 15), 0.035, 0.17)
        .mottle(fields.broad, 0.07)
        .mottle(fields.fine, 0.09),
      base,
      60,
      1.2,
    ),
  rock: (canvas, base, fields) =>
    pebbles(
      canvas
        .mottle(fields.medium, 0.2, 1.3)
        .mottle(fields.fine, 0.14)
        .stones(cobbles(fields, 9), { joint: warm(base, 0.56), gap: 1.1, bevel: 10, variety: 0.3 })
        .cracks(cobbles(fields, 22), scaled(base, 0.62), 1.3, 0.4),
      base,
      160,
      4,
    ),
  flagstones: paved((fields) => cobbles(fields, 13), 1.3, 4, 0.3),
  cobbles: paved((fields) => cobbles(fields, 22), 1.2, 7, 0.4),
  grass: (canvas, base) => turf(canvas, base, 8),
  shortGrass: (canvas, base) => turf(canvas, base, 5),
  thickGrass: (canvas, base, fields) => turf(canvas, base, 12).mottle(fields.medium, 0.14, 1),
  hedge: (canvas, base, fields) => foliage(canvas.mottle(fields.medium, 0.3), base, 6000, 3.5),
  leaves: (canvas, base, fields) => foliage(canvas.mottle(fields.medium, 0.3), base, 3200, 7),
  vines: (canvas, base) => {
    const tendril = (x: number, y: number, colour: Colour): void =>
      canvas.stroke(x, y, canvas.random(0, 7), 70, 2, colour, canvas.random(-0.06, 0.06));
    return foliage(earth(canvas, base).scatter(330, range(base, 0.5, 1.4), tendril), base, 1300, 5);
  },
  crops: (canvas, base, fields) => {
    const rows = waves(fields, 20, 0.8);
    return blades(
      earth(canvas, base).mottle(rows, 0.3, 0.8),
      range(scaled(base, 1.1, 1.25, 0.8), 0.9, 1.5),
      5000,
      7,
      rows,
    );
  },
  snow,
  rockySnow: (canvas, base, fields) => pebbles(snow(canvas, base, fields), scaled(base, 0.5), 330, 7),
  grassySnow: (canvas, base, fields) =>
    turf(canvas, base, 6).tint(mixed(base, rgb(0xc4d8e6), 0.6), fields.medium, 0.16, 0.42, 0.8),
  ice: (canvas, base, fields) =>
    canvas
      .stones(cobbles(fields, 9), { joint: mixed(base, rgb(0xffffff), 0.3), gap: 0.3, bevel: 1, variety: 0.13 })
      .tint(mixed(base, rgb(0xffffff), 0.35), fields.broad, 0, 0.7, 0.6)
      .veins(mixed(base, rgb(0xffffff), 0.5), fields.broad, 0.02, 0.4)
      .mottle(fields.medium, 0.09),
  iceChunks: (canvas, base, fields) =>
    canvas
      .mottle(fields.medium, 0.2, 0.8)
      .stones(cobbles(fields, 13), { joint: cool(base, 0.5), gap: 1, bevel: 9, variety: 0.4 }),
  bricks: paved((fields) => blocks(fields, 12, 24), 0.9, 3, 0.3),
  smallBricks: paved((fields) => blocks(fields, 20, 32), 0.8, 2.5, 0.34),
  largeBricks,
  squareTiles: paved((fields) => blocks(fields, 8, 8, 0), 1.2, 4, 0.22),
  roundTiles: paved((fields) => rosettes(fields, 4), 0.8, 3, 0.28),
  diamondTiles: paved((fields) => diamonds(fields, 8), 1, 3, 0.3),
  runedBricks: (canvas, base, fields) =>
    largeBricks(canvas.veins(mixed(base, rgb(0x7fe6e0), 0.45), fields.medium, 0.03, 0.5), base, fields),
  marble: (canvas, base, fields) =>
    canvas
      .mottle(fields.broad, 0.14)
      .veins(mixed(base, rgb(0x8c8c8c), 0.6), fields.broad, 0.05, 0.6)
      .veins(scaled(base, 1.25), fields.medium, 0.05, 0.4)
      .stones(blocks(fields, 4, 4, 0), { joint: scaled(base, 0.66), gap: 0.6, bevel: 2, variety: 0.1 }),
  lavaCracks: (canvas, base, fields) =>
    earth(canvas.fill(scaled(greyed(base, 0.4), 0.5)), base)
      .cracks(cobbles(fields, 13), rgb(0xb42806), 6, 0.9)
      .cracks(cobbles(fields, 13), EMBER, 2.2, 0.7),
  lava: (canvas, base, fields) =>
    canvas
      .tint(scaled(base, 0.4), fields.medium, 0.05, 0.4, 0.85)
      .veins(scaled(base, 1.5), fields.broad, 0.3, 0.8)
      .veins(EMBER, fields.medium, 0.09, 0.75),
  poison: (canvas, base, fields) =>
    pebbles(
      earth(canvas, base).tint(scaled(base, 1.3, 1.55, 0.7), fields.medium, 0.02, 0.2, 0.75),
      scaled(base, 1.3),
      260,
      3,
    ),
  blight: (canvas, base, fields) =>
    pebbles(
      earth(canvas, base)
        .tint(scaled(base, 0.82, 1.05, 0.74), fields.medium, 0, 0.4, 0.6)
        .veins(scaled(base, 0.5, 0.42, 0.55), fields.medium, 0.07, 0.8)
        .cracks(cobbles(fields, 13), scaled(base, 0.45), 2, 0.5),
      scaled(base, 1.45),
      130,
      2.5,
    ),
  abyss: (canvas, _base, fields) => canvas.mottle(fields.broad, 0.3),
} satisfies Record<string, Recipe>;

export type Material = keyof typeof MATERIALS;

/** Walls are seen from the side: their rows run upward. */
export const WALL_MATERIALS = {
  rock: (canvas, base, fields) =>
    canvas
      .tint(warm(base, 1.12), fields.clouds(2, 14), -0.1, 0.4, 0.7)
      .mottle(fields.clouds(3, 36), 0.3, -0.5)
      .mottle(fields.medium, 0.12, 0.7)
      .mottle(fields.fine, 0.14)
      .stones(cobbles(fields, 6, 17), { joint: cool(base, 0.5), gap: 0.5, bevel: 5, variety: 0.26 }),
  masonry: paved((fields) => blocks(fields, 10, 20), 0.9, 3, 0.26),
} satisfies Record<string, Recipe>;
