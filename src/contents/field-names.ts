import fieldNames from '../catalog/data/fields.json' with { type: 'json' };

const FIELD_NAMES = new Map(Object.entries(fieldNames));
const NAMES_IN_LOWER_CASE = new Map(
  [...FIELD_NAMES].filter(([key]) => key.includes(' ')).map(([key, name]) => [key.toLowerCase(), name]),
);

export const fieldName = (field: string): string => FIELD_NAMES.get(field) ?? field;

/** The editor's name for a gameplay constant. The game ignores the case of sections and keys. */
export const constantName = (section: string, key: string): string | undefined =>
  NAMES_IN_LOWER_CASE.get(`${section} ${key}`.toLowerCase());
