import { randomIdWords } from '../catalog/words.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import type { ObjectTypes } from './types.ts';

/** What to call a unit, item, ability, upgrade or random choice that the map mentions. */
export function nameOfId(types: ObjectTypes, id: string): string {
  if (id === '') return 'Nothing';
  const name = types.units[id]?.name ?? types.otherNames[id] ?? randomIdWords(id) ?? id;
  return plainText(name) || id;
}

export const nameOfDoodad = (types: ObjectTypes, id: string): string => plainText(types.doodads[id].name) || id;
