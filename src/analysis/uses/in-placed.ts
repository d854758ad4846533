import type { ObjectKind } from '../../formats/object-data.ts';
import { plainText } from '../../formats/text/colour-codes.ts';
import type { Chance, MapInfo } from '../../formats/w3i-types.ts';
import { nameOfDoodad, nameOfId } from '../../map/names.ts';
import type { MapData } from '../../map/types.ts';
import type { Mentions } from './mentions.ts';
import type { Placed, Use } from './use.ts';

const UNITS_AND_ITEMS: readonly ObjectKind[] = ['units', 'items'];
const SCENERY: readonly ObjectKind[] = ['destructables', 'doodads'];

export const STANDS = 'Placed';

const idsOf = (sets: Chance[][]): string[] => sets.flat().map(({ id }) => id);

export function placedUse({ units, doodads, types, terrain }: MapData, place: Placed, role: string): Use {
  const { kind, index } = place;
  const at = (x: number, y: number): string => `${role}, at ${Math.round(x)}, ${Math.round(y)}`;
  if (kind === 'unit') {
    const { id, x, y } = units[index];
    return { kind: `placed ${types.units[id].kind}`, name: nameOfId(types, id), detail: at(x, y), place };
  }
  const tile = kind === 'terrainDoodad' ? doodads.terrainDoodads[index] : undefined;
  const id = tile?.id ?? doodads.ids[doodads.type[index]];
  const detail = tile
    ? at((terrain?.offsetX ?? 0) + tile.x * 128, (terrain?.offsetY ?? 0) + tile.y * 128)
    : at(doodads.position[index * 3], doodads.position[index * 3 + 1]);
  return { kind: `placed ${types.doodads[id].kind}`, name: nameOfDoodad(types, id), detail, place };
}

/** Notes what the placed objects, the regions and the sounds refer to. */
export function readPlacedUses(map: MapData, into: Mentions): void {
  const { units, doodads, regions, sounds, info } = map;
  const tables = new Map(info?.randomItemTables.map(({ number, sets }) => [number, sets]));
  const add = (place: Placed, role: string, ids: string[], kinds = UNITS_AND_ITEMS): void => {
    const use = ids.length > 0 && placedUse(map, place, role);
    if (use) for (const id of ids) if (id !== '') into.needId(id, use, kinds);
  };
  units.forEach(({ id, skin, drops, itemTable, inventory, abilities, random }, index) => {
    const place: Placed = { kind: 'unit', index };
    add(place, STANDS, [id, skin]);
    add(place, 'Drops it', idsOf([...drops, ...(tables.get(itemTable) ?? [])]));
    add(
      place,
      'Carries it',
      inventory.map((item) => item.id),
    );
    add(
      place,
      'Has it',
      abilities.map((ability) => ability.id),
      ['abilities'],
    );
    add(place, 'May become it', random?.kind === 'list' ? idsOf([random.choices]) : []);
  });
  for (let index = 0; index < doodads.count; index++) {
    const place: Placed = { kind: 'doodad', index };
    add(place, STANDS, [doodads.ids[doodads.type[index]], doodads.ids[doodads.skin[index]]], SCENERY);
    add(place, 'Drops it', idsOf([...(doodads.drops[index] ?? []), ...(tables.get(doodads.itemTable[index]) ?? [])]));
  }
  doodads.terrainDoodads.forEach(({ id }, index) => add({ kind: 'terrainDoodad', index }, STANDS, [id], SCENERY));

  regions.forEach(({ name, sound }, index) => {
    const place: Placed = { kind: 'region', index };
    if (sound) into.names.add(sound, { kind: 'region', name: plainText(name), detail: 'Ambient sound', place });
  });
  for (const { name, file } of sounds) {
    const use: Use = {
      kind: 'sound',
      name: name.replace(/^gg_snd_/, ''),
      detail: 'File',
      place: { kind: 'sound', name },
    };
    for (const path of file.split(';')) into.needFile(path, use, 'sound');
  }
  if (info) readInfoUses(info, into);
}

function readInfoUses(info: MapInfo, into: Mentions): void {
  const infoUse = (detail: string): Use => ({ kind: 'info', name: 'Map info', detail, place: { kind: 'info' } });
  const { name, author, description, suggestedPlayers, loadingScreen, prologue, players, forces } = info;
  const texts = {
    Name: [name],
    Author: [author],
    Description: [description],
    'Suggested players': [suggestedPlayers],
    'Loading screen': [loadingScreen.title, loadingScreen.subtitle, loadingScreen.text],
    'Player names': players.map((player) => player.name),
    'Force names': forces.map((force) => force.name),
  };
  for (const [field, values] of Object.entries(texts)) into.noteMissingStrings(values.join('\n'), infoUse(field));
  into.needFile(loadingScreen.model, infoUse('Loading screen'), 'model');
  into.mayNameFile(prologue.model, infoUse('Prologue screen'));
  for (const { id } of info.tech) into.nameId(id, infoUse('Tech tree'));
  for (const { id } of info.upgrades) into.nameId(id, infoUse('Upgrades'));
  const tables = [
    ...info.randomItemTables.map((table) => [`Item table ${plainText(table.name)}`, idsOf(table.sets)] as const),
    ...info.randomUnitTables.map(
      (table) => [`Random group ${plainText(table.name)}`, table.rows.flatMap(({ ids }) => ids)] as const,
    ),
  ];
  for (const [title, ids] of tables)
    for (const id of new Set(ids)) if (id !== '') into.needId(id, infoUse(title), UNITS_AND_ITEMS);
}
