import type { MapInfo, Player } from '../../src/formats/w3i-types.ts';
import { Writer } from './writer.ts';

export function createPlayer(slot: number, fields: Partial<Player> = {}): Player {
  const priorities = { allyLow: 0, allyHigh: 0, enemyLow: 0, enemyHigh: 0 };
  const name = `Player ${slot + 1}`;
  return { slot, controller: 1, race: 0, hudSkin: null, fixedStart: false, name, x: 0, y: 0, ...priorities, ...fields };
}

export function createInfo(fields: Partial<MapInfo> = {}): MapInfo {
  const screen = { model: '', text: '', title: '', subtitle: '' };
  return {
    version: 25,
    saves: 1,
    editorVersion: 6059,
    gameVersion: null,
    name: 'Untitled',
    author: '',
    description: '',
    suggestedPlayers: '',
    cameraBounds: [0, 0, 0, 0, 0, 0, 0, 0],
    margins: null,
    playableWidth: 0,
    playableHeight: 0,
    flags: 0,
    tileset: 'L',
    loadingScreen: { ...screen, preset: -1, crest: null },
    gameDataSet: 0,
    prologue: screen,
    fog: null,
    extendedFog: null,
    weather: '',
    soundEnvironment: '',
    lightEnvironment: '',
    waterTint: null,
    scriptLanguage: 'jass',
    artModes: null,
    gameDataVersion: null,
    cameraDistance: null,
    hdWater: null,
    alphaTileColour: null,
    players: [createPlayer(0)],
    forces: [{ name: 'Force 1', flags: 0, players: [0] }],
    upgrades: [],
    tech: [],
    randomUnitTables: [],
    randomItemTables: [],
    ...fields,
  };
}

/** Writes the fields that `info.version` has. A player's HUD skin is written if it is not null. */
export function writeInfo(info: MapInfo, out = new Writer()): Uint8Array {
  const { version: v, loadingScreen, prologue, margins, fog, extendedFog, cameraDistance, hdWater } = info;
  const white: [number, number, number, number] = [255, 255, 255, 255];
  const hasModels = v !== 18 && v !== 19;
  const language = Number(info.scriptLanguage === 'lua');
  out.i32(v);
  if (v >= 16) out.i32(info.saves ?? 0, info.editorVersion ?? 0);
  if (v >= 27) out.i32(...(info.gameVersion ?? [1, 32, 0, 0]));
  out.string(info.name, info.author, info.description);
  if (v >= 8) out.string(info.suggestedPlayers);
  if (v <= 8) out.chars('', v <= 3 ? 8 : 24);
  out.f32(...info.cameraBounds);
  if (v >= 14) out.i32(margins?.left ?? 0, margins?.right ?? 0, margins?.bottom ?? 0, margins?.top ?? 0);
  if (v >= 1) out.i32(info.playableWidth, info.playableHeight);
  if (v >= 2 && v <= 8) out.i32(0);
  if (v >= 2) out.i32(info.flags);
  if (v >= 8) out.chars(info.tileset, 1);
  if (v >= 17) out.i32(loadingScreen.preset);
  if (v >= 37) out.i32(loadingScreen.crest ?? 64);
  if (v >= 10 && hasModels) out.string(loadingScreen.model);
  if (v >= 10) out.string(loadingScreen.text);
  if (v >= 11) out.string(loadingScreen.title, loadingScreen.subtitle);
  if (v >= 17) out.i32(info.gameDataSet ?? 0);
  if (v >= 13 && hasModels) out.string(prologue.model);
  if (v >= 13) out.string(prologue.text, prologue.title, prologue.subtitle);
  if (v >= 19)
    out
      .i32(fog?.style ?? 0)
      .f32(fog?.start ?? 0, fog?.end ?? 0, fog?.density ?? 0)
      .bgra(fog?.colour ?? white);
  if (v >= 36) {
    const { heightStart = 0, heightEnd = 0, linearStart = 0, linearEnd = 0 } = extendedFog ?? {};
    out.f32(heightStart, heightEnd, linearStart, linearEnd);
  }
  if (v >= 39) out.f32(extendedFog?.maxOpacity ?? 1).i32(Number(extendedFog?.coversSky ?? 0));
  if (v >= 21) out.id(info.weather);
  if (v >= 22) out.string(info.soundEnvironment);
  if (v >= 23) out.chars(info.lightEnvironment, 1);
  if (v >= 25) out.bgra(info.waterTint ?? white);
  if (v >= 28) out.i32(language);
  if (v >= 29) out.i32(info.artModes ?? 3);
  if (v >= 30) out.i32(info.gameDataVersion ?? 1);
  if (v >= 32) out.i32(cameraDistance?.default ?? 1650, cameraDistance?.max ?? 3000);
  if (v >= 33) out.i32(cameraDistance?.min ?? 1250);
  if (v >= 34 && !hdWater) out.chars('', v >= 35 ? 36 : 32);
  if (v >= 34 && hdWater) {
    out.i32(hdWater.minOpacity, hdWater.maxOpacity, hdWater.reflectivity, hdWater.emissivity, hdWater.edgeSoftness);
    out.i32(hdWater.waveDisplacement, hdWater.waveNormalStrength).bgra(hdWater.colour);
    if (v >= 35) out.i32(hdWater.environmentReflectivity);
  }
  if (v >= 38) out.bgra(info.alphaTileColour ?? white);
  writeLists(info, out);
  if (v === 26 || v === 27) out.i32(language);
  return out.done();
}

const maskOf = (slots: number[]): number => slots.reduce((mask, slot) => mask | (1 << slot), 0);

function writeLists(info: MapInfo, out: Writer): void {
  const v = info.version;
  out.list(info.players, (player) => {
    out.i32(player.slot, player.controller, player.race);
    if (v >= 37 && player.hudSkin !== null) out.i32(player.hudSkin);
    out.i32(Number(player.fixedStart)).string(player.name).f32(player.x, player.y);
    if (v >= 5) out.i32(player.allyLow, player.allyHigh);
    if (v >= 31) out.i32(player.enemyLow, player.enemyHigh);
  });
  if (v >= 3) out.list(info.forces, (force) => out.i32(force.flags, maskOf(force.players)).string(force.name));
  if (v >= 6)
    out.list(info.upgrades, (rule) => out.i32(maskOf(rule.players)).id(rule.id).i32(rule.level, rule.availability));
  if (v >= 7) out.list(info.tech, (rule) => out.i32(maskOf(rule.players)).id(rule.id));
  if (v >= 12) {
    out.list(info.randomUnitTables, (table) => {
      out
        .i32(table.number)
        .string(table.name)
        .list(table.columns, (kind) => out.i32(kind));
      out.list(table.rows, (row) => out.i32(row.chance).id(...row.ids));
    });
  }
  if (v >= 24) {
    out.list(info.randomItemTables, (table) => {
      out.i32(table.number).string(table.name);
      out.list(table.sets, (set) => out.list(set, (item) => out.i32(item.chance).id(item.id)));
    });
  }
}
