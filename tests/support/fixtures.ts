import { createInfo, createPlayer } from '../../scripts/mapkit/info.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { createUnit } from '../../src/formats/units.ts';
import { CAMERA_FIELDS, createCamera } from '../../src/formats/w3c.ts';

// Every field has a value of its own, so that swapped fields fail.

export const FULL_INFO = createInfo({
  version: 39,
  saves: 11,
  editorVersion: 7003,
  gameVersion: [3, 0, 1, 24371],
  name: 'Name',
  author: 'Author',
  description: 'Description',
  suggestedPlayers: 'Two or three',
  cameraBounds: [-1, -2, 3, 4, -5, 6, 7, -8],
  margins: { left: 12, right: 13, bottom: 14, top: 15 },
  playableWidth: 16,
  playableHeight: 17,
  flags: 0x12044,
  tileset: 'e',
  loadingScreen: {
    preset: 18,
    crest: 128,
    model: 'load.mdx',
    text: 'Load text',
    title: 'Load title',
    subtitle: 'Load sub',
  },
  gameDataSet: 2,
  prologue: { model: 'pro.mdx', text: 'Pro text', title: 'Pro title', subtitle: 'Pro sub' },
  fog: { style: 1, start: 19, end: 20, density: 0.25, colour: [21, 22, 23, 24] },
  extendedFog: { heightStart: 25, heightEnd: 26, linearStart: 27, linearEnd: 28, maxOpacity: 0.5, coversSky: true },
  weather: 'SNls',
  soundEnvironment: 'Dungeon',
  lightEnvironment: 'A',
  waterTint: [29, 30, 31, 32],
  scriptLanguage: 'lua',
  artModes: 7,
  gameDataVersion: 2,
  cameraDistance: { default: 33, max: 34, min: 35 },
  hdWater: {
    minOpacity: 36,
    maxOpacity: 37,
    reflectivity: 38,
    emissivity: 39,
    edgeSoftness: 40,
    waveDisplacement: 41,
    waveNormalStrength: 42,
    colour: [43, 44, 45, 46],
    environmentReflectivity: 47,
  },
  alphaTileColour: [48, 49, 50, 51],
  players: [
    createPlayer(1, { controller: 2, race: 3, hudSkin: 8, fixedStart: true, name: 'Ghoul', x: 52, y: 53, allyLow: 54 }),
    createPlayer(5, { controller: 4, race: 4, hudSkin: 64, name: 'Elf', allyHigh: 55, enemyLow: 56, enemyHigh: 57 }),
  ],
  forces: [{ name: 'Alliance', flags: 0x39, players: [1, 5] }],
  upgrades: [{ players: [5], id: 'Rhme', level: 1, availability: 2 }],
  tech: [{ players: [1], id: 'hfoo' }],
  randomUnitTables: [
    { number: 58, name: 'Creep table', columns: [0, 2], rows: [{ chance: 59, ids: ['nogr', 'ratf'] }] },
  ],
  randomItemTables: [{ number: 60, name: 'Loot table', sets: [[{ chance: 61, id: 'YiI3' }]] }],
});

export const FULL_DOODAD = {
  id: 'LTlt',
  skin: 'ATtr',
  variation: 3,
  x: 4,
  y: 5,
  z: 6,
  angle: 0.5,
  roll: 0.25,
  pitch: 0.75,
  scale: [1.5, 2.5, 3.5],
  flags: 6,
  life: 70,
  itemTable: 8,
  drops: [[{ id: 'ratf', chance: 9 }]],
  lights: 2,
  creationNumber: 10,
};

export const FULL_UNIT = {
  ...createUnit('Hpal', 1, 2, 3),
  skin: 'Hamg',
  variation: 4,
  z: 5,
  angle: 0.5,
  scale: [1.5, 2.5, 3.5],
  flags: 6,
  life: 7,
  mana: 8,
  itemTable: 9,
  drops: [[{ id: 'ratf', chance: 10 }]],
  gold: 11,
  acquisition: 12,
  heroLevel: 13,
  strength: 14,
  agility: 15,
  intelligence: 16,
  inventory: [{ slot: 2, id: 'stwp' }],
  abilities: [{ id: 'AHhb', autocast: true, level: 17 }],
  colour: 18,
  waygate: 19,
  creationNumber: 20,
};

export function fullCamera(name, floats) {
  return {
    ...createCamera(name),
    ...Object.fromEntries(CAMERA_FIELDS.slice(0, floats).map((field, i) => [field, i + 1.5])),
  };
}

export function soundsFile(version) {
  const out = new Writer().i32(version, 1).string('gg_snd_Rain', 'Sound\\Rain.wav', 'DefaultEAXON');
  out
    .i32(3, 10, 11, -1)
    .f32(1.5, 2 ** 32)
    .i32(8, 10)
    .f32(600, 700, 800)
    .chars('', 24);
  if (version >= 2)
    out
      .string('gg_snd_Rain', 'RainLabel', 'Sound\\Rain.wav')
      .i32(-1)
      .string('')
      .i32(-1)
      .string('')
      .i32(0)
      .string('', '', '', '');
  if (version >= 3) out.i32(1);
  return out.done();
}

export const change = (field, value, level = 0, column = 0) => ({ field, level, column, value });
