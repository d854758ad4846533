import { PLAIN_CONTEXT, Reader, readVersioned, type ReadContext } from './reader.ts';
import { readFog } from './w3i.ts';
import type { Fog } from './w3i-types.ts';

export interface CampaignInfo {
  version: number;
  saves: number;
  editorVersion: number;
  name: string;
  difficulty: string;
  author: string;
  description: string;
  /** 1 variable difficulty, 2 needs the expansion. */
  flags: number;
  backgroundPreset: number;
  backgroundModel: string;
  picture: string;
  soundPreset: number;
  soundFile: string;
  fog: Fog;
  race: number;
  backgroundVersion: number | null;
  chapters: { visible: boolean; chapter: string; title: string; path: string }[];
  /** Every map in the archive, with or without a chapter button. */
  maps: string[];
}

/** war3campaign.w3f, versions 1 and 2. */
export function readCampaignInfo(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): CampaignInfo {
  const reader = new Reader(bytes, context);
  const version = reader.u32();
  return readVersioned(reader, context, { version, newest: 2 }, () => ({
    version,
    saves: reader.i32(),
    editorVersion: reader.i32(),
    name: reader.string(),
    difficulty: reader.string(),
    author: reader.string(),
    description: reader.string(),
    flags: reader.u32(),
    backgroundPreset: reader.i32(),
    backgroundModel: reader.string(),
    picture: reader.string(),
    soundPreset: reader.i32(),
    soundFile: reader.string(),
    fog: readFog(reader),
    race: reader.i32(),
    backgroundVersion: version >= 2 ? reader.i32() : null,
    chapters: reader.list('chapters', 7, () => ({
      visible: reader.i32() !== 0,
      chapter: reader.string(),
      title: reader.string(),
      path: reader.string(),
    })),
    maps: reader.list('maps', 2, () => {
      reader.string();
      return reader.string();
    }),
  }));
}
