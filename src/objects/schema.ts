import labels from '../catalog/data/fields.json' with { type: 'json' };
import { fieldFinder } from '../catalog/field-keys.ts';
import type { ObjectKind } from '../formats/object-data.ts';
import schema from './data/schema.json' with { type: 'json' };
import type { FieldInfo } from './types.ts';

export interface FieldSchema extends FieldInfo {
  /** What a type keeps its values under: the id, or the key of a column whose meaning depends on the ability. */
  slot: string;
  /** Its place in a text table's list, where fields share a key; -1 if it takes the whole list. */
  index: number;
  isHeroOnly: boolean;
}

const CATEGORIES: Readonly<Record<string, string>> = {
  abil: 'Abilities',
  move: 'Movement',
  path: 'Pathing',
  tech: 'Techtree',
};

const REFERENCES: [type: RegExp, kinds: ObjectKind[]][] = [
  [/^unit(?:List|Code|SkinList)$/, ['units']],
  [/^itemList$/, ['items']],
  [/^(?:abilityList|heroAbilityList|abilitySkinList|abilCode)$/, ['abilities']],
  [/^(?:buff|effect)List$/, ['buffs']],
  [/^upgrade(?:List|Code)$/, ['upgrades']],
  [/^techList$/, ['units', 'upgrades']],
];

/** An item's cooldown group is any four letters, though the editor offers abilities. */
const COOLDOWN_GROUP = 'icid';

function fieldOf(entry: string, slot?: string): FieldSchema {
  const [id, key, category, type, index, flags = ''] = entry.split(' ');
  return {
    id,
    key,
    label: Object.hasOwn(labels, id) ? (labels as Record<string, string>)[id] : key,
    category: CATEGORIES[category] ?? category[0].toUpperCase() + category.slice(1),
    type,
    hasLevels: flags.includes('L'),
    refersTo: (id !== COOLDOWN_GROUP && REFERENCES.find(([pattern]) => pattern.test(type))?.[1]) || [],
    isPath: /^(?:model|modelList|icon|texture|pathingTexture)$/.test(type),
    slot: slot ?? id,
    index: Number(index),
    isHeroOnly: flags.includes('H'),
  };
}

const DATA_SLOTS = ['UnitID', ...Array.from('ABCDEFGHIJKLMNOPQRST', (letter) => `Data${letter}`)];

/** The fields of one kind of type. */
export class Schema {
  readonly kind: ObjectKind;
  readonly fields: readonly FieldSchema[];
  readonly #bySlot = new Map<string, FieldSchema>();
  readonly #byKey = new Map<string, FieldSchema[]>();
  readonly #dataFields = new Map<string, FieldSchema>();
  readonly #findField: ReturnType<typeof fieldFinder>;

  constructor(kind: ObjectKind) {
    const isAbility = kind === 'abilities';
    this.kind = kind;
    this.#findField = fieldFinder(kind);
    this.fields = [
      ...schema[kind].map((entry) => fieldOf(entry)),
      ...(isAbility ? DATA_SLOTS.map((slot) => fieldOf(`${slot} ${slot} data string -1 L`)) : []),
    ];
    for (const field of this.fields) {
      this.#bySlot.set(field.slot, field);
      this.#byKey.set(field.key.toLowerCase(), [...this.withKey(field.key.toLowerCase()), field]);
    }
    for (const entry of isAbility ? schema.data : []) {
      const field = fieldOf(entry, this.withKey(entry.split(' ')[1].toLowerCase())[0].slot);
      this.#dataFields.set(field.id, field);
    }
  }

  withKey(lowerCaseKey: string): readonly FieldSchema[] {
    return this.#byKey.get(lowerCaseKey) ?? [];
  }

  /** By the editor's id or the game's key. */
  find(name: string): FieldSchema | undefined {
    return this.#bySlot.get(name) ?? this.#dataFields.get(name) ?? this.withKey(name.toLowerCase())[0];
  }

  /** The field that a change in object data sets. One from a later patch is known only by its id. */
  ofChange(id: string, column: number, hasLevels: boolean): FieldSchema {
    const known = this.#bySlot.get(id) ?? this.#dataFields.get(id);
    if (known) return known;
    const data = column > 0 ? this.#bySlot.get(DATA_SLOTS[column]) : undefined;
    return data ?? { ...fieldOf(`? ? other string -1 ${hasLevels ? 'L' : ''}`, id), id, key: id, label: id };
  }

  isDataColumn(field: FieldSchema): boolean {
    return DATA_SLOTS.includes(field.slot);
  }

  /** What a data column means for the first of these abilities that uses it. */
  meaningOf(column: FieldSchema, abilityIds: string[]): FieldSchema | undefined {
    const found = abilityIds.map((id) => this.#findField(column.slot, id)).find(Boolean);
    return found && this.#dataFields.get(found.field);
  }
}
