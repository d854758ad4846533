import type { Rgba } from './reader.ts';

export interface Player {
  slot: number;
  /** 0 none, 1 user, 2 computer, 3 neutral, 4 rescuable. */
  controller: number;
  /** 0 selectable, 1 human, 2 orc, 3 undead, 4 night elf. */
  race: number;
  hudSkin: number | null;
  fixedStart: boolean;
  name: string;
  x: number;
  y: number;
  /** Start priorities, one bit a slot. */
  allyLow: number;
  allyHigh: number;
  enemyLow: number;
  enemyHigh: number;
}

export interface Force {
  name: string;
  flags: number;
  /** Slots, limited to those that exist. */
  players: number[];
}

export interface UpgradeRule {
  players: number[];
  id: string;
  /** Counted from 0. */
  level: number;
  /** 0 unavailable, 1 available, 2 researched. */
  availability: number;
}

/** A unit, item or ability that these players cannot have. */
export interface TechRule {
  players: number[];
  id: string;
}

export interface Chance {
  id: string;
  /** In percent. */
  chance: number;
}

export interface RandomUnitTable {
  number: number;
  name: string;
  /** 0 unit, 1 building, 2 item. */
  columns: number[];
  rows: { chance: number; ids: string[] }[];
}

export interface RandomItemTable {
  number: number;
  name: string;
  sets: Chance[][];
}

export interface Screen {
  model: string;
  text: string;
  title: string;
  subtitle: string;
}

export interface Fog {
  /** 0 linear, 1 and 2 exponential; patch 3.0 adds 3 to 5. */
  style: number;
  /** Distances from the camera. */
  start: number;
  end: number;
  density: number;
  colour: Rgba;
}

export interface ExtendedFog {
  heightStart: number;
  heightEnd: number;
  linearStart: number;
  linearEnd: number;
  maxOpacity: number;
  coversSky: boolean;
}

export interface HdWater {
  minOpacity: number;
  maxOpacity: number;
  reflectivity: number;
  emissivity: number;
  edgeSoftness: number;
  waveDisplacement: number;
  waveNormalStrength: number;
  colour: Rgba;
  environmentReflectivity: number;
}

/** A field that the file's version does not have is null, or empty for text and lists. */
export interface MapInfo {
  version: number;
  saves: number | null;
  editorVersion: number | null;
  /** Major, minor, patch, build. */
  gameVersion: number[] | null;
  name: string;
  author: string;
  description: string;
  suggestedPlayers: string;
  /** x and y of the bottom-left, top-right, top-left and bottom-right corners. */
  cameraBounds: number[];
  /** Unplayable tiles on each side. */
  margins: { left: number; right: number; bottom: number; top: number } | null;
  playableWidth: number;
  playableHeight: number;
  flags: number;
  tileset: string;
  /** `preset` is −1 for none or an imported model. */
  loadingScreen: Screen & { preset: number; crest: number | null };
  /** 0 default, 1 custom, 2 melee, −1 unset. */
  gameDataSet: number | null;
  prologue: Screen;
  fog: Fog | null;
  extendedFog: ExtendedFog | null;
  weather: string;
  soundEnvironment: string;
  /** A tileset letter. */
  lightEnvironment: string;
  waterTint: Rgba | null;
  scriptLanguage: 'jass' | 'lua';
  /** Bits: 1 SD, 2 HD, 4 DE. */
  artModes: number | null;
  /** 0 Reign of Chaos, 1 The Frozen Throne, 2 Forsaken Kingdom. */
  gameDataVersion: number | null;
  cameraDistance: { default: number; max: number; min: number | null } | null;
  hdWater: HdWater | null;
  alphaTileColour: Rgba | null;
  players: Player[];
  forces: Force[];
  upgrades: UpgradeRule[];
  tech: TechRule[];
  randomUnitTables: RandomUnitTable[];
  randomItemTables: RandomItemTable[];
}

/** Bits of `MapInfo.flags` that change what is drawn. */
export const FLAG_FOG = 0x2000;
export const FLAG_WATER_TINT = 0x10000;
