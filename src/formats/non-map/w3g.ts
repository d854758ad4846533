import { ReadError } from '../../errors.ts';
import { Reader } from '../reader.ts';

export interface ReplayPlayer {
  name: string;
  isComputer: boolean;
  team: number;
  colour: number;
  /** 1 human, 2 orc, 4 night elf, 8 undead, 32 random. */
  race: number;
}

export interface Replay {
  gameName: string;
  mapPath: string;
  host: string;
  players: ReplayPlayer[];
}

const PLAYER_RECORD = 0x16;
const GAME_START = 0x19;
const REFORGED_RECORDS = [0x38, 0x39];
const SETTINGS_BYTES = 13;
const SLOT_IN_USE = 2;

/** The settings are stored with every byte made odd; each eighth byte tells which of the next seven were. */
function decodeSettings(encoded: Uint8Array): Uint8Array {
  return encoded.map((byte, at) => ((encoded[at & ~7] >> (at & 7)) & 1 ? byte : byte - 1)).filter((_, at) => at & 7);
}

/** The opening of a replay's unpacked data. */
export function readReplay(data: Uint8Array): Replay {
  const reader = new Reader(data);
  const names = new Map<number, string>();
  const readPlayer = (): void => {
    reader.skip(1);
    names.set(reader.u8(), reader.string());
    reader.skip(reader.u8());
  };
  reader.skip(4);
  readPlayer();
  const gameName = reader.string();
  reader.string();
  const settings = new Reader(decodeSettings(reader.view(data.indexOf(0, reader.offset) - reader.offset)));
  settings.skip(SETTINGS_BYTES);
  const [mapPath, host] = [settings.string(), settings.string()];
  reader.skip(13);

  while (data[reader.offset] === PLAYER_RECORD) {
    readPlayer();
    reader.skip(4);
  }
  while (REFORGED_RECORDS.includes(data[reader.offset])) {
    reader.skip(2);
    reader.skip(reader.u32());
  }
  if (reader.u8() !== GAME_START) throw new ReadError('its list of players is damaged');
  const [size, count] = [reader.u16(), reader.u8()];
  const slots = Array.from({ length: count }, () => reader.view(Math.floor((size - 7) / count)));
  const players = slots
    .filter((slot) => slot[2] === SLOT_IN_USE)
    .map(([id, , , computer, team, colour, race]) => ({
      name: computer ? 'Computer' : (names.get(id) ?? ''),
      isComputer: computer !== 0,
      team,
      colour,
      race: race & 0x3f,
    }));
  return { gameName, mapPath, host, players };
}
