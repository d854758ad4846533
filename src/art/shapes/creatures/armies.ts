import type { Shape } from '../../modelling/kit.ts';
import { LEATHER, STEEL } from '../../modelling/paint.ts';
import { cape, pauldron, weapon } from './armies/gear.ts';
import { cap, face, TEAM_PLATE } from './armies/heads.ts';
import { HUMANS } from './armies/humans.ts';
import { MACHINES } from './armies/machines.ts';
import { NIGHT_ELVES } from './armies/night-elves.ts';
import { ORCS } from './armies/orcs.ts';
import { dressed, shapesOf, type Outfit } from './armies/outfit.ts';
import { UNDEAD } from './armies/undead.ts';
import { gearOf } from './weapons.ts';

const BY_WEAPON: Partial<Record<string, Outfit>> = {
  sword: HUMANS.footman,
  staff: HUMANS.mage,
  bow: HUMANS.elfArcher,
  none: HUMANS.villager,
};

/** Someone of whom only the weapon is known. */
function stranger(option: string): Outfit {
  const { weapon: name, isHero } = gearOf(option);
  const outfit = BY_WEAPON[name] ?? {
    head: [face(), cap(STEEL)],
    chest: LEATHER,
    legs: LEATHER,
    hasTabard: true,
    shoulder: pauldron(TEAM_PLATE, 9, STEEL),
    right: weapon(name),
  };
  return { back: isHero ? [cape()] : [], ...outfit, isHero };
}

/** The four races' units, heroes and machines, and stand-ins for unknown walkers and horsemen. */
export const ARMIES: Record<string, Shape> = {
  ...shapesOf({ ...HUMANS, ...ORCS, ...UNDEAD, ...NIGHT_ELVES }),
  ...MACHINES,
  soldier: (k, option) => dressed(k, stranger(option)),
  rider: (k, option) => dressed(k, { ...stranger(option), mount: { kind: 'horse', coat: 0x7c5434 } }),
};
