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
  /** Multiplies the scale stored with each placement. Always 1 for a destructable. */
  scale: number;
  /** In radians. A positive one is how far it leans with the ground; a negative one is a fixed angle. */
  maxPitch: number;
  maxRoll: number;
  /** For a doodad, that of variation 0. */
  tint: Rgb;
  /** A doodad's tints from variation 1 on, by variation, where they are not white. */
  variationTints: Record<number, Rgb>;
  /** A player colour that replaces the owner's, or −1. */
  teamColour: number;
  variations: number;
  /** Animation tags that pick one form of a shared model, such as `upgrade,first`. */
  formTags: string;
  /** The model's replaceable texture slot, and the file that fills it. */
  textureId: number;
  texture: string;
  /** The id of the ground texture under a building, from the tables and object data. */
  uberSplat: string;
}

export const tintOf = (type: ObjectType, variation: number): Rgb =>
  type.kind === 'doodad' && variation > 0 ? (type.variationTints[variation] ?? [255, 255, 255]) : type.tint;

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
    maxPitch: 0,
    maxRoll: 0,
    tint: [255, 255, 255],
    variationTints: {},
    teamColour: -1,
    variations: 1,
    formTags: '',
    textureId: 0,
    texture: '',
    uberSplat: '',
    ...fields,
  };
}
