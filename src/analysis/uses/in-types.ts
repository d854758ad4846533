import { KIND_NAMES } from '../../objects/card-words.ts';
import { splitList, type ResolvedType } from '../../objects/resolved-type.ts';
import { isFromMap, type Field } from '../../objects/types.ts';
import { stemOf, type Family } from './file-keys.ts';
import type { Mentions } from './mentions.ts';
import type { Use } from './use.ts';

/** The editor numbers new types from `h000`, and no stock id looks like that. */
export const CUSTOM_ID = /^[A-Za-z]\d[\dA-Z]{2}$/;

const MAX_VARIATIONS = 100;

export const BASE_FIELD = 'Based on it';

const typeUse = ({ kind, id, name }: ResolvedType, detail: string): Use => ({
  kind: KIND_NAMES[kind],
  name,
  detail,
  place: { kind: 'type', of: kind, id },
});

function readField(field: Field, use: Use, into: Mentions): void {
  const { type, refersTo, isPath, values } = field;
  const family: Family = type.startsWith('model') ? 'model' : 'picture';
  for (const { value, source } of values) {
    const isOwn = isFromMap(source);
    if (isOwn) into.noteMissingStrings(value, use);
    if (refersTo.length > 0) {
      for (const id of splitList(value)) {
        // An optimiser's tables also hold the stock values of its own patch, with their loose ends.
        const isNeeded = isOwn && id.length === 4 && (source !== 'map tables' || CUSTOM_ID.test(id));
        if (isNeeded) into.needId(id, use, refersTo);
        else into.nameId(id, use, refersTo);
      }
    } else if (isPath) {
      for (const path of splitList(value.replaceAll('"', ''))) {
        if (isOwn) into.needFile(path, use, family);
        else into.mayNameFile(path, use);
      }
    } else if (type.startsWith('shadow')) into.mayNameFile(`ReplaceableTextures\\Shadows\\${value}`, use);
    // Makers keep paths for their scripts in spare fields.
    else if (isOwn) for (const part of splitList(value)) into.mayNameFile(part, use);
  }
}

/** The game adds a variation's number to the model's name and, for a destructable, D while it dies and S for its stump. */
function readVariations(type: ResolvedType, into: Mentions): void {
  const stem = stemOf(type.text('file'));
  const count = Math.min(MAX_VARIATIONS, Math.max(1, type.number('numVar')));
  const use = typeUse(type, 'A variation of its model');
  for (const number of ['', ...Array(count).keys()]) {
    for (const state of type.kind === 'doodads' ? [''] : ['', 'D', 'S']) {
      if (`${number}${state}` !== '') into.mayNameFile(`${stem}${number}${state}.mdx`, use);
    }
  }
}

/** Notes what the fields of some types refer to. Only the map's own values count as needs. */
export function readTypeUses(types: ResolvedType[], into: Mentions): void {
  for (const type of types) {
    if (type.baseId !== type.id && type.status === 'added') {
      // In a table, an ability's base is the name of the game's code, which need not be a type.
      const isCode = type.baseId === type.code && type.kind === 'abilities';
      into[isCode ? 'nameId' : 'needId'](type.baseId, typeUse(type, BASE_FIELD), [type.kind]);
    }
    if (type.kind === 'doodads' || type.kind === 'destructables') readVariations(type, into);
    for (const field of type.fields()) {
      if (/^(?:int|real|unreal|bool)$/.test(field.type)) continue;
      const label =
        field.category === 'Abilities' && !/abilit/i.test(field.label) ? `${field.label} abilities` : field.label;
      readField(field, typeUse(type, label), into);
    }
  }
}
