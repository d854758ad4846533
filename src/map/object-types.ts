import { createType, type ObjectType, type TypeKind } from '../catalog/object-type.ts';
import { isStock, otherName, stockType } from '../catalog/objects.ts';
import { readIni } from '../formats/ini.ts';
import type { ObjectChanges } from '../formats/object-data.ts';
import { readSlk, type Table } from '../formats/slk.ts';
import { resolveString } from '../formats/wts.ts';
import { artModeOf, stockVersionOf } from './edition.ts';
import type { GameTables } from './game-tables.ts';
import type { Members } from './members.ts';
import { idsNamedInTables } from './object-data.ts';
import { rooting } from './rooting.ts';
import { applyField, applyRow, isUsedColumn, PROFILES, TYPE_TABLES } from './type-fields.ts';
import type { MapData, ObjectData, ObjectTypes } from './types.ts';

type Referrers = Pick<MapData, 'info' | 'doodads' | 'units'>;

export type TypesWith = (game?: GameTables) => ObjectTypes;

/**
 * Gives a function that builds the types that a map refers to: the stock row, the game's tables if given, the map's
 * own, its object data. The map's tables are read once, however often it is called.
 */
export function typeResolver(members: Members, objectData: ObjectData, map: Referrers): TypesWith {
  const unitIds = new Set<string>();
  for (const { id, skin } of map.units) unitIds.add(id).add(skin);
  const doodadIds = new Set([...map.doodads.ids, ...map.doodads.terrainDoodads.map((doodad) => doodad.id)]);
  const mentioned = mentionedIds(map);
  const named = [...mentioned, ...idsNamedInTables(objectData)];
  // An optimised map carries megabytes of tables, of which it places a few rows.
  const wanted = new Set([...unitIds, ...doodadIds, ...named]);
  for (const objects of Object.values(objectData))
    for (const { id, baseId } of objects) if (wanted.has(id)) wanted.add(baseId);

  const own = new Map<string, Table | undefined>();
  const ownTable = (name: string, read: typeof readIni): Table | undefined => {
    const part = { ids: wanted, hasColumn: isUsedColumn };
    if (!own.has(name))
      own.set(
        name,
        members.readTable(name, (bytes, context) => read(bytes, context, part)),
      );
    return own.get(name);
  };
  return (game) =>
    resolveTypes(members, objectData, map, { unitIds, doodadIds, mentioned, named }, (names, read) => [
      ...names.flatMap((name) => game?.typeTable(name) ?? []),
      ...names.flatMap((name) => ownTable(name, read) ?? []),
    ]);
}

interface UsedIds {
  unitIds: Set<string>;
  doodadIds: Set<string>;
  mentioned: string[];
  named: string[];
}

function resolveTypes(
  members: Members,
  objectData: ObjectData,
  map: Referrers,
  { unitIds, doodadIds, mentioned, named }: UsedIds,
  tablesOf: (names: string[], read: typeof readIni) => Table[],
): ObjectTypes {
  const profiles = tablesOf(PROFILES, readIni);
  const resolverOf = (kind: TypeKind): Resolver => {
    const tables = tablesOf(TYPE_TABLES[kind], readSlk);
    const resolve = createResolver(kind, tables, profiles, changesOf(kind, objectData), map.info);
    if (kind !== 'unit') return resolve;
    const root = rooting(objectData, tables);
    return (id) => {
      const type = resolve(id);
      return type && root(type);
    };
  };
  const resolveAll = (placed: Set<string>, mentioned: string[], kinds: TypeKind[]): Record<string, ObjectType> => {
    const resolvers = kinds.map(resolverOf);
    const types: Record<string, ObjectType> = {};
    for (const id of new Set([...placed, ...mentioned])) {
      const known = resolvers.reduce<ObjectType | undefined>((found, resolve) => found ?? resolve(id), undefined);
      if (known) types[id] = Object.assign(known, { name: resolveString(known.name, members.strings) });
      else if (placed.has(id)) types[id] = createType(id, kinds[0], { baseId: '' });
    }
    return types;
  };

  return {
    units: resolveAll(unitIds, mentioned, ['unit', 'item']),
    doodads: resolveAll(doodadIds, [], ['destructable', 'doodad']),
    otherNames: otherNames(named, objectData, profiles),
  };
}

/** Reign of Chaos has no file for items, and keeps their changes among the units'. */
function changesOf(kind: TypeKind, objectData: ObjectData): ObjectChanges[] {
  const isItem = ({ baseId }: ObjectChanges): boolean => !isStock('unit', baseId) && isStock('item', baseId);
  if (kind === 'unit') return objectData.units.filter((object) => !isItem(object));
  return kind === 'item' ? [...objectData.units.filter(isItem), ...objectData.items] : objectData[`${kind}s`];
}

type Resolver = (id: string) => ObjectType | undefined;

function createResolver(
  kind: TypeKind,
  tables: Table[],
  profiles: Table[],
  objects: ObjectChanges[],
  info: MapData['info'],
): Resolver {
  const [mode, version] = [artModeOf(info), stockVersionOf(info)];
  const changed = new Map(objects.map((object) => [object.id, object]));

  const fromTables = (id: string): ObjectType | undefined => {
    const rows = tables.map((table) => table.get(id)).filter((row) => row !== undefined);
    const type = stockType(kind, id, version) ?? (rows.length > 0 ? createType(id, kind, { baseId: '' }) : undefined);
    if (!type) return undefined;
    // A unit's `name` column is an internal one; its display name is in the profiles.
    const isShown = ([column]: [string, string]): boolean => column !== 'name' || kind !== 'unit';
    for (const row of rows) applyRow(type, [...row].filter(isShown), mode);
    for (const profile of profiles) if (profile.has(id)) applyRow(type, profile.get(id)!, mode);
    return type;
  };

  return (id) => {
    const object = changed.get(id);
    if (!object) return fromTables(id);
    const own = object.baseId !== id && tables.some((table) => table.has(id)) ? fromTables(id) : undefined;
    const type = own ?? fromTables(object.baseId) ?? createType(id, kind, { baseId: '' });
    for (const change of object.changes) applyField(type, change);
    return Object.assign(type, { id });
  };
}

/** Ids that are named but not placed: drops, inventories, abilities, tables and rules. */
function mentionedIds({ info, doodads, units }: Referrers): string[] {
  const ids = new Set<string>();
  const add = (entries: readonly { id: string }[]): void => entries.forEach(({ id }) => ids.add(id));
  for (const sets of Object.values(doodads.drops)) sets.forEach(add);
  for (const { drops, inventory, abilities, random } of units) {
    drops.forEach(add);
    add(inventory);
    add(abilities);
    if (random?.kind === 'list') add(random.choices);
  }
  if (!info) return [...ids];
  [info.tech, info.upgrades, ...info.randomItemTables.flatMap(({ sets }) => sets)].forEach(add);
  for (const { rows } of info.randomUnitTables) for (const row of rows) row.ids.forEach((id) => ids.add(id));
  return [...ids];
}

function otherNames(ids: string[], objectData: ObjectData, profiles: Table[]): Record<string, string> {
  const changed = new Map([...objectData.abilities, ...objectData.upgrades].map((object) => [object.id, object]));
  const names: Record<string, string> = {};
  for (const id of ids) {
    const name =
      changed.get(id)?.changes.find(({ field }) => field === 'anam' || field === 'gnam')?.value ??
      profiles.map((profile) => profile.get(id)?.get('name')).findLast(Boolean) ??
      otherName(changed.get(id)?.baseId ?? id);
    if (name) names[id] = String(name);
  }
  return names;
}
