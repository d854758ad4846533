export interface UberSplat {
  texture: string;
  /** Half its side. */
  scale: number;
  /** 0 blend, 1 additive, 2 modulate, 3 modulate 2×, 4 alpha key. */
  blendMode: number;
}

/** The splats of buildings, as DotA 6.60's copy of `Splats\UberSplatData.slk` gives them. */
const ROWS: [file: string, scales: Record<string, number>, blendMode?: number][] = [
  ['DirtUberSplat', { LSDS: 110, LSDM: 200, LSDL: 240 }],
  ['HumanUberSplat', { HSMA: 110, HMED: 190, HLAR: 230 }],
  ['HumanTownHallUberSplat', { HTOW: 230 }],
  ['HumanCastleUberSplat', { HCAS: 230 }],
  ['OrcUberSplat', { OSMA: 110, OMED: 200, OLAR: 240 }],
  ['UndeadUberSplat', { USMA: 170, UMED: 200, ULAR: 240 }],
  ['AncientUberSplat', { ESMA: 120, EMDA: 200 }],
  ['NightElfUberSplat', { ESMB: 110, EMDB: 180 }],
  ['NagaTownHallUberSplat', { NMED: 180, NLAR: 230 }],
  ['GoldmineUberSplat', { NGOL: 180 }],
  ['DemonGateUberSplat', { NDGS: 375 }, 1],
  ['DarkPortalUberSplatSW', { DPSW: 400 }],
  ['DarkPortalUberSplatSE', { DPSE: 400 }],
];

export const UBER_SPLATS: ReadonlyMap<string, UberSplat> = new Map(
  ROWS.flatMap(([file, scales, blendMode = 0]) =>
    Object.entries(scales).map(
      ([id, scale]) => [id, { texture: `ReplaceableTextures\\Splats\\${file}`, scale, blendMode }] as const,
    ),
  ),
);
