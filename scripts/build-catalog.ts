/** Rewrites src/catalog/data from a folder of fact tables: `npm run catalog -- FOLDER`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

type Row = Record<string, string>;
type Cell = string | number | number[];

const folder = process.argv[2];
if (!folder) throw new Error('Name the folder that holds tiles.tsv, units.tsv and the other tables');

function convert(table: string, toCells: (row: Row) => Cell[]): void {
  const [header, ...lines] = readFileSync(join(folder, `${table}.tsv`), 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  const rows = lines.map((cells) => toCells(Object.fromEntries(header.map((name, i) => [name, cells[i] ?? '']))));
  const json = `[\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]\n`;
  writeFileSync(new URL(`../src/catalog/data/${table}.json`, import.meta.url), json);
}

const number = (text: string, otherwise: number): number => (text === '' || isNaN(+text) ? otherwise : +text);
const numbers = (...texts: string[]): number[] => (texts.some((text) => number(text, -1) < 0) ? [] : texts.map(Number));
const pathing = (row: Row): string => row.pathing_texture.replace(/^PathTextures\\|\.tga$/gi, '');

convert('trigger-functions', (row) => [row.kind, row.name, Number(row.arguments)]);
convert('tiles', (row) => [row.id, row.name, row.texture, numbers(row.r, row.g, row.b)]);
convert('cliffs', (row) => [row.id, row.name, row.model_dir, row.texture, row.ground_tile, row.upper_tile]);
convert('water', (row) => [
  row.tileset,
  Number(row.height_offset),
  ...['shallow_min', 'shallow_max', 'deep_min', 'deep_max'].map((name) => numbers(...row[`${name}_rgba`].split(','))),
]);
convert('player-colours', (row) => [row.name.replace('_', ' '), numbers(row.r, row.g, row.b)]);
convert('units', (row) => [
  row.id,
  row.name,
  row.model,
  pathing(row),
  row.race,
  Number(row.is_building),
  number(row.level, 0),
  row.move_type,
  number(row.fly_height, 0),
  number(row.collision, 0),
  number(row.model_scale, 1),
]);
convert('items', (row) => [
  row.id,
  row.name,
  row.model,
  row.class || row.class_1_32,
  number(row.level || row.level_1_32, 0),
]);
convert('doodads', (row) => [
  row.id,
  row.name,
  row.model,
  pathing(row),
  row.category,
  number(row.variations, 1),
  number(row.default_scale, 1),
]);
convert('destructables', (row) => [
  row.id,
  row.name,
  row.model,
  pathing(row),
  row.category,
  number(row.variations, 1),
  number(row.replaceable_id, 0),
  row.replaceable_texture,
  row.target_type,
]);

/** Of a model's three main colours, the one that shows most: large, bright and strong. Four bits a channel. */
function leadingColour(row: Row): number {
  const [{ channels }] = ['1', '2', '3']
    .filter((n) => row[`colour_${n}`])
    .map((n) => {
      const values = [1, 3, 5].map((at) => parseInt(row[`colour_${n}`].slice(at, at + 2), 16));
      const [most, least] = [Math.max(...values), Math.min(...values)];
      return { channels: values, weight: Number(row[`share_${n}`]) * (most + (most - least)) };
    })
    .sort((a, b) => b.weight - a.weight)
    .concat({ channels: [136, 136, 136], weight: 0 });
  return channels.reduce((sum, value) => sum * 16 + Math.max(1, Math.round(value / 17)), 0);
}
convert('model-sizes', (row) => [
  row.model.replace(/.*\\/, '').toLowerCase(),
  ...[row.length, row.width, row.top].map(Number),
  leadingColour(row),
]);
