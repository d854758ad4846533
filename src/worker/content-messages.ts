import type { PreparedModel } from '../assets/prepare-model.ts';
import type { FileEntry, ImportEntry } from '../contents/files.ts';

import type { Preview } from '../contents/preview.ts';
import type { ScriptView } from '../contents/script-view.ts';
import type { MapSettings } from '../contents/settings.ts';
import type { TriggerLine } from '../contents/trigger-wording.ts';
import type { MapTriggers } from '../contents/triggers.ts';
import type { DecodedTexture } from '../assets/texture-files.ts';
import type { Picture } from '../formats/image/picture.ts';
import type { Trigger } from '../formats/triggers/wtg.ts';
import type { TypeCard } from '../objects/card.ts';
import type { TypeFact } from '../objects/facts.ts';
import type { PlacedState } from '../objects/placed-unit.ts';
import type { NamedType, WantedType } from '../objects/types.ts';

export interface ShownModel {
  prepared: PreparedModel;
  textures: DecodedTexture[];
  version: number;
  sequences: string[];
  texturePaths: string[];
}

/** Whose files: the map's, or those of the campaign around it. */
export type Owner = 'map' | 'campaign';

/** Answered for a map, or for an object export. */
export interface ObjectMessages {
  findTypes(query: string, withStock: boolean): Promise<NamedType[]>;
  typeCard(wanted: WantedType): Promise<TypeCard | null>;
}

/** What a map's object database answers. Their code loads on first use. */
export interface TypeMessages extends ObjectMessages {
  placedFacts(unit: PlacedState): Promise<TypeFact[] | null>;
  icon(path: string): Promise<Picture | null>;
}

/** The messages of the pane that shows what is inside a map. Their code loads on first use. */
export interface ContentMessages {
  files(owner: Owner): FileEntry[];
  preview(owner: Owner, name: string, asBytes: boolean): Preview<ShownModel>;
  fileBytes(owner: Owner, name: string): Uint8Array;
  script(): ScriptView | null;
  /** Without each trigger's functions and text, which `trigger` gives. */
  triggers(): Omit<MapTriggers, 'triggers'> & { triggers: Omit<Trigger, 'functions' | 'text'>[] };
  trigger(index: number): Promise<{ lines: TriggerLine[]; text: string }>;
  strings(): string[][];
  imports(): ImportEntry[];
  settings(): MapSettings;
}
