import { createStore, type StoreApi } from 'zustand';

export const QUALITIES = ['auto', 'high', 'low'] as const;
export type Quality = (typeof QUALITIES)[number];

export interface Settings {
  quality: Quality;
  animate: boolean;
  /** Whether imported and game art replaces the built-in look where there is any. */
  realArt: boolean;
  keepsRecent: boolean;
}

export type SettingsStore = StoreApi<Settings>;

const DEFAULTS: Settings = { quality: 'auto', animate: true, realArt: true, keepsRecent: true };
const KEY = 'farsight-settings';
const VERSION = 1;

/** Whatever is missing or damaged has its default, so a later version's settings still give what they can. */
function readStored(): Settings {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? '{}') as Record<string, unknown>;
    const flag = (name: Exclude<keyof Settings, 'quality'>): boolean =>
      typeof stored[name] === 'boolean' ? stored[name] : DEFAULTS[name];
    const quality = QUALITIES.find((known) => known === stored.quality) ?? DEFAULTS.quality;
    return { quality, animate: flag('animate'), realArt: flag('realArt'), keepsRecent: flag('keepsRecent') };
  } catch {
    return DEFAULTS;
  }
}

function store(settings: Settings, before: Settings): void {
  try {
    if (settings === DEFAULTS) localStorage.removeItem(KEY);
    else if (JSON.stringify(settings) !== JSON.stringify(before))
      localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...settings }));
  } catch {
    // With storage full or blocked, settings last for this visit.
  }
}

export function createSettings(isStored: boolean): SettingsStore {
  const settings = createStore<Settings>(() => (isStored ? readStored() : DEFAULTS));
  if (isStored) settings.subscribe(store);
  return settings;
}

export const resetSettings = (settings: SettingsStore): void => settings.setState(DEFAULTS, true);
