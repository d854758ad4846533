import type { ObjectDatabase } from './database.ts';
import type { ResolvedType } from './resolved-type.ts';
import { ATTRIBUTES, rollOf, unitStats, type Attribute, type UnitStats } from './unit-stats.ts';
import { choiceName, rounded, span } from './wording.ts';

export type TypeFact = [label: string, text: string];
type Maybe = [label: string, text: string | false];

const present = (facts: Maybe[]): TypeFact[] => facts.filter((fact): fact is TypeFact => Boolean(fact[1]));
const joined = (...parts: (string | false)[]): string => parts.filter(Boolean).join(', ');
const amount = (value: number, unit = ''): string | false => value !== 0 && `${rounded(value)} ${unit}`.trim();
const signed = (value: number): string => `${value < 0 ? '' : '+'}${rounded(value)}`;
const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

const REGENERATES: Readonly<Record<string, string>> = { night: ' at night', day: ' by day', blight: ' on blight' };

export const costOf = (type: ResolvedType): string =>
  joined(
    amount(type.number('goldcost') || type.number('goldbase'), 'gold'),
    amount(type.number('lumbercost') || type.number('lumberbase'), 'lumber'),
    amount(type.number('fused'), 'food'),
  );

/** Armour and damage, which a placed unit shows too. */
export function combatFacts(db: ObjectDatabase, type: ResolvedType, { armour, attacks }: UnitStats): TypeFact[] {
  const isInvulnerable = type.list('abilList').some((id) => db.get(id, 'abilities')?.code === 'Avul');
  const armourType = choiceName('defenseType', type.text('defType')).toLowerCase();
  return [
    ['Armour', joined(String(rounded(armour)), armourType, isInvulnerable && 'invulnerable')],
    ...attacks.map(({ number, min, max }, i): TypeFact => {
      const targets = type.list(`targs${number}`).filter((target) => /^(?:air|ground|structure|tree)$/.test(target));
      const attackType = choiceName('attackType', type.text(`atkType${number}`)).toLowerCase();
      return [
        i === 0 ? 'Damage' : 'Second attack',
        joined(
          `${span([min, max])} ${attackType}`.trim(),
          `every ${rounded(type.number(`cool${number}`))} s`,
          `range ${type.number(`rangeN${number}`)}`,
          attacks.length > 1 && targets.length > 0 && `against ${targets.join(' or ')}`,
        ),
      ];
    }),
  ];
}

function stockOf(type: ResolvedType): string | false {
  const [every, from] = [type.number('stockRegen'), type.number('stockStart')];
  const most = type.number('stockMax');
  return most > 0 && joined(`up to ${most}`, every > 0 && `one every ${every} s`, from > 0 && `from ${from} s`);
}

function unitFacts(db: ObjectDatabase, type: ResolvedType): Maybe[] {
  const stats = unitStats(db, type);
  const withRate = (value: number, rate: number, when = ''): string =>
    joined(String(value), rounded(rate) !== 0 && `${signed(rate)} a second${when}`);
  const bounty = (prefix: string, unit: string): string | false => {
    const [base, dice, sides] = ['plus', 'dice', 'sides'].map((part) => type.number(`${prefix}bounty${part}`));
    const roll = rollOf(base, dice, sides);
    return roll[1] > 0 && `${span(roll)} ${unit}`;
  };
  const attributes = Object.entries(stats.attributes ?? {}).map(([name, value]): Maybe => {
    const key = ATTRIBUTES[name as Attribute];
    const growth = `${signed(type.number(`${key}plus`))} a level`;
    return [capital(name), joined(String(value), growth, type.text('Primary') === key && 'primary')];
  });
  const when = Object.hasOwn(REGENERATES, type.text('regenType')) && !type.isHero;
  return [
    ['Life', withRate(stats.life, stats.lifeRegeneration, when ? REGENERATES[type.text('regenType')] : '')],
    ['Mana', stats.mana > 0 && withRate(stats.mana, stats.manaRegeneration)],
    ...combatFacts(db, type, stats),
    ...attributes,
    ['Speed', stats.speed > 0 && joined(String(rounded(stats.speed)), type.text('movetp') === 'fly' && 'flying')],
    ['Sight', `${type.number('sight')} by day, ${type.number('nsight')} at night`],
    ['Level', !type.isHero && amount(type.number('level'))],
    ['Cost', costOf(type)],
    ['Build time', costOf(type) !== '' && amount(type.number('bldtm'), 's')],
    ['Food made', amount(type.number('fmade'))],
    ['Bounty', joined(bounty('', 'gold'), bounty('lumber', 'lumber'))],
  ];
}

function upgradeFacts(type: ResolvedType): Maybe[] {
  const byLevel = (base: string, step: string): string | false => {
    const values = Array.from({ length: type.levels }, (_, i) => rounded(type.number(base) + i * type.number(step)));
    return values.some(Boolean) && (new Set(values).size > 1 ? values.join(' / ') : String(values[0]));
  };
  return [
    ['Levels', type.levels > 1 && String(type.levels)],
    ['Gold', byLevel('goldbase', 'goldmod')],
    ['Lumber', byLevel('lumberbase', 'lumbermod')],
    ['Seconds', byLevel('timebase', 'timemod')],
    ...[1, 2, 3, 4].map((n): Maybe => {
      const effect = type.text(`effect${n}`);
      return [choiceName('upgradeEffect', effect), effect !== '' && (byLevel(`base${n}`, `mod${n}`) || 'Yes')];
    }),
  ];
}

/** What a player wants to know first. A hero's numbers are those of level 1. */
export function factsOf(db: ObjectDatabase, type: ResolvedType): TypeFact[] {
  switch (type.kind) {
    case 'units':
      return present(unitFacts(db, type));
    case 'items':
      return present([
        ['Cost', costOf(type)],
        ['Class', choiceName('itemClass', type.text('class'))],
        ['Level', amount(type.number('Level'))],
        ['Charges', amount(type.number('uses'))],
        ['Used', type.number('powerup') ? 'When picked up' : type.number('usable') > 0 && 'By clicking it'],
        ['In shops', stockOf(type)],
        ['Random drop', type.number('pickRandom') > 0 && 'Yes'],
      ]);
    case 'abilities':
      return present([
        ['Levels', type.levels > 1 && String(type.levels)],
        ['From hero level', type.number('hero') > 0 && type.number('reqLevel') > 1 && type.text('reqLevel')],
        ['Hotkey', type.text('Hotkey')],
      ]);
    case 'upgrades':
      return present(upgradeFacts(type));
    case 'buffs':
      return [];
    default:
      return present([
        ['Life', amount(type.number('HP'))],
        ['Variations', type.number('numVar') > 1 && type.text('numVar')],
        ['Model', type.text('file')],
        ['Pathing', type.text('pathTex').replace(/^none$/i, '') || 'None'],
      ]);
  }
}
