/** The game's graphics: classic, Reforged or Definitive Edition. */
export type ArtMode = 'sd' | 'hd' | 'de';

/** Which of the game's alternative files a map is played with. */
export interface Edition {
  mode: ArtMode;
  /** The folder of its balance tables, such as `Custom_V1`. */
  dataSet?: string;
}

/** The art that a mode lays over the classic files, strongest first, and the rest, which it never reads. */
export const MODE_LAYERS: Readonly<Record<ArtMode, Record<'own' | 'others', readonly ('hd' | 'de')[]>>> = {
  sd: { own: [], others: ['hd', 'de'] },
  hd: { own: ['hd'], others: ['de'] },
  de: { own: ['de', 'hd'], others: [] },
};

export const modeFolder = (mode: ArtMode): string => `_${mode.toUpperCase()}.w3mod\\`;
