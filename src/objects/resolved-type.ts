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
const isSameList = (a: string[], b: string[]): boolean => a.length === b.length && a.every((text, i) => text === b[i]);

function isSameMap<Key, Value>(
  a: Map<Key, Value>,
  b: Map<Key, Value>,
  isEqual: (p: Value, q: Value) => boolean,
): boolean {
  if (a === b) return true;
  if (a.size !== b.size) return false;
  for (const [key, value] of a) if (!b.has(key) || !isEqual(value, b.get(key)!)) return false;
  return true;
}

const tidy = (text: string): string => plainText(text).replace(/\s+/g, ' ').trim();

/** One type as the game would have it in this map. A field is named by the editor's id or the game's key. */
export class ResolvedType {
  readonly kind: ObjectKind;
  readonly id: string;
  /** The type that it was made from. Its own id for a stock type, and where the map's tables do not say. */
  readonly baseId: string;
  readonly #isStock: boolean;
  readonly #schema: Schema;
  readonly #rows: TypeLayers['rows'];
  readonly #changed = new Map<string, Map<number, Cell>>();
  /** The fields that object data names, which may be unknown to the schema. */
  readonly #named = new Map<string, FieldSchema>();
  #name: string | undefined;
  #status: TypeStatus | undefined;
  #levels: number | undefined;

  constructor(schema: Schema, { id, baseId, isStock, rows, changes }: TypeLayers) {
    this.kind = schema.kind;
    this.id = id;
    this.#isStock = isStock;
    this.#schema = schema;
    this.#rows = rows.filter(({ row }) => row.size > 0);
    for (const layer of changes) for (const change of layer.changes) this.#change(change, layer.source);
    this.baseId = baseId === id && !isStock ? this.code : baseId;
  }

  /**
   * From the tables, where the last level stands for all later ones. A table repeats much of what lies under it, and
   * such a value keeps its first source.
   */
  #tabled(slot: string, level: number): Cell | undefined {
    let cell: Cell | undefined;
    for (const { source, row } of this.#rows) {
      const values = row.get(slot);
      if (!values) continue;
      const value = values[level - 1] ?? values.at(-1);
      if (!isSame(cell?.value ?? '', value)) cell = { value, source };
      else if (!cell || (value && value !== cell.value)) cell = { value, source: cell?.source ?? 'stock' };
    }
    return cell;
  }

  #change({ field: id, level, column, value }: FieldChange, source: ValueSource): void {
    const field = this.#schema.ofChange(id, column, level > 0);
    const cells = this.#changed.get(field.slot) ?? new Map<number, Cell>();
    const cell = { value: typeof value === 'number' ? numberText(value) : normalValue(field, value), source };
    this.#changed.set(field.slot, cells.set(field.hasLevels ? Math.max(1, level) : 1, cell));
    this.#named.set(field.slot, field);
  }

  #cell(slot: string, level: number): Cell | undefined {
    return this.#changed.get(slot)?.get(level) ?? this.#tabled(slot, level);
  }

  /** The stock ability whose behaviour an ability has; for other kinds the id. */
  get code(): string {
    return this.#cell(CODE, 1)?.value || this.id;
  }

  /** Plain text, and never empty. */
  get name(): string {
    return (this.#name ??= this.#findName());
  }

  #findName(): string {
    const cells = NAME_FIELDS[this.kind].flatMap((slot) => this.#cell(slot, 1) ?? []);
    const own = cells.filter(({ source }) => isFromMap(source));
    // Where the map's name is empty, or an editor string that is not at hand, the name under it stands in.
    const under = this.#rows
      .toReversed()
      .flatMap(({ row }) => NAME_FIELDS[this.kind].map((slot) => row.get(slot)?.[0] ?? ''));
    const names = [...own, ...cells]
      .map(({ value }) => value)
      .concat(under)
      .map(tidy);
    const name = names.find((each) => each && !each.startsWith('WESTRING_')) ?? this.id;
    // Patch 1.32 joined the entries that its tables had twice, as in `Pier, Pier`.
    return /^([^,]+), ?\1(?:,|$)/.exec(name)?.[1] ?? name;
  }

  get isHero(): boolean {
    return this.kind === 'units' && /^[A-Z]/.test(this.id);
  }

  /** A hero's own names, such as Pudge for the Butcher. */
  get properNames(): string[] {
    return this.isHero ? this.list('upro').map(tidy).filter(Boolean) : [];
  }

  get status(): TypeStatus {
    return (this.#status ??= this.#findStatus());
  }

  #findStatus(): TypeStatus {
    if (!this.#isStock) return 'added';
    if (this.#changed.size > 0) return 'changed';
    const isOwn = ({ source }: { source: ValueSource }): boolean => isFromMap(source);
    if (!this.#rows.some(isOwn)) return 'stock';
    let status: TypeStatus = 'stock';
    for (const column of this.#schema.fields) {
      if (!this.#field(column)?.values.some(isOwn)) continue;
      // The built-in values have no prose to compare a tooltip with.
      if (column.category !== 'Text' || this.#rows.some((each) => !isOwn(each) && each.row.has(column.slot)))
        return 'changed';
      status = 'copied';
    }
    return status;
  }

  /** Whether no object data speaks of it. What then differs from the stock values may be another patch's doing. */
  get isOnlyInTables(): boolean {
    return this.#changed.size === 0;
  }

  /** True only if every field is the same in both, which this tells without building them. */
  hasValuesOf(other: ResolvedType): boolean {
    if (this.baseId !== other.baseId || this.#rows.length !== other.#rows.length) return false;
    const isSameLevels = (a: Map<number, Cell>, b: Map<number, Cell>): boolean =>
      isSameMap(a, b, (p, q) => p.value === q.value);
    return (
      this.#rows.every(({ row }, i) => isSameMap(row, other.#rows[i].row, isSameList)) &&
      isSameMap(this.#changed, other.#changed, isSameLevels)
    );
  }

  /** How many levels an ability or upgrade has, or variations a doodad; otherwise 1. */
  get levels(): number {
    const field = LEVEL_FIELDS[this.kind];
    return (this.#levels ??= Math.min(MAX_LEVELS, Math.max(1, field ? Math.floor(this.number(field)) : 1)));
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
    return [...this.#schema.fields, ...unknown].map((column) => this.#field(column)).filter((field) => !!field);
  }

  #field(column: FieldSchema): Field | undefined {
    const named = this.#named.get(column.slot);
    if (!named && (!this.#rows.some(({ row }) => row.has(column.slot)) || (column.isHeroOnly && !this.isHero)))
      return undefined;
    const values: FieldValue[] = [];
    for (let level = column.hasLevels ? 1 : 0; level <= (column.hasLevels ? this.levels : 0); level++) {
      const cell = this.#cell(column.slot, level || 1);
      values.push({ level, value: cell?.value ?? '', source: cell?.source ?? 'stock' });
    }
    if (!values.some(({ value, source }) => value !== '' || isFromMap(source))) return undefined;
    const meaning = this.#schema.isDataColumn(column)
      ? (named ?? this.#schema.meaningOf(column, [this.baseId, this.code]))
      : column;
    if (!meaning && values.every(({ value }) => Number(value) === 0)) return undefined;
    const { id, key, label, category, type, hasLevels, refersTo, isPath } = meaning ?? column;
    return { id, key, label, category, type, hasLevels, refersTo, isPath, values };
  }
}

/** The ids or paths in a field's value. */
export const splitList = (value: string): string[] =>
  value
    .split(',')
    .map((part) => part.trim())
    .filter((part) => !/^[-_]?$/.test(part));
