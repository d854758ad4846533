import destructables from './data/destructables.json' with { type: 'json' };
import doodads from './data/doodads.json' with { type: 'json' };
import items from './data/items.json' with { type: 'json' };
import otherNames from './data/other-names.json' with { type: 'json' };
import units from './data/units.json' with { type: 'json' };
import { createType, type ObjectType, type TypeKind } from './object-type.ts';

type Row = (string | number)[];

/** Entries of the units file that have no row in the game's tables. */
const PLACEHOLDERS: Row[] = [
  ['sloc', 'Start Location', 'Objects\\StartLocation\\StartLocation', '', 'other', 0],
  ['uDNR', 'Random Unit', '', '', 'creeps', 0],
  ['bDNR', 'Random Building', '', '12x12Simple', 'other', 1],
];

/** The fields that follow the id in each table's rows. */
const TABLES: Record<TypeKind, { rows: Row[]; fields: string[] }> = {
  unit: {
    rows: [...units, ...PLACEHOLDERS],
    fields: 'name model pathing category isBuilding level moveType flyHeight collision scale'.split(' '),
  },
  item: { rows: [...items, ['iDNR', 'Random Item']], fields: 'name model category level'.split(' ') },
  doodad: { rows: doodads, fields: 'name model pathing category variations scale'.split(' ') },
  destructable: {
    rows: destructables,
    fields: 'name model pathing category variations textureId texture isTree'.split(' '),
  },
};

/** The only stock types that lean with the ground. */
const LEANING: Record<string, Pick<ObjectType, 'maxPitch' | 'maxRoll'>> = {
  NWrw: { maxPitch: 10, maxRoll: 5 },
  DTsp: { maxPitch: 45, maxRoll: 45 },
};

/** The stock units that show one form of a shared model. An imported model may have the same forms. */
const FORM_TAGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alternate: 'hrtt otbk ubsp',
    alternateex: 'Edmm Eevm Eidm Eilm edcm edtm nmdm',
    swim: 'npnw nshw',
    first: 'net1',
    second: 'nbt1',
    third: 'nfnp nft1',
    fourth: 'ndt1',
    fifth: 'ntt1',
    'upgrade,first': 'etoa hgtw hkee ncta net2 ostr unp1 uzg1',
    'upgrade,second': 'etoe hcas hctw nbt2 ncte ofrt unp2 uzg2',
    'upgrade,third': 'hatw nft2',
    'upgrade,fourth': 'ndt2',
    'upgrade,fifth': 'ntx2',
  }).flatMap(([tags, ids]) => ids.split(' ').map((id) => [id, tags])),
);

/** Whose stock values: patch 1.32's, or those of 1.27.1's melee or custom data set. The tables hold the melee ones. */
export type StockVersion = 'recent' | 'melee' | 'custom';

/** Where another version has another level, which camps are graded by. */
const LEVELS: Readonly<Record<StockVersion, Readonly<Partial<Record<string, number>>>>> = {
  recent: { hmtt: 4, hrtt: 4, osw2: 3, osw3: 4, nbot: 1 },
  melee: {},
  custom: {
    hdhw: 5,
    hmil: 2,
    hmtt: 2,
    hrtt: 2,
    nlv1: 3,
    nlv2: 4,
    nlv3: 5,
    osw2: 3,
    osw3: 4,
    edry: 2,
    ncg1: 1,
    ncg2: 1,
    ncg3: 1,
    ncgb: 1,
  },
};

/** Where patch 1.32 has another name. */
const RECENT_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    hspt: 'Spellbreaker',
    odoc: 'Witch Doctor',
    ohun: 'Headhunter',
    otbk: 'Berserker',
    otbr: 'Batrider',
    otrb: 'Burrow',
    Nngs: 'Sea Witch',
    Npbm: 'Brewmaster',
    nfrp: 'Primal Pandaren',
    ngir: 'Shredder',
    ngsp: 'Sapper',
    nzep: 'Zeppelin',
    Hvsh: 'Sea Witch',
    Nsjs: 'Brewmaster',
    ncpn: 'Fel Peon',
    oswy: 'Spirit Wind Rider',
    ownr: 'Wind Rider',
    nwc1: 'Wind Rider Cage',
    nwc2: 'Wind Rider Cage',
    ocbw: 'Fel Burrow',
    zcso: 'Terran Marine',
    rat6: 'Claws of Attack +5',
    YOgr: 'Grave (Cityscape)',
  }),
);

const KINDS = Object.keys(TABLES) as TypeKind[];
const ROWS_BY_ID: ReadonlyMap<TypeKind, ReadonlyMap<string | number, Row>> = new Map(
  KINDS.map((kind) => [kind, new Map(TABLES[kind].rows.map((row) => [row[0], row]))]),
);

export function stockType(kind: TypeKind, id: string, version: StockVersion = 'melee'): ObjectType | undefined {
  const row = ROWS_BY_ID.get(kind)?.get(id);
  if (!row) return undefined;
  const type = createType(id, kind, LEANING[id]);
  const fields = type as unknown as Record<string, unknown>;
  for (let i = 1; i < row.length; i++) fields[TABLES[kind].fields[i - 1]] = row[i];
  type.isBuilding = fields.isBuilding === 1;
  type.isTree = fields.isTree === 'tree';
  type.level = LEVELS[version][id] ?? type.level;
  if (version === 'recent') type.name = RECENT_NAMES.get(id) ?? type.name;
  type.formTags = FORM_TAGS.get(id) ?? '';
  return type;
}

export const isStock = (kind: TypeKind, id: string): boolean => ROWS_BY_ID.get(kind)!.has(id);

/** Empty if it has none, or is no stock type. */
export const stockModel = (kind: TypeKind, id: string): string => String(ROWS_BY_ID.get(kind)!.get(id)?.[2] ?? '');

export function stockIds(kind: TypeKind): string[] {
  return TABLES[kind].rows.map((row) => String(row[0]));
}

export interface ModelUser {
  kind: TypeKind;
  id: string;
  model: string;
}

/** Every stock type that has a model. */
export function stockModelUsers(): ModelUser[] {
  return KINDS.flatMap((kind) =>
    TABLES[kind].rows.filter((row) => row[2]).map((row) => ({ kind, id: String(row[0]), model: String(row[2]) })),
  );
}

/** The name of a stock ability, buff or upgrade. */
export const otherName = (id: string): string | undefined =>
  Object.hasOwn(otherNames, id) ? (otherNames as Record<string, string>)[id] : undefined;

/** The name of whatever stock object has this id. */
export function stockName(id: string): string | undefined {
  return KINDS.map((kind) => stockType(kind, id)?.name).find(Boolean) ?? otherName(id);
}
