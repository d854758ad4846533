import type { Rgb } from './tiles.ts';

export type TypeKind = 'unit' | 'item' | 'destructable' | 'doodad';

/** What Farsight knows about a kind of placed object. */
export interface ObjectType {
  id: string;
  kind: TypeKind;
  /** The stock type that it inherits from; its own id for a stock type, and empty if unknown. */
  baseId: string;
  /** May hold colour codes. */
  name: string;
  model: string;
  /** A stock texture's bare name, such as `4x4Default`, or a path. */
  pathing: string;
  /** A unit's race, an item's class, a doodad's editor category. */
  category: string;
  isBuilding: boolean;
  isHero: boolean;
  isTree: boolean;
  level: number;
  moveType: string;
  flyHeight: number;
  collision: number;
  /** For units and items; a doodad's scale is stored with each placement. */
  scale: number;
  tint: Rgb;
  /** A player colour that replaces the owner's, or −1. */
  teamColour: number;
  variations: number;
  /** Animation tags that pick one form of a shared model, such as `upgrade,first`. */
  formTags: string;
  /** The model's replaceable texture slot, and the file that fills it. */
  textureId: number;
  texture: string;
}

export function createType(id: string, kind: TypeKind, fields: Partial<ObjectType> = {}): ObjectType {
  return {
    id,
    kind,
    baseId: id,
    name: id,
    model: '',
    pathing: '',
    category: '',
    isBuilding: false,
    isHero: kind === 'unit' && /^[A-Z]/.test(id),
    isTree: false,
    level: 0,
    moveType: '',
    flyHeight: 0,
    collision: 0,
    scale: 1,
    tint: [255, 255, 255],
    teamColour: -1,
    variations: 1,
    formTags: '',
    textureId: 0,
    texture: '',
    ...fields,
  };
}
