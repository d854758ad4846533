export interface Travel {
  /** The unit's width in pathing cells: 1 a worker, 2 a footman, 3 a hero or a knight, 4 a catapult. */
  width: number;
  felled: boolean;
  flying: boolean;
  waygates: boolean;
}

export const ON_FOOT: Travel = { width: 2, felled: false, flying: false, waygates: false };

/** In map units a second. The melee report's times are a footman's. */
export const FOOTMAN_SPEED = 270;

/** To a tenth. */
export const secondsOf = (walk: number): number => Math.round((walk / FOOTMAN_SPEED) * 10) / 10;
