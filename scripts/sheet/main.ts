/** Draws numbered contact sheets of the built-in shapes, and prints their key: `npm run sheet -- --help`. */
import { Command } from 'commander';
import { encode } from 'fast-png';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { atmosphereOf } from '../../src/art/atmosphere.ts';
import { lookOf } from '../../src/art/looks/look.ts';
import { FAR, MIDDLE, NEAR, PLAIN, type Detail } from '../../src/art/modelling/mesh.ts';
import { buildShape, SHAPES } from '../../src/art/shapes/index.ts';
import { stockModelUsers, stockType } from '../../src/catalog/objects.ts';
import { radians } from '../../src/math/scalar.ts';
import { fitToStock } from '../../src/scene-data/stand-ins.ts';
import { ShapeDrawer, type Subject } from './draw-shape.ts';

const DETAILS: Record<string, Detail> = { far: FAR, middle: MIDDLE, near: NEAR, plain: PLAIN };
const WIDTH = 1100;
/** Three by five dots for each digit, a row to an octal digit. */
const DIGITS = [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717];

const program = new Command()
  .argument('[pattern]', 'only shapes whose key matches, such as "^(ogre|gnoll)"', '')
  .option('--types', 'match the stock types’ ids and names instead, and draw each of their models')
  .option('--detail <levels>', 'any of far,middle,near,plain', 'near')
  .option('--columns <count>', 'and so the size of each picture', '4')
  .option('--yaw <degrees>', 'from the front', '32')
  .option('--pitch <degrees>', 'from level', '28')
  .option('--out <folder>', 'for sheet-1.png and so on', 'sheets')
  .parse();
const options = program.opts<Record<'types' | 'detail' | 'columns' | 'yaw' | 'pitch' | 'out', string>>();
const pattern = new RegExp(program.args[0] ?? '', 'i');

interface Entry extends Omit<Subject, 'mesh'> {
  key: string;
  name: string;
}

/** Each shape in the colour and proportions of the first stock type that has it. */
function entries(): Entry[] {
  const found = new Map<string, Entry>();
  for (const { kind, id, model } of stockModelUsers()) {
    const type = stockType(kind, id)!;
    const look = lookOf(type, atmosphereOf('L'));
    for (let form = 0; form < (options.types ? 1 : look.forms); form++) {
      const key = look.forms > 1 ? `${look.shape}:${form}` : look.shape;
      const label = options.types ? model + key : key;
      if (found.has(label) || !pattern.test(options.types ? `${id} ${type.name}` : key)) continue;
      const fit = look.size && fitToStock(buildShape(key, FAR).bounds, look.size, type);
      found.set(label, {
        key,
        name: `${id} ${type.name}`,
        accent: look.accent,
        scale: fit ? [fit[0], fit[5], fit[10]] : look.scale,
      });
    }
  }
  const seen = new Set([...found.values()].map(({ key }) => key.split(':')[0]));
  for (const key of options.types ? [] : Object.keys(SHAPES))
    if (!seen.has(key) && pattern.test(key))
      found.set(key, { key, name: '', accent: [150, 140, 120], scale: [1, 1, 1] });
  return [...found.values()].sort((a, b) => a.key.localeCompare(b.key));
}

function writeSheet(path: string, tiles: (Entry & { detail: Detail })[], firstNumber: number): void {
  const side = Math.floor(WIDTH / columns);
  const height = Math.ceil(tiles.length / columns) * side;
  const data = new Uint8ClampedArray(WIDTH * height * 3);
  tiles.forEach((tile, index) => {
    const mesh = buildShape(tile.key, tile.detail);
    const fine = drawer.draw({ ...tile, mesh }, side * 2, radians(Number(options.yaw)), radians(Number(options.pitch)));
    const corner = Math.floor(index / columns) * side * WIDTH + (index % columns) * side;
    const digits = Array.from(String(firstNumber + index), (digit) => DIGITS[Number(digit)]);
    for (let y = 1; y < side; y++) {
      for (let x = 1; x < side; x++) {
        const column = (x >> 2) - 1;
        const row = (y >> 2) - 1;
        const isInk =
          row >= 0 && row < 5 && (column & 3) < 3 && (digits[column >> 2] >> (14 - row * 3 - (column & 3))) & 1;
        for (let k = 0, at = (y * side * 2 + x) * 6; k < 3; k++, at++)
          data[(corner + y * WIDTH + x) * 3 + k] = isInk
            ? 255
            : (fine[at] + fine[at + 3] + fine[at + side * 6] + fine[at + side * 6 + 3]) / 4;
      }
    }
    console.log(`${firstNumber + index} ${tile.key} (${tile.name}) ${mesh.indices.length / 3} triangles`);
  });
  writeFileSync(path, encode({ width: WIDTH, height, data, channels: 3 }, { zlib: { level: 1 } }));
  console.log(path);
}

const [drawer, columns] = [new ShapeDrawer(), Number(options.columns)];
const tiles = entries().flatMap((entry) =>
  options.detail.split(',').map((name) => ({ ...entry, detail: DETAILS[name] })),
);
const perSheet = columns * columns;
mkdirSync(options.out, { recursive: true });
for (let first = 0; first < tiles.length; first += perSheet)
  writeSheet(join(options.out, `sheet-${first / perSheet + 1}.png`), tiles.slice(first, first + perSheet), first + 1);
