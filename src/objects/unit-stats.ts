import { clamp } from '../math/scalar.ts';
import type { ObjectDatabase } from './database.ts';
import type { ResolvedType } from './resolved-type.ts';

export const ATTRIBUTES = { strength: 'STR', agility: 'AGI', intelligence: 'INT' } as const;
export type Attribute = keyof typeof ATTRIBUTES;

/** What a map may say of a placed hero. An attribute of 0 is the type's own at that level. */
export type HeroState = Record<Attribute | 'heroLevel', number>;

export interface Attack {
  /** 1 or 2. */
  number: number;
  min: number;
  max: number;
}

/** Before items, upgrades and abilities. */
export interface UnitStats {
  life: number;
  lifeRegeneration: number;
  mana: number;
  manaRegeneration: number;
  armour: number;
  speed: number;
  attacks: Attack[];
  /** Null for a unit that is no hero. */
  attributes: Record<Attribute, number> | null;
}

const NEW_HERO: HeroState = { heroLevel: 1, strength: 0, agility: 0, intelligence: 0 };

/** The least and the most of a base plus a throw of dice. */
export function rollOf(base: number, dice: number, sides: number): [min: number, max: number] {
  return dice > 0 && sides > 0 ? [base + dice, base + dice * sides] : [base, base];
}

export const damageOf = (type: ResolvedType, attack: number): [min: number, max: number] =>
  rollOf(type.number(`dmgplus${attack}`), type.number(`dice${attack}`), type.number(`sides${attack}`));

/** A unit's numbers as the game shows them, which for a hero include what its attributes give. */
export function unitStats(db: ObjectDatabase, type: ResolvedType, hero: HeroState = NEW_HERO): UnitStats {
  const constant = (key: string): number => db.constant(key)[0] ?? 0;
  const attribute = (name: Attribute): number => {
    const grown =
      type.number(ATTRIBUTES[name]) + type.number(`${ATTRIBUTES[name]}plus`) * Math.max(0, hero.heroLevel - 1);
    return !type.isHero ? 0 : hero[name] > 0 ? hero[name] : Math.floor(grown + 1e-6);
  };
  const [strength, agility, intelligence] = [attribute('strength'), attribute('agility'), attribute('intelligence')];
  const primary = { STR: strength, AGI: agility, INT: intelligence }[type.text('Primary').toUpperCase()] ?? 0;
  const bonus = Math.floor(primary * constant('StrAttackBonus'));
  const limit = (end: string): number => constant(`${end}${type.number('isbldg') ? 'Bldg' : 'Unit'}Speed`);
  const speed = type.number('spd') + agility * constant('AgiMoveBonus');
  return {
    life: Math.floor(type.number('HP') + strength * constant('StrHitPointBonus')),
    lifeRegeneration:
      (type.text('regenType') === 'none' ? 0 : type.number('regenHP')) + strength * constant('StrRegenBonus'),
    mana: Math.floor(type.number('manaN') + intelligence * constant('IntManaBonus')),
    manaRegeneration: type.number('regenMana') + intelligence * constant('IntRegenBonus'),
    armour: type.number('def') + (type.isHero ? constant('AgiDefenseBase') + agility * constant('AgiDefenseBonus') : 0),
    speed: type.number('spd') > 0 ? clamp(speed, limit('Min'), limit('Max')) : 0,
    attacks: [1, 2]
      .filter((number) => type.number('weapsOn') & number && type.number(`dice${number}`) > 0)
      .map((number) => {
        const [min, max] = damageOf(type, number);
        return { number, min: min + bonus, max: max + bonus };
      }),
    attributes: type.isHero ? { strength, agility, intelligence } : null,
  };
}
