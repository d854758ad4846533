import { OBJECT_KINDS, type ObjectChanges, type ObjectKind } from '../formats/object-data.ts';
import type { MapInfo } from '../formats/w3i-types.ts';
import { ResolvedType, type TypeLayers } from './resolved-type.ts';
import { Schema } from './schema.ts';
import { Stock, type StockSet } from './stock.ts';
import { HOME, type Tables } from './tables.ts';
import type { ValueSource } from './types.ts';

/** The stock values and what lies over them, each list weakest first. */
export interface DatabaseLayers {
  stock: StockSet[];
  info: MapInfo | null;
  tables: { source: ValueSource; tables: Tables }[];
  objects(kind: ObjectKind): { source: ValueSource; objects: ObjectChanges[] }[];
  constants: [key: string, value: string][];
}

interface KindIndex {
  schema: Schema;
  /** The ids that the game has without the map. */
  ofGame: Set<string>;
  ofMapTables: Set<string>;
  objects: Map<string, Pick<TypeLayers, 'baseId' | 'changes'>>;
  resolved: Map<string, ResolvedType>;
}

/** The order in which an id of unknown kind is looked up. */
const LOOKUP_ORDER: readonly ObjectKind[] = [
  'units',
  'items',
  'abilities',
  'upgrades',
  'buffs',
  'destructables',
  'doodads',
];

/** Every type as the game would have it in one map. A kind is read, and a type resolved, when first asked for. */
export class ObjectDatabase {
  /** The patch that the stock values are from. */
  readonly patch: string;
  readonly #stock: Stock;
  readonly #layers: DatabaseLayers;
  readonly #constants: Map<string, string>;
  readonly #kinds = new Map<ObjectKind, KindIndex>();

  constructor(layers: DatabaseLayers) {
    this.#stock = new Stock(layers.stock, layers.info);
    this.#layers = layers;
    this.patch = this.#stock.patch;
    this.#constants = new Map([...this.#stock.constants, ...layers.constants]);
  }

  /** The stock ids, then the map's. */
  ids(kind: ObjectKind): string[] {
    const { ofGame, ofMapTables, objects } = this.#index(kind);
    return [...new Set([...ofGame, ...ofMapTables, ...objects.keys()])];
  }

  /** Every type of one kind, or of all. */
  all(kind?: ObjectKind): ResolvedType[] {
    return (kind ? [kind] : OBJECT_KINDS).flatMap((each) => this.ids(each).map((id) => this.#resolve(each, id)!));
  }

  /** The types that the map changes, adds or has texts for. */
  ofMap(kind?: ObjectKind): ResolvedType[] {
    const touched = (kind ? [kind] : OBJECT_KINDS).flatMap((each) => {
      const { ofMapTables, objects } = this.#index(each);
      const hasRow = (id: string): boolean =>
        this.#layers.tables.some(({ source, tables }) => source === 'map tables' && tables.hasText(id));
      return this.ids(each).flatMap((id) =>
        ofMapTables.has(id) || objects.has(id) || hasRow(id) ? this.#resolve(each, id)! : [],
      );
    });
    return touched.filter(({ status }) => status !== 'stock');
  }

  /** The type with this id, of the first of these kinds that has one. */
  get(id: string, kinds: ObjectKind | readonly ObjectKind[] = LOOKUP_ORDER): ResolvedType | undefined {
    for (const kind of typeof kinds === 'string' ? [kinds] : kinds) {
      const type = this.#resolve(kind, id);
      if (type) return type;
    }
    return undefined;
  }

  /** A gameplay constant, such as `GrantNormalXP`, as its list of numbers. Empty if there is none of that name. */
  constant(key: string): number[] {
    const text = this.#constants.get(key.toLowerCase());
    return text ? text.split(',').map((part) => parseFloat(part) || 0) : [];
  }

  #resolve(kind: ObjectKind, id: string): ResolvedType | undefined {
    const { schema, ofGame, ofMapTables, objects, resolved } = this.#index(kind);
    if (resolved.has(id)) return resolved.get(id);
    const isStock = ofGame.has(id) || (this.#stock.has(kind, id) && !ofMapTables.has(id));
    const object = objects.get(id);
    if (!isStock && !object && !ofMapTables.has(id)) return undefined;

    const baseId = object?.baseId ?? id;
    // A new object copies its base as the tables have it, without the changes that object data makes to the base.
    const rowId = ofMapTables.has(id) ? id : baseId;
    const rows: TypeLayers['rows'] = [
      { source: 'stock', row: this.#stock.row(kind, baseId) },
      ...this.#layers.tables.flatMap(({ source, tables }) =>
        [...new Set(source === 'game files' ? [baseId] : [rowId, id])].map((each) => ({
          source,
          row: tables.row(schema, each),
        })),
      ),
    ];
    if (ofMapTables.has(rowId)) this.#dropReplacedTechtree(schema, rows);
    const layers = { id, baseId, isStock: isStock && baseId === id, rows, changes: object?.changes ?? [] };
    return resolved.set(id, new ResolvedType(schema, layers)).get(id);
  }

  /** A map's copy of a text table hides the game's, so a list that it leaves out, such as a shop's goods, is empty. */
  #dropReplacedTechtree(schema: Schema, rows: TypeLayers['rows']): void {
    const [home] = rows[0].row.get(HOME) ?? [];
    if (!home || !this.#layers.tables.some(({ source, tables }) => source === 'map tables' && tables.hasHome(home)))
      return;
    const { row } = rows.find(({ source }) => source === 'map tables')!;
    for (const { slot, category, refersTo } of schema.fields) {
      // A unit's upgrades are in an SLK table.
      if (category === 'Techtree' && refersTo.length > 0 && slot !== 'upgr' && !row.has(slot)) row.set(slot, ['']);
    }
  }

  #index(kind: ObjectKind): KindIndex {
    if (this.#kinds.has(kind)) return this.#kinds.get(kind)!;
    const schema = new Schema(kind);
    const tabled = (from: ValueSource): string[] =>
      this.#layers.tables.flatMap(({ source, tables }) => (source === from ? tables.ids(schema) : []));
    const index: KindIndex = {
      schema,
      ofGame: new Set([...this.#stock.ids(kind), ...tabled('game files')]),
      ofMapTables: new Set(tabled('map tables')),
      objects: new Map(),
      resolved: new Map(),
    };
    for (const { source, objects } of this.#objectsOf(kind)) {
      for (const { id, baseId, changes } of objects) {
        const object = index.objects.get(id) ?? { baseId, changes: [] };
        if (baseId !== id) object.baseId = baseId;
        object.changes.push({ source, changes });
        index.objects.set(id, object);
      }
    }
    this.#kinds.set(kind, index);
    return index;
  }

  /** Reign of Chaos has no file for items, and keeps their changes among the units'. */
  #objectsOf(kind: ObjectKind): ReturnType<DatabaseLayers['objects']> {
    if (kind !== 'units' && kind !== 'items') return this.#layers.objects(kind);
    const isItem = ({ baseId }: ObjectChanges): boolean =>
      this.#stock.has('items', baseId) && !this.#stock.has('units', baseId);
    const amongUnits = this.#layers.objects('units').map(({ source, objects }) => ({
      source,
      objects: objects.filter((object) => isItem(object) === (kind === 'items')),
    }));
    return kind === 'units' ? amongUnits : [...amongUnits, ...this.#layers.objects('items')];
  }
}
