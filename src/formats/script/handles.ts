import type { RandomChoice, Unit } from '../units.ts';
import type { Camera, CameraField } from '../w3c.ts';
import type { Chance } from '../w3i-types.ts';
import type { Region } from '../w3r.ts';
import { numberToId } from './lexer.ts';
import type { Value } from './tracer.ts';

/** What a script variable refers to while its placements are read. */
export interface Handle {
  unit?: Unit;
  region?: Region;
  camera?: Camera;
  /** The result of a random choice. `id` is how a drop list spells it. */
  pick?: { choice: RandomChoice; id: string; isBuilding: boolean };
  /** The unit whose death fires this trigger. */
  dyingUnit?: Unit;
  /** A coordinate of this region's centre. */
  centreOf?: Region;
  /** Whether the region or camera is in the results yet. */
  listed?: boolean;
}

export const isNumber = (value: Value): value is number => typeof value === 'number' && Number.isFinite(value);
const handleOf = (value: Value): Handle => (typeof value === 'object' ? value : {});

const ITEM_CLASSES = ['ANY', 'PERMANENT', 'CHARGED', 'POWERUP', 'ARTIFACT', 'PURCHASABLE', 'CAMPAIGN', 'MISCELLANEOUS'];

/** Empty for nothing, and for what is not known. */
const idOf = (value: Value): string =>
  isNumber(value) ? (value > 0 ? numberToId(value) : '') : (handleOf(value).pick?.id ?? '');

/** Follows the editor's calls that choose a random unit or item. */
export class RandomPicks {
  /** The weighted list being built. */
  choices: Chance[] = [];

  /** The draw that a call in a death function makes. The game takes a list's chances as weights. */
  drawOf(name: string, [, item]: Value[], conditional: boolean): Chance[] | undefined {
    if (name === 'RandomDistChoose') {
      const total = this.choices.reduce((sum, { chance }) => sum + chance, 0);
      return total > 0 ? this.choices.map(({ id, chance }) => ({ id, chance: (chance * 100) / total })) : undefined;
    }
    const isSure = !conditional && (name === 'UnitDropItem' || name === 'WidgetDropItem') && idOf(item) !== '';
    return isSure ? [{ id: idOf(item), chance: 100 }] : undefined;
  }

  call(name: string, [a, b]: Value[]): Handle | undefined {
    if (name === 'RandomDistReset') this.choices = [];
    if (name === 'RandomDistAddItem' && isNumber(b)) this.choices.push({ id: idOf(a), chance: b });
    if (name === 'RandomDistChoose') {
      return { pick: { choice: { kind: 'list', choices: this.choices }, id: '', isBuilding: false } };
    }
    if (!name.startsWith('ChooseRandom')) return undefined;
    const [itemType, stated] = name === 'ChooseRandomItemEx' ? [a, b] : [undefined, a];
    const level = isNumber(stated) ? stated : -1;
    const itemClass = Math.max(0, ITEM_CLASSES.indexOf(String(itemType).replace('ITEM_TYPE_', '')));
    const prefix = name.includes('Item') ? `Y${'Yijklmno'[itemClass]}I` : 'YYU';
    const id = prefix + String.fromCharCode(48 + level);
    return { pick: { choice: { kind: 'level', level, itemClass }, id, isBuilding: name.includes('Building') } };
  }
}

const CAMERA_FIELDS = new Map<string, CameraField>([
  ['ZOFFSET', 'zOffset'],
  ['ROTATION', 'rotation'],
  ['ANGLE_OF_ATTACK', 'angleOfAttack'],
  ['TARGET_DISTANCE', 'distance'],
  ['ROLL', 'roll'],
  ['FIELD_OF_VIEW', 'fieldOfView'],
  ['FARZ', 'farClip'],
  ['NEARZ', 'nearClip'],
  ['LOCAL_PITCH', 'localPitch'],
  ['LOCAL_YAW', 'localYaw'],
  ['LOCAL_ROLL', 'localRoll'],
]);

type NumberField = 'gold' | 'heroLevel' | 'colour' | 'acquisition' | 'strength' | 'agility' | 'intelligence';
const UNIT_SETTERS = new Map<string, NumberField>([
  ['SetResourceAmount', 'gold'],
  ['SetHeroLevel', 'heroLevel'],
  ['SetUnitColor', 'colour'],
  ['SetUnitAcquireRange', 'acquisition'],
  ['SetHeroStr', 'strength'],
  ['SetHeroAgi', 'agility'],
  ['SetHeroInt', 'intelligence'],
]);
/** The range that the editor writes for "camp". */
const CAMP_RANGE = 200;
/** What optimisers write for `EVENT_UNIT_DEATH`. */
const UNIT_DEATH = 53;

/** Applies a call that adds a detail to an object placed earlier. */
export function applyDetail(name: string, values: Value[]): Value {
  const [, b, c] = values;
  const target = handleOf(values[0]);
  const { unit, region, camera } = target;
  if (unit) return applyUnitDetail(name, unit, b, c);
  const isDeath = name === 'TriggerRegisterUnitEvent' && (c === 'EVENT_UNIT_DEATH' || c === UNIT_DEATH);
  if (isDeath || name === 'TriggerRegisterDeathEvent') target.dyingUnit = handleOf(b).unit;
  if (region && name === 'AddWeatherEffect' && isNumber(b)) region.weather = numberToId(b);
  if (region && name.startsWith('GetRectCenter')) return { centreOf: region } satisfies Handle;
  if (camera && isNumber(c)) {
    const field = CAMERA_FIELDS.get(String(b).replace('CAMERA_FIELD_', ''));
    if (name === 'CameraSetupSetField' && field) camera[field] = c;
    if (name === 'CameraSetupSetDestPosition' && isNumber(b)) [camera.x, camera.y] = [b, c];
  }
  return undefined;
}

function applyUnitDetail(name: string, unit: Unit, b: Value, c: Value): Value {
  // The editor multiplies the current life by a fraction, so reading it as 100 yields the percentage.
  if (name === 'GetUnitState' && b === 'UNIT_STATE_LIFE') return 100;
  if (name === 'SetUnitState' && isNumber(c)) unit[b === 'UNIT_STATE_LIFE' ? 'life' : 'mana'] = Math.round(c);
  if (name === 'WaygateSetDestination') unit.waygate = handleOf(b).centreOf?.number ?? -1;
  if (!isNumber(b)) return undefined;
  const field = UNIT_SETTERS.get(name);
  if (field) unit[field] = field === 'acquisition' && b === CAMP_RANGE ? -2 : b;
  if (name === 'UnitAddItemToSlotById' && isNumber(c)) unit.inventory.push({ slot: c, id: numberToId(b) });
  if (name === 'SelectHeroSkill') {
    const known = unit.abilities.find((ability) => ability.id === numberToId(b));
    if (known) known.level++;
    else unit.abilities.push({ id: numberToId(b), autocast: false, level: 1 });
  }
  return undefined;
}
