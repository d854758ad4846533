import type { StockVersion } from '../catalog/objects.ts';
import type { ObjectKind } from '../formats/object-data.ts';
import type { MapInfo } from '../formats/w3i-types.ts';
import { stockVersionOf } from '../map/edition.ts';
import type { Row } from './tables.ts';

/**
 * A set of stock values, as its differences from the set before it. A row is a type's id, then `|slot=value` for each
 * difference, with `;` between levels. The first set's rows differ from the row `*`, of the commonest values.
 */
export interface StockSet {
  patch: string;
  constants: Record<string, string>;
  rows: Record<ObjectKind, string[]>;
  /** The ids that this patch does not have yet. */
  lacks: string[];
}

/** In the order of the sets. */
const VERSIONS: readonly StockVersion[] = ['recent', 'melee', 'custom'];
const COMMONEST = '*';

/** The built-in values of the patch that is nearest to the map's. */
export class Stock {
  readonly patch: string;
  readonly constants: [key: string, value: string][];
  readonly #sets: StockSet[];
  readonly #rows = new Map<ObjectKind, Map<string, string>>();
  readonly #parsed = new Map<string, Row>();

  constructor(sets: StockSet[], info: MapInfo | null) {
    this.#sets = sets.slice(0, VERSIONS.indexOf(stockVersionOf(info)) + 1);
    this.patch = this.#sets.at(-1)!.patch;
    this.constants = this.#sets.flatMap((set) => Object.entries(set.constants));
  }

  ids(kind: ObjectKind): string[] {
    const lacks = new Set([COMMONEST, ...this.#sets.at(-1)!.lacks]);
    return [...this.#rowsOf(kind).keys()].filter((id) => !lacks.has(id));
  }

  /** True too for a type of a later patch, which a map may use all the same. */
  has(kind: ObjectKind, id: string): boolean {
    return id !== COMMONEST && this.#rowsOf(kind).has(id);
  }

  /** Shared by all the types that are made from it. */
  row(kind: ObjectKind, id: string): Row {
    if (!this.has(kind, id)) return new Map();
    return this.#parse(kind, id, this.#parse(kind, COMMONEST));
  }

  #parse(kind: ObjectKind, id: string, under?: Row): Row {
    const known = this.#parsed.get(`${kind} ${id}`);
    if (known) return known;
    const row: Row = new Map(under);
    for (const cell of this.#rowsOf(kind).get(id)?.split('|').slice(1) ?? []) {
      const at = cell.indexOf('=');
      row.set(cell.slice(0, at), cell.slice(at + 1).split(';'));
    }
    this.#parsed.set(`${kind} ${id}`, row);
    return row;
  }

  #rowsOf(kind: ObjectKind): Map<string, string> {
    if (!this.#rows.has(kind)) {
      const rows = new Map<string, string>();
      for (const row of this.#sets.flatMap((set) => set.rows[kind])) {
        const [id] = row.split('|', 1);
        rows.set(id, (rows.get(id) ?? '') + row.slice(id.length));
      }
      this.#rows.set(kind, rows);
    }
    return this.#rows.get(kind)!;
  }
}
