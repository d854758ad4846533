import { rgb } from '../math/colour.ts';

/** What is drawn for a particle whose texture is not at hand: a soft disc or ring. */
export interface Puff {
  /** From 0 to 1. */
  colour: number[];
  /** Where it is strongest, as a share of the radius. */
  ring: number;
  /** The power by which it fades from there. */
  falloff: number;
  alpha: number;
}

const COLOURS: [pattern: RegExp, colour: number][] = [
  [/blue|frost|\bice/, 0x70a8ff],
  [/green|poison/, 0x70f050],
  [/purple/, 0xb868ff],
  [/red(?!u)|blood/, 0xff4830],
  [/fire|flame|lava|ember/, 0xff9438],
  [/yellow|gold/, 0xffdc68],
  [/lightning|zap|water/, 0xa8ccff],
  [/black|rock|dirt/, 0x585048],
];

const SHAPES: [pattern: RegExp, shape: Omit<Puff, 'colour'>][] = [
  [/(?<!sp)ring|shockwave|bubble/, { ring: 0.72, falloff: 2, alpha: 0.5 }],
  [/star|flare|spark|lightning|zap/, { ring: 0, falloff: 4.5, alpha: 1 }],
  [/cloud|smoke|dust|fog/, { ring: 0, falloff: 1, alpha: 0.55 }],
];

/** Guesses from the texture's name. */
export function puffFor(path: string): Puff {
  const name = path.replace(/.*[\\/]/, '').toLowerCase();
  const colour = COLOURS.find(([pattern]) => pattern.test(name))?.[1] ?? 0xffffff;
  const shape = SHAPES.find(([pattern]) => pattern.test(name))?.[1] ?? { ring: 0, falloff: 2, alpha: 0.9 };
  return { colour: rgb(colour).map((value) => value / 255), ...shape };
}
