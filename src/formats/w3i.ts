import { problemOf, ReadError } from '../errors.ts';
import { PLAIN_CONTEXT, Reader, readBestLayout, type ReadContext } from './reader.ts';
import type { ExtendedFog, Fog, HdWater, MapInfo, Player, RandomUnitTable } from './w3i-types.ts';

const NEWEST = 39;
const FIRST_BUILD_WITH_HUD_SKIN = 6128;

type Head = Omit<MapInfo, keyof Lists>;
type Lists = Pick<MapInfo, 'players' | 'forces' | 'upgrades' | 'tech' | 'randomUnitTables' | 'randomItemTables'>;

const noLists = (): Lists => ({
  players: [],
  forces: [],
  upgrades: [],
  tech: [],
  randomUnitTables: [],
  randomItemTables: [],
});

/** war3map.w3i, versions 0 to 39. Damage in the lists at its end costs only those lists. */
export function readInfo(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): MapInfo {
  const reader = new Reader(bytes, context);
  const version = reader.u32();
  if (version > 999) throw new ReadError(`its version number, ${version}, is nonsense`);
  if (version > NEWEST) {
    context.warn(`Its version ${version} is newer than Farsight knows (${NEWEST}); values after the name may be wrong`);
  }
  // Sources disagree on whether versions 34 to 38 add their fields one by one, or leave them all to 39.
  const layouts = version > 33 && version < NEWEST ? [version, 33, NEWEST] : [Math.min(version, NEWEST)];
  const { head, lists, problem } = readBestLayout(reader, layouts, (layout) => {
    const fields = readHead(reader, version, layout);
    const likely = layout >= 37 && (fields.editorVersion ?? 0) >= FIRST_BUILD_WITH_HUD_SKIN;
    const hudSkins = layout >= 37 ? [likely, !likely] : [false];
    return { head: fields, ...readBestLayout(reader, hudSkins, (hudSkin) => readLists(reader, layout, hudSkin)) };
  });
  if (problem) context.warn(problem);
  if ((version === 26 || version === 27) && !problem && reader.remaining >= 4 && reader.i32() === 1) {
    head.scriptLanguage = 'lua';
  }
  return { ...head, ...lists };
}

function readHead(reader: Reader, version: number, layout: number): Head {
  const since = <T>(first: number, read: () => T): T | null => (layout >= first ? read() : null);
  const int = (): number => reader.i32();
  const text = (present = true): string => (present ? reader.string() : '');
  const hasModels = layout !== 18 && layout !== 19;

  const start = {
    version,
    saves: since(16, int),
    editorVersion: since(16, int),
    gameVersion: since(27, () => [int(), int(), int(), int()]),
    name: text(),
    author: text(),
    description: text(),
    suggestedPlayers: text(layout >= 8),
  };
  if (layout <= 8) reader.skip(layout <= 3 ? 8 : 24);
  const bounds = {
    cameraBounds: Array.from({ length: 8 }, () => reader.f32()),
    margins: since(14, () => ({ left: int(), right: int(), bottom: int(), top: int() })),
    playableWidth: since(1, int) ?? 0,
    playableHeight: since(1, int) ?? 0,
  };
  if (layout >= 2 && layout <= 8) reader.skip(4);
  return {
    ...start,
    ...bounds,
    flags: since(2, () => reader.u32()) ?? 0,
    tileset: since(8, () => reader.letter()) ?? '',
    loadingScreen: {
      preset: since(17, int) ?? -1,
      crest: since(37, int),
      model: text(layout >= 10 && hasModels),
      text: text(layout >= 10),
      title: text(layout >= 11),
      subtitle: text(layout >= 11),
    },
    gameDataSet: since(17, int),
    prologue: {
      model: text(layout >= 13 && hasModels),
      text: text(layout >= 13),
      title: text(layout >= 13),
      subtitle: text(layout >= 13),
    },
    fog: since(19, () => readFog(reader)),
    extendedFog: since(36, () => readExtendedFog(reader, layout)),
    weather: since(21, () => reader.id()) ?? '',
    soundEnvironment: text(layout >= 22),
    lightEnvironment: since(23, () => reader.letter()) ?? '',
    waterTint: since(25, () => reader.bgra()),
    scriptLanguage: since(28, int) === 1 ? 'lua' : 'jass',
    artModes: since(29, int),
    gameDataVersion: since(30, int),
    cameraDistance: since(32, () => ({ default: int(), max: int(), min: since(33, int) })),
    hdWater: since(34, () => readHdWater(reader, layout)),
    alphaTileColour: since(38, () => reader.bgra()),
  };
}

export function readFog(reader: Reader): Fog {
  return { style: reader.i32(), start: reader.f32(), end: reader.f32(), density: reader.f32(), colour: reader.bgra() };
}

function readExtendedFog(reader: Reader, layout: number): ExtendedFog {
  return {
    heightStart: reader.f32(),
    heightEnd: reader.f32(),
    linearStart: reader.f32(),
    linearEnd: reader.f32(),
    maxOpacity: layout >= 39 ? reader.f32() : 1,
    coversSky: layout >= 39 && reader.u32() !== 0,
  };
}

function readHdWater(reader: Reader, layout: number): HdWater {
  return {
    minOpacity: reader.i32(),
    maxOpacity: reader.i32(),
    reflectivity: reader.i32(),
    emissivity: reader.i32(),
    edgeSoftness: reader.i32(),
    waveDisplacement: reader.i32(),
    waveNormalStrength: reader.i32(),
    colour: reader.bgra(),
    environmentReflectivity: layout >= 35 ? reader.i32() : 100,
  };
}

function readLists(reader: Reader, layout: number, hudSkin: boolean): { lists: Lists; problem?: string } {
  const lists = noLists();
  const slots = (): number[] => {
    const mask = reader.u32();
    return lists.players.map((player) => player.slot).filter((slot) => (mask >>> slot) & 1);
  };
  let lastGood = reader.offset;
  let current = '';
  /** Protectors end the file after the forces, bare or with one FF byte, so the later lists are optional. */
  const list = <T>(what: string, first: number, minBytes: number, read: () => T): T[] => {
    if (layout < first || (first > 3 && reader.remaining < 4)) return [];
    [current, lastGood] = [what, reader.offset];
    return reader.list(what, minBytes, read);
  };
  try {
    lists.players = list('players', 0, 25, () => readPlayer(reader, layout, hudSkin));
    lists.forces = list('forces', 3, 9, () => ({ flags: reader.u32(), players: slots(), name: reader.string() }));
    lists.upgrades = list('upgrade rules', 6, 16, () => ({
      players: slots(),
      id: reader.id(),
      level: reader.i32(),
      availability: reader.i32(),
    }));
    lists.tech = list('tech rules', 7, 8, () => ({ players: slots(), id: reader.id() }));
    lists.randomUnitTables = list('random unit tables', 12, 13, () => readUnitTable(reader));
    lists.randomItemTables = list('random item tables', 24, 9, () => ({
      number: reader.i32(),
      name: reader.string(),
      sets: reader.list('item sets', 4, () =>
        reader.list('items', 8, () => ({ chance: reader.i32(), id: reader.id() })),
      ),
    }));
    if (reader.remaining === 1) reader.skip(1);
    return { lists };
  } catch (error) {
    reader.offset = Math.min(lastGood, reader.bytes.length - 1);
    return { lists, problem: `Its ${current} and what follows could not be read: ${problemOf(error)}` };
  }
}

function readPlayer(reader: Reader, layout: number, hudSkin: boolean): Player {
  const mask = (first: number): number => (layout >= first ? reader.u32() : 0);
  const slot = reader.u32();
  if (slot > 31) throw new ReadError(`a player has slot ${slot}`);
  return {
    slot,
    controller: reader.i32(),
    race: reader.i32(),
    hudSkin: hudSkin ? reader.i32() : null,
    fixedStart: (reader.u32() & 1) === 1,
    name: reader.string(),
    x: reader.f32(),
    y: reader.f32(),
    allyLow: mask(5),
    allyHigh: mask(5),
    enemyLow: mask(31),
    enemyHigh: mask(31),
  };
}

function readUnitTable(reader: Reader): RandomUnitTable {
  const number = reader.i32();
  const name = reader.string();
  const columns = reader.list('columns', 4, () => reader.i32());
  const rows = reader.list('rows', 4 + 4 * columns.length, () => ({
    chance: reader.i32(),
    ids: columns.map(() => reader.id()),
  }));
  return { number, name, columns, rows };
}
