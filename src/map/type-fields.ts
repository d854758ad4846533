import type { ArtMode } from '../archive/edition.ts';
import type { ObjectType, TypeKind } from '../catalog/object-type.ts';
import type { FieldChange } from '../formats/object-data.ts';

type Setter = (type: ObjectType, value: string | number, variation: number) => void;
type Keys<T> = { [Key in keyof ObjectType]: ObjectType[Key] extends T ? Key : never }[keyof ObjectType];

const text =
  (key: Exclude<Keys<string>, 'kind'>): Setter =>
  (type, value) => {
    type[key] = /^(?:_|-|none)$/i.test(String(value)) ? '' : String(value);
  };
const number =
  (key: Keys<number>): Setter =>
  (type, value) => {
    if (value !== '' && Number.isFinite(Number(value))) type[key] = Number(value);
  };
const tint =
  (channel: number): Setter =>
  (type, value, variation) => {
    if (value === '' || !Number.isFinite(Number(value))) return;
    const byte = Math.min(255, Math.max(0, Number(value)));
    if (variation === 0) type.tint[channel] = byte;
    else if (byte < 255 || type.variationTints[variation])
      (type.variationTints[variation] ??= [255, 255, 255])[channel] = byte;
  };
/** An editor string that could not be looked up means nothing, and a blank name is no help in a list. */
const name: Setter = (type, value) => {
  if (!/^(?:WESTRING_|\s*$)/.test(String(value))) type.name = String(value);
};

/** Each property with the object data fields and the lower-case table columns that set it. */
const PROPERTIES: [fields: string, columns: string, set: Setter][] = [
  ['unam bnam dnam', 'name', name],
  ['umdl ifil bfil dfil', 'file', text('model')],
  ['upat bptx dptx', 'pathtex', text('pathing')],
  ['urac icla', 'race class', text('category')],
  ['umvt', 'movetp', text('moveType')],
  ['btxf', 'texfile', text('texture')],
  ['uani', 'animprops', text('formTags')],
  ['uubs', 'ubersplat', text('uberSplat')],
  ['btxi', 'texid', number('textureId')],
  ['usca isca ddes', 'modelscale defscale', number('scale')],
  ['bmap dmap', 'maxpitch', number('maxPitch')],
  ['bmar dmar', 'maxroll', number('maxRoll')],
  ['umvh', 'moveheight', number('flyHeight')],
  ['ucol', 'collision', number('collision')],
  ['ulev ilev', 'level', number('level')],
  ['utco', 'teamcolor', number('teamColour')],
  ['bvar dvar', 'numvar', number('variations')],
  ['uclr iclr bvcr dvr1', 'red colorr vertr', tint(0)],
  ['uclg iclg bvcg dvg1', 'green colorg vertg', tint(1)],
  ['uclb iclb bvcb dvb1', 'blue colorb vertb', tint(2)],
  ['ubdg', 'isbldg', (type, value) => void (type.isBuilding = Number(value) === 1)],
  ['btar', 'targtype', (type, value) => void (type.isTree = String(value).includes('tree'))],
];

const setters = (list: 0 | 1): Map<string, Setter> =>
  new Map(PROPERTIES.flatMap((property) => property[list].split(' ').map((key) => [key, property[2]] as const)));
const BY_FIELD = setters(0);
const BY_COLUMN = setters(1);

/** A doodad's tints count their variations from 1 in the field's level. */
export function applyField(type: ObjectType, { field, level, value }: FieldChange): void {
  if (level <= 1 || /^dv[rgb]1$/.test(field)) BY_FIELD.get(field)?.(type, value, Math.max(0, level - 1));
}

/** The tables have a column for each variation's tint, and the skin files a list. */
const TINT_COLUMN = /^(vert[rgb])(\d*)$/;

const MODE_ENDING = /:[sh]d$/;

export const ABILITIES_COLUMN = 'abillist';

export function isUsedColumn(column: string): boolean {
  const plain = column.replace(MODE_ENDING, '');
  return plain === 'scale' || plain === ABILITIES_COLUMN || BY_COLUMN.has(plain) || TINT_COLUMN.test(plain);
}

/** A column that ends in `:sd` or `:hd` replaces the plain one in that graphics mode, wherever it stands. */
export function applyRow(type: ObjectType, row: Iterable<[column: string, value: string]>, mode: ArtMode): void {
  const ending = mode === 'sd' ? ':sd' : ':hd';
  const cells = [...row];
  for (const [column, value] of cells) applyColumn(type, column, value);
  for (const [column, value] of cells) if (column.endsWith(ending)) applyColumn(type, column.slice(0, -3), value);
}

function applyColumn(type: ObjectType, column: string, value: string): void {
  // An item's `scale` is its model's; a unit's is its selection circle's.
  const key = column === 'scale' && type.kind === 'item' ? 'modelscale' : column;
  const [, channel, ordinal] = TINT_COLUMN.exec(key) ?? [];
  if (channel)
    value.split(',').forEach((part, i) => BY_COLUMN.get(channel)!(type, part, Math.max(0, Number(ordinal) - 1) + i));
  // A unit's limits of leaning are in degrees, and only hold while it walks.
  else if (type.kind !== 'unit' || !/^max(?:pitch|roll)$/.test(key)) BY_COLUMN.get(key)?.(type, value, 0);
}

const RACES = ['Campaign', 'Human', 'Neutral', 'NightElf', 'Orc', 'Undead'];
const profiles = (kind: string): string[] =>
  RACES.flatMap((race) => [`Units\\${race}${kind}Func.txt`, `Units\\${race}${kind}Strings.txt`]);

/** The game's tables that an optimised map carries its own copies of, weakest first. */
export const TYPE_TABLES: Record<TypeKind, string[]> = {
  unit: ['Units\\UnitData.slk', 'Units\\UnitBalance.slk', 'Units\\UnitUI.slk', 'Units\\UnitAbilities.slk'],
  item: ['Units\\ItemData.slk'],
  destructable: ['Units\\DestructableData.slk'],
  doodad: ['Doodads\\Doodads.slk'],
};

/** The game merges all of these by id, so optimisers put any object's text in any of them. */
export const PROFILES: string[] = [
  ...['Unit', 'Ability', 'Upgrade'].flatMap(profiles),
  ...['Item', 'ItemAbility', 'CommonAbility'].flatMap((kind) => [
    `Units\\${kind}Func.txt`,
    `Units\\${kind}Strings.txt`,
  ]),
  ...['Unit', 'Item', 'Destructable'].map((kind) => `Units\\${kind}Skin.txt`),
  'Doodads\\DoodadSkins.txt',
];
