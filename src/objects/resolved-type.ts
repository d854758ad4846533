import type { FieldChange, ObjectKind } from '../formats/object-data.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import type { FieldSchema, Schema } from './schema.ts';
import { CODE, normalValue, numberText, type Row } from './tables.ts';
import { isFromMap, type Field, type FieldValue, type TypeStatus, type ValueSource } from './types.ts';

/** All that is said of a type, weakest first. */
export interface TypeLayers {
  id: string;
  baseId: string;
  /** Whether the game has this id without the map. */
  isStock: boolean;
  rows: { source: ValueSource; row: Row }[];
  changes: { source: ValueSource; changes: FieldChange[] }[];
}

type Cell = Omit<FieldValue, 'level'>;

const NAME_FIELDS: Readonly<Record<ObjectKind, string[]>> = {
  units: ['unam'],
  items: ['unam'],
  destructables: ['bnam'],
  doodads: ['dnam'],
  abilities: ['anam'],
  buffs: ['fnam', 'ftip'],
  upgrades: ['gnam'],
};
const LEVEL_FIELDS: Partial<Record<ObjectKind, string>> = { abilities: 'alev', upgrades: 'glvl', doodads: 'dvar' };
const MAX_LEVELS = 1000;

const isSame = (a: string, b: string): boolean => a === b || Number(a) === Number(b);
const tidy = (text: string): string => plainText(text).replace(/\s+/g, ' ').trim();

/** One type as the game would have it in this map. A field is named by the editor's id or the game's key. */
export class ResolvedType {
  readonly kind: ObjectKind;
  readonly id: string;
  /** The type that it was made from. Its own id for a stock type, and where the map's tables do not say. */
  readonly baseId: string;
  readonly #isStock: boolean;
  readonly #schema: Schema;
  /** From the tables, where the last level stands for all later ones. */
  readonly #tabled = new Map<string, Cell[]>();
  readonly #changed = new Map<string, Map<number, Cell>>();
  /** The fields that object data names, which may be unknown to the schema. */
  readonly #named = new Map<string, FieldSchema>();

  constructor(schema: Schema, { id, baseId, isStock, rows, changes }: TypeLayers) {
    this.kind = schema.kind;
    this.id = id;
    this.#isStock = isStock;
    this.#schema = schema;
    for (const { source, row } of rows) row.forEach((values, slot) => this.#lay(slot, values, source));
    for (const layer of changes) for (const change of layer.changes) this.#change(change, layer.source);
    this.baseId = baseId === id && !isStock ? this.code : baseId;
  }

  /** A table repeats much of what lies under it, and such a value keeps its first source. */
  #lay(slot: string, values: string[], source: ValueSource): void {
    const under = this.#tabled.get(slot) ?? [];
    const cells = values.map((value, i): Cell => {
      const old = under[i] ?? under.at(-1) ?? { value: '', source: 'stock' };
      return isSame(old.value, value) ? { value: value || old.value, source: old.source } : { value, source };
    });
    this.#tabled.set(slot, cells);
  }

  #change({ field: id, level, column, value }: FieldChange, source: ValueSource): void {
    const field = this.#schema.ofChange(id, column, level > 0);
    const cells = this.#changed.get(field.slot) ?? new Map<number, Cell>();
    const cell = { value: typeof value === 'number' ? numberText(value) : normalValue(field, value), source };
    this.#changed.set(field.slot, cells.set(field.hasLevels ? Math.max(1, level) : 1, cell));
    this.#named.set(field.slot, field);
  }

  #cell(slot: string, level: number): Cell | undefined {
    const tabled = this.#tabled.get(slot);
    return this.#changed.get(slot)?.get(level) ?? tabled?.[level - 1] ?? tabled?.at(-1);
  }

  /** The stock ability whose behaviour an ability has; for other kinds the id. */
  get code(): string {
    return this.#cell(CODE, 1)?.value || this.id;
  }

  /** Plain text, and never empty. */
  get name(): string {
    const cells = NAME_FIELDS[this.kind].flatMap((slot) => this.#cell(slot, 1) ?? []);
    const own = cells.filter(({ source }) => isFromMap(source));
    const names = [...own, ...cells].map(({ value }) => tidy(value));
    return names.find((name) => name && !name.startsWith('WESTRING_')) ?? this.id;
  }

  get isHero(): boolean {
    return this.kind === 'units' && /^[A-Z]/.test(this.id);
  }

  /** A hero's own names, such as Pudge for the Butcher. */
  get properNames(): string[] {
    return this.isHero ? this.list('upro').map(tidy).filter(Boolean) : [];
  }

  get status(): TypeStatus {
    if (!this.#isStock) return 'added';
    const isChanged = (): boolean => this.fields().some(({ values }) => values.some(({ source }) => isFromMap(source)));
    const hasCells = [...this.#tabled.values()].some((cells) => cells.some(({ source }) => isFromMap(source)));
    return this.#changed.size > 0 || (hasCells && isChanged()) ? 'changed' : 'stock';
  }

  /** How many levels an ability or upgrade has, or variations a doodad; otherwise 1. */
  get levels(): number {
    const field = LEVEL_FIELDS[this.kind];
    return Math.min(MAX_LEVELS, Math.max(1, field ? Math.floor(this.number(field)) : 1));
  }

  /** Whether types of its kind have such a field. */
  hasField(field: string): boolean {
    return this.#schema.find(field) !== undefined;
  }

  /** Undefined where nothing sets it. */
  value(field: string, level = 1): Cell | undefined {
    return this.#cell(this.#schema.find(field)?.slot ?? field, Math.max(1, level));
  }

  text(field: string, level = 1): string {
    return this.value(field, level)?.value ?? '';
  }

  /** 0 where nothing sets it, as in the game. */
  number(field: string, level = 1): number {
    return parseFloat(this.text(field, level)) || 0;
  }

  list(field: string, level = 1): string[] {
    return splitList(this.text(field, level));
  }

  /** Every field that has a value or that the map has emptied, in the editor's order. Built anew for each call. */
  fields(): Field[] {
    const unknown = [...this.#named.values()].filter(({ slot }) => !this.#schema.find(slot));
    const levels = Array.from({ length: this.levels }, (_, i) => i + 1);
    return [...this.#schema.fields, ...unknown].flatMap((column): Field[] => {
      const isNamed = this.#named.has(column.slot);
      if (!isNamed && (!this.#tabled.has(column.slot) || (column.isHeroOnly && !this.isHero))) return [];
      const values = (column.hasLevels ? levels : [0]).map((level): FieldValue => {
        const { value, source } = this.#cell(column.slot, level || 1) ?? { value: '', source: 'stock' };
        return { level, value, source };
      });
      if (!values.some(({ value, source }) => value !== '' || isFromMap(source))) return [];
      const meaning = this.#schema.isDataColumn(column)
        ? (this.#named.get(column.slot) ?? this.#schema.meaningOf(column, [this.baseId, this.code]))
        : column;
      if (!meaning && values.every(({ value }) => Number(value) === 0)) return [];
      const { slot: _slot, index: _index, isHeroOnly: _isHeroOnly, ...info } = meaning ?? column;
      return [{ ...info, values }];
    });
  }
}

/** The ids or paths in a field's value. */
export const splitList = (value: string): string[] =>
  value
    .split(',')
    .map((part) => part.trim())
    .filter((part) => !/^[-_]?$/.test(part));
