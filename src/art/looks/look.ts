import { stockModelSize, type ModelSize } from '../../catalog/model-sizes.ts';
import { stockTypeWithModel } from '../../catalog/models.ts';
import type { ObjectType } from '../../catalog/object-type.ts';
import { stockType } from '../../catalog/objects.ts';
import { footprintSize } from '../../catalog/pathing.ts';
import { START_LOCATION } from '../../formats/units.ts';
import { CELL } from '../../formats/cells.ts';
import { plainText } from '../../formats/text/colour-codes.ts';
import { asBrightAs, greyed, luminance, mixed, rgb, scaled, type Colour } from '../../math/colour.ts';
import { clamp, radians } from '../../math/scalar.ts';
import type { Atmosphere } from '../atmosphere.ts';

import { FOLK_RULES } from './folk-rules.ts';
import { buildingRule } from './building-rules.ts';
import { itemRule } from './item-rules.ts';
import { ANY_DOODAD, CATEGORY_RULES, DOODAD_RULES, TREE_RULES } from './doodad-rules.ts';
import { firstMatch, rule, type Rule } from './rule.ts';
import { CREATURE_RULES, MOVEMENT_RULES } from './unit-rules.ts';
import { PLAIN_SKIN, RACE_SKINS, SKINS, WEAPON_RULES } from './unit-rules.ts';

/** How a type is drawn without game files. */
export interface Look {
  /** A key for `buildShape`. */
  shape: string;
  forms: number;
  accent: Colour;
  blush: Colour | undefined;
  /** Applied to the shape before the object's own facing and scale. */
  scale: [x: number, y: number, z: number];
  turn: number;
  /** That of the stock model, where it is known. It then takes the place of `scale`. */
  size: ModelSize | undefined;
  rests: Rule['rests'];
  /** Invisible in the game. */
  isHelper: boolean;
  /** It stands for particles, and so stays where a model has nothing else to show. */
  isEffect: boolean;
  /** Whether the model is one of the catalog's, whose size the shape was made for. */
  isStock: boolean;
  /** Whether it faces +X, so that it may not be turned to fit a box. */
  hasFront: boolean;
  /** Whether the ground around it is worn. */
  isBuilding: boolean;
}

const EFFECT_SHAPES = new Set(['fire', 'sparkles', 'waterfall', 'birds', 'fish', 'torch', 'wisp']);
const HELPER_COLOUR = 0xd860c8;
const HELPER = rule(/^/, 'helper', HELPER_COLOUR);
const NO_MODEL = /^(?:|_|-|none|null|no ?model|empty|blank|dummy.*|intentionally left blank|los ?blocker|invisible.*)$/;
const TREE_WORDS = /\btrees?\b|\bpine\b|\bpalm\b|\boak\b/;

/** A path's file name as lower-case words: `Doodads\CityLowWall45.mdl` gives "city low wall 45". */
function wordsOf(path: string): string {
  return path
    .replace(/^.*[\\/]|\.\w*$/g, '')
    .replace(/([a-z])([A-Z\d])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4')
    .replace(/[_\s]+/g, ' ')
    .trim()
    .toLowerCase();
}

const nameOf = (type: ObjectType): string => plainText(type.name).replace(/ \(.*/, '').toLowerCase();

/**
 * Looks follow the model, so a type is drawn like the stock type whose model it has, of whatever kind. An imported
 * model is judged by its file name, then by the type's name, then by the type that it was based on.
 */
export function lookOf(type: ObjectType, atmosphere: Atmosphere): Look {
  const base = stockType(type.kind, type.baseId);
  const model = wordsOf(type.model);
  const like = base?.model === type.model ? base : stockTypeWithModel(type.model, type.kind);
  const subject = like ?? type;
  const isDoodad = subject.kind === 'doodad' || subject.kind === 'destructable';
  const own = isDoodad && like ? [nameOf(like), model] : [model, nameOf(subject)];
  // Makers base an imported doodad on any stock one, so the base says something only if its footprint was kept.
  const isLikeBase = base && (!isDoodad || (base.pathing !== '' && base.pathing === type.pathing));
  const texts = like || !isLikeBase ? own : [...own, isDoodad ? nameOf(base) : wordsOf(base.model)];

  const measured = like && stockModelSize(like.model);
  let chosen: Rule;
  if (type.id === START_LOCATION) chosen = rule(/^/, 'start');
  else if (NO_MODEL.test(model) && like !== base && (base !== undefined || type.model !== '')) chosen = HELPER;
  else if (isDoodad) chosen = doodadRule(type, subject, texts);
  else if (subject.kind === 'item') chosen = itemRule(model, nameOf(type), type.category);
  else if (subject.isBuilding)
    chosen = buildingRule(subject, texts, like === undefined, [nameOf(type), base ? nameOf(base) : '']);
  else chosen = creatureRule(type, subject, texts, measured);

  const { accent = 0xc0c0c0, size = 1 } = chosen;
  const colours = {
    stone: atmosphere.stone,
    foliage: atmosphere.foliage,
    masonry: mixed(atmosphere.stone, rgb(0xb4b0a4), 0.5),
  };
  const look: Look = {
    shape: chosen.shape,
    forms: chosen.forms ?? 1,
    accent: typeof accent === 'number' ? rgb(accent) : colours[accent],
    blush: chosen.blush === undefined ? undefined : rgb(chosen.blush),
    scale: [size, size, size],
    turn: 0,
    size:
      isDoodad || /^(helper|start|sparkles)$/.test(chosen.shape)
        ? undefined
        : measured && raised(measured, chosen.shape),
    rests: chosen.rests,
    isHelper: chosen.shape === 'helper',
    isEffect: EFFECT_SHAPES.has(chosen.shape),
    isStock: like !== undefined,
    isBuilding: (subject.isBuilding || (chosen.fits ?? 0) >= 6) && !chosen.rests,
    hasFront: subject.kind === 'unit' && !subject.isBuilding,
  };
  return fitted(look, chosen, look.isHelper ? type : subject);
}

/** The tiers of a hall share one model, of which only the first was measured. */
function raised(size: ModelSize, shape: string): ModelSize {
  const tier = Number(/^hall:\w+ (\d)$/.exec(shape)?.[1] ?? 1);
  return { ...size, top: size.top * (1 + 0.09 * (tier - 1)) };
}

/** For a model that has no body. */
export const helperLook = (look: Look): Look => ({
  ...look,
  shape: HELPER.shape,
  forms: 1,
  size: undefined,
  accent: rgb(HELPER_COLOUR),
  isHelper: true,
});

/** What is left of a destructable with no life. */
export function deadLook(look: Look, type: ObjectType): Look {
  if (look.isHelper || look.isEffect || look.shape === 'forceWall') return helperLook(look);
  if (look.shape.startsWith('gate')) return { ...look, shape: 'openGate' };
  if (look.rests === 'banks') return { ...look, shape: look.shape.replace(/(\w+)Bridge/, 'fallenBridge:$1') };
  const shape = type.isTree ? 'stump' : /crate|barrel|cage|barricade|hut/.test(look.shape) ? 'junk' : 'rubble';
  return { ...look, shape, forms: 1, scale: [1, 1, type.isTree ? 1 : 0.5] };
}

function doodadRule(type: ObjectType, subject: ObjectType, texts: string[]): Rule {
  const named = firstMatch(DOODAD_RULES, texts.slice(0, 2));
  const saysTree = TREE_WORDS.test(texts.slice(0, 2).join(' ')) && !/bridge|planter|stump|log|house/.test(texts[0]);
  if (!saysTree && (named || !subject.isTree)) {
    return (
      named ??
      firstMatch(DOODAD_RULES, texts) ??
      (subject === type ? ANY_DOODAD : firstMatch(CATEGORY_RULES, [subject.category])!)
    );
  }
  const tree = firstMatch(TREE_RULES, [[wordsOf(type.texture), ...texts.slice(0, 2)].join(' ')])!;
  return /world tree|large tree/.test(texts[0]) ? { ...tree, size: 3 } : tree;
}

function creatureRule(type: ObjectType, subject: ObjectType, texts: string[], measured: ModelSize | undefined): Rule {
  const found = firstMatch(CREATURE_RULES, texts.slice(0, 2)) ?? firstMatch(MOVEMENT_RULES, [subject.moveType])!;
  const words = texts.slice(0, 2).join(' ');
  const named = SKINS.find(([pattern]) => pattern.test(words))?.[1] ?? RACE_SKINS[subject.category] ?? PLAIN_SKIN;
  const typical = typeof found.accent === 'number' ? found.accent : named;
  const skin = measured && !found.isClothed ? skinOf(measured.colour, typical) : typical;
  const weapon = found.shape.endsWith(':') ? firstMatch(WEAPON_RULES, [words])!.shape : '';
  const hasRing = type.isHero && (weapon !== '' || FOLK_RULES.includes(found)) && !found.shape.endsWith(' hero');
  const option = weapon + (!hasRing ? '' : found.shape.includes(':') ? ' hero' : ': hero');
  const size = (found.size ?? 1) * (type.isHero ? 1.35 : 1.15);
  return { ...found, shape: found.shape + option, accent: skin, size };
}

/** A model's own colour. It is a mean over a texture with its shading painted in, and so darker and duller than it looks. */
function skinOf(measured: Colour, typical: number): number {
  const brightness = Math.max(luminance(measured), (luminance(measured) + 2 * luminance(rgb(typical))) / 3);
  const hue = mixed(asBrightAs(greyed(measured, -0.2), rgb(typical)), rgb(typical), 0.25);
  return scaled(hue, brightness / luminance(hue)).reduce(
    (sum, value) => sum * 256 + clamp(Math.round(value), 0, 255),
    0,
  );
}

/** Lengths and widths of bridges in map units, estimated from the gaps that they cross in real maps. */
const BRIDGE_SIZES: [pattern: RegExp, length: number, width: number][] = [
  [/extraextra/i, 1250, 760],
  [/extralarge/i, 1120, 620],
  [/large/i, 1120, 390],
  [/^/, 860, 390],
];

/** Shapes that are built to the length given as their option, and not stretched. */
const RUNS = new Set(['fence', 'bars', 'lowWall', 'stoneWall', 'wall']);

/** Runs, by pathing and model, that are longer than their footprints. The diagonals are as spaced in real maps. */
const RUN_LENGTHS: [pattern: RegExp, length: number][] = [
  [/\bfence(45|135)/i, 362],
  [/stonewall[24]path/i, 416],
  [/citywallstraightlong/i, 704],
  [/citywallstraightshort/i, 256],
  [/citywall(straight|_t)/i, 512],
];

function fitted(look: Look, { fits, length, rests }: Rule, { pathing, model, scale }: ObjectType): Look {
  const [across, along] = footprintSize(pathing) ?? [];
  if (look.isHelper && across && along) return { ...look, scale: [along / 2, across / 2, 1] };
  if (fits && across && along) {
    const size = clamp(Math.sqrt(across * along) / fits, 0.6, 3);
    // The footprint is the size after the stock scale, which placing applies again.
    return { ...look, scale: [size / scale, size / scale, size ** 0.7 / scale] };
  }
  if (!length) return look;
  const axis = axisOf(pathing, wordsOf(model), across, along);
  const turn = radians(axis - 90);
  if (rests === 'banks') {
    const [, span, width] = BRIDGE_SIZES.find(([pattern]) => pattern.test(pathing + model))!;
    return { ...look, turn, scale: [width / 390, span / length, 1] };
  }
  const isRun = RUNS.has(look.shape);
  // Diagonal runs meet corner to corner.
  const slant = axis % 90 === 0 ? 1 : isRun ? Math.SQRT2 : 1.3;
  const cells = across && along ? Math.max(across, along) * slant : length / CELL;
  if (isRun) {
    const run = RUN_LENGTHS.find(([pattern]) => pattern.test(`${pathing} ${model}`))?.[1] ?? cells * CELL;
    return { ...look, turn, shape: `${look.shape}:${Math.round(clamp(run / scale, 48, 1024))}` };
  }
  const stretch = clamp((cells * CELL) / length, 0.2, 3);
  const girth = clamp(stretch, look.shape.startsWith('gate') ? 0.4 : 1, 1.6);
  return { ...look, turn, scale: [girth, stretch / scale, girth] };
}

/**
 * The direction of a long object in its model's own frame, in degrees. The game's names for it are not consistent;
 * these were read off the pathing and the terrain around such objects in real maps.
 */
function axisOf(pathing: string, model: string, across = 1, along = 1): number {
  if (/135|log45|diag0|wall4path|forcewall45/i.test(pathing)) return 135;
  if (/45|diag1|2path/i.test(pathing)) return 45;
  if (/90|wall3path/i.test(pathing) || along > across) return 0;
  if (pathing !== '') return 90;
  return /135|angled/.test(model) ? 135 : /45/.test(model) ? 45 : /90/.test(model) ? 0 : 90;
}
